//! What a placement search reports, while it runs and when it ends.

use std::fmt;

use super::decision::Decision;
use super::goals::Criterion;
use crate::cohort::{Goal, Plan};
use crate::language::{Message, msg};
use crate::rules::Conflict;
use crate::sat::Step;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    pub plan: Plan,
    /// No plan places more students. With `Request::keep`, no plan that moves nobody does.
    pub bound: usize,
    pub decision: Decision,
    /// Each figure that was reached or ruled out on the way.
    pub steps: Vec<Step<Criterion>>,
}

impl Outcome {
    pub fn is_maximum(&self) -> bool {
        self.plan.placed() == self.bound
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Progress {
    /// The goal that the search is working on.
    pub goal: Goal,
    pub placed: usize,
    pub bound: usize,
    /// Until this is true, the plan may move hundreds of students who will later move back.
    pub moves_are_settled: bool,
}

/// It is called after each round, with the steps since its last call. Its third argument computes
/// the best outcome so far, which is costly, so that is done only on demand.
pub type ProgressCallback<'a> =
    &'a mut dyn FnMut(Progress, &[Step<Criterion>], &dyn Fn() -> Result<Outcome, Rejected>);

/// The validator found these conflicts in the solver's plan. That is a fault in this program, and
/// never one in the input.
#[derive(Debug)]
pub struct Rejected(pub(super) Vec<Conflict>);

impl Rejected {
    pub fn describe(&self) -> Message {
        msg!("work-plan-rejected", conflict = format!("{:?}", self.0.first()))
    }
}

impl fmt::Display for Rejected {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}", self.describe())
    }
}

impl std::error::Error for Rejected {}
