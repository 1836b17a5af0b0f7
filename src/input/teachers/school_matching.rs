//! Matches the rows of a teacher table with the schools of the school table beside it.

use crate::cohort::{School, SchoolIx};
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::directory::Directory;
use crate::input::files::sheet::Row;
use crate::input::question::Question;
use crate::input::school_identity::Identity;
use crate::input::table::Table;
use crate::language::msg;
use crate::text::excerpt;

/// Returns the school of each row, and adds what the rows say about the schools to `schools`. A row
/// that names no school belongs to that of the row above.
///
/// An unknown school is a fault if `is_strict` is set, and otherwise a warning.
pub fn match_schools(
    table: &Table,
    directory: &Directory,
    schools: &mut [School],
    is_strict: bool,
    diagnostics: &mut Diagnostics,
) -> Vec<Option<SchoolIx>> {
    let mut schools_of_rows = Vec::with_capacity(table.rows.len());
    let mut current = None;
    for row in &table.rows {
        directory.set_hints(diagnostics.wants_hints());
        let naming_columns: Vec<usize> = [Field::Id, Field::Name]
            .into_iter()
            .filter_map(|field| table.column(field))
            .filter(|&column| !row.at(column).is_empty())
            .collect();
        if let Some(&last) = naming_columns.last() {
            current = find_school(table, row, &naming_columns, directory);
            if current.is_none() {
                report_unknown(table, row, last, directory, is_strict, diagnostics);
            }
        } else if table.id_or_name_column().is_none() {
            let identity = Identity::of(table, row, current.map(|school| &schools[school]));
            current = find_by_type_and_town(table, row, &identity, schools, directory, diagnostics);
        } else if row.line == table.rows[0].line {
            diagnostics.fault(table.on_line(row.line, msg!("input-teacher-without-school")));
        }
        if let Some(school) = current {
            complete_school(&mut schools[school], table, row, diagnostics);
        }
        schools_of_rows.push(current);
    }
    schools_of_rows
}

/// Finds the school by its id, by its name, or by its name together with its town.
fn find_school(
    table: &Table,
    row: &Row,
    naming_columns: &[usize],
    directory: &Directory,
) -> Option<SchoolIx> {
    for &column in naming_columns {
        if let Ok(school) = directory.school(row.at(column)) {
            return Some(school);
        }
    }
    let with_town = format!("{}, {}", table.get(row, Field::Name), table.get(row, Field::Town));
    directory.school(&with_town).ok()
}

/// Finds the only school of the row's type in its town, or the one that an alias gives for the two.
fn find_by_type_and_town(
    table: &Table,
    row: &Row,
    identity: &Identity,
    schools: &[School],
    directory: &Directory,
    diagnostics: &mut Diagnostics,
) -> Option<SchoolIx> {
    let is_described =
        |school: &School| !school.town.key.is_empty() && identity.fits(school, table);
    let mut fitting = (0..schools.len()).filter(|&school| is_described(&schools[school]));
    if let (Some(only), None) = (fitting.next(), fitting.next()) {
        return Some(only);
    }
    let named = directory.school(&identity.name).ok();
    if named.is_none() && !directory.is_dismissed(&identity.name) {
        let message = msg!("input-type-and-town-unclear", value = excerpt(&identity.name));
        let fault = table.in_cell_part(row, table.identifying_column(row), &identity.name, message);
        diagnostics.fault(fault.asking(Question::School { text: identity.name.clone() }));
    }
    named
}

fn report_unknown(
    table: &Table,
    row: &Row,
    column: usize,
    directory: &Directory,
    is_strict: bool,
    diagnostics: &mut Diagnostics,
) {
    let Err((text, message)) = directory.school(row.at(column)) else { return };
    if directory.is_dismissed(&text) {
        return;
    }
    let mut diagnostic = table.in_cell(row, column, message).asking(Question::School { text });
    if is_strict {
        diagnostics.fault(diagnostic);
    } else {
        diagnostic.append(msg!("input-row-skipped"));
        diagnostics.warn(diagnostic);
    }
}

/// Fills in the school's type and town if it lacks them. Of two caps, the lower holds.
fn complete_school(school: &mut School, table: &Table, row: &Row, diagnostics: &mut Diagnostics) {
    if let Some(total) = table.places(row, table.column(Field::Total), diagnostics) {
        school.total = Some(school.total.map_or(total, |known| known.min(total)));
    }
    if school.school_type.text.is_empty() {
        school.school_type = table.get(row, Field::Type).into();
    }
    if school.town.text.is_empty() {
        school.town = table.get(row, Field::Town).into();
    }
}
