//! The tightening in the officer's words.

use crate::cohort::Goal;
use crate::groups::Figure;
use crate::sat::{Method, Step, StepResult};
use crate::text::count;

/// "109 fit: plan found by the SAT solver."
pub fn placement_step(step: &Step<Goal>) -> String {
    let (target, reached) = (step.target, step.result == StepResult::Reached);
    let what = match step.goal {
        Goal::Placed if !reached => format!("{target} cannot"),
        Goal::Placed => format!("{target} {}", if target == 1 { "fits" } else { "fit" }),
        Goal::Priority => possible(count(target, "priority student"), reached),
        Goal::Moves => possible(count(target, "move"), reached),
        Goal::Handovers => possible(count(target, "change") + " of supervisor", reached),
        Goal::Substitutions => possible(count(target, "substitution"), reached),
        Goal::Ranks => possible(count(target, "step") + " down the lists", reached),
        Goal::Draw => {
            format!("Number {target} in the draw {}", if reached { "fits" } else { "cannot" })
        }
        Goal::Travel => possible(format!("Travel of {target}"), reached),
        Goal::Load => possible(format!("A load of {target}"), reached),
    };
    format!("{what}: {}.", why(step, "plan", "the places do not add up"))
}

pub fn group_step(step: &Step<Figure>) -> String {
    let noun = match step.goal {
        Figure::Groups => "group",
        Figure::Shortfall => "missing seat",
        Figure::Sets => "set",
    };
    let what = possible(count(step.target, noun), step.result == StepResult::Reached);
    format!("{what}: {}.", why(step, "schedule", "each subject by itself needs more"))
}

fn possible(what: String, reached: bool) -> String {
    format!("{what} {}", if reached { "can be had" } else { "cannot be had" })
}

fn why<Goal>(step: &Step<Goal>, answer: &str, by_counting: &str) -> String {
    match (step.result, step.method) {
        (StepResult::Reached, Method::Varisat) => format!("{answer} found by the SAT solver"),
        (StepResult::Reached, _) => format!("{answer} found by local search"),
        (StepResult::Impossible, Method::Varisat) => {
            "the SAT solver ruled it out, and its proof was checked".to_owned()
        }
        (StepResult::Impossible, _) => by_counting.to_owned(),
    }
}

/// How the count of a plan that places `placed` was closed in on, from below and from above.
pub fn count_in_brief(steps: &[Step<Goal>], placed: usize) -> String {
    let last = |finding| {
        steps.iter().rev().find(|step| step.goal == Goal::Placed && step.result == finding)
    };
    let reached = match last(StepResult::Reached).filter(|step| step.target >= placed as i64) {
        Some(step) => placement_step(step),
        None => format!(
            "{placed} {}: the plan in hand shows it.",
            if placed == 1 { "fits" } else { "fit" }
        ),
    };
    [reached]
        .into_iter()
        .chain(last(StepResult::Impossible).map(placement_step))
        .collect::<Vec<_>>()
        .join(" ")
}
