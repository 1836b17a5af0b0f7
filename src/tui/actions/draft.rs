//! Undo, accepting and discarding, scenarios, and the switches for re-planning.

use super::{Pick, Purpose};
use crate::placement::Aim;
use crate::tui::app::{App, Moment};
use crate::tui::commands::{Action, Tab, key_of};
use crate::tui::dialog::{Dialog, Item};
use crate::tui::replan::Standing;

impl App {
    pub(super) fn travel(&mut self, back: bool) {
        let Some(mut moment) = (if back { self.undo.pop() } else { self.redo.pop() }) else {
            return self.say(if back { "There is nothing to undo." } else { "There is nothing to redo." });
        };
        let label = moment.label;
        moment.label = format!("{}: {label}", if back { "Undone" } else { "Redone" });
        (self.search, self.regrouping) = (None, false);
        let mut left = self.swap_draft(moment, self.workspace.automatic);
        left.label = label;
        if back { self.redo.push(left) } else { self.undo.push(left) }
    }

    pub fn accept(&mut self) {
        self.accept_when_ready = self.search.is_some() || self.regrouping || self.schedule().is_none();
        if self.accept_when_ready {
            let key = key_of(Action::StopSearch);
            return self.say(format!("The plan will be accepted once the search ends; {key} ends it now."));
        }
        if self.derived.conflict_count() > 0 {
            return self.say(format!(
                "Not accepted: settle the conflicts first ({} goes to each).",
                key_of(Action::NextConflict)
            ));
        }
        // From now on the groups are announced too, and no longer formed afresh after each edit.
        if let Some(schedule) = self.schedule().cloned().filter(|_| self.workspace.draft.schedule.is_none()) {
            let settings = self.workspace.draft.group_settings;
            self.workspace.draft.set_schedule(schedule, settings);
        }
        self.workspace.accept();
        // What was proven about moves was proven against the old baseline.
        self.standing.proven.retain(|&aim| aim < Aim::Moves);
        for Moment { standing, .. } in self.undo.iter_mut().chain(&mut self.redo) {
            standing.proven.retain(|&aim| aim < Aim::Moves);
            if standing.keep {
                *standing = Standing::default();
            }
        }
        self.marked.clear();
        self.save();
        self.rederive();
        self.say(format!("Accepted. Moves now count against this plan; {} exports it.", key_of(Action::Export)));
    }

    pub(super) fn discard(&mut self) {
        if !self.derived.is_draft {
            return self.say("There is no draft to discard.");
        }
        (self.search, self.regrouping) = (None, false);
        self.change(
            self.workspace.baseline.clone(),
            format!("Draft discarded ({} brings it back)", key_of(Action::Undo)),
            self.workspace.automatic,
        );
    }

    fn replan(&mut self, label: &str) {
        let mut draft = self.workspace.draft.clone();
        draft.set_plan((*draft.plan).clone(), false);
        self.change(draft, label.to_owned(), true);
    }

    pub(super) fn replan_now(&mut self) {
        self.replan("Re-planned");
    }

    pub(super) fn stop_search(&mut self) {
        self.workers.planner.stop();
        self.workers.grouper.stop();
        if self.search.is_none() && !self.regrouping {
            self.say("No search is running.");
        }
    }

    pub(super) fn switch_automatic(&mut self) {
        self.workspace.automatic ^= true;
        self.save();
        match self.workspace.automatic {
            true if !self.workspace.draft.up_to_date => self.replan("Automatic re-planning is on"),
            true => self.say("Automatic re-planning is on."),
            false => self.say(format!("Automatic re-planning is off; {} re-plans.", key_of(Action::Replan))),
        }
    }

    pub(super) fn switch_keep(&mut self) {
        self.workspace.keep ^= true;
        let label = if self.workspace.keep { "Re-planned, moving nobody" } else { "Re-planned, with moves allowed" };
        if self.workspace.automatic {
            return self.replan(label);
        }
        self.save();
        self.say(format!("The switch takes effect when you press {}.", key_of(Action::Replan)));
    }

    pub(super) fn scenario_form(&mut self) {
        let note = "The Changes tab compares scenarios, and opens them again.";
        self.dialog =
            Some(Dialog::form("Store the draft as a scenario", vec![("Name", String::new())], note, Purpose::Scenario));
    }

    pub(super) fn name_scenario(&mut self, name: &str) -> Result<(), String> {
        if name.is_empty() {
            return Err("Give the scenario a name.".to_owned());
        }
        if self.workspace.scenarios.contains_key(name) {
            self.confirm(format!("There is a scenario \"{name}\""), "Replace it", Pick::StoreScenario(name.to_owned()));
        } else {
            self.store_scenario(name.to_owned());
        }
        Ok(())
    }

    pub(super) fn confirm(&mut self, question: String, answer: &str, pick: Pick) {
        self.dialog =
            Some(Dialog::picker(question, vec![Item::new("Cancel", "", Pick::Nothing), Item::new(answer, "", pick)]));
    }

    pub(super) fn store_scenario(&mut self, name: String) {
        self.say(format!("Scenario \"{name}\" is on the Changes tab."));
        self.workspace.scenarios.insert(name, self.workspace.draft.clone());
        self.save();
        self.rederive();
    }

    fn chosen_scenario(&mut self) -> Option<String> {
        let name = (self.lists[Tab::Changes as usize].column > 0).then(|| self.compared().0.to_owned());
        if name.is_none() {
            self.say(format!("Choose a scenario with Left and Right; {} stores one.", key_of(Action::StoreScenario)));
        }
        name
    }

    pub(super) fn open_scenario(&mut self) {
        if let Some(name) = self.chosen_scenario() {
            (self.search, self.regrouping) = (None, false);
            self.change(
                self.compared().1.clone(),
                format!("Scenario \"{name}\" is now the draft"),
                self.workspace.automatic,
            );
        }
    }

    pub(super) fn ask_to_delete_scenario(&mut self) {
        if let Some(name) = self.chosen_scenario() {
            self.confirm(format!("Delete the scenario \"{name}\"?"), "Delete it", Pick::DeleteScenario(name));
        }
    }

    pub(super) fn delete_scenario(&mut self, name: &str) {
        self.workspace.scenarios.remove(name);
        self.lists[Tab::Changes as usize].column = 0;
        self.save();
        self.rederive();
        self.say(format!("Scenario \"{name}\" deleted."));
    }
}
