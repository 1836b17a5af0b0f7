//! The controller's life cycle: opening a cohort, reading its lists and stored work, watching both
//! for changes, and closing.

use std::sync::Arc;

use super::advice_worker::AdviceWorker;
use super::exporter::Exporter;
use super::grouper::Grouper;
use super::history::History;
use super::improver::Improver;
use super::loaded_input::LoadedInput;
use super::message::{MessageSender, Payload, WorkerMessage, result_sender};
use super::planner::{CountStatus, Planner};
use super::replanning::Replan;
use super::storage::{OpenedFile, Storage, Takeover};
use super::{Command, Controller, Derived, Event};
use crate::cohort::{Cohort, Edit};
use crate::input::{Question, Source};
use crate::language::{Message, msg};
use crate::report::words;
use crate::workspace::{Stored, Workspace};

impl Controller {
    /// Reads the cohort and starts planning. Background threads call `sender` with messages, which
    /// the front end must pass to `handle`.
    pub fn open(
        source: Source,
        seed_flag: Option<u64>,
        sender: impl Fn(WorkerMessage) + Send + Sync + 'static,
    ) -> Self {
        let sender: MessageSender = Arc::new(sender);
        let mut controller = Self {
            storage: Storage::new(&source, &sender),
            input: LoadedInput::new(source),
            seed_flag,
            workspace: Workspace::new(Cohort::default()),
            derived: Derived::default(),
            history: History::default(),
            planner: Planner::new(result_sender(&sender, Payload::Planner)),
            improver: Improver::new(result_sender(&sender, Payload::Improver)),
            grouper: Grouper::new(result_sender(&sender, Payload::Grouper)),
            advice_worker: AdviceWorker::new(result_sender(&sender, Payload::Advice)),
            exporter: Exporter::new(result_sender(&sender, Payload::Exporter)),
            accept_when_ready: false,
            last_changed_students: Vec::new(),
            events: Vec::new(),
            version: 0,
        };
        controller.read_lists();
        if let Some(edit) = seed_flag.and_then(|seed| Edit::of_seed(controller.cohort(), seed)) {
            // Every number is a valid seed, so this edit cannot fail.
            let _ = controller.execute(Command::edit(edit));
        }
        controller
    }

    /// Reads the lists and applies the work to them. If they have faults, the work is unchanged.
    pub(super) fn read_lists(&mut self) {
        if self.has_lists() { self.reload_lists() } else { self.load_first_lists() }
    }

    /// Reads the lists while none are loaded, and takes the work from the stored file.
    fn load_first_lists(&mut self) {
        let file = self.storage.read_existing();
        let known_ids = file.as_ref().and_then(OpenedFile::known_ids);
        let cohort = self.input.read(known_ids.as_ref());
        self.version += 1;
        let Some(cohort) = cohort else {
            self.events.push(Event::Faults);
            return;
        };
        match self.storage.open(file) {
            Ok(Some(stored)) => self.restore_work(cohort, &stored, None),
            Ok(None) => self.start_new_work(cohort),
            Err(why) => {
                self.start_new_work(cohort);
                self.events.push(Event::StoreUnreadable(why));
            }
        }
        // Somebody who returns to their work sees the plan first, with a reminder of the columns.
        if known_ids.is_none() {
            self.announce_unused_columns(&[]);
        }
    }

    /// Asks for a review if any column is unused besides those that were so `before`.
    fn announce_unused_columns(&mut self, before: &[Question]) {
        if self.unused_columns().iter().any(|column| !before.contains(column)) {
            self.events.push(Event::NewUnusedColumns);
        }
    }

    /// Reads the lists again. The work in memory is converted to its stored form, which refers to
    /// rows by id and can therefore be applied to the new lists.
    fn reload_lists(&mut self) {
        let work = Stored::of(&self.workspace);
        let unused_before = self.unused_columns();
        let cohort = self.input.read(work.known_ids().as_ref());
        self.version += 1;
        match cohort {
            None => self.events.push(Event::Faults),
            Some(cohort) if cohort == *self.workspace.lists.cohort => {
                self.input.notes.extend(draft_warnings(&self.workspace));
                self.say(msg!("work-lists-unchanged"));
            }
            Some(cohort) => self.restore_work(cohort, &work, Some(msg!("work-lists-read-again"))),
        }
        self.announce_unused_columns(&unused_before);
    }

    fn start_new_work(&mut self, cohort: Cohort) {
        self.input.notes.extend(words::cohort_warnings(&cohort));
        self.replace_workspace(Workspace::new(cohort), None);
    }

    /// Applies `stored` to newly read lists, and reports how the lists have changed since.
    fn restore_work(&mut self, cohort: Cohort, stored: &Stored, label: Option<Message>) {
        let (workspace, consequences) = Workspace::restore(cohort, stored);
        let changes = workspace.list_changes(stored);
        self.input.notes.clone_from(&consequences);
        self.input.notes.extend(draft_warnings(&workspace));
        self.replace_workspace(workspace, label);
        if !changes.is_empty() || !consequences.is_empty() {
            self.events.push(Event::ListsChanged { changes, consequences });
        }
    }

    /// Records the user's answers about the lists, and reads the lists again with them.
    pub(super) fn answer_questions(
        &mut self,
        answers: Vec<(Question, Option<String>)>,
        label: Message,
    ) {
        let stored = self.input.set_answers(answers);
        let has_only_first_plan = self.has_lists() && !Stored::of(&self.workspace).has_work();
        if has_only_first_plan {
            // That plan was made for misread lists, so the next one should not stay close to it.
            match self.input.read(None) {
                Some(cohort) => {
                    self.start_new_work(cohort);
                    self.save();
                }
                None => self.version += 1,
            }
        } else {
            self.read_lists();
        }
        // The user is already looking at the lists, and these events would move the cursor.
        self.events.retain(|event| !matches!(event, Event::Faults | Event::NewUnusedColumns));
        match stored {
            Ok(()) => self.say(label),
            Err(why) => self.say(msg!("work-answer-not-stored", why).followed_by(label)),
        }
    }

    /// Switches to another workspace, and discards everything that referred to the old one. `label`
    /// describes the change to the user.
    fn replace_workspace(&mut self, workspace: Workspace, mut label: Option<Message>) {
        self.workspace = workspace;
        self.history = History::default();
        self.accept_when_ready = false;
        self.planner.count_status = CountStatus::default();
        self.planner.running = None;
        self.grouper.clear();
        self.grouper.cancel_regrouping();
        self.events.push(Event::WorkspaceReplaced);

        let has_plan = self.plan().placed() > 0;
        if label.is_none() && has_plan && !self.workspace.draft.up_to_date {
            label = Some(msg!("work-plan-checked"));
        }
        // A first plan is made even if automatic re-planning is off.
        let replan =
            if self.workspace.automatic || !has_plan { Replan::UnlessItStands } else { Replan::No };
        let before = has_plan.then(|| self.workspace.draft.plan.clone());
        self.after_change(before, label.unwrap_or_default(), replan);
    }

    /// Checks whether the lists have changed, retries a failed write, and takes over the stored
    /// file if another window has released it. The front end calls this about once a second.
    pub fn tick(&mut self) {
        self.input.check_files();
        self.storage.retry(&self.workspace);
        match self.storage.take_over() {
            None => {}
            Some(Takeover::Unreadable(why)) => self.events.push(Event::StoreUnreadable(why)),
            Some(Takeover::Changed(stored)) => self.merge_other_window(&stored),
            Some(Takeover::Unchanged) => {
                if self.storage.has_work() {
                    self.save();
                }
                self.say(msg!("work-took-over"));
            }
        }
    }

    /// Loads the work that another window has stored since this one opened. If this window has work
    /// too, its draft stays on screen and the other window's draft becomes a scenario.
    fn merge_other_window(&mut self, stored: &Stored) {
        let lists = (*self.workspace.lists.cohort).clone();
        let (mut workspace, _) = Workspace::restore(lists, stored);
        let label = if self.storage.has_work() {
            workspace.take_draft_of(&self.workspace);
            msg!("work-took-over-with-draft")
        } else {
            msg!("work-took-over-other-work")
        };
        self.replace_workspace(workspace, Some(label));
        if self.lists_are_stale() {
            self.read_lists();
        }
        self.save();
    }

    /// Retries a failed write for the last time. Returns a message to print after the screen has
    /// closed, if something was not stored in the usual place.
    pub fn close(&mut self) -> Option<Message> {
        self.storage.retry(&self.workspace);
        if let Some(message) = self.storage.exit_message() {
            return Some(message);
        }
        if self.input.has_unstored_answers() {
            return Some(msg!("work-exit-answers-not-stored"));
        }
        None
    }
}

/// The warnings that depend on the edits, and that the importer therefore cannot give.
fn draft_warnings(workspace: &Workspace) -> Vec<Message> {
    let cohort = &workspace.draft.cohort;
    let mut warnings = words::cohort_warnings(cohort);
    warnings.extend(cohort.added_rule_warnings(&workspace.lists.cohort));
    warnings
}
