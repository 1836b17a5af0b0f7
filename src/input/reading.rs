//! How the lists were read, for `praktika check` and the Lists tab.

use serde::Serialize;

use super::diagnostics::Diagnostic;
use super::question::Question;
use super::table_kind::TableKind;
use crate::cohort::Party;

#[derive(Clone, Debug, Default)]
pub struct ImportReport {
    pub faults: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    pub readings: Vec<Reading>,
    /// The files and sheets that were not read.
    pub unread: Vec<String>,
    /// What an unknown word can be said to mean: the subjects that schools offer, and each school's
    /// id and description.
    pub subjects: Vec<String>,
    pub schools: Vec<(String, String)>,
    /// For each name in the lists that several towns have, those towns.
    pub namesakes: Vec<(String, Vec<String>)>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Reading {
    #[serde(skip)]
    pub(super) kind: TableKind,
    pub table: &'static str,
    pub file: String,
    pub form: String,
    pub header_line: usize,
    pub rows: usize,
    pub columns: Vec<ColumnReading>,
}

impl Reading {
    pub fn header(&self) -> String {
        if self.header_line == 0 {
            "no header".to_owned()
        } else {
            format!("header on line {}", self.header_line)
        }
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct ColumnReading {
    pub header: String,
    pub meaning: String,
    /// The first few different cells.
    pub samples: Vec<String>,
    /// The readers of the letters that show this column.
    pub sent_to: &'static [Party],
    #[serde(skip)]
    pub(super) is_carried: bool,
}

impl ColumnReading {
    pub fn is_carried(&self) -> bool {
        self.is_carried
    }

    /// "schools and teachers". It is empty for a column that stays in the office.
    pub fn readers(&self) -> String {
        Party::plural_names(self.sent_to)
    }
}

impl Reading {
    pub fn question(&self, column: &ColumnReading) -> Question {
        Question::column(self.kind, &column.header)
    }
}
