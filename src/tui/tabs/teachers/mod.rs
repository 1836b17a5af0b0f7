//! The Teachers tab.

mod edits;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::marks::IN_CONFLICT;
use super::parts::panes::{self, ListPane};
use super::parts::views::Views;
use crate::cohort::{Contacts, SchoolIx, Slot, Supervision, Teacher};
use crate::controller::Controller;
use crate::report::words;
use crate::rules::Conflict;
use crate::text::{count, listing};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{BAD, DIM, FREE_CELL, FULL, PLAIN, WARNING};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;

#[derive(Default)]
pub struct Teachers {
    /// Places in `entries`.
    listing: Listing,
    entries: Vec<TeacherRow>,
    /// The controller's version that the entries are for.
    version: Option<u64>,
}

struct TeacherRow {
    school: SchoolIx,
    /// Among the school's teachers.
    index: usize,
    load: Vec<Supervision>,
}

impl TeacherRow {
    fn teacher<'a>(&self, controller: &'a Controller) -> &'a Teacher {
        &controller.cohort().schools[self.school].staff.teachers[self.index]
    }

    /// Those that name the teacher, and those of the subjects that they teach.
    fn conflicts<'a>(&'a self, controller: &'a Controller) -> impl Iterator<Item = &'a Conflict> {
        controller.derived().conflicts.iter().filter(move |conflict| match (conflict, conflict.cell()) {
            (Conflict::CannotSupervise { school, teacher, .. }, _) => {
                *school == self.school && *teacher == self.teacher(controller).name
            }
            (_, Some(cell)) => {
                cell.school == self.school
                    && matches!(cell.slot, Slot::Subject(subject) if self.teacher(controller).teaches(subject))
            }
            _ => false,
        })
    }
}

impl TabDefinition for Teachers {
    const LABEL: Label = Label::new("7 ý", "", "Teachers");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("x", "absent", "Mark the teacher absent, or back"),
            |tab, controller| tab.with(controller, edits::absent),
        ),
        Key::on_row(
            Label::new("p", "replace", "Replace the teacher with another"),
            |tab, controller| tab.with(controller, edits::replace),
        ),
        Key::on_row(
            Label::new("Enter", "places", "Set the teacher's places"),
            |tab, controller| tab.with(controller, edits::set_places),
        ),
        Key::on_row(Label::new("+ =", "", "One more place with the teacher"), |tab, controller| {
            tab.with(controller, |selected| edits::change_places(selected, 1))
        }),
        Key::on_row(Label::new("-", "", "One place fewer with the teacher"), |tab, controller| {
            tab.with(controller, |selected| edits::change_places(selected, -1))
        }),
        Key::on_row(
            Label::new("v", "student", "Give the teacher a student of the school"),
            |tab, controller| tab.with(controller, edits::take_student),
        ),
        Key::on_tab(Label::new("a", "add", "Add a teacher"), |tab, controller| {
            edits::add(controller, tab.selected().map(|entry| entry.school))
        }),
    ];
    const MARKS: &[Mark] = &[
        Mark::new(
            "1/2",
            "Supervisions, and the most that the teacher takes. A student in two subjects is two.",
        ),
        IN_CONFLICT,
    ];
}

impl Teachers {
    fn selected(&self) -> Option<&TeacherRow> {
        self.entries.get(self.listing.selected()?)
    }

    fn with(
        &self,
        controller: &Controller,
        respond: fn(edits::SelectedTeacher) -> Response,
    ) -> Response {
        self.selected()
            .map(|entry| {
                respond(edits::SelectedTeacher {
                    controller,
                    school: entry.school,
                    teacher: entry.teacher(controller),
                })
            })
            .unwrap_or_default()
    }
}

fn entries(controller: &Controller) -> Vec<TeacherRow> {
    let mut loads = controller.plan().by_teacher();
    let mut entries = Vec::new();
    for (school, own) in controller.cohort().schools.iter().enumerate() {
        for (index, teacher) in
            own.staff.teachers.iter().enumerate().filter(|(_, teacher)| !teacher.name.is_empty())
        {
            entries.push(TeacherRow {
                school,
                index,
                load: loads.remove(&(school, &*teacher.name)).unwrap_or_default(),
            });
        }
    }
    entries
}

fn subjects(controller: &Controller, teacher: &Teacher) -> String {
    teacher
        .subjects()
        .into_iter()
        .map(|subject| &*controller.cohort().subjects[subject])
        .collect::<Vec<_>>()
        .join(", ")
}

fn students(controller: &Controller, entry: &TeacherRow) -> String {
    let mut names: Vec<&str> = entry
        .load
        .iter()
        .map(|&(student, _)| controller.cohort().students[student].name_or_id())
        .collect();
    names.dedup();
    names.join(", ")
}

impl Tab for Teachers {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area).list));
        if !self.listing.is_outdated(controller.version()) {
            return;
        }
        let was = self.selected().map(|entry| (entry.school, entry.index));
        if self.version.replace(controller.version()) != Some(controller.version()) {
            self.entries = entries(controller);
        }
        let words = self.listing.search_terms();
        let text = |entry: &TeacherRow| {
            let (teacher, school) =
                (entry.teacher(controller), &controller.cohort().schools[entry.school]);
            let state = if teacher.absent { "absent" } else { "" };
            [
                &teacher.name,
                &school.id_and_name(),
                &school.town.text,
                &subjects(controller, teacher),
                &students(controller, entry),
                state,
            ]
            .join(" ")
        };
        let found = (0..self.entries.len())
            .filter(|&index| words.all_occur_in(|| text(&self.entries[index])));
        self.listing.set_rows(found.collect(), controller.version());
        // A teacher who is added comes in between the others.
        self.entries
            .iter()
            .position(|entry| Some((entry.school, entry.index)) == was)
            .into_iter()
            .for_each(|index| self.listing.select(index));
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let panes::Panes { list, details } = panes::split(area);
        let columns = [
            Column::fixed("", 1),
            Column::flexible("Teacher", 11),
            Column::flexible("School", 9),
            Column::flexible("Subjects", 9),
            Column::number("Load ", 6),
            Column::flexible("Students", 9).min_table_width(70),
            Column::fixed("Contact", 16).min_table_width(105),
        ];
        let when_empty = "The lists name no teachers. Add a table teachers, or press a.";
        let (pane, contacts) = (
            ListPane { title: "Teachers", listing: &self.listing, views: &Views::NONE, when_empty },
            Contacts::new(controller.cohort()),
        );
        pane.draw(&columns, |index| row(controller, &contacts, &self.entries[index]), list, buffer);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        let Some(entry) = self.selected() else { return Vec::new() };
        let (cohort, teacher) = (controller.cohort(), entry.teacher(controller));
        let conflict = |conflict| {
            Para::labelled("!", words::conflict(cohort, controller.plan(), conflict)).styled(BAD)
        };
        let mut paras: Vec<Para> = entry.conflicts(controller).map(conflict).collect();
        if teacher.absent {
            let successor = teacher
                .successor
                .as_ref()
                .map(|name| format!(", and replaced by {name}"))
                .unwrap_or_default();
            paras.push(Para::labelled("Now", format!("Absent{successor}.")).styled(WARNING));
        }
        let supervision = |&(student, subject): &(usize, usize)| {
            format!("{} in {}", cohort.students[student].name_or_id(), cohort.subjects[subject])
        };
        paras
            .extend((!entry.load.is_empty()).then(|| {
                Para::labelled("Has", listing(entry.load.iter().map(supervision), limit))
            }));
        let cap = teacher.total.map(|total| format!("at most {} in all", count(total, "place")));
        let quotas: Vec<String> =
            teacher.quotas.iter().map(|quota| cohort.quota_label(quota)).chain(cap).collect();
        paras.push(Para::labelled("Places", quotas.join("; ")));
        paras.extend(
            Contacts::new(cohort)
                .teacher(teacher)
                .quickest()
                .map(|contact| Para::labelled("Call", contact)),
        );
        let own = cohort
            .teacher_columns
            .iter()
            .zip(&teacher.extra)
            .filter(|(_, value)| !value.is_empty());
        let mut sections = vec![
            Section::new(
                format!("{}, {}", teacher.name, words::school_in_town(cohort, entry.school)),
                paras,
            ),
            Section::new(
                "In the lists",
                own.map(|(header, value)| Para::new(format!("{header}: {value}")).styled(DIM)),
            ),
        ];
        sections.retain(|section| !section.paras.is_empty());
        sections
    }
}

fn row(controller: &Controller, contacts: &Contacts, entry: &TeacherRow) -> Vec<Line<'static>> {
    let (teacher, load) = (entry.teacher(controller), entry.load.len() as u32);
    let (mark, style) = match entry.conflicts(controller).next() {
        Some(_) => (IN_CONFLICT.symbol, BAD),
        None => (" ", if teacher.absent { DIM } else { PLAIN }),
    };
    let load = match teacher.places() {
        _ if teacher.absent => Line::styled("absent", WARNING),
        places if load < places => Line::styled(format!("{load}/{places} "), FREE_CELL),
        places => Line::raw(format!("{load}/{places}{FULL}")),
    };
    vec![
        Line::styled(mark, style),
        Line::styled(teacher.name.clone(), style),
        Line::styled(controller.cohort().school_label(entry.school), DIM),
        Line::raw(subjects(controller, teacher)),
        load,
        Line::raw(students(controller, entry)),
        Line::styled(contacts.teacher(teacher).quickest().unwrap_or_default().to_owned(), DIM),
    ]
}
