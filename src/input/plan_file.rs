//! Reads a plan that was kept or edited in a spreadsheet, for `--from` and `check --plan`.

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
use crate::language::msg;
use crate::text::{self, number};

/// Returns the plan with its warnings, or else its faults.
///
/// If `earlier` is set, the plan may name students, subjects and schools that have since left the
/// lists. A row with such a student or subject is skipped with a warning, and such a school is
/// added to the cohort as gone. Otherwise all three are faults.
pub fn read_plan(
    path: &Path,
    source: &Source,
    cohort: &mut Cohort,
    earlier: bool,
) -> Result<(Plan, Vec<Diagnostic>), Vec<Diagnostic>> {
    let mut diagnostics = Diagnostics::default();
    let answers = Answers::default();
    let options = ImportOptions::new(&answers, &[]);
    let sheet =
        plan_sheet(path, source, &options, &mut diagnostics).map_err(|fault| vec![fault])?;
    let mut plan = Plan::default();
    if let Some(table) = Table::new(sheet, TableKind::Plan, &options, &mut diagnostics)
        && table.is_readable(&mut diagnostics)
    {
        if earlier {
            add_gone_schools(&table, cohort, &mut diagnostics);
        }
        plan = read_rows(&table, cohort, earlier, &mut diagnostics);
    }
    diagnostics.finish();
    if diagnostics.faults.is_empty() {
        Ok((plan, diagnostics.warnings))
    } else {
        Err(diagnostics.faults)
    }
}

fn read_rows(table: &Table, cohort: &Cohort, earlier: bool, diagnostics: &mut Diagnostics) -> Plan {
    let students = cohort.student_ids();
    let directory = Directory::new(&cohort.schools);
    let id_column = table.column(Field::Id).unwrap_or(0);
    let mut lines_by_id = HashMap::new();
    let mut plan = Plan::default();
    for row in &table.rows {
        let id = row.at(id_column);
        if let Some(line) = lines_by_id.insert(id, row.line) {
            let message = msg!("input-plan-student-twice", value = text::excerpt(id), line);
            diagnostics.fault(table.in_cell(row, id_column, message));
        }
        directory.set_hints(diagnostics.wants_hints());
        let result = match students.get(id) {
            Some(&student) => {
                read_placement(table, row, cohort, &directory, student, &mut plan).map(|()| student)
            }
            None => {
                let mut message = msg!("input-plan-unknown-student", value = text::excerpt(id));
                if diagnostics.wants_hints() {
                    message = message.followed_by(text::suggestion(id, students.keys().copied()));
                }
                Err(table.in_cell(row, id_column, message))
            }
        };
        match result {
            Ok(student) => {
                let held = table.column(Field::Held);
                if held.is_some_and(|column| table.flag(row, column, diagnostics)) {
                    plan.hold(student);
                }
            }
            Err(mut warning) if earlier => {
                warning.append(msg!("input-row-skipped"));
                diagnostics.warn(warning);
            }
            Err(fault) => diagnostics.fault(fault),
        }
    }
    plan
}

/// Puts the student's seat and supervisors into the plan. An empty school leaves them unplaced.
fn read_placement(
    table: &Table,
    row: &Row,
    cohort: &Cohort,
    directory: &Directory,
    student: StudentIx,
    plan: &mut Plan,
) -> Result<(), Diagnostic> {
    let column = table.column(Field::School).unwrap_or(0);
    if number::is_none(row.at(column)) {
        return Ok(());
    }
    let school = directory
        .school(row.at(column))
        .map_err(|(_, message)| table.in_cell(row, column, message))?;
    let taught = taught_subjects(table, row, cohort, &cohort.students[student])?;
    let seat = Seat { school, taught };
    plan.set(student, Some(seat));
    read_supervisors(table, row, cohort, student, seat, plan);
    Ok(())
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

/// Adds each school that only the plan names to the cohort as gone, so that its students count as
/// moved.
fn add_gone_schools(table: &Table, cohort: &mut Cohort, diagnostics: &mut Diagnostics) {
    let directory = Directory::new(&cohort.schools);
    let column = table.column(Field::School).unwrap_or(0);
    let mut gone = BTreeSet::new();
    for row in table.rows.iter().filter(|row| !number::is_none(row.at(column))) {
        directory.set_hints(diagnostics.wants_hints());
        if let Err((_, message)) = directory.school(row.at(column))
            && gone.len() < limits::SCHOOLS
            && gone.insert(row.at(column))
        {
            let message = message.followed_by(msg!("input-plan-school-gone"));
            diagnostics.warn(table.in_cell(row, column, message));
        }
    }
    cohort.schools.extend(gone.into_iter().map(|id| Arc::new(School::gone(id))));
}

/// Reads the supervisor for each of the row's subjects, unless the school lists no teachers. A name
/// that is not among the school's teachers is kept, so that `check` reports it.
fn read_supervisors(
    table: &Table,
    row: &Row,
    cohort: &Cohort,
    student: StudentIx,
    seat: Seat,
    plan: &mut Plan,
) {
    let pairs = [(Field::Subject1, Field::Supervisor1), (Field::Subject2, Field::Supervisor2)];
    let teachers = &cohort.schools[seat.school].staff.teachers;
    for (position, (subject_field, supervisor_field)) in pairs.into_iter().enumerate() {
        let named_subject = cohort.find_subject(table.get(row, subject_field));
        let subject = named_subject.or(seat.taught.get(position).copied());
        let name = table.get(row, supervisor_field);
        let known = teachers.iter().find(|teacher| text::fold(&teacher.name) == text::fold(name));
        // A remark in brackets, in any language, stands for a supervisor who is not known yet.
        let is_remark = name.starts_with('(') && known.is_none();
        let is_named = !number::is_none(name) && !is_remark && !teachers.is_empty();
        if is_named && let Some(subject) = subject {
            plan.set_supervisor(student, subject, known.map_or(name, |teacher| &teacher.name));
        }
    }
}

/// The subjects that the row names or, if it names none, the student's own.
fn taught_subjects(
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
            let hint = text::suggestion(row.at(column), cohort.subjects.iter().map(String::as_str));
            let message = msg!("input-plan-unknown-subject", value = row.excerpt(column));
            table.in_cell(row, column, message.followed_by(hint))
        })?;
        if subjects.contains(&subject) {
            let message = msg!("input-plan-subject-twice", value = row.excerpt(column));
            return Err(table.in_cell(row, column, message));
        }
        subjects.push(subject);
    }
    let taught = Subjects::from_slice(&subjects).unwrap_or(student.subjects);
    Ok(cohort.as_taught(student, taught).unwrap_or(taught))
}
