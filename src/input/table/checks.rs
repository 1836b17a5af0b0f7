//! What makes a table unreadable, whichever table it is.

use super::Table;
use crate::input::diagnostics::{Diagnostic, Diagnostics};

use crate::input::columns::Field;
use crate::input::vocabulary::keywords;
use crate::text;

impl Table {
    /// Whether it has the required columns. If so, their cells are checked for what no column may
    /// hold.
    pub fn is_readable(&self, diagnostics: &mut Diagnostics) -> bool {
        let absent: Vec<&str> =
            self.kind.missing_columns(|field| self.column(field).is_some()).collect();
        if !absent.is_empty() {
            let found =
                text::listing(self.headers.iter().filter(|header| !header.is_empty()), usize::MAX);
            let advice = "Add or rename a column, or say what one means: on the full screen, or \
                          with --column HEADER=FIELD.";
            let message = format!(
                "the header has no column {}; it has {found}. {advice}",
                absent.join(", and none for ")
            );
            diagnostics.fault(self.on_line(self.header_line, message));
            self.warn_of_misspelt_headers(&self.carried_columns(), diagnostics);
            return false;
        }
        for row in self.rows.iter().filter(|row| row.cells.len() > self.headers.len()) {
            let message = "stands beyond the last header. Give its column a header, or put \
                           quotation marks around a value that holds the separator.";
            diagnostics.fault(self.in_cell(row, row.cells.len() - 1, message));
        }
        let used: Vec<usize> =
            (0..self.fields.len()).filter(|&column| self.fields[column].is_some()).collect();
        self.check_formulas(&used, diagnostics)
    }

    /// Whether the columns are free of formulas that have failed or have no value.
    pub fn check_formulas(&self, columns: &[usize], diagnostics: &mut Diagnostics) -> bool {
        let mut is_sound = true;
        let last_line = self.rows.last().map_or(0, |row| row.line);
        let is_data = |line: usize| match self.rows.binary_search_by_key(&line, |row| row.line) {
            Ok(_) => true,
            // A row of nothing but formulas holds a name, unless it is a sum under the table.
            Err(_) => line > self.header_line && line < last_line,
        };
        for &(line, column) in self.uncomputed.iter().filter(|(_, column)| columns.contains(column))
        {
            if is_data(line)
                || line > self.header_line
                    && matches!(self.fields[column], Some(Field::Id | Field::Name))
            {
                let message = "holds a formula that was saved without its value. Open the file \
                               in a spreadsheet and save it again.";
                diagnostics
                    .fault(Diagnostic { line: Some(line), ..self.in_column(column, message) });
                is_sound = false;
            }
        }
        for row in &self.rows {
            for &column in columns.iter().filter(|&&column| keywords::is_error(row.at(column))) {
                diagnostics.fault(self.in_cell(
                    row,
                    column,
                    "is the error of a formula. Mend the formula, or type the value.",
                ));
                is_sound = false;
            }
        }
        is_sound
    }
}
