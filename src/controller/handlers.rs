//! What each order does.

use std::path::Path;
use std::sync::Arc;

use super::exporter::Snapshot;
use super::history::{Direction, UndoStep};
use super::replanning::Replan;
use super::{Command, Controller, Event, ExportRequest, SentLetters};
use crate::cohort::{Edit, Refusal, Schedule, Seat, StudentIx};
use crate::groups::{self, GroupSettings};
use crate::report::{export, words};
use crate::workspace::{self, State};

impl Controller {
    /// The error is a sentence that says why nothing was done.
    pub fn execute(&mut self, command: Command) -> Result<(), String> {
        let creates_work = command.creates_work();
        match command {
            Command::Edit { edits, seats } => self.edit(&edits, &seats, false)?,
            Command::Try { edits, seats } => self.edit(&edits, &seats, true)?,
            Command::SetGroups { schedule, label } => {
                self.set_groups(schedule, self.workspace.draft.group_settings, label);
            }
            Command::Regroup { settings, label } => self.regroup(settings, label),
            Command::Refuse { refusals, refused, label } => self.refuse(refusals, refused, label),
            Command::Undo => self.travel(Direction::Undo).ok_or("There is nothing to undo.")?,
            Command::Redo => self.travel(Direction::Redo).ok_or("There is nothing to redo.")?,
            Command::Accept => self.accept(),
            Command::Discard if !self.derived.is_draft => {
                return Err("There is no draft to discard.".to_owned());
            }
            Command::Discard => {
                self.replace_draft(self.workspace.baseline.clone(), "Draft discarded".to_owned())
            }
            Command::Replan => self.replan("Re-planned"),
            Command::Redraw => self.redraw()?,
            Command::StopSearch => self.stop_search()?,
            Command::TakeBetterPlan => {
                self.take_better_plan().ok_or("No better plan has been found.")?
            }
            Command::SwitchAutomatic => self.switch_automatic(),
            Command::SwitchKeep => self.switch_keep(),
            Command::StoreScenario(name) => {
                self.set_scenario(name, Some(self.workspace.draft.clone()))
            }
            Command::DeleteScenario(name) => self.set_scenario(name, None),
            Command::OpenScenario(name) => {
                let scenario = self
                    .workspace
                    .scenarios
                    .get(&name)
                    .ok_or("There is no such scenario.")?
                    .clone();
                self.replace_draft(
                    scenario,
                    format!("\"{}\" is now the draft", workspace::scenario_title(&name)),
                );
            }
            Command::ReadLists => self.read_lists(),
            Command::Answer { answers, label } => self.answer_questions(answers, &label),
            Command::Export(request) => self.export(request)?,
            Command::Overwrite(export) => self.exporter.overwrite(export),
            Command::NoteSent(SentLetters { state, sent }) => {
                self.workspace.note_sent(state, sent);
                self.save();
                self.update_derived();
                self.say("Noted as sent. From now on, the Changes tab says whom to tell.");
            }
            Command::NextTerm(folder) => self.start_next_term(&folder)?,
            Command::StoreCopy(folder) => {
                self.store_copy(&folder).map_err(|error| format!("{error:#}"))?
            }
        }
        if creates_work {
            self.storage.note_work();
        }
        Ok(())
    }

    fn say(&mut self, sentence: impl Into<String>) {
        self.events.push(Event::Plain(sentence.into()));
    }

    fn edit(
        &mut self,
        edits: &[Edit],
        seats: &[(StudentIx, Seat)],
        plan_stands: bool,
    ) -> Result<(), String> {
        let label = if edits.is_empty() {
            "Seated".to_owned()
        } else {
            Edit::describe_all(edits, self.cohort())
        };
        let mut draft = self.workspace.draft.clone();
        draft.edit(&self.workspace.lists, edits).map_err(|why| format!("Not done: {why}."))?;
        draft.recall_visits(self.cohort(), &self.workspace.baseline);
        let is_aside =
            draft.up_to_date && seats.is_empty() && !edits.iter().any(Edit::affects_plan);
        draft.seat(seats, plan_stands || is_aside);
        let is_new_draw =
            !self.cohort().draws_lots() || draft.cohort.seed(None) != self.cohort().seed(None);
        self.change_draft(draft, label, self.replan_if_automatic());
        if is_new_draw && self.workspace.outranks_draw() {
            self.events.push(Event::DrawIsOutranked);
        }
        Ok(())
    }

    fn redraw(&mut self) -> Result<(), String> {
        if !self.cohort().draws_lots() {
            return Err("The draw is not among the goals.".to_owned());
        }
        let mut draft = self.workspace.draft.clone();
        draft.redraw = true;
        draft.set_up_to_date(false);
        self.drop_running_work();
        self.change_draft(draft, format!("Drawn afresh with seed {}", self.seed()), Replan::Yes);
        Ok(())
    }

    fn set_groups(&mut self, schedule: Schedule, settings: GroupSettings, label: String) {
        let mut draft = self.workspace.draft.clone();
        draft.set_schedule(schedule, settings);
        self.change_draft(draft, label, self.replan_if_automatic());
    }

    fn regroup(&mut self, settings: GroupSettings, label: String) {
        let meanwhile = self
            .schedule()
            .cloned()
            .unwrap_or_else(|| groups::baseline(self.cohort(), settings.sizes));
        self.set_groups(meanwhile, settings, label);
        self.grouper.regroup(self.workspace.draft.clone(), self.seed());
    }

    /// Only the advice changes, so the plan and any search for one go on.
    fn refuse(&mut self, refusals: Vec<Refusal>, refused: bool, label: String) {
        let (draft, count_status) = (self.workspace.draft.clone(), self.count_status().clone());
        self.history.record(UndoStep {
            draft,
            refusals: self.workspace.refusals.clone(),
            count_status,
            label: label.clone(),
        });
        let all = Arc::make_mut(&mut self.workspace.refusals);
        if refused {
            all.extend(refusals);
            self.advice_worker.clear_for_refusals(&self.workspace.draft.cohort.refused_cells(all));
        } else {
            all.retain(|refusal| !refusals.contains(refusal));
            self.advice_worker.clear();
        }
        self.update_derived();
        self.start_advice();
        self.save();
        self.say(label);
    }

    fn drop_running_work(&mut self) {
        self.planner.running = None;
        self.grouper.cancel_regrouping();
    }

    fn travel(&mut self, direction: Direction) -> Option<()> {
        let moment = self.history.pop(direction)?;
        let label = moment.label.clone();
        let told =
            format!("{}: {label}", if direction == Direction::Undo { "Undone" } else { "Redone" });
        self.drop_running_work();
        let left = self.show_step(UndoStep { label: told, ..moment }, self.replan_if_automatic());
        self.history.push_reverse(direction, UndoStep { label, ..left });
        Some(())
    }

    fn replace_draft(&mut self, draft: State, label: String) {
        self.drop_running_work();
        self.change_draft(draft, label, self.replan_if_automatic());
    }

    pub(super) fn accept(&mut self) {
        self.accept_when_ready =
            self.is_planning() || self.is_regrouping() || self.schedule().is_none();
        if self.accept_when_ready {
            return self.events.push(Event::AcceptWaits);
        }
        if self.derived.conflict_count() > 0 {
            return self.events.push(Event::AcceptRefused);
        }
        // From now on the groups are announced too, and no longer formed afresh after each edit.
        if let Some(schedule) =
            self.schedule().cloned().filter(|_| self.workspace.draft.schedule.is_none())
        {
            self.workspace.draft.set_schedule(schedule, self.workspace.draft.group_settings);
        }
        self.workspace.accept();
        self.improver.clear();
        self.history.clear_bounds_under_keep();
        self.last_changed_students.clear();
        self.save();
        self.update_derived();
        self.events.push(Event::Accepted);
    }

    fn replan(&mut self, label: &str) {
        let mut draft = self.workspace.draft.clone();
        draft.set_up_to_date(false);
        self.change_draft(draft, label.to_owned(), Replan::Yes);
    }

    fn stop_search(&self) -> Result<(), String> {
        self.planner.worker.stop();
        self.grouper.worker.stop();
        if self.is_planning() || self.is_regrouping() {
            Ok(())
        } else {
            Err("No search is running.".to_owned())
        }
    }

    fn switch_automatic(&mut self) {
        self.workspace.automatic ^= true;
        self.save();
        match self.workspace.automatic {
            true if !self.workspace.draft.up_to_date => self.replan("Automatic re-planning is on"),
            true => self.say("Automatic re-planning is on."),
            false => self.say("Automatic re-planning is off."),
        }
    }

    fn switch_keep(&mut self) {
        self.workspace.keep ^= true;
        if self.workspace.automatic {
            let keep = self.workspace.keep;
            return self.replan(if keep {
                "Re-planned, moving nobody"
            } else {
                "Re-planned, with moves allowed"
            });
        }
        self.save();
        self.say("The switch takes effect when you next re-plan.");
    }

    fn set_scenario(&mut self, name: String, state: Option<State>) {
        let cause = if state.is_some() { "is on the Changes tab" } else { "is deleted" };
        self.say(format!("Scenario \"{}\" {cause}.", workspace::scenario_title(&name)));
        self.workspace.sent.take_if(|_| name == workspace::LAST_SENT);
        match state {
            Some(state) => self.workspace.scenarios.insert(name, state),
            None => self.workspace.scenarios.remove(&name),
        };
        self.save();
        self.update_derived();
    }

    fn export(&mut self, request: ExportRequest) -> Result<(), String> {
        self.input.check_files();
        if self.lists_are_stale() && !request.despite_stale_lists {
            self.events.push(Event::ExportIsStale(request));
            return Ok(());
        }
        let snapshot =
            self.snapshot().ok_or("Nothing was exported, as the search is still running.")?;
        self.exporter.start(snapshot, request);
        self.say("Exporting…");
        Ok(())
    }

    fn start_next_term(&mut self, folder: &Path) -> Result<(), String> {
        let State { cohort, plan, edits, .. } = Some(&self.workspace.baseline)
            .filter(|_| self.workspace.accepted)
            .ok_or("No plan has been accepted.")?;
        let placements = export::start_next_term(
            cohort,
            &self.input.interpretation,
            plan,
            folder,
            self.input.separator,
            &self.input.inputs,
        )
        .map_err(|error| format!("{error:#}"))?;
        let notes = words::carried_over(cohort, edits.len());
        self.say(
            [words::next_term(placements, folder)]
                .into_iter()
                .chain(notes)
                .collect::<Vec<_>>()
                .join("  "),
        );
        Ok(())
    }

    fn snapshot(&self) -> Option<Snapshot> {
        let groups = self.grouped().filter(|_| !self.is_planning())?.formed.clone();
        let accepted = self.is_accepted();
        let former = self.workspace.former_plan(self.cohort()).filter(|_| accepted);
        Some(Snapshot {
            name: self.input.name.clone(),
            draft: self.workspace.draft.clone(),
            interpretation: self.input.interpretation.clone(),
            outcome: self.outcome(),
            keep: self.count_status().keep,
            accepted,
            earlier: former
                .or_else(|| self.workspace.accepted.then(|| self.derived.earlier.clone())),
            groups,
            refusals: self.workspace.refusals.clone(),
            sent: self.workspace.sent.clone(),
            inputs: self.input.inputs.clone(),
            seed: self.seed(),
        })
    }
}
