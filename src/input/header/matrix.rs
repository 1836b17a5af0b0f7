//! Recognises a table of travel times that is a matrix, with a column for each destination.

use crate::input::files::sheet::{Row, Sheet};
use crate::input::vocabulary::keywords;
use crate::text::quantity;

/// This many rows are looked at to find the header, and to tell what a column holds.
const SAMPLE: usize = 50;

pub struct Matrix {
    /// The index of the header among the sheet's rows.
    pub header: usize,
    /// The columns that hold minutes. The first column has the origins, and is never among them.
    pub destinations: Vec<usize>,
}

/// A sheet is a matrix if more than half of its columns after the first hold minutes, and neither
/// its corner cell nor a title names another unit.
pub(super) fn find(sheet: &Sheet) -> Option<Matrix> {
    let top = &sheet.rows[..sheet.rows.len().min(SAMPLE)];
    let width = top.iter().map(|row| row.cells.len()).max()?;
    let header = top.iter().position(|row| row.cells.len() == width)?;
    if top[..=header].iter().any(|row| keywords::OTHER_UNIT.is_in(row.at(0))) {
        return None;
    }
    let rows = &top[header + 1..];
    let mut destinations: Vec<usize> = (1..width).collect();
    destinations
        .retain(|&column| !top[header].at(column).is_empty() && holds_journeys(rows, column));
    (!rows.is_empty() && !destinations.is_empty() && 2 * destinations.len() >= width)
        .then_some(Matrix { header, destinations })
}

fn holds_journeys(rows: &[Row], column: usize) -> bool {
    let cells = rows.iter().map(|row| row.at(column)).filter(|cell| !cell.is_empty());
    let is_journey =
        |cell: &&str| keywords::is_unreachable(cell) || quantity::minutes(cell).is_some();
    2 * cells.clone().filter(is_journey).count() >= cells.count()
}
