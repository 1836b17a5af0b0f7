//! Words for asking schools for extra places or lower minimums: whom to phone, and what to ask for.

use crate::advice::{Ask, Extra, LowerMinimum};
use crate::cohort::{Cohort, Contacts, SchoolIx, Slot};
use crate::language::{Message, all_of, msg};
use crate::report::words::labels::{contact, school_in_town};

/// Each school to phone, with a short list of all that it is asked for. What is asked of one school
/// must be together.
pub fn calls(cohort: &Cohort, asks: &[Ask]) -> Vec<(SchoolIx, String)> {
    let label = |&ask: &Ask| match ask {
        Ask::Places(extra) => Request::of(cohort, extra).label(extra.add),
        Ask::Minimum(LowerMinimum { school, minimum }) => {
            msg!("remedy-call-minimum", count = minimum, minimum = cohort.minimum(school))
        }
    };
    let mut calls = Vec::new();
    for at_school in asks.chunk_by(|a, b| a.school() == b.school()) {
        let requests = all_of(at_school.iter().map(label), usize::MAX);
        calls.push((at_school[0].school(), requests.to_string()));
    }
    calls
}

/// A sentence for each school to phone, such as "Ask K1 for 1 more Geography place."
pub(super) fn ask_schools(cohort: &Cohort, extras: &[Extra]) -> Message {
    Message::sentences(extras.chunk_by(|a, b| a.cell.school == b.cell.school).map(|at_school| {
        let school = school_to_phone(cohort, at_school[0].cell.school, &Ask::for_places(at_school));
        let requests = at_school.iter().map(|&extra| Request::of(cohort, extra).phrase(extra.add));
        msg!("remedy-ask-school", school, requests = all_of(requests, usize::MAX))
    }))
}

/// A sentence such as "Ask K1 to take 2, although its minimum is 3."
pub(super) fn ask_for_lower_minimum(cohort: &Cohort, lower: LowerMinimum) -> Message {
    msg!(
        "remedy-lower-minimum",
        school = school_to_phone(cohort, lower.school, &[]),
        count = lower.minimum,
        minimum = cohort.minimum(lower.school),
    )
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

/// The contact of the teacher who is asked, or else the school's.
pub fn contact_for(cohort: &Cohort, ask: Ask) -> Option<String> {
    teachers_contact(cohort, ask).map(str::to_owned).or_else(|| contact(cohort, ask.school()))
}

fn teachers_contact(cohort: &Cohort, ask: Ask) -> Option<&str> {
    let Ask::Places(extra) = ask else { return None };
    Contacts::new(cohort).teacher(extra.teacher(cohort)?).quickest()
}

/// The school and its town, followed by a contact in brackets.
///
/// A school with no contact of its own is normally given a teacher's. That is left out if one of
/// the requests in `asks` already gives the contact of the teacher who is asked.
pub fn school_to_phone(cohort: &Cohort, school: SchoolIx, asks: &[Ask]) -> String {
    let label = school_in_town(cohort, school);
    let contacts = Contacts::new(cohort);
    let request_has_contact =
        asks.iter().any(|&ask| ask.school() == school && teachers_contact(cohort, ask).is_some());
    if request_has_contact && contacts.school(school).quickest().is_none() {
        return label;
    }
    match contact(cohort, school) {
        Some(contact) => format!("{label} ({contact})"),
        None => label,
    }
}
