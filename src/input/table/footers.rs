//! Rows under the header that are not data: sums, notes and repeats of the header.

use super::Table;
use crate::input::columns::Field;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::files::sheet::Row;
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::text::{number, quantity};

impl Table {
    pub(super) fn drop_footers(&mut self, diagnostics: &mut Diagnostics) {
        let mut rows = std::mem::take(&mut self.rows);
        let mut skip = |row: &Row, what: &str| {
            let value = row.filled().next().map(String::from);
            diagnostics.warn(Diagnostic {
                value,
                ..self.on_line(row.line, format!("is taken for {what}, and the row is skipped."))
            });
        };
        let above = |rows: &[Row], index: usize| {
            index.checked_sub(1).map_or(self.header_line, |above| rows[above].line)
        };
        while let Some(last) = rows.last() {
            let first = last.filled().next().unwrap_or_default();
            let lone_note = last.filled().count() == 1 && self.headers.len() > 1;
            let set_apart = last.line > above(&rows, rows.len() - 1) + 1;
            let sums = last.filled().skip(1).all(|cell| self.is_figure(cell));
            let sentence = first.split_whitespace().count() > 2
                && (self.kind != TableKind::Schools || self.column(Field::Id).is_some());
            let footer = keywords::starts_footer(first) && (sums || set_apart)
                || lone_note && (sentence || set_apart && first.contains(' '));
            if !footer {
                break;
            }
            skip(last, "a footer");
            rows.pop();
        }
        rows.retain(|row| {
            let repeats = row.cells.len() == self.headers.len()
                && row.cells.iter().zip(&self.headers).all(|(cell, header)| **cell == **header);
            let mut filled = row.filled();
            let (label, mut figures) = (filled.next().unwrap_or_default(), filled);
            let subtotal = figures.all(|cell| self.is_figure(cell))
                && label.len() > 4
                && keywords::SUM.is_in(label);
            if repeats || subtotal {
                skip(row, if repeats { "a repeat of the header" } else { "a sum" });
            }
            !repeats && !subtotal
        });
        self.rows = rows;
        if let Some(last) = self
            .rows
            .last()
            .filter(|_| self.kind == TableKind::Schools && self.ends_in_column_sums())
        {
            let message = "has the sums of the rows above it, but is read as a school. If it is \
                           none, delete the row.";
            diagnostics.warn(Diagnostic {
                value: last.filled().next().map(String::from),
                ..self.on_line(last.line, message)
            });
        }
    }

    /// Whether the last row is a label that is no id, followed by nothing but the sums of its
    /// columns.
    fn ends_in_column_sums(&self) -> bool {
        let Some((last, above)) = self.rows.split_last().filter(|(_, above)| above.len() > 1)
        else {
            return false;
        };
        let number =
            |row: &Row, column: usize| number::places(row.at(column)).ok().flatten().map(u64::from);
        let mut filled = (0..last.cells.len()).filter(|&column| !last.at(column).is_empty());
        let has_label =
            filled.next().is_some_and(|column| !last.at(column).contains(char::is_numeric));
        let (mut total, mut are_sums) = (0, true);
        for column in filled {
            let sum: u64 = above.iter().filter_map(|row| number(row, column)).sum();
            are_sums &= number(last, column) == Some(sum);
            total += sum;
        }
        // Two schools with one place each and a third with two are no sum.
        has_label && are_sums && total > 2
    }

    /// Whether a cell could be a sum or an average of the column above it.
    fn is_figure(&self, cell: &str) -> bool {
        if number::places(cell).is_ok() {
            return true;
        }
        // Every row of the locations is a name followed by decimal numbers.
        self.kind != TableKind::Locations
            && (number::decimal(cell.trim_end_matches(['%', ' '])).is_some()
                || quantity::is_degrees(cell) && cell.contains('°')
                || keywords::is_error(cell))
    }
}
