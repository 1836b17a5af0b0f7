//! Rows of cleaned cells, whatever kind of file they came from.

use unicode_normalization::UnicodeNormalization;

use crate::input::diagnostics::Diagnostic;
use crate::input::limits;

/// The non-empty rows of a file or a worksheet.
pub struct Sheet {
    pub file: String,
    pub form: String,
    pub is_geonames: bool,
    pub separator: Option<u8>,
    pub rows: Vec<Row>,
    pub hidden_lines: Vec<usize>,
    /// The line and column of each formula that was saved without its value.
    pub uncomputed: Vec<(usize, usize)>,
    pub size: Size,
}

/// A few bytes of a workbook can stand for millions of cells, so they are counted as they are made.
#[derive(Clone, Copy, Default)]
pub struct Size {
    cells: usize,
    bytes: usize,
}

impl Size {
    /// False once a limit is passed.
    pub fn grow(&mut self, cells: usize, bytes: usize) -> bool {
        (self.cells, self.bytes) = (self.cells + cells, self.bytes + bytes);
        self.cells <= limits::CELLS && self.bytes as u64 <= limits::TABLE_BYTES
    }

    pub fn add(&mut self, other: Self) -> bool {
        self.grow(other.cells, other.bytes)
    }
}

pub struct Row {
    pub line: usize,
    /// Without the empty cells at the end.
    pub cells: Vec<Box<str>>,
    /// The columns that a merged cell has filled from above or from the left.
    pub merged: Vec<usize>,
}

impl Row {
    pub fn at(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn values(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&column| self.at(column).to_owned()).collect()
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }
}

impl Sheet {
    pub fn new(file: &str, form: String) -> Self {
        let (rows, hidden_lines, uncomputed) = Default::default();
        Self {
            file: file.to_owned(),
            form,
            is_geonames: false,
            separator: None,
            rows,
            hidden_lines,
            uncomputed,
            size: Size::default(),
        }
    }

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
        let (rows, columns, cells) = (limits::ROWS, limits::COLUMNS, limits::CELLS);
        Diagnostic::in_file(
            file,
            format!(
                "is over the limit of {rows} rows or {columns} columns, or of {cells} cells or \
                 64 MB for all tables together. Remove what is not part of the list."
            ),
        )
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }
}

fn clean(cell: &str) -> Box<str> {
    let cell = cell.trim_matches(|letter: char| {
        letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}')
    });
    // Excel's ="007" keeps the zeros; our own exports put an apostrophe before what could be a
    // formula.
    let cell = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|rest| !rest.contains('"'))
        .unwrap_or(cell);
    let cell = cell
        .strip_prefix('\'')
        .filter(|rest| crate::text::visible_start(rest).starts_with(['=', '+', '-', '@', '\'']))
        .unwrap_or(cell);
    if cell.is_ascii() {
        cell.into()
    } else {
        cell.nfc().map(|letter| if letter == '\u{a0}' { ' ' } else { letter }).collect()
    }
}
