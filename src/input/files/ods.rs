//! ODS, read as a stream. calamine would lay a sheet out in full, and tells nothing of merges or
//! hidden rows.

use std::collections::HashSet;
use std::rc::Rc;

use anyhow::{Result, ensure};
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::archive::{attribute, walk};
use super::format::{Format, Tab};
use super::grid::{Grid, Merge};
use crate::input::limits;

pub const CONTENT: &str = "content.xml";
/// A run of spaces is stored as its length.
const MAX_SPACES: usize = 20;

pub struct Ods {
    bytes: Rc<[u8]>,
    tabs: Vec<Tab>,
}

impl Ods {
    pub fn open(bytes: Rc<[u8]>) -> Result<Self> {
        let (mut tabs, mut hidden_styles, mut style) = (Vec::new(), HashSet::new(), None);
        walk(&bytes, CONTENT, |event| {
            let Event::Start(element) = event else { return Ok(()) };
            let get = |name| attribute(&element, name);
            match element.local_name().into_inner() {
                "style" => style = get("name"),
                "table-properties" if get("display").as_deref() == Some("false") => {
                    hidden_styles.extend(style.take())
                }
                "table" => {
                    let is_hidden =
                        get("style-name").is_some_and(|style| hidden_styles.contains(&style));
                    tabs.extend(get("name").map(|name| Tab { name, is_hidden }));
                }
                _ => {}
            }
            Ok(())
        })?;
        ensure!(!tabs.is_empty(), "it has no sheets");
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
        let (mut reader, mut is_wanted) = (SheetReader::default(), false);
        walk(&self.bytes, CONTENT, |event| {
            match &event {
                Event::Start(element) if element.local_name().into_inner() == "table" => {
                    is_wanted = attribute(element, "name").as_deref() == Some(sheet);
                }
                _ if is_wanted => reader.take(event, grid)?,
                _ => {}
            }
            Ok(())
        })
    }
}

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
    /// A number, a date or a truth value, free of its display format.
    value: Option<String>,
    shown: String,
    paragraphs: usize,
    is_uncomputed: bool,
}

impl SheetReader {
    fn take(&mut self, event: Event, grid: &mut Grid) -> Result<()> {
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
        let count = |name| {
            attribute(element, name).and_then(|text| text.parse::<u32>().ok()).unwrap_or(1).max(1)
                as usize
        };
        match element.local_name().into_inner() {
            "table-row" => {
                (self.row_repeats, self.column) = (count("number-rows-repeated"), 0);
                self.row_is_hidden =
                    attribute(element, "visibility").is_some_and(|state| state != "visible");
            }
            "covered-table-cell" => self.column += count("number-columns-repeated"),
            "table-cell" => {
                let (down, across) =
                    (count("number-rows-spanned"), count("number-columns-spanned"));
                if down > 1 || across > 1 {
                    let (rows, columns) =
                        (self.row..=self.row + down - 1, self.column..=self.column + across - 1);
                    grid.merges.push(Merge { rows, columns });
                }
                self.cell = Cell::of(element, count("number-columns-repeated"));
            }
            "annotation" => self.in_comment = true,
            _ if self.in_comment => {}
            "p" => {
                self.cell.shown += if self.cell.paragraphs > 0 { "\n" } else { "" };
                (self.in_paragraph, self.cell.paragraphs) = (true, self.cell.paragraphs + 1);
            }
            "s" => self.cell.shown += &" ".repeat(count("c").min(MAX_SPACES)),
            "tab" => self.cell.shown.push('\t'),
            "line-break" => self.cell.shown.push('\n'),
            _ => {}
        }
    }

    fn end_cell(&mut self, grid: &mut Grid) -> Result<()> {
        let cell = std::mem::take(&mut self.cell);
        let columns = self.column..self.column + cell.repeats;
        self.column = columns.end;
        if cell.is_uncomputed && cell.paragraphs == 0 {
            let room =
                limits::CELLS.saturating_sub(grid.sheet.uncomputed.len()).min(limits::COLUMNS);
            grid.sheet
                .uncomputed
                .extend(columns.clone().take(room).map(|column| (self.row + 1, column)));
        }
        let text = cell.value.unwrap_or(cell.shown);
        for row in (self.row..self.row + self.row_repeats).take_while(|_| !text.is_empty()) {
            columns.clone().try_for_each(|column| grid.put(row, column, &text))?;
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
