//! Lists the different values of a column, so that the user can say what each one means.

use std::collections::HashMap;

use super::Table;
use crate::input::columns::{CellCheck, Field};
use crate::input::reading::ValueReading;
use crate::input::value_kind::ValueKind;
use crate::text::number;

/// At most this many values of a column are listed.
const MOST_VALUES: usize = 100;

/// The cells of a column that have the same text.
struct Occurrences {
    first_row: usize,
    count: usize,
}

impl Table {
    /// What the column's cells must be. `holds_places` says that a subject is its header.
    pub(super) fn value_kind(&self, column: usize, holds_places: bool) -> ValueKind {
        if holds_places {
            return if self.lists_teachers { ValueKind::Tick } else { ValueKind::Places };
        }
        if matches!(self.fields[column], Some(Field::Rank | Field::SchoolRank)) {
            return ValueKind::Rank;
        }
        match self.declaration(column).map(|declared| declared.check) {
            Some(CellCheck::YesOrNo) => ValueKind::YesOrNo,
            Some(CellCheck::Tiers) => ValueKind::Tier,
            Some(CellCheck::Places) => ValueKind::Places,
            _ => ValueKind::Text,
        }
    }

    /// The values that are not understood come first, and then the most frequent. The result is
    /// empty for a column of text with too many values, such as names.
    pub(super) fn distinct_values(&self, column: usize, kind: ValueKind) -> Vec<ValueReading> {
        let mut by_text: HashMap<&str, Occurrences> = HashMap::new();
        for row in 0..self.rows.len() {
            let text = self.written_cell(row, column);
            if !number::is_none(text) {
                by_text.entry(text).or_insert(Occurrences { first_row: row, count: 0 }).count += 1;
            }
            if kind == ValueKind::Text && by_text.len() > MOST_VALUES {
                return Vec::new();
            }
        }
        let mut values = Vec::with_capacity(by_text.len());
        for (text, Occurrences { first_row, count }) in by_text {
            let means = self.meant(column, self.rows[first_row].at(column), kind);
            values.push(ValueReading {
                text: text.to_owned(),
                count,
                means: kind.accepts(means).then(|| means.to_owned()),
                question: self.value_question(column, text, kind),
            });
        }
        values.sort_by(|a, b| a.order().cmp(&b.order()));
        values.truncate(MOST_VALUES);
        values
    }
}
