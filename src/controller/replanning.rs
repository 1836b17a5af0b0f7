//! Replaces the draft, and starts the background work that the change calls for.
//!
//! The conflicts of a new draft are computed at once. Its plan, groups and advice come later from
//! the workers, and `worker_results` applies them.

use std::mem;
use std::sync::Arc;

use super::advice_worker::AdviceTask;
use super::history::UndoStep;
use super::planner::{RunningSearch, SearchTask};
use super::{Controller, CountStatus, Derived, Event};
use crate::advice::overall_bound;
use crate::cohort::{Plan, StudentIx};
use crate::language::{Message, msg};
use crate::report::{listings, words};
use crate::workspace::State;

/// Whether to search for a new plan if the draft's plan is out of date.
#[derive(Clone, Copy, PartialEq)]
pub enum Replan {
    No,
    Yes,
    /// Only the lists have changed, so an accepted plan is kept if `review` finds that it stands.
    UnlessItStands,
}

/// Where the draft's plan comes from, at the time when a change is reported.
#[derive(Clone, Copy, PartialEq)]
pub enum PlanSource {
    /// The plan came with the change itself, and may be out of date.
    Change,
    /// The plan is an interim or final result of the search that the change started.
    Search,
}

impl Controller {
    pub(super) fn replan_if_automatic(&self) -> Replan {
        if self.workspace.automatic { Replan::Yes } else { Replan::No }
    }

    pub(super) fn save(&mut self) {
        self.storage.save(&self.workspace);
    }

    /// Recomputes `self.derived`. It must be called after every change to the draft or its groups.
    pub(super) fn update_derived(&mut self) {
        self.derived = Derived::new(&self.workspace, self.schedule());
        self.version += 1;
    }

    /// Replaces the draft, as one undo step.
    pub(super) fn change_draft(&mut self, draft: State, label: Message, replan: Replan) {
        let refusals = self.workspace.refusals.clone();
        let step = UndoStep { draft, refusals, count_status: CountStatus::default(), label };
        let previous = self.show_step(step, replan);
        self.history.record(previous);
    }

    /// Makes `step` the current state and saves it. Returns the state that it replaces, under the
    /// same label, for the caller to put in the history.
    pub(super) fn show_step(&mut self, step: UndoStep, replan: Replan) -> UndoStep {
        let previous = UndoStep {
            draft: mem::replace(&mut self.workspace.draft, step.draft),
            refusals: mem::replace(&mut self.workspace.refusals, step.refusals),
            count_status: mem::replace(&mut self.planner.count_status, step.count_status),
            label: step.label,
        };
        self.reuse_results_of(&previous);
        let before = self.take_plan_before_change(&previous.draft);

        // A pending accept was meant for the previous draft.
        let mut label = previous.label.clone();
        if mem::take(&mut self.accept_when_ready) {
            label = msg!("work-accept-cancelled").followed_by(label);
        }
        self.after_change(before, label, replan);
        self.save();
        previous
    }

    /// Keeps the groups and the bound of the previous draft only if they hold for the new one.
    fn reuse_results_of(&mut self, previous: &UndoStep) {
        let draft = &self.workspace.draft;
        if !draft.same_groups(&previous.draft) {
            self.grouper.clear();
        }
        let is_same_plan = Arc::ptr_eq(&draft.cohort, &previous.draft.cohort)
            && Arc::ptr_eq(&draft.plan, &previous.draft.plan);
        if is_same_plan && self.planner.count_status.bound.is_none() {
            self.planner.count_status = previous.count_status.clone();
        }
    }

    /// Forgets any running search, and returns the plan to compare the new draft's plan with.
    ///
    /// That is normally the previous draft's plan. If the change interrupts a search, it is the
    /// plan from before that search, so that quick edits are reported with their total effect.
    fn take_plan_before_change(&mut self, previous: &State) -> Option<Arc<Plan>> {
        let cohort = &self.workspace.draft.cohort;
        let previous_plan = previous.plan_in(cohort);
        // `plan_in` returns the same `Arc` if it did not have to translate any index.
        let has_same_indices = cohort.students.len() >= previous.cohort.students.len()
            && Arc::ptr_eq(&previous_plan, &previous.plan);
        match self.planner.running.take() {
            Some(interrupted) if has_same_indices => interrupted.before,
            _ => Some(previous_plan),
        }
    }

    /// Cancels the jobs for the old draft, reports the change, and starts the jobs for the new one.
    /// `before` is the plan to compare with, if there was one.
    pub(super) fn after_change(
        &mut self,
        before: Option<Arc<Plan>>,
        label: Message,
        replan: Replan,
    ) {
        self.advice_worker.clear();
        self.improver.clear();
        self.grouper.worker.cancel();
        self.planner.worker.cancel();
        self.update_derived();
        self.report_change(label.clone(), before.as_deref(), PlanSource::Change);

        // The advice needs a finished plan and its bound, so it starts only when both are known.
        if replan != Replan::No && !self.workspace.draft.up_to_date {
            let running = RunningSearch { before, label, progress: None };
            self.planner.search(self.search_task(replan), running);
        } else if self.count_status().bound.is_none() {
            self.planner.find_bound(self.workspace.draft.clone(), self.seed());
        } else {
            self.start_advice();
        }
        // Updating groups that are known can wait, which leaves the processor to the search.
        if !self.is_planning() || self.grouped().is_none() {
            self.start_grouping();
        }
    }

    /// Updates `last_changed_students`, and queues an event that describes the change.
    pub(super) fn report_change(
        &mut self,
        label: Message,
        before: Option<&Plan>,
        source: PlanSource,
    ) {
        let State { cohort, plan, up_to_date, .. } = &self.workspace.draft;
        self.last_changed_students = match before {
            Some(before) => listings::changed_students(cohort, before, plan),
            None => Vec::new(),
        };
        // The result of a search is described even if it moves nobody.
        let shows_effect =
            source == PlanSource::Search || (*up_to_date && !self.last_changed_students.is_empty());
        let effect = match before {
            Some(before) if shows_effect => {
                let lifted = words::newly_lifted_minimum(cohort, before, plan);
                Some(words::effect(cohort, before, plan).followed_by(lifted))
            }
            _ => None,
        };
        let awaits_replan =
            source == PlanSource::Change && !up_to_date && !self.workspace.automatic;
        if effect.is_some() || label != Message::default() {
            self.events.push(Event::Changed { label, effect, awaits_replan });
        }
    }

    fn search_task(&self, replan: Replan) -> SearchTask {
        let draft = &self.workspace.draft;
        let earlier = self.plan_to_stay_near().filter(|earlier| earlier.placed() > 0);
        let keep = self.workspace.keep && earlier.is_some() && !draft.redraw;
        SearchTask {
            draft: draft.clone(),
            keep,
            // Until a plan is accepted, nobody has been promised a place, so the draw has priority
            // over staying close to the earlier plan.
            draw_first: !keep && (!self.workspace.accepted || draft.redraw),
            earlier,
            may_stand: replan == Replan::UnlessItStands && self.is_accepted(),
            seed: self.seed(),
        }
    }

    /// The plan that a search counts moves against. It is the baseline's plan if that still counts,
    /// and otherwise the first plan that was made with the draft's goals, seed and rules.
    fn plan_to_stay_near(&self) -> Option<Arc<Plan>> {
        if self.counts_moves_from_baseline() {
            return Some(self.derived.baseline_plan.clone());
        }
        let draft = &self.workspace.draft;
        let first_planned = self.planner.first_planned.as_ref()?;
        draft.same_policy(first_planned).then(|| first_planned.plan_in(&draft.cohort))
    }

    pub(super) fn start_grouping(&mut self) {
        self.grouper.start(self.workspace.draft.clone(), self.seed());
    }

    pub(super) fn start_advice(&mut self) {
        if let Some(task) = self.advice_task() {
            self.advice_worker.start(task);
        }
    }

    /// Asks for this student to be explained ahead of the others, if the student is unplaced.
    pub fn explain_first(&mut self, student: StudentIx) {
        let is_unplaced =
            self.plan().seat(student).is_none() && !self.cohort().students[student].withdrawn;
        if is_unplaced && let Some(task) = self.advice_task() {
            self.advice_worker.explain_first(student, task);
        }
    }

    /// Returns `None` unless the plan is finished and valid, and its bound is known.
    fn advice_task(&self) -> Option<AdviceTask> {
        if self.is_planning() || !self.derived.plan_is_valid() {
            return None;
        }
        let count_status = self.count_status();
        Some(AdviceTask {
            bound: overall_bound(count_status.bound?, count_status.keep),
            draft: self.workspace.draft.clone(),
            refusals: self.workspace.refusals.clone(),
            seed: self.seed(),
        })
    }
}
