//! Describes edits in words, for messages and for the list of changes.

use std::slice;

use super::{Edit, StaffEdit};
use crate::cohort::Cohort;
use crate::language::Message;
use crate::text::count;

impl Edit {
    /// Describes edits that were made in one step. If they add a student, appoint a supervisor or
    /// mark a teacher as absent, only that main edit is described, as the others merely support it.
    pub fn describe_all(edits: &[Self], before: &Cohort) -> Message {
        let described = match edits {
            [first @ (Self::AddStudent { .. } | Self::Supervisor { .. }), ..] => {
                slice::from_ref(first)
            }
            [.., last @ Self::Teacher { change: StaffEdit::Absent { .. }, .. }] => {
                slice::from_ref(last)
            }
            _ => edits,
        };
        Message::joined(described.iter().map(|edit| edit.describe(before)), "; ")
    }

    /// Says what the edit sets. `before` is the cohort without the edit, which supplies the names
    /// and the old number of places.
    pub fn describe(&self, before: &Cohort) -> Message {
        let school = |id: &str| school_label(before, id);
        let student = |id: &str| student_label(before, id);
        let was = self.old_places_note(before);
        match self {
            Self::Places { school: id, subject, places, added } => {
                format!("{}: {subject} {}{was}", school(id), places.saturating_add(*added)).into()
            }
            Self::Total { school: id, total } => {
                format!("{}: total {}{was}", school(id), describe_cap(*total)).into()
            }
            Self::Close { school: id, closed } => {
                format!("{} {}", school(id), if *closed { "closed" } else { "reopened" }).into()
            }
            Self::AddSchool { school, name, .. } => {
                format!("School {} added", name_and_id(school, name)).into()
            }
            Self::AddStudent { student, name, subjects } => {
                format!("{} added, with {}", name_and_id(student, name), subjects.join(" and "))
                    .into()
            }
            Self::Student { student, name, subjects } => {
                format!("Student {student} is now {name}, with {}", subjects.join(" and ")).into()
            }
            Self::List { student: id, schools, exclude } => {
                let schools =
                    if schools.is_empty() { "any school".to_owned() } else { schools.join(", ") };
                let except = if exclude.is_empty() { "" } else { " except " };
                format!("{} accepts {schools}{except}{}", student(id), exclude.join(", ")).into()
            }
            Self::Previous { student: id, schools } if schools.is_empty() => {
                format!("{} has had no placement", student(id)).into()
            }
            Self::Previous { student: id, schools } => {
                format!("{} has been at {}", student(id), schools.join(", ")).into()
            }
            Self::Home { student: id, home } if home.is_empty() => {
                format!("{} has no home town", student(id)).into()
            }
            Self::Home { student: id, home } => format!("{} lives in {home}", student(id)).into(),
            Self::MaxTravel { student: id, most: None } => {
                format!("{} has no limit of their own on travel", student(id)).into()
            }
            Self::MaxTravel { student: id, most: Some(most) } => {
                format!("{} travels up to {}", student(id), before.geography.unit.describe(most))
                    .into()
            }
            Self::Withdraw { student: id, withdrawn } => {
                format!("{} {}", student(id), if *withdrawn { "withdrawn" } else { "is back" })
                    .into()
            }
            Self::Priority { student: id, priority } => {
                format!("{} has {}priority", student(id), if *priority { "" } else { "no " }).into()
            }
            Self::Pin { student: id, school: Some(pin) } => {
                format!("{} pinned to {}", student(id), school(pin)).into()
            }
            Self::Pin { student: id, school: None } => format!("{} unpinned", student(id)).into(),
            Self::Substitution { on } => {
                format!("Substitution switched {}", if *on { "on" } else { "off" }).into()
            }
            Self::Teacher { school: id, teacher, change } => {
                format!("{teacher} {}{was}, {}", change.describe(), school(id)).into()
            }
            Self::Supervisor { student: id, subject, teacher, .. } => {
                let teacher = teacher.as_deref().unwrap_or("any supervisor");
                format!("{} has {teacher} for {subject}", student(id)).into()
            }
            Self::Own { student: id, column, value } => {
                format!("{}: {column} {value}", student(id)).into()
            }
            Self::Visits { at, allowed } => {
                let place = at.strip_prefix("town:").map_or_else(|| school(at), String::from);
                format!("{place} gets {}", if *allowed { "visits again" } else { "no visits" })
                    .into()
            }
            Self::Setting { setting, value } if value.is_empty() => {
                format!("The setting {setting} is cleared").into()
            }
            Self::Setting { setting, value } => format!("The setting {setting} is {value}").into(),
        }
    }

    /// A note such as " (was 2)" if the edit changes a number of places, and otherwise nothing.
    fn old_places_note(&self, before: &Cohort) -> String {
        let old_places = match self.value_in(before).filter(|old| old != self) {
            Some(Self::Places { places, added, .. }) => places.saturating_add(added).to_string(),
            Some(Self::Total { total, .. }) => describe_cap(total),
            Some(Self::Teacher { change: StaffEdit::Places { places, .. }, .. }) => {
                places.to_string()
            }
            _ => return String::new(),
        };
        format!(" (was {old_places})")
    }
}

impl StaffEdit {
    /// The rest of a sentence that begins with the teacher's name.
    fn describe(&self) -> String {
        match self {
            Self::Add { .. } => "added".to_owned(),
            Self::Absent { absent: false, .. } => "is back".to_owned(),
            Self::Absent { successor: None, .. } => "is absent".to_owned(),
            Self::Absent { successor: Some(successor), .. } => {
                format!("is replaced by {successor}")
            }
            Self::Places { subjects, places } => {
                format!("has {} in {}", count(places, "place"), subjects.join(" or "))
            }
            Self::Total { total: None } => "has no cap in all".to_owned(),
            Self::Total { total: Some(total) } => format!("takes at most {total} in all"),
        }
    }
}

/// The label of the school with this id, or the id itself if there is no such school.
fn school_label(cohort: &Cohort, id: &str) -> String {
    match cohort.schools.iter().position(|school| school.id == id) {
        Some(school) => cohort.school_label(school),
        None => id.to_owned(),
    }
}

/// The label of the student with this id, or the id itself if there is no such student.
fn student_label(cohort: &Cohort, id: &str) -> String {
    match cohort.students.iter().find(|student| student.id == id) {
        Some(student) => student.label(),
        None => id.to_owned(),
    }
}

fn name_and_id(id: &str, name: &str) -> String {
    if name.is_empty() || name == id { id.to_owned() } else { format!("{name} ({id})") }
}

fn describe_cap(total: Option<u32>) -> String {
    total.map_or("no cap".to_owned(), |total| total.to_string())
}
