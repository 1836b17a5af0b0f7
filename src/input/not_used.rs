//! The columns and tables that the program does not use, and that the user has not yet set aside.

use serde::Serialize;

use super::file_label::describe_file;
use super::question::Question;
use super::reading::{ColumnReading, ImportReport, TableReport};
use super::table_kind::TableKind;
use crate::cohort::{Cohort, SchoolColumn};
use crate::language::{Message, all_of, msg};
use crate::text::excerpt;

/// A note names about this many columns of each file.
const MOST_NAMED: usize = 12;

/// A column that affects neither the plan nor the letters, or a table that could not be read.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct NotUsed {
    pub file: String,
    /// The header, or `None` for a whole table.
    pub column: Option<String>,
    /// The question of what it means.
    #[serde(skip)]
    pub question: Question,
}

impl ImportReport {
    /// What is not used, by the name of its file and then in the order of the columns.
    ///
    /// An own column is used if a rule or a selector of the cohort reads it. Those may come from edits.
    pub fn not_used(&self, cohort: &Cohort) -> Vec<NotUsed> {
        let mut all = Vec::new();
        for reading in &self.readings {
            let is_unused = |column: &&ColumnReading| {
                column.is_unused && !reading.is_selected_on(column, cohort)
            };
            for column in reading.columns.iter().filter(is_unused) {
                all.push(NotUsed {
                    file: reading.file.clone(),
                    column: Some(column.header.clone()),
                    question: reading.question(column),
                });
            }
        }
        for file in &self.failed {
            let question = Question::File { file: file.clone() };
            all.push(NotUsed { file: file.clone(), column: None, question });
        }
        all.sort_by(|a, b| a.file.cmp(&b.file));
        all
    }

    /// The warning to show beside a result, if a whole table could not be used.
    pub fn failed_tables(&self) -> Option<Message> {
        let mut files: Vec<&String> = self.failed.iter().collect();
        files.sort();
        let count = files.len();
        let names = all_of(files.into_iter().map(|file| describe_file(file)), 3);
        (count > 0).then(|| msg!("input-table-failed", files = names, count))
    }
}

impl TableReport {
    /// What the column is used for, which for an own column depends on the cohort's rules.
    pub fn meaning_in(&self, column: &ColumnReading, cohort: &Cohort) -> Message {
        if column.is_carried && self.is_selected_on(column, cohort) {
            msg!("input-read-as-selected")
        } else {
            column.meaning.clone()
        }
    }

    /// Whether a rule or a selector of the cohort reads the column.
    pub fn is_selected_on(&self, column: &ColumnReading, cohort: &Cohort) -> bool {
        match self.kind {
            TableKind::Students => cohort.rules_read(&column.header),
            TableKind::Schools | TableKind::Teachers => cohort
                .selecting_columns()
                .any(|read| matches!(read, SchoolColumn::Own(header) if *header == column.header)),
            _ => false,
        }
    }
}

impl NotUsed {
    /// One short note that names them all, or `None` if there are none.
    pub fn note(all: &[Self]) -> Option<Message> {
        let mut parts = Vec::new();
        for of_file in all.chunk_by(|a, b| a.file == b.file) {
            let file = describe_file(&of_file[0].file);
            let headers: Vec<String> =
                of_file.iter().filter_map(|entry| entry.column.as_deref()).map(excerpt).collect();
            parts.push(if headers.is_empty() {
                msg!("input-not-used-table", file)
            } else {
                msg!("input-not-used-columns", headers = all_of(headers, MOST_NAMED), file)
            });
        }
        (!parts.is_empty()).then(|| msg!("input-not-used", what = Message::joined(parts, "; ")))
    }
}
