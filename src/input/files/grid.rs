//! A worksheet's cells as they are found, before merged cells are filled in.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use calamine::{Data, Dimensions};

use super::sheet::{Sheet, Size};
use crate::input::diagnostics::Diagnostic;
use crate::input::limits;

/// Rows and columns count from 0.
pub struct Grid {
    pub sheet: Sheet,
    pub merges: Vec<Merge>,
    /// Sparse, as one stray value in a far corner would make a full grid enormous.
    rows: BTreeMap<usize, Vec<Box<str>>>,
    /// By row, the columns that merges have filled.
    merged: BTreeMap<usize, Vec<usize>>,
    size: Size,
}

pub struct Merge {
    pub rows: RangeInclusive<usize>,
    pub columns: RangeInclusive<usize>,
}

impl From<Dimensions> for Merge {
    fn from(Dimensions { start, end }: Dimensions) -> Self {
        Self { rows: start.0 as usize..=end.0 as usize, columns: start.1 as usize..=end.1 as usize }
    }
}

impl Grid {
    pub fn new(file: &str, form: &str) -> Self {
        Self {
            sheet: Sheet::new(file, form.to_owned()),
            merges: Vec::new(),
            rows: BTreeMap::new(),
            merged: BTreeMap::new(),
            size: Size::default(),
        }
    }

    pub fn put(&mut self, row: usize, column: usize, text: &str) -> Result<(), Diagnostic> {
        if text.is_empty() {
            return Ok(());
        }
        let is_over = column >= limits::COLUMNS || self.rows.len() > limits::ROWS;
        let cells = self.rows.entry(row).or_default();
        // A cell that is written again counts again, which bounds the work of merges that overlap.
        if is_over || !self.size.grow((column + 1).saturating_sub(cells.len()).max(1), text.len()) {
            return Err(Sheet::too_large(&self.sheet.file));
        }
        cells.resize(cells.len().max(column + 1), Box::default());
        cells[column] = text.into();
        Ok(())
    }

    pub fn finish(mut self) -> Result<Sheet, Diagnostic> {
        std::mem::take(&mut self.merges).iter().try_for_each(|merge| self.fill(merge))?;
        for (row, cells) in self.rows {
            self.sheet.push(row + 1, cells.iter().map(|cell| &**cell))?;
        }
        for row in &mut self.sheet.rows {
            row.merged = self.merged.remove(&(row.line - 1)).unwrap_or_default();
        }
        Ok(self.sheet)
    }

    fn fill(&mut self, merge: &Merge) -> Result<(), Diagnostic> {
        let (top, left) = (*merge.rows.start(), *merge.columns.start());
        let Some(cells) = self.rows.get(&top).filter(|_| !merge.rows.is_empty()) else {
            return Ok(());
        };
        let text = cells.get(left).cloned().unwrap_or_default();
        let is_wide = *merge.columns.end() > left;
        let is_title = is_wide && cells.iter().filter(|cell| !cell.is_empty()).count() == 1;
        if text.is_empty() || is_title {
            return Ok(());
        }
        // A row with no cell of its own only makes the one above it taller.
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

pub fn spelling(value: &Data) -> String {
    let Data::DateTime(moment) = value else { return value.to_string() };
    // A time of day is stored as a date before the first one.
    if moment.is_duration() || moment.as_f64() < 1.0 {
        return clock((moment.as_f64() * 86_400.0).round() as i64);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    let seconds = i64::from(hour) * 3600 + i64::from(minute) * 60 + i64::from(second);
    let time = if seconds == 0 { String::new() } else { format!(" {}", clock(seconds)) };
    format!("{year}-{month:02}-{day:02}{time}")
}

fn clock(seconds: i64) -> String {
    let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
    let rest = if seconds % 60 == 0 { String::new() } else { format!(":{:02}", seconds % 60) };
    format!("{sign}{:02}:{:02}{rest}", seconds / 3600, seconds / 60 % 60)
}
