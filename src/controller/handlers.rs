//! Executes commands. `Controller::execute` dispatches each one to its handler.
//!
//! A typical handler copies the draft, changes the copy, and passes it to `change_draft`, which
//! records the undo step, saves the work and starts the workers.

use std::sync::Arc;

use super::history::{Direction, UndoStep};
use super::improver::BetterPlan;
use super::replanning::Replan;
use super::{Command, Controller, Event, SentLetters};
use crate::cohort::{Edit, Refusal, Schedule, Seat, StudentIx};
use crate::groups::{self, GroupSettings};
use crate::language::{Message, describe_error, msg};
use crate::placement::Decision;
use crate::workspace::{self, State};

/// Whether an edit makes the plan out of date.
#[derive(Clone, Copy, PartialEq)]
enum PlanAfterEdit {
    /// It does, unless the edit cannot affect a plan.
    Outdated,
    /// It does not, because the seats that come with the edit complete the plan.
    UpToDate,
}

impl Controller {
    /// Executes a command. The error is a sentence that tells the user why nothing was done.
    pub fn execute(&mut self, command: Command) -> Result<(), Message> {
        let creates_work = command.creates_work();
        match command {
            Command::Edit { edits, seats } => self.edit(&edits, &seats, PlanAfterEdit::Outdated)?,
            Command::ApplyRemedy { edits, seats } => {
                self.edit(&edits, &seats, PlanAfterEdit::UpToDate)?
            }
            Command::SetGroups { schedule, label } => {
                self.set_groups(schedule, self.workspace.draft.group_settings, label);
            }
            Command::Regroup { settings, label } => self.regroup(settings, label),
            Command::Refuse { refusals, refused, label } => self.refuse(refusals, refused, label),
            Command::Undo => self.undo_or_redo(Direction::Undo)?,
            Command::Redo => self.undo_or_redo(Direction::Redo)?,
            Command::Accept => self.accept(),
            Command::Discard => self.discard()?,
            Command::Replan => self.replan(msg!("work-replanned")),
            Command::Redraw => self.redraw()?,
            Command::StopSearch => self.stop_search()?,
            Command::TakeBetterPlan => self.take_better_plan()?,
            Command::ToggleAutomatic => self.switch_automatic(),
            Command::ToggleKeep => self.switch_keep(),
            Command::StoreScenario(name) => {
                self.set_scenario(name, Some(self.workspace.draft.clone()));
            }
            Command::DeleteScenario(name) => self.set_scenario(name, None),
            Command::OpenScenario(name) => self.open_scenario(&name)?,
            Command::ReadLists => self.read_lists(),
            Command::Answer { answers, label } => self.answer_questions(answers, label),
            Command::Export(request) => self.export(request)?,
            Command::Overwrite(export) => self.exporter.overwrite(export),
            Command::NoteSent(letters) => self.note_sent(letters),
            Command::NextTerm(folder) => self.start_next_term(&folder)?,
            Command::StoreCopy(folder) => {
                self.store_copy(&folder).map_err(|error| describe_error(&error))?;
            }
        }
        if creates_work {
            self.storage.note_work();
        }
        Ok(())
    }

    /// Returns the events since the last call, oldest first.
    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    /// Queues a sentence for the front end to show.
    pub(super) fn say(&mut self, sentence: Message) {
        self.events.push(Event::Message(sentence));
    }

    fn edit(
        &mut self,
        edits: &[Edit],
        seats: &[(StudentIx, Seat)],
        plan_after: PlanAfterEdit,
    ) -> Result<(), Message> {
        let label = if edits.is_empty() {
            msg!("work-seated")
        } else {
            Edit::describe_all(edits, self.cohort())
        };
        let mut draft = self.workspace.draft.clone();
        draft
            .edit(&self.workspace.lists, edits)
            .map_err(|why| msg!("work-not-done").followed_by(why))?;
        draft.recall_visits(self.cohort(), &self.workspace.baseline);

        let affects_plan =
            !seats.is_empty() || edits.iter().any(|edit| edit.affects_plan(&draft.cohort));
        let up_to_date =
            plan_after == PlanAfterEdit::UpToDate || (draft.up_to_date && !affects_plan);
        draft.seat(seats, up_to_date);

        // If the edit leaves the draw switched off, `outranks_draw` below is false.
        let is_new_draw =
            !self.cohort().draws_lots() || draft.cohort.seed(None) != self.cohort().seed(None);
        self.change_draft(draft, label, self.replan_if_automatic());
        if is_new_draw && self.workspace.outranks_draw() {
            self.events.push(Event::DrawIsOutranked);
        }
        Ok(())
    }

    fn replan(&mut self, label: Message) {
        let mut draft = self.workspace.draft.clone();
        draft.set_up_to_date(false);
        self.change_draft(draft, label, Replan::Yes);
    }

    fn redraw(&mut self) -> Result<(), Message> {
        if !self.cohort().draws_lots() {
            return Err(msg!("work-no-draw"));
        }
        let mut draft = self.workspace.draft.clone();
        draft.redraw = true;
        draft.set_up_to_date(false);
        self.abandon_searches();
        self.change_draft(draft, msg!("work-redrawn", seed = self.seed()), Replan::Yes);
        Ok(())
    }

    fn stop_search(&self) -> Result<(), Message> {
        self.planner.worker.stop();
        self.grouper.worker.stop();
        if self.is_planning() || self.is_regrouping() {
            Ok(())
        } else {
            Err(msg!("work-no-search"))
        }
    }

    /// Replaces the draft's plan with the improver's, as one undo step.
    fn take_better_plan(&mut self) -> Result<(), Message> {
        let gain = self.better_plan_gain();
        let (Some(gain), Some(BetterPlan { outcome, .. })) =
            (gain, self.improver.better_plan.take())
        else {
            return Err(msg!("work-no-better-plan"));
        };
        let count_status = self.count_status().after(&outcome);
        let mut draft = self.workspace.draft.clone();
        let earlier_was_unaccepted = draft.decision.earlier_was_unaccepted;
        draft.set_plan(outcome.plan, Decision { earlier_was_unaccepted, ..outcome.decision }, true);

        // If later searches would stay close to the plan that is being replaced, they must now stay
        // close to the better one. Otherwise the next edit would undo the improvement.
        if !self.workspace.accepted && !self.derived.differs_from_baseline {
            self.workspace.baseline = draft.clone();
        }
        if let Some(first_planned) = &mut self.planner.first_planned
            && first_planned.same_work(&self.workspace.draft)
        {
            *first_planned = draft.clone();
        }

        let label = msg!("work-took-better-plan").followed_by(gain);
        let refusals = self.workspace.refusals.clone();
        let step = UndoStep { draft, refusals, count_status, label };
        let previous = self.show_step(step, Replan::No);
        self.history.record(previous);
        Ok(())
    }

    fn set_groups(&mut self, schedule: Schedule, settings: GroupSettings, label: Message) {
        let mut draft = self.workspace.draft.clone();
        draft.set_schedule(schedule, settings);
        self.change_draft(draft, label, self.replan_if_automatic());
    }

    fn regroup(&mut self, settings: GroupSettings, label: Message) {
        // The undo step is recorded now, with provisional groups that the worker's result replaces.
        let provisional = match self.schedule() {
            Some(schedule) => schedule.clone(),
            None => groups::baseline(self.cohort(), settings.sizes),
        };
        self.set_groups(provisional, settings, label);
        self.grouper.regroup(self.workspace.draft.clone(), self.seed());
    }

    /// Adds or removes refusals. They affect only the advice, so a running search continues.
    fn refuse(&mut self, refusals: Vec<Refusal>, refused: bool, label: Message) {
        self.history.record(UndoStep {
            draft: self.workspace.draft.clone(),
            refusals: self.workspace.refusals.clone(),
            count_status: self.count_status().clone(),
            label: label.clone(),
        });
        let all_refusals = Arc::make_mut(&mut self.workspace.refusals);
        if refused {
            all_refusals.extend(refusals);
            self.advice_worker.clear_for_refusals(&self.workspace.draft.cohort, all_refusals);
        } else {
            all_refusals.retain(|refusal| !refusals.contains(refusal));
            self.advice_worker.clear();
        }
        self.update_derived();
        self.start_advice();
        self.save();
        self.say(label);
    }

    fn undo_or_redo(&mut self, direction: Direction) -> Result<(), Message> {
        let step = self.history.pop(direction).ok_or_else(|| match direction {
            Direction::Undo => msg!("work-nothing-to-undo"),
            Direction::Redo => msg!("work-nothing-to-redo"),
        })?;
        let label = step.label.clone();
        self.abandon_searches();
        let report = match direction {
            Direction::Undo => msg!("work-undone", change = label),
            Direction::Redo => msg!("work-redone", change = label),
        };
        let step = UndoStep { label: report, ..step };
        let previous = self.show_step(step, self.replan_if_automatic());
        // The history keeps the original label, so that "Undone" and "Redone" do not pile up.
        self.history.push_reverse(direction, UndoStep { label, ..previous });
        Ok(())
    }

    fn discard(&mut self) -> Result<(), Message> {
        if !self.derived.differs_from_baseline {
            return Err(msg!("work-nothing-to-discard"));
        }
        self.switch_to_draft(self.workspace.baseline.clone(), msg!("work-discarded"));
        Ok(())
    }

    /// Replaces the draft with a state that does not build on it, as one undo step.
    fn switch_to_draft(&mut self, draft: State, label: Message) {
        self.abandon_searches();
        self.change_draft(draft, label, self.replan_if_automatic());
    }

    /// Forgets the running search and any request for new groups, so that neither carries over to
    /// the next draft. The jobs themselves are cancelled when the draft changes.
    fn abandon_searches(&mut self) {
        self.planner.running = None;
        self.grouper.cancel_regrouping();
    }

    /// Accepts the draft. If its plan or groups are not ready, this is called again when they are.
    pub(super) fn accept(&mut self) {
        self.accept_when_ready =
            self.is_planning() || self.is_regrouping() || self.schedule().is_none();
        if self.accept_when_ready {
            self.events.push(Event::AcceptWaits);
            return;
        }
        if self.derived.conflict_count() > 0 {
            self.events.push(Event::AcceptRefused);
            return;
        }
        // The groups are accepted too. Storing them in the draft keeps later edits from forming
        // new ones.
        if self.workspace.draft.schedule.is_none()
            && let Some(schedule) = self.schedule().cloned()
        {
            self.workspace.draft.set_schedule(schedule, self.workspace.draft.group_settings);
        }
        self.workspace.accept();
        self.improver.clear();
        self.history.clear_move_nobody_bounds();
        self.last_changed_students.clear();
        self.save();
        self.update_derived();
        self.events.push(Event::Accepted);
    }

    fn switch_automatic(&mut self) {
        self.workspace.automatic = !self.workspace.automatic;
        self.save();
        let label = msg!("work-automatic", on = self.workspace.automatic);
        if self.workspace.automatic && !self.workspace.draft.up_to_date {
            self.replan(label);
        } else {
            self.say(label);
        }
    }

    fn switch_keep(&mut self) {
        self.workspace.keep = !self.workspace.keep;
        if !self.workspace.automatic {
            self.save();
            self.say(msg!("work-keep-waits"));
        } else {
            self.replan(msg!("work-replanned-keeping", keep = self.workspace.keep));
        }
    }

    /// Stores `state` as the scenario `name`, or deletes that scenario if `state` is `None`.
    fn set_scenario(&mut self, name: String, state: Option<State>) {
        let label = workspace::scenario_label(&name);
        self.say(match state {
            Some(_) => msg!("work-scenario-stored", name = label),
            None => msg!("work-scenario-deleted", name = label),
        });
        // The record of the last letters belongs to this scenario, and goes with it.
        if name == workspace::LAST_SENT {
            self.workspace.sent = None;
        }
        match state {
            Some(state) => self.workspace.scenarios.insert(name, state),
            None => self.workspace.scenarios.remove(&name),
        };
        self.save();
        self.update_derived();
    }

    fn open_scenario(&mut self, name: &str) -> Result<(), Message> {
        let scenario =
            self.workspace.scenarios.get(name).ok_or_else(|| msg!("work-no-scenario"))?;
        let label = msg!("work-scenario-opened", name = workspace::scenario_label(name));
        self.switch_to_draft(scenario.clone(), label);
        Ok(())
    }

    fn note_sent(&mut self, letters: SentLetters) {
        self.workspace.note_sent(letters.state, letters.sent);
        self.save();
        self.update_derived();
        self.say(msg!("work-noted-as-sent"));
    }
}
