//! The officer's controller: the workspace with its undo, its storage and its workers. It needs no terminal.
//!
//! A front end reads the controller, gives it an `Order`, passes on each `Event` from the workers, and tells the `News`.

mod advice_worker;
mod command;
mod derived;
mod event;
mod exporter;
mod grouper;
mod handlers;
mod history;
mod improver;
mod loaded_input;
mod message;
mod opening;
mod planner;
mod replanning;
mod review;
mod storage;
#[cfg(test)]
mod tests;
mod worker;
mod writer;

use std::sync::Arc;

use crate::cohort::{Cohort, Edit, OutdatedNotice, Plan, Schedule, StudentIx};
use crate::input::{Answers, ImportReport, Source};
use crate::placement::{Decision, Outcome, Progress};
use crate::report::{letters, words};
use crate::workspace::Workspace;
pub use advice_worker::Advice;
use advice_worker::AdviceWorker;
pub use command::Command;
pub use derived::Derived;
pub use event::Event;
use exporter::Exporter;
pub use exporter::{Export, ExportRequest, SentLetters};
pub use grouper::Grouped;
use grouper::Grouper;
use history::History;
use improver::Improver;
use loaded_input::LoadedInput;
pub use message::WorkerMessage;
use message::{MessageSender, Payload, result_sender};
pub use planner::CountStatus;
use planner::Planner;
pub use review::{Reviewed, review};
use storage::Storage;

pub struct Controller {
    input: LoadedInput,
    /// From the command line.
    seed_flag: Option<u64>,
    workspace: Workspace,
    derived: Derived,
    storage: Storage,
    history: History,
    planner: Planner,
    improver: Improver,
    grouper: Grouper,
    advice_worker: AdviceWorker,
    exporter: Exporter,
    accept_when_ready: bool,
    /// The students whom the last edit changed, in order.
    last_changed_students: Vec<StudentIx>,
    events: Vec<Event>,
    version: u64,
}

impl Controller {
    /// `post` is called from the workers' threads. What it gets must come back through `handle`.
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
            // A number is never refused.
            let _ = controller.execute(Command::edit(edit));
        }
        controller
    }

    pub fn seed(&self) -> u64 {
        self.cohort().seed(self.seed_flag)
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    /// Changes with the workspace, the plan and the groups, but not with the advice.
    pub fn version(&self) -> u64 {
        self.version
    }

    pub fn source(&self) -> &Source {
        &self.input.source
    }

    pub fn name(&self) -> &str {
        &self.input.name
    }

    /// Whether the lists have ever been read without a fault.
    pub fn has_lists(&self) -> bool {
        self.input.is_read
    }

    /// Whether the files have changed since they were read.
    pub fn lists_are_stale(&self) -> bool {
        self.input.is_stale
    }

    /// What the last reading of the lists found.
    pub fn import_report(&self) -> &ImportReport {
        &self.input.report
    }

    pub fn answers(&self) -> &Answers {
        &self.input.answers
    }

    /// Warnings about the work as it lies over the lists.
    pub fn notes(&self) -> &[String] {
        &self.input.notes
    }

    pub fn warning_count(&self) -> usize {
        self.import_report().warnings.len() + self.notes().len()
    }

    /// The CSV separator that the user's spreadsheet seems to expect.
    pub fn separator(&self) -> u8 {
        self.input.separator
    }

    pub fn workspace(&self) -> &Workspace {
        &self.workspace
    }

    pub fn cohort(&self) -> &Cohort {
        &self.workspace.draft.cohort
    }

    pub fn plan(&self) -> &Plan {
        &self.workspace.draft.plan
    }

    /// The draft's own groups or, until it has any, those formed for it.
    pub fn schedule(&self) -> Option<&Schedule> {
        self.workspace
            .draft
            .schedule
            .as_deref()
            .or(self.grouper.known().map(|grouped| &grouped.formed.schedule))
    }

    /// What is known of the schedule, unless another is being formed.
    pub fn grouped(&self) -> Option<&Grouped> {
        self.grouper.known().filter(|_| !self.is_regrouping())
    }

    /// Those whose letter about the draft would differ from the one that they were last sent.
    pub fn outdated_notices(&self) -> Vec<OutdatedNotice> {
        let Some((sent, schedule)) = self.workspace.sent.as_ref().zip(self.schedule()) else {
            return Vec::new();
        };
        sent.outdated_notices(
            &letters::notices(&letters::compose(self.cohort(), self.plan(), schedule)),
            &self.cohort().settings,
        )
    }

    /// `None` unless the draft is the accepted plan.
    pub fn sent_letters(&self) -> Option<SentLetters> {
        let schedule = self.schedule().filter(|_| self.is_accepted())?;
        Some(SentLetters::new(
            &self.workspace.draft,
            letters::notices(&letters::compose(self.cohort(), self.plan(), schedule)),
        ))
    }

    pub fn derived(&self) -> &Derived {
        &self.derived
    }

    pub fn last_changed_students(&self) -> &[StudentIx] {
        &self.last_changed_students
    }

    pub fn count_status(&self) -> &CountStatus {
        &self.planner.count_status
    }

    /// How the draft's plan was decided.
    pub fn decision(&self) -> &Decision {
        &self.workspace.draft.decision
    }

    /// The draft's plan, with what is known of it.
    pub fn outcome(&self) -> Outcome {
        let CountStatus { bound, steps, .. } = self.count_status().clone();
        let bound = bound.unwrap_or(self.derived.students);
        Outcome { plan: self.plan().clone(), bound, decision: self.decision().clone(), steps }
    }

    /// What a plan that has been found since would gain over the draft's.
    pub fn better_plan_gain(&self) -> Option<String> {
        let better_plan = self.improver.better_plan.as_ref()?;
        let gain = words::goals::gain(self.cohort(), better_plan.gain);
        // The gain may be slight, and the officer is to know its price beforehand.
        Some(
            match self
                .plan()
                .seats()
                .filter(|&(student, _)| better_plan.outcome.plan.seat(student).is_none())
                .count()
            {
                0 => gain,
                losers => format!("{gain}; {losers} would be out"),
            },
        )
    }

    pub fn advice(&self) -> &Advice {
        self.advice_worker.advice()
    }

    pub fn is_planning(&self) -> bool {
        self.planner.running.is_some()
    }

    /// Known once a search has taken a noticeable time.
    pub fn progress(&self) -> Option<Progress> {
        self.planner.running.as_ref()?.progress
    }

    pub fn is_regrouping(&self) -> bool {
        self.grouper.is_regrouping()
    }

    pub fn is_exporting(&self) -> bool {
        self.exporter.is_busy()
    }

    /// Whether something that was ordered will still change the stored work.
    pub fn has_pending_work(&self) -> bool {
        self.accept_when_ready || self.is_regrouping()
    }

    /// Whether the draft is the accepted plan, unchanged.
    pub fn is_accepted(&self) -> bool {
        self.workspace.accepted && !self.derived.is_draft
    }

    pub fn why_not_stored(&self) -> Option<String> {
        self.storage.problem().filter(|_| self.has_lists())
    }

    /// Whether leaving now would lose something that the user has done. It waits a moment for the disk.
    pub fn has_unstored_work(&self) -> bool {
        self.storage.has_unstored_work()
    }
}
