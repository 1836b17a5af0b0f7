//! The XLS of Excel 97 to 2003.

use std::io::{Cursor, Read};
use std::rc::Rc;

use anyhow::{Result, bail, ensure};
use calamine::Reader;

use super::format::{Format, Tab};
use super::grid::{Grid, spelling};
use crate::input::limits;

// Record numbers, from Microsoft's [MS-XLS].
const SHEET_ENTRY: u16 = 0x0085;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const ROW: u16 = 0x0208;
const RUN_OF_NUMBERS: u16 = 0x00bd;
const CELL_RECORDS: [u16; 8] =
    [0x0006, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e, RUN_OF_NUMBERS];
const HIDDEN_FLAG: usize = 0x20;

pub struct Xls {
    values: calamine::Xls<Cursor<Rc<[u8]>>>,
    /// For each sheet.
    hidden_lines: Vec<Vec<usize>>,
}

impl Xls {
    pub fn open(bytes: Rc<[u8]>) -> Result<Self> {
        let mut container = cfb::CompoundFile::open(Cursor::new(&*bytes))?;
        ensure!(!container.exists("EncryptedPackage"), "it has a password");
        let mut stream = Vec::new();
        let name = if container.exists("Workbook") { "Workbook" } else { "Book" };
        container.open_stream(name)?.take(limits::TABLE_BYTES).read_to_end(&mut stream)?;
        let hidden_lines = survey(&stream)?;
        Ok(Self { values: calamine::Xls::new(Cursor::new(bytes.clone()))?, hidden_lines })
    }
}

impl Format for Xls {
    fn name(&self) -> &'static str {
        "XLS"
    }

    fn tabs(&self) -> Vec<Tab> {
        Tab::all_of(self.values.sheets_metadata())
    }

    fn read(&mut self, sheet: &str, grid: &mut Grid) -> Result<()> {
        let range = self.values.worksheet_range(sheet)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, value) in range.used_cells() {
            grid.put(top as usize + row, left as usize + column, &spelling(value))?;
        }
        grid.merges =
            self.values.merge_cells_by_sheet_name(sheet)?.into_iter().map(Into::into).collect();
        let index = self.values.sheets_metadata().iter().position(|known| known.name == sheet);
        grid.sheet.hidden_lines =
            index.and_then(|index| self.hidden_lines.get(index)).cloned().unwrap_or_default();
        Ok(())
    }
}

/// Each sheet's hidden lines. calamine lays every sheet out in full on opening, so their sizes are
/// checked first.
fn survey(stream: &[u8]) -> Result<Vec<Vec<usize>>> {
    let (mut sheets, mut cells) = (Vec::new(), 0);
    for (kind, entry) in records(stream) {
        match kind {
            PASSWORD => bail!("it has a password"),
            SHEET_ENTRY => {
                let start = word(entry, 0) | word(entry, 2) << 16;
                let (hidden_lines, area) = survey_sheet(stream.get(start..).unwrap_or_default());
                cells += area;
                ensure!(
                    cells <= limits::CELLS,
                    "its sheets span more than the limit of {} cells",
                    limits::CELLS
                );
                sheets.push(hidden_lines);
            }
            _ => {}
        }
    }
    Ok(sheets)
}

fn survey_sheet(stream: &[u8]) -> (Vec<usize>, usize) {
    let (mut hidden_lines, mut rows, mut columns) = (Vec::new(), 0, 0);
    for (kind, data) in records(stream) {
        if kind == ROW && word(data, 12) & HIDDEN_FLAG != 0 {
            hidden_lines.push(word(data, 0) + 1);
        } else if CELL_RECORDS.contains(&kind) {
            let last_column =
                word(data, if kind == RUN_OF_NUMBERS { data.len().saturating_sub(2) } else { 2 });
            (rows, columns) = (rows.max(word(data, 0) + 1), columns.max(last_column + 1));
        }
    }
    (hidden_lines, rows * columns)
}

/// The kind and data of each record, up to the end of the sheet.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (record, rest) = stream.split_at_checked(4 + word(stream, 2))?;
        stream = rest;
        Some((word(record, 0) as u16, &record[4..])).filter(|(kind, _)| *kind != END)
    })
}

fn word(data: &[u8], at: usize) -> usize {
    data.get(at..at + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]).into())
}
