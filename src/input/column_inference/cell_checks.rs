//! Tests of what a column's cells look like, and their use on columns with tentative headers.

use crate::cohort::Tier;
use crate::input::columns::{CellCheck, Column, Field};
use crate::input::diagnostics::Diagnostics;
use crate::input::directory::Directory;
use crate::input::table::{Basis, Table};
use crate::input::table_kind::TableKind;
use crate::input::travel::KnownTowns;
use crate::input::value_kind::ValueKind;
use crate::input::vocabulary::keywords;
use crate::language::msg;
use crate::text::{number, yes_or_no};

/// A school has fewer places than this in any subject, whereas other numbers about it, such as its
/// pupils, its postcode and its phone number, are larger.
pub const PLACES_LIMIT: u32 = 100;

/// What the tables that were read earlier can tell about a cell.
#[derive(Clone, Copy, Default)]
pub struct Known<'a> {
    pub schools: Option<&'a Directory<'a>>,
    pub towns: Option<&'a KnownTowns<'a>>,
}

/// Takes the field away from each column with a tentative header whose cells fail the declared
/// check.
pub fn check_tentative_columns(table: &mut Table, known: Known, diagnostics: &mut Diagnostics) {
    drop_lone_coordinate(table);
    for column in 0..table.fields.len() {
        if let Some(field) = table.fields[column]
            && table.bases[column] == Basis::Tentative
            && !fits_field(table, column, field, known)
        {
            let message = if belongs_to_school_table(table, field) {
                msg!("input-column-for-schools-only")
            } else {
                msg!("input-cells-do-not-fit", header = table.kind.header_label(field))
            };
            diagnostics.warn(table.ask_about_column(column, message));
            table.decide(column, None);
        }
    }
    // One of a pair of coordinates may have failed its check.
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

/// Whether the field is read only from the table of schools, and this is another table.
fn belongs_to_school_table(table: &Table, field: Field) -> bool {
    table.kind != TableKind::Schools
        && table.kind.declaration(field).is_some_and(Column::is_school_table_only)
}

/// Whether the column's cells pass the check that the field declares.
pub fn fits_field(table: &Table, column: usize, field: Field, known: Known) -> bool {
    let Some(declaration) = table.kind.declaration(field) else { return true };
    if belongs_to_school_table(table, field) {
        return false;
    }
    match declaration.check {
        CellCheck::Any => true,
        CellCheck::NotEmpty => table.is_filled(column),
        CellCheck::Mostly(fits) => !table.is_filled(column) || table.mostly(column, fits),
        CellCheck::YesOrNo => holds_yes_or_no(table, column),
        CellCheck::Tiers => holds_yes_or_no(table, column) || holds_tiers(table, column),
        CellCheck::Places => {
            has_few_misfits(table, column, |cell| table.holds(column, cell, ValueKind::Places))
        }
        CellCheck::Schools => may_hold_schools(table, column, known.schools),
        CellCheck::Towns => may_hold_towns(table, column, known.towns),
        CellCheck::TeacherSubjects => may_be_teacher_list(table),
    }
}

/// Whether at most a third of the filled cells do not fit. Such a column keeps its field and each
/// misfit is a fault, so that one remark does not switch the whole column off.
fn has_few_misfits(table: &Table, column: usize, fits: impl Fn(&str) -> bool) -> bool {
    let misfits = table.cells(column).filter(|cell| !fits(cell)).count();
    3 * misfits <= table.cells(column).count()
}

fn holds_yes_or_no(table: &Table, column: usize) -> bool {
    let is_yes_or_no = |cell: &str| table.holds(column, cell, ValueKind::YesOrNo);
    // A column of 1, 2 and 3 must not pass as yes and no with a few mistakes, so misfits are
    // tolerated only among words.
    let is_word = |cell: &str| is_yes_or_no(cell) && number::decimal(cell).is_none();
    table.cells(column).all(is_yes_or_no) || has_few_misfits(table, column, is_word)
}

/// Larger numbers are more likely points, of which more may well be better.
fn holds_tiers(table: &Table, column: usize) -> bool {
    let is_small = |tier: Option<Tier>| tier.is_none_or(|tier| tier.number() < 10);
    let is_tier =
        |cell| Tier::parse(table.meant(column, cell, ValueKind::Tier)).is_some_and(is_small);
    table.cells(column).all(is_tier)
}

fn may_hold_schools(table: &Table, column: usize, directory: Option<&Directory>) -> bool {
    let Some(directory) = directory else { return true };
    table.cells(column).all(keywords::is_no_choice)
        || table.cells(column).take(100).any(|cell| directory.is_named_in(cell))
}

fn may_hold_towns(table: &Table, column: usize, towns: Option<&KnownTowns>) -> bool {
    let is_known = |cell: &str| towns.is_some_and(|towns| towns.contains(cell));
    !table.is_filled(column) || table.mostly(column, |cell| is_known(cell) || may_be_town(cell))
}

/// Accepts "Praha 6", but not a phone number, an e-mail address, a street address or "yes".
fn may_be_town(cell: &str) -> bool {
    let digits = cell.chars().filter(char::is_ascii_digit).count();
    let is_address = cell.contains('@') || digits > 2 || digits > 0 && cell.contains([',', '/']);
    let is_yes_or_no = || cell.len() != 1 && yes_or_no(cell).is_some();
    cell.starts_with(char::is_alphabetic) && !is_address && !is_yes_or_no()
}

/// Whether the table can be a teacher list. A grid has columns of places and one row per school.
fn may_be_teacher_list(table: &Table) -> bool {
    let carried = table.carried_columns().into_iter();
    let numeric_columns =
        carried.filter(|&column| holds_counts_below(table, column, PLACES_LIMIT)).count();
    numeric_columns == 0
        || table.id_or_name_column().is_some_and(|school| table.has_repeats(school))
        || numeric_columns == 1 && table.column(Field::Teacher).is_some()
}

/// Whether the column is filled with whole numbers below `limit` that are not just row numbers.
pub fn holds_counts_below(table: &Table, column: usize, limit: u32) -> bool {
    let is_small = |cell| matches!(number::places(cell), Ok(Some(places)) if places < limit);
    let is_row_numbers = column == 0
        && table.rows.len() > 1
        && table.counts_rows(column)
        && !keywords::CAP.is_in(&table.headers[column]);
    table.is_filled(column) && table.cells(column).all(is_small) && !is_row_numbers
}

/// Whether the column holds ticks or numbers of places, as a column that is headed by a subject
/// does.
pub fn holds_ticks(table: &Table, column: usize) -> bool {
    holds_counts_below(table, column, PLACES_LIMIT)
        || table.mostly(column, |cell| table.holds(column, cell, ValueKind::YesOrNo))
}
