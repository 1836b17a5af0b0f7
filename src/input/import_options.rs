//! What a reading goes by besides the lists: the answers, the flags, and the ids that stored work
//! relies on.

use std::collections::HashSet;

use super::answers::{Answers, ColumnFlag};
use super::columns::Field;
use super::header_match::HeaderMatch;
use super::meaning::Meaning;

use super::table_kind::TableKind;
use crate::text::fold;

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

impl<'a> ImportOptions<'a> {
    pub fn new(answers: &'a Answers, flags: &'a [ColumnFlag]) -> Self {
        Self { answers, flags, known: None }
    }

    /// What the officer has said of a column, and how recently: a flag comes first.
    pub fn column(&self, kind: TableKind, header: &str) -> Option<(Meaning, usize)> {
        let flags = self.flags.iter().rev().map(|flag| (flag.header.as_str(), flag.field.as_str()));
        let stored = self
            .answers
            .iter()
            .filter_map(|(question, answer)| Some((question.header_in(kind)?, answer)));
        let mut about =
            flags.chain(stored).enumerate().filter(|(_, (named, _))| fold(named) == fold(header));
        about.find_map(|(order, (_, meaning))| Some((kind.meaning(meaning)?, order)))
    }

    pub fn field(&self, kind: TableKind, header: &str) -> Option<Field> {
        match self.column(kind, header) {
            Some((meaning, _)) => meaning.field(),
            None => kind.match_header(header).map(|HeaderMatch { field, .. }| field),
        }
    }
}
