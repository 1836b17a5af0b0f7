//! The worker that keeps searching for a better plan while the user looks at the current one.
//!
//! It never replaces the plan on screen. A better plan is only offered, and the user takes it with
//! `Command::TakeBetterPlan`.

use std::sync::Arc;
use std::time::Duration;

use super::planner::SearchTask;
use super::worker::{ResultSender, Worker};
use crate::cohort::{Goal, Plan};
use crate::placement::{self, Effort, Outcome, Request};
use crate::sat::Stop;

/// The search starts late, because the advice is more urgent and another edit may follow at once.
const START_DELAY: Duration = Duration::from_secs(2);
/// How often the stop signal is checked during that delay.
const POLL_INTERVAL: Duration = Duration::from_millis(20);
/// The time limit of each round of search. After the last round, the worker goes idle.
const ROUND_LIMITS: [Duration; 3] =
    [Duration::from_secs(15), Duration::from_secs(60), Duration::from_secs(240)];

/// A plan that beats the one on screen.
pub struct BetterPlan {
    pub outcome: Outcome,
    /// The first goal on which this plan is better than the one on screen.
    pub goal: Goal,
    /// That goal's figure in the plan on screen.
    pub before: usize,
    /// That goal's figure in this plan.
    pub after: usize,
}

/// The result of one round of search.
pub enum Improvement {
    Better(BetterPlan),
    /// A plan that ties with the one on screen on every goal. Its proofs and bounds therefore hold
    /// for the plan on screen too.
    Equal(Outcome),
}

pub struct Improver {
    pub worker: Worker<Improvement>,
    /// The plan that is on offer to the user.
    pub better_plan: Option<BetterPlan>,
}

impl Improver {
    pub fn new(sender: ResultSender<Improvement>) -> Self {
        Self { worker: Worker::new(sender), better_plan: None }
    }

    /// Cancels the search and withdraws any better plan.
    pub fn clear(&mut self) {
        self.worker.cancel();
        self.better_plan = None;
    }

    /// Starts looking for a plan that beats the plan of `task.draft`.
    pub fn start(&mut self, task: SearchTask) {
        self.worker.start(Duration::MAX, move |stop, send| {
            let delay = stop.within(START_DELAY);
            while !delay.is_due() {
                std::thread::sleep(POLL_INTERVAL);
            }
            improve(&task, stop, send);
        });
    }
}

/// Runs rounds of thorough search, each from the best plan so far, until every goal is proven.
fn improve(task: &SearchTask, stop: &Stop, send: &dyn Fn(Improvement)) {
    let cohort = &*task.draft.cohort;
    let mut best = task.draft.plan.clone();
    for time_limit in ROUND_LIMITS {
        if stop.is_due() {
            return;
        }
        let request = Request { start: Some(&best), effort: Effort::Thorough, ..task.request() };
        let Ok(outcome) = placement::solve(cohort, &request, &stop.within(time_limit)) else {
            return;
        };
        // A round that runs out of time can end with a worse plan than it started from.
        if first_better_goal(task, &best, &outcome.plan).is_some() {
            continue;
        }
        let is_optimal = outcome.decision.is_all_proven();
        best = Arc::new(outcome.plan.clone());
        send(compare_with_draft(task, outcome));
        if is_optimal {
            return;
        }
    }
}

/// Classifies an outcome that is at least as good as the draft's plan.
fn compare_with_draft(task: &SearchTask, outcome: Outcome) -> Improvement {
    let current = &*task.draft.plan;
    let Some(goal) = first_better_goal(task, &outcome.plan, current) else {
        return Improvement::Equal(outcome);
    };
    let value_of = |plan| goal.measure(&task.draft.cohort, plan, task.earlier.as_deref());
    let before = value_of(current);
    let after = value_of(&outcome.plan);
    Improvement::Better(BetterPlan { outcome, goal, before, after })
}

/// Returns the goal by which `plan` beats `other`, or `None` if it is no better.
fn first_better_goal(task: &SearchTask, plan: &Plan, other: &Plan) -> Option<Goal> {
    placement::first_better_goal(&task.draft.cohort, plan, other, &task.request())
}
