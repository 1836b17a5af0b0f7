//! What guides an import besides the lists: the answers, the flags and the ids of stored work.

use std::collections::HashSet;

use super::answers::{Answers, ColumnFlag};
use super::columns::Field;

use super::meaning::Meaning;

use super::table_kind::TableKind;
use crate::text::fold;

/// The ids that the stored plan and edits refer to. The import keeps taking ids from the column
/// that has these.
#[derive(Default)]
pub struct KnownIds {
    pub students: HashSet<String>,
    pub schools: HashSet<String>,
}

pub struct ImportOptions<'a> {
    pub answers: &'a Answers,
    pub flags: &'a [ColumnFlag],
    pub known: Option<&'a KnownIds>,
}

/// What the user has said that a column means.
pub struct ColumnAnswer {
    pub meaning: Meaning,
    /// Of two columns with one meaning, the lower value wins. The last flag is lowest, and stored
    /// answers come after all flags.
    pub precedence: usize,
}

impl<'a> ImportOptions<'a> {
    pub fn new(answers: &'a Answers, flags: &'a [ColumnFlag]) -> Self {
        Self { answers, flags, known: None }
    }

    /// The flag or the stored answer about a column, if there is one.
    pub fn column(&self, kind: TableKind, header: &str) -> Option<ColumnAnswer> {
        let flags = self.flags.iter().rev().map(|flag| (flag.header.as_str(), flag.field.as_str()));
        let stored = self
            .answers
            .iter()
            .filter_map(|(question, answer)| Some((question.header_in(kind)?, answer)));
        for (precedence, (named_header, answer)) in flags.chain(stored).enumerate() {
            if fold(named_header) == fold(header)
                && let Some(meaning) = kind.meaning(answer)
            {
                return Some(ColumnAnswer { meaning, precedence });
            }
        }
        None
    }

    /// The field of a header: what the user has said, or else what the header itself names.
    pub fn field(&self, kind: TableKind, header: &str) -> Option<Field> {
        match self.column(kind, header) {
            Some(answer) => answer.meaning.field(),
            None => kind.match_header(header).map(|found| found.field),
        }
    }
}
