//! Describes the rules that a plan breaks, and warns of pins that override a student's list.

use super::labels::{eligibility_note, names};
use crate::cohort::{Cell, Cohort, Ineligibility, Plan, SchoolIx, Slot, StudentIx};
use crate::language::Message;
use crate::rules::{self, Conflict};
use crate::text::count;

/// One line that says which rule is broken, and for which students.
pub fn conflict(cohort: &Cohort, plan: &Plan, conflict: &Conflict) -> String {
    let students = conflict.students();
    let who = names(cohort, students, 8);
    match *conflict {
        Conflict::Overfull { cell, .. } => {
            format!("{}: {who}", too_many(cohort, cell, students.len(), "placed in"))
        }
        Conflict::PinsClash { cell, .. } => {
            format!("{}: {who}", too_many(cohort, cell, students.len(), "pinned to"))
        }
        Conflict::NotAccepted { student, school } => {
            let label = cohort.school_label(school);
            if is_refused_by_student(cohort, student, school) {
                format!("{who} does not accept {label}")
            } else {
                format!(
                    "{who} may not go to {label}: {}",
                    eligibility_note(cohort, student, school)
                )
            }
        }
        Conflict::AwayFromPin { pin, .. } => {
            format!("{who} is pinned to {} but not placed there", cohort.school_label(pin))
        }
        Conflict::MayNotTeach { student } => {
            let studied = cohort.subject_names(cohort.students[student].subjects).join(" and ");
            let taught = match plan.seat(student) {
                Some(seat) => cohort.subject_names(seat.taught).join(" and "),
                None => String::new(),
            };
            format!("{who} studies {studied} and may not teach {taught}")
        }
        Conflict::Withdrawn { .. } => format!("{who} has withdrawn but holds a place"),
        Conflict::CannotSupervise { school, ref teacher, .. } => {
            let why = match cohort.schools[school].staff.teacher(teacher) {
                None => "is not a teacher there",
                Some(teacher) if teacher.absent => "is absent",
                Some(_) => "has not the places in that subject",
            };
            format!("{}: {teacher} is to supervise {who}, but {why}", cohort.school_label(school))
        }
    }
}

/// Says that a cell cannot hold its students, as in "K1: 3 students are placed in 2 Art places".
fn too_many(cohort: &Cohort, cell: Cell, students: usize, verb: &str) -> String {
    let capacity = cohort.capacity(cell);
    let places = if cohort.schools[cell.school].closed {
        "a closed school".to_owned()
    } else if capacity.is_some_and(|places| students <= places as usize) {
        // The cell by itself has room, so the limit must be a quota shared between subjects.
        let subject = cohort.slot_name(cell.slot);
        format!("{subject}, whose teachers are needed for another subject too")
    } else {
        places(cohort, cell.slot, capacity.unwrap_or(0))
    };
    let school = cohort.school_label(cell.school);
    let are = if students == 1 { "is" } else { "are" };
    format!("{school}: {} {are} {verb} {places}", count(students, "student"))
}

/// A number of places, such as "2 Geography places" or "3 places in total".
fn places(cohort: &Cohort, slot: Slot, number: u32) -> String {
    match slot {
        Slot::Subject(subject) => count(number, &format!("{} place", cohort.subjects[subject])),
        Slot::Total => count(number, "place") + " in total",
    }
}

/// A warning for each student who is pinned to a school that they could not otherwise go to.
pub fn pin_warnings(cohort: &Cohort) -> Vec<Message> {
    let mut warnings = Vec::new();
    for (student, pin) in rules::pins_outside_lists(cohort) {
        let who = cohort.students[student].label();
        let school = cohort.schools[pin].id_and_name();
        let warning = if is_refused_by_student(cohort, student, pin) {
            format!("{who} is pinned to {school}, which is not on their list. The pin holds.")
        } else {
            let why = eligibility_note(cohort, student, pin);
            format!("{who} is pinned to {school} ({why}). The pin holds.")
        };
        warnings.push(warning);
    }
    warnings.into_iter().map(Message::from).collect()
}

/// Whether the student's own list rules the school out, rather than a rule on travel or repeats.
fn is_refused_by_student(cohort: &Cohort, student: StudentIx, school: SchoolIx) -> bool {
    matches!(
        cohort.eligibility(&cohort.students[student], school),
        Err(Ineligibility::NotListed | Ineligibility::Excluded)
    )
}
