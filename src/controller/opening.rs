//! Reading the lists and the stored work, watching both for changes, and leaving.

use std::path::Path;

use anyhow::bail;

use super::replanning::Replan;
use super::storage::{OpenedFile, Takeover};
use super::{Controller, CountStatus, Event, History};
use crate::disk;
use crate::input::Question;
use crate::report::{export, words};
use crate::workspace::{self, Stored, Workspace};

impl Controller {
    /// Reads the lists, or reads them again. Faults leave the work as it is.
    pub(super) fn read_lists(&mut self) {
        let again = self.has_lists();
        let own = again.then(|| Stored::of(&self.workspace));
        let file = if again { None } else { self.storage.read_existing() };
        let known = match &own {
            Some(own) => own.known_ids(),
            None => file.as_ref().and_then(OpenedFile::known_ids),
        };
        let cohort = self.input.read(known.as_ref());
        self.version += 1;
        let Some(cohort) = cohort else { return self.events.push(Event::Faults) };
        if again && *self.workspace.lists.cohort == cohort {
            self.input.notes.extend(words::pin_warnings(&self.workspace.draft.cohort));
            return self.events.push(Event::Plain("The lists are as they were.".to_owned()));
        }
        let (workspace, finding) = match own
            .map_or_else(|| self.storage.open(file), |own| Ok(Some(own)))
        {
            Ok(Some(stored)) => {
                let (workspace, consequences) = Workspace::restore(cohort, &stored);
                self.input.notes.clone_from(&consequences);
                let changes = workspace.list_changes(&stored);
                let has_changed = !changes.is_empty() || !consequences.is_empty();
                (workspace, has_changed.then_some(Event::ListsChanged { changes, consequences }))
            }
            Ok(None) => (Workspace::new(cohort), None),
            Err(why) => (Workspace::new(cohort), Some(Event::StoreUnreadable(why))),
        };
        self.input.notes.extend(words::pin_warnings(&workspace.draft.cohort));
        self.adopt(workspace, if again { "The lists were read again" } else { "" });
        self.events.extend(finding);
    }

    pub(super) fn answer_questions(
        &mut self,
        answers: Vec<(Question, Option<String>)>,
        label: &str,
    ) {
        let stored = self.input.set_answers(answers);
        // A first plan for misread lists is nothing to keep, or to count moves against.
        if self.has_lists() && !Stored::of(&self.workspace).has_work() {
            match self.input.read(None) {
                Some(cohort) => {
                    self.input.notes.extend(words::pin_warnings(&cohort));
                    self.adopt(Workspace::new(cohort), "");
                    self.save();
                }
                None => self.version += 1,
            }
        } else {
            self.read_lists();
        }
        // The faults are in view already, and the cursor is to stay where it is.
        self.events.retain(|events| !matches!(events, Event::Faults));
        self.events.push(Event::Plain(match stored {
            Ok(()) => label.to_owned(),
            Err(why) => format!("NOT STORED ({why}): {label}"),
        }));
    }

    fn adopt(&mut self, workspace: Workspace, label: &str) {
        (self.workspace, self.history, self.accept_when_ready) =
            (workspace, History::default(), false);
        (self.planner.count_status, self.planner.running) = (CountStatus::default(), None);
        self.grouper.clear();
        self.grouper.cancel_regrouping();
        self.events.push(Event::Renumbered);
        let had_plan = self.plan().placed() > 0;
        let is_outdated = had_plan && !self.workspace.draft.up_to_date;
        let label = if label.is_empty() && is_outdated {
            "The plan was checked against the lists"
        } else {
            label
        };
        let replan =
            if self.workspace.automatic || !had_plan { Replan::UnlessItStands } else { Replan::No };
        self.after_change(
            had_plan.then(|| self.workspace.draft.plan.clone()),
            label.to_owned(),
            replan,
        );
    }

    /// To be called about once a second.
    pub fn tick(&mut self) {
        self.input.check_files();
        self.storage.retry(&self.workspace);
        match self.storage.take_over() {
            None => {}
            Some(Takeover::Unreadable(why)) => self.events.push(Event::StoreUnreadable(why)),
            Some(Takeover::Changed(stored)) => self.carry_on_from(&stored),
            Some(Takeover::Unchanged) => {
                if self.storage.has_work() {
                    self.save();
                }
                self.events.push(Event::Plain("This window now stores the work.".to_owned()));
            }
        }
    }

    /// Another window has stored work since this one read it. Neither's is lost.
    fn carry_on_from(&mut self, theirs: &Stored) {
        let (mut workspace, _) = Workspace::restore((*self.workspace.lists.cohort).clone(), theirs);
        let mut label = "This window now stores the work, and shows what the other one left";
        if self.storage.has_work() {
            workspace.take_draft_of(&self.workspace);
            label = "This window now stores the work. Yours is the draft; the other's is on the Changes tab";
        }
        self.adopt(workspace, label);
        if self.lists_are_stale() {
            self.read_lists();
        }
        self.save();
    }

    /// The copy has the lists too, so that it opens by itself.
    pub(super) fn store_copy(&mut self, folder: &Path) -> anyhow::Result<()> {
        let (mut files, workbook) = self.source().copy(&self.input.answers)?;
        let store = workbook
            .as_deref()
            .map_or(workspace::STORE_IN_FOLDER.into(), workspace::store_path_beside);
        files.push((store, Stored::of(&self.workspace).to_text()?.into_bytes()));
        if let Some(existing) = export::existing_files(folder, &files, &self.input.inputs)?.first()
        {
            bail!("{} exists, so nothing was written. Choose a new folder.", existing.display());
        }
        disk::write_all_or_none(folder, &files)?;
        self.storage
            .note_copy(workbook.map_or(folder.to_owned(), |workbook| folder.join(workbook)));
        Ok(())
    }

    /// Makes a last try at storing. Returns what the user should be told after leaving, if anything.
    pub fn close(&mut self) -> Option<String> {
        self.storage.retry(&self.workspace);
        let answers = self
            .input
            .has_unstored_answers()
            .then(|| "Your answers about the lists were not stored.".to_owned());
        self.storage.exit_message().or(answers)
    }
}
