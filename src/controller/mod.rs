//! The officer's desk: the workspace with its undo, its storage and its workers. It needs no terminal.
//!
//! A front end reads the desk, gives it an `Order`, passes on each `Event` from the workers, and tells the `News`.

mod advice_worker;
mod command;
mod derived;
mod exporter;
mod grouper;
mod handlers;
mod history;
mod improver;
mod loaded_input;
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

use crate::cohort::{Cohort, Edit, Plan, Schedule, StudentIx, Tiding};
use crate::input::{Account, Answers, Source};
use crate::placement::{Decision, Outcome, Progress};
use crate::report::{letters, words};
use crate::workspace::Workspace;
pub use advice_worker::Advice;
use advice_worker::Counsel;
pub use command::{News, Order};
pub use derived::Derived;
use exporter::Exporter;
pub use exporter::{Dispatch, Export, ExportWish};
pub use grouper::Grouped;
use grouper::Grouper;
use history::History;
use improver::Improver;
use loaded_input::Shelf;
use planner::Planner;
pub use planner::Standing;
pub use review::{Reviewed, review};
use storage::Storage;
pub use worker::Event;
use worker::Post;

pub struct Desk {
    shelf: Shelf,
    /// From the command line.
    seed_flag: Option<u64>,
    workspace: Workspace,
    derived: Derived,
    storage: Storage,
    history: History,
    planner: Planner,
    improver: Improver,
    grouper: Grouper,
    counsel: Counsel,
    exporter: Exporter,
    accept_when_ready: bool,
    /// The students whom the last edit changed, in order.
    marked: Vec<StudentIx>,
    news: Vec<News>,
    version: u64,
}

impl Desk {
    /// `post` is called from the workers' threads. What it gets must come back through `handle`.
    pub fn open(
        source: Source,
        seed_flag: Option<u64>,
        post: impl Fn(Event) + Send + Sync + 'static,
    ) -> Self {
        let post: Post = Arc::new(post);
        let mut desk = Self {
            storage: Storage::new(&source, &post),
            shelf: Shelf::new(source),
            seed_flag,
            workspace: Workspace::new(Cohort::default()),
            derived: Derived::default(),
            history: History::default(),
            planner: Planner::new(&post),
            improver: Improver::new(&post),
            grouper: Grouper::new(&post),
            counsel: Counsel::new(&post),
            exporter: Exporter::new(&post),
            accept_when_ready: false,
            marked: Vec::new(),
            news: Vec::new(),
            version: 0,
        };
        desk.read_lists();
        if let Some(edit) = seed_flag.and_then(|seed| Edit::of_seed(desk.cohort(), seed)) {
            // A number is never refused.
            let _ = desk.obey(Order::edit(edit));
        }
        desk
    }

    pub fn seed(&self) -> u64 {
        self.cohort().seed(self.seed_flag)
    }

    pub fn take_news(&mut self) -> Vec<News> {
        std::mem::take(&mut self.news)
    }

    /// Changes with the workspace, the plan and the groups, but not with the advice.
    pub fn version(&self) -> u64 {
        self.version
    }

    pub fn source(&self) -> &Source {
        &self.shelf.source
    }

    pub fn name(&self) -> &str {
        &self.shelf.name
    }

    /// Whether the lists have ever been read without a fault.
    pub fn has_lists(&self) -> bool {
        self.shelf.is_read
    }

    /// Whether the files have changed since they were read.
    pub fn lists_are_stale(&self) -> bool {
        self.shelf.is_stale
    }

    /// What the last reading of the lists found.
    pub fn account(&self) -> &Account {
        &self.shelf.account
    }

    pub fn answers(&self) -> &Answers {
        &self.shelf.answers
    }

    /// Warnings about the work as it lies over the lists.
    pub fn notes(&self) -> &[String] {
        &self.shelf.notes
    }

    pub fn warning_count(&self) -> usize {
        self.account().warnings.len() + self.notes().len()
    }

    /// The CSV separator that the user's spreadsheet seems to expect.
    pub fn separator(&self) -> u8 {
        self.shelf.separator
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
    pub fn tidings(&self) -> Vec<Tiding> {
        let Some((sent, schedule)) = self.workspace.sent.as_ref().zip(self.schedule()) else {
            return Vec::new();
        };
        sent.tidings(
            &letters::notices(&letters::compose(self.cohort(), self.plan(), schedule)),
            &self.cohort().settings,
        )
    }

    /// `None` unless the draft is the accepted plan.
    pub fn dispatch(&self) -> Option<Dispatch> {
        let schedule = self.schedule().filter(|_| self.is_accepted())?;
        Some(Dispatch::new(
            &self.workspace.draft,
            &letters::compose(self.cohort(), self.plan(), schedule),
        ))
    }

    pub fn derived(&self) -> &Derived {
        &self.derived
    }

    pub fn marked(&self) -> &[StudentIx] {
        &self.marked
    }

    pub fn standing(&self) -> &Standing {
        &self.planner.standing
    }

    /// How the draft's plan was decided.
    pub fn decision(&self) -> &Decision {
        &self.workspace.draft.decision
    }

    /// The draft's plan, with what is known of it.
    pub fn outcome(&self) -> Outcome {
        let Standing { bound, steps, .. } = self.standing().clone();
        let bound = bound.unwrap_or(self.derived.students);
        Outcome { plan: self.plan().clone(), bound, decision: self.decision().clone(), steps }
    }

    /// What a plan that has been found since would gain over the draft's.
    pub fn offer(&self) -> Option<String> {
        let offer = self.improver.offer.as_ref()?;
        let gain = words::goals::gain(self.cohort(), offer.gain);
        // The gain may be slight, and the officer is to know its price beforehand.
        Some(
            match self
                .plan()
                .seats()
                .filter(|&(student, _)| offer.outcome.plan.seat(student).is_none())
                .count()
            {
                0 => gain,
                losers => format!("{gain}; {losers} would be out"),
            },
        )
    }

    pub fn advice(&self) -> &Advice {
        self.counsel.advice()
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
    pub fn owes_work(&self) -> bool {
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
