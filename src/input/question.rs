//! The questions that the importer can put to the user about the lists.

use serde::{Deserialize, Serialize};

use super::table_kind::TableKind;
use crate::cohort::Setting;
use crate::text::fold;

/// Something in the lists that the user can explain. Each variant says what its answer is.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(tag = "about", rename_all = "snake_case")]
pub enum Question {
    /// Which table is this file or sheet? The answer is a table's name, `MORE_STUDENTS` or
    /// `UNUSED`.
    File { file: String },
    /// What does this column hold? The answer is the name of a `Meaning`.
    Column { table: String, header: String },
    /// Which subject is this? The answer is a subject, or two joined by `|`.
    Subject { text: String },
    /// Which school is this? The answer is a school's id, or `-` for none.
    School { text: String },
    /// Which of the towns with this name is meant? The answer has the form "name (district)".
    Town { text: String },
    /// Are the rows that share this id, name or e-mail address one person? The answer is
    /// `LATER_ROW` or `TWO_PEOPLE`.
    Person { person: String },
    /// What does this folded text stand for in a column? The answer is the text to read instead.
    /// Without a header, it is about all the table's columns that are headed by a subject or a
    /// school.
    Value { table: String, header: Option<String>, text: String },
    /// What is the value of this setting, which the import needs? The answer overrides the table.
    Setting { setting: String },
    /// Does what is struck out in this sheet count? The answer is `LEAVE_OUT` or `READ`.
    Struck { file: String },
    /// Which column of this table has the field, or, without a field, which file is the table? It
    /// has no answer of its own, and is settled by one about that column or file.
    Missing { table: String, field: Option<String> },
}

impl Question {
    pub(super) fn column(kind: TableKind, header: &str) -> Self {
        Self::Column { table: kind.name().to_owned(), header: header.to_owned() }
    }

    pub(super) fn value(kind: TableKind, header: Option<&str>, cell: &str) -> Self {
        let header = header.map(str::to_owned);
        Self::Value { table: kind.name().to_owned(), header, text: fold(cell) }
    }

    pub fn setting(setting: Setting) -> Self {
        Self::Setting { setting: setting.name().to_owned() }
    }

    pub(super) fn missing_table(kind: TableKind) -> Self {
        Self::Missing { table: kind.name().to_owned(), field: None }
    }

    /// The header that is asked about, if this is a question about a column of the given table.
    pub(super) fn header_in(&self, kind: TableKind) -> Option<&str> {
        match self {
            Self::Column { table, header } if table == kind.name() => Some(header),
            _ => None,
        }
    }

    /// The text in the lists that the question is about.
    pub fn text(&self) -> &str {
        match self {
            Self::File { file: text }
            | Self::Setting { setting: text }
            | Self::Struck { file: text }
            | Self::Column { header: text, .. }
            | Self::Subject { text }
            | Self::School { text }
            | Self::Town { text }
            | Self::Value { text, .. }
            | Self::Missing { table: text, .. }
            | Self::Person { person: text } => text,
        }
    }
}
