//! Looks up a header among the declared columns of a table.

use std::collections::HashMap;
use std::sync::OnceLock;

use strum::EnumCount;

use super::columns::Field;
use super::table_kind::TableKind;
use super::vocabulary::keywords;
use crate::text::{self, key};

/// The field that a header names.
#[derive(Clone, Copy)]
pub struct HeaderMatch {
    pub field: Field,
    /// The header's position among those of its column. Of two rival headers, the lower wins.
    pub precedence: usize,
    /// Whether the match counts only if the cells fit the field.
    pub is_tentative: bool,
}

/// A header of four bytes or fewer resembles too many words to be suggested, unless it is listed
/// here.
const SHORT_SUGGESTIONS: [&str; 5] = ["name", "meno", "type", "town", "pin"];

impl TableKind {
    pub fn match_header(self, header: &str) -> Option<HeaderMatch> {
        // Each table's index is built when it is first needed.
        static INDEXES: [OnceLock<HashMap<String, HeaderMatch>>; TableKind::COUNT] =
            [const { OnceLock::new() }; _];
        let index = INDEXES[self as usize].get_or_init(|| self.index_headers());
        let key = key(header);
        match index.get(&key) {
            Some(&found) => Some(found),
            None if self == Self::Students => match_numbered_choice(&key),
            None if matches!(self, Self::Schools | Self::Teachers) => match_kind_of_school(header),
            None => None,
        }
    }

    /// Maps the key of each declared header to the first column that lists it.
    fn index_headers(self) -> HashMap<String, HeaderMatch> {
        let mut index = HashMap::with_capacity(16 * self.columns().len());
        for column in self.columns() {
            for (precedence, header) in column.headers.iter().enumerate() {
                let found = HeaderMatch {
                    field: column.field,
                    precedence,
                    is_tentative: header.is_tentative,
                };
                index.entry(key(header.text)).or_insert(found);
            }
        }
        index
    }

    /// The known header of which `header` seems to be a misspelling. Fields that the table already
    /// has are not suggested.
    pub fn near_header(
        self,
        header: &str,
        is_present: impl Fn(Field) -> bool,
    ) -> Option<&'static str> {
        let spelt = header.replace('_', " ");
        let length = spelt.chars().count();
        let declared = self
            .columns()
            .iter()
            .filter(|column| !is_present(column.field))
            .flat_map(|column| column.headers.iter())
            .filter(|known| !known.is_tentative)
            .map(|known| known.text)
            .filter(|known| known.len() > 4 || SHORT_SUGGESTIONS.contains(known))
            .filter(|known| known.chars().count().abs_diff(length) <= 2);
        let choices: &[&str] =
            if self == Self::Students { &["choice1", "choice2", "choice3"] } else { &[] };
        let candidates = declared.chain(choices.iter().copied());
        text::near_miss(&spelt, candidates).filter(|known| key(known) != key(header))
    }
}

/// Recognises the key of a header such as "Choice 2", "2nd choice", "2. voľba" or "Zweitwunsch".
fn match_numbered_choice(key: &str) -> Option<HeaderMatch> {
    const NOUNS: [&str; 7] =
        ["choice", "school", "preference", "volba", "skola", "preferencia", "moznost"];
    const GERMAN_NOUNS: [&str; 4] = ["wunschschule", "wunsch", "schule", "wahl"];
    let without_noun = |nouns: &[&str]| {
        nouns.iter().find_map(|noun| key.strip_prefix(noun).or_else(|| key.strip_suffix(noun)))
    };
    let (rank, is_tentative) = match without_noun(&NOUNS) {
        Some(rank) => (rank, false),
        None => (without_noun(&GERMAN_NOUNS)?, true),
    };
    let rank = rank.parse().ok().or_else(|| keywords::rank_word(rank))?;
    Some(HeaderMatch { field: Field::Choice(rank), precedence: is_tentative.into(), is_tentative })
}

/// Recognises a header such as "Partner school", which loses to every declared one.
fn match_kind_of_school(header: &str) -> Option<HeaderMatch> {
    let found = HeaderMatch { field: Field::Name, precedence: usize::MAX, is_tentative: true };
    keywords::is_qualified_school(header).then_some(found)
}

/// Whether the cell is a known header of the students, the schools or the substitutions.
pub fn is_header_of_main_table(cell: &str) -> bool {
    [TableKind::Students, TableKind::Schools, TableKind::Substitutions]
        .iter()
        .any(|kind| kind.match_header(cell).is_some())
}

/// Whether the cell is a known header of any table of a cohort.
pub fn is_header_of_any_table(cell: &str) -> bool {
    TableKind::COHORT.iter().any(|kind| kind.match_header(cell).is_some())
}
