//! Warns of the rows and cells that are struck out, or leaves them out if the user has said so.

use std::collections::HashSet;

use super::Table;
use crate::input::answers::{Answers, LEAVE_OUT};
use crate::input::columns::Field;
use crate::input::diagnostics::{Diagnostic, Diagnostics};
use crate::input::files::sheet::{CellPosition, Row};
use crate::input::question::Question;
use crate::input::table_kind::TableKind;
use crate::language::msg;
use crate::text::excerpt;

/// A warning quotes this many cells of a row, which is enough to include a name.
const QUOTED_CELLS: usize = 4;

impl Table {
    pub(super) fn handle_struck_cells(
        &mut self,
        struck: &[CellPosition],
        answers: &Answers,
        diagnostics: &mut Diagnostics,
    ) {
        if struck.is_empty() {
            return;
        }
        let struck: HashSet<CellPosition> = struck.iter().copied().collect();
        let question = Question::Struck { file: self.file.clone() };
        match answers.get(&question) {
            Some(LEAVE_OUT) => self.leave_out(&struck),
            Some(_) => {}
            None => {
                for row in &self.rows {
                    for warning in self.warnings_about(row, &struck) {
                        diagnostics.warn(warning.asking(question.clone()));
                    }
                }
            }
        }
    }

    fn warnings_about(&self, row: &Row, struck: &HashSet<CellPosition>) -> Vec<Diagnostic> {
        let columns = struck_columns(row, struck);
        if self.is_whole_row(row, &columns) {
            let cells = row.filled().take(QUOTED_CELLS).collect::<Vec<_>>().join(", ");
            let message = msg!("input-struck-row", value = excerpt(&cells));
            return vec![Diagnostic { value: Some(cells), ..self.on_line(row.line, message) }];
        }
        let about = |column| {
            self.in_cell(row, column, msg!("input-struck-cell", value = row.excerpt(column)))
        };
        columns.into_iter().map(about).collect()
    }

    /// Whether these cells stand for their row, because they are most of it or say who it is.
    fn is_whole_row(&self, row: &Row, columns: &[usize]) -> bool {
        let identifies = |&column: &usize| {
            matches!(
                self.fields[column],
                Some(Field::Id | Field::Name | Field::Surname | Field::Teacher)
            )
        };
        2 * columns.len() > row.filled().count()
            || columns.iter().filter(|&&column| column < self.fields.len()).any(identifies)
    }

    /// Removes the struck-out rows, and empties the other struck-out cells.
    fn leave_out(&mut self, struck: &HashSet<CellPosition>) {
        let mut removed: Option<Row> = None;
        let mut is_in_struck_school = false;
        for mut row in std::mem::take(&mut self.rows) {
            let columns = struck_columns(&row, struck);
            let is_whole_row = self.is_whole_row(&row, &columns);
            if self.starts_school(&row) {
                is_in_struck_school = self.is_only_school_struck(&row, &columns);
                removed = None;
            } else if is_in_struck_school {
                continue;
            } else if let Some(above) = removed.take() {
                self.continue_from(&above, &mut row);
            }
            if is_whole_row {
                removed = Some(row);
                continue;
            }
            for column in columns {
                row.cells[column] = "".into();
            }
            self.rows.push(row);
        }
    }

    /// Whether the row stands for itself, as opposed to continuing the school above.
    fn starts_school(&self, row: &Row) -> bool {
        let is_named =
            [Field::Id, Field::Name].iter().any(|&field| !self.get(row, field).is_empty());
        is_named || self.kind == TableKind::Students
    }

    /// Whether the school's name is struck out and the teacher's is not. That stands for the whole
    /// school, including the rows that continue it.
    fn is_only_school_struck(&self, row: &Row, columns: &[usize]) -> bool {
        let is_struck = |field| self.column(field).is_some_and(|at| columns.contains(&at));
        let has_teacher = |field| !self.get(row, field).is_empty() && !is_struck(field);
        self.kind != TableKind::Students
            && (is_struck(Field::Id) || is_struck(Field::Name))
            && (has_teacher(Field::Teacher) || has_teacher(Field::Surname))
    }

    /// A row that leaves its school blank belongs to that of the row above. It gets those cells
    /// when that row is removed, as it would otherwise join the school before.
    fn continue_from(&self, above: &Row, row: &mut Row) {
        let fields = [Field::Id, Field::Name, Field::Type, Field::Town];
        for column in fields.into_iter().filter_map(|field| self.column(field)) {
            if row.at(column).is_empty() {
                row.cells.resize(row.cells.len().max(column + 1), "".into());
                row.cells[column] = above.at(column).into();
            }
        }
    }
}

/// The row's filled cells that are struck out.
fn struck_columns(row: &Row, struck: &HashSet<CellPosition>) -> Vec<usize> {
    let is_struck = |&column: &usize| struck.contains(&CellPosition { line: row.line, column });
    (0..row.cells.len()).filter(|&column| !row.at(column).is_empty()).filter(is_struck).collect()
}
