//! Describes a remedy: what the officer has to do, where the student then goes, and who else moves.

use super::requests::{calls, school_to_phone};
use crate::advice::{Extra, Remedy};
use crate::cohort::{Cohort, Ineligibility, Plan, Seat, StudentIx, Unit};
use crate::language::{MessageId, msg_id};
use crate::report::words::labels::{names, school_in_town, taught};
use crate::text::listing;

/// The caveat for an explanation whose search for remedies was cut short.
pub const INCOMPLETE: MessageId = msg_id!("remedy-search-incomplete");

/// A remedy for an unplaced student, such as "Unpin Bo. Then Ada goes to K1; Bo moves to K2."
pub fn remedy(cohort: &Cohort, plan: &Plan, student: StudentIx, remedy: &Remedy) -> String {
    let seat = remedy.moves().iter().find(|&&(mover, _)| mover == student).map(|&(_, seat)| seat);
    let action = match remedy {
        // This remedy affects nobody else, so one sentence says it all.
        Remedy::OutsideList { .. } => return accept_other_school(cohort, student, seat),
        Remedy::Further { limit, .. } => travel_further(cohort, student, *limit),
        Remedy::AllowSubstitution { .. } => "Switch substitution on.".to_owned(),
        Remedy::Unpin { pinned, .. } => format!("Unpin {}.", names(cohort, pinned, 4)),
        Remedy::Extra(extra_places) => ask_for_places(cohort, &extra_places.extra),
    };
    let person = &cohort.students[student];
    let mut destination = if seat.is_some_and(|seat| asks_only_school_of(remedy, seat)) {
        "there".to_owned()
    } else {
        format!("to {}", school_of(cohort, seat))
    };
    if let Some(seat) = seat
        && seat.taught.substitutions(person.subjects) > 0
    {
        destination += &format!(" to teach {}", taught(cohort, student, seat));
    }
    let others = effect_on_others(cohort, plan, student, remedy);
    format!("{action} Then {} goes {destination}; {others}.", person.name_or_id())
}

fn school_of(cohort: &Cohort, seat: Option<Seat>) -> String {
    seat.map(|seat| school_in_town(cohort, seat.school)).unwrap_or_default()
}

/// Whether the remedy asks for extra places at this seat's school and nowhere else. The action has
/// then just named the school, and the next sentence need not repeat it.
fn asks_only_school_of(remedy: &Remedy, seat: Seat) -> bool {
    let Remedy::Extra(extra_places) = remedy else { return false };
    let extras = &extra_places.extra;
    !extras.is_empty() && extras.iter().all(|extra| extra.cell.school == seat.school)
}

/// Proposes a school that has room but is not open to the student, and mentions the objection.
fn accept_other_school(cohort: &Cohort, student: StudentIx, seat: Option<Seat>) -> String {
    let person = &cohort.students[student];
    let name = person.name_or_id();
    let school = school_of(cohort, seat);
    match seat.map(|seat| cohort.eligibility(person, seat.school)) {
        Some(Err(Ineligibility::Excluded)) => format!(
            "Ask {name} to accept {school}, which has room now, although they have ruled it out."
        ),
        Some(Err(Ineligibility::Repeats)) => format!(
            "Send {name} to {school}, which has room now, although it repeats an earlier placement."
        ),
        _ => format!("Ask {name} to accept {school}, which has room now."),
    }
}

fn travel_further(cohort: &Cohort, student: StudentIx, new_limit: u32) -> String {
    let person = &cohort.students[student];
    let name = person.name_or_id();
    let unit = cohort.geography.unit;
    if unit == Unit::Towns {
        return format!("Ask {name} to travel outside their home town.");
    }
    let further = unit.describe(new_limit.saturating_sub(cohort.travel_limit(person).unwrap_or(0)));
    format!("Ask {name} to travel {further} further, {} in all.", unit.describe(new_limit))
}

fn ask_for_places(cohort: &Cohort, extras: &[Extra]) -> String {
    if extras.is_empty() {
        return "No extra place is needed.".to_owned();
    }
    let mut parts = Vec::new();
    for (school, requests) in calls(cohort, extras) {
        parts.push(format!("{} for {requests}", school_to_phone(cohort, school, extras)));
    }
    format!("Ask {}.", parts.join(", and "))
}

/// Lists the other students who would change school, subjects or supervisor.
fn effect_on_others(cohort: &Cohort, plan: &Plan, student: StudentIx, remedy: &Remedy) -> String {
    let moves = remedy
        .moves()
        .iter()
        .filter(|&&(mover, _)| mover != student)
        .map(|&(mover, seat)| describe_move(cohort, plan, mover, seat));
    let handovers = remedy
        .handovers(cohort, plan)
        .into_iter()
        .map(|other| format!("{} changes supervisor", cohort.students[other].label()));
    let mut changes = moves.chain(handovers).peekable();
    if changes.peek().is_none() { "nobody moves".to_owned() } else { listing(changes, 4) }
}

fn describe_move(cohort: &Cohort, plan: &Plan, mover: StudentIx, new_seat: Seat) -> String {
    let who = cohort.students[mover].label();
    if plan.school(mover) == Some(new_seat.school) {
        format!("{who} teaches {}", taught(cohort, mover, new_seat))
    } else {
        format!("{who} moves to {}", school_in_town(cohort, new_seat.school))
    }
}
