//! Drops the rows under the header that are not data: sums, notes and repeats of the header.

use super::Table;
use crate::cohort::Setting;
use crate::input::columns::Field;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::files::sheet::Row;
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::language::{Message, msg};
use crate::text::{excerpt, number, quantity};

impl Table {
    /// Removes footers, sums and repeats of the header, with a warning about each.
    pub(super) fn drop_footers(&mut self, diagnostics: &mut Diagnostics) {
        while self.ends_in_footer()
            && let Some(footer) = self.rows.pop()
        {
            diagnostics.warn(self.about_row(&footer, |value| msg!("input-footer-skipped", value)));
        }
        let mut rows = std::mem::take(&mut self.rows);
        rows.retain(|row| {
            let warning = if self.repeats_header(row) {
                self.about_row(row, |value| msg!("input-repeated-header-skipped", value))
            } else if self.is_subtotal(row) {
                self.about_row(row, |value| msg!("input-sum-skipped", value))
            } else {
                return true;
            };
            diagnostics.warn(warning);
            false
        });
        self.rows = rows;

        // Without a word such as "total" the sums could be a coincidence, so the row is kept.
        if self.kind == TableKind::Schools
            && self.ends_in_column_sums()
            && let Some(last) = self.rows.last()
        {
            diagnostics
                .warn(self.about_row(last, |value| msg!("input-sums-read-as-school", value)));
        }
    }

    /// A diagnostic about a row. `message` is given the first filled cell to quote.
    fn about_row(&self, row: &Row, message: fn(String) -> Message) -> Diagnostic {
        let first = row.filled().next().unwrap_or_default();
        Diagnostic {
            value: Some(first.to_owned()),
            ..self.on_line(row.line, message(excerpt(first)))
        }
    }

    /// Whether the last row is a labelled sum, or a note such as "Printed on 2 March".
    fn ends_in_footer(&self) -> bool {
        let Some((last, above)) = self.rows.split_last() else { return false };
        let label = last.filled().next().unwrap_or_default();
        // A setting that has no value yet is a lone cell of several words, like a note.
        if self.kind == TableKind::Settings && Setting::find(label).is_some() {
            return false;
        }
        if self.kind == TableKind::Rules && last.filled().any(is_selector) {
            return false;
        }
        let line_above = above.last().map_or(self.header_line, |row| row.line);
        let follows_blank_line = last.line > line_above + 1;
        if keywords::starts_footer(label) && (follows_blank_line || self.has_only_figures(last)) {
            return true;
        }
        let is_lone_cell = last.filled().count() == 1 && self.headers.len() > 1;
        // Where schools have no ids, several words in a lone cell may be a school's name.
        let may_be_school = self.kind == TableKind::Schools && self.column(Field::Id).is_none();
        let is_sentence = label.split_whitespace().count() > 2 && !may_be_school;
        is_lone_cell && (is_sentence || follows_blank_line && label.contains(' '))
    }

    fn repeats_header(&self, row: &Row) -> bool {
        row.cells.len() == self.headers.len()
            && row.cells.iter().zip(&self.headers).all(|(cell, header)| **cell == **header)
    }

    /// Whether the row is a label such as "Total Košice", followed only by figures.
    fn is_subtotal(&self, row: &Row) -> bool {
        let label = row.filled().next().unwrap_or_default();
        // No word in `SUM` has fewer than five letters.
        self.has_only_figures(row)
            && label.len() > 4
            && !(self.kind == TableKind::Rules && is_selector(label))
            && keywords::SUM.is_in(label)
    }

    /// Whether every filled cell after the first is a figure.
    fn has_only_figures(&self, row: &Row) -> bool {
        row.filled().skip(1).all(|cell| self.is_figure(cell))
    }

    /// Whether the last row is a label without digits, followed only by the sums of its columns.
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
        let mut total = 0;
        let mut are_sums = true;
        for column in filled {
            let sum: u64 = above.iter().filter_map(|row| number(row, column)).sum();
            are_sums &= number(last, column) == Some(sum);
            total += sum;
        }
        // Two schools with one place each and a third with two are likely to be a coincidence.
        has_label && are_sums && total > 2
    }

    /// Whether a cell could be a sum or an average of the column above it.
    fn is_figure(&self, cell: &str) -> bool {
        if number::places(cell).is_ok() {
            return true;
        }
        // In the locations, every row of data is a name followed by decimal numbers.
        self.kind != TableKind::Locations
            && (number::decimal(cell.trim_end_matches(['%', ' '])).is_some()
                || quantity::is_degrees(cell) && cell.contains('°')
                || keywords::is_error(cell))
    }
}

/// A rule is often a lone cell of several words, like a note.
fn is_selector(cell: &str) -> bool {
    cell.contains(':')
}
