//! Reads the table of settings, which has a row for each setting with its name and its value.

use super::answers::Answers;
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::sheet::Row;
use super::question::Question;
use super::table::Table;
use super::travel::StatedUnit;
use super::vocabulary::keywords;
use crate::cohort::{Goals, Setting, Settings, TravelLimit};
use crate::language::{Message, msg};
use crate::text::excerpt;

/// Reads the settings. A limit on travel that names its unit is also added to `stated_units`, to be
/// checked once the cohort's unit is known.
pub fn read_settings(
    table: &Table,
    stated_units: &mut Vec<StatedUnit>,
    diagnostics: &mut Diagnostics,
) -> Settings {
    let [names, values] = [Field::Text, Field::Means].map(|field| table.column(field).unwrap_or(0));
    let mut settings = Settings::default();
    for row in &table.rows {
        let setting = match Setting::parse(row.at(names)) {
            Ok(setting) => setting,
            Err(why) => {
                let message = why.followed_by(msg!("input-row-skipped"));
                diagnostics.warn(table.in_cell(row, names, message));
                continue;
            }
        };
        if !settings.get(setting).is_empty() {
            let message = msg!("input-setting-twice", value = row.excerpt(names));
            diagnostics.warn(table.in_cell(row, names, message));
            continue;
        }
        check_for_split_value(table, row, setting, values, diagnostics);
        if let Err(why) = settings.set(setting, row.at(values)) {
            if setting.has_name(row.at(names)) {
                diagnostics.fault(table.in_cell(row, values, why));
            } else {
                // Release 0.2.0 skipped a row with a label, so such a table must still load.
                let message = why.followed_by(msg!("input-row-skipped"));
                diagnostics.warn(table.in_cell(row, values, message));
            }
        }
        if setting == Setting::MaxTravel
            && let Ok(TravelLimit { unit: Some(unit), .. }) = TravelLimit::parse(row.at(values))
        {
            stated_units
                .push(StatedUnit { unit, place: table.in_cell(row, values, Message::default()) });
        }
    }
    settings
}

/// Overrides the settings that the import needs with the user's answers.
pub fn apply_answers(settings: &mut Settings, answers: &Answers, diagnostics: &mut Diagnostics) {
    for setting in Setting::all().filter(|setting| setting.affects_import()) {
        let question = Question::setting(setting);
        if let Some(value) = answers.get(&question)
            && let Err(why) = settings.set(setting, value)
        {
            diagnostics.fault(Diagnostic::in_lists(why).asking(question));
        }
    }
}

/// Reports a value that an unquoted comma has cut in two. In a file separated by commas,
/// `rate,7,50` puts the 50 into the next column, and leaves a rate of 7.
fn check_for_split_value(
    table: &Table,
    row: &Row,
    setting: Setting,
    column: usize,
    diagnostics: &mut Diagnostics,
) {
    if table.separator != Some(b',') {
        return;
    }
    let Some(next_header) = table.headers.get(column + 1) else { return };
    let value = row.at(column);
    let next = row.at(column + 1);
    let continues_value = match setting {
        Setting::Hours | Setting::Rate | Setting::MaxTravel => {
            let is_digit = |letter: char| letter.is_ascii_digit();
            value.ends_with(is_digit) && !value.contains(',') && next.starts_with(is_digit)
        }
        Setting::Goals => !next.is_empty() && Goals::parse(next).is_ok(),
        _ => false,
    };
    if !continues_value {
        return;
    }
    let joined = format!("{value},{next}");
    // The setting is called what the user has called it in this row.
    let name = table.get(row, Field::Text);
    // Under a header for notes, the cell is surely the rest of the value. Another column, such as
    // "last year", may hold numbers of its own, so there it is only a warning.
    if keywords::NOTE.is_in(next_header) {
        let message =
            msg!("input-value-split", value = excerpt(&joined), setting = name, first = value);
        diagnostics.fault(table.in_cell_part(row, column, &joined, message));
    } else {
        let message = msg!(
            "input-value-may-be-split",
            value = excerpt(&joined),
            setting = name,
            first = value,
            next,
            column = next_header
        );
        diagnostics.warn(table.in_cell_part(row, column, &joined, message));
    }
}
