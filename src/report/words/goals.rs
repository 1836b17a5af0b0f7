//! The goals after the count, in the officer's words.

use crate::cohort::{Cohort, Goal, Plan, Seat, Unit};
use crate::placement::{Decision, PlanOrigin};
use crate::text::count;

/// A line for each goal that has a bearing on this cohort, in their order.
pub fn lines(cohort: &Cohort, plan: &Plan, decision: &Decision) -> Vec<String> {
    let line = |&goal: &Goal| {
        let text = figure(cohort, plan, decision, goal)?;
        Some(match proof(decision, goal) {
            Some(proof) => format!("{text} ({proof})"),
            None => text,
        })
    };
    let idle_numbers = (has_own_numbers(cohort) && !cohort.draws_lots())
        .then(|| "The column draw is not used, as draw is not among the goals".to_owned());
    let idle_draw = (cohort.draws_lots() && !decision.goals.has(Goal::Draw))
        .then(|| "The draw is not used, as this plan was made without one".to_owned());
    decision.goals.0.iter().filter_map(line).chain(idle_numbers).chain(idle_draw).collect()
}

pub fn has_own_numbers(cohort: &Cohort) -> bool {
    cohort.active().any(|student| cohort.students[student].draw.is_some())
}

fn figure(cohort: &Cohort, plan: &Plan, decision: &Decision, goal: Goal) -> Option<String> {
    let students = || cohort.active().map(|student| &cohort.students[student]);
    let figure = goal.measure(cohort, plan, None);
    Some(match goal {
        _ if !goal.is_relevant(cohort) => return None,
        Goal::Priority => {
            format!(
                "Priority students placed: {figure} of {}",
                students().filter(|student| student.priority).count()
            )
        }
        Goal::Moves if decision.earlier_was_unaccepted => {
            format!("Moved from the first draft: {}", decision.moved)
        }
        Goal::Moves if decision.earlier.is_some() => format!("Moved: {}", decision.moved),
        Goal::Draw if plan.unplaced(cohort).next().is_some() => {
            let first =
                decision.earlier_before_draw().map_or("", |_| "by the earlier plan, and then ");
            let since = match decision.origin {
                PlanOrigin::Amended => "; changed by hand since",
                PlanOrigin::Kept => "; kept when the lists changed",
                PlanOrigin::Search | PlanOrigin::Unrecorded => "",
            };
            format!("Who is left out: {first}by {}{since}", draw(cohort, decision.seed))
        }
        Goal::Substitutions if figure > 0 => format!("Substitutions: {figure}"),
        Goal::Ranks => {
            format!("Steps down the lists, a second choice being 1 and a third 2: {figure}")
        }
        Goal::Travel => {
            let unit = cohort.geography.unit;
            let is_unknown = |&(student, seat): &(usize, Seat)| {
                let person = &cohort.students[student];
                cohort.travel(person, seat.school).is_none()
                    && cohort.travel_cost(person, seat.school) > 0
            };
            let unknown = match plan.seats().filter(is_unknown).count() {
                0 => String::new(),
                journeys => {
                    let cost = unit.describe(cohort.unknown_journey_cost());
                    format!(", with {} counted as {cost} each", count(journeys, "unknown journey"))
                }
            };
            let how = if unit == Unit::Kilometres { ", in straight lines" } else { "" };
            format!("Travel{how}: {}{unknown}", unit.describe(figure))
        }
        Goal::Load if figure > 0 => {
            let most = plan.trainees(cohort).into_iter().max().unwrap_or(0);
            format!("Load: at most {most} at a school; the squares of all add up to {figure}")
        }
        _ => return None,
    })
}

/// How one plan beats another: the goal, the other's figure, and its own.
pub fn gain(cohort: &Cohort, (goal, before, after): (Goal, usize, usize)) -> String {
    let figure = match goal {
        Goal::Draw => return "a student who comes earlier in the draw has a place".to_owned(),
        Goal::Travel => format!("{} of travel", cohort.geography.unit.describe(after)),
        Goal::Placed => format!("{after} placed"),
        Goal::Priority => count(after, "priority student") + " placed",
        Goal::Moves => format!("{after} moved"),
        Goal::Handovers => count(after, "handover"),
        Goal::Substitutions => count(after, "substitution"),
        Goal::Ranks => count(after, "step") + " down the lists",
        Goal::Load => format!("a load of {after}"),
    };
    format!("{figure} instead of {before}")
}

/// "the lottery with seed 7".
pub fn draw(cohort: &Cohort, seed: u64) -> String {
    match has_own_numbers(cohort) {
        true => format!("the office's own order, with ties by lottery with seed {seed}"),
        false => format!("lottery with seed {seed}"),
    }
}

/// What is known of a goal that was worked on.
pub fn proof(decision: &Decision, goal: Goal) -> Option<String> {
    let is_proven = decision.proven.contains(&goal);
    let bound = decision.bound_on(goal);
    Some(match goal {
        Goal::Draw if is_proven => "proven".to_owned(),
        Goal::Draw if decision.proven.is_empty() && decision.bounds.is_empty() => return None,
        Goal::Draw => match bound {
            Some(turns @ 1..) => format!("not proven: {} not settled", count(turns, "turn")),
            _ => "not proven".to_owned(),
        },
        Goal::Priority if is_proven => "proven most".to_owned(),
        Goal::Priority => format!("not proven; at most {}", bound?),
        Goal::Travel | Goal::Load if is_proven => "proven least".to_owned(),
        _ if is_proven => "proven fewest".to_owned(),
        _ => format!("not proven; at least {}", bound?),
    })
}
