//! Describes how a plan does on the goals that come after the number placed, and what is proven.

use crate::cohort::{Cohort, Goal, Plan, Unit};
use crate::language::Message;
use crate::placement::{Decision, PlanOrigin};
use crate::text::count;

/// A line for each goal that has something to report, in the order of the goals. A note follows if
/// the user may expect a draw that did not take place.
pub fn lines(cohort: &Cohort, plan: &Plan, decision: &Decision) -> Vec<String> {
    let mut lines = Vec::new();
    for &goal in &decision.goals.0 {
        let Some(text) = goal_result(cohort, plan, decision, goal) else { continue };
        match proof_status(decision, goal) {
            Some(status) => lines.push(format!("{text} ({status})")),
            None => lines.push(text),
        }
    }
    if has_draw_numbers(cohort) && !cohort.draws_lots() {
        lines.push("The column draw is not used, as draw is not among the goals".to_owned());
    }
    if cohort.draws_lots() && !decision.goals.has(Goal::Draw) {
        lines.push("The draw is not used, as this plan was made without one".to_owned());
    }
    lines
}

/// Whether the office has given any student a number of its own in the column `draw`.
pub(super) fn has_draw_numbers(cohort: &Cohort) -> bool {
    cohort.active().any(|student| cohort.students[student].draw.is_some())
}

/// What the plan achieves on one goal, or `None` if that is not worth a line.
fn goal_result(cohort: &Cohort, plan: &Plan, decision: &Decision, goal: Goal) -> Option<String> {
    if !goal.is_relevant(cohort) {
        return None;
    }
    let value = goal.measure(cohort, plan, None);
    let text = match goal {
        Goal::Priority => {
            let all = cohort.active().filter(|&student| cohort.students[student].priority).count();
            format!("Priority students placed: {value} of {all}")
        }
        Goal::Moves if decision.earlier_was_unaccepted => {
            format!("Moved from the first draft: {}", decision.moved)
        }
        Goal::Moves if decision.earlier.is_some() => format!("Moved: {}", decision.moved),
        Goal::Draw if plan.unplaced(cohort).next().is_some() => draw_result(cohort, decision),
        Goal::Substitutions if value > 0 => format!("Substitutions: {value}"),
        Goal::Ranks => {
            format!("Steps down the lists, a second choice being 1 and a third 2: {value}")
        }
        Goal::Travel => travel_result(cohort, plan, value),
        Goal::Load if value > 0 => {
            let most = plan.trainees(cohort).into_iter().max().unwrap_or(0);
            format!("Load: at most {most} at a school; the squares of all add up to {value}")
        }
        _ => return None,
    };
    Some(text)
}

/// Says how it was decided who is left out.
fn draw_result(cohort: &Cohort, decision: &Decision) -> String {
    let first = match decision.earlier_before_draw() {
        Some(_) => "by the earlier plan, and then ",
        None => "",
    };
    let seed = decision.seed;
    let method = if has_draw_numbers(cohort) {
        format!("the office's own order, with ties by lottery with seed {seed}")
    } else {
        format!("lottery with seed {seed}")
    };
    let since = match decision.origin {
        PlanOrigin::Amended => "; changed by hand since",
        PlanOrigin::Kept => "; kept when the lists changed",
        PlanOrigin::Search | PlanOrigin::Unrecorded => "",
    };
    format!("Who is left out: {first}by {method}{since}")
}

/// Gives the total travel, and says if it includes a fixed cost for unknown journeys.
fn travel_result(cohort: &Cohort, plan: &Plan, total: usize) -> String {
    let unit = cohort.geography.unit;
    let how = if unit == Unit::Kilometres { ", in straight lines" } else { "" };
    let mut text = format!("Travel{how}: {}", unit.describe(total));
    let mut unknown = 0;
    for (student, seat) in plan.seats() {
        let person = &cohort.students[student];
        if cohort.travel(person, seat.school).is_none()
            && cohort.travel_cost(person, seat.school) > 0
        {
            unknown += 1;
        }
    }
    if unknown > 0 {
        let cost = unit.describe(cohort.unknown_journey_cost());
        text += &format!(", with {} counted as {cost} each", count(unknown, "unknown journey"));
    }
    text
}

/// Whether the result on a goal is proven, or else its bound. It is `None` if the search did not
/// work on the goal.
fn proof_status(decision: &Decision, goal: Goal) -> Option<String> {
    if decision.proven.contains(&goal) {
        let status = match goal {
            Goal::Draw => "proven",
            Goal::Priority => "proven most",
            Goal::Travel | Goal::Load => "proven least",
            _ => "proven fewest",
        };
        return Some(status.to_owned());
    }
    let has_search_record = !decision.proven.is_empty() || !decision.bounds.is_empty();
    match (goal, decision.bound_on(goal)) {
        // The draw has no bound. The decision holds the number of unsettled turns in its place.
        (Goal::Draw, Some(turns @ 1..)) => {
            Some(format!("not proven: {} not settled", count(turns, "turn")))
        }
        (Goal::Draw, _) if has_search_record => Some("not proven".to_owned()),
        (_, None) => None,
        (Goal::Priority, Some(bound)) => Some(format!("not proven; at most {bound}")),
        (_, Some(bound)) => Some(format!("not proven; at least {bound}")),
    }
}

/// Says how a new plan improves on a goal, such as "3 moved instead of 5". `before` is the old
/// plan's value and `after` is the new one's.
pub fn gain(cohort: &Cohort, goal: Goal, before: usize, after: usize) -> Message {
    let result = match goal {
        Goal::Draw => {
            return "a student who comes earlier in the draw has a place".to_owned().into();
        }
        Goal::Travel => format!("{} of travel", cohort.geography.unit.describe(after)),
        Goal::Placed => format!("{after} placed"),
        Goal::Priority => count(after, "priority student") + " placed",
        Goal::Moves => format!("{after} moved"),
        Goal::Handovers => count(after, "handover"),
        Goal::Substitutions => count(after, "substitution"),
        Goal::Ranks => count(after, "step") + " down the lists",
        Goal::Load => format!("a load of {after}"),
    };
    format!("{result} instead of {before}").into()
}
