//! What the caller wants from a placement search.

use crate::cohort::{Cohort, Goals, Plan};
use crate::optimise::Effort;

#[derive(Clone, Copy, Debug, Default)]
pub struct Request<'a> {
    /// The plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// The plan to start from, and to prefer on a tie. By default it is the earlier plan.
    pub start: Option<&'a Plan>,
    /// Whether to move nobody whose place in the earlier plan still exists.
    pub keep: bool,
    /// Whether the draw comes before the moves, wherever the office has put them.
    pub draw_first: bool,
    /// Whether to skip all goals after the count.
    pub count_only: bool,
    /// Whether only varisat may find plans.
    pub sat_only: bool,
    pub effort: Effort,
    /// If it is set, the search ends as soon as it is known whether this many students fit.
    pub at_least: Option<usize>,
    pub seed: u64,
}

impl Request<'_> {
    /// The goals after the count, in the order in which this request applies them.
    pub fn goals(&self, cohort: &Cohort) -> Goals {
        if self.draw_first {
            cohort.goals().with_draw_before_moves()
        } else {
            cohort.goals().clone()
        }
    }
}
