//! Keeps the ids of students and schools stable between imports.
//!
//! The stored plan and edits refer to ids. If the headers now suggest another column for the id,
//! all that work would be lost, so the column that holds the stored ids is used instead.

use std::collections::HashSet;

use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::table::{Basis, Table};
use crate::input::table_kind::TableKind;
use crate::language::msg;

/// Changes the id column if none of its ids is among the `known` ones, and either the names or
/// another column have more than half of those. The user's answers are never overruled.
pub fn keep_known_ids(table: &mut Table, known: &HashSet<String>, diagnostics: &mut Diagnostics) {
    let is_answered = |column: usize| table.bases[column] == Basis::Answer;
    let id_column = table.column(Field::Id);
    if known.is_empty() || id_column.or(table.column(Field::Name)).is_some_and(is_answered) {
        return;
    }
    let name = |row| match table.kind {
        TableKind::Students => table.persons_name(row, Field::Name),
        _ => table.get(row, Field::Name).to_owned(),
    };
    // Both closures count the different known ids that they find.
    let known_names =
        || table.rows.iter().filter_map(|row| known.get(&name(row))).collect::<HashSet<_>>().len();
    let known_in = |column| {
        table.cells(column).filter(|cell| known.contains(*cell)).collect::<HashSet<_>>().len()
    };
    if id_column.map_or_else(known_names, known_in) > 0 {
        return;
    }
    let is_most = |found: usize| 2 * found > known.len();
    // A teacher list repeats a school's id, but a student's id must be unique.
    let may_identify = |column| {
        !is_answered(column) && (table.kind != TableKind::Students || !table.has_repeats(column))
    };
    let former =
        (0..table.headers.len()).find(|&column| may_identify(column) && is_most(known_in(column)));
    if let Some(column) = id_column
        && is_most(known_names())
    {
        let message = msg!("input-id-unused-for-stored-work");
        diagnostics.warn(table.ask_about_column(column, message));
        table.decide(column, None);
    } else if let Some(former) = former {
        let message = msg!("input-id-kept-for-stored-work");
        diagnostics.warn(table.ask_about_column(former, message));
        if let Some(column) = id_column {
            table.decide(column, None);
        }
        table.decide(former, Some(Field::Id));
    }
}
