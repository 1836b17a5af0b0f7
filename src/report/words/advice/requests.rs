//! Words for asking schools for extra places: whom to phone, and what to ask for.

use crate::advice::Extra;
use crate::cohort::{Cohort, Contacts, SchoolIx, Slot};
use crate::language::{Message, all_of, msg};
use crate::report::words::labels::{contact, school_in_town};

/// Each school to phone, with a short list of all that it is asked for. The extras of one school
/// must be next to each other.
pub fn calls(cohort: &Cohort, extras: &[Extra]) -> Vec<(SchoolIx, String)> {
    let mut calls = Vec::new();
    for at_school in by_school(extras) {
        let requests = at_school.iter().map(|&extra| Request::of(cohort, extra).label(extra.add));
        calls.push((at_school[0].cell.school, all_of(requests, usize::MAX).to_string()));
    }
    calls
}

/// A sentence for each school to phone, such as "Ask K1 for 1 more Geography place."
pub(super) fn ask_schools(cohort: &Cohort, extras: &[Extra]) -> Message {
    Message::sentences(by_school(extras).map(|at_school| {
        let school = school_to_phone(cohort, at_school[0].cell.school, at_school);
        let requests = at_school.iter().map(|&extra| Request::of(cohort, extra).phrase(extra.add));
        msg!("remedy-ask-school", school, requests = all_of(requests, usize::MAX))
    }))
}

fn by_school(extras: &[Extra]) -> impl Iterator<Item = &[Extra]> {
    extras.chunk_by(|a, b| a.cell.school == b.cell.school)
}

/// What a school is asked for in one cell.
enum Request<'a> {
    Total,
    Places {
        subject: &'a str,
    },
    /// `teacher` is the name of the one who would supervise, with their contact if it is known.
    WithTeacher {
        subject: &'a str,
        teacher: String,
    },
    NewSupervisor {
        subject: &'a str,
    },
}

impl<'a> Request<'a> {
    fn of(cohort: &'a Cohort, extra: Extra) -> Self {
        let Slot::Subject(subject) = extra.cell.slot else { return Self::Total };
        let subject = &cohort.subjects[subject];
        match extra.teacher(cohort) {
            Some(teacher) => {
                let teacher = match Contacts::new(cohort).teacher(teacher).quickest() {
                    Some(contact) => format!("{}, {contact}", teacher.name),
                    None => teacher.name.clone(),
                };
                Self::WithTeacher { subject, teacher }
            }
            None if extra.needs_new_supervisor(cohort) => Self::NewSupervisor { subject },
            None => Self::Places { subject },
        }
    }

    /// The request as it stands by itself in a table.
    fn label(self, count: u32) -> Message {
        match self {
            Self::Total => msg!("remedy-call-total", count),
            Self::Places { subject } => msg!("remedy-call-places", count, subject),
            Self::WithTeacher { subject, teacher } => {
                msg!("remedy-call-teacher", count, subject, teacher)
            }
            Self::NewSupervisor { subject } => msg!("remedy-call-new-supervisor", count, subject),
        }
    }

    /// The request as an entry of the list in `remedy-ask-school`.
    fn phrase(self, count: u32) -> Message {
        match self {
            Self::Total => msg!("remedy-ask-total", count),
            Self::Places { subject } => msg!("remedy-ask-places", count, subject),
            Self::WithTeacher { subject, teacher } => {
                msg!("remedy-ask-teacher", count, subject, teacher)
            }
            Self::NewSupervisor { subject } => msg!("remedy-ask-new-supervisor", count, subject),
        }
    }
}

/// The contact of the teacher who is asked for the extra places, or else the school's.
pub fn contact_for(cohort: &Cohort, extra: Extra) -> Option<String> {
    if let Some(teacher) = extra.teacher(cohort)
        && let Some(contact) = Contacts::new(cohort).teacher(teacher).quickest()
    {
        return Some(contact.to_owned());
    }
    contact(cohort, extra.cell.school)
}

/// The school and its town, followed by a contact in brackets.
///
/// A school with no contact of its own is normally given a teacher's. That is left out if one of
/// the requests in `extras` already gives the contact of the teacher who is asked.
pub fn school_to_phone(cohort: &Cohort, school: SchoolIx, extras: &[Extra]) -> String {
    let label = school_in_town(cohort, school);
    let contacts = Contacts::new(cohort);
    let request_has_contact = extras
        .iter()
        .filter(|extra| extra.cell.school == school)
        .filter_map(|extra| extra.teacher(cohort))
        .any(|teacher| contacts.teacher(teacher).quickest().is_some());
    if request_has_contact && contacts.school(school).quickest().is_none() {
        return label;
    }
    match contact(cohort, school) {
        Some(contact) => format!("{label} ({contact})"),
        None => label,
    }
}
