//! XLSX. calamine gives the values; hidden rows, merges and formulas with no value come from the
//! sheet's XML.

use std::io::Cursor;
use std::rc::Rc;

use anyhow::{Context, Result};
use calamine::Reader;
use quick_xml::events::Event;

use super::archive::{attribute, walk};
use super::format::{Format, Tab};
use super::grid::{Grid, Merge, spelling};

pub struct Xlsx {
    bytes: Rc<[u8]>,
    values: calamine::Xlsx<Cursor<Rc<[u8]>>>,
}

impl Xlsx {
    pub fn open(bytes: Rc<[u8]>) -> Result<Self> {
        Ok(Self { values: calamine::Xlsx::new(Cursor::new(bytes.clone()))?, bytes })
    }

    fn part_of(&self, sheet: &str) -> Result<String> {
        let look_up = |part: &str, (key, value): (&str, &str), wanted: &str| {
            let mut found = None;
            walk(&self.bytes, part, |event| {
                if let Event::Start(element) = event
                    && attribute(&element, key).as_deref() == Some(value)
                {
                    found = found.take().or(attribute(&element, wanted));
                }
                Ok(())
            })?;
            found.context("a sheet is missing")
        };
        let relation = look_up("workbook.xml", ("name", sheet), "id")?;
        let target = look_up("workbook.xml.rels", ("Id", &relation), "Target")?;
        Ok(target.trim_start_matches(['/', '.']).to_owned())
    }

    fn read_layout(&self, sheet: &str, grid: &mut Grid) -> Result<()> {
        let (mut line, mut next_column) = (0, 0);
        let (mut is_formula, mut has_value, mut in_value, mut is_text) =
            (false, false, false, false);
        walk(&self.bytes, &self.part_of(sheet)?, |event| {
            match event {
                Event::Start(element) => match element.local_name().into_inner() {
                    "row" => {
                        let stated =
                            attribute(&element, "r").and_then(|number| number.parse::<u32>().ok());
                        (line, next_column) = (stated.map_or(line + 1, |line| line as usize), 0);
                        if attribute(&element, "hidden")
                            .is_some_and(|flag| flag == "1" || flag == "true")
                        {
                            grid.sheet.hidden_lines.push(line);
                        }
                    }
                    "c" => {
                        let stated = attribute(&element, "r").and_then(|name| position(&name));
                        next_column = stated.map_or(next_column, |(_, column)| column) + 1;
                        (is_formula, has_value) = (false, false);
                        is_text = attribute(&element, "t")
                            .is_some_and(|kind| kind == "str" || kind == "inlineStr");
                    }
                    "f" => is_formula = true,
                    // An empty value is a result only where the result is text.
                    "v" | "is" => (in_value, has_value) = (true, is_text),
                    "mergeCell" => grid
                        .merges
                        .extend(attribute(&element, "ref").and_then(|range| merge(&range))),
                    _ => {}
                },
                Event::Text(_) => has_value |= in_value,
                Event::End(element) => match element.local_name().into_inner() {
                    "v" | "is" => in_value = false,
                    "c" if is_formula && !has_value => {
                        grid.sheet.uncomputed.push((line, next_column.max(1) - 1))
                    }
                    _ => {}
                },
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
            grid.put(row as usize, column as usize, &spelling(&cell.get_value().clone().into()))?;
        }
        Ok(())
    }
}

/// The row and column of "B3".
fn position(name: &str) -> Option<(usize, usize)> {
    let (letters, digits) = name
        .split_at(name.find(|letter: char| !letter.is_ascii_uppercase()).filter(|&at| at <= 3)?);
    let column =
        letters.bytes().fold(0, |column, letter| column * 26 + usize::from(letter - b'A') + 1);
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn merge(range: &str) -> Option<Merge> {
    let (first, last) = range.split_once(':')?;
    let (first, last) = (position(first)?, position(last)?);
    Some(Merge { rows: first.0..=last.0, columns: first.1..=last.1 })
}
