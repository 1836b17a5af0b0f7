//! One-line summaries: of a plan, of a running search, of a change, and of writing the next term.

use std::path::Path;

use super::goals;
use crate::cohort::{Cohort, Goal, Plan};
use crate::language::Message;
use crate::placement::{Outcome, Progress};
use crate::text::count;

/// The first line about a plan, such as "Placed 109/120, best possible". `keep` says that only
/// plans which move nobody were searched.
pub fn headline(cohort: &Cohort, outcome: &Outcome, keep: bool) -> String {
    let placed = outcome.plan.placed();
    let students = cohort.active().count();
    // A plan that places everybody is the best possible, however the search was restricted.
    let verdict = verdict(placed, outcome.bound, keep && placed < students);
    format!("Placed {placed}/{students}, {verdict}")
}

/// What is proven about the number placed, given its upper bound. With `keep`, the bound holds only
/// for plans that move nobody.
pub fn verdict(placed: usize, bound: usize, keep: bool) -> String {
    if placed < bound {
        format!("at most {bound} can fit")
    } else if keep {
        "best with nobody moved".to_owned()
    } else {
        "best possible".to_owned()
    }
}

/// What a running search is working on.
pub fn progress(progress: Progress) -> String {
    match progress.goal {
        Goal::Placed => format!("at most {} can fit", progress.bound),
        Goal::Priority => "weighing priority".to_owned(),
        Goal::Moves | Goal::Handovers => "saving moves".to_owned(),
        Goal::Substitutions => "saving substitutions".to_owned(),
        Goal::Ranks => "improving choices".to_owned(),
        Goal::Draw => "going through the draw".to_owned(),
        Goal::Travel => "shortening journeys".to_owned(),
        Goal::Load => "evening out the load".to_owned(),
    }
}

/// How a change of plan affects the students, such as "1 loses their place, 2 change school".
/// Nobody is counted twice.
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

    let mut parts = Vec::new();
    let mut add_part = |students: usize, singular: &str, plural: &str| match students {
        0 => {}
        1 => parts.push(format!("1 {singular}")),
        _ => parts.push(format!("{students} {plural}")),
    };
    add_part(newly_placed, "gains a place", "gain a place");
    add_part(newly_unplaced, "loses their place", "lose their place");
    add_part(moved.len() - newly_unplaced, "changes school", "change school");
    add_part(handed_over, "changes supervisor", "change supervisor");
    if parts.is_empty() { "nobody is affected".to_owned().into() } else { parts.join(", ").into() }
}

/// The confirmation that the lists for the next term were written to `folder`.
pub fn next_term(placements: usize, folder: &Path) -> Message {
    format!(
        "Wrote the next term, with {} as previous. Open it with: praktika {}",
        count(placements, "placement"),
        folder.display()
    )
    .into()
}

/// Reminders of data that was copied to the next term but may have been meant for this term only.
pub fn carried_over(cohort: &Cohort, edits: usize) -> impl Iterator<Item = Message> + use<> {
    let mut notes = Vec::new();
    if edits > 0 {
        notes.push(format!("Its lists have this term's {}, absences too.", count(edits, "edit")));
    }
    if goals::has_draw_numbers(cohort) {
        let note = "The column draw is as it was: renew it, or the same students come last again.";
        notes.push(note.to_owned());
    }
    notes.into_iter().map(Message::from)
}
