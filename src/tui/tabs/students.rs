//! The Students tab.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::finding::Finder;
use super::parts::map;
use super::parts::panes::{self, ListPane};
use super::parts::student_details::{self, DIFFERS, IN_CONFLICT, JUST_CHANGED, mark};
use super::parts::student_edits::{self as edits, EDIT, MOVE, PRIORITY, WITHDRAW};
use super::parts::supervising::choose_supervisor;
use super::parts::views::{FILTER, SORT, Views};
use crate::cohort::{Choice, Student, StudentIx, Unit};
use crate::controller::Controller;
use crate::report::words;
use crate::text::fold;
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Keyed, Section, Tab};
use crate::tui::theme::{ACCENT, GOOD, MISSING, PLAIN, QUIET, WARNING};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;

#[derive(Default)]
pub struct Students {
    listing: Listing,
}

/// The accented letters are what the digit keys give without Shift on Slovak and Czech keyboards.
impl Keyed for Students {
    const SHOW: Label = Label::new("2 ľ ě", "", "Students");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label { keys: "m Enter", ..MOVE }, |tab, desk| {
            tab.with_student(desk, edits::choose_school)
        }),
        Key::on_row(Label::new("p", "pin", "Pin or unpin the student"), |tab, desk| {
            tab.with_student(desk, edits::pin_or_unpin)
        }),
        Key::on_row(EDIT, |tab, desk| tab.with_student(desk, edits::edit)),
        Key::on_row(WITHDRAW, |tab, desk| tab.with_student(desk, edits::withdraw)),
        Key::on_row(PRIORITY, |tab, desk| tab.with_student(desk, edits::priority)),
        Key::on_row(
            Label::new("v", "", "Choose the student's supervisor, and pin them"),
            |tab, desk| tab.with_student(desk, choose_supervisor),
        ),
        Key::on_row(
            Label::new("S", "swap", "Swap schools with another student, and pin both"),
            |tab, desk| tab.with_student(desk, edits::swap),
        ),
        Key::on_tab(Label::new("a", "", "Add a student"), |_, desk| edits::add(desk)),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
        Key::on_tab(SORT, |_, _| VIEWS.choose_sort()),
    ];
    const MARKS: &[(&str, &str)] = &[
        IN_CONFLICT,
        JUST_CHANGED,
        DIFFERS,
        (
            "Choice",
            "The school's place on the student's list; \"any\" with no list or past its end, \"off\" if it is not on it.",
        ),
        ("Groups", "The period and letter of the observation group in each subject."),
        ("substitute", "Teaches a substitute for one of their subjects."),
        ("Travel", "From home: the office's own minutes, or kilometres in a straight line."),
        map::MARKS,
    ];
}

fn person(desk: &Controller, student: StudentIx) -> &Student {
    &desk.cohort().students[student]
}

fn rank(desk: &Controller, student: StudentIx) -> Option<usize> {
    desk.cohort().rank(person(desk, student), desk.plan().school(student)?)
}

const VIEWS: Views = Views {
    filters: &[
        ("all", |_, _| true),
        ("unplaced", |desk, student| {
            desk.plan().seat(student).is_none() && !person(desk, student).withdrawn
        }),
        ("placed", |desk, student| desk.plan().seat(student).is_some()),
        ("changed", |desk, student| desk.derived().changed.binary_search(&student).is_ok()),
        ("in conflict", |desk, student| desk.derived().students_in_conflict.contains(&student)),
        ("pinned", |desk, student| person(desk, student).pin.is_some()),
        ("priority", |desk, student| person(desk, student).priority),
        ("withdrawn", |desk, student| person(desk, student).withdrawn),
    ],
    sorts: &[
        ("as listed", |_, student| (student, String::new())),
        ("by name", |desk, student| (0, fold(person(desk, student).name_or_id()))),
        ("by surname", |desk, student| {
            (0, fold(person(desk, student).name_or_id().rsplit(' ').next().unwrap_or_default()))
        }),
        ("by subjects", |desk, student| (0, words::subjects(desk.cohort(), student))),
        ("by school", |desk, student| {
            (desk.plan().school(student).map_or(0, |school| school + 1), String::new())
        }),
        ("worst choice first", |desk, student| {
            (rank(desk, student).map_or(0, |rank| usize::MAX - rank), String::new())
        }),
        ("longest journey first", |desk, student| {
            let travel = desk
                .plan()
                .school(student)
                .and_then(|school| desk.cohort().travel(person(desk, student), school));
            (travel.map_or(usize::MAX, |travel| usize::MAX - 1 - travel as usize), String::new())
        }),
    ],
};

impl Students {
    fn with_student(
        &self,
        desk: &Controller,
        respond: fn(&Controller, StudentIx) -> Response,
    ) -> Response {
        self.listing.selected().map(|student| respond(desk, student)).unwrap_or_default()
    }
}

impl Tab for Students {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, desk: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area)[0]));
        if self.listing.is_outdated(desk.version()) {
            let finder = Finder::new(desk, self.listing.words());
            let found =
                (0..desk.cohort().students.len()).filter(|&student| finder.finds_student(student));
            self.listing
                .set_rows(VIEWS.apply(&self.listing.view, desk, found.collect()), desk.version());
        }
    }

    fn draw(&self, desk: &Controller, area: Rect, buffer: &mut Buffer) {
        let [list, details] = panes::split(area);
        let shown = self.listing.shown().iter().map(|&student| person(desk, student));
        let has_towns = desk.cohort().schools.iter().any(|school| !school.town.text.is_empty());
        let has_distances =
            desk.cohort().geography.unit != Unit::Towns && desk.cohort().has_homes();
        let columns = [
            Column::fixed("", 1),
            Column::fixed("Id", panes::id_width(shown.map(|person| (&person.id, &person.name)))),
            Column::share("Name", 10),
            Column::share("Subjects", 12),
            Column::share("School", 10),
            Column::fixed("Town", if has_towns { 10 } else { 0 }).only_from(95),
            Column::number("Choice", 6),
            Column::number("Travel", if has_distances { 7 } else { 0 }).only_from(86),
            Column::fixed("Groups", 6).only_from(105),
            Column::fixed("Notes", 10).only_from(70),
        ];
        let pane = ListPane {
            title: "Students",
            listing: &self.listing,
            views: &VIEWS,
            when_empty: "There are no students.",
        };
        pane.draw(&columns, |student| row(desk, student), list, buffer);
        let [details, below] = map::split(desk, details);
        panes::draw_details(&self.details(desk, panes::room_for(details)), details, buffer);
        map::draw(desk, self.listing.selected(), below, buffer);
    }

    fn details(&self, desk: &Controller, most: usize) -> Vec<Section> {
        self.listing
            .selected()
            .map(|student| student_details::sections(desk, student, None, most))
            .unwrap_or_default()
    }

    fn student(&self) -> Option<StudentIx> {
        self.listing.selected()
    }

    fn locate(&mut self, target: Target) -> Option<usize> {
        if let Target::Student(student) = target { Some(student) } else { None }
    }
}

fn row(desk: &Controller, student: StudentIx) -> Vec<Line<'static>> {
    let (cohort, person, seat) = (desk.cohort(), person(desk, student), desk.plan().seat(student));
    let (mark, style) = mark(desk, student);
    let school = match seat {
        Some(seat) => Line::styled(cohort.school_label(seat.school), style),
        None if person.withdrawn => Line::styled("(withdrawn)", QUIET),
        None => Line::styled("unplaced", MISSING),
    };
    let choice = match rank(desk, student) {
        _ if seat.is_none() => Line::default(),
        None => Line::styled("off", WARNING),
        Some(rank) if matches!(person.choices.get(rank), None | Some(Choice::Any)) => {
            Line::styled("any", QUIET)
        }
        Some(rank) => Line::styled((rank + 1).to_string(), if rank == 0 { GOOD } else { PLAIN }),
    };
    let notes = [
        (person.pin.is_some(), "pinned"),
        (person.priority, "priority"),
        (seat.is_some_and(|seat| seat.taught.substitutions(person.subjects) > 0), "substitute"),
    ];
    let notes: Vec<&str> = notes.iter().filter(|note| note.0).map(|note| note.1).collect();
    vec![
        Line::styled(mark, style),
        Line::styled(person.id.clone(), QUIET),
        Line::styled(person.name_or_id().to_owned(), if person.withdrawn { QUIET } else { style }),
        Line::raw(words::subjects(cohort, student)),
        school,
        Line::styled(
            seat.map(|seat| cohort.schools[seat.school].town.text.clone()).unwrap_or_default(),
            QUIET,
        ),
        choice,
        Line::raw(
            seat.map(|seat| words::journey(cohort, student, seat.school)).unwrap_or_default(),
        ),
        Line::styled(group_letters(desk, student), QUIET),
        Line::styled(notes.join(", "), ACCENT),
    ]
}

/// "1A 2C", in the order of the student's subjects.
fn group_letters(desk: &Controller, student: StudentIx) -> String {
    let groups = desk.schedule().map_or(&[][..], |schedule| &schedule.groups);
    let letters = |&subject: &usize| {
        groups
            .iter()
            .find(|group| group.subject == subject && group.members.contains(&student))
            .map(|group| group.code())
    };
    person(desk, student).subjects.iter().filter_map(letters).collect::<Vec<_>>().join(" ")
}
