//! Says where a placed student is, and why they are not at a school higher on their list.

use std::collections::BTreeSet;

use super::friends;
use super::reasons::held_by;
use crate::advice::{self, Obstacle};
use crate::cohort::{Cell, Cohort, Goal, Ineligibility, Loads, Plan, Seat, Slot, StudentIx};
use crate::language::{Message, all_of, msg, tr};
use crate::placement::Decision;
use crate::report::words::labels::{
    has_total, journey, rank_or_ineligibility, subjects_of, taught,
};
use crate::text::join_filled;

/// A sentence about the student's seat, and then a question and its answer for each of the first
/// `most` friends who are elsewhere, and as many schools that they rank higher. The list is empty
/// if the student has no place.
pub fn placed(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    loads: &Loads,
    student: StudentIx,
    most: usize,
) -> Vec<String> {
    let Some(seat) = plan.seat(student) else { return Vec::new() };
    let with_friends = friends::together(cohort, plan, student, most);
    let mut sentences =
        vec![describe_seat(cohort, student, seat).followed_by(with_friends).to_string()];
    let apart = friends::apart(cohort, plan, decision, loads, student, most);
    sentences.extend(apart.iter().map(Message::to_string));
    let better_choices = advice::better_choices(cohort, plan, loads, student);
    for (school, why) in better_choices.iter().take(most) {
        let answer = match why {
            Obstacle::Closed => msg!("reason-choice-closed"),
            Obstacle::NotOffered(cells) => not_offered(cohort, cells),
            Obstacle::Full(cells) => taken_by(cohort, cells, &holders(cohort, plan, loads, cells)),
            Obstacle::Minimum(_) => {
                msg!("reason-choice-minimum", minimum = cohort.minimum(*school))
            }
            Obstacle::None(free_seat) => {
                why_not_taken(cohort, plan, decision, student, seat, *free_seat)
            }
        };
        let question = msg!("reason-why-not", school = cohort.school_label(*school));
        sentences.push(question.followed_by(answer).to_string());
    }
    if better_choices.len() > most {
        sentences.push(tr!("reason-more-higher-choices", count = better_choices.len() - most));
    }
    sentences
}

/// A sentence such as "Ada is placed at K1 (choice 2, 12 km) and teaches Biology."
fn describe_seat(cohort: &Cohort, student: StudentIx, seat: Seat) -> Message {
    let person = &cohort.students[student];
    let rank = rank_or_ineligibility(cohort, student, seat.school)
        .unwrap_or_else(|| msg!("label-no-choices"))
        .to_string();
    // For a school that is too far, the first phrase already describes the journey.
    let details = if cohort.eligibility(person, seat.school) == Err(Ineligibility::TooFar) {
        rank
    } else {
        join_filled(&[rank, journey(cohort, student, seat.school)], ", ")
    };
    msg!(
        "reason-placed-at",
        name = person.name_or_id(),
        is_pinned = person.pin == Some(seat.school),
        school = cohort.school_label(seat.school),
        details,
        has_subjects = !seat.taught.is_empty(),
        taught = taught(cohort, student, seat),
    )
}

fn not_offered(cohort: &Cohort, cells: &[Cell]) -> Message {
    if has_total(cells) {
        return msg!("reason-choice-takes-no-trainees");
    }
    let subjects = subjects_of(cohort, cells);
    msg!("reason-choice-not-offered", subjects = all_of(&subjects, 2), count = subjects.len())
}

/// Says which cells of a school are full, and who has their places.
fn taken_by(cohort: &Cohort, cells: &[Cell], holders: &[StudentIx]) -> Message {
    let subjects = subjects_of(cohort, cells);
    let mut sentences = Vec::new();
    if !subjects.is_empty() {
        let count = subjects.len();
        sentences.push(msg!("reason-choice-full-in", subjects = all_of(subjects, 2), count));
    }
    if sentences.is_empty() || has_total(cells) {
        sentences.push(msg!("reason-choice-full"));
    }
    sentences.extend(held_by(cohort, holders, 2));
    Message::sentences(sentences)
}

/// Says why the student does not get a seat that is free.
fn why_not_taken(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    student: StudentIx,
    own_seat: Seat,
    free_seat: Seat,
) -> Message {
    let person = &cohort.students[student];
    let substitutions = |seat: Seat| seat.taught.substitutions(person.subjects);
    let earlier_school = decision.earlier.as_ref().and_then(|earlier| earlier.school(student));
    let at_own_school = plan.holders(Cell { school: own_seat.school, slot: Slot::Total });
    let others: Vec<StudentIx> = at_own_school.filter(|&other| other != student).collect();
    let friends = cohort.friends_of(student);
    let friends_at = |seat: Seat| {
        friends.iter().filter(|&&friend| plan.school(friend) == Some(seat.school)).count()
    };
    if person.pin.is_some() {
        msg!("reason-choice-pinned-elsewhere")
    } else if !cohort.keeps_minimum(plan, own_seat.school, &others) {
        msg!("reason-choice-needed-for-minimum", school = cohort.school_label(own_seat.school))
    } else if substitutions(free_seat) > substitutions(own_seat) {
        msg!("reason-choice-needs-substitute")
    } else if earlier_school == Some(own_seat.school) {
        msg!("reason-choice-would-be-move")
    } else if decision.goals.has(Goal::Together) && friends_at(free_seat) < friends_at(own_seat) {
        msg!("reason-choice-would-leave-friend")
    } else if decision.is_all_proven() {
        msg!("reason-choice-against-goals")
    } else {
        msg!("reason-choice-not-proven")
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
