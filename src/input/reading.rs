//! The report on how the lists were read, which `praktika check` and the Lists tab show.

use std::cmp::Reverse;

use serde::{Serialize, Serializer};

use super::diagnostics::Diagnostic;
use super::question::Question;
use super::table_kind::TableKind;
use super::value_kind::ValueKind;
use crate::cohort::Party;
use crate::language::{Language, Message, msg};
use crate::text::excerpt;

const MOST_EXAMPLES: usize = 5;

#[derive(Clone, Debug, Default)]
pub struct ImportReport {
    pub faults: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// One entry for each table that was read.
    pub readings: Vec<TableReport>,
    /// The files and sheets that were not read.
    pub unread: Vec<String>,
    /// Those of them that are named like a table, and that the user has not set aside.
    pub failed: Vec<String>,
    /// The subjects that schools offer. They are the possible answers about an unknown subject.
    pub subjects: Vec<String>,
    /// The id and a description of each school. They are the possible answers about an unknown
    /// school.
    pub schools: Vec<(String, String)>,
    /// Each ambiguous town name in the lists, with the labels of the towns that have it.
    pub namesakes: Vec<(String, Vec<String>)>,
}

/// How one table was read. `praktika check --json` prints it.
#[derive(Clone, Debug, Serialize)]
pub struct TableReport {
    #[serde(skip)]
    pub kind: TableKind,
    /// The name of `kind`.
    pub table: &'static str,
    pub file: String,
    /// The file's format, such as "XLSX" or "UTF-8, separated by commas".
    #[serde(serialize_with = "in_english")]
    pub form: Message,
    /// The line of the header, or 0 if the table has none.
    pub header_line: usize,
    pub rows: usize,
    pub columns: Vec<ColumnReading>,
}

/// Programs may compare a table's `form`, so JSON has it in English whatever the language.
fn in_english<S: Serializer>(message: &Message, serializer: S) -> Result<S::Ok, S::Error> {
    Language::English.scope(|| message.serialize(serializer))
}

impl TableReport {
    /// The question of what one of the table's columns means.
    pub fn question(&self, column: &ColumnReading) -> Question {
        Question::column(self.kind, &column.header)
    }

    /// Says where the header was found.
    pub fn header(&self) -> Message {
        if self.header_line == 0 {
            msg!("input-no-header")
        } else {
            msg!("input-header-on-line", line = self.header_line)
        }
    }
}

/// How one column was read.
#[derive(Clone, Debug, Serialize)]
pub struct ColumnReading {
    pub header: String,
    /// What the column was read as, in words for the user.
    #[serde(skip)]
    pub meaning: Message,
    /// A longer description of that meaning.
    #[serde(skip)]
    pub about: Message,
    /// The meaning for programs to read. It is never translated or reworded.
    #[serde(rename = "meaning")]
    pub(super) meaning_name: String,
    /// The first few different cells.
    pub samples: Vec<String>,
    /// The readers of the letters that show this column.
    pub sent_to: &'static [Party],
    #[serde(skip)]
    pub(super) is_carried: bool,
    /// Whether it affects neither the plan nor the letters, and the user has not said so.
    #[serde(skip)]
    pub(super) is_unused: bool,
    #[serde(skip)]
    pub kind: ValueKind,
    /// The different values, unless there are too many to go through.
    #[serde(skip)]
    pub values: Vec<ValueReading>,
}

/// How one value of a column was read.
#[derive(Clone, Debug)]
pub struct ValueReading {
    /// The text as the file has it.
    pub text: String,
    /// The number of cells that have it.
    pub count: usize,
    /// The text after any alias, or `None` if it is not what the column must hold.
    pub means: Option<String>,
    pub question: Question,
}

impl ValueReading {
    /// The key by which values are listed: those not understood first, and then by frequency.
    pub fn order(&self) -> impl Ord + '_ {
        (self.means.is_some(), Reverse(self.count), &self.text)
    }
}

impl ColumnReading {
    /// Whether the column is carried along, which means that it is only copied to the exports.
    pub fn is_carried(&self) -> bool {
        self.is_carried
    }

    /// A few of the column's values. They are the most frequent, unless it has too many to list.
    pub fn examples(&self) -> String {
        if self.values.iter().all(|value| value.count == 1) {
            return self.samples.join("; ");
        }
        let shown = self.values.iter().take(MOST_EXAMPLES).map(|value| excerpt(&value.text));
        shown.collect::<Vec<_>>().join("; ")
    }

    /// Names the readers of the column, as in "schools and teachers". The text is empty if no
    /// letter prints the column.
    pub fn readers(&self) -> Message {
        Party::plural_names(self.sent_to)
    }
}
