//! Describes edits in words, for messages and for the list of changes.

use std::slice;

use super::{Edit, StaffEdit};
use crate::cohort::{Choice, Cohort, Setting};
use crate::language::{Message, all_of, any_of, msg};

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
        Message::sentences(described.iter().map(|edit| edit.describe(before)))
    }

    /// A sentence that says what the edit sets. `before` is the cohort without the edit, which
    /// supplies the names and the old number of places.
    pub fn describe(&self, before: &Cohort) -> Message {
        self.sentence(before, self.replaced_places(before))
    }

    /// Like `describe`, but it does not mention the old number of places.
    pub fn describe_result(&self, cohort: &Cohort) -> Message {
        self.sentence(cohort, None)
    }

    /// The number of places, or the words "no limit", that the edit replaces in `before`. It is
    /// `None` if the edit changes no number of places.
    pub fn replaced_places(&self, before: &Cohort) -> Option<Message> {
        let places = match self.value_in(before).filter(|old| old != self)? {
            Self::Places { places, added, .. } => places.saturating_add(added),
            Self::Total { total: None, .. } => return Some(msg!("edit-no-limit")),
            Self::Total { total: Some(places), .. }
            | Self::Teacher { change: StaffEdit::Places { places, .. }, .. } => places,
            _ => return None,
        };
        Some(Message::verbatim(places.to_string()))
    }

    fn sentence(&self, cohort: &Cohort, was: Option<Message>) -> Message {
        // An edit's target names either a student or a school, and each arm uses the right one.
        let id = self.target().owner;
        let school = || school_label(cohort, id);
        let student = || student_label(cohort, id);
        match self {
            Self::Places { subject, places, added, .. } => {
                let places = places.saturating_add(*added);
                match was {
                    Some(was) => {
                        msg!("edit-places-changed", school = school(), subject, places, was)
                    }
                    None => msg!("edit-places", school = school(), subject, places),
                }
            }
            Self::Total { total, .. } => describe_total(&school(), *total, was),
            Self::Minimum { minimum: None, .. } => msg!("edit-default-minimum", school = school()),
            Self::Minimum { minimum: Some(0 | 1), .. } => {
                msg!("edit-no-minimum", school = school())
            }
            Self::Minimum { minimum: Some(minimum), .. } => {
                msg!("edit-minimum", school = school(), minimum)
            }
            Self::Close { closed, .. } => msg!("edit-close", school = school(), closed),
            Self::AddSchool { name, .. } => msg!("edit-add-school", school = name_and_id(id, name)),
            Self::AddStudent { name, subjects, .. } if subjects.is_empty() => {
                msg!("edit-add-student-without-subjects", student = name_and_id(id, name))
            }
            Self::Student { name, subjects, .. } if subjects.is_empty() => {
                msg!("edit-student-name", id, name)
            }
            Self::AddStudent { name, subjects, .. } => {
                let subjects = all_of(subjects, usize::MAX);
                msg!("edit-add-student", student = name_and_id(id, name), subjects)
            }
            Self::Student { name, subjects, .. } => {
                msg!("edit-student", id, name, subjects = all_of(subjects, usize::MAX))
            }
            Self::List { schools, exclude, .. } => {
                describe_list(cohort, &student(), schools, exclude)
            }
            Self::Previous { schools, .. } if schools.is_empty() => {
                msg!("edit-no-previous", student = student())
            }
            Self::Previous { schools, .. } => {
                msg!(
                    "edit-previous",
                    student = student(),
                    schools = cohort.describe_choices(schools)
                )
            }
            Self::Home { home, .. } if home.is_empty() => msg!("edit-no-home", student = student()),
            Self::Home { home, .. } => msg!("edit-home", student = student(), home),
            Self::MaxTravel { most: None, .. } => msg!("edit-no-travel-limit", student = student()),
            Self::MaxTravel { most: Some(most), .. } => {
                let limit = cohort.geography.unit.describe(most);
                msg!("edit-travel-limit", student = student(), limit)
            }
            Self::Withdraw { withdrawn, .. } => {
                msg!("edit-withdraw", student = student(), withdrawn)
            }
            Self::Priority { priority: true, tier: Some(tier), .. } => {
                msg!("edit-tier", student = student(), tier = tier.number())
            }
            Self::Priority { priority, .. } => msg!("edit-priority", student = student(), priority),
            Self::With { with, .. } if with.is_empty() => {
                msg!("edit-no-friends", student = student())
            }
            Self::With { with, .. } => {
                let friends = all_of(with.iter().map(|id| student_label(cohort, id)), usize::MAX);
                msg!("edit-friends", student = student(), friends)
            }
            Self::Pin { school: Some(pin), .. } => {
                msg!("edit-pin", student = student(), school = school_label(cohort, pin))
            }
            Self::Pin { school: None, .. } => msg!("edit-unpin", student = student()),
            Self::Substitution { on } => msg!("edit-substitution", on),
            Self::Teacher { teacher, change, .. } => change.describe(teacher, &school(), was),
            Self::Supervisor { subject, teacher: Some(teacher), .. } => {
                msg!("edit-supervisor", student = student(), subject, teacher)
            }
            Self::Supervisor { subject, teacher: None, .. } => {
                msg!("edit-any-supervisor", student = student(), subject)
            }
            Self::Own { column, value, .. } if value.is_empty() => {
                msg!("edit-no-own-value", student = student(), column)
            }
            Self::Own { column, value, .. } => {
                msg!("edit-own-value", student = student(), column, value)
            }
            Self::Visits { at, allowed } => match at.strip_prefix("town:") {
                Some(town) => msg!("edit-town-visits", town, allowed),
                None => msg!("edit-school-visits", school = school(), allowed),
            },
            Self::Setting { setting, value } => describe_setting(setting, value),
            Self::Rule { rule, on } => msg!("edit-rule", rule = rule.describe(), on),
            Self::Exception { rule, exempt, .. } => {
                msg!("edit-exception", student = student(), rule = rule.describe(), exempt)
            }
        }
    }
}

impl StaffEdit {
    fn describe(&self, name: &str, school: &str, was: Option<Message>) -> Message {
        let teacher =
            if name.is_empty() { msg!("edit-unnamed-teacher") } else { Message::verbatim(name) };
        match self {
            Self::Add { .. } => msg!("edit-add-teacher", teacher, school),
            Self::Absent { absent: true, successor: Some(successor) } => {
                msg!("edit-teacher-replaced", teacher, school, successor)
            }
            Self::Absent { absent, .. } => msg!("edit-teacher-absent", teacher, school, absent),
            Self::Places { subjects, places } => {
                let subjects = any_of(subjects);
                match was {
                    Some(was) => {
                        msg!("edit-teacher-places-changed", teacher, school, subjects, places, was)
                    }
                    None => msg!("edit-teacher-places", teacher, school, subjects, places),
                }
            }
            Self::Total { total: None } => msg!("edit-teacher-no-total", teacher, school),
            Self::Total { total: Some(total) } => {
                msg!("edit-teacher-total", teacher, school, total)
            }
        }
    }
}

fn describe_total(school: &str, total: Option<u32>, was: Option<Message>) -> Message {
    match (total, was) {
        (Some(total), Some(was)) => msg!("edit-total-changed", school, total, was),
        (Some(total), None) => msg!("edit-total", school, total),
        (None, Some(was)) => msg!("edit-no-total-changed", school, was),
        (None, None) => msg!("edit-no-total", school),
    }
}

fn describe_list(
    cohort: &Cohort,
    student: &str,
    accepted: &[String],
    exclude: &[String],
) -> Message {
    let schools = cohort.describe_choices(accepted);
    let excluded = cohort.describe_choices(exclude);
    match (accepted, exclude) {
        ([], []) => msg!("edit-any-school", student),
        ([], _) => msg!("edit-any-school-except", student, excluded),
        (_, []) => msg!("edit-choices", student, schools),
        _ => msg!("edit-choices-except", student, schools, excluded),
    }
}

impl Cohort {
    /// Puts choices, as `Choice::spelling` writes them, into words. A school is given by its id.
    pub fn describe_choices(&self, spellings: impl IntoIterator<Item: AsRef<str>>) -> Message {
        let items = spellings.into_iter().map(|spelling| self.describe_choice(spelling.as_ref()));
        Message::joined(items, ", ")
    }

    fn describe_choice(&self, spelling: &str) -> Message {
        // Most choices are plainly ids, and looking each one up would be slow for long lists.
        let may_be_keyword = spelling.contains(':') || matches!(spelling, "any" | "*");
        match may_be_keyword.then(|| self.parse_choice(spelling)) {
            Some(Ok(Choice::Matching(selector))) => selector.describe(),
            Some(Ok(Choice::Any)) => msg!("edit-choice-any"),
            _ => Message::verbatim(spelling),
        }
    }
}

fn describe_setting(name: &str, value: &str) -> Message {
    let (setting, words) = match Setting::parse(name) {
        Ok(setting) => (setting.label().into(), setting.describe_value(value)),
        Err(_) => (Message::verbatim(name), Message::verbatim(value)),
    };
    if value.is_empty() {
        msg!("edit-setting-cleared", setting)
    } else {
        msg!("edit-setting", setting, value = words)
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
