//! Writes the blank workbook as XLSX, with a note on each header and checks on the cells.

use rust_xlsxwriter::{
    DataValidation, DataValidationErrorStyle, DataValidationRule, Format, FormatAlign, Formula,
    Note, Workbook, Worksheet, XlsxError,
};

use super::contents::{self, Cells, Column};
use crate::input::TableKind;
use crate::language::tr;

/// The checks and the list of schools reach down to this row. Rows below it are read all the same.
const LAST_CHECKED_ROW: u32 = 5_000;
/// A column of this many characters fits on a printed page.
const INSTRUCTIONS_WIDTH: usize = 80;
const POINTS_PER_LINE: usize = 15;
const NOTE_WIDTH_IN_PIXELS: u32 = 320;
const NOTE_HEIGHT_IN_PIXELS: u32 = 130;

/// The bytes of the workbook. `file` is its name, which the instructions mention.
pub fn blank_workbook(file: &str) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    write_instructions(workbook.add_worksheet(), file)?;
    for (kind, columns) in contents::TABLES {
        write_headers(workbook.add_worksheet(), kind, columns)?;
    }
    write_settings(workbook.add_worksheet())?;
    workbook.save_to_buffer()
}

fn write_instructions(sheet: &mut Worksheet, file: &str) -> Result<(), XlsxError> {
    sheet.set_name(tr!("blank-instructions"))?.set_screen_gridlines(false);
    sheet.set_column_width(0, INSTRUCTIONS_WIDTH as f64)?;
    let heading = Format::new().set_bold().set_font_size(14);
    sheet.write_string_with_format(0, 0, tr!("blank-heading"), &heading)?;
    let paragraph = Format::new().set_text_wrap().set_align(FormatAlign::Top);
    for (text, row) in contents::instructions(file).into_iter().zip(2..) {
        // The extra line separates the paragraphs.
        let lines = text.chars().count().div_ceil(INSTRUCTIONS_WIDTH) + 1;
        sheet.set_row_height(row, (lines * POINTS_PER_LINE) as f64)?;
        sheet.write_string_with_format(row, 0, text, &paragraph)?;
    }
    Ok(())
}

fn write_headers(
    sheet: &mut Worksheet,
    kind: TableKind,
    columns: &[Column],
) -> Result<(), XlsxError> {
    sheet.set_name(kind.label().to_string())?.set_freeze_panes(1, 0)?;
    let header = Format::new().set_bold().set_background_color("#E4ECF4");
    // The format "@" means text, which keeps the leading zeros of ids and phone numbers.
    let text = Format::new().set_num_format("@");
    for (column, index) in columns.iter().zip(0..) {
        sheet.set_column_width(index, column.width)?;
        if column.cells != Cells::WholeNumber {
            sheet.set_column_format(index, &text)?;
        }
        sheet.write_string_with_format(0, index, column.header.to_string(), &header)?;
        sheet.insert_note(0, index, &note(column.header.attribute("note").unwrap_or_default()))?;
        if let Some(check) = cell_check(column.cells)? {
            sheet.add_data_validation(1, index, LAST_CHECKED_ROW, index, &check)?;
        }
    }
    Ok(())
}

fn write_settings(sheet: &mut Worksheet) -> Result<(), XlsxError> {
    write_headers(sheet, TableKind::Settings, contents::SETTINGS_COLUMNS)?;
    for (setting, row) in contents::setting_rows().into_iter().zip(1..) {
        sheet.write_string(row, 0, setting.setting.label().to_string())?;
        sheet.insert_note(row, 0, &note(setting.note))?;
        sheet.write_string(row, 1, setting.value)?;
        if !setting.choices.is_empty() {
            sheet.add_data_validation(row, 1, row, 1, &drop_down(&setting.choices)?)?;
        }
    }
    Ok(())
}

fn note(text: String) -> Note {
    Note::new(text)
        .add_author_prefix(false)
        .set_width(NOTE_WIDTH_IN_PIXELS)
        .set_height(NOTE_HEIGHT_IN_PIXELS)
}

fn drop_down(values: &[String]) -> Result<DataValidation, XlsxError> {
    DataValidation::new().allow_list_strings(values)?.set_error_message(tr!("blank-check-list"))
}

fn cell_check(cells: Cells) -> Result<Option<DataValidation>, XlsxError> {
    let check = match cells {
        Cells::Text => return Ok(None),
        Cells::WholeNumber => DataValidation::new()
            .allow_whole_number(DataValidationRule::GreaterThanOrEqualTo(0))
            .set_error_message(tr!("blank-check-number"))?,
        Cells::YesOrNo => drop_down(&[tr!("blank-yes"), tr!("blank-no")])?,
        Cells::School => {
            let sheet = TableKind::Schools.label();
            let names = Formula::new(format!("='{sheet}'!$A$2:$A${LAST_CHECKED_ROW}"));
            // It is only a warning, because a choice may also be a whole town or type of school.
            DataValidation::new()
                .allow_list_formula(names)
                .set_error_style(DataValidationErrorStyle::Warning)
                .set_error_message(tr!("blank-check-school", sheet))?
        }
    };
    Ok(Some(check))
}
