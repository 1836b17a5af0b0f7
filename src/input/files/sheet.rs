//! The rows of a table as cleaned text, whatever kind of file they came from.

use unicode_normalization::UnicodeNormalization;

use crate::input::diagnostics::Diagnostic;
use crate::input::limits;
use crate::language::{Message, msg};

/// The non-empty rows of a text file or a worksheet. Lines count from 1, and columns from 0.
pub struct Sheet {
    /// What messages call the file or the sheet.
    pub file: String,
    /// A description of the format, such as "XLSX" or "UTF-8, separated by commas".
    pub form: Message,
    /// Whether the rows come from a postal-code file of GeoNames.
    pub is_geonames: bool,
    /// The separator of a delimited text file.
    pub separator: Option<u8>,
    pub rows: Vec<Row>,
    pub hidden_lines: Vec<usize>,
    /// The cells with a formula that was saved without its value.
    pub uncomputed: Vec<CellPosition>,
    /// The cells whose font is struck out.
    pub struck: Vec<CellPosition>,
    pub size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CellPosition {
    pub line: usize,
    pub column: usize,
}

/// The amount of data read so far. A few bytes of a workbook can stand for millions of cells, so
/// the cells are counted while they are made.
#[derive(Clone, Copy, Default)]
pub struct Size {
    cells: usize,
    bytes: usize,
}

impl Size {
    /// Adds to the size, and returns whether it is still within the limits.
    pub fn grow(&mut self, cells: usize, bytes: usize) -> bool {
        self.cells += cells;
        self.bytes += bytes;
        self.cells <= limits::CELLS && self.bytes as u64 <= limits::TABLE_BYTES
    }

    /// Adds another size, and returns whether the sum is within the limits.
    pub fn add(&mut self, other: Self) -> bool {
        self.grow(other.cells, other.bytes)
    }
}

pub struct Row {
    /// The row's line in the file, or its number in the worksheet.
    pub line: usize,
    /// Empty cells at the end are left out.
    pub cells: Vec<Box<str>>,
    /// The columns that a merged cell has filled from above or from the left.
    pub merged: Vec<usize>,
}

impl Row {
    /// The text of a cell, which is empty beyond the end of the row.
    pub fn at(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The text of a cell as a message quotes it.
    pub fn excerpt(&self, column: usize) -> String {
        crate::text::excerpt(self.at(column))
    }

    pub fn values(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| self.at(column).to_owned()).collect()
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }
}

impl Sheet {
    pub fn new(file: &str, form: Message) -> Self {
        Self {
            file: file.to_owned(),
            form,
            is_geonames: false,
            separator: None,
            rows: Vec::new(),
            hidden_lines: Vec::new(),
            uncomputed: Vec::new(),
            struck: Vec::new(),
            size: Size::default(),
        }
    }

    /// Cleans the cells and appends them as a row, unless all are empty. It fails at a size limit.
    pub fn push<'a>(
        &mut self,
        line: usize,
        cells: impl Iterator<Item = &'a str>,
    ) -> Result<(), Diagnostic> {
        let mut cells: Vec<Box<str>> = cells.take(10 * limits::COLUMNS).map(clean).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        cells.shrink_to_fit();
        let fits = self.size.grow(cells.len(), cells.iter().map(|cell| cell.len()).sum());
        if cells.len() > limits::COLUMNS || self.rows.len() > limits::ROWS || !fits {
            return Err(Self::too_large(&self.file));
        }
        if !cells.is_empty() {
            self.rows.push(Row { line, cells, merged: Vec::new() });
        }
        Ok(())
    }

    pub fn too_large(file: &str) -> Diagnostic {
        let message = msg!(
            "file-table-too-large",
            rows = limits::ROWS,
            columns = limits::COLUMNS,
            cells = limits::CELLS,
            megabytes = limits::TABLE_MEGABYTES
        );
        Diagnostic::in_file(file, message)
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }
}

/// Trims a cell, undoes the escapes of spreadsheets, and normalises it to Unicode NFC with ordinary
/// spaces.
fn clean(cell: &str) -> Box<str> {
    let is_blank =
        |letter: char| letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}');
    let mut cell = cell.trim_matches(is_blank);
    // Exports write ="007" to make Excel keep the zeros.
    if let Some(inside) = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'))
        && !inside.contains('"')
    {
        cell = inside;
    }
    // Our own exports put an apostrophe before text that could be taken for a formula.
    if let Some(rest) = cell.strip_prefix('\'')
        && crate::text::visible_start(rest).starts_with(['=', '+', '-', '@', '\''])
    {
        cell = rest;
    }
    if cell.is_ascii() {
        cell.into()
    } else {
        cell.nfc().map(|letter| if letter == '\u{a0}' { ' ' } else { letter }).collect()
    }
}
