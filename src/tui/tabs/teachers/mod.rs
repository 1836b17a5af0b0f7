//! The Teachers tab: every named teacher, with their places and the students whom they supervise.

mod edits;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::parts::marks::{IN_CONFLICT, IN_CONFLICT_SIGN};
use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::Views;
use super::schools::{Schools, describe_quota};
use crate::cohort::{Contacts, SchoolIx, Slot, Supervision, Teacher};
use crate::controller::Controller;
use crate::language::{all_of, msg_id, tr};
use crate::report::words;
use crate::rules::Conflict;

use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{BAD, DIM, FREE_CELL, FULL, PLAIN, WARNING};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;

pub const ADD_TEACHER: Label = Label::new("a", msg_id!("teachers-add"));
/// The most that a list of subjects or of students counts for when the two share the spare width.
const MAX_SUBJECTS_SHARE: usize = 30;
const MAX_STUDENTS_SHARE: usize = 24;

#[derive(Default)]
pub struct Teachers {
    /// Each row is an index into `entries`.
    listing: Listing,
    entries: Vec<TeacherRow>,
    /// The controller's version from which `entries` was built. A new search does not rebuild them.
    version: Option<u64>,
}

struct TeacherRow {
    school: SchoolIx,
    /// The index among the school's teachers.
    index: usize,
    /// The supervisions that the plan gives to the teacher.
    load: Vec<Supervision>,
}

impl TeacherRow {
    fn teacher<'a>(&self, controller: &'a Controller) -> &'a Teacher {
        &controller.cohort().schools[self.school].staff.teachers[self.index]
    }

    fn conflicts<'a>(&'a self, controller: &'a Controller) -> impl Iterator<Item = &'a Conflict> {
        let teacher = self.teacher(controller);
        controller
            .derived()
            .conflicts
            .iter()
            .filter(move |conflict| concerns(conflict, self.school, teacher))
    }
}

/// Whether the conflict names the teacher, or is in a subject that they teach at their school.
fn concerns(conflict: &Conflict, school: SchoolIx, teacher: &Teacher) -> bool {
    if let Conflict::CannotSupervise { school: at, teacher: name, .. } = conflict {
        return *at == school && *name == teacher.name;
    }
    let Some(cell) = conflict.cell() else { return false };
    cell.school == school && matches!(cell.slot, Slot::Subject(subject) if teacher.teaches(subject))
}

impl TabDefinition for Teachers {
    const LABEL: Label = Label::new("7 ý", msg_id!("tab-teachers"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(edits::ABSENT, |tab, controller| {
            tab.with_teacher(controller, edits::toggle_absent)
        }),
        Key::on_row(Label::new("p", msg_id!("teachers-replace")), |tab, controller| {
            tab.with_teacher(controller, edits::replace)
        }),
        Key::on_row(edits::SET_PLACES, |tab, controller| {
            tab.with_teacher(controller, edits::set_places)
        }),
        Key::on_row(Label::new("+ =", msg_id!("teachers-one-more")), |tab, controller| {
            tab.with_teacher(controller, |selected| edits::change_places(selected, 1))
        }),
        Key::on_row(Label::new("-", msg_id!("teachers-one-fewer")), |tab, controller| {
            tab.with_teacher(controller, |selected| edits::change_places(selected, -1))
        }),
        Key::on_row(Label::new("v", msg_id!("teachers-take-student")), |tab, controller| {
            tab.with_teacher(controller, edits::take_student)
        }),
        Key::on_tab(ADD_TEACHER, |tab, controller| {
            if !has_schools(controller) {
                return Response::say(when_empty(controller));
            }
            edits::add(controller, tab.selected().map(|entry| entry.school))
        }),
    ];
    const MARKS: &[Mark] = &[Mark::sign("1/2", msg_id!("teachers-mark-places")), IN_CONFLICT];
}

impl Teachers {
    fn selected(&self) -> Option<&TeacherRow> {
        self.entries.get(self.listing.selected()?)
    }

    /// The columns for a pane of this width, sized by their titles and the rows on the page.
    fn columns(&self, controller: &Controller, width: u16) -> [Column; 7] {
        let widest = |title: &str, text: &dyn Fn(&TeacherRow) -> String, most: usize| {
            let shown = self.listing.shown().iter().map(|&row| text(&self.entries[row]).width());
            shown.max().unwrap_or(0).min(most).max(title.width())
        };
        let fitted = |title: String, text: &dyn Fn(&TeacherRow) -> String| {
            Column::fixed(&title, widest(&title, text, usize::from(width) / 4))
        };
        let shared = |title: String, text: &dyn Fn(&TeacherRow) -> String, most| {
            Column::flexible(&title, widest(&title, text, most) as u16)
        };
        // The space lines the title up with the numbers, which are followed by a mark.
        let places = tr!("teachers-places") + " ";
        [
            Column::fixed("", 1),
            fitted(tr!("teachers-column-teacher"), &|row| row.teacher(controller).name.clone()),
            fitted(tr!("teachers-column-school"), &|row| {
                controller.cohort().school_label(row.school)
            }),
            shared(
                tr!("teachers-subjects"),
                &|row| subjects(controller, row.teacher(controller)),
                MAX_SUBJECTS_SHARE,
            ),
            Column::number(&places, places.width().max(tr!("teachers-absent").width())),
            shared(tr!("teachers-students"), &|row| students(controller, row), MAX_STUDENTS_SHARE)
                .min_table_width(70),
            Column::fixed(&tr!("teachers-contact"), 16).min_table_width(105),
        ]
    }

    /// Runs a command on the selected teacher, if there is one.
    fn with_teacher(
        &self,
        controller: &Controller,
        respond: fn(edits::SelectedTeacher) -> Response,
    ) -> Response {
        if self.entries.is_empty() {
            return Response::say(when_empty(controller));
        }
        let Some(entry) = self.selected() else { return Response::Nothing };
        let teacher = entry.teacher(controller);
        respond(edits::SelectedTeacher { controller, school: entry.school, teacher })
    }
}

fn has_schools(controller: &Controller) -> bool {
    controller.cohort().schools.iter().any(|school| !school.gone)
}

/// Why there are no teachers, and how to add one.
fn when_empty(controller: &Controller) -> String {
    if has_schools(controller) {
        tr!("teachers-none", key = ADD_TEACHER.key())
    } else {
        tr!("teachers-no-schools", key = Schools::LABEL.key())
    }
}

/// A row for each teacher who has a name, in the order of the schools.
fn entries(controller: &Controller) -> Vec<TeacherRow> {
    let schools = &controller.cohort().schools;
    let mut loads = controller.plan().by_teacher();
    let mut entries = Vec::new();
    for (school, staff) in schools.iter().map(|school| &school.staff).enumerate() {
        for (index, teacher) in staff.teachers.iter().enumerate() {
            if !teacher.name.is_empty() {
                let load = loads.remove(&(school, &*teacher.name)).unwrap_or_default();
                entries.push(TeacherRow { school, index, load });
            }
        }
    }
    entries
}

fn searchable_text(controller: &Controller, entry: &TeacherRow) -> String {
    let teacher = entry.teacher(controller);
    let school = &controller.cohort().schools[entry.school];
    let state = if teacher.absent { tr!("teachers-absent") } else { String::new() };
    [
        &teacher.name,
        &school.id_and_name(),
        &school.town.text,
        &subjects(controller, teacher),
        &students(controller, entry),
        state.as_str(),
    ]
    .join(" ")
}

fn subjects(controller: &Controller, teacher: &Teacher) -> String {
    teacher
        .subjects()
        .into_iter()
        .map(|subject| &*controller.cohort().subjects[subject])
        .collect::<Vec<_>>()
        .join(", ")
}

/// The names of the teacher's students. A student who is supervised in two subjects appears once.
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
        let selected = self.selected().map(|entry| (entry.school, entry.index));
        if self.version != Some(controller.version()) {
            self.version = Some(controller.version());
            self.entries = entries(controller);
        }
        let terms = self.listing.search_terms();
        let found = (0..self.entries.len()).filter(|&index| {
            terms.all_occur_in(|| searchable_text(controller, &self.entries[index]))
        });
        self.listing.set_rows(found.collect(), controller.version());
        // A new teacher is inserted between the others, so the selected one must be found again.
        let row =
            self.entries.iter().position(|entry| Some((entry.school, entry.index)) == selected);
        if let Some(row) = row {
            self.listing.select(row);
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = panes::split(area);
        let columns = self.columns(controller, list.width);
        let pane = ListPane {
            title: &tr!("tab-teachers"),
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: &when_empty(controller),
        };
        let contacts = Contacts::new(controller.cohort());
        pane.draw(&columns, |index| row(controller, &contacts, &self.entries[index]), list, buffer);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        let Some(entry) = self.selected() else { return Vec::new() };
        let headers = &controller.cohort().teacher_columns;
        let mut extra_columns = Vec::new();
        for (header, value) in headers.iter().zip(&entry.teacher(controller).extra) {
            if !value.is_empty() {
                extra_columns.push(Para::new(format!("{header}: {value}")).styled(DIM));
            }
        }
        let mut sections = vec![status(controller, entry, limit)];
        if !extra_columns.is_empty() {
            sections.push(Section::new(tr!("teachers-from-lists"), extra_columns));
        }
        sections
    }
}

/// The teacher's conflicts, absence, students, places and contact.
fn status(controller: &Controller, entry: &TeacherRow, limit: usize) -> Section {
    let cohort = controller.cohort();
    let teacher = entry.teacher(controller);
    let mut paras = Vec::new();
    for conflict in entry.conflicts(controller) {
        let text = words::conflict(cohort, controller.plan(), conflict);
        paras.push(Para::labelled("!", text).styled(BAD));
    }
    if teacher.absent {
        let text = match &teacher.successor {
            Some(name) => tr!("teachers-absent-and-replaced", name),
            None => tr!("teachers-absent-now"),
        };
        paras.push(Para::new(text).styled(WARNING));
    }
    if !entry.load.is_empty() {
        let supervisions = entry.load.iter().map(|&(student, subject)| {
            format!("{} ({})", cohort.students[student].name_or_id(), cohort.subjects[subject])
        });
        paras.push(Para::labelled(
            tr!("teachers-students"),
            all_of(supervisions, limit).to_string(),
        ));
    }
    let mut places: Vec<String> =
        teacher.quotas.iter().map(|quota| describe_quota(cohort, quota)).collect();
    if let Some(total) = teacher.total {
        places.push(tr!("teachers-at-most", total));
    }
    paras.push(Para::labelled(tr!("teachers-places"), places.join("; ")));
    if let Some(contact) = Contacts::new(cohort).teacher(teacher).quickest() {
        paras.push(Para::labelled(tr!("teachers-contact"), contact));
    }
    Section::new(
        format!("{}, {}", teacher.name, words::school_in_town(cohort, entry.school)),
        paras,
    )
}

fn row(controller: &Controller, contacts: &Contacts, entry: &TeacherRow) -> Vec<Line<'static>> {
    let teacher = entry.teacher(controller);
    let load = entry.load.len() as u32;
    let (mark, style) = match entry.conflicts(controller).next() {
        Some(_) => (IN_CONFLICT_SIGN, BAD),
        None => (" ", if teacher.absent { DIM } else { PLAIN }),
    };
    let load = match teacher.places() {
        _ if teacher.absent => Line::styled(tr!("teachers-absent"), WARNING),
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
