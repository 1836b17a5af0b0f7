//! Describes the steps of a search: each says that a value was reached or ruled out, and how.

use crate::cohort::Goal;
use crate::groups::GroupGoal;
use crate::sat::{Method, Step, StepResult};
use crate::text::count;

/// A sentence for one step of the placement, such as "109 fit: plan found by the SAT solver."
pub fn placement_step(step: &Step<Goal>) -> String {
    let target = step.target;
    let is_reached = step.result == StepResult::Reached;
    let attainable = |what: String| attainability(&what, step.result);
    let claim = match step.goal {
        Goal::Placed if is_reached => students_fit(target),
        Goal::Placed => format!("{target} cannot"),
        Goal::Priority => attainable(count(target, "priority student")),
        Goal::Moves => attainable(count(target, "move")),
        Goal::Handovers => attainable(count(target, "change") + " of supervisor"),
        Goal::Substitutions => attainable(count(target, "substitution")),
        Goal::Ranks => attainable(count(target, "step") + " down the lists"),
        Goal::Draw if is_reached => format!("Number {target} in the draw fits"),
        Goal::Draw => format!("Number {target} in the draw cannot"),
        Goal::Travel => attainable(format!("Travel of {target}")),
        Goal::Load => attainable(format!("A load of {target}")),
    };
    format!("{claim}: {}.", evidence(step, "plan", "the places do not add up"))
}

/// A sentence for one step of forming the groups.
pub fn group_step(step: &Step<GroupGoal>) -> String {
    let noun = match step.goal {
        GroupGoal::Groups => "group",
        GroupGoal::Shortfall => "missing seat",
        GroupGoal::Sets => "set",
    };
    let claim = attainability(&count(step.target, noun), step.result);
    format!("{claim}: {}.", evidence(step, "schedule", "each subject by itself needs more"))
}

/// Sums up the evidence for the number placed: how `placed` was reached and, if there is an upper
/// bound, how the last one was proven.
pub fn count_in_brief(steps: &[Step<Goal>], placed: usize) -> String {
    let last_step =
        |result| steps.iter().rfind(|step| step.goal == Goal::Placed && step.result == result);
    let placed = placed as i64;
    let reached = match last_step(StepResult::Reached) {
        Some(step) if step.target >= placed => placement_step(step),
        // No recorded step found this plan, so the plan itself is the only evidence.
        _ => format!("{}: the plan in hand shows it.", students_fit(placed)),
    };
    match last_step(StepResult::Impossible) {
        Some(step) => format!("{reached} {}", placement_step(step)),
        None => reached,
    }
}

fn students_fit(number: i64) -> String {
    format!("{number} {}", if number == 1 { "fits" } else { "fit" })
}

fn attainability(what: &str, result: StepResult) -> String {
    match result {
        StepResult::Reached => format!("{what} can be had"),
        StepResult::Impossible => format!("{what} cannot be had"),
    }
}

/// How the step was shown. `solution` is the problem's word for a solution, and `counting_argument`
/// is its explanation for a bound that did not come from the SAT solver.
fn evidence<G>(step: &Step<G>, solution: &str, counting_argument: &str) -> String {
    match (step.result, step.method) {
        (StepResult::Reached, Method::Varisat) => format!("{solution} found by the SAT solver"),
        (StepResult::Reached, _) => format!("{solution} found by local search"),
        (StepResult::Impossible, Method::Varisat) => {
            "the SAT solver ruled it out, and its proof was checked".to_owned()
        }
        (StepResult::Impossible, _) => counting_argument.to_owned(),
    }
}
