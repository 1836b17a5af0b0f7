//! Describes a remedy: what the officer has to do, where the student then goes, and who else moves.

use super::requests::{ask_for_lower_minimum, ask_schools};
use crate::advice::{ChainMove, Freed, Remedy};
use crate::cohort::{Cohort, Ineligibility, Plan, SchoolIx, Seat, StudentIx, Unit};
use crate::language::{Message, MessageId, all_of, msg, msg_id};
use crate::report::words::labels::{name_list, school_in_town, subjects_of, taught};

/// The caveat for an explanation whose search for remedies was cut short.
pub const INCOMPLETE: MessageId = msg_id!("remedy-search-incomplete");

/// How many other students a remedy names. Any more are only counted.
const MOST_NAMED: usize = 4;

/// A remedy for an unplaced student, step by step: "Remove the pin of Bo. Bo then moves to K2. This
/// frees a place in Art at K1 for Ada. Then Ada goes to K1."
pub fn remedy(cohort: &Cohort, plan: &Plan, student: StudentIx, remedy: &Remedy) -> String {
    let mut sentences = Vec::from_iter(action(cohort, student, remedy));
    if let Some(seat) = remedy.seat_of(student) {
        if let Remedy::OutsideList { .. } = remedy {
            // The action has named the school, and nobody else is affected.
            sentences.extend(substitution(cohort, student, seat));
        } else {
            sentences.extend(consequences(cohort, plan, student, seat, remedy));
        }
    }
    Message::sentences(sentences).to_string()
}

/// What the officer has to do.
fn action(cohort: &Cohort, student: StudentIx, remedy: &Remedy) -> Option<Message> {
    Some(match remedy {
        Remedy::OutsideList { .. } => {
            accept_other_school(cohort, student, remedy.seat_of(student)?)
        }
        Remedy::LowerMinimums { lowered, .. } => {
            Message::sentences(lowered.iter().map(|&lower| ask_for_lower_minimum(cohort, lower)))
        }
        Remedy::Further { limit, .. } => travel_further(cohort, student, *limit),
        Remedy::AllowSubstitution { .. } => msg!("remedy-allow-substitution"),
        Remedy::Unpin { pinned, .. } => {
            let students = name_list(cohort, pinned, MOST_NAMED);
            msg!("remedy-unpin", students, count = pinned.len())
        }
        Remedy::Exception { rules, .. } => {
            let name = cohort.students[student].name_or_id();
            let describe = |&rule: &usize| {
                msg!("remedy-exception", name, rule = cohort.office_rules[rule].describe())
            };
            Message::sentences(rules.iter().map(describe))
        }
        Remedy::Extra(plan) if plan.extra.is_empty() => msg!("remedy-no-extra-place"),
        Remedy::Extra(plan) => ask_schools(cohort, &plan.extra),
    })
}

/// Proposes a school that has room but is not open to the student, and mentions the objection.
fn accept_other_school(cohort: &Cohort, student: StudentIx, seat: Seat) -> Message {
    let person = &cohort.students[student];
    let name = person.name_or_id();
    let school = school_in_town(cohort, seat.school);
    match cohort.eligibility(person, seat.school) {
        Err(Ineligibility::Excluded) => msg!("remedy-accept-excluded-school", name, school),
        Err(Ineligibility::Repeats) => msg!("remedy-repeat-school", name, school),
        _ => msg!("remedy-accept-school", name, school),
    }
}

fn travel_further(cohort: &Cohort, student: StudentIx, new_limit: u32) -> Message {
    let person = &cohort.students[student];
    let name = person.name_or_id();
    let unit = cohort.geography.unit;
    if unit == Unit::Towns {
        return msg!("remedy-leave-home-town", name);
    }
    let further = unit.describe(new_limit.saturating_sub(cohort.travel_limit(person).unwrap_or(0)));
    msg!("remedy-travel-further", name, further, total = unit.describe(new_limit))
}

/// Says who moves and what that frees, where the student goes, and who gets another supervisor.
fn consequences(
    cohort: &Cohort,
    plan: &Plan,
    student: StudentIx,
    seat: Seat,
    remedy: &Remedy,
) -> Vec<Message> {
    let name = cohort.students[student].name_or_id();
    let chain = remedy.chain(cohort, plan, student);
    // The last moves are the ones that free the student's own place.
    let (counted, named) = chain.moves.split_at(chain.moves.len().saturating_sub(MOST_NAMED));
    let mut sentences = Vec::new();
    for one in named {
        sentences.push(describe_move(cohort, plan, one));
        sentences.extend(one.frees.as_ref().map(|freed| describe_freed(cohort, freed)));
    }
    if !chain.freed_by_teachers.is_empty() {
        let subjects = all_of(subjects_of(cohort, &chain.freed_by_teachers), 2);
        let school = cohort.school_label(seat.school);
        sentences.push(msg!("remedy-frees-teacher", school, subjects, name));
    }
    if !chain.already_free.is_empty() {
        let subjects = all_of(subjects_of(cohort, &chain.already_free), 2);
        sentences.push(msg!("remedy-already-free", subjects, count = chain.already_free.len()));
    }
    if named.is_empty() && asks_only_school_of(remedy, seat) {
        sentences.push(msg!("remedy-goes-there", name));
    } else {
        sentences.push(msg!("remedy-goes-to", name, school = school_in_town(cohort, seat.school)));
    }
    sentences.extend(substitution(cohort, student, seat));
    sentences.extend(minimums_reached(cohort, plan, remedy));

    if !counted.is_empty() {
        sentences.push(msg!("remedy-more-moves", count = counted.len()));
    }
    let handovers = remedy.handovers(cohort, plan);
    if !handovers.is_empty() {
        let students = name_list(cohort, &handovers, MOST_NAMED);
        sentences.push(msg!("remedy-handovers", students, count = handovers.len()));
    } else if named.is_empty() {
        sentences.push(msg!("remedy-nobody-moves"));
    }
    sentences
}

/// Names each school that had nobody and now reaches its minimum, which explains who else goes
/// there.
fn minimums_reached(cohort: &Cohort, plan: &Plan, remedy: &Remedy) -> Vec<Message> {
    let mut schools: Vec<SchoolIx> = remedy.moves().iter().map(|(_, seat)| seat.school).collect();
    schools.sort_unstable();
    let mut sentences = Vec::new();
    for arrivals in schools.chunk_by(|a, b| a == b) {
        let (school, minimum) = (arrivals[0], cohort.minimum(arrivals[0]));
        let was_empty = || plan.seats().all(|(_, seat)| seat.school != school);
        if (2..=arrivals.len() as u32).contains(&minimum) && was_empty() {
            let school = cohort.school_label(school);
            sentences.push(msg!("remedy-reaches-minimum", school, minimum));
        }
    }
    sentences
}

/// Whether the remedy asks something of this seat's school and of no other. The action has
/// then just named the school, and the next sentence need not repeat it.
fn asks_only_school_of(remedy: &Remedy, seat: Seat) -> bool {
    let asks = remedy.asks();
    !asks.is_empty() && asks.iter().all(|ask| ask.school() == seat.school)
}

/// Says what the student would teach, if that includes a substitute subject.
fn substitution(cohort: &Cohort, student: StudentIx, seat: Seat) -> Option<Message> {
    let person = &cohort.students[student];
    if seat.taught.substitutions(person.subjects) == 0 {
        return None;
    }
    Some(msg!("remedy-teaches", taught = taught(cohort, student, seat)))
}

fn describe_move(cohort: &Cohort, plan: &Plan, one: &ChainMove) -> Message {
    let student = cohort.students[one.student].label();
    if plan.seat(one.student).is_none() {
        msg!("remedy-other-is-placed", student, school = school_in_town(cohort, one.seat.school))
    } else if plan.school(one.student) == Some(one.seat.school) {
        msg!(
            "remedy-other-changes-subjects",
            student,
            taught = taught(cohort, one.student, one.seat)
        )
    } else {
        msg!("remedy-other-moves", student, school = school_in_town(cohort, one.seat.school))
    }
}

fn describe_freed(cohort: &Cohort, freed: &Freed) -> Message {
    let name = cohort.students[freed.taker].name_or_id();
    let school = cohort.school_label(freed.cells[0].school);
    let subjects = subjects_of(cohort, &freed.cells);
    if subjects.is_empty() {
        return msg!("remedy-frees-room", school, name);
    }
    let count = subjects.len();
    msg!("remedy-frees-subject", subjects = all_of(subjects, 2), count, school, name)
}
