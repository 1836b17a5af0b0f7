//! Builds diagnostics that point at a line, a column or a cell of a table.

use super::Table;
use crate::input::columns::{CellCheck, Field};
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::files::sheet::Row;
use crate::input::question::Question;
use crate::input::value_kind::ValueKind;
use crate::input::vocabulary::keywords;
use crate::language::{Message, msg};

impl Table {
    pub fn on_line(&self, line: usize, message: Message) -> Diagnostic {
        Diagnostic::on_line(&self.file, line, message)
    }

    /// A diagnostic about a column, which is called by its number if it has no header.
    pub fn in_column(&self, column: usize, message: Message) -> Diagnostic {
        let header = self.headers.get(column).filter(|header| !header.is_empty());
        Diagnostic {
            column: Some(header.cloned().unwrap_or_else(|| (column + 1).to_string())),
            ..Diagnostic::in_file(&self.file, message)
        }
    }

    /// The question of what the column means.
    pub fn question(&self, column: usize) -> Question {
        Question::column(self.kind, &self.headers[column])
    }

    /// A diagnostic on the column's header that the user resolves by saying what the column means.
    pub fn ask_about_column(&self, column: usize, message: Message) -> Diagnostic {
        Diagnostic { line: Some(self.header_line), ..self.in_column(column, message) }
            .asking(self.question(column))
    }

    /// A diagnostic about a cell, with the cell's text as its value.
    pub fn in_cell(&self, row: &Row, column: usize, message: Message) -> Diagnostic {
        self.in_cell_part(row, column, row.at(column), message)
    }

    /// A diagnostic about a cell that is not this kind of value. It asks what the text stands for.
    pub fn ask_about_cell(
        &self,
        row: &Row,
        column: usize,
        kind: ValueKind,
        message: Message,
    ) -> Diagnostic {
        self.in_cell(row, column, message).asking(self.value_question(column, row.at(column), kind))
    }

    pub(super) fn value_question(&self, column: usize, cell: &str, kind: ValueKind) -> Question {
        let header = (!self.is_in_grid(column, kind)).then_some(self.headers[column].as_str());
        Question::value(self.kind, header, cell)
    }

    /// Like `in_cell`, but the value is `part`, such as one school of a list. Unless the caller
    /// asks something more specific, it asks what that text stands for.
    pub fn in_cell_part(
        &self,
        row: &Row,
        column: usize,
        part: &str,
        message: Message,
    ) -> Diagnostic {
        let can_be_replaced = !part.is_empty() && column < self.headers.len();
        Diagnostic {
            question: can_be_replaced
                .then(|| Box::new(self.value_question(column, part, ValueKind::Text))),
            line: Some(row.line),
            value: Some(part.to_owned()).filter(|part| !part.is_empty()),
            ..self.in_column(column, message)
        }
    }

    /// Warns of each of these carried columns whose header is close to a known one, and whose
    /// cells fit that one.
    pub fn warn_of_misspelt_headers(&self, columns: &[usize], diagnostics: &mut Diagnostics) {
        for &column in columns {
            if self.is_undecided(column)
                && let Some(known) = self.suggest_header(&self.headers[column])
                && self.could_be(column, known)
            {
                let message = msg!("input-unknown-column", known);
                diagnostics.warn(self.ask_about_column(column, message));
            }
        }
    }

    /// Whether the column could hold what the `known` header names.
    fn could_be(&self, column: usize, known: &str) -> bool {
        let Some(found) = self.kind.match_header(known) else { return false };
        let fits =
            |test: &dyn Fn(&str) -> bool| !self.is_filled(column) || self.mostly(column, test);
        match self.kind.declaration(found.field).map(|declared| declared.check) {
            // "Minimum" is spelt almost like "maximum".
            Some(CellCheck::Places)
                if found.field != Field::Minimum
                    && keywords::MINIMUM.is_in(&self.headers[column]) =>
            {
                false
            }
            Some(CellCheck::Places) => fits(&|cell| ValueKind::Places.accepts(cell)),
            Some(CellCheck::YesOrNo) => fits(&|cell| ValueKind::YesOrNo.accepts(cell)),
            Some(CellCheck::Tiers) => fits(&|cell| ValueKind::Tier.accepts(cell)),
            Some(CellCheck::Mostly(test)) => fits(&test),
            _ => true,
        }
    }

    /// A known header that resembles this one, for a field that the table lacks.
    fn suggest_header<'a>(&self, header: &'a str) -> Option<&'a str> {
        let is_present = |field| self.column(field).is_some();
        if let Some(known) = self.kind.near_header(header, is_present) {
            return Some(known);
        }
        // A unit or a remark in brackets may change what the cells mean, so the header without it
        // is only suggested.
        let (bare, _) = header.split_once(['(', '['])?;
        let found = self.kind.match_header(bare.trim())?;
        (!is_present(found.field)).then_some(bare.trim())
    }
}
