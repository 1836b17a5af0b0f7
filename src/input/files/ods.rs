//! Reads ODS workbooks as a stream of XML events.
//!
//! The crate calamine is not used here. It would allocate every cell of a sheet, however sparse,
//! and it does not report merged cells or hidden rows.

use std::collections::HashSet;
use std::rc::Rc;

use anyhow::{Result, ensure};
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::archive::{attribute, walk};
use super::format::{Format, Tab};
use super::grid::{Grid, Merge};
use super::sheet::CellPosition;
use crate::input::limits;
use crate::language::msg;

/// The file within the archive that holds all the sheets.
pub const CONTENT: &str = "content.xml";
/// A run of spaces is stored as its length, which is cut to this so that it cannot fill the memory.
const MAX_SPACES: usize = 20;

pub struct Ods {
    bytes: Rc<[u8]>,
    tabs: Vec<Tab>,
}

impl Ods {
    /// Lists the sheets. A sheet is hidden through its style, and the styles come first in the XML.
    pub fn open(bytes: Rc<[u8]>) -> Result<Self> {
        let mut tabs = Vec::new();
        let mut hidden_styles = HashSet::new();
        let mut style = None;
        walk(&bytes, CONTENT, |event| {
            let Event::Start(element) = event else { return Ok(()) };
            let get = |name| attribute(&element, name);
            match element.local_name().into_inner() {
                "style" => style = get("name"),
                "table-properties" if get("display").as_deref() == Some("false") => {
                    if let Some(style) = style.take() {
                        hidden_styles.insert(style);
                    }
                }
                "table" => {
                    let is_hidden =
                        get("style-name").is_some_and(|style| hidden_styles.contains(&style));
                    if let Some(name) = get("name") {
                        tabs.push(Tab { name, is_hidden });
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        ensure!(!tabs.is_empty(), msg!("file-cause-no-sheets"));
        Ok(Self { bytes, tabs })
    }
}

impl Format for Ods {
    fn name(&self) -> &'static str {
        "ODS"
    }

    fn tabs(&self) -> Vec<Tab> {
        self.tabs.clone()
    }

    fn read(&mut self, sheet: &str, grid: &mut Grid) -> Result<()> {
        let mut reader = SheetReader::default();
        let mut is_wanted = false;
        walk(&self.bytes, CONTENT, |event| {
            match &event {
                Event::Start(element) if element.local_name().into_inner() == "table" => {
                    is_wanted = attribute(element, "name").as_deref() == Some(sheet);
                }
                _ if is_wanted => reader.handle(event, grid)?,
                _ => {}
            }
            Ok(())
        })
    }
}

/// The position within a sheet while its events are read. Rows and columns count from 0. ODS stores
/// a run of equal rows or cells once, with the number of repeats.
#[derive(Default)]
struct SheetReader {
    row: usize,
    row_repeats: usize,
    row_is_hidden: bool,
    column: usize,
    cell: Cell,
    in_paragraph: bool,
    in_comment: bool,
}

#[derive(Default)]
struct Cell {
    repeats: usize,
    /// The stored number, date or truth value. It takes precedence over `shown`, because it does
    /// not depend on the display format.
    value: Option<String>,
    /// The text that the spreadsheet displays.
    shown: String,
    paragraphs: usize,
    is_uncomputed: bool,
}

impl SheetReader {
    fn handle(&mut self, event: Event, grid: &mut Grid) -> Result<()> {
        let is_shown = self.in_paragraph && !self.in_comment;
        match event {
            Event::Start(element) => self.start(&element, grid),
            Event::Text(text) if is_shown => self.cell.shown += &text.xml10_content(),
            Event::GeneralRef(entity) if is_shown => match entity.resolve_char_ref()? {
                Some(letter) => self.cell.shown.push(letter),
                None => {
                    self.cell.shown +=
                        resolve_predefined_entity(&entity.xml10_content()).unwrap_or_default()
                }
            },
            Event::End(element) => match element.local_name().into_inner() {
                "annotation" => self.in_comment = false,
                "p" => self.in_paragraph = false,
                "table-cell" => self.end_cell(grid)?,
                "table-row" => self.row += self.row_repeats,
                _ => {}
            },
            _ => {}
        }
        Ok(())
    }

    fn start(&mut self, element: &BytesStart, grid: &mut Grid) {
        // A count that is missing or invalid means 1.
        let count = |name| {
            let stated = attribute(element, name).and_then(|text| text.parse::<u32>().ok());
            stated.unwrap_or(1).max(1) as usize
        };
        match element.local_name().into_inner() {
            "table-row" => {
                self.row_repeats = count("number-rows-repeated");
                self.column = 0;
                self.row_is_hidden =
                    attribute(element, "visibility").is_some_and(|state| state != "visible");
            }
            "covered-table-cell" => self.column += count("number-columns-repeated"),
            "table-cell" => {
                let down = count("number-rows-spanned");
                let across = count("number-columns-spanned");
                if down > 1 || across > 1 {
                    let rows = self.row..=self.row + down - 1;
                    let columns = self.column..=self.column + across - 1;
                    grid.merges.push(Merge { rows, columns });
                }
                self.cell = Cell::of(element, count("number-columns-repeated"));
            }
            "annotation" => self.in_comment = true,
            _ if self.in_comment => {}
            "p" => {
                if self.cell.paragraphs > 0 {
                    self.cell.shown.push('\n');
                }
                self.cell.paragraphs += 1;
                self.in_paragraph = true;
            }
            "s" => self.cell.shown += &" ".repeat(count("c").min(MAX_SPACES)),
            "tab" => self.cell.shown.push('\t'),
            "line-break" => self.cell.shown.push('\n'),
            _ => {}
        }
    }

    /// Puts the finished cell into the grid, once for each of its repeats across and down.
    fn end_cell(&mut self, grid: &mut Grid) -> Result<()> {
        let cell = std::mem::take(&mut self.cell);
        let columns = self.column..self.column + cell.repeats;
        self.column = columns.end;
        if cell.is_uncomputed && cell.paragraphs == 0 {
            let room =
                limits::CELLS.saturating_sub(grid.sheet.uncomputed.len()).min(limits::COLUMNS);
            for column in columns.clone().take(room) {
                grid.sheet.uncomputed.push(CellPosition { line: self.row + 1, column });
            }
        }
        let text = cell.value.unwrap_or(cell.shown);
        // Empty cells often repeat to the edge of the sheet, and must cost nothing.
        if text.is_empty() {
            return Ok(());
        }
        for row in self.row..self.row + self.row_repeats {
            for column in columns.clone() {
                grid.put(row, column, &text)?;
            }
            if self.row_is_hidden {
                grid.sheet.hidden_lines.push(row + 1);
            }
        }
        Ok(())
    }
}

impl Cell {
    fn of(element: &BytesStart, repeats: usize) -> Self {
        let get = |name| attribute(element, name);
        let kind = get("value-type");
        let value = match kind.as_deref() {
            Some("float" | "percentage" | "currency") => get("value")
                .and_then(|number| number.parse::<f64>().ok())
                .map(|number| number.to_string()),
            Some("date") => {
                get("date-value").map(|date| date.trim_end_matches("T00:00:00").replace('T', " "))
            }
            Some("boolean") => get("boolean-value"),
            Some("string") => get("string-value").filter(|text| !text.is_empty()),
            _ => None,
        };
        Self {
            repeats,
            value,
            is_uncomputed: kind.is_none() && get("formula").is_some(),
            ..Self::default()
        }
    }
}
