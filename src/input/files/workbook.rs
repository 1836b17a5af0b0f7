//! XLSX and ODS workbooks to rows of cells.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, Sheets};

use super::sheet::Sheet;
use crate::input::findings::Finding;
use crate::input::limits;

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub struct Workbook<'a> {
    file: String,
    sheets: Sheets<Cursor<&'a [u8]>>,
}

impl<'a> Workbook<'a> {
    pub fn open(file: &str, bytes: &'a [u8]) -> Result<Self, Finding> {
        if !bytes.starts_with(b"PK") {
            return Err(Finding::in_file(
                file,
                "is an old XLS workbook, or has a password. Save it as XLSX without one.",
            ));
        }
        if unpacks_too_large(bytes).map_err(|error| damaged(file, error))? {
            return Err(Finding::in_file(
                file,
                "holds a table of more than 64 MB once unpacked, which is over the limit. Copy the lists into a new workbook.",
            ));
        }
        let sheets = match calamine::Xlsx::new(Cursor::new(bytes)) {
            Ok(xlsx) => Sheets::Xlsx(xlsx),
            Err(_) => Sheets::Ods(calamine::Ods::new(Cursor::new(bytes)).map_err(|error| damaged(file, error))?),
        };
        Ok(Self { file: file.to_owned(), sheets })
    }

    pub fn names(&self) -> Vec<String> {
        self.sheets.sheet_names()
    }

    pub fn sheet(&mut self, name: &str) -> Result<Sheet, Finding> {
        let file = format!("{}, sheet {name}", self.file);
        let mut rows: BTreeMap<usize, Vec<String>> = BTreeMap::new();
        let mut cells = 0;
        let mut put = |row: usize, column: usize, value: &Data| {
            let text = spelling(value);
            if text.is_empty() {
                return Ok(());
            }
            let row = rows.entry(row).or_default();
            cells += (column + 1).saturating_sub(row.len());
            if column >= limits::COLUMNS || cells > limits::CELLS {
                return Err(Sheet::too_large(&file));
            }
            row.resize(row.len().max(column + 1), String::new());
            row[column] = text;
            Ok(())
        };
        let form = if let Sheets::Xlsx(xlsx) = &mut self.sheets {
            // Cell by cell: one stray value in a far corner would make a whole range enormous.
            let mut reader = xlsx.worksheet_cells_reader(name).map_err(|error| damaged(&file, error))?;
            while let Some(cell) = reader.next_cell().map_err(|error| damaged(&file, error))? {
                let (row, column) = cell.get_position();
                put(row as usize, column as usize, &cell.get_value().clone().into())?;
            }
            "XLSX"
        } else {
            let range = self.sheets.worksheet_range(name).map_err(|error| damaged(&file, error))?;
            let (top, left) = range.start().unwrap_or_default();
            for (row, column, value) in range.used_cells() {
                put(top as usize + row, left as usize + column, value)?;
            }
            "ODS"
        };
        let mut sheet = Sheet::new(&file, form.to_owned());
        for (row, cells) in &rows {
            sheet.push(row + 1, cells.iter().map(String::as_str))?;
        }
        Ok(sheet)
    }
}

fn spelling(value: &Data) -> String {
    match value {
        Data::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            let time = if (hour, minute) == (0, 0) { String::new() } else { format!(" {hour:02}:{minute:02}") };
            format!("{year}-{month:02}-{day:02}{time}")
        }
        other => other.to_string(),
    }
}

/// Unpacks for real, since the sizes that an archive states may be wrong.
fn unpacks_too_large(bytes: &[u8]) -> io::Result<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let mut all = 0;
    for index in 0..archive.len() {
        let size = io::copy(&mut archive.by_index(index)?.take(limits::TABLE_BYTES + 1), &mut io::sink())?;
        all += size;
        if size > limits::TABLE_BYTES || all > 4 * limits::TABLE_BYTES {
            return Ok(true);
        }
    }
    Ok(false)
}

fn damaged(file: &str, error: impl std::fmt::Display) -> Finding {
    Finding::in_file(
        file,
        format!("cannot be read as XLSX or ODS ({error}). Open it in a spreadsheet and save it again."),
    )
}
