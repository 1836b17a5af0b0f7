//! What follows a change to the draft: conflicts at once; then a plan, groups and advice from the workers.

use std::sync::Arc;

use super::advice_worker::AdviceTask;
use super::history::UndoStep;
use super::improver::Improvement;
use super::message::Payload;
use super::planner::{PlannerUpdate, RunningSearch, SearchTask};
use super::{Controller, CountStatus, Derived, Event, Export, WorkerMessage};
use crate::advice::overall_bound;
use crate::cohort::{Plan, StudentIx};
use crate::placement::Outcome;
use crate::report::{listings, words};
use crate::workspace::State;

/// What to do about a plan that is out of date.
#[derive(Clone, Copy, PartialEq)]
pub enum Replan {
    No,
    Yes,
    /// Only the lists have changed, which an accepted plan may outlive.
    UnlessItStands,
}

impl Controller {
    pub(super) fn replan_if_automatic(&self) -> Replan {
        if self.workspace.automatic { Replan::Yes } else { Replan::No }
    }

    pub(super) fn save(&mut self) {
        self.storage.save(&self.workspace);
    }

    pub(super) fn update_derived(&mut self) {
        self.derived = Derived::new(&self.workspace, self.schedule());
        self.version += 1;
    }

    /// Shows another draft, as one step to undo.
    pub(super) fn change_draft(&mut self, draft: State, label: String, replan: Replan) {
        let refusals = self.workspace.refusals.clone();
        let left = self.show_step(
            UndoStep { draft, refusals, count_status: CountStatus::default(), label },
            replan,
        );
        self.history.record(left);
    }

    /// Shows the moment, and returns the one that was shown.
    pub(super) fn show_step(&mut self, moment: UndoStep, replan: Replan) -> UndoStep {
        let old = std::mem::replace(&mut self.workspace.draft, moment.draft);
        let refusals = std::mem::replace(&mut self.workspace.refusals, moment.refusals);
        let count_status = std::mem::replace(&mut self.planner.count_status, moment.count_status);
        let draft = &self.workspace.draft;
        if !draft.same_groups(&old) {
            self.grouper.clear();
        }
        let same_plan =
            Arc::ptr_eq(&draft.cohort, &old.cohort) && Arc::ptr_eq(&draft.plan, &old.plan);
        if same_plan && self.planner.count_status.bound.is_none() {
            self.planner.count_status = count_status.clone();
        }
        // Edits in quick succession are told as one, against the last finished plan.
        let shown = old.plan_in(&draft.cohort);
        let same_rows = draft.cohort.students.len() >= old.cohort.students.len()
            && Arc::ptr_eq(&shown, &old.plan);
        let before = self
            .planner
            .running
            .take()
            .filter(|_| same_rows)
            .map_or(Some(shown), |running| running.before);
        let called_off = std::mem::take(&mut self.accept_when_ready);
        let prefix = if called_off { "Not accepted, as the draft changed again. " } else { "" };
        self.after_change(before, format!("{prefix}{}", moment.label), replan);
        self.save();
        UndoStep { draft: old, refusals, count_status, label: moment.label }
    }

    /// Tells the change, and starts whatever the draft still lacks.
    pub(super) fn after_change(
        &mut self,
        before: Option<Arc<Plan>>,
        label: String,
        replan: Replan,
    ) {
        self.advice_worker.clear();
        self.improver.clear();
        self.grouper.worker.cancel();
        self.planner.worker.cancel();
        self.update_derived();
        self.tell_change(label.clone(), before.as_deref(), false);
        if replan != Replan::No && !self.workspace.draft.up_to_date {
            self.planner.search(self.task(replan), RunningSearch { before, label, progress: None });
        } else if self.count_status().bound.is_none() {
            self.planner.find_bound(self.workspace.draft.clone(), self.seed());
        } else {
            self.start_advice();
        }
        // Groups that are known wait for the plan, which needs the processor more.
        if !self.is_planning() || self.grouped().is_none() {
            self.grouper.start(self.workspace.draft.clone(), self.seed());
        }
    }

    fn task(&self, replan: Replan) -> SearchTask {
        let earlier = self.plan_to_stay_near().filter(|earlier| earlier.placed() > 0);
        let keep = self.workspace.keep && earlier.is_some() && !self.workspace.draft.redraw;
        SearchTask {
            draft: self.workspace.draft.clone(),
            keep,
            // Nobody has been promised a place before a plan is accepted, so no such plan may outrank the draw.
            draw_first: !keep && (!self.workspace.accepted || self.workspace.draft.redraw),
            earlier,
            may_stand: replan == Replan::UnlessItStands && self.is_accepted(),
            seed: self.seed(),
        }
    }

    fn plan_to_stay_near(&self) -> Option<Arc<Plan>> {
        let draft = &self.workspace.draft;
        match self.counts_moves_from_baseline() {
            true => Some(self.derived.earlier.clone()),
            false => self
                .planner
                .first_planned
                .as_ref()
                .filter(|last| draft.chooses_like(last))
                .map(|last| last.plan_in(&draft.cohort)),
        }
    }

    fn tell_change(&mut self, label: String, before: Option<&Plan>, searched: bool) {
        let (cohort, plan) = (&*self.workspace.draft.cohort, &*self.workspace.draft.plan);
        self.last_changed_students = before
            .map(|before| listings::changed_students(cohort, before, plan))
            .unwrap_or_default();
        let is_outdated = !self.workspace.draft.up_to_date && !searched;
        let is_worth_telling = searched || !is_outdated && !self.last_changed_students.is_empty();
        let effect =
            before.filter(|_| is_worth_telling).map(|before| words::effect(cohort, before, plan));
        if effect.is_some() || !label.is_empty() {
            self.events.push(Event::Changed {
                label,
                effect,
                awaits_replan: is_outdated && !self.workspace.automatic,
            });
        }
    }

    /// `None` while the plan is being made, or breaks a rule.
    fn case(&self) -> Option<AdviceTask> {
        let count_status = self.count_status();
        let bound =
            count_status.bound.filter(|_| !self.is_planning() && self.derived.plan_is_valid())?;
        let (draft, refusals) = (self.workspace.draft.clone(), self.workspace.refusals.clone());
        Some(AdviceTask {
            draft,
            bound: overall_bound(bound, count_status.keep),
            refusals,
            seed: self.seed(),
        })
    }

    pub(super) fn start_advice(&mut self) {
        if let Some(case) = self.case() {
            self.advice_worker.start(case);
        }
    }

    /// Puts an unplaced student's reason ahead of the queue.
    pub fn explain_first(&mut self, student: StudentIx) {
        let is_unplaced =
            self.plan().seat(student).is_none() && !self.cohort().students[student].withdrawn;
        if let Some(case) = self.case().filter(|_| is_unplaced) {
            self.advice_worker.explain_first(student, case);
        }
    }

    pub fn handle(&mut self, message: WorkerMessage) {
        let is_current = match message.payload {
            Payload::Planner(job, _) => self.planner.worker.is_current(job),
            Payload::Improver(job, _) => self.improver.worker.is_current(job),
            Payload::Grouper(job, _) => self.grouper.worker.is_current(job),
            Payload::Advice(job, _) => self.advice_worker.is_current(job),
            Payload::Exporter(job, _) => self.exporter.worker.is_current(job),
            Payload::Written => false,
        };
        if !is_current {
            return;
        }
        match message.payload {
            Payload::Planner(_, PlannerUpdate::Progress(progress)) => {
                self.planner
                    .running
                    .iter_mut()
                    .for_each(|running| running.progress = Some(progress));
            }
            Payload::Planner(_, PlannerUpdate::Interim(outcome)) => self.take_plan(outcome, false),
            Payload::Planner(_, PlannerUpdate::Finished(Ok(outcome))) => {
                self.take_plan(outcome, true)
            }
            Payload::Planner(_, PlannerUpdate::Finished(Err(rejected))) => {
                (self.planner.running, self.accept_when_ready) = (None, false);
                self.events.push(Event::Plain(rejected));
            }
            Payload::Planner(_, PlannerUpdate::Bound(Outcome { bound, steps, .. })) => {
                let bound = self.decision().tighten(bound, self.plan());
                self.planner.count_status = CountStatus { bound: Some(bound), steps, keep: false };
                self.start_advice();
            }
            Payload::Improver(_, Improvement::Better(better_plan)) => {
                self.improver.better_plan = Some(better_plan)
            }
            Payload::Improver(_, Improvement::Equal(outcome)) => {
                self.planner.count_status = self.count_status().after(&outcome);
                self.workspace.add_proofs(&outcome.decision);
                self.update_derived();
            }
            Payload::Advice(_, finding) => self.advice_worker.receive(finding),
            Payload::Grouper(_, grouped) => {
                if let Some(schedule) = self.grouper.receive(grouped) {
                    self.workspace
                        .draft
                        .set_schedule(schedule, self.workspace.draft.group_settings);
                    self.save();
                }
                self.update_derived();
                self.accept_if_asked();
            }
            Payload::Exporter(_, result) => self.exported(result),
            Payload::Written => {}
        }
    }

    fn take_plan(&mut self, outcome: Outcome, finished: bool) {
        let Some(running) = self.planner.running.take() else { return };
        self.planner.count_status = self.count_status().after(&outcome);
        self.workspace.set_searched_plan(outcome.plan, outcome.decision, finished);
        let untouched = self.workspace.note_first_plan();
        self.update_derived();
        self.tell_change(running.label.clone(), running.before.as_deref(), true);
        if !finished {
            self.planner.running = Some(running);
            return;
        }
        if !self
            .planner
            .first_planned
            .as_ref()
            .is_some_and(|last| self.workspace.draft.chooses_like(last))
        {
            self.planner.first_planned = Some(self.workspace.draft.clone());
        }
        // Merely looking at a cohort leaves no file behind.
        if !untouched || running.before.is_some() {
            self.save();
        }
        // Groups that are still being formed were started with the search, and need not begin again.
        if self.grouped().is_some() {
            self.grouper.start(self.workspace.draft.clone(), self.seed());
        }
        self.start_advice();
        self.start_improving();
        self.accept_if_asked();
    }

    /// Not for a plan that has been announced, nor after the officer has stopped the search.
    fn start_improving(&mut self) {
        let Some(task) = self.planner.task.take() else { return };
        let task = SearchTask { draft: self.workspace.draft.clone(), ..task };
        if !self.decision().is_all_proven()
            && !self.is_accepted()
            && !self.planner.worker.was_stopped()
        {
            self.improver.start(task);
        }
    }

    fn accept_if_asked(&mut self) {
        if self.accept_when_ready {
            self.accept();
        }
    }

    fn exported(&mut self, result: Result<Export, String>) {
        self.exporter.finish();
        let events = match result {
            Ok(export) if export.existing > 0 => Event::ExportWouldReplace(export),
            Ok(export) => Event::Exported(export),
            Err(why) => Event::ExportFailed(why),
        };
        self.events.push(events);
    }
}
