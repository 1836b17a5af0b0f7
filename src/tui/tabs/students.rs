//! The Students tab: every student with their school, and the commands that edit or move one.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::finder::Finder;
use super::parts::map;
use super::parts::marks::{DIFFERS, IN_CONFLICT, JUST_CHANGED, student_mark};
use super::parts::panes::{self, ListPane, Panes};
use super::parts::student_details;
use super::parts::student_edits::{self as edits, EDIT, MOVE, PRIORITY, WITHDRAW};
use super::parts::student_form;
use super::parts::supervisors::choose_supervisor;
use super::parts::views::{FILTER, Filter, SORT, Sort, SortKey, Views};
use crate::cohort::{Choice, Student, StudentIx, Unit};
use crate::controller::Controller;
use crate::language::{msg_id, tr};
use crate::report::words;
use crate::text::fold;
use crate::tui::commands::{Action, Label};
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, DIM, GOOD, MISSING, PLAIN, WARNING};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;

pub const ADD: Label = Label::new("a", msg_id!("students-add"));

#[derive(Default)]
pub struct Students {
    /// Each row is a student's index.
    listing: Listing,
}

impl TabDefinition for Students {
    const LABEL: Label = Label::new("2 ľ ě", msg_id!("tab-students"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label { keys: "m Enter", ..MOVE }, |tab, controller| {
            tab.with_student(controller, edits::choose_school)
        }),
        Key::on_row(Label::new("p", msg_id!("students-pin")), |tab, controller| {
            tab.with_student(controller, edits::pin_or_unpin)
        }),
        Key::on_row(EDIT, |tab, controller| tab.with_student(controller, student_form::edit)),
        Key::on_row(WITHDRAW, |tab, controller| {
            tab.with_student(controller, edits::toggle_withdrawn)
        }),
        Key::on_row(PRIORITY, |tab, controller| {
            tab.with_student(controller, edits::toggle_priority)
        }),
        Key::on_row(Label::new("v", msg_id!("students-choose-supervisor")), |tab, controller| {
            tab.with_student(controller, choose_supervisor)
        }),
        Key::on_row(Label::new("S", msg_id!("students-swap")), |tab, controller| {
            tab.with_student(controller, edits::swap)
        }),
        Key::on_tab(ADD, |_, controller| student_form::add(controller)),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
        Key::on_tab(SORT, |_, _| VIEWS.choose_sort()),
    ];
    const MARKS: &[Mark] = &[
        IN_CONFLICT,
        JUST_CHANGED,
        DIFFERS,
        Mark::word(msg_id!("students-column-choice"), msg_id!("students-mark-choice")),
        Mark::word(msg_id!("students-column-groups"), msg_id!("students-mark-groups")),
        Mark::word(msg_id!("students-note-substitute"), msg_id!("students-mark-substitute")),
        Mark::word(msg_id!("students-column-travel"), msg_id!("students-mark-travel")),
        map::MARKS,
    ];
}

fn person(controller: &Controller, student: StudentIx) -> &Student {
    &controller.cohort().students[student]
}

/// The position of the student's school on their list, counted from 0. It is `None` if they have no
/// school or the school is not on the list.
fn rank(controller: &Controller, student: StudentIx) -> Option<usize> {
    controller.cohort().rank(person(controller, student), controller.plan().school(student)?)
}

const VIEWS: Views = Views {
    filters: &[
        Filter::new(msg_id!("students-filter-all"), |_, _| true),
        Filter::new(msg_id!("students-filter-unplaced"), |controller, student| {
            controller.plan().seat(student).is_none() && !person(controller, student).withdrawn
        }),
        Filter::new(msg_id!("students-filter-placed"), |controller, student| {
            controller.plan().seat(student).is_some()
        }),
        Filter::new(msg_id!("students-filter-changed"), |controller, student| {
            controller.derived().changed.binary_search(&student).is_ok()
        }),
        Filter::new(msg_id!("students-filter-in-conflict"), |controller, student| {
            controller.derived().students_in_conflict.contains(&student)
        }),
        Filter::new(msg_id!("students-filter-pinned"), |controller, student| {
            person(controller, student).pin.is_some()
        }),
        Filter::new(msg_id!("students-filter-priority"), |controller, student| {
            person(controller, student).priority.is_some()
        }),
        Filter::new(msg_id!("students-filter-apart"), |controller, student| {
            controller.derived().apart_from_friends.contains(&student)
        }),
        Filter::new(msg_id!("students-filter-withdrawn"), |controller, student| {
            person(controller, student).withdrawn
        }),
    ],
    sorts: &[
        Sort::new(msg_id!("students-sort-as-listed"), |_, student| SortKey::Number(student)),
        Sort::new(msg_id!("students-sort-by-name"), |controller, student| {
            SortKey::Text(fold(person(controller, student).name_or_id()))
        }),
        Sort::new(msg_id!("students-sort-by-surname"), |controller, student| {
            let name = person(controller, student).name_or_id();
            SortKey::Text(fold(name.rsplit(' ').next().unwrap_or_default()))
        }),
        Sort::new(msg_id!("students-sort-by-subjects"), |controller, student| {
            SortKey::Text(words::subjects(controller.cohort(), student))
        }),
        // Unplaced students come first.
        Sort::new(msg_id!("students-sort-by-school"), |controller, student| {
            SortKey::Number(controller.plan().school(student).map_or(0, |school| school + 1))
        }),
        // A student who is unplaced or off their list counts as worst.
        Sort::new(msg_id!("students-sort-worst-choice-first"), |controller, student| {
            SortKey::Number(rank(controller, student).map_or(0, |rank| usize::MAX - rank))
        }),
        // Students with no known journey come last.
        Sort::new(msg_id!("students-sort-longest-journey-first"), |controller, student| {
            let travel = controller
                .plan()
                .school(student)
                .and_then(|school| controller.cohort().travel(person(controller, student), school));
            SortKey::Number(travel.map_or(usize::MAX, |travel| usize::MAX - 1 - travel as usize))
        }),
    ],
};

impl Students {
    /// Runs a command on the selected student, if there is one.
    fn with_student(
        &self,
        controller: &Controller,
        respond: fn(&Controller, StudentIx) -> Response,
    ) -> Response {
        self.listing.selected().map(|student| respond(controller, student)).unwrap_or_default()
    }
}

impl Tab for Students {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area).list));
        if self.listing.is_outdated(controller.version()) {
            let finder = Finder::new(controller, self.listing.search_terms());
            let found = (0..controller.cohort().students.len())
                .filter(|&student| finder.finds_student(student));
            let rows = VIEWS.apply(&self.listing.view, controller, found.collect());
            self.listing.set_rows(rows, controller.version());
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = panes::split(area);
        let shown = self.listing.shown().iter().map(|&student| person(controller, student));
        let has_towns =
            controller.cohort().schools.iter().any(|school| !school.town.text.is_empty());
        let has_distances =
            controller.cohort().geography.unit != Unit::Towns && controller.cohort().has_homes();
        let id_width = panes::id_width(shown.map(|person| (&person.id, &person.name)));
        let choice_width =
            panes::widest([msg_id!("students-choice-any"), msg_id!("students-choice-off")]);
        let notes_width = panes::widest([
            msg_id!("students-note-pinned"),
            msg_id!("students-note-priority"),
            msg_id!("students-note-substitute"),
        ]);
        let columns = [
            Column::fixed("", 1),
            Column::fixed(&tr!("students-field-id"), id_width),
            Column::flexible(&tr!("students-field-name"), 10),
            Column::flexible(&tr!("students-column-subjects"), 12),
            Column::flexible(&tr!("students-column-school"), 10),
            Column::fixed(&tr!("students-column-town"), if has_towns { 10 } else { 0 })
                .min_table_width(95),
            Column::number(&tr!("students-column-choice"), choice_width),
            Column::number(&tr!("students-column-travel"), if has_distances { 7 } else { 0 })
                .min_table_width(86),
            Column::fixed(&tr!("students-column-groups"), 6).min_table_width(105),
            Column::fixed(&tr!("students-column-notes"), notes_width).min_table_width(70),
        ];
        let pane = ListPane {
            title: &tr!("tab-students"),
            listing: &self.listing,
            views: &VIEWS,
            when_empty: &tr!("students-empty", add = ADD.key(), reload = Action::Reload.key()),
        };
        pane.draw(&columns, |student| row(controller, student), list, buffer);
        let [details, below] = map::split(controller, details);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
        map::draw(controller, self.listing.selected(), below, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        self.listing
            .selected()
            .map(|student| student_details::sections(controller, student, None, limit))
            .unwrap_or_default()
    }

    fn student(&self) -> Option<StudentIx> {
        self.listing.selected()
    }

    fn locate(&mut self, target: Target) -> Option<usize> {
        if let Target::Student(student) = target { Some(student) } else { None }
    }
}

fn row(controller: &Controller, student: StudentIx) -> Vec<Line<'static>> {
    let cohort = controller.cohort();
    let person = person(controller, student);
    let seat = controller.plan().seat(student);
    let (mark, style) = student_mark(controller, student);
    let school = match seat {
        Some(seat) => Line::styled(cohort.school_label(seat.school), style),
        None if person.withdrawn => Line::styled(tr!("students-school-withdrawn"), DIM),
        None => Line::styled(tr!("students-school-none"), MISSING),
    };
    let town = seat.map(|seat| cohort.schools[seat.school].town.text.clone());
    let choice = match rank(controller, student) {
        _ if seat.is_none() => Line::default(),
        None => Line::styled(tr!("students-choice-off"), WARNING),
        Some(rank) if matches!(person.choices.get(rank), None | Some(Choice::Any)) => {
            Line::styled(tr!("students-choice-any"), DIM)
        }
        Some(rank) => Line::styled((rank + 1).to_string(), if rank == 0 { GOOD } else { PLAIN }),
    };
    let journey = seat.map(|seat| words::journey(cohort, student, seat.school));
    let mut notes = Vec::new();
    if person.pin.is_some() {
        notes.push(tr!("students-note-pinned"));
    }
    match person.priority {
        Some(tier) if cohort.has_tiers() => notes.push(tr!("students-tier", tier = tier.number())),
        Some(_) => notes.push(tr!("students-note-priority")),
        None => {}
    }
    if seat.is_some_and(|seat| seat.taught.substitutions(person.subjects) > 0) {
        notes.push(tr!("students-note-substitute"));
    }
    vec![
        Line::styled(mark, style),
        Line::styled(person.id.clone(), DIM),
        Line::styled(person.name_or_id().to_owned(), if person.withdrawn { DIM } else { style }),
        Line::raw(words::subjects(cohort, student)),
        school,
        Line::styled(town.unwrap_or_default(), DIM),
        choice,
        Line::raw(journey.unwrap_or_default()),
        Line::styled(group_codes(controller, student), DIM),
        Line::styled(notes.join(", "), ACCENT),
    ]
}

/// The codes of the student's groups in the order of their subjects, such as "1A 2C".
fn group_codes(controller: &Controller, student: StudentIx) -> String {
    let Some(schedule) = controller.schedule() else { return String::new() };
    let mut codes = Vec::new();
    for &subject in person(controller, student).subjects.iter() {
        let group = schedule
            .groups
            .iter()
            .find(|group| group.subject == subject && group.members.contains(&student));
        if let Some(group) = group {
            codes.push(group.code());
        }
    }
    codes.join(" ")
}
