//! One-line summaries: of a plan, of a running search, of a change, and of writing the next term.

use std::path::Path;

use super::goals;
use crate::cohort::{Cohort, Goal, Plan};
use crate::language::{Message, msg, tr};
use crate::placement::{Outcome, Progress};

/// The first line about a plan, such as "Placed 109/120, best possible". `keep` says that only
/// plans which move nobody were searched.
pub fn headline(cohort: &Cohort, outcome: &Outcome, keep: bool) -> String {
    let placed = outcome.plan.placed();
    let students = cohort.active().count();
    // A plan that places everybody is the best possible, however the search was restricted.
    let verdict = verdict(placed, outcome.bound, keep && placed < students);
    tr!("plan-headline", placed, students, verdict)
}

/// What is proven about the number placed, given its upper bound. With `keep`, the bound holds only
/// for plans that move nobody.
pub fn verdict(placed: usize, bound: usize, keep: bool) -> String {
    if placed < bound {
        tr!("plan-upper-bound", bound)
    } else if keep {
        tr!("plan-best-without-moves")
    } else {
        tr!("plan-best-possible")
    }
}

/// What a running search is working on.
pub fn progress(progress: Progress) -> String {
    match progress.goal {
        Goal::Placed => tr!("plan-upper-bound", bound = progress.bound),
        Goal::Priority => tr!("plan-working-on-priority"),
        Goal::Moves | Goal::Handovers => tr!("plan-working-on-moves"),
        Goal::Substitutions => tr!("plan-working-on-substitutions"),
        Goal::Together => tr!("plan-working-on-together"),
        Goal::Ranks => tr!("plan-working-on-ranks"),
        Goal::Draw => tr!("plan-working-on-draw"),
        Goal::Travel => tr!("plan-working-on-travel"),
        Goal::Load => tr!("plan-working-on-load"),
    }
}

/// How a change of plan affects the students, such as "2 students change school." Nobody is counted
/// twice.
pub fn effect(cohort: &Cohort, before: &Plan, after: &Plan) -> Message {
    let newly_placed = cohort
        .active()
        .filter(|&student| before.seat(student).is_none() && after.seat(student).is_some())
        .count();
    // The students who count as moved include those who lose their place.
    let moved = after.moved_from(before, cohort);
    let newly_unplaced = moved.iter().filter(|&&student| after.seat(student).is_none()).count();
    let handed_over =
        cohort.active().filter(|&student| after.changes_supervisor(before, student)).count();
    let changed_school = moved.len() - newly_unplaced;

    let mut sentences = Vec::new();
    if newly_placed > 0 {
        sentences.push(msg!("plan-effect-placed", count = newly_placed));
    }
    if newly_unplaced > 0 {
        sentences.push(msg!("plan-effect-unplaced", count = newly_unplaced));
    }
    if changed_school > 0 {
        sentences.push(msg!("plan-effect-moved", count = changed_school));
    }
    if handed_over > 0 {
        sentences.push(msg!("plan-effect-handed-over", count = handed_over));
    }
    if sentences.is_empty() { msg!("plan-effect-none") } else { Message::sentences(sentences) }
}

/// The confirmation that the lists for the next term were written to `folder`.
pub fn next_term(placements: usize, folder: &Path) -> Message {
    msg!("plan-next-term", count = placements, folder)
}

/// Reminders of data that was copied to the next term but may have been meant for this term only.
pub fn carried_over(cohort: &Cohort, edits: usize) -> impl Iterator<Item = Message> + use<> {
    let mut notes = Vec::new();
    if edits > 0 {
        notes.push(msg!("plan-next-term-edits", count = edits));
    }
    if goals::has_draw_numbers(cohort) {
        notes.push(msg!("plan-next-term-draw"));
    }
    notes.into_iter()
}
