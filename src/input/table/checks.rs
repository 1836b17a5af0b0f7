//! The checks that every table must pass before its rows are read.

use super::Table;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::language::{Message, all_of, msg};

use crate::input::columns::Field;
use crate::input::files::sheet::CellPosition;
use crate::input::question::Question;
use crate::input::vocabulary::keywords;

impl Table {
    /// Whether the table has its required columns, and the columns with a field are free of broken
    /// formulas. A cell beyond the last header is reported as a fault too, but does not make the
    /// result false.
    pub fn is_readable(&self, diagnostics: &mut Diagnostics) -> bool {
        if !self.check_required_columns(diagnostics) {
            return false;
        }
        for row in self.rows.iter().filter(|row| row.cells.len() > self.headers.len()) {
            let column = row.cells.len() - 1;
            let message = msg!("input-beyond-header", value = row.excerpt(column));
            diagnostics.fault(self.in_cell(row, column, message));
        }
        let used: Vec<usize> =
            (0..self.fields.len()).filter(|&column| self.fields[column].is_some()).collect();
        self.check_formulas(&used, diagnostics)
    }

    fn check_required_columns(&self, diagnostics: &mut Diagnostics) -> bool {
        let has = |field| {
            self.column(field).is_some() || field == Field::Subject && self.is_without_subjects
        };
        let mut sentences = self.kind.describe_missing(has);
        if sentences.is_empty() {
            return true;
        }
        let found = all_of(self.headers.iter().filter(|header| !header.is_empty()), usize::MAX);
        sentences.push(msg!("input-missing-column-advice", found));
        let first = self.kind.missing_columns(has).next();
        let field = first.map(|request| self.kind.field_name(request.field(self.kind)));
        let question = Question::Missing { table: self.kind.name().to_owned(), field };
        diagnostics
            .fault(self.on_line(self.header_line, Message::sentences(sentences)).asking(question));
        self.warn_of_misspelt_headers(&self.carried_columns(), diagnostics);
        false
    }

    /// Reports the formulas in these columns that have failed or have no value. Returns true if
    /// there are none.
    pub fn check_formulas(&self, columns: &[usize], diagnostics: &mut Diagnostics) -> bool {
        let mut is_sound = true;
        for &CellPosition { line, column } in &self.uncomputed {
            if columns.contains(&column) && self.may_be_data(line, column) {
                let message = msg!("input-formula-without-value");
                diagnostics
                    .fault(Diagnostic { line: Some(line), ..self.in_column(column, message) });
                is_sound = false;
            }
        }
        for row in &self.rows {
            for &column in columns.iter().filter(|&&column| keywords::is_error(row.at(column))) {
                let message = msg!("input-formula-error", value = row.excerpt(column));
                diagnostics.fault(self.in_cell(row, column, message));
                is_sound = false;
            }
        }
        is_sound
    }

    /// Whether a formula without a value may be part of the data, and not of a title or a sum.
    fn may_be_data(&self, line: usize, column: usize) -> bool {
        if self.rows.binary_search_by_key(&line, |row| row.line).is_ok() {
            return true;
        }
        // A row of nothing but such formulas looks empty, so it is not among `rows`. Below the last
        // row it is probably a sum, unless the formula gives an id or a name.
        let last_line = self.rows.last().map_or(0, |row| row.line);
        let identifies = matches!(self.fields[column], Some(Field::Id | Field::Name));
        line > self.header_line && (line < last_line || identifies)
    }
}
