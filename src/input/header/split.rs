//! Takes the titles and the header off a sheet, and joins a header that spans two rows.

use super::search::{as_matrix, find, implied};
use crate::input::columns::Field;
use crate::input::files::sheet::{Row, Sheet};
use crate::input::import_options::ImportOptions;
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::{contacts, keywords};
use crate::text::{key, number};

pub struct Header {
    /// The line on which the header starts, or 0 if it is implied.
    pub line: usize,
    pub cells: Vec<String>,
    /// In a matrix of travel times, the columns that hold minutes. Otherwise it is empty.
    pub destinations: Vec<usize>,
}

/// Where a header stands, as indices into the rows of its sheet.
struct HeaderRows {
    upper: usize,
    /// The second row of a header that spans two.
    lower: Option<usize>,
    first_data: usize,
}

/// Removes the titles and the header from the sheet, which must not be empty.
pub fn split_off(sheet: &mut Sheet, kind: TableKind, options: &ImportOptions) -> Header {
    if let Some(header) = implied(sheet, kind, options) {
        return Header {
            line: 0,
            cells: header.iter().map(|&name| name.to_owned()).collect(),
            destinations: Vec::new(),
        };
    }
    let matrix = as_matrix(sheet, kind, options);
    let rows = match &matrix {
        Some(matrix) => {
            HeaderRows { upper: matrix.header, lower: None, first_data: matrix.header + 1 }
        }
        None => qualtrics_rows(sheet).unwrap_or_else(|| ordinary_rows(sheet, kind, options)),
    };
    let upper = &sheet.rows[rows.upper];
    let line = upper.line;
    let mut cells = match rows.lower {
        Some(lower) => {
            join_rows(upper, &sheet.rows[lower], |header| options.field(kind, header).is_some())
        }
        None => upper.cells.iter().map(|cell| cell.to_string()).collect(),
    };
    if let Some(title) = rows.upper.checked_sub(1) {
        add_other_persons(&sheet.rows[title], &mut cells);
    }
    sheet.rows.drain(..rows.first_data);
    for cell in &mut cells {
        *cell = cell.split_whitespace().collect::<Vec<_>>().join(" ");
    }
    Header {
        line,
        cells,
        destinations: matrix.map(|matrix| matrix.destinations).unwrap_or_default(),
    }
}

/// The survey tool Qualtrics heads its export with a row of codes, a row of questions and a row of
/// JSON.
fn qualtrics_rows(sheet: &Sheet) -> Option<HeaderRows> {
    let is_json = |row: &Row| row.at(0).starts_with("{\"ImportId\"");
    match sheet.rows.iter().take(4).position(is_json)? {
        0 => None,
        1 => Some(HeaderRows { upper: 0, lower: None, first_data: 2 }),
        json => Some(HeaderRows { upper: json - 2, lower: Some(json - 1), first_data: json + 1 }),
    }
}

fn ordinary_rows(sheet: &Sheet, kind: TableKind, options: &ImportOptions) -> HeaderRows {
    let upper = find(sheet, kind, options);
    let next = sheet.rows.get(upper + 1);
    if next.is_some_and(|next| continues_header(&sheet.rows[upper], next, kind, options)) {
        HeaderRows { upper, lower: Some(upper + 1), first_data: upper + 2 }
    } else {
        HeaderRows { upper, lower: None, first_data: upper + 1 }
    }
}

/// The row above the header is a title, and is dropped. But where it puts "Emergency contact" over
/// a phone number, that becomes part of the column's header, which keeps the number out of the
/// letters.
fn add_other_persons(title: &Row, headers: &mut [String]) {
    let mut group = "";
    for (column, header) in headers.iter_mut().enumerate() {
        if !title.at(column).is_empty() {
            group = title.at(column);
        }
        if contacts::names_another_person(group) && contacts::resembles_contact(header) {
            *header = format!("{group} {header}");
        }
    }
}

/// Whether the upper cell spans several columns, because it is merged or followed by blanks.
fn spans_columns(upper: &Row, lower: &Row, column: usize) -> bool {
    let continues_left = |column: usize| {
        column > 0
            && !lower.at(column).is_empty()
            && (upper.at(column).is_empty() || upper.at(column) == upper.at(column - 1))
    };
    continues_left(column) || continues_left(column + 1)
}

/// Whether the lower row is part of the header, and not the first row of data. That is so if it has
/// no id or name of its own, and some upper cell spans several of its cells.
fn continues_header(upper: &Row, lower: &Row, kind: TableKind, options: &ImportOptions) -> bool {
    if upper.cells == lower.cells || lower.line > upper.line + 1 {
        return false;
    }
    let repeats = |column: usize| key(upper.at(column)) == key(lower.at(column));
    if keywords::marks_a_form(upper.at(0)) && repeats(0) {
        return true;
    }
    let identifies = |&column: &usize| {
        let field = options.field(kind, upper.at(column));
        matches!(field, Some(Field::Id | Field::Name | Field::Surname))
            && !spans_columns(upper, lower, column)
    };
    let identifying: Vec<usize> = (0..upper.cells.len()).filter(identifies).collect();
    let names_nobody = !identifying.is_empty()
        && identifying.iter().all(|&column| lower.at(column).is_empty() || repeats(column));
    names_nobody && (0..lower.cells.len()).any(|column| spans_columns(upper, lower, column))
}

/// Makes one header of two rows. Each column takes its upper cell, its lower cell or both.
fn join_rows(upper: &Row, lower: &Row, is_known: impl Fn(&str) -> bool) -> Vec<String> {
    let mut headers = Vec::new();
    let mut above = "";
    for column in 0..upper.cells.len().max(lower.cells.len()) {
        let below = lower.at(column);
        // A blank upper cell over a filled lower one continues the upper cell to its left.
        if !upper.at(column).is_empty() || below.is_empty() {
            above = upper.at(column);
        }
        let both = format!("{above} {below}");
        headers.push(if below.is_empty() {
            above.to_owned()
        } else if above != below && (is_known(&both) || needs_upper_cell(above, below)) {
            both
        } else if is_known(above) && !is_known(below) && !spans_columns(upper, lower, column) {
            above.to_owned()
        } else {
            below.to_owned()
        });
    }
    headers
}

/// Whether the lower cell would be meaningless or misleading by itself.
fn needs_upper_cell(above: &str, below: &str) -> bool {
    let is_bare_rank =
        below.len() < 5 && (keywords::rank_in(below).is_some() || number::places(below).is_ok());
    // "Phone" under "Parent" is not the student's phone. A code such as "Q5" above it says nothing.
    let names_an_owner = contacts::resembles_contact(below) && !above.contains(char::is_numeric);
    is_bare_rank || names_an_owner
}
