//! Judges columns by their cells. A column is given a meaning only where its header and its cells agree;
//! where only the cells suggest one, it is carried along with a warning.

pub mod contacts;
mod identity;
pub mod schools;
pub mod students;

pub use identity::keep_known_ids;

use super::diagnostics::Diagnostics;
use super::table::{Basis, Table};
use super::vocabulary::{Field, keywords};
use crate::text::number;

/// Drops each tentative meaning that `fits` refuses.
fn test_tentative(
    table: &mut Table,
    fits: impl Fn(&Table, usize, Field) -> bool,
    diagnostics: &mut Diagnostics,
) {
    drop_lone_coordinate(table);
    for column in 0..table.fields.len() {
        let Some(field) = table.fields[column].filter(|_| table.bases[column] == Basis::Tentative)
        else {
            continue;
        };
        if !fits(table, column, field) {
            let name = table.kind.field_name(field);
            diagnostics.warn(table.ask_about_column(
                column,
                format!("is only carried along, as its cells do not fit the meaning \"{name}\"."),
            ));
            table.decide(column, None);
        }
    }
    drop_lone_coordinate(table);
}

/// Coordinates come in pairs. By itself, "Lat" is more likely to be Latin.
fn drop_lone_coordinate(table: &mut Table) {
    if let [Some(column), None] | [None, Some(column)] =
        [Field::Lat, Field::Lon].map(|field| table.column(field))
        && table.bases[column] == Basis::Tentative
    {
        table.fields[column] = None;
    }
}

fn is_empty_or_mostly(table: &Table, column: usize, fits: impl Fn(&str) -> bool) -> bool {
    table.cells(column).next().is_none() || table.mostly(column, fits)
}

/// Whether at most a third of the filled cells do not fit. Such a column keeps its meaning and each misfit is a fault,
/// so that one remark does not switch the whole column off.
fn has_few_misfits(table: &Table, column: usize, fits: impl Fn(&str) -> bool) -> bool {
    let misfits = table.cells(column).filter(|cell| !fits(cell)).count();
    3 * misfits <= table.cells(column).count()
}

fn holds_yes_or_no(table: &Table, column: usize) -> bool {
    // A column of 1, 2 and 3 is not one of yes and no with a few slips, so only words allow for misfits.
    let is_word =
        |cell: &str| keywords::yes_or_no(cell).is_some() && number::decimal(cell).is_none();
    table.cells(column).all(|cell| keywords::yes_or_no(cell).is_some())
        || has_few_misfits(table, column, is_word)
}

/// Warns that a carried column seems to hold `what`, and says how to have it read as `field`.
fn warn_of_carried(
    table: &mut Table,
    column: usize,
    what: &str,
    field: Field,
    diagnostics: &mut Diagnostics,
) {
    let (header, name) = (&table.headers[column], table.kind.field_name(field));
    let message = format!(
        "seems to hold {what}, but is only carried along. If it should count, rename it to {name} or give --column \"{header}={name}\"."
    );
    diagnostics.warn(table.ask_about_column(column, message));
    table.decide(column, None);
}
