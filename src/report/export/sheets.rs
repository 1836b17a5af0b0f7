//! Tables as CSV and XLSX.

use rust_xlsxwriter::{Format, FormatAlign, Workbook};

use crate::report::{Table, Value};
use crate::text;

/// UTF-8 with a byte-order mark, without which Excel garbles the accents.
pub fn csv(table: &Table, separator: u8) -> anyhow::Result<Vec<u8>> {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    writer.write_record(table.headers.iter().map(|header| inert(header)))?;
    for row in &table.rows {
        writer.write_record(row.iter().map(|value| match value {
            Value::Text(text) => inert(text),
            // Where a semicolon separates the cells, a comma marks the decimals.
            number if separator == b';' => number.to_string().replace('.', ","),
            number => number.to_string(),
        }))?;
    }
    Ok(writer.into_inner()?)
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula. Our reader takes it off.
fn inert(text: &str) -> String {
    if text != "-" && text::visible_start(text).starts_with(['=', '+', '-', '@', '\'']) {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

/// A cell holds 32,767 units of UTF-16. The CSV file has the rest.
fn within_cell(text: &str) -> String {
    let mut room = 32_000_usize;
    let fits =
        |letter: &char| room.checked_sub(letter.len_utf16()).inspect(|&left| room = left).is_some();
    let kept: String = text.chars().take_while(fits).collect();
    if kept.len() < text.len() { kept + "…" } else { kept }
}

pub fn workbook(tables: &[Table]) -> anyhow::Result<Vec<u8>> {
    const LONG_SHEET: usize = 10_000;
    const WIDEST: usize = 60;
    const SUMMARY_WIDTH: usize = 110;
    let top = Format::new().set_align(FormatAlign::Top);
    let number = top.clone().set_align(FormatAlign::Left);
    let decimal = number.clone().set_num_format("0.00");
    let text = top.set_num_format("@").set_text_wrap();
    let header = Format::new().set_bold().set_background_color("#E4ECF4");
    let mut workbook = Workbook::new();
    for table in tables {
        // A long sheet waits in a nameless temporary file. Where none can be made, it stays in memory.
        let is_spooled = table.rows.len() > LONG_SHEET && tempfile::tempfile().is_ok();
        let sheet = if is_spooled {
            workbook.add_worksheet_with_constant_memory()?
        } else {
            workbook.add_worksheet()
        };
        sheet.set_name(table.title)?;
        for ((name, width), column) in table.headers.iter().zip(table.widths()).zip(0..) {
            sheet.write_string_with_format(0, column, within_cell(name), &header)?;
            sheet.set_column_width(
                column,
                (width.min(if table.headers.len() > 1 { WIDEST } else { SUMMARY_WIDTH }) + 4)
                    as f64,
            )?;
        }
        for (values, row) in table.rows.iter().zip(1..) {
            for (value, column) in values.iter().zip(0..) {
                match value {
                    Value::Text(cell) => {
                        sheet.write_string_with_format(row, column, within_cell(cell), &text)?
                    }
                    Value::Decimal(cell) => {
                        sheet.write_number_with_format(row, column, *cell, &decimal)?
                    }
                    Value::Number(cell) => {
                        sheet.write_number_with_format(row, column, *cell as f64, &number)?
                    }
                };
            }
        }
        sheet
            .set_freeze_panes(1, 0)?
            .set_repeat_rows(0, 0)?
            .set_landscape()
            .set_print_fit_to_pages(1, 0);
        if table.headers.len() > 1 {
            sheet.autofilter(0, 0, table.rows.len() as u32, table.headers.len() as u16 - 1)?;
        }
    }
    Ok(workbook.save_to_buffer()?)
}

#[cfg(test)]
mod tests {
    use calamine::{Reader, Xlsx};

    use super::*;
    use crate::report::row;

    #[test]
    fn a_long_sheet_reads_back_whole() {
        let mut table = Table::new("Long", &["Id", "Number"]);
        (0..10_001_usize).for_each(|number| table.push(row![format!("ž<{number}"), number]));
        let mut book = Xlsx::new(std::io::Cursor::new(workbook(&[table]).unwrap())).unwrap();
        let cells = book.worksheet_range("Long").unwrap();
        assert_eq!(
            [&cells[(0, 1)], &cells[(10_001, 0)], &cells[(10_001, 1)]].map(|cell| cell.to_string()),
            ["Number", "ž<10000", "10000"]
        );
    }
}
