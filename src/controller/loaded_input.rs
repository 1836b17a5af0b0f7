//! Reads the lists, and remembers where they came from and what the last reading found.
//!
//! The lists are the user's tables of students and schools. Where they are ambiguous, the import
//! asks questions. The user's answers are kept in a file of their own and apply to every reading.

use std::io;
use std::path::PathBuf;

use crate::cohort::Cohort;
use crate::input::{
    self, Answers, ImportReport, Interpretation, KnownIds, Question, Source, Stamp,
};
use crate::language::{Message, msg};

pub struct LoadedInput {
    pub source: Source,
    /// The name of the cohort, for titles.
    pub name: String,
    /// Whether the lists have been read without a fault at least once.
    pub is_read: bool,
    /// Whether the files have changed on disk since that reading.
    pub is_stale: bool,
    /// The paths that were read. An export must never write to them.
    pub inputs: Vec<PathBuf>,
    /// The CSV separator that the user's spreadsheet seems to expect.
    pub separator: u8,
    /// The report of the last reading, even if that reading had faults.
    pub report: ImportReport,
    /// Warnings from applying the work to the lists, such as edits that no longer apply.
    pub notes: Vec<Message>,
    pub answers: Answers,
    pub interpretation: Interpretation,
    /// Answers that apply in this window but could not be written. `None` withdraws an answer.
    unstored_answers: Vec<(Question, Option<String>)>,
    /// The state of the files at the last reading without faults.
    stamp: Stamp,
}

impl LoadedInput {
    pub fn new(source: Source) -> Self {
        Self {
            name: source.name(),
            source,
            is_read: false,
            is_stale: false,
            inputs: Vec::new(),
            separator: b',',
            report: ImportReport::default(),
            notes: Vec::new(),
            answers: Answers::default(),
            interpretation: Interpretation::default(),
            unstored_answers: Vec::new(),
            stamp: Stamp::default(),
        }
    }

    /// Updates `is_stale` from the files on disk.
    pub fn check_files(&mut self) {
        self.is_stale = self.is_read && self.source.stamp() != self.stamp;
    }

    pub fn has_unstored_answers(&self) -> bool {
        !self.unstored_answers.is_empty()
    }

    /// Reads the stored answers again, because another window may have added to them, and applies
    /// this window's unstored answers on top.
    fn refresh_answers(&mut self) -> Result<(), input::Diagnostic> {
        self.answers = self.source.stored_answers()?;
        for (question, answer) in &self.unstored_answers {
            self.answers.set(question.clone(), answer.clone());
        }
        Ok(())
    }

    /// Records the answers and writes them to disk. The error says why they were not written, in
    /// which case they still apply in this window.
    pub fn set_answers(&mut self, answers: Vec<(Question, Option<String>)>) -> Result<(), Message> {
        self.unstored_answers.extend(answers);
        self.refresh_answers().map_err(|_| msg!("work-answers-unreadable"))?;
        let path = self.source.answers_path().ok_or_else(|| msg!("work-answers-in-demo"))?;
        self.answers
            .write(&path)
            .map_err(|error| msg!("work-write-failed", error = io::Error::from(error.kind())))?;
        self.unstored_answers.clear();
        Ok(())
    }

    /// Reads the lists. Returns `None` if they have faults, which are then in `self.report`.
    /// `known_ids` holds the ids that existing work relies on, which decide the id columns.
    pub fn read(&mut self, known_ids: Option<&KnownIds>) -> Option<Cohort> {
        // The stamp is taken first, so that a file saved during the reading counts as changed.
        let stamp = self.source.stamp();
        if let Err(fault) = self.refresh_answers() {
            self.report = ImportReport { faults: vec![fault], ..ImportReport::default() };
            return None;
        }
        let needs_schools = true;
        let imported = input::read(&self.source, &self.answers, known_ids, needs_schools);
        self.report = imported.report;
        if !self.report.faults.is_empty() {
            self.check_files();
            return None;
        }
        self.inputs = imported.files;
        self.separator = imported.separator;
        self.interpretation = imported.interpretation;
        self.stamp = stamp;
        self.is_read = true;
        self.is_stale = false;
        self.notes.clear();
        Some(imported.cohort)
    }
}
