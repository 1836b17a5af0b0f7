//! Finds a sheet's header among its titles, and joins a header that runs over several rows.

use std::collections::{BTreeSet, HashSet};

use super::columns::Field;
use super::files::sheet::{Row, Sheet};
use super::import_options::ImportOptions;
use super::table_kind::TableKind;
use super::vocabulary::{contacts, keywords};
use crate::cohort::Setting;
use crate::text::{fold, key, number, quantity};

pub const MAX_TITLE_ROWS: usize = 50;

fn fields(row: &Row, kind: TableKind, options: &ImportOptions) -> BTreeSet<Field> {
    row.filled().filter_map(|cell| options.field(kind, cell)).collect()
}

fn has_all(kind: TableKind, fields: &BTreeSet<Field>) -> bool {
    kind.missing_columns(|field| fields.contains(&field)).next().is_none()
}

/// The first row that has every required column; failing that, the one that comes closest, or the
/// first wide one.
fn find(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> usize {
    let rows = &sheet.rows[..sheet.rows.len().min(MAX_TITLE_ROWS)];
    let widest = rows.iter().map(|row| row.filled().count()).max().unwrap_or(0);
    let mut closest =
        (0, rows.iter().position(|row| 2 * row.filled().count() > widest).unwrap_or(0));
    for (index, row) in rows.iter().enumerate() {
        let own = fields(row, kind, options);
        // A title such as "School: | Košice" can pass for a header, until the real one follows.
        let outdoes = |next: &Row| {
            next.filled().all(|cell| keywords::yes_or_no(cell).is_none())
                && fields(next, kind, options).len() > own.len()
        };
        if has_all(kind, &own)
            && row.filled().count() > 1
            && !sheet.rows[index + 1..].iter().take(4).any(outdoes)
        {
            return index;
        }
        if own.len() > closest.0 && (row.filled().count() > 1 || widest == 1) {
            closest = (own.len(), index);
        }
    }
    closest.1
}

/// The cells, folded, of a student sheet's columns for one subject each.
pub fn single_subjects(sheet: &Sheet, options: &ImportOptions) -> HashSet<String> {
    let Some((header, rows)) =
        sheet.rows[find(sheet, TableKind::Students, options)..].split_first()
    else {
        return HashSet::new();
    };
    let is_single = |&column: &usize| {
        matches!(
            options.field(TableKind::Students, header.at(column)),
            Some(Field::Subject1 | Field::Subject2)
        )
    };
    let cells = (0..header.cells.len())
        .filter(is_single)
        .flat_map(|column| rows.iter().map(move |row| row.at(column)));
    cells.collect::<HashSet<_>>().into_iter().map(fold).collect()
}

/// The header of a small table that was written without one. It is implied only where the first row
/// can be nothing but data in the documented order of the columns.
fn implied(
    sheet: &Sheet,
    kind: TableKind,
    options: &ImportOptions,
) -> Option<&'static [&'static str]> {
    let first = sheet.rows.first()?;
    let header: &[&str] = match kind {
        TableKind::Settings if Setting::parse(first.at(0)).is_ok() => &["setting", "value"],
        TableKind::Travel if first.cells.len() == 3 && is_journey(first) => {
            &["from", "to", "minutes"]
        }
        TableKind::Locations if first.cells.len() == 3 && is_location(first) => {
            &["name", "lat", "lon"]
        }
        _ => return None,
    };
    let has_own_header =
        has_all(kind, &fields(&sheet.rows[find(sheet, kind, options)], kind, options));
    (!has_own_header).then_some(header)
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

pub fn missing_in(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> Vec<&'static str> {
    if implied(sheet, kind, options).is_some() {
        return Vec::new();
    }
    let header = sheet
        .rows
        .get(find(sheet, kind, options))
        .map(|row| fields(row, kind, options))
        .unwrap_or_default();
    kind.missing_columns(|field| header.contains(&field)).collect()
}

pub fn is_complete(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> bool {
    missing_in(sheet, kind, options).is_empty()
}

/// Whether a sheet is one of students or of schools, by its header alone.
pub fn likely_kind(sheet: &Sheet, options: &ImportOptions) -> Option<TableKind> {
    let of_schools = sheet.rows.get(find(sheet, TableKind::Schools, options))?;
    let known = fields(of_schools, TableKind::Schools, options);
    let has = |field| known.contains(&field);
    let is_teacher_list = has(Field::Subject) && (has(Field::Teacher) || has(Field::Places));
    let of_students = sheet.rows.get(find(sheet, TableKind::Students, options))?;
    let mentions = |hint: keywords::Keywords| of_students.filled().any(|cell| hint.is_in(cell));
    let is_form = of_students.filled().any(keywords::marks_a_form) && mentions(keywords::SUBJECT);
    if !is_teacher_list && (is_form || is_complete(sheet, TableKind::Students, options)) {
        return Some(TableKind::Students);
    }
    let is_other = [TableKind::Choices, TableKind::Plan]
        .into_iter()
        .any(|kind| is_complete(sheet, kind, options))
        && !is_teacher_list;
    let is_about_schools = is_teacher_list
        || of_schools.filled().any(|cell| keywords::SCHOOL.is_in(cell))
        || known.len() > 1;
    (has_all(TableKind::Schools, &known) && is_about_schools && !is_other)
        .then_some(TableKind::Schools)
}

/// Takes the titles and the header off the sheet, which must have a row. Returns the header's line
/// and cells. An implied header is on line 0.
pub fn split_off(
    sheet: &mut Sheet,
    kind: TableKind,
    options: &ImportOptions,
) -> (usize, Vec<String>) {
    if let Some(header) = implied(sheet, kind, options) {
        return (0, header.iter().map(|&name| name.to_owned()).collect());
    }
    // Qualtrics heads its export with a row of codes, a row of questions and a row of JSON.
    let is_json = |row: &Row| row.at(0).starts_with("{\"ImportId\"");
    let json = sheet.rows.iter().take(4).position(is_json).filter(|&index| index > 0);
    let upper = json.map_or_else(|| find(sheet, kind, options), |json| json.saturating_sub(2));
    let is_known = |header: &str| options.field(kind, header).is_some();
    let has_lower = match json {
        Some(json) => json > upper + 1,
        None => sheet
            .rows
            .get(upper + 1)
            .is_some_and(|lower| continues(&sheet.rows[upper], lower, kind, options)),
    };
    let (line, lower) = (sheet.rows[upper].line, upper + usize::from(has_lower));
    let mut cells = match has_lower {
        true => joined(&sheet.rows[upper], &sheet.rows[lower], is_known),
        false => sheet.rows[upper].cells.iter().map(|cell| cell.to_string()).collect(),
    };
    if let Some(above) = upper.checked_sub(1) {
        add_other_persons(&sheet.rows[above], &mut cells);
    }
    sheet.rows.drain(..=json.unwrap_or(lower));
    (line, cells.iter().map(|cell| cell.split_whitespace().collect::<Vec<_>>().join(" ")).collect())
}

/// The row above the header is a title, and is dropped. But where it puts "Emergency contact" over
/// a phone number, that becomes part of the column's header.
fn add_other_persons(above: &Row, headers: &mut [String]) {
    let mut group = "";
    for (column, header) in headers.iter_mut().enumerate() {
        if !above.at(column).is_empty() {
            group = above.at(column);
        }
        if contacts::names_another_person(group) && contacts::resembles_contact(header) {
            *header = format!("{group} {header}");
        }
    }
}

/// Whether the upper cell stands over several columns, be it merged or followed by blanks.
fn is_spread(upper: &Row, lower: &Row, column: usize) -> bool {
    let goes_on = |column: usize| {
        column > 0
            && !lower.at(column).is_empty()
            && (upper.at(column).is_empty() || upper.at(column) == upper.at(column - 1))
    };
    goes_on(column) || goes_on(column + 1)
}

/// Whether the lower row is more of the header, rather than the first row of data.
fn continues(upper: &Row, lower: &Row, kind: TableKind, options: &ImportOptions) -> bool {
    let repeats = |column: usize| key(upper.at(column)) == key(lower.at(column));
    if upper.cells == lower.cells || lower.line > upper.line + 1 {
        return false;
    }
    if keywords::marks_a_form(upper.at(0)) && repeats(0) {
        return true;
    }
    let identifies = |&column: &usize| {
        matches!(
            options.field(kind, upper.at(column)),
            Some(Field::Id | Field::Name | Field::Surname)
        )
    };
    let mut identifying = (0..upper.cells.len())
        .filter(identifies)
        .filter(|&column| !is_spread(upper, lower, column))
        .peekable();
    let names_nobody = identifying.peek().is_some()
        && identifying.all(|column| lower.at(column).is_empty() || repeats(column));
    names_nobody && (0..lower.cells.len()).any(|column| is_spread(upper, lower, column))
}

fn joined(upper: &Row, lower: &Row, is_known: impl Fn(&str) -> bool) -> Vec<String> {
    let mut above = "";
    let header = |column: usize| {
        let below = lower.at(column);
        if !upper.at(column).is_empty() || below.is_empty() {
            above = upper.at(column);
        }
        let both = format!("{above} {below}");
        let is_mere_rank = below.len() < 5
            && (keywords::rank_in(below).is_some() || number::places(below).is_ok());
        // "Phone" under "Parent" is not the student's phone. A code such as "Q5" above it says
        // nothing.
        let names_an_owner = contacts::resembles_contact(below)
            && !above.contains(|letter: char| letter.is_numeric());
        match () {
            _ if below.is_empty() => above.to_owned(),
            _ if above != below && (is_known(&both) || is_mere_rank || names_an_owner) => both,
            _ if is_known(above) && !is_known(below) && !is_spread(upper, lower, column) => {
                above.to_owned()
            }
            _ => below.to_owned(),
        }
    };
    (0..upper.cells.len().max(lower.cells.len())).map(header).collect()
}
