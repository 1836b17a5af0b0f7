//! Writes tables as CSV files and as an XLSX workbook.

use std::fmt::Display;

use rust_xlsxwriter::{Format, FormatAlign, Workbook, Worksheet};

use crate::report::{ReportTable, Table, Value};
use crate::text;

/// A sheet with more rows than this is buffered in a temporary file instead of in memory.
const LONG_SHEET_ROWS: usize = 10_000;
/// The greatest width of a column in characters, before padding. Longer text wraps.
const MAX_COLUMN_WIDTH: usize = 60;
/// The same for the summary, which has only one column.
const MAX_SUMMARY_WIDTH: usize = 110;
const COLUMN_PADDING: usize = 4;
/// Excel allows 32,767 UTF-16 code units in a cell. This leaves room for an ellipsis.
const MAX_CELL_UNITS: usize = 32_000;

/// Writes the table in UTF-8 with a byte-order mark, without which Excel garbles the accents.
pub fn csv<T>(table: &Table<T, impl Display>, separator: u8) -> anyhow::Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    writer.write_record(table.headers.iter().map(|header| escape_formula(&header.to_string())))?;
    for row in &table.rows {
        writer.write_record(row.iter().map(|value| match value {
            Value::Text(text) => escape_formula(text),
            // Spreadsheets that expect semicolons also expect a decimal comma.
            number if separator == b';' => number.to_string().replace('.', ","),
            number => number.to_string(),
        }))?;
    }
    Ok(writer.into_inner()?)
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula. Our own CSV reader
/// removes it again.
fn escape_formula(text: &str) -> String {
    if text != "-" && text::visible_start(text).starts_with(['=', '+', '-', '@', '\'']) {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

/// Cuts off text that is too long for a cell of a workbook. The CSV file has the full text.
fn truncate_for_cell(text: &str) -> String {
    let mut units = 0;
    for (position, character) in text.char_indices() {
        units += character.len_utf16();
        if units > MAX_CELL_UNITS {
            return format!("{}…", &text[..position]);
        }
    }
    text.to_owned()
}

struct CellFormats {
    header: Format,
    text: Format,
    number: Format,
    decimal: Format,
}

impl CellFormats {
    fn new() -> Self {
        let top = Format::new().set_align(FormatAlign::Top);
        let number = top.clone().set_align(FormatAlign::Left);
        Self {
            header: Format::new().set_bold().set_background_color("#E4ECF4"),
            // The format "@" means text, which keeps Excel from turning an id such as 007 into 7.
            text: top.set_num_format("@").set_text_wrap(),
            decimal: number.clone().set_num_format("0.00"),
            number,
        }
    }
}

/// Writes a workbook with one sheet for each table.
pub fn workbook(tables: &[ReportTable]) -> anyhow::Result<Vec<u8>> {
    let formats = CellFormats::new();
    let mut workbook = Workbook::new();
    for table in tables {
        // If no temporary file can be created, even a long sheet stays in memory.
        let uses_temp_file = table.rows.len() > LONG_SHEET_ROWS && tempfile::tempfile().is_ok();
        let sheet = if uses_temp_file {
            workbook.add_worksheet_with_constant_memory()?
        } else {
            workbook.add_worksheet()
        };
        sheet.set_name(table.title.to_string())?;
        write_headers(sheet, table, &formats)?;
        write_rows(sheet, table, &formats)?;
        set_up_view(sheet, table)?;
    }
    Ok(workbook.save_to_buffer()?)
}

/// Writes the first row, and sets the width of each column.
fn write_headers(
    sheet: &mut Worksheet,
    table: &ReportTable,
    formats: &CellFormats,
) -> anyhow::Result<()> {
    let max_width = if table.headers.len() > 1 { MAX_COLUMN_WIDTH } else { MAX_SUMMARY_WIDTH };
    for ((header, width), column) in table.headers.iter().zip(table.widths()).zip(0..) {
        let header = truncate_for_cell(&header.to_string());
        sheet.write_string_with_format(0, column, header, &formats.header)?;
        sheet.set_column_width(column, (width.min(max_width) + COLUMN_PADDING) as f64)?;
    }
    Ok(())
}

fn write_rows(
    sheet: &mut Worksheet,
    table: &ReportTable,
    formats: &CellFormats,
) -> anyhow::Result<()> {
    for (values, row) in table.rows.iter().zip(1..) {
        for (value, column) in values.iter().zip(0..) {
            match value {
                Value::Text(text) => {
                    let text = truncate_for_cell(text);
                    sheet.write_string_with_format(row, column, text, &formats.text)?
                }
                Value::Decimal(decimal) => {
                    sheet.write_number_with_format(row, column, *decimal, &formats.decimal)?
                }
                Value::Number(number) => {
                    sheet.write_number_with_format(row, column, *number as f64, &formats.number)?
                }
            };
        }
    }
    Ok(())
}

/// Keeps the headers visible on screen and on every printed page, and adds filters to them.
fn set_up_view(sheet: &mut Worksheet, table: &ReportTable) -> anyhow::Result<()> {
    sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?;
    sheet.set_landscape().set_print_fit_to_pages(1, 0);
    if table.headers.len() > 1 {
        sheet.autofilter(0, 0, table.rows.len() as u32, table.headers.len() as u16 - 1)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use calamine::{Reader, Xlsx};

    use super::*;
    use crate::report::{Title, column, row};

    #[test]
    fn a_long_sheet_reads_back_whole() {
        let mut table = ReportTable::with_columns(Title::Draw, &[column::ID, column::DRAW_NUMBER]);
        for number in 0..10_001_usize {
            table.push(row![format!("ž<{number}"), number]);
        }
        let mut book = Xlsx::new(std::io::Cursor::new(workbook(&[table]).unwrap())).unwrap();
        let cells = book.worksheet_range("Draw").unwrap();
        assert_eq!(
            [&cells[(0, 1)], &cells[(10_001, 0)], &cells[(10_001, 1)]].map(|cell| cell.to_string()),
            ["Number", "ž<10000", "10000"]
        );
    }
}
