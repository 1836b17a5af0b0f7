//! Describes how a table was read, for `praktika check` and the Lists tab.

use std::collections::HashSet;

use super::{SAMPLE, Table};
use crate::cohort::{ContactColumn, Party};
use crate::input::columns::{Field, InLetters};
use crate::input::reading::{ColumnReading, TableReport};
use crate::input::table_kind::TableKind;

/// The number of cells that are shown for each column.
const SHOWN_CELLS: usize = 4;
/// A cell that is shown is cut to this many characters.
const SHOWN_CHARACTERS: usize = 100;

impl Table {
    /// `subject_columns` are the columns that are headed by a subject and hold its places.
    pub fn reading(&self, subject_columns: &[usize]) -> TableReport {
        let columns = (0..self.headers.len())
            .filter(|&column| !self.headers[column].is_empty())
            .map(|column| self.column_reading(column, subject_columns))
            .collect();
        TableReport {
            kind: self.kind,
            table: self.kind.name(),
            file: self.file.clone(),
            form: self.form.clone().into(),
            header_line: self.header_line,
            rows: self.rows.len(),
            columns,
        }
    }

    fn column_reading(&self, column: usize, subject_columns: &[usize]) -> ColumnReading {
        let meaning = self.describe_meaning(column, subject_columns);
        ColumnReading {
            header: self.headers[column].clone(),
            is_carried: meaning.is_none(),
            meaning: meaning.unwrap_or_else(|| "carried along".to_owned()).into(),
            samples: self.samples(column),
            sent_to: self.sent_to(column),
        }
    }

    /// What the column was read as, or `None` if it is only carried along.
    fn describe_meaning(&self, column: usize, subject_columns: &[usize]) -> Option<String> {
        if let Some(field) = self.fields[column] {
            return Some(self.kind.field_name(field));
        }
        match self.contact_in(column) {
            // A teacher list can hold contact details of the school.
            Some(contact) if contact.owner != contact.table => {
                Some(format!("school's {}", contact.detail.name()))
            }
            Some(contact) => Some(contact.detail.name().to_owned()),
            None if subject_columns.contains(&column) => Some("places in this subject".to_owned()),
            None => None,
        }
    }

    /// The first few different cells of the column, cut to a readable length.
    fn samples(&self, column: usize) -> Vec<String> {
        let mut seen = HashSet::new();
        let different = self.cells(column).take(SAMPLE).filter(|cell| seen.insert(*cell));
        different
            .take(SHOWN_CELLS)
            .map(|cell| cell.chars().take(SHOWN_CHARACTERS).collect())
            .collect()
    }

    /// The contact detail that the column holds. Of columns with the same header, only the first
    /// can hold one.
    fn contact_in(&self, column: usize) -> Option<&ContactColumn> {
        let header = &self.headers[column];
        let is_first = !self.headers[..column].contains(header);
        self.contacts.iter().find(|contact| contact.header == *header && is_first)
    }

    /// Who sees the column's cells in a letter, besides the person or school that they describe.
    fn sent_to(&self, column: usize) -> &'static [Party] {
        let is_printed = match self.declaration(column).map(|declared| declared.in_letters) {
            Some(InLetters::Yes) => true,
            Some(InLetters::WithoutName) => self.lacks_names(),
            Some(InLetters::No) | None => false,
        };
        if !is_printed {
            self.contact_in(column).map_or(&[], |contact| contact.detail.sent_to(contact.owner))
        } else if self.kind == TableKind::Students {
            &[Party::School, Party::Teacher]
        } else {
            &[Party::Student]
        }
    }

    /// Whether the letters have to call this table's students or schools by their ids.
    fn lacks_names(&self) -> bool {
        let lacks = |field| self.column(field).is_none();
        match self.kind {
            TableKind::Students => lacks(Field::Name) && lacks(Field::Surname),
            TableKind::Schools => lacks(Field::Name),
            _ => false,
        }
    }
}
