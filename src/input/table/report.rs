//! Describes how a table was read, for `praktika check` and the Lists tab.

use std::collections::HashSet;

use super::{Basis, SAMPLE, Table};
use crate::cohort::{ContactColumn, ContactDetail, Party};
use crate::input::columns::{Field, InLetters, Owner};
use crate::input::reading::{ColumnReading, TableReport};
use crate::input::table_kind::TableKind;
use crate::language::{Message, msg};
use crate::text::number;

/// The number of cells that are shown for each column.
const SHOWN_CELLS: usize = 4;
/// A cell that is shown is cut to this many characters.
const SHOWN_CHARACTERS: usize = 100;

/// What a column was read as.
#[derive(Clone, Copy)]
enum ReadAs {
    Field(Field),
    Contact(ContactDetail),
    /// A contact detail of the school, in a teacher list.
    SchoolsContact(ContactDetail),
    /// The places in the subject that the header names.
    Places,
    Carried,
}

impl ReadAs {
    /// The value of `meaning` in JSON.
    fn name(self, kind: TableKind) -> String {
        match self {
            Self::Field(field) => kind.field_name(field),
            Self::Contact(detail) => detail.name().to_owned(),
            Self::SchoolsContact(detail) => format!("school's {}", detail.name()),
            Self::Places => "places in this subject".to_owned(),
            Self::Carried => "carried along".to_owned(),
        }
    }

    fn label(self, kind: TableKind) -> Message {
        match self {
            Self::Field(field) => kind.header_label(field),
            Self::Contact(detail) => msg!("input-read-as-contact", detail = detail.name()),
            Self::SchoolsContact(detail) => {
                msg!("input-read-as-schools-contact", detail = detail.name())
            }
            Self::Places => msg!("input-read-as-places"),
            Self::Carried => msg!("input-read-as-carried"),
        }
    }
}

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
            form: self.form.clone(),
            header_line: self.header_line,
            rows: self.rows.len(),
            columns,
        }
    }

    fn column_reading(&self, column: usize, subject_columns: &[usize]) -> ColumnReading {
        let read_as = self.read_as(column, subject_columns);
        let kind = self.value_kind(column, matches!(read_as, ReadAs::Places));
        ColumnReading {
            is_unused: self.is_unused(column, read_as),
            kind,
            values: self.distinct_values(column, kind),
            header: self.headers[column].clone(),
            is_carried: matches!(read_as, ReadAs::Carried),
            meaning: read_as.label(self.kind),
            about: self
                .declaration(column)
                .map_or(read_as.label(self.kind), |known| known.about.into()),
            meaning_name: read_as.name(self.kind),
            samples: self.samples(column),
            sent_to: self.sent_to(column),
        }
    }

    fn is_unused(&self, column: usize, read_as: ReadAs) -> bool {
        match read_as {
            ReadAs::Field(field) => self.ignores(field),
            ReadAs::Places => false,
            ReadAs::Contact(_) | ReadAs::SchoolsContact(_) | ReadAs::Carried => {
                self.sent_to(column).is_empty() && self.bases[column] != Basis::Answer
            }
        }
    }

    /// Whether the table's reader passes over a field that it knows.
    fn ignores(&self, field: Field) -> bool {
        let owner = self.kind.declaration(field).map(|declared| &declared.owner);
        match owner {
            Some(Owner::Student { .. }) => {
                field == Field::Subject && self.column(Field::Subject1).is_some()
            }
            Some(Owner::Teacher { .. }) => !self.lists_teachers,
            _ => false,
        }
    }

    fn read_as(&self, column: usize, subject_columns: &[usize]) -> ReadAs {
        if let Some(field) = self.fields[column] {
            return ReadAs::Field(field);
        }
        match self.contact_in(column) {
            Some(contact) if contact.owner != contact.table => {
                ReadAs::SchoolsContact(contact.detail)
            }
            Some(contact) => ReadAs::Contact(contact.detail),
            None if subject_columns.contains(&column) => ReadAs::Places,
            None => ReadAs::Carried,
        }
    }

    /// The first few different cells of the column, cut to a readable length.
    fn samples(&self, column: usize) -> Vec<String> {
        let mut seen = HashSet::new();
        let cells = (0..self.rows.len()).map(|row| self.written_cell(row, column));
        let different = cells
            .filter(|cell| !number::is_none(cell))
            .take(SAMPLE)
            .filter(|cell| seen.insert(*cell));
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
