//! The worker that searches for a plan, and the bound that it finds for the plan on screen.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::review::review;
use super::worker::{ResultSender, Worker};
use crate::cohort::{Goal, Plan};
use crate::language::Message;
use crate::placement::{self, Criterion, Outcome, Progress, Request};
use crate::sat::{Step, Stop};
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(60);
/// The shortest time between two progress reports. More frequent ones would only flicker.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(100);
/// The shortest time between two interim plans, for the same reason.
const INTERIM_PLAN_INTERVAL: Duration = Duration::from_millis(250);

/// What is known about the first goal, the number of students placed. What is proven about the
/// later goals is in the draft's `Decision`.
#[derive(Clone, Debug, Default)]
pub struct CountStatus {
    /// An upper bound on the number of students placed, or `None` until a search has found one.
    pub bound: Option<usize>,
    /// Whether the bound holds only for plans that move nobody.
    pub keep: bool,
    /// The steps of the search that found the bound.
    pub steps: Vec<Step<Criterion>>,
}

impl CountStatus {
    /// Returns this status updated with the bound and the steps of `outcome`.
    pub(super) fn after(&self, outcome: &Outcome) -> Self {
        Self { bound: Some(outcome.bound), keep: self.keep, steps: outcome.steps.clone() }
    }
}

/// What the controller remembers about a running search in order to report on it.
pub struct RunningSearch {
    /// The plan before the change that started the search. The result is compared with it.
    pub before: Option<Arc<Plan>>,
    /// The description of that change.
    pub label: Message,
    pub progress: Option<Progress>,
}

/// The input of a search. It owns its data, so that it can be sent to another thread.
#[derive(Clone)]
pub struct SearchTask {
    pub draft: State,
    /// The plan that moves are counted against.
    pub earlier: Option<Arc<Plan>>,
    /// Whether to move nobody whose place still exists.
    pub keep: bool,
    /// Whether the draw takes priority over the goal of moving few students.
    pub draw_first: bool,
    /// Whether the draft is the accepted plan and only the lists have changed. `review` may then
    /// return that plan unchanged.
    pub may_stand: bool,
    pub seed: u64,
}

/// A result from the planner's thread.
pub enum PlannerUpdate {
    Progress(Progress),
    /// The best plan so far of a search that is still running.
    Interim(Outcome),
    /// The final plan, or the reason why the validator rejected it.
    Finished(Result<Outcome, Message>),
    /// The result of `Planner::find_bound`. Only its bound and steps are used.
    Bound(Outcome),
}

pub struct Planner {
    pub worker: Worker<PlannerUpdate>,
    pub count_status: CountStatus,
    pub running: Option<RunningSearch>,
    /// The task of the last search, which the improver continues.
    pub task: Option<SearchTask>,
    /// The first draft that was planned with the current goals, seed and rules. While no plan is
    /// accepted and the baseline differs in those, re-planning stays close to this draft.
    pub first_planned: Option<State>,
}

impl Planner {
    pub fn new(sender: ResultSender<PlannerUpdate>) -> Self {
        Self {
            worker: Worker::new(sender),
            count_status: CountStatus::default(),
            running: None,
            task: None,
            first_planned: None,
        }
    }

    /// Starts a search for a new plan, in place of any running job.
    pub fn search(&mut self, task: SearchTask, running: RunningSearch) {
        self.count_status = CountStatus { keep: task.keep, ..CountStatus::default() };
        self.running = Some(running);
        self.task = Some(task.clone());
        self.worker.start(TIME_LIMIT, move |stop, send| task.run(stop, send));
    }

    /// Starts a search that only finds the bound, for a draft whose plan is not to be replaced.
    pub fn find_bound(&mut self, draft: State, seed: u64) {
        self.worker.start(TIME_LIMIT, move |stop, send| {
            let request =
                Request { start: Some(&draft.plan), count_only: true, seed, ..Request::default() };
            if let Ok(outcome) = placement::solve(&draft.cohort, &request, stop) {
                send(PlannerUpdate::Bound(outcome));
            }
        });
    }
}

impl SearchTask {
    pub fn request(&self) -> Request<'_> {
        Request {
            earlier: self.earlier.as_deref(),
            start: Some(&self.draft.plan),
            keep: self.keep,
            draw_first: self.draw_first,
            seed: self.seed,
            ..Request::default()
        }
    }

    /// Runs on the worker's thread. It sends progress and interim plans, and then the final plan.
    fn run(&self, stop: &Stop, send: &dyn Fn(PlannerUpdate)) {
        let cohort = &self.draft.cohort;
        let mut throttle = Throttle::new();
        let solve = |request: Request| {
            placement::solve_with_progress(cohort, &request, stop, &mut |progress, _, best| {
                throttle.report(progress, || best().ok(), send);
            })
        };
        let accepted = self.may_stand.then_some(&self.draft);
        let result = match review(accepted, self.request(), solve) {
            Ok(reviewed) => Ok(reviewed.outcome),
            Err(rejected) => Err(rejected.describe()),
        };
        send(PlannerUpdate::Finished(result));
    }
}

/// Limits how often a running search updates the screen.
struct Throttle {
    last_progress: Instant,
    last_plan: Instant,
    /// Whether a plan with the final number of placed students has been sent.
    has_sent_final_count: bool,
}

impl Throttle {
    fn new() -> Self {
        let now = Instant::now();
        Self { last_progress: now, last_plan: now, has_sent_final_count: false }
    }

    /// Sends the progress and the best plan so far, each if it is due. `best_so_far` builds the
    /// plan, so it is called only when one is to be sent.
    fn report(
        &mut self,
        progress: Progress,
        best_so_far: impl FnOnce() -> Option<Outcome>,
        send: &dyn Fn(PlannerUpdate),
    ) {
        if self.last_progress.elapsed() > PROGRESS_INTERVAL {
            send(PlannerUpdate::Progress(progress));
            self.last_progress = Instant::now();
        }
        // Until the moves are settled, a plan may move many students who will move straight back.
        if !progress.moves_are_settled {
            return;
        }
        // The user is waiting for the count, so the first plan that has it is sent at once.
        let is_count_new = progress.goal != Goal::Placed && !self.has_sent_final_count;
        if is_count_new || self.last_plan.elapsed() > INTERIM_PLAN_INTERVAL {
            if let Some(outcome) = best_so_far() {
                send(PlannerUpdate::Interim(outcome));
            }
            self.last_plan = Instant::now();
            self.has_sent_final_count |= is_count_new;
        }
    }
}
