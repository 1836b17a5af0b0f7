//! Describes the steps of a search: each says that a value was reached or ruled out, and how.

use crate::cohort::Goal;
use crate::groups::GroupGoal;
use crate::language::{Message, msg};
use crate::placement::Criterion;
use crate::sat::{Method, Step, StepResult};

/// Two sentences for one step of the placement: its target, and what became of it.
pub fn placement_step(step: &Step<Criterion>) -> String {
    let target = step.target;
    let target = match step.goal.goal {
        Goal::Placed => msg!("plan-target-placed", target),
        Goal::Priority => match step.goal.tier {
            Some(tier) => msg!("plan-target-tier", target, tier = tier.number()),
            None => msg!("plan-target-priority", target),
        },
        Goal::Moves => msg!("plan-target-moves", target),
        Goal::Handovers => msg!("plan-target-handovers", target),
        Goal::Substitutions => msg!("plan-target-substitutions", target),
        Goal::Together => msg!("plan-target-together", target),
        Goal::Ranks => msg!("plan-target-ranks", target),
        Goal::Draw => msg!("plan-target-draw", target),
        Goal::Travel => msg!("plan-target-travel", target),
        Goal::Load => msg!("plan-target-load", target),
    };
    target.followed_by(result(step)).to_string()
}

/// The same for one step of forming the groups.
pub fn group_step(step: &Step<GroupGoal>) -> String {
    let target = step.target;
    let target = match step.goal {
        GroupGoal::Groups => msg!("plan-target-groups", target),
        GroupGoal::Shortfall => msg!("plan-target-shortfall", target),
        GroupGoal::Sets => msg!("plan-target-sets", target),
    };
    target.followed_by(result(step)).to_string()
}

fn result<G>(step: &Step<G>) -> Message {
    match (step.result, step.method) {
        (StepResult::Reached, Method::Varisat) => msg!("plan-reached-by-sat"),
        (StepResult::Reached, _) => msg!("plan-reached-by-search"),
        (StepResult::Impossible, Method::Varisat) => msg!("plan-ruled-out-by-sat"),
        (StepResult::Impossible, _) => msg!("plan-ruled-out-by-bound"),
    }
}

/// Sums up the evidence for the number placed, in plain words: how `placed` was reached and, if
/// there is an upper bound, how the last one was proven.
pub fn count_in_brief(steps: &[Step<Criterion>], placed: usize) -> String {
    let last_step = |result| {
        steps.iter().rfind(|step| step.goal == Goal::Placed.into() && step.result == result)
    };
    let reached = match last_step(StepResult::Reached) {
        Some(step) if step.target >= placed as i64 => match step.method {
            Method::Varisat => msg!("plan-count-by-sat", count = step.target),
            _ => msg!("plan-count-by-search", count = step.target),
        },
        // No recorded step found this plan, so the plan itself is the only evidence.
        _ => msg!("plan-count-in-plan", count = placed),
    };
    let limit = last_step(StepResult::Impossible).map(|step| match step.method {
        Method::Varisat => msg!("plan-limit-by-sat", count = step.target),
        _ => msg!("plan-limit-by-places", count = step.target),
    });
    reached.followed_by(limit).to_string()
}
