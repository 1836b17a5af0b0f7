//! Collects the cells of a worksheet in any order, and fills in its merged cells to make a `Sheet`.
//! It also turns a cell's value into text.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use calamine::{Data, Dimensions};

use super::sheet::{Sheet, Size};
use crate::input::diagnostics::Diagnostic;
use crate::input::limits;
use crate::language::Message;

/// A worksheet while it is being read. Rows and columns count from 0.
pub struct Grid {
    /// The result. It has no rows until `finish`, but readers note hidden lines and formulas in it.
    pub sheet: Sheet,
    pub merges: Vec<Merge>,
    /// The rows are sparse, as one stray value in a far corner would make a full grid enormous.
    rows: BTreeMap<usize, Vec<Box<str>>>,
    /// For each row, the columns that merges have filled.
    merged: BTreeMap<usize, Vec<usize>>,
    size: Size,
}

/// A rectangle of merged cells. Only its top left cell has a value in the file.
pub struct Merge {
    pub rows: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

impl From<Dimensions> for Merge {
    fn from(Dimensions { start, end }: Dimensions) -> Self {
        let (top, left) = start;
        let (bottom, right) = end;
        Self { rows: top as usize..=bottom as usize, columns: left as usize..=right as usize }
    }
}

impl Grid {
    /// `format` names the kind of file, for the report.
    pub fn new(file: &str, format: &str) -> Self {
        Self {
            sheet: Sheet::new(file, Message::verbatim(format)),
            merges: Vec::new(),
            rows: BTreeMap::new(),
            merged: BTreeMap::new(),
            size: Size::default(),
        }
    }

    /// Stores the text of a cell. It fails at a size limit.
    pub fn put(&mut self, row: usize, column: usize, text: &str) -> Result<(), Diagnostic> {
        if text.is_empty() {
            return Ok(());
        }
        // The limit on rows leaves room for the header.
        let is_over = column >= limits::COLUMNS || self.rows.len() > limits::ROWS;
        let cells = self.rows.entry(row).or_default();
        // A cell that is written again counts again, which bounds the work of merges that overlap.
        let new_cells = (column + 1).saturating_sub(cells.len()).max(1);
        if is_over || !self.size.grow(new_cells, text.len()) {
            return Err(Sheet::too_large(&self.sheet.file));
        }
        cells.resize(cells.len().max(column + 1), Box::default());
        cells[column] = text.into();
        Ok(())
    }

    pub fn finish(mut self) -> Result<Sheet, Diagnostic> {
        for merge in std::mem::take(&mut self.merges) {
            self.fill(&merge)?;
        }
        for (row, cells) in self.rows {
            self.sheet.push(row + 1, cells.iter().map(|cell| &**cell))?;
        }
        for row in &mut self.sheet.rows {
            row.merged = self.merged.remove(&(row.line - 1)).unwrap_or_default();
        }
        Ok(self.sheet)
    }

    /// Copies the value of a merged cell to the cells that it covers. A merge across an otherwise
    /// empty row is a title, and stays one cell.
    fn fill(&mut self, merge: &Merge) -> Result<(), Diagnostic> {
        let top = *merge.rows.start();
        let left = *merge.columns.start();
        // A damaged file may have a range that ends before it starts.
        if merge.rows.is_empty() {
            return Ok(());
        }
        let Some(cells) = self.rows.get(&top) else { return Ok(()) };
        let text = cells.get(left).cloned().unwrap_or_default();
        let is_wide = *merge.columns.end() > left;
        let is_title = is_wide && cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
        if text.is_empty() || is_title {
            return Ok(());
        }
        // A covered row with no cell of its own only makes the row above it taller, so it stays
        // empty.
        let rows: Vec<usize> = self.rows.range(merge.rows.clone()).map(|(&row, _)| row).collect();
        for &row in &rows {
            for column in merge.columns.clone().filter(|&column| (row, column) != (top, left)) {
                self.put(row, column, &text)?;
                self.merged.entry(row).or_default().push(column);
            }
        }
        Ok(())
    }
}

/// The text of a cell's value. Dates are written as "2026-03-02 09:00", and times as "09:00".
pub fn cell_text(value: &Data) -> String {
    let Data::DateTime(moment) = value else { return value.to_string() };
    // A date is stored as a number of days, so a number below 1 is a time of day alone.
    if moment.is_duration() || moment.as_f64() < 1.0 {
        return clock((moment.as_f64() * 86_400.0).round() as i64);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let seconds = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
    let time = if seconds == 0 { String::new() } else { format!(" {}", clock(seconds)) };
    format!("{year}-{month:02}-{day:02}{time}")
}

/// Formats a time of day or a duration as hours and minutes, with seconds if there are any.
fn clock(seconds: i64) -> String {
    let sign = if seconds < 0 { "-" } else { "" };
    let seconds = seconds.unsigned_abs();
    let rest =
        if seconds.is_multiple_of(60) { String::new() } else { format!(":{:02}", seconds % 60) };
    format!("{sign}{:02}:{:02}{rest}", seconds / 3600, seconds / 60 % 60)
}
