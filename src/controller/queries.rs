//! The read-only view of the controller, from which a front end draws the screen.

use super::{Advice, Controller, CountStatus, Derived, Grouped, SentLetters};
use crate::cohort::{Cohort, Notice, OutdatedNotice, Plan, Schedule, StudentIx};
use crate::input::{Answers, ImportReport, Question, Source};
use crate::language::{Message, msg};
use crate::placement::{Decision, Outcome, Progress};
use crate::report::{letters, words};
use crate::workspace::Workspace;

/// The lists and how they were read.
impl Controller {
    pub fn source(&self) -> &Source {
        &self.input.source
    }

    /// The name of the cohort, for titles.
    pub fn name(&self) -> &str {
        &self.input.name
    }

    /// Whether the lists have been read without a fault at least once.
    pub fn has_lists(&self) -> bool {
        self.input.is_read
    }

    /// Whether the files have changed on disk since they were read.
    pub fn lists_are_stale(&self) -> bool {
        self.input.is_stale
    }

    /// The report of the last reading of the lists, even if that reading had faults.
    pub fn import_report(&self) -> &ImportReport {
        &self.input.report
    }

    /// The user's answers to questions about the lists.
    pub fn answers(&self) -> &Answers {
        &self.input.answers
    }

    /// Warnings from applying the work to the lists, such as edits that no longer apply.
    pub fn notes(&self) -> &[Message] {
        &self.input.notes
    }

    /// The question about each column that is not used, apart from those that the user has set
    /// aside.
    pub fn unused_columns(&self) -> Vec<Question> {
        let not_used = self.import_report().not_used(self.cohort());
        let columns = not_used.into_iter().filter(|entry| entry.column.is_some());
        columns.map(|entry| entry.question).collect()
    }

    pub fn warning_count(&self) -> usize {
        self.import_report().warnings.len() + self.notes().len()
    }

    /// The CSV separator that the user's spreadsheet seems to expect.
    pub fn separator(&self) -> u8 {
        self.input.separator
    }
}

/// The draft, and what is known about it.
impl Controller {
    /// A counter that increases whenever the workspace, the plan or the groups change, so that
    /// views know to refresh. The advice has a counter of its own.
    pub fn version(&self) -> u64 {
        self.version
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

    /// The record of how the draft's plan was decided.
    pub fn decision(&self) -> &Decision {
        &self.workspace.draft.decision
    }

    /// The seed for the draw and for breaking ties.
    pub fn seed(&self) -> u64 {
        self.cohort().seed(self.seed_flag)
    }

    pub fn derived(&self) -> &Derived {
        &self.derived
    }

    pub fn count_status(&self) -> &CountStatus {
        &self.planner.count_status
    }

    pub fn advice(&self) -> &Advice {
        self.advice_worker.advice()
    }

    /// The students whose placement the last change affected, sorted by index.
    pub fn last_changed_students(&self) -> &[StudentIx] {
        &self.last_changed_students
    }

    /// Whether the draft is the accepted plan, unchanged.
    pub fn is_accepted(&self) -> bool {
        self.workspace.accepted && !self.derived.differs_from_baseline
    }

    /// Whether re-planning tries to stay close to the baseline. An unaccepted baseline is only the
    /// first plan that was shown, so it stops counting once the goals, the seed or the rules change.
    pub fn counts_moves_from_baseline(&self) -> bool {
        self.workspace.accepted || self.workspace.draft.same_policy(&self.workspace.baseline)
    }

    /// The draft's plan with its bound and proofs, in the form in which a search returns them.
    pub fn outcome(&self) -> Outcome {
        let count_status = self.count_status();
        Outcome {
            plan: self.plan().clone(),
            bound: count_status.bound.unwrap_or(self.derived.students),
            decision: self.decision().clone(),
            steps: count_status.steps.clone(),
        }
    }

    /// Describes how the improver's plan beats the draft's, if it has found a better one.
    pub fn better_plan_gain(&self) -> Option<Message> {
        let better = self.improver.better_plan.as_ref()?;
        let gain = words::goals::gain(self.cohort(), better.goal, better.before, better.after);
        // The gain may be slight, so the user must also see how many students would lose a place.
        let placed = self.plan().seats().map(|(student, _)| student);
        let losers = placed.filter(|&student| better.outcome.plan.seat(student).is_none()).count();
        Some(gain.followed_by((losers > 0).then(|| msg!("work-would-lose-place", count = losers))))
    }

    /// The groups on screen. These are the draft's own groups if it has any, and otherwise the
    /// groups that the grouper has formed for it.
    pub fn schedule(&self) -> Option<&Schedule> {
        let own = self.workspace.draft.schedule.as_deref();
        own.or(self.grouper.known().map(|grouped| &grouped.formed.schedule))
    }

    /// The grouper's result for the groups on screen, or `None` while it is being computed.
    pub fn grouped(&self) -> Option<&Grouped> {
        if self.is_regrouping() { None } else { self.grouper.known() }
    }
}

/// The letters.
impl Controller {
    /// The recipients whose letter about the draft would differ from the one they were last sent.
    pub fn outdated_notices(&self) -> Vec<OutdatedNotice> {
        let (Some(sent), Some(schedule)) = (&self.workspace.sent, self.schedule()) else {
            return Vec::new();
        };
        sent.outdated_notices(&self.notices(schedule), &self.cohort().settings)
    }

    /// The record to pass to `Command::NoteSent` if the draft's letters were sent today. Returns
    /// `None` unless the draft is the accepted plan.
    pub fn sent_letters(&self) -> Option<SentLetters> {
        if !self.is_accepted() {
            return None;
        }
        Some(SentLetters::new(&self.workspace.draft, self.notices(self.schedule()?)))
    }

    /// The facts that each of the draft's letters states.
    fn notices(&self, schedule: &Schedule) -> Vec<Notice> {
        letters::notices(&letters::compose(self.cohort(), self.plan(), schedule))
    }
}

/// Background work and storage.
impl Controller {
    pub fn is_planning(&self) -> bool {
        self.planner.running.is_some()
    }

    /// The progress of the running search, once it has run for a noticeable time.
    pub fn progress(&self) -> Option<Progress> {
        self.planner.running.as_ref()?.progress
    }

    pub fn is_regrouping(&self) -> bool {
        self.grouper.is_regrouping()
    }

    pub fn is_exporting(&self) -> bool {
        self.exporter.is_busy()
    }

    /// Whether an earlier command is still waiting for a worker and will change the stored work.
    pub fn has_pending_work(&self) -> bool {
        self.accept_when_ready || self.is_regrouping()
    }

    /// Returns the reason if changes are not reaching the stored file.
    pub fn why_not_stored(&self) -> Option<Message> {
        if self.has_lists() { self.storage.problem() } else { None }
    }

    /// Whether quitting now would lose some of the user's work. This waits a few seconds at most
    /// for a write that is in progress.
    pub fn has_unstored_work(&self) -> bool {
        self.storage.has_unstored_work()
    }
}
