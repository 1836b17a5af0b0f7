//! Words for asking schools for extra places: whom to phone, and what to ask for.

use crate::advice::Extra;
use crate::cohort::{Cohort, Contacts, SchoolIx, Slot};
use crate::report::words::labels::{contact, school_in_town};
use crate::text::{count, listing};

/// Each school to phone, with a list of all that it is asked for. The extras of one school must be
/// next to each other.
pub fn calls(cohort: &Cohort, extras: &[Extra]) -> Vec<(SchoolIx, String)> {
    let mut calls = Vec::new();
    for at_school in extras.chunk_by(|a, b| a.cell.school == b.cell.school) {
        let requests = at_school.iter().map(|&extra| request(cohort, extra));
        calls.push((at_school[0].cell.school, listing(requests, usize::MAX)));
    }
    calls
}

/// One request, such as "1 more Geography place with Eva Nová". It names the teacher who would
/// supervise, with their contact, where those are known.
fn request(cohort: &Cohort, extra: Extra) -> String {
    let Slot::Subject(subject) = extra.cell.slot else {
        return count(extra.add, "more trainee") + " in total";
    };
    let subject = &cohort.subjects[subject];
    let places = count(extra.add, &format!("more {subject} place"));
    match extra.teacher(cohort) {
        Some(teacher) => match Contacts::new(cohort).teacher(teacher).quickest() {
            Some(contact) => format!("{places} with {} ({contact})", teacher.name),
            None => format!("{places} with {}", teacher.name),
        },
        None if extra.needs_new_supervisor(cohort) => {
            format!("a new {subject} supervisor for {}", count(extra.add, "student"))
        }
        None => places,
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
