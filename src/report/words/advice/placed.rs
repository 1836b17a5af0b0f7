//! Says where a placed student is, and why they are not at a school higher on their list.

use std::collections::BTreeSet;

use crate::advice::{self, Obstacle};
use crate::cohort::{Cell, Cohort, Ineligibility, Loads, Plan, Seat, Slot, StudentIx};
use crate::placement::Decision;
use crate::report::words::labels::{journey, names, rank_or_ineligibility, slots, taught};
use crate::text::{count, join_filled};

/// A sentence about the student's seat, and then one for each of the first `most` schools that they
/// rank higher. The list is empty if the student has no place.
pub fn placed(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    loads: &Loads,
    student: StudentIx,
    most: usize,
) -> Vec<String> {
    let Some(seat) = plan.seat(student) else { return Vec::new() };
    let mut sentences = vec![describe_seat(cohort, student, seat)];
    let better_choices = advice::better_choices(cohort, plan, loads, student);
    for (school, why) in better_choices.iter().take(most) {
        let detail = match why {
            Obstacle::Full(cells) => {
                let holders = holders(cohort, plan, loads, &cells[..1]);
                format!(", held by {}", names(cohort, &holders, 2))
            }
            Obstacle::None(free_seat) => {
                why_not_taken(cohort, decision, student, seat, *free_seat).to_owned()
            }
            Obstacle::Closed | Obstacle::NotOffered(_) => String::new(),
        };
        let school = cohort.school_label(*school);
        sentences.push(format!("Not at {school}: {}{detail}.", obstacle(cohort, why)));
    }
    if better_choices.len() > most {
        let rest = count(better_choices.len() - most, "more school");
        sentences.push(format!("And {rest} higher on the list."));
    }
    sentences
}

/// A sentence such as "At K1, choice 2, 12 km, teaching Biology."
fn describe_seat(cohort: &Cohort, student: StudentIx, seat: Seat) -> String {
    let person = &cohort.students[student];
    let rank = rank_or_ineligibility(cohort, student, seat.school)
        .unwrap_or_else(|| "with no list".to_owned());
    // For a school that is too far, the first phrase already describes the journey.
    let details = if cohort.eligibility(person, seat.school) == Err(Ineligibility::TooFar) {
        rank
    } else {
        join_filled(&[rank, journey(cohort, student, seat.school)], ", ")
    };
    let at = if person.pin == Some(seat.school) { "Pinned to" } else { "At" };
    let school = cohort.school_label(seat.school);
    format!("{at} {school}, {details}, teaching {}.", taught(cohort, student, seat))
}

/// The clause that follows "has room", which says why the student does not get that free seat.
fn why_not_taken(
    cohort: &Cohort,
    decision: &Decision,
    student: StudentIx,
    own_seat: Seat,
    free_seat: Seat,
) -> &'static str {
    let person = &cohort.students[student];
    let substitutions = |seat: Seat| seat.taught.substitutions(person.subjects);
    let earlier_school = decision.earlier.as_ref().and_then(|earlier| earlier.school(student));
    if person.pin.is_some() {
        ", but the pin holds"
    } else if substitutions(free_seat) > substitutions(own_seat) {
        ", but only with a substitution"
    } else if earlier_school == Some(own_seat.school) {
        ", but going there would be a move"
    } else if decision.is_all_proven() {
        ", but the goals prefer this plan"
    } else {
        ", and this plan is not proven best on every goal"
    }
}

/// A short phrase for what keeps a student from a school, such as "full in Biology".
pub fn obstacle(cohort: &Cohort, obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::Closed => "closed".to_owned(),
        Obstacle::NotOffered(cells) if cells.iter().any(|cell| cell.slot == Slot::Total) => {
            "takes no trainees".to_owned()
        }
        Obstacle::NotOffered(cells) => format!("nobody for {}", slots(cohort, cells)),
        Obstacle::Full(cells) => format!("full in {}", slots(cohort, cells)),
        Obstacle::None(_) => "has room".to_owned(),
    }
}

/// The students who use up the places of these cells. They include students of other subjects whose
/// teachers share a quota with one of the cells.
pub fn holders(cohort: &Cohort, plan: &Plan, loads: &Loads, cells: &[Cell]) -> Vec<StudentIx> {
    let cells: BTreeSet<Cell> =
        cells.iter().flat_map(|&cell| loads.with_competing_cells(cohort, cell)).collect();
    plan.seats()
        .filter(|(_, seat)| seat.cells().any(|cell| cells.contains(&cell)))
        .map(|(holder, _)| holder)
        .collect()
}
