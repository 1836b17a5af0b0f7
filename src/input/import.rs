//! The entry point of an import: it finds the tables, has them assembled, and completes the report.

use std::path::PathBuf;

use super::alias_table;
use super::answers::{Answers, ColumnFlag};
use super::assemble::Assembly;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::import_options::{ImportOptions, KnownIds};
use super::interpretation::Interpretation;
use super::question::Question;
use super::reading::{ImportReport, TableReport};
use super::source::Source;
use super::table_detection::{DetectedTables, detect_tables};
use super::table_kind::TableKind;
use crate::cohort::Cohort;
use crate::language::{all_of, msg};
use crate::text;

#[derive(Debug, Default)]
pub struct ImportResult {
    /// The cohort is empty if the report has faults.
    pub cohort: Cohort,
    pub report: ImportReport,
    pub interpretation: Interpretation,
    /// The folder and the files that were read.
    pub files: Vec<PathBuf>,
    /// The CSV separator that the user's spreadsheet seems to expect.
    pub separator: u8,
}

/// Reads the lists of a cohort. `known` has the ids that stored work refers to, if there is any. A
/// missing school table is a fault only if `needs_schools` is set.
pub fn read(
    source: &Source,
    answers: &Answers,
    known: Option<&KnownIds>,
    needs_schools: bool,
) -> ImportResult {
    let options = ImportOptions { known, ..ImportOptions::new(answers, &source.columns) };
    let mut diagnostics = Diagnostics::default();
    let detected = detect_tables(source, &options, &mut diagnostics);
    if !detected.found.contains(&TableKind::Students) {
        diagnostics.fault(missing_table(source, TableKind::Students));
    }
    // A teacher list can name all the schools.
    let has_schools =
        [TableKind::Schools, TableKind::Teachers].iter().any(|kind| detected.found.contains(kind));
    if needs_schools && !has_schools {
        diagnostics.fault(missing_table(source, TableKind::Schools));
    }
    read_detected(detected, &options, diagnostics)
}

fn missing_table(source: &Source, kind: TableKind) -> Diagnostic {
    let home = source.main_path().map(|home| home.display().to_string()).unwrap_or_default();
    let message = msg!("file-missing-table", table = kind.label(), flag = kind.name());
    Diagnostic::in_file(&home, message).asking(Question::missing_table(kind))
}

/// Reads tables that have been found already. `diagnostics` has what was reported in finding them.
pub(super) fn read_detected(
    detected: DetectedTables,
    options: &ImportOptions,
    diagnostics: Diagnostics,
) -> ImportResult {
    let students_separator =
        detected.sheets_of(TableKind::Students).next().and_then(|sheet| sheet.separator);
    let mut assembly = Assembly::new(detected, options, diagnostics);
    assembly.run();
    let Assembly { detected, mut diagnostics, cohort, mut report, interpretation, .. } = assembly;

    report
        .readings
        .sort_by_key(|reading| TableKind::COHORT.iter().position(|&kind| kind == reading.kind));
    for flag in options.flags {
        check_flag(flag, &report.readings, &mut diagnostics);
    }
    // Without the schools, as for the command `groups`, some of the headers are unknown.
    if !cohort.schools.is_empty() {
        alias_table::check_columns(&interpretation.aliases, &report.readings, &mut diagnostics);
    }
    set_aside_accepted_columns(&mut report, options, &mut diagnostics);
    diagnostics.finish();
    report.faults = diagnostics.faults;
    report.warnings = diagnostics.warnings;
    report.unread = detected.unread;
    report.failed = detected.failed;
    ImportResult {
        cohort: if report.faults.is_empty() { cohort } else { Cohort::default() },
        separator: export_separator(students_separator, report.readings.first()),
        report,
        interpretation,
        files: detected.files,
    }
}

/// Stops mentioning the unused columns that the user has accepted as such.
fn set_aside_accepted_columns(
    report: &mut ImportReport,
    options: &ImportOptions,
    diagnostics: &mut Diagnostics,
) {
    for reading in &mut report.readings {
        for column in &mut reading.columns {
            if column.is_unused && options.answers.accepts_unused(reading.kind, &column.header) {
                column.is_unused = false;
                diagnostics.withdraw(&Question::column(reading.kind, &column.header));
            }
        }
    }
}

/// The separator of the student file if it is a comma or a semicolon. Otherwise the language of the
/// first table's headers decides: Slovak, Czech and German spreadsheets expect a semicolon.
fn export_separator(students_separator: Option<u8>, first_table: Option<&TableReport>) -> u8 {
    const WORDS_FOR_SUBJECT: [&str; 3] = ["predmet", "aprobac", "fach"];
    if let Some(separator @ (b',' | b';')) = students_separator {
        return separator;
    }
    for column in first_table.iter().flat_map(|reading| &reading.columns) {
        let header = text::fold(&column.header);
        if WORDS_FOR_SUBJECT.iter().any(|word| header.contains(word)) {
            return b';';
        }
    }
    b','
}

/// Reports a `--column` flag whose header is in none of the tables that know its field.
fn check_flag(flag: &ColumnFlag, readings: &[TableReport], diagnostics: &mut Diagnostics) {
    let headers: Vec<&str> = readings
        .iter()
        .filter(|reading| reading.kind.meaning(&flag.field).is_some())
        .flat_map(|reading| &reading.columns)
        .map(|column| column.header.as_str())
        .collect();
    let wanted = text::fold(&flag.header);
    if headers.is_empty() || headers.iter().any(|header| text::fold(header) == wanted) {
        return;
    }
    let value = text::excerpt(&flag.header);
    let message =
        msg!("input-flag-unknown-header", value, field = flag.field, headers = all_of(headers, 60));
    diagnostics.fault(Diagnostic {
        value: Some(flag.header.clone()),
        ..Diagnostic::in_file("--column", message)
    });
}
