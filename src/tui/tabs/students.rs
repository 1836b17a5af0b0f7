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
use crate::language::MessageId;
use crate::report::words;
use crate::text::fold;
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, DIM, GOOD, MISSING, PLAIN, WARNING};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;

#[derive(Default)]
pub struct Students {
    /// Each row is a student's index.
    listing: Listing,
}

impl TabDefinition for Students {
    const LABEL: Label = Label::untranslated("2 ľ ě", "", "Students");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label { keys: "m Enter", ..MOVE }, |tab, controller| {
            tab.with_student(controller, edits::choose_school)
        }),
        Key::on_row(
            Label::untranslated("p", "pin", "Pin or unpin the student"),
            |tab, controller| tab.with_student(controller, edits::pin_or_unpin),
        ),
        Key::on_row(EDIT, |tab, controller| tab.with_student(controller, student_form::edit)),
        Key::on_row(WITHDRAW, |tab, controller| {
            tab.with_student(controller, edits::toggle_withdrawn)
        }),
        Key::on_row(PRIORITY, |tab, controller| {
            tab.with_student(controller, edits::toggle_priority)
        }),
        Key::on_row(
            Label::untranslated("v", "", "Choose the student's supervisor, and pin them"),
            |tab, controller| tab.with_student(controller, choose_supervisor),
        ),
        Key::on_row(
            Label::untranslated("S", "swap", "Swap schools with another student, and pin both"),
            |tab, controller| tab.with_student(controller, edits::swap),
        ),
        Key::on_tab(Label::untranslated("a", "", "Add a student"), |_, controller| {
            student_form::add(controller)
        }),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
        Key::on_tab(SORT, |_, _| VIEWS.choose_sort()),
    ];
    const MARKS: &[Mark] = &[
        IN_CONFLICT,
        JUST_CHANGED,
        DIFFERS,
        Mark::untranslated(
            "Choice",
            "The school's place on the student's list; \"any\" with no list or past its end, \
             \"off\" if it is not on it.",
        ),
        Mark::untranslated(
            "Groups",
            "The period and letter of the observation group in each subject.",
        ),
        Mark::untranslated("substitute", "Teaches a substitute for one of their subjects."),
        Mark::untranslated(
            "Travel",
            "From home: the office's own minutes, or kilometres in a straight line.",
        ),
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
        Filter::new(MessageId::new("all"), |_, _| true),
        Filter::new(MessageId::new("unplaced"), |controller, student| {
            controller.plan().seat(student).is_none() && !person(controller, student).withdrawn
        }),
        Filter::new(MessageId::new("placed"), |controller, student| {
            controller.plan().seat(student).is_some()
        }),
        Filter::new(MessageId::new("changed"), |controller, student| {
            controller.derived().changed.binary_search(&student).is_ok()
        }),
        Filter::new(MessageId::new("in conflict"), |controller, student| {
            controller.derived().students_in_conflict.contains(&student)
        }),
        Filter::new(MessageId::new("pinned"), |controller, student| {
            person(controller, student).pin.is_some()
        }),
        Filter::new(MessageId::new("priority"), |controller, student| {
            person(controller, student).priority
        }),
        Filter::new(MessageId::new("withdrawn"), |controller, student| {
            person(controller, student).withdrawn
        }),
    ],
    sorts: &[
        Sort::new(MessageId::new("as listed"), |_, student| SortKey::Number(student)),
        Sort::new(MessageId::new("by name"), |controller, student| {
            SortKey::Text(fold(person(controller, student).name_or_id()))
        }),
        Sort::new(MessageId::new("by surname"), |controller, student| {
            let name = person(controller, student).name_or_id();
            SortKey::Text(fold(name.rsplit(' ').next().unwrap_or_default()))
        }),
        Sort::new(MessageId::new("by subjects"), |controller, student| {
            SortKey::Text(words::subjects(controller.cohort(), student))
        }),
        // Unplaced students come first.
        Sort::new(MessageId::new("by school"), |controller, student| {
            SortKey::Number(controller.plan().school(student).map_or(0, |school| school + 1))
        }),
        // A student who is unplaced or off their list counts as worst.
        Sort::new(MessageId::new("worst choice first"), |controller, student| {
            SortKey::Number(rank(controller, student).map_or(0, |rank| usize::MAX - rank))
        }),
        // Students with no known journey come last.
        Sort::new(MessageId::new("longest journey first"), |controller, student| {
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
        let columns = [
            Column::fixed("", 1),
            Column::fixed("Id", panes::id_width(shown.map(|person| (&person.id, &person.name)))),
            Column::flexible("Name", 10),
            Column::flexible("Subjects", 12),
            Column::flexible("School", 10),
            Column::fixed("Town", if has_towns { 10 } else { 0 }).min_table_width(95),
            Column::number("Choice", 6),
            Column::number("Travel", if has_distances { 7 } else { 0 }).min_table_width(86),
            Column::fixed("Groups", 6).min_table_width(105),
            Column::fixed("Notes", 10).min_table_width(70),
        ];
        let pane = ListPane {
            title: "Students",
            listing: &self.listing,
            views: &VIEWS,
            when_empty: "There are no students.",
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
        None if person.withdrawn => Line::styled("(withdrawn)", DIM),
        None => Line::styled("unplaced", MISSING),
    };
    let town = seat.map(|seat| cohort.schools[seat.school].town.text.clone());
    let choice = match rank(controller, student) {
        _ if seat.is_none() => Line::default(),
        None => Line::styled("off", WARNING),
        Some(rank) if matches!(person.choices.get(rank), None | Some(Choice::Any)) => {
            Line::styled("any", DIM)
        }
        Some(rank) => Line::styled((rank + 1).to_string(), if rank == 0 { GOOD } else { PLAIN }),
    };
    let journey = seat.map(|seat| words::journey(cohort, student, seat.school));
    let mut notes = Vec::new();
    if person.pin.is_some() {
        notes.push("pinned");
    }
    if person.priority {
        notes.push("priority");
    }
    if seat.is_some_and(|seat| seat.taught.substitutions(person.subjects) > 0) {
        notes.push("substitute");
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
