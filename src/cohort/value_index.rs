//! Finds the rows of a table that have a given value in one column.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::Geography;
use crate::text::{self, number, yes_or_no};

/// What separates several values in one cell.
const SEPARATORS: [char; 5] = ['|', ';', ',', '/', '\n'];

/// How the cells of a column are compared. Case and accents never count.
#[derive(Clone, Copy, PartialEq)]
pub enum Comparison {
    /// A cell is one value, even if it has a comma in it.
    Whole,
    /// A cell is a person's name, whose titles and word order do not count.
    PersonsName,
    /// A cell may hold several values, and matches if any of them does.
    List,
    /// As `List`, but all the ways to say yes are one value, and so are those to say no.
    YesOrNo,
}

pub struct ValueIndex {
    comparison: Comparison,
    /// It is needed for the aliases.
    geography: Arc<Geography>,
    by_key: BTreeMap<String, IndexedValue>,
}

/// One value of a column.
pub struct IndexedValue {
    /// The value as its first row spells it.
    pub text: String,
    /// The rows that have it, in increasing order.
    pub rows: Arc<[usize]>,
    /// Whether it is a whole cell that holds several values.
    is_list: bool,
}

impl ValueIndex {
    /// `cells` has each row with one of its cells, in the order of the rows.
    pub fn new(
        mut cells: Vec<(usize, String)>,
        mut comparison: Comparison,
        geography: &Arc<Geography>,
    ) -> Self {
        cells.retain(|(_, cell)| !number::is_none(cell));
        if comparison == Comparison::List && is_about_yes_or_no(&cells, geography) {
            comparison = Comparison::YesOrNo;
        }
        let has_lists = matches!(comparison, Comparison::List | Comparison::YesOrNo);
        let mut index = Self { comparison, geography: geography.clone(), by_key: BTreeMap::new() };
        let mut found: BTreeMap<String, (String, Vec<usize>)> = BTreeMap::new();
        for (row, cell) in cells {
            let mut values = if has_lists { index.split(&cell) } else { Vec::new() };
            values.push(cell);
            for value in values {
                let (_, rows) = found.entry(index.key(&value)).or_insert((value, Vec::new()));
                if rows.last() != Some(&row) {
                    rows.push(row);
                }
            }
        }
        for (key, (text, rows)) in found {
            let is_list = has_lists && index.split(&text).len() > 1;
            index.by_key.insert(key, IndexedValue { text, rows: rows.into(), is_list });
        }
        index
    }

    fn key(&self, value: &str) -> String {
        match self.comparison {
            Comparison::PersonsName => text::name_key(value),
            Comparison::Whole | Comparison::List => self.geography.town(value).key,
            Comparison::YesOrNo => {
                let meant = self.geography.town(value);
                yes_or_no(&meant.text).map_or(meant.key, |is_yes| is_yes.to_string())
            }
        }
    }

    fn split(&self, cell: &str) -> Vec<String> {
        let meant = self.geography.town(cell).text;
        // A tick may be written with a decimal comma, as "1,0".
        if self.comparison == Comparison::YesOrNo && says_yes_or_no(&meant) {
            return vec![meant];
        }
        let parts = meant.split(SEPARATORS).map(str::trim).filter(|part| !number::is_none(part));
        parts.map(str::to_owned).collect()
    }

    pub fn get(&self, value: &str) -> Option<&IndexedValue> {
        self.by_key.get(&self.key(value))
    }

    /// The values that a text asks for. It is one value if the column has it as such, and otherwise
    /// it may be several.
    pub fn values_in(&self, text: &str) -> Vec<String> {
        if self.has_single(text) { vec![text.to_owned()] } else { self.split(text) }
    }

    /// Whether the column has the text as one value, as opposed to a list of several.
    pub fn has_single(&self, text: &str) -> bool {
        self.get(text).is_some_and(|value| !value.is_list)
    }

    /// The single values of the column.
    pub fn values(&self) -> impl Iterator<Item = &IndexedValue> {
        self.by_key.values().filter(|value| !value.is_list)
    }

    /// The values that say neither yes nor no, if the text is an answer in a column of such answers.
    pub fn unclear_answers(&self, text: &str) -> Vec<&str> {
        let is_answer = |text: &str| says_yes_or_no(&self.geography.town(text).text);
        if self.comparison != Comparison::YesOrNo || !is_answer(text) {
            return Vec::new();
        }
        self.values().map(|value| &*value.text).filter(|text| !is_answer(text)).collect()
    }

    /// Whether each of the first `count` rows has a value.
    pub fn filled_rows(&self, count: usize) -> Vec<bool> {
        let mut is_filled = vec![false; count];
        for &row in self.by_key.values().flat_map(|value| value.rows.iter()) {
            is_filled[row] = true;
        }
        is_filled
    }
}

fn says_yes_or_no(text: &str) -> bool {
    !number::is_none(text) && yes_or_no(text).is_some()
}

/// Whether all cells say yes or no, or one says so in a whole word. A single letter or digit among
/// other values is more likely a code, such as zone 1 or class A.
fn is_about_yes_or_no(cells: &[(usize, String)], geography: &Geography) -> bool {
    let mut meant = cells.iter().map(|(_, cell)| geography.town(cell).text);
    let is_word = |text: &str| text.chars().filter(|letter| letter.is_alphabetic()).count() > 1;
    meant.clone().all(|text| yes_or_no(&text).is_some())
        || meant.any(|text| is_word(&text) && says_yes_or_no(&text))
}
