//! What follows a change to the draft: conflicts at once; then a plan and groups from the workers.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::advising::Advice;
use super::app::{App, Moment};
use super::background::{Answer, Grouped};
use super::commands::{Action, Tab, key_of};
use crate::cohort::{Edit, Plan, Seat, StudentIx};
use crate::groups;
use crate::placement::{self, Aim, Outcome, Progress, Request};
use crate::report::{listings, words};
use crate::sat::Step;
use crate::workspace::State;

const TIME_LIMIT: Duration = Duration::from_secs(60);
const UNDO_DEPTH: usize = 1_000;

/// What is known about how good the plan on screen is.
#[derive(Clone, Debug, Default)]
pub struct Standing {
    pub bound: Option<usize>,
    /// The bound holds only for plans that move nobody.
    pub keep: bool,
    pub proven: Vec<Aim>,
    pub steps: Vec<Step<Aim>>,
}

/// A running search for a plan.
pub struct Search {
    /// The plan that the search's effect is told against.
    before: Option<Arc<Plan>>,
    label: String,
    pub progress: Option<Progress>,
}

impl App {
    /// Makes the edits and lays the seats over the plan, as one step to undo.
    pub fn edit(&mut self, edits: &[Edit], seats: &[(StudentIx, Seat)], replan: bool) -> Result<(), String> {
        let label = edits.iter().map(|edit| edit.describe(self.cohort())).collect::<Vec<_>>().join("; ");
        let mut draft = self.workspace.draft.clone();
        draft.edit(&self.workspace.lists, edits)?;
        let mut plan = (*draft.plan).clone();
        plan.extend(seats.iter().copied());
        draft.set_plan(plan, !replan);
        self.change(draft, if edits.is_empty() { "Seated".to_owned() } else { label }, self.workspace.automatic);
        Ok(())
    }

    /// Puts another draft on screen as one step to undo.
    pub fn change(&mut self, draft: State, label: String, replan: bool) {
        let moment = self.swap_draft(Moment { state: draft, standing: Standing::default(), label }, replan);
        self.undo.push(moment);
        self.undo.drain(..self.undo.len().saturating_sub(UNDO_DEPTH));
        self.redo.clear();
    }

    /// Shows the moment's draft, and returns the one that was on screen.
    pub fn swap_draft(&mut self, moment: Moment, replan: bool) -> Moment {
        let old = std::mem::replace(&mut self.workspace.draft, moment.state);
        let standing = std::mem::replace(&mut self.standing, moment.standing);
        let draft = &self.workspace.draft;
        if !draft.same_groups(&old) {
            self.grouped = None;
        }
        if Arc::ptr_eq(&draft.cohort, &old.cohort)
            && Arc::ptr_eq(&draft.plan, &old.plan)
            && self.standing.bound.is_none()
        {
            self.standing = standing.clone();
        }
        // Edits in quick succession are told as one, against the last finished plan.
        let shown = old.plan_in(&draft.cohort);
        let same_rows = draft.cohort.students.len() >= old.cohort.students.len() && Arc::ptr_eq(&shown, &old.plan);
        let before = self.search.take().filter(|_| same_rows).map_or(Some(shown), |search| search.before);
        self.message.clone_from(&moment.label);
        if std::mem::take(&mut self.accept_when_ready) {
            self.message = format!("Not accepted, as the draft changed again. {}", self.message);
        }
        self.save();
        self.settle(before, replan);
        Moment { state: old, standing, label: moment.label }
    }

    /// Starts whatever the draft still lacks. With `replan`, a plan that is out of date is made again.
    pub fn settle(&mut self, before: Option<Arc<Plan>>, replan: bool) {
        self.advice = Advice::default();
        self.workers.adviser.cancel();
        self.workers.asker.cancel();
        self.workers.grouper.cancel();
        self.workers.planner.cancel();
        self.rederive();
        self.tell_effect(before.as_deref(), false);
        if replan && !self.workspace.draft.up_to_date {
            self.start_search(before);
        } else if self.standing.bound.is_none() {
            self.start_bound();
        } else {
            self.start_advice();
        }
        if self.search.is_none() || self.grouped.is_none() || self.regrouping {
            self.start_groups();
        }
    }

    fn tell_effect(&mut self, before: Option<&Plan>, searched: bool) {
        self.marked =
            before.map(|before| listings::changed_students(self.cohort(), before, self.plan())).unwrap_or_default();
        let draft = &self.workspace.draft;
        let waits = !draft.up_to_date && !searched;
        if waits && !self.workspace.automatic && !self.message.is_empty() {
            self.message = format!("Not re-planned ({} does). {}", key_of(Action::Replan), self.message);
        } else if let Some(before) = before.filter(|_| searched || !waits && !self.marked.is_empty()) {
            let mut effect = words::effect(self.cohort(), before, self.plan());
            effect[..1].make_ascii_uppercase();
            self.message = format!("{effect}. {}", self.message);
        }
    }

    fn start_search(&mut self, before: Option<Arc<Plan>>) {
        let (draft, seed) = (self.workspace.draft.clone(), self.seed);
        let earlier = Some(self.derived.earlier.clone()).filter(|earlier| earlier.placed() > 0);
        let keep = self.workspace.keep && earlier.is_some();
        self.standing = Standing { keep, ..Standing::default() };
        self.search = Some(Search { before, label: self.message.clone(), progress: None });
        self.workers.planner.start(TIME_LIMIT, move |stop, send| {
            let request =
                Request { earlier: earlier.as_deref(), start: Some(&draft.plan), keep, seed, ..Request::default() };
            let (mut told, mut shown) = (Instant::now(), Instant::now());
            let outcome = placement::solve_watched(&draft.cohort, &request, stop, &mut |progress, _, outcome| {
                if told.elapsed() > Duration::from_millis(100) {
                    send(Answer::Progress(progress));
                    told = Instant::now();
                }
                // Before the moves are settled, a plan may move hundreds who will move straight back.
                let steady = earlier.is_none() || progress.aim > Aim::Moves;
                if steady && shown.elapsed() > Duration::from_millis(250) {
                    outcome().into_iter().for_each(|outcome| send(Answer::Interim(outcome)));
                    shown = Instant::now();
                }
            });
            send(Answer::Planned(outcome.map_err(|rejected| rejected.to_string())));
        });
    }

    fn start_bound(&mut self) {
        let (draft, seed) = (self.workspace.draft.clone(), self.seed);
        self.workers.planner.start(TIME_LIMIT, move |stop, send| {
            let request = Request { start: Some(&draft.plan), count_only: true, seed, ..Request::default() };
            placement::solve(&draft.cohort, &request, stop)
                .into_iter()
                .for_each(|outcome| send(Answer::Bound(outcome.bound, outcome.steps)));
        });
    }

    pub fn start_groups(&mut self) {
        let (draft, seed, afresh) = (self.workspace.draft.clone(), self.seed, self.regrouping);
        let known = self.grouped.as_ref().map(|grouped| grouped.formed.clone()).filter(|_| !afresh);
        self.workers.grouper.start(Duration::from_secs(20), move |stop, send| {
            let (cohort, settings) = (&*draft.cohort, draft.group_settings);
            let formed = known.unwrap_or_else(|| match draft.schedule.as_deref() {
                Some(schedule) if !afresh => groups::assess(cohort, settings, schedule, stop),
                around => groups::form(cohort, settings, &around.cloned().unwrap_or_default(), seed, stop),
            });
            send(Answer::Grouped(Grouped {
                visits: groups::visits(cohort, &formed.schedule),
                baseline: groups::baseline(cohort, settings.sizes),
                formed,
            }));
        });
    }

    pub fn take_answer(&mut self, answer: Answer) {
        match answer {
            Answer::Progress(progress) => self.search.iter_mut().for_each(|search| search.progress = Some(progress)),
            Answer::Interim(outcome) => self.take_plan(outcome, false),
            Answer::Planned(Ok(outcome)) => self.take_plan(outcome, true),
            Answer::Planned(Err(rejected)) => {
                (self.search, self.accept_when_ready, self.message) = (None, false, rejected)
            }
            Answer::Bound(bound, steps) => {
                self.standing = Standing { bound: Some(bound), steps, ..Standing::default() };
                self.start_advice();
            }
            Answer::Explained(explanation) => {
                // The first answer stays, so that a remedy never changes under the cursor.
                self.advice.explanations.entry(explanation.student).or_insert(explanation);
            }
            Answer::Bottlenecks(sentences) => self.advice.bottlenecks = sentences,
            Answer::Everyone(purchase) => self.advice.everyone = Some(purchase),
            Answer::SinglePlaces(places) => {
                self.advice.single_places = Some(places);
                self.lists[Tab::Schools as usize].fresh = false;
            }
            Answer::Grouped(grouped) => {
                if std::mem::take(&mut self.regrouping) {
                    let settings = self.workspace.draft.group_settings;
                    self.workspace.draft.set_schedule(grouped.formed.schedule.clone(), settings);
                    self.save();
                }
                self.grouped = Some(grouped);
                self.rederive();
                if self.accept_when_ready {
                    self.accept();
                }
            }
            Answer::Exported(result) => self.exported(result),
        }
    }

    fn take_plan(&mut self, outcome: Outcome, finished: bool) {
        let Some(search) = self.search.take() else { return };
        let Outcome { plan, bound, proven, steps } = outcome;
        self.standing = Standing { bound: Some(bound), keep: self.standing.keep, proven, steps };
        self.workspace.draft.set_plan(plan, finished);
        let untouched = self.workspace.note_first_plan();
        self.rederive();
        self.message.clone_from(&search.label);
        self.tell_effect(search.before.as_deref(), true);
        if !finished {
            self.search = Some(search);
            return;
        }
        // Merely looking at a cohort leaves no file behind.
        if !untouched || search.before.is_some() {
            self.save();
        }
        // Groups that are still being formed were started with the search, and need not begin again.
        if self.grouped.is_some() && !self.regrouping {
            self.start_groups();
        }
        self.start_advice();
        if self.accept_when_ready {
            self.accept();
        }
    }
}
