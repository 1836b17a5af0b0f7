//! Reading the lists and the stored work, storing it again, and leaving.

use std::sync::mpsc::Receiver;
use std::time::{Duration, Instant};

use super::app::App;
use super::background::Event;
use super::commands::{Action, Tab, key_of};
use super::dialog::Dialog;
use super::replan::Standing;
use super::store::Store;
use crate::cohort::Cohort;
use crate::input;
use crate::report::words;
use crate::text::count;
use crate::workspace::{self, Keeper, Workspace};

impl App {
    /// Reads the lists, or reads them again. Faults leave the work on screen as it is.
    pub fn load(&mut self) {
        let intake = input::read(&self.source, true);
        if !intake.faults.is_empty() {
            let lines = intake
                .faults
                .iter()
                .map(|fault| format!("- {fault}"))
                .chain(intake.warnings.iter().map(|warning| format!("Warning: {warning}")));
            let title = format!(
                "{} in the lists: mend in the spreadsheet, save, and press {}",
                count(intake.faults.len(), "fault"),
                key_of(Action::Reload)
            );
            self.dialog = Some(Dialog::text(title, lines.collect()));
            return;
        }
        (self.inputs, self.separator) = (intake.files, intake.separator);
        let reloading = std::mem::replace(&mut self.loaded, true);
        if reloading && *self.workspace.lists.cohort == intake.cohort {
            self.message = "The lists are as they were.".to_owned();
            return;
        }
        let (workspace, notes) = if reloading {
            Workspace::restore(intake.cohort, &workspace::Stored::of(&self.workspace))
        } else {
            self.open_store(intake.cohort)
        };
        self.workspace = workspace;
        self.warnings = notes
            .iter()
            .cloned()
            .chain(intake.warnings.iter().map(ToString::to_string))
            .chain(words::pin_warnings(self.cohort()))
            .collect();
        // Rows may have been renumbered, so nothing that holds their numbers can stay.
        (self.undo, self.redo, self.marked, self.grouped, self.search, self.regrouping) = Default::default();
        (self.lists, self.standing, self.accept_when_ready) = (Default::default(), Standing::default(), false);
        self.lists[Tab::Schools as usize].column = 1;
        if !notes.is_empty() {
            self.dialog = Some(Dialog::text(
                "The lists have changed. The rest of your work is kept",
                notes.iter().map(|note| format!("- {note}")).collect(),
            ));
        }
        let had_plan = self.plan().placed() > 0;
        self.message = match (reloading, self.warnings.len()) {
            (_, warnings @ 1..) => {
                format!("{} about the lists: press {}", count(warnings, "warning"), key_of(Action::Warnings))
            }
            (true, _) => "The lists were read again".to_owned(),
            (false, _) if had_plan && !self.workspace.draft.up_to_date => "The plan was brought up to date".to_owned(),
            _ => String::new(),
        };
        let before = had_plan.then(|| self.workspace.draft.plan.clone());
        self.settle(before, self.workspace.automatic || !had_plan);
    }

    fn open_store(&mut self, cohort: Cohort) -> (Workspace, Vec<String>) {
        let Some(path) = self.source.home().map(workspace::store_path) else {
            self.store = Err("this is the synthetic demo; `praktika init DIR` makes a copy".to_owned());
            return (Workspace::new(cohort), Vec::new());
        };
        // The lock comes first, so that no other window writes after the reading.
        let keeper = Keeper::claim(&path);
        let stored = workspace::read(&path);
        if let Err(why) = &stored {
            let advice = "The file is kept as it is, and nothing that you do now is stored. To start afresh, quit and move the file away.";
            self.dialog =
                Some(Dialog::text("The stored work cannot be opened", vec![format!("{why}."), advice.to_owned()]));
        }
        self.store = stored
            .as_ref()
            .map_err(Clone::clone)
            .and(keeper)
            .map(|keeper| Store::new(keeper, self.workers.events.clone()));
        match stored {
            Ok(Some(stored)) => Workspace::restore(cohort, &stored),
            _ => (Workspace::new(cohort), Vec::new()),
        }
    }

    pub fn save(&mut self) {
        if let Ok(store) = &mut self.store {
            store.save(&self.workspace);
            // On any ordinary disk and cohort, what the screen shows is then already safe.
            if self.workspace.draft.cohort.students.len() < 1_000 {
                store.wait(Duration::from_millis(8));
            }
        }
    }

    pub fn retry_store(&mut self) {
        if self.store.as_ref().is_ok_and(|store| store.failure().is_some()) {
            self.save();
        }
    }

    pub fn not_stored(&self) -> Option<String> {
        match &self.store {
            Ok(store) => store.failure().map(|failure| format!("the last write failed ({failure}); trying again")),
            Err(why) => Some(why.clone()).filter(|_| self.loaded),
        }
    }

    /// Takes the workers' answers, and no keys, while `busy` holds.
    fn wait_while(&mut self, events: &Receiver<Event>, limit: Duration, busy: impl Fn(&Self) -> bool) {
        let began = Instant::now();
        while busy(self) {
            match events.recv_timeout(limit.saturating_sub(began.elapsed())) {
                Ok(Event::Input(_)) => {}
                Ok(event) => self.handle(event),
                Err(_) => return,
            }
        }
    }

    pub fn await_plan(&mut self, events: &Receiver<Event>, limit: Duration) {
        self.wait_while(events, limit, |app| app.search.is_some());
    }

    /// Finishes what the user has asked for. Returns a last word, if any work is not stored.
    pub fn finish(&mut self, events: &Receiver<Event>) -> Option<String> {
        let accepting = |app: &Self| app.accept_when_ready || app.regrouping;
        self.wait_while(events, Duration::from_secs(1), accepting);
        self.workers.planner.stop();
        self.workers.grouper.stop();
        self.wait_while(events, Duration::from_secs(5), accepting);
        self.wait_while(events, Duration::from_secs(20), |app| app.exporting);
        self.retry_store();
        if self.store.as_ref().is_ok_and(|store| !store.wait(Duration::from_secs(10))) {
            return Some("The disk did not answer, so the last changes may not be stored.".to_owned());
        }
        let worked = !self.undo.is_empty() || self.store.is_ok();
        self.not_stored()
            .filter(|_| worked)
            .map(|why| format!("Your changes were not stored: {}.", why.trim_end_matches("; trying again")))
    }
}
