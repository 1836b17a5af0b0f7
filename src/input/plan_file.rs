//! A plan kept or edited in a spreadsheet.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;
use std::sync::Arc;

use super::answers::Answers;
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::file_cache::FileCache;
use super::files::sheet::{Row, Sheet};
use super::import_options::ImportOptions;
use super::limits;
use super::part_choice::choose_part;
use super::source::Source;
use super::table::Table;
use super::table_kind::TableKind;
use crate::cohort::{Cohort, Plan, School, Seat, Student, StudentIx, Subjects};
use crate::text::{self, number};

/// Reads a plan, with its warnings, or gives its faults. An `earlier` plan may name students and
/// schools that have since left the lists; a plan to be checked may not.
pub fn read_plan(
    path: &Path,
    source: &Source,
    cohort: &mut Cohort,
    earlier: bool,
) -> Result<(Plan, Vec<Diagnostic>), Vec<Diagnostic>> {
    let mut diagnostics = Diagnostics::default();
    let options = ImportOptions { answers: &Answers::default(), flags: &[], known: None };
    let sheet =
        plan_sheet(path, source, &options, &mut diagnostics).map_err(|fault| vec![fault])?;
    let mut plan = Plan::default();
    if let Some(table) = Table::new(sheet, TableKind::Plan, &options, &mut diagnostics)
        .filter(|table| table.is_readable(&mut diagnostics))
    {
        if earlier {
            add_gone_schools(&table, cohort, &mut diagnostics);
        }
        let cohort = &*cohort;
        let (students, directory) = (cohort.student_ids(), Directory::new(&cohort.schools));
        let [id_column, school_column] =
            [Field::Id, Field::School].map(|field| table.column(field).unwrap_or(0));
        let mut lines = HashMap::new();
        for row in &table.rows {
            let id = row.at(id_column);
            if let Some(line) = lines.insert(id, row.line) {
                diagnostics.fault(table.in_cell(
                    row,
                    id_column,
                    format!("is also on line {line}. Give each student one row."),
                ));
            }
            directory.set_hints(diagnostics.wants_hints());
            let unknown = || {
                let hint = if diagnostics.wants_hints() {
                    text::did_you_mean(id, students.keys().copied())
                } else {
                    String::new()
                };
                table.in_cell(row, id_column, format!("is not an id in the student list.{hint}"))
            };
            let seat = students.get(id).ok_or_else(unknown).and_then(|&student| {
                if number::is_none(row.at(school_column)) {
                    return Ok(None);
                }
                let school = directory
                    .school(row.at(school_column))
                    .map_err(|(_, message)| table.in_cell(row, school_column, message))?;
                Ok(Some((
                    student,
                    Seat {
                        school,
                        taught: taught(&table, row, cohort, &cohort.students[student])?,
                    },
                )))
            });
            match seat {
                Ok(None) => {}
                Ok(Some((student, seat))) => {
                    plan.set(student, Some(seat));
                    read_supervisors(&table, row, cohort, (student, seat), &mut plan);
                }
                Err(diagnostic) if earlier => diagnostics.warn(Diagnostic {
                    message: format!("{} The row is skipped.", diagnostic.message),
                    ..diagnostic
                }),
                Err(diagnostic) => diagnostics.fault(diagnostic),
            }
        }
    }
    diagnostics.finish();
    if diagnostics.faults.is_empty() {
        Ok((plan, diagnostics.warnings))
    } else {
        Err(diagnostics.faults)
    }
}

fn plan_sheet(
    path: &Path,
    source: &Source,
    options: &ImportOptions,
    diagnostics: &mut Diagnostics,
) -> Result<Sheet, Diagnostic> {
    let mut cache = FileCache::new(source.encoding, &[]);
    let parts = cache.parts(path)?;
    let part = choose_part(&mut cache, &parts, TableKind::Plan, options)?;
    cache.read(&part, diagnostics)
}

fn add_gone_schools(table: &Table, cohort: &mut Cohort, diagnostics: &mut Diagnostics) {
    let (directory, column) =
        (Directory::new(&cohort.schools), table.column(Field::School).unwrap_or(0));
    let mut gone = BTreeSet::new();
    for row in table.rows.iter().filter(|row| !number::is_none(row.at(column))) {
        directory.set_hints(diagnostics.wants_hints());
        if let Err((_, message)) = directory.school(row.at(column))
            && gone.len() < limits::SCHOOLS
            && gone.insert(row.at(column))
        {
            diagnostics.warn(table.in_cell(
                row,
                column,
                format!("{message} Its students have lost that place."),
            ));
        }
    }
    cohort.schools.extend(gone.into_iter().map(|id| Arc::new(School::gone(id))));
}

/// They stand in the order of the row's subjects. A name that the school does not have is kept, for
/// `check` to find.
fn read_supervisors(
    table: &Table,
    row: &Row,
    cohort: &Cohort,
    (student, seat): (StudentIx, Seat),
    plan: &mut Plan,
) {
    let pairs = [(Field::Subject1, Field::Supervisor1), (Field::Subject2, Field::Supervisor2)];
    let teachers = &cohort.schools[seat.school].staff.teachers;
    for (place, (subject, supervisor)) in pairs.into_iter().enumerate() {
        let subject =
            cohort.find_subject(table.get(row, subject)).or(seat.taught.get(place).copied());
        let name = table.get(row, supervisor);
        let is_named = !number::is_none(name) && !name.starts_with('(') && !teachers.is_empty();
        if let Some(subject) = subject.filter(|_| is_named) {
            let known =
                teachers.iter().find(|teacher| text::fold(&teacher.name) == text::fold(name));
            plan.set_supervisor(student, subject, known.map_or(name, |teacher| &teacher.name));
        }
    }
}

/// With no subjects given, the student's own.
fn taught(
    table: &Table,
    row: &Row,
    cohort: &Cohort,
    student: &Student,
) -> Result<Subjects, Diagnostic> {
    let columns =
        [Field::Subject1, Field::Subject2].into_iter().filter_map(|field| table.column(field));
    let mut subjects = Vec::new();
    for column in columns.filter(|&column| !number::is_none(row.at(column))) {
        let subject = cohort.find_subject(row.at(column)).ok_or_else(|| {
            let hint =
                text::did_you_mean(row.at(column), cohort.subjects.iter().map(String::as_str));
            table.in_cell(row, column, format!("is not a subject of this cohort.{hint}"))
        })?;
        if subjects.contains(&subject) {
            return Err(table.in_cell(row, column, "is given twice. Name two different subjects."));
        }
        subjects.push(subject);
    }
    let taught = Subjects::from_slice(&subjects).unwrap_or(student.subjects);
    Ok(cohort.as_taught(student, taught).unwrap_or(taught))
}
