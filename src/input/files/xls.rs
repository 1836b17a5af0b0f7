//! Reads the binary XLS workbooks of Excel 97 to 2003.
//!
//! The crate calamine gives the values. Before it runs, the records of the file are scanned for
//! hidden rows and for the size of each sheet. A record is a 16-bit type, a 16-bit length and that
//! many bytes of data.

use std::io::{Cursor, Read};
use std::rc::Rc;

use anyhow::{Result, bail, ensure};
use calamine::Reader;

use super::format::{Format, Tab};
use super::grid::{Grid, cell_text};
use crate::input::limits;
use crate::language::msg;

// These record types are defined in Microsoft's specification [MS-XLS].
const SHEET_ENTRY: u16 = 0x0085;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const ROW: u16 = 0x0208;
const RUN_OF_NUMBERS: u16 = 0x00bd;
/// The types of the records that hold cells. Their data starts with the row and the column.
const CELL_RECORDS: [u16; 8] =
    [0x0006, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e, RUN_OF_NUMBERS];
/// The bit in the flags of a `ROW` record that marks the row as hidden.
const HIDDEN_FLAG: usize = 0x20;

pub struct Xls {
    values: calamine::Xls<Cursor<Rc<[u8]>>>,
    /// The hidden lines of each sheet, in the order of the sheets.
    hidden_lines: Vec<Vec<usize>>,
}

impl Xls {
    pub fn open(bytes: Rc<[u8]>) -> Result<Self> {
        let mut container = cfb::CompoundFile::open(Cursor::new(&*bytes))?;
        ensure!(!container.exists("EncryptedPackage"), msg!("file-cause-password"));
        let mut stream = Vec::new();
        let name = if container.exists("Workbook") { "Workbook" } else { "Book" };
        container.open_stream(name)?.take(limits::TABLE_BYTES).read_to_end(&mut stream)?;
        let hidden_lines = scan(&stream)?;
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
            grid.put(top as usize + row, left as usize + column, &cell_text(value))?;
        }
        grid.merges =
            self.values.merge_cells_by_sheet_name(sheet)?.into_iter().map(Into::into).collect();
        let index = self.values.sheets_metadata().iter().position(|known| known.name == sheet);
        grid.sheet.hidden_lines =
            index.and_then(|index| self.hidden_lines.get(index)).cloned().unwrap_or_default();
        Ok(())
    }
}

/// Returns the hidden lines of each sheet. It fails if the sheets span too many cells, because
/// calamine would allocate them all on opening the file.
fn scan(stream: &[u8]) -> Result<Vec<Vec<usize>>> {
    let mut sheets = Vec::new();
    let mut cells = 0;
    for (kind, entry) in records(stream) {
        match kind {
            PASSWORD => bail!(msg!("file-cause-password")),
            SHEET_ENTRY => {
                // The entry starts with the 32-bit offset of the sheet's own records.
                let start = u16_at(entry, 0) | u16_at(entry, 2) << 16;
                let SheetScan { hidden_lines, area } =
                    scan_sheet(stream.get(start..).unwrap_or_default());
                cells += area;
                ensure!(
                    cells <= limits::CELLS,
                    msg!("file-cause-too-many-cells", cells = limits::CELLS)
                );
                sheets.push(hidden_lines);
            }
            _ => {}
        }
    }
    Ok(sheets)
}

struct SheetScan {
    hidden_lines: Vec<usize>,
    /// The number of cells from A1 to the last used row and column.
    area: usize,
}

fn scan_sheet(stream: &[u8]) -> SheetScan {
    let mut hidden_lines = Vec::new();
    let mut rows = 0;
    let mut columns = 0;
    for (kind, data) in records(stream) {
        if kind == ROW && u16_at(data, 12) & HIDDEN_FLAG != 0 {
            hidden_lines.push(u16_at(data, 0) + 1);
        } else if CELL_RECORDS.contains(&kind) {
            // A run of numbers covers several cells, and ends with its last column.
            let offset = if kind == RUN_OF_NUMBERS { data.len().saturating_sub(2) } else { 2 };
            rows = rows.max(u16_at(data, 0) + 1);
            columns = columns.max(u16_at(data, offset) + 1);
        }
    }
    SheetScan { hidden_lines, area: rows * columns }
}

/// The type and the data of each record, up to the next `END`.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (record, rest) = stream.split_at_checked(4 + u16_at(stream, 2))?;
        stream = rest;
        Some((u16_at(record, 0) as u16, &record[4..])).filter(|(kind, _)| *kind != END)
    })
}

/// The little-endian 16-bit number at this offset, or 0 if the data is too short.
fn u16_at(data: &[u8], at: usize) -> usize {
    data.get(at..at + 2).map_or(0, |bytes| u16::from_le_bytes([bytes[0], bytes[1]]).into())
}
