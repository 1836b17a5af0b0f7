//! Looks for a better plan while the officer reads the one that is shown. It never replaces that plan by itself.

use std::sync::Arc;
use std::time::Duration;

use super::planner::SearchTask;
use super::worker::{ResultSender, Worker};
use crate::cohort::{Goal, Plan};
use crate::placement::{self, Effort, Outcome, Request};
use crate::sat::Stop;

/// The advice comes first, and another edit may follow at once.
const PAUSE: Duration = Duration::from_secs(2);
const GLANCE: Duration = Duration::from_millis(20);
/// Each starts from the best plan so far. After the last, the processor is left to others.
const SPELLS: [Duration; 3] =
    [Duration::from_secs(15), Duration::from_secs(60), Duration::from_secs(240)];

pub struct BetterPlan {
    pub outcome: Outcome,
    /// The first goal on which it beats the plan that is shown, with that plan's figure and its own.
    pub gain: (Goal, usize, usize),
}

pub enum Improvement {
    Better(BetterPlan),
    /// A plan as good as the one that is shown on every goal, so its proofs and bounds hold for that one too.
    Equal(Outcome),
}

pub struct Improver {
    pub worker: Worker<Improvement>,
    pub better_plan: Option<BetterPlan>,
}

impl Improver {
    pub fn new(sender: ResultSender<Improvement>) -> Self {
        Self { worker: Worker::new(sender), better_plan: None }
    }

    pub fn clear(&mut self) {
        self.worker.cancel();
        self.better_plan = None;
    }

    pub fn start(&mut self, task: SearchTask) {
        self.worker.start(Duration::MAX, move |stop, send| {
            let pause = stop.within(PAUSE);
            while !pause.is_due() {
                std::thread::sleep(GLANCE);
            }
            improve(&task, stop, send);
        });
    }
}

pub fn improve(task: &SearchTask, stop: &Stop, send: &dyn Fn(Improvement)) {
    let (cohort, shown, earlier) =
        (&*task.draft.cohort, &*task.draft.plan, task.earlier.as_deref());
    let gain = |better: &Plan, than: &Plan| {
        placement::first_better_goal(cohort, better, than, &task.request())
    };
    let mut best = task.draft.plan.clone();
    for spell in SPELLS.into_iter().take_while(|_| !stop.is_due()) {
        let request = Request { start: Some(&best), effort: Effort::Thorough, ..task.request() };
        let Ok(outcome) = placement::solve(cohort, &request, &stop.within(spell)) else { return };
        if gain(&best, &outcome.plan).is_some() {
            continue;
        }
        let is_last = outcome.decision.is_all_proven();
        best = Arc::new(outcome.plan.clone());
        send(match gain(&best, shown) {
            Some(goal) => {
                let gain = (
                    goal,
                    goal.measure(cohort, shown, earlier),
                    goal.measure(cohort, &best, earlier),
                );
                Improvement::Better(BetterPlan { outcome, gain })
            }
            None => Improvement::Equal(outcome),
        });
        if is_last {
            return;
        }
    }
}
