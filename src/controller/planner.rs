//! The search for a plan, and what is known about the plan that is shown.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::review::review;
use super::worker::{ResultSender, Worker};
use crate::cohort::{Goal, Plan};
use crate::placement::{self, Outcome, Progress, Request};
use crate::sat::{Step, Stop};
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(60);
/// Any oftener, and the screen would only flicker.
const PROGRESS_EVERY: Duration = Duration::from_millis(100);
const PLAN_EVERY: Duration = Duration::from_millis(250);

/// What is known of the most students that fit. The proofs of the later goals are in the draft's `Decision`.
#[derive(Clone, Debug, Default)]
pub struct CountStatus {
    pub bound: Option<usize>,
    /// The bound holds only for plans that move nobody.
    pub keep: bool,
    pub steps: Vec<Step<Goal>>,
}

impl CountStatus {
    pub(super) fn after(&self, outcome: &Outcome) -> Self {
        Self { bound: Some(outcome.bound), keep: self.keep, steps: outcome.steps.clone() }
    }
}

/// What a search is to be told against when it ends.
pub struct RunningSearch {
    pub before: Option<Arc<Plan>>,
    pub label: String,
    pub progress: Option<Progress>,
}

#[derive(Clone)]
pub struct SearchTask {
    pub draft: State,
    /// The plan that moves are counted against.
    pub earlier: Option<Arc<Plan>>,
    pub keep: bool,
    pub draw_first: bool,
    /// The draft is the accepted plan, and only the lists have changed under it.
    pub may_stand: bool,
    pub seed: u64,
}

pub enum PlannerUpdate {
    Progress(Progress),
    Interim(Outcome),
    Finished(Result<Outcome, String>),
    Bound(Outcome),
}

pub struct Planner {
    pub worker: Worker<PlannerUpdate>,
    pub count_status: CountStatus,
    pub running: Option<RunningSearch>,
    /// Of the last search.
    pub task: Option<SearchTask>,
    /// The first draft that was planned by the present goals and draw.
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

    pub fn search(&mut self, task: SearchTask, running: RunningSearch) {
        (self.count_status, self.running) =
            (CountStatus { keep: task.keep, ..CountStatus::default() }, Some(running));
        self.task = Some(task.clone());
        self.worker.start(TIME_LIMIT, move |stop, send| task.run(stop, send));
    }

    /// Finds the bound for a plan that is to stay as it is.
    pub fn find_bound(&mut self, draft: State, seed: u64) {
        self.worker.start(TIME_LIMIT, move |stop, send| {
            let request =
                Request { start: Some(&draft.plan), count_only: true, seed, ..Request::default() };
            placement::solve(&draft.cohort, &request, stop)
                .into_iter()
                .map(PlannerUpdate::Bound)
                .for_each(send);
        });
    }
}

impl SearchTask {
    pub fn request(&self) -> Request<'_> {
        let (earlier, start) = (self.earlier.as_deref(), Some(&*self.draft.plan));
        Request {
            earlier,
            start,
            keep: self.keep,
            draw_first: self.draw_first,
            seed: self.seed,
            ..Request::default()
        }
    }

    fn run(&self, stop: &Stop, send: &dyn Fn(PlannerUpdate)) {
        let (draft, request) = (&self.draft, self.request());
        let (mut told, mut shown, mut has_shown_count) = (Instant::now(), Instant::now(), false);
        let solve = |request: Request| {
            placement::solve_with_progress(
                &draft.cohort,
                &request,
                stop,
                &mut |progress, _, outcome| {
                    // The count is what the officer waits for, so it does not wait for the later goals.
                    let is_count_news = progress.goal != Goal::Placed
                        && progress.moves_are_settled
                        && !has_shown_count;
                    if told.elapsed() > PROGRESS_EVERY {
                        send(PlannerUpdate::Progress(progress));
                        told = Instant::now();
                    }
                    if is_count_news || progress.moves_are_settled && shown.elapsed() > PLAN_EVERY {
                        outcome().into_iter().map(PlannerUpdate::Interim).for_each(send);
                        (shown, has_shown_count) =
                            (Instant::now(), has_shown_count || is_count_news);
                    }
                },
            )
        };
        let reviewed = review(self.may_stand.then_some(draft), request, solve);
        send(PlannerUpdate::Finished(
            reviewed.map(|reviewed| reviewed.outcome).map_err(|rejected| rejected.to_string()),
        ));
    }
}
