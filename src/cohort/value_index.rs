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
    /// A cell says yes or no, in any language. A list of such cells is treated so.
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
        let says_yes_or_no = |cell: &str| yes_or_no(&geography.town(cell).text).is_some();
        if comparison == Comparison::List && cells.iter().all(|(_, cell)| says_yes_or_no(cell)) {
            comparison = Comparison::YesOrNo;
        }
        let mut index = Self { comparison, geography: geography.clone(), by_key: BTreeMap::new() };
        let mut found: BTreeMap<String, (String, Vec<usize>)> = BTreeMap::new();
        for (row, cell) in cells {
            let mut values =
                if comparison == Comparison::List { index.split(&cell) } else { Vec::new() };
            values.push(cell);
            for value in values {
                let (_, rows) = found.entry(index.key(&value)).or_insert((value, Vec::new()));
                if rows.last() != Some(&row) {
                    rows.push(row);
                }
            }
        }
        for (key, (text, rows)) in found {
            let is_list = comparison == Comparison::List && index.split(&text).len() > 1;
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

    /// Whether each of the first `count` rows has a value.
    pub fn filled_rows(&self, count: usize) -> Vec<bool> {
        let mut is_filled = vec![false; count];
        for &row in self.by_key.values().flat_map(|value| value.rows.iter()) {
            is_filled[row] = true;
        }
        is_filled
    }
}
