//! Describes how a plan does on the goals that come after the number placed, and what is proven.

use crate::cohort::{Choice, Cohort, Goal, Plan, TierCount, Unit};
use crate::language::{Message, all_of, msg, tr};
use crate::placement::{Decision, PlanOrigin};

const MOST_TIERS: usize = 6;

/// A line for each goal that has something to report, in the order of the goals. A note follows if
/// the user may expect a goal that did not apply.
pub fn lines(cohort: &Cohort, plan: &Plan, decision: &Decision) -> Vec<String> {
    let mut lines = Vec::new();
    for &goal in &decision.goals.0 {
        if let Some(result) = goal_result(cohort, plan, decision, goal) {
            lines.push(result.to_string());
        }
    }
    if has_draw_numbers(cohort) && !cohort.draws_lots() {
        lines.push(tr!("plan-draw-column-unused"));
    }
    if cohort.draws_lots() && !decision.goals.has(Goal::Draw) {
        lines.push(tr!("plan-draw-unused"));
    }
    lines
}

/// Whether the office has given any student a number of its own in the column `draw`.
pub(super) fn has_draw_numbers(cohort: &Cohort) -> bool {
    cohort.active().any(|student| cohort.students[student].draw.is_some())
}

/// What the plan achieves on one goal and what is proven, or `None` if that is not worth a line.
fn goal_result(cohort: &Cohort, plan: &Plan, decision: &Decision, goal: Goal) -> Option<Message> {
    if !goal.is_relevant(cohort) {
        return None;
    }
    let value = goal.measure(cohort, plan, None);
    let result = match goal {
        Goal::Priority => {
            let tiers = plan.by_tier(cohort);
            let all: usize = tiers.iter().map(|count| count.students).sum();
            if value == all {
                return Some(msg!("plan-priority-all", all));
            }
            if tiers.len() > 1 {
                tiers_result(&tiers)
            } else {
                msg!("plan-priority", placed = value, all)
            }
        }
        Goal::Moves if decision.earlier_was_unaccepted || decision.earlier.is_some() => {
            let is_first_draft = decision.earlier_was_unaccepted;
            let result = msg!("plan-moves", count = decision.moved, is_first_draft);
            if decision.moved == 0 {
                return Some(result);
            }
            result
        }
        Goal::Draw if plan.unplaced(cohort).next().is_some() => draw_result(cohort, decision),
        Goal::Substitutions if value > 0 => msg!("plan-substitutions", count = value),
        Goal::Together => {
            let all = cohort.pairs().len();
            let result = msg!("plan-together", count = value, all);
            if value == all {
                return Some(result);
            }
            result
        }
        Goal::Ranks => choices_result(cohort, plan),
        Goal::Travel => travel_result(cohort, plan, value),
        Goal::Load if value > 0 => {
            msg!("plan-load", most = plan.trainees(cohort).into_iter().max().unwrap_or(0))
        }
        _ => return None,
    };
    Some(result.followed_by(proof_status(cohort, decision, goal)))
}

/// Gives the figures of each tier. Of many tiers, only those with somebody unplaced are named.
fn tiers_result(tiers: &[TierCount]) -> Message {
    let describe = |count: &TierCount| {
        msg!("plan-tier", tier = count.tier.number(), placed = count.placed, all = count.students)
    };
    let is_shown = |count: &&TierCount| tiers.len() <= MOST_TIERS || count.placed < count.students;
    msg!("plan-tiers", tiers = all_of(tiers.iter().filter(is_shown).map(describe), MOST_TIERS))
}

/// Says how it was decided who is left out.
fn draw_result(cohort: &Cohort, decision: &Decision) -> Message {
    let seed = decision.seed;
    let mut sentences = vec![if has_draw_numbers(cohort) {
        msg!("plan-draw-by-office", seed)
    } else {
        msg!("plan-draw", seed)
    }];
    if decision.earlier_before_draw().is_some() {
        sentences.push(msg!("plan-draw-after-earlier-plan"));
    }
    match decision.origin {
        PlanOrigin::Amended => sentences.push(msg!("plan-draw-then-amended")),
        PlanOrigin::Kept => sentences.push(msg!("plan-draw-then-kept")),
        PlanOrigin::Search | PlanOrigin::Unrecorded => {}
    }
    Message::sentences(sentences)
}

/// Counts the placed students by the choice that they got. Those who chose nothing are left out.
fn choices_result(cohort: &Cohort, plan: &Plan) -> Message {
    let (mut first, mut second, mut later, mut unnamed) = (0, 0, 0, 0);
    for (student, seat) in plan.seats() {
        let person = &cohort.students[student];
        if person.choices.iter().all(|choice| *choice == Choice::Any) {
            continue;
        }
        // "Any other school" has a rank too, but the student would not call it a choice.
        let is_named =
            |&rank: &usize| !matches!(person.choices.get(rank), None | Some(Choice::Any));
        match cohort.rank_as_written(person, seat.school).filter(is_named) {
            Some(0) => first += 1,
            Some(1) => second += 1,
            Some(_) => later += 1,
            None => unnamed += 1,
        }
    }
    let unnamed = (unnamed > 0).then(|| msg!("plan-choices-unnamed", count = unnamed));
    msg!("plan-choices", first, second, later).followed_by(unnamed)
}

/// Gives the total travel, and says if it includes a fixed cost for unknown journeys.
fn travel_result(cohort: &Cohort, plan: &Plan, total: usize) -> Message {
    let unit = cohort.geography.unit;
    let is_straight = unit == Unit::Kilometres;
    let result = msg!("plan-travel", total = unit.describe(total), is_straight);
    let mut unknown = 0;
    for (student, seat) in plan.seats() {
        let person = &cohort.students[student];
        if cohort.travel(person, seat.school).is_none()
            && cohort.travel_cost(person, seat.school) > 0
        {
            unknown += 1;
        }
    }
    if unknown == 0 {
        return result;
    }
    let cost = unit.describe(cohort.unknown_journey_cost());
    result.followed_by(msg!("plan-travel-unknown", count = unknown, cost))
}

/// Whether the result on a goal is proven, or else its bound. It is `None` if the search did not
/// work on the goal.
fn proof_status(cohort: &Cohort, decision: &Decision, goal: Goal) -> Option<Message> {
    if decision.proven.contains(&goal) {
        return Some(match goal {
            Goal::Draw => msg!("plan-proven-draw"),
            Goal::Priority if cohort.has_tiers() => msg!("plan-proven-tiers"),
            Goal::Placed | Goal::Priority | Goal::Together => msg!("plan-proven-most"),
            Goal::Moves | Goal::Handovers | Goal::Substitutions => msg!("plan-proven-fewest"),
            Goal::Ranks => msg!("plan-proven-choices"),
            Goal::Travel => msg!("plan-proven-least"),
            Goal::Load => msg!("plan-proven-load"),
        });
    }
    let has_search_record = !decision.proven.is_empty() || !decision.bounds.is_empty();
    Some(match (goal, decision.bound_on(goal)) {
        // The draw has no bound. The decision holds the number of unsettled turns in its place.
        (Goal::Draw, Some(count @ 1..)) => msg!("plan-unsettled-turns", count),
        (Goal::Draw, _) if has_search_record => msg!("plan-unproven-draw"),
        (_, None) => return None,
        // These bounds are on sums that the line does not show.
        (Goal::Ranks | Goal::Load, Some(_)) => msg!("plan-unproven"),
        (Goal::Priority, Some(_)) if cohort.has_tiers() => msg!("plan-unproven"),
        (Goal::Priority | Goal::Together, Some(bound)) => msg!("plan-unproven-at-most", bound),
        (Goal::Travel, Some(bound)) => {
            msg!("plan-unproven-at-least", bound = cohort.geography.unit.describe(bound))
        }
        (_, Some(bound)) => msg!("plan-unproven-at-least", bound),
    })
}

/// A sentence on how a new plan improves on a goal. `before` is the old plan's value and `after` is
/// the new one's.
pub fn gain(cohort: &Cohort, goal: Goal, before: usize, after: usize) -> Message {
    match goal {
        Goal::Placed => msg!("plan-gain-placed", before, after),
        Goal::Priority if cohort.has_tiers() => msg!("plan-gain-tiers"),
        Goal::Priority => msg!("plan-gain-priority", before, after),
        Goal::Moves => msg!("plan-gain-moves", before, after),
        Goal::Handovers => msg!("plan-gain-handovers", before, after),
        Goal::Substitutions => msg!("plan-gain-substitutions", before, after),
        Goal::Together => msg!("plan-gain-together", before, after),
        Goal::Ranks => msg!("plan-gain-ranks"),
        Goal::Draw => msg!("plan-gain-draw"),
        Goal::Travel => {
            msg!("plan-gain-travel", before, after = cohort.geography.unit.describe(after))
        }
        Goal::Load => msg!("plan-gain-load"),
    }
}
