//! Stored work follows ids, so the column that it was made with goes on giving them.

use std::collections::HashSet;

use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::table::{Basis, Table};
use crate::input::table_kind::TableKind;

/// Acts only if the table's ids are none of the `known` ones, and another column holds most of
/// those.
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
    let names_found =
        || table.rows.iter().filter_map(|row| known.get(&name(row))).collect::<HashSet<_>>().len();
    let found_in = |column| {
        table.cells(column).filter(|cell| known.contains(*cell)).collect::<HashSet<_>>().len()
    };
    if id_column.map_or_else(names_found, found_in) > 0 {
        return;
    }
    let is_most = |found: usize| 2 * found > known.len();
    let may_identify = |column| {
        !is_answered(column) && (table.kind != TableKind::Students || !table.has_repeats(column))
    };
    let former =
        (0..table.headers.len()).find(|&column| may_identify(column) && is_most(found_in(column)));
    let why = "since the stored work goes by";
    match (id_column, former) {
        (Some(column), _) if is_most(names_found()) => {
            diagnostics.warn(
                table
                    .ask_about_column(column, format!("is not taken for the id, {why} the names.")),
            );
            table.decide(column, None);
        }
        (_, Some(former)) => {
            diagnostics.warn(table.ask_about_column(
                former,
                format!(
                    "is taken for the id, {why} it. With another meaning, the places are \
                         given afresh."
                ),
            ));
            id_column.into_iter().for_each(|column| table.decide(column, None));
            table.decide(former, Some(Field::Id));
        }
        _ => {}
    }
}
