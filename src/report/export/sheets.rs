//! Tables as CSV and XLSX.

use rust_xlsxwriter::{Format, FormatAlign, Workbook};

use crate::report::{Table, Value};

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
            number => number.to_string(),
        }))?;
    }
    Ok(writer.into_inner()?)
}

/// Puts an apostrophe before text that a spreadsheet would run as a formula. Our reader takes it off.
fn inert(text: &str) -> String {
    if text != "-" && text.trim_start().starts_with(['=', '+', '-', '@', '\'']) {
        format!("'{text}")
    } else {
        text.to_owned()
    }
}

pub fn workbook(tables: &[Table]) -> anyhow::Result<Vec<u8>> {
    const WIDEST: usize = 60;
    const LONGEST_TEXT: usize = 32_000;
    let top = Format::new().set_align(FormatAlign::Top);
    let number = top.clone().set_align(FormatAlign::Left);
    let text = top.set_num_format("@").set_text_wrap();
    let header = Format::new().set_bold().set_background_color("#E4ECF4");
    let mut workbook = Workbook::new();
    for table in tables {
        let sheet = workbook.add_worksheet().set_name(table.title)?;
        for ((name, width), column) in table.headers.iter().zip(table.widths()).zip(0..) {
            sheet.write_string_with_format(0, column, name, &header)?;
            sheet.set_column_width(column, (width.min(WIDEST) + 4) as f64)?;
        }
        for (values, row) in table.rows.iter().zip(1..) {
            for (value, column) in values.iter().zip(0..) {
                match value {
                    Value::Text(cell) => sheet.write_string_with_format(
                        row,
                        column,
                        cell.chars().take(LONGEST_TEXT).collect::<String>(),
                        &text,
                    )?,
                    Value::Number(cell) => sheet.write_number_with_format(row, column, *cell as f64, &number)?,
                };
            }
        }
        sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?.set_landscape().set_print_fit_to_pages(1, 0);
        if table.headers.len() > 1 {
            sheet.autofilter(0, 0, table.rows.len() as u32, table.headers.len() as u16 - 1)?;
        }
    }
    Ok(workbook.save_to_buffer()?)
}
