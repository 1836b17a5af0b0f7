//! The questions that the importer can put to the user about the lists.

use serde::{Deserialize, Serialize};

use super::table_kind::TableKind;

/// What can be answered. Each answer is a text.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(tag = "about", rename_all = "snake_case")]
pub enum Question {
    /// Which table a file or a sheet is.
    File {
        file: String,
    },
    Column {
        table: String,
        header: String,
    },
    /// The subject, or the two joined by `|`.
    Subject {
        text: String,
    },
    /// A school's id, or `-` for none.
    School {
        text: String,
    },
    /// One of several towns of this name, as "name (district)".
    Town {
        text: String,
    },
    Person {
        person: String,
    },
}

impl Question {
    pub(super) fn column(kind: TableKind, header: &str) -> Self {
        Self::Column { table: kind.name().to_owned(), header: header.to_owned() }
    }

    /// The header that is asked about, if this is a question about a column of the given table.
    pub(super) fn header_in(&self, kind: TableKind) -> Option<&str> {
        match self {
            Self::Column { table, header } if table == kind.name() => Some(header),
            _ => None,
        }
    }

    /// The text in the lists that it is about.
    pub fn subject(&self) -> &str {
        match self {
            Self::File { file: text }
            | Self::Column { header: text, .. }
            | Self::Subject { text }
            | Self::School { text }
            | Self::Town { text }
            | Self::Person { person: text } => text,
        }
    }
}
