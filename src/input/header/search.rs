//! Finds the row of a sheet that is its header, and tells from it which table the sheet can be.

use std::collections::{BTreeSet, HashSet};

use super::matrix::{self, Matrix};
use crate::cohort::Setting;
use crate::input::columns::Field;
use crate::input::files::sheet::{Row, Sheet};
use crate::input::import_options::ImportOptions;
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::language::Message;
use crate::text::{fold, number, quantity, yes_or_no};

/// The header is looked for among this many rows at the top of a sheet.
pub const MAX_TITLE_ROWS: usize = 50;

/// The fields that the row's cells would name if it were the header.
fn fields(row: &Row, kind: TableKind, options: &ImportOptions) -> BTreeSet<Field> {
    row.filled().filter_map(|cell| options.field(kind, cell)).collect()
}

fn has_required(kind: TableKind, fields: &BTreeSet<Field>) -> bool {
    kind.missing_columns(|field| fields.contains(&field)).next().is_none()
}

/// The index of the header row. It is the first row that names every required column, or else the
/// row that names the most columns, or else the first row that is more than half as wide as the
/// widest.
pub(super) fn find(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> usize {
    let rows = &sheet.rows[..sheet.rows.len().min(MAX_TITLE_ROWS)];
    let width = |row: &Row| row.filled().count();
    let widest = rows.iter().map(width).max().unwrap_or(0);
    let mut best_index = rows.iter().position(|row| 2 * width(row) > widest).unwrap_or(0);
    let mut most_fields = 0;
    for (index, row) in rows.iter().enumerate() {
        let named = fields(row, kind, options);
        // A title such as "School: | Košice" can pass for a header, until the real one follows.
        let is_better_header = |next: &Row| {
            next.filled().all(|cell| yes_or_no(cell).is_none())
                && fields(next, kind, options).len() > named.len()
        };
        if has_required(kind, &named)
            && width(row) > 1
            && !sheet.rows[index + 1..].iter().take(4).any(is_better_header)
        {
            return index;
        }
        if named.len() > most_fields && (width(row) > 1 || widest == 1) {
            most_fields = named.len();
            best_index = index;
        }
    }
    best_index
}

/// The header of a small table that was written without one. It is implied only if the first row
/// can be nothing but data in the documented order of the columns.
pub(super) fn implied(
    sheet: &Sheet,
    kind: TableKind,
    options: &ImportOptions,
) -> Option<&'static [&'static str]> {
    let first = sheet.rows.first()?;
    let header: &[&str] = match kind {
        TableKind::Settings if Setting::find(first.at(0)).is_some() => &["setting", "value"],
        TableKind::Travel if first.cells.len() == 3 && is_journey(first) => {
            &["from", "to", "minutes"]
        }
        TableKind::Locations if first.cells.len() == 3 && is_location(first) => {
            &["name", "lat", "lon"]
        }
        _ => return None,
    };
    let best_row = &sheet.rows[find(sheet, kind, options)];
    let has_own_header = has_required(kind, &fields(best_row, kind, options));
    (!has_own_header).then_some(header)
}

/// The layout of a table of travel times that is a matrix. A sheet that can be a list is a list.
pub(super) fn as_matrix(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> Option<Matrix> {
    if kind != TableKind::Travel || implied(sheet, kind, options).is_some() {
        return None;
    }
    let best_row = sheet.rows.get(find(sheet, kind, options))?;
    matrix::find(sheet).filter(|_| !has_required(kind, &fields(best_row, kind, options)))
}

fn is_journey(row: &Row) -> bool {
    let is_town = |cell: &str| cell.starts_with(char::is_alphabetic);
    is_town(row.at(0)) && is_town(row.at(1)) && quantity::minutes(row.at(2)).is_some()
}

fn is_location(row: &Row) -> bool {
    // Whole numbers are more likely to be something else, such as counts.
    let has_fraction = |cell: &str| number::places(cell).is_err() || cell.contains(['.', ',']);
    has_fraction(row.at(1)) && quantity::coordinates(row.at(1), row.at(2)).is_some()
}

/// A sentence for each required column that the sheet lacks to be this table.
pub fn missing_in(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> Vec<Message> {
    if implied(sheet, kind, options).is_some() || as_matrix(sheet, kind, options).is_some() {
        return Vec::new();
    }
    let header = sheet.rows.get(find(sheet, kind, options));
    let named = header.map(|row| fields(row, kind, options)).unwrap_or_default();
    kind.describe_missing(|field| named.contains(&field))
}

/// Whether the sheet has all the required columns of this table.
pub fn is_complete(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> bool {
    missing_in(sheet, kind, options).is_empty()
}

/// Whether the sheet's header has a column of subjects beside one of teachers or places.
pub fn is_teacher_list(sheet: &Sheet, options: &ImportOptions) -> bool {
    let header = sheet.rows.get(find(sheet, TableKind::Schools, options));
    header.is_some_and(|row| are_of_teacher_list(&fields(row, TableKind::Schools, options)))
}

fn are_of_teacher_list(fields: &BTreeSet<Field>) -> bool {
    let has = |field| fields.contains(&field);
    has(Field::Subject) && (has(Field::Teacher) || has(Field::Places))
}

/// Guesses from the header alone whether the sheet holds students, schools or neither. A teacher
/// list counts as schools.
pub fn likely_kind(sheet: &Sheet, options: &ImportOptions) -> Option<TableKind> {
    let school_header = sheet.rows.get(find(sheet, TableKind::Schools, options))?;
    let school_fields = fields(school_header, TableKind::Schools, options);
    // A type and a town alone are too little to go by, unless they stand beside teachers.
    let names_somebody = [Field::Id, Field::Name, Field::Teacher, Field::Surname]
        .iter()
        .any(|field| school_fields.contains(field));
    let can_be_schools = names_somebody && has_required(TableKind::Schools, &school_fields);
    if are_of_teacher_list(&school_fields) {
        return can_be_schools.then_some(TableKind::Schools);
    }

    let student_header = sheet.rows.get(find(sheet, TableKind::Students, options))?;
    let is_form = student_header.filled().any(keywords::marks_a_form)
        && student_header.filled().any(|cell| keywords::SUBJECT.is_in(cell));
    if is_form || is_complete(sheet, TableKind::Students, options) {
        return Some(TableKind::Students);
    }

    // Choices and plans have a column for the school too.
    let is_other_table = is_complete(sheet, TableKind::Choices, options)
        || is_complete(sheet, TableKind::Plan, options);
    let is_about_schools =
        school_fields.len() > 1 || school_header.filled().any(|cell| keywords::SCHOOL.is_in(cell));
    (can_be_schools && is_about_schools && !is_other_table).then_some(TableKind::Schools)
}

/// The folded cells of a student sheet's columns `subject1` and `subject2`. Each of them is the
/// name of one subject, even if it contains a slash or a dash.
pub fn single_subjects(sheet: &Sheet, options: &ImportOptions) -> HashSet<String> {
    let header_index = find(sheet, TableKind::Students, options);
    let Some((header, rows)) = sheet.rows[header_index..].split_first() else {
        return HashSet::new();
    };
    let mut cells = HashSet::new();
    for column in 0..header.cells.len() {
        let field = options.field(TableKind::Students, header.at(column));
        if matches!(field, Some(Field::Subject1 | Field::Subject2)) {
            cells.extend(rows.iter().map(|row| row.at(column)));
        }
    }
    cells.into_iter().map(fold).collect()
}
