//! Which of two plans is better.

use super::Request;
use crate::cohort::{Aim, Cohort, Plan};

/// Higher is better, figure by figure. In the draw, each student's turn is a figure.
pub fn score(
    cohort: &Cohort,
    plan: &Plan,
    earlier: Option<&Plan>,
    seed: u64,
    aim: Aim,
) -> Vec<i64> {
    match aim {
        Aim::Draw => cohort
            .lottery_order(seed)
            .into_iter()
            .map(|student| plan.seat(student).is_some().into())
            .collect(),
        Aim::Placed | Aim::Priority => vec![aim.measure(cohort, plan, earlier) as i64],
        _ => vec![-(aim.measure(cohort, plan, earlier) as i64)],
    }
}

/// The first goal on which the plans differ, if `plan` is the better on it.
pub fn first_better_goal(
    cohort: &Cohort,
    plan: &Plan,
    other: &Plan,
    request: &Request,
) -> Option<Aim> {
    let score = |plan, aim| score(cohort, plan, request.earlier, request.seed, aim);
    let compare = |aim| (aim, score(plan, aim).cmp(&score(other, aim)));
    let (aim, order) = request
        .goals(cohort)
        .with_implicit_goals()
        .into_iter()
        .map(compare)
        .find(|(_, order)| order.is_ne())?;
    order.is_gt().then_some(aim)
}
