//! Edits in words.

use super::{Edit, StaffEdit};
use crate::cohort::Cohort;
use crate::text::count;

impl Edit {
    /// Edits that were made together. What only serves to add a student, or to appoint or replace a teacher, goes without saying.
    pub fn describe_all(edits: &[Self], before: &Cohort) -> String {
        let replaces =
            |edit: &Self| matches!(edit, Self::Teacher { change: StaffEdit::Absent { .. }, .. });
        let told = match edits {
            [Self::AddStudent { .. } | Self::Supervisor { .. }, ..] => &edits[..1],
            [.., last] if replaces(last) => &edits[edits.len() - 1..],
            _ => edits,
        };
        told.iter().map(|edit| edit.describe(before)).collect::<Vec<_>>().join("; ")
    }

    /// What the edit sets, and what that was in `before` where it differs.
    pub fn describe(&self, before: &Cohort) -> String {
        let school = |id: &String| {
            before
                .schools
                .iter()
                .position(|school| school.id == *id)
                .map_or(id.clone(), |school| before.school_label(school))
        };
        let student = |id: &String| {
            before
                .students
                .iter()
                .find(|student| student.id == *id)
                .map_or(id.clone(), |student| student.label())
        };
        let named = |id: &String, name: &String| {
            if name.is_empty() || name == id { id.clone() } else { format!("{name} ({id})") }
        };
        let cap =
            |total: &Option<u32>| total.map_or("no cap".to_owned(), |total| total.to_string());
        let was = match self.value_in(before).filter(|was| was != self) {
            Some(Self::Places { places, added, .. }) => {
                format!(" (was {})", places.saturating_add(added))
            }
            Some(Self::Total { total, .. }) => format!(" (was {})", cap(&total)),
            Some(Self::Teacher { change: StaffEdit::Places { places, .. }, .. }) => {
                format!(" (was {places})")
            }
            _ => String::new(),
        };
        match self {
            Self::Places { school: id, subject, places, added } => {
                format!("{}: {subject} {}{was}", school(id), places.saturating_add(*added))
            }
            Self::Total { school: id, total } => {
                format!("{}: total {}{was}", school(id), cap(total))
            }
            Self::Close { school: id, closed } => {
                format!("{} {}", school(id), if *closed { "closed" } else { "reopened" })
            }
            Self::AddSchool { school, name, .. } => format!("School {} added", named(school, name)),
            Self::AddStudent { student, name, subjects } => {
                format!("{} added, with {}", named(student, name), subjects.join(" and "))
            }
            Self::Student { student, name, subjects } => {
                format!("Student {student} is now {name}, with {}", subjects.join(" and "))
            }
            Self::List { student: id, schools, exclude } => {
                let schools =
                    if schools.is_empty() { "any school".to_owned() } else { schools.join(", ") };
                format!(
                    "{} accepts {schools}{}{}",
                    student(id),
                    if exclude.is_empty() { "" } else { " except " },
                    exclude.join(", ")
                )
            }
            Self::Previous { student: id, schools } if schools.is_empty() => {
                format!("{} has had no placement", student(id))
            }
            Self::Previous { student: id, schools } => {
                format!("{} has been at {}", student(id), schools.join(", "))
            }
            Self::Home { student: id, home } if home.is_empty() => {
                format!("{} has no home town", student(id))
            }
            Self::Home { student: id, home } => format!("{} lives in {home}", student(id)),
            Self::MaxTravel { student: id, most: None } => {
                format!("{} has no limit of their own on travel", student(id))
            }
            Self::MaxTravel { student: id, most: Some(most) } => {
                format!("{} travels up to {}", student(id), before.geography.unit.describe(most))
            }
            Self::Withdraw { student: id, withdrawn } => {
                format!("{} {}", student(id), if *withdrawn { "withdrawn" } else { "is back" })
            }
            Self::Priority { student: id, priority } => {
                format!("{} has {}priority", student(id), if *priority { "" } else { "no " })
            }
            Self::Pin { student: id, school: Some(pin) } => {
                format!("{} pinned to {}", student(id), school(pin))
            }
            Self::Pin { student: id, school: None } => format!("{} unpinned", student(id)),
            Self::Substitution { on } => {
                format!("Substitution switched {}", if *on { "on" } else { "off" })
            }
            Self::Teacher { school: id, teacher, change } => {
                format!("{teacher} {}{was}, {}", change.describe(), school(id))
            }
            Self::Supervisor { student: id, subject, teacher, .. } => {
                format!(
                    "{} has {} for {subject}",
                    student(id),
                    teacher.as_deref().unwrap_or("any supervisor")
                )
            }
            Self::Own { student: id, column, value } => {
                format!("{}: {column} {value}", student(id))
            }
            Self::Visits { at, allowed } => {
                let place = at.strip_prefix("town:").map_or_else(|| school(at), String::from);
                format!("{place} gets {}", if *allowed { "visits again" } else { "no visits" })
            }
            Self::Setting { setting, value } if value.is_empty() => {
                format!("The setting {setting} is cleared")
            }
            Self::Setting { setting, value } => format!("The setting {setting} is {value}"),
        }
    }
}

impl StaffEdit {
    /// It continues the teacher's name.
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
