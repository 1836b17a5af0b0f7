//! Which of two plans is better.

use super::Request;
use crate::cohort::{Cohort, Goal, Plan};

/// Higher is better, figure by figure. In the draw, each student's turn is a figure.
pub fn score(
    cohort: &Cohort,
    plan: &Plan,
    earlier: Option<&Plan>,
    seed: u64,
    goal: Goal,
) -> Vec<i64> {
    match goal {
        Goal::Draw => cohort
            .lottery_order(seed)
            .into_iter()
            .map(|student| plan.seat(student).is_some().into())
            .collect(),
        Goal::Placed | Goal::Priority => vec![goal.measure(cohort, plan, earlier) as i64],
        _ => vec![-(goal.measure(cohort, plan, earlier) as i64)],
    }
}

/// The first goal on which the plans differ, if `plan` is the better on it.
pub fn first_better_goal(
    cohort: &Cohort,
    plan: &Plan,
    other: &Plan,
    request: &Request,
) -> Option<Goal> {
    let score = |plan, goal| score(cohort, plan, request.earlier, request.seed, goal);
    let compare = |goal| (goal, score(plan, goal).cmp(&score(other, goal)));
    let (goal, order) = request
        .goals(cohort)
        .with_implicit_goals()
        .into_iter()
        .map(compare)
        .find(|(_, order)| order.is_ne())?;
    order.is_gt().then_some(goal)
}
