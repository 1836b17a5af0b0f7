//! Applies the results that the background workers send, and starts the jobs that waited for them.

use super::improver::Improvement;
use super::message::{Payload, WorkerMessage};
use super::planner::{PlannerUpdate, SearchTask};
use super::replanning::PlanSource;
use super::{Controller, CountStatus, Event, Export, Grouped};
use crate::language::Message;
use crate::placement::Outcome;

impl Controller {
    /// Applies a message from a background thread.
    pub fn handle(&mut self, message: WorkerMessage) {
        // A job that has been cancelled or replaced worked on an older draft, so it is ignored.
        if !self.is_from_current_job(&message.payload) {
            return;
        }
        match message.payload {
            Payload::Planner(_, update) => self.on_planner_update(update),
            Payload::Improver(_, improvement) => self.on_improvement(improvement),
            Payload::Grouper(_, grouped) => self.on_grouped(grouped),
            Payload::Advice(_, update) => self.advice_worker.receive(update),
            Payload::Exporter(_, result) => self.on_exported(result),
            Payload::Written => {}
        }
    }

    fn is_from_current_job(&self, payload: &Payload) -> bool {
        match *payload {
            Payload::Planner(job, _) => self.planner.worker.is_current(job),
            Payload::Improver(job, _) => self.improver.worker.is_current(job),
            Payload::Grouper(job, _) => self.grouper.worker.is_current(job),
            Payload::Advice(job, _) => self.advice_worker.is_current(job),
            Payload::Exporter(job, _) => self.exporter.worker.is_current(job),
            Payload::Written => false,
        }
    }

    fn on_planner_update(&mut self, update: PlannerUpdate) {
        match update {
            PlannerUpdate::Progress(progress) => {
                if let Some(running) = &mut self.planner.running {
                    running.progress = Some(progress);
                }
            }
            PlannerUpdate::Interim(outcome) => self.on_plan(outcome, false),
            PlannerUpdate::Finished(Ok(outcome)) => self.on_plan(outcome, true),
            PlannerUpdate::Finished(Err(why)) => {
                self.planner.running = None;
                self.accept_when_ready = false;
                self.say(why);
            }
            PlannerUpdate::Bound(Outcome { bound, steps, .. }) => {
                let bound = self.decision().tighten(bound, self.plan());
                self.planner.count_status = CountStatus { bound: Some(bound), steps, keep: false };
                self.start_advice();
            }
        }
    }

    /// Puts an interim or final plan of the running search into the draft.
    fn on_plan(&mut self, outcome: Outcome, is_final: bool) {
        let Some(running) = self.planner.running.take() else { return };
        self.planner.count_status = self.count_status().after(&outcome);
        self.workspace.set_searched_plan(outcome.plan, outcome.decision, is_final);
        let is_only_first_plan = self.workspace.note_first_plan();
        self.update_derived();
        self.report_change(running.label.clone(), running.before.as_deref(), PlanSource::Search);
        if !is_final {
            self.planner.running = Some(running);
            return;
        }

        self.update_first_planned();
        // The very first plan is not saved, so that just looking at a cohort stores nothing.
        if !is_only_first_plan || running.before.is_some() {
            self.save();
        }
        // Known groups have waited for the search. Any others are already being formed.
        if self.grouped().is_some() {
            self.start_grouping();
        }
        self.start_advice();
        self.start_improving();
        self.accept_if_requested();
    }

    /// Remembers the draft if it is the first to be planned with its goals, seed and rules.
    fn update_first_planned(&mut self) {
        let draft = &self.workspace.draft;
        let first_planned = &mut self.planner.first_planned;
        if first_planned.as_ref().is_none_or(|first| !draft.same_policy(first)) {
            *first_planned = Some(draft.clone());
        }
    }

    /// Continues the last search in the background, unless its plan is proven optimal or accepted,
    /// or the user has stopped the search.
    fn start_improving(&mut self) {
        let Some(task) = self.planner.task.take() else { return };
        if self.decision().is_all_proven()
            || self.is_accepted()
            || self.planner.worker.was_stopped()
        {
            return;
        }
        self.improver.start(SearchTask { draft: self.workspace.draft.clone(), ..task });
    }

    fn on_improvement(&mut self, improvement: Improvement) {
        match improvement {
            Improvement::Better(better_plan) => self.improver.better_plan = Some(better_plan),
            Improvement::Equal(outcome) => {
                self.planner.count_status = self.count_status().after(&outcome);
                self.workspace.add_proofs(&outcome.decision);
                self.update_derived();
            }
        }
    }

    fn on_grouped(&mut self, grouped: Grouped) {
        if let Some(schedule) = self.grouper.receive(grouped) {
            let draft = &mut self.workspace.draft;
            draft.set_schedule(schedule, draft.group_settings);
            self.save();
        }
        self.update_derived();
        self.accept_if_requested();
    }

    fn on_exported(&mut self, result: Result<Export, Message>) {
        self.exporter.finish();
        let event = match result {
            Ok(export) if export.existing > 0 => Event::ExportWouldReplace(export),
            Ok(export) => Event::Exported(export),
            Err(why) => Event::ExportFailed(why),
        };
        self.events.push(event);
    }

    fn accept_if_requested(&mut self) {
        if self.accept_when_ready {
            self.accept();
        }
    }
}
