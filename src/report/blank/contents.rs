//! The sheets and columns of the blank workbook.
//!
//! It has the columns that most offices need. The others in docs/input.md can be added by hand.

use strum::VariantArray;

use crate::cohort::Setting;
use crate::input::TableKind;
use crate::language::{Language, MessageId, msg_id, tr};

/// A column of a table that starts with no rows.
pub struct Column {
    /// The header, which the import must recognise. Its attribute `.note` explains the column.
    pub header: MessageId,
    pub cells: Cells,
    /// The width in characters.
    pub width: u8,
}

/// What the cells of a column hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Cells {
    Text,
    WholeNumber,
    YesOrNo,
    /// The name of a school from the first column of the sheet of schools.
    School,
}

const fn column(header: MessageId, cells: Cells, width: u8) -> Column {
    Column { header, cells, width }
}

/// The tables, in the order in which they are best filled in.
pub const TABLES: [(TableKind, &[Column]); 4] = [
    (TableKind::Schools, SCHOOLS),
    (TableKind::Teachers, TEACHERS),
    (TableKind::Students, STUDENTS),
    (TableKind::Substitutions, SUBSTITUTIONS),
];

const SCHOOLS: &[Column] = &[
    column(msg_id!("blank-school-name"), Cells::Text, 32),
    column(msg_id!("blank-school-town"), Cells::Text, 18),
    column(msg_id!("blank-school-type"), Cells::Text, 16),
    column(msg_id!("blank-school-address"), Cells::Text, 28),
    column(msg_id!("blank-school-phone"), Cells::Text, 18),
    column(msg_id!("blank-school-email"), Cells::Text, 26),
    column(msg_id!("blank-school-total"), Cells::WholeNumber, 20),
    column(msg_id!("blank-school-closed"), Cells::YesOrNo, 12),
];

const TEACHERS: &[Column] = &[
    column(msg_id!("blank-teacher-school"), Cells::School, 32),
    column(msg_id!("blank-teacher-name"), Cells::Text, 28),
    column(msg_id!("blank-teacher-subjects"), Cells::Text, 28),
    column(msg_id!("blank-teacher-places"), Cells::WholeNumber, 13),
    column(msg_id!("blank-teacher-phone"), Cells::Text, 18),
    column(msg_id!("blank-teacher-email"), Cells::Text, 26),
];

const STUDENTS: &[Column] = &[
    column(msg_id!("blank-student-id"), Cells::Text, 15),
    column(msg_id!("blank-student-name"), Cells::Text, 26),
    column(msg_id!("blank-student-subject-1"), Cells::Text, 18),
    column(msg_id!("blank-student-subject-2"), Cells::Text, 18),
    column(msg_id!("blank-student-choice-1"), Cells::School, 26),
    column(msg_id!("blank-student-choice-2"), Cells::School, 26),
    column(msg_id!("blank-student-choice-3"), Cells::School, 26),
    column(msg_id!("blank-student-email"), Cells::Text, 26),
    column(msg_id!("blank-student-phone"), Cells::Text, 18),
    column(msg_id!("blank-student-home"), Cells::Text, 18),
    column(msg_id!("blank-student-priority"), Cells::YesOrNo, 12),
    column(msg_id!("blank-student-withdrawn"), Cells::YesOrNo, 12),
];

const SUBSTITUTIONS: &[Column] = &[
    column(msg_id!("blank-substitution-subject"), Cells::Text, 24),
    column(msg_id!("blank-substitution-substitute"), Cells::Text, 24),
];

pub const SETTINGS_COLUMNS: &[Column] = &[
    column(msg_id!("blank-setting-name"), Cells::Text, 28),
    column(msg_id!("blank-setting-value"), Cells::Text, 50),
];

/// A row of the sheet of settings.
pub struct SettingRow {
    pub setting: Setting,
    pub note: String,
    /// The value that is filled in already.
    pub value: &'static str,
    /// The values of the drop-down list. It is empty if any text will do.
    pub choices: Vec<String>,
}

/// The settings that an office is likely to write down before it starts.
pub fn setting_rows() -> Vec<SettingRow> {
    let free = |setting, note| SettingRow { setting, note, value: "", choices: Vec::new() };
    let languages = Language::VARIANTS.iter().map(|language| language.own_name().to_owned());
    vec![
        SettingRow {
            value: Language::current().own_name(),
            choices: languages.collect(),
            ..free(Setting::Language, tr!("blank-note-language"))
        },
        free(Setting::Title, tr!("blank-note-title")),
        free(Setting::Dates, tr!("blank-note-dates")),
        free(Setting::Contact, tr!("blank-note-contact")),
        free(Setting::Message, tr!("blank-note-message")),
        free(Setting::Hours, tr!("blank-note-hours")),
        free(Setting::Rate, tr!("blank-note-rate")),
        SettingRow {
            choices: ["only", "wishes"]
                .map(|value| Setting::Lists.describe_value(value).to_string())
                .to_vec(),
            ..free(Setting::Lists, tr!("blank-note-lists"))
        },
    ]
}

/// The paragraphs under the heading of the page of instructions. `file` is the workbook's name.
pub fn instructions(file: &str) -> Vec<String> {
    let sheet = TableKind::label;
    vec![
        tr!("blank-step-schools", sheet = sheet(TableKind::Schools)),
        tr!("blank-step-teachers", sheet = sheet(TableKind::Teachers)),
        tr!("blank-step-students", sheet = sheet(TableKind::Students)),
        tr!(
            "blank-step-optional",
            settings = sheet(TableKind::Settings),
            substitutions = sheet(TableKind::Substitutions)
        ),
        tr!("blank-step-open", file, language = Language::current().code()),
        tr!("blank-tip-notes"),
        tr!("blank-tip-subjects"),
        tr!("blank-tip-own-columns"),
        tr!("blank-tip-never-written"),
    ]
}
