//! Where the lists come from, what the officer has said about them, and what their last reading found.

use std::path::PathBuf;

use crate::cohort::Cohort;
use crate::input::{
    self, Answers, ImportReport, Interpretation, KnownIds, Question, Source, Stamp,
};

pub struct LoadedInput {
    pub source: Source,
    pub name: String,
    pub is_read: bool,
    pub is_stale: bool,
    pub inputs: Vec<PathBuf>,
    pub separator: u8,
    /// Of the last reading, even if that had faults.
    pub report: ImportReport,
    /// Warnings about the work as it lies over the lists.
    pub notes: Vec<String>,
    pub answers: Answers,
    pub interpretation: Interpretation,
    /// Answers that hold in this window, but could not be written.
    unstored: Vec<(Question, Option<String>)>,
    stamp: Stamp,
}

impl LoadedInput {
    pub fn new(source: Source) -> Self {
        let (inputs, report, notes, answers, unstored, stamp) = Default::default();
        Self {
            name: source.name(),
            source,
            is_read: false,
            is_stale: false,
            inputs,
            separator: b',',
            report,
            notes,
            answers,
            interpretation: Interpretation::default(),
            unstored,
            stamp,
        }
    }

    pub fn check_files(&mut self) {
        self.is_stale = self.is_read && self.source.stamp() != self.stamp;
    }

    pub fn has_unstored_answers(&self) -> bool {
        !self.unstored.is_empty()
    }

    /// The answers on disk, which another window may have added to, and then this window's own.
    fn refresh_answers(&mut self) -> Result<(), input::Diagnostic> {
        self.answers = self.source.stored_answers()?;
        self.unstored
            .iter()
            .cloned()
            .for_each(|(question, answer)| self.answers.set(question, answer));
        Ok(())
    }

    /// The answers hold whatever happens. The error says why they were not stored.
    pub fn set_answers(&mut self, answers: Vec<(Question, Option<String>)>) -> Result<(), String> {
        self.unstored.extend(answers);
        self.refresh_answers().map_err(|fault| fault.to_string())?;
        let path = self.source.answers_path().ok_or("this is the demo")?;
        self.answers.write(&path).map_err(|error| error.kind().to_string())?;
        self.unstored.clear();
        Ok(())
    }

    /// `None` if there are faults.
    pub fn read(&mut self, known: Option<&KnownIds>) -> Option<Cohort> {
        // Taken first, so that a file saved during the reading counts as changed.
        let stamp = self.source.stamp();
        if let Err(fault) = self.refresh_answers() {
            self.report = ImportReport { faults: vec![fault], ..ImportReport::default() };
            return None;
        }
        let imported = input::read(&self.source, &self.answers, known, true);
        self.report = imported.report;
        if !self.report.faults.is_empty() {
            self.check_files();
            return None;
        }
        (self.inputs, self.separator) = (imported.files, imported.separator);
        (self.stamp, self.is_read, self.is_stale) = (stamp, true, false);
        self.interpretation = imported.interpretation;
        self.notes.clear();
        Some(imported.cohort)
    }
}
