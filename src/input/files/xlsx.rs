//! Reads XLSX workbooks.
//!
//! The crate calamine gives the values. Hidden rows, merged and struck-out cells, and formulas
//! without a value are taken from the sheet's XML in a separate pass.

use std::collections::HashSet;
use std::io::Cursor;
use std::rc::Rc;

use anyhow::{Result, anyhow};
use calamine::Reader;
use quick_xml::events::{BytesStart, Event};

use super::archive::{attribute, walk};
use super::format::{Format, Tab};
use super::grid::{Grid, Merge, cell_text};
use super::sheet::CellPosition;
use super::xlsx_styles::struck_styles;
use crate::language::msg;

pub struct Xlsx {
    bytes: Rc<[u8]>,
    values: calamine::Xlsx<Cursor<Rc<[u8]>>>,
    struck_styles: HashSet<usize>,
}

impl Xlsx {
    pub fn open(bytes: Rc<[u8]>) -> Result<Self> {
        let values = calamine::Xlsx::new(Cursor::new(bytes.clone()))?;
        Ok(Self { values, struck_styles: struck_styles(&bytes), bytes })
    }

    /// The path of the sheet's XML within the archive. The workbook gives each sheet a relationship
    /// id, and its relationships give each id a path.
    fn path_of(&self, sheet: &str) -> Result<String> {
        let relationship = self.look_up("workbook.xml", "name", sheet, "id")?;
        let target = self.look_up("workbook.xml.rels", "Id", &relationship, "Target")?;
        Ok(target.trim_start_matches(['/', '.']).to_owned())
    }

    /// The attribute `wanted` of the first element in `part` whose attribute `key` has this value.
    fn look_up(&self, part: &str, key: &str, value: &str, wanted: &str) -> Result<String> {
        let mut found = None;
        walk(&self.bytes, part, |event| {
            if found.is_none()
                && let Event::Start(element) = event
                && attribute(&element, key).as_deref() == Some(value)
            {
                found = attribute(&element, wanted);
            }
            Ok(())
        })?;
        found.ok_or_else(|| anyhow!(msg!("file-cause-missing-sheet")))
    }

    fn read_layout(&self, sheet: &str, grid: &mut Grid) -> Result<()> {
        let mut reader =
            LayoutReader { struck_styles: self.struck_styles.clone(), ..LayoutReader::default() };
        walk(&self.bytes, &self.path_of(sheet)?, |event| {
            match event {
                Event::Start(element) => reader.start(&element, grid),
                Event::Text(_) => reader.has_value |= reader.in_value,
                Event::End(element) => reader.end(element.local_name().into_inner(), grid),
                _ => {}
            }
            Ok(())
        })
    }
}

impl Format for Xlsx {
    fn name(&self) -> &'static str {
        "XLSX"
    }

    fn tabs(&self) -> Vec<Tab> {
        Tab::all_of(self.values.sheets_metadata())
    }

    fn read(&mut self, sheet: &str, grid: &mut Grid) -> Result<()> {
        self.read_layout(sheet, grid)?;
        let mut reader = self.values.worksheet_cells_reader(sheet)?;
        while let Some(cell) = reader.next_cell()? {
            let (row, column) = cell.get_position();
            grid.put(row as usize, column as usize, &cell_text(&cell.get_value().clone().into()))?;
        }
        Ok(())
    }
}

/// The state of the pass over a sheet's XML. There, `c` is a cell, `f` its formula, and `v` or `is`
/// its value. The attribute `r` of a row or a cell gives its position, and may be left out.
#[derive(Default)]
struct LayoutReader {
    struck_styles: HashSet<usize>,
    is_struck: bool,
    line: usize,
    /// The column after that of the current cell.
    next_column: usize,
    is_formula: bool,
    is_text: bool,
    has_value: bool,
    in_value: bool,
}

impl LayoutReader {
    fn start(&mut self, element: &BytesStart, grid: &mut Grid) {
        let get = |name| attribute(element, name);
        match element.local_name().into_inner() {
            "row" => {
                let stated = get("r").and_then(|number| number.parse::<u32>().ok());
                self.line = stated.map_or(self.line + 1, |line| line as usize);
                self.next_column = 0;
                if matches!(get("hidden").as_deref(), Some("1" | "true")) {
                    grid.sheet.hidden_lines.push(self.line);
                }
            }
            "c" => {
                let stated = get("r").and_then(|name| Reference::parse(&name));
                self.next_column = stated.map_or(self.next_column, |cell| cell.column) + 1;
                self.is_struck = !self.struck_styles.is_empty()
                    && get("s")
                        .and_then(|style| style.parse().ok())
                        .is_some_and(|style| self.struck_styles.contains(&style));
                self.is_formula = false;
                self.has_value = false;
                self.is_text = matches!(get("t").as_deref(), Some("str" | "inlineStr"));
            }
            "f" => self.is_formula = true,
            "v" | "is" => {
                self.in_value = true;
                // An empty value counts as a formula's result only if that result is text.
                self.has_value = self.is_text;
            }
            "mergeCell" => {
                if let Some(merge) = get("ref").and_then(|range| parse_merge(&range)) {
                    grid.merges.push(merge);
                }
            }
            _ => {}
        }
    }

    fn end(&mut self, element: &str, grid: &mut Grid) {
        match element {
            "v" | "is" => self.in_value = false,
            "c" if self.is_formula && !self.has_value => {
                let column = self.next_column.saturating_sub(1);
                grid.sheet.uncomputed.push(CellPosition { line: self.line, column });
            }
            "c" if self.is_struck && self.has_value => {
                let column = self.next_column.saturating_sub(1);
                grid.sheet.struck.push(CellPosition { line: self.line, column });
            }
            _ => {}
        }
    }
}

/// A cell reference such as "B3", with both numbers counted from 0.
struct Reference {
    row: usize,
    column: usize,
}

impl Reference {
    fn parse(name: &str) -> Option<Self> {
        let letter_count = name.find(|letter: char| !letter.is_ascii_uppercase())?;
        if letter_count > 3 {
            return None;
        }
        let (letters, digits) = name.split_at(letter_count);
        let mut column: usize = 0;
        for letter in letters.bytes() {
            column = column * 26 + usize::from(letter - b'A') + 1;
        }
        let row: usize = digits.parse().ok()?;
        Some(Self { row: row.checked_sub(1)?, column: column.checked_sub(1)? })
    }
}

/// Parses a range such as "A1:C2".
fn parse_merge(range: &str) -> Option<Merge> {
    let (first, last) = range.split_once(':')?;
    let first = Reference::parse(first)?;
    let last = Reference::parse(last)?;
    Some(Merge { rows: first.row..=last.row, columns: first.column..=last.column })
}
