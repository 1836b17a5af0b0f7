//! Applies the user's aliases and answers to the values in a table.
//!
//! An alias for one column replaces the text of its cells before anything reads them. Any other
//! alias is looked up when a cell is parsed, because only then is it known what the cell must be.

use super::Table;
use crate::input::aliases::{Aliases, AliasesByKind};
use crate::input::answers::Answers;
use crate::input::columns::Field;
use crate::input::value_kind::ValueKind;
use crate::text::fold;

/// What separates the entries of a cell that holds a list.
const SEPARATORS: [char; 4] = ['|', ';', ',', '\n'];

impl Table {
    pub fn apply_aliases(&mut self, aliases: &AliasesByKind, answers: &Answers) {
        self.general_aliases = aliases.listed.clone();
        self.grid_aliases = answers.values_in(self.kind, None).collect();
        for column in 0..self.headers.len() {
            let header = &self.headers[column];
            let is_for_column = |named: &str| !named.is_empty() && fold(named) == fold(header);
            let rows = aliases.rows.iter().filter(|alias| is_for_column(&alias.column));
            let answered = answers.values_in(self.kind, Some(header));
            let own: Aliases = rows.map(|alias| alias.as_pair()).chain(answered).collect();
            if !own.is_empty() {
                self.replace_cells(column, &own);
            }
        }
    }

    fn replace_cells(&mut self, column: usize, aliases: &Aliases) {
        let mut written = Vec::with_capacity(self.rows.len());
        for row in &mut self.rows {
            written.push(row.at(column).into());
            if let Some(cell) = row.cells.get_mut(column) {
                *cell = replaced(cell, aliases).into();
            }
        }
        self.written_cells.insert(column, written);
    }

    /// The cell as the file has it, for the row with this index.
    pub(super) fn written_cell(&self, row: usize, column: usize) -> &str {
        match self.written_cells.get(&column) {
            Some(cells) => &cells[row],
            None => self.rows[row].at(column),
        }
    }

    /// Whether the column is one of many alike, each of which has a subject or a school as its
    /// header. An answer about a value holds for all of those.
    pub(super) fn is_in_grid(&self, column: usize, kind: ValueKind) -> bool {
        kind != ValueKind::Text && matches!(self.fields[column], None | Some(Field::SchoolRank))
    }

    /// What the text of a cell stands for, where the column holds this kind of value.
    pub fn meant<'a>(&'a self, column: usize, cell: &'a str, kind: ValueKind) -> &'a str {
        if self.is_in_grid(column, kind)
            && let Some(means) = self.grid_aliases.get(cell)
        {
            return means;
        }
        self.general_alias(cell).filter(|means| kind.takes_alias(cell, means)).unwrap_or(cell)
    }

    /// The meaning of a cell by the aliases that name no column.
    pub fn general_alias(&self, cell: &str) -> Option<&str> {
        self.general_aliases.get(cell)
    }

    /// Whether the cell, or what it stands for, is this kind of value.
    pub fn holds(&self, column: usize, cell: &str, kind: ValueKind) -> bool {
        kind.accepts(self.meant(column, cell, kind))
    }
}

/// The meaning of the whole cell if it is an alias. Otherwise each entry of it is looked up.
fn replaced(cell: &str, aliases: &Aliases) -> String {
    if let Some(means) = aliases.get(cell) {
        return means.to_owned();
    }
    let mut text = String::new();
    for piece in cell.split_inclusive(SEPARATORS) {
        let entry = piece.trim_end_matches(SEPARATORS).trim();
        match aliases.get(entry) {
            Some(means) => text += &piece.replacen(entry, means, 1),
            None => text += piece,
        }
    }
    text
}
