//! Writes the cohort with its edits as input tables, which read back as the same cohort.
//!
//! The columns of students, schools and teachers come from their declarations in `input::columns`.
//! This file lays out the tables, and writes the columns that are declared as `Write::Custom`.

mod declared_columns;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::PathBuf;

use self::declared_columns::DeclaredColumns;
use super::sheets;
use crate::cohort::{Cohort, School, Student, SubjectIx, Teacher};
use crate::disk::Files;
use crate::input::TableKind;
use crate::input::columns::{CellValue, Field};
use crate::input::{ANSWERS_FILE, Answers, Interpretation, WrittenTable};
use crate::report::{Table, Value, row};

/// Which towns the table of locations is to have.
#[derive(Clone, Copy, PartialEq)]
pub enum Towns {
    /// Only the towns of the homes and the schools.
    InUse,
    All,
}

/// The files of a folder that reads back as this cohort.
pub fn files(
    cohort: &Cohort,
    interpretation: &Interpretation,
    towns: Towns,
    separator: u8,
) -> anyhow::Result<Files> {
    let mut answers = interpretation.answers_for(cohort);
    let mut tables = Vec::new();
    for List { kind, mut table, carried_columns, lists_teachers } in lists(cohort) {
        let written =
            WrittenTable { kind, lists_teachers, headers: &mut table.headers, carried_columns };
        interpretation.protect_carried_columns(written, &mut answers);
        tables.push(table);
    }
    let spellings = town_spellings(cohort);
    let optional = [
        settings(cohort),
        rules(cohort),
        aliases(cohort, interpretation),
        locations(cohort, towns, &spellings),
        travel(cohort, &spellings),
    ];
    tables.extend(optional.into_iter().filter(|table| !table.rows.is_empty()));

    let mut files = Files::new();
    for table in &tables {
        files.push((file_name(table.title), sheets::csv(table, separator)?));
    }
    if answers != Answers::default() {
        files.push((ANSWERS_FILE.into(), answers.to_bytes()?));
    }
    Ok(files)
}

/// The file in which the table of this name is written.
pub fn file_name(table: &str) -> PathBuf {
    format!("{table}.csv").into()
}

/// An empty table whose headers are the canonical names of these fields.
fn table_of(kind: TableKind, fields: &[Field]) -> Table {
    let mut table = Table::new(kind.name(), &[]);
    table.headers.extend(fields.iter().map(|&field| kind.field_name(field)));
    table
}

/// A table that may have carried columns, which are the user's own.
struct List {
    kind: TableKind,
    table: Table,
    carried_columns: Range<usize>,
    lists_teachers: bool,
}

/// Appends the headers of the carried columns, and returns their positions.
fn add_carried_headers(table: &mut Table, headers: &[String]) -> Range<usize> {
    let first = table.headers.len();
    table.headers.extend_from_slice(headers);
    first..table.headers.len()
}

/// The table has no rows while substitution is switched off.
fn substitutions(cohort: &Cohort) -> List {
    let kind = TableKind::Substitutions;
    let mut table = table_of(kind, &[Field::Subject, Field::Substitute]);
    let carried_columns = add_carried_headers(&mut table, &cohort.substitution_columns);
    if !cohort.substitution_off {
        for (index, &(subject, substitute)) in cohort.substitutions.iter().enumerate() {
            let mut row = row![&cohort.subjects[subject], &cohort.subjects[substitute]];
            if let Some(values) = cohort.substitution_extra.get(index) {
                row.extend(carried_cells(values, &carried_columns));
            }
            table.push(row);
        }
    }
    List { kind, table, carried_columns, lists_teachers: false }
}

/// The tables of the students, the substitutions, the schools and the teachers.
fn lists(cohort: &Cohort) -> Vec<List> {
    let mut lists = vec![students(cohort), substitutions(cohort)];
    if !cohort.has_teachers() {
        lists.push(grid(cohort));
    } else if needs_grid(cohort) {
        lists.push(grid(cohort));
        lists.push(teacher_list(cohort, TableKind::Teachers));
    } else {
        lists.push(teacher_list(cohort, TableKind::Schools));
    }
    lists
}

/// Whether the cohort says something about its schools that a teacher list alone cannot hold.
fn needs_grid(cohort: &Cohort) -> bool {
    // A teacher list cannot limit one subject to fewer places than its teachers could give it when
    // they share their places between subjects.
    let has_ceiling = |school: &School| {
        !school.staff.shared_places.capacities.is_empty()
            && (0..cohort.subjects.len())
                .any(|subject| school.ceiling(subject) < school.staff.teachable_places(subject))
    };
    let columns = DeclaredColumns::<School>::of(TableKind::Schools, cohort, listed_schools(cohort));
    cohort.has_separate_teacher_table
        || !cohort.school_columns.is_empty()
        || !cohort.no_visits.is_empty()
        || !columns.optional.is_empty()
        || cohort.schools.iter().any(|school| has_ceiling(school) || school.point.is_some())
}

/// The schools that are still in the lists.
fn listed_schools(cohort: &Cohort) -> impl Iterator<Item = &School> + Clone {
    cohort.schools.iter().map(|school| &**school).filter(|school| !school.gone)
}

fn students(cohort: &Cohort) -> List {
    let students = cohort.students.iter().map(|student| &**student);
    let columns = DeclaredColumns::<Student>::of(TableKind::Students, cohort, students.clone());
    let mut table = Table::new(TableKind::Students.name(), &[]);
    table.headers.extend(columns.always.headers());
    table.headers.extend(columns.optional.headers());
    let carried_columns = add_carried_headers(&mut table, &cohort.student_columns);
    for student in students {
        let mut row = Vec::with_capacity(table.headers.len());
        row.extend(columns.always.cells(student, cohort));
        row.extend(columns.optional.cells(student, cohort));
        row.extend(carried_cells(&student.extra, &carried_columns));
        table.push(row);
    }
    List { kind: TableKind::Students, table, carried_columns, lists_teachers: false }
}

/// One cell for each carried column. A row that was added on the screen may have fewer `values`.
fn carried_cells(values: &[String], columns: &Range<usize>) -> impl Iterator<Item = Value> {
    (0..columns.len()).map(|column| values.get(column).into())
}

/// The school table as a grid, with a row for each school and a column of places for each subject.
fn grid(cohort: &Cohort) -> List {
    let kind = TableKind::Schools;
    let schools = listed_schools(cohort);
    let columns = DeclaredColumns::<School>::of(kind, cohort, schools.clone());
    let mut table = Table::new(kind.name(), &[]);
    table.headers.extend(columns.always.headers());
    table.headers.extend_from_slice(&cohort.subjects);
    let carried_columns = add_carried_headers(&mut table, &cohort.school_columns);
    for school in schools.clone() {
        let mut row: Vec<Value> = columns.always.cells(school, cohort).collect();
        row.extend((0..cohort.subjects.len()).map(|subject| school.places_if_open(subject).into()));
        row.extend(carried_cells(&school.extra, &carried_columns));
        table.push(row);
    }

    for (part, field) in [Field::Lat, Field::Lon].into_iter().enumerate() {
        let degrees = schools.clone().map(|school| Some(school.point?.degrees()[part]));
        table.add_if_filled(kind.field_name(field), degrees);
    }
    table.headers.extend(columns.optional.headers());
    for (row, school) in table.rows.iter_mut().zip(schools) {
        row.extend(columns.optional.cells(school, cohort));
    }
    let no_visits = (0..cohort.schools.len())
        .filter(|&school| !cohort.schools[school].gone)
        .map(|school| CellValue::from(!cohort.takes_visits(school)));
    table.add_if_filled(kind.field_name(Field::NoVisits), no_visits);
    List { kind, table, carried_columns, lists_teachers: false }
}

/// A table with a row for each quota of each teacher. As the table `Teachers` it stands beside the
/// grid and names each school by its id. As the table `Schools` it describes the schools too.
fn teacher_list(cohort: &Cohort, kind: TableKind) -> List {
    let is_beside_grid = kind == TableKind::Teachers;
    let school_columns = DeclaredColumns::<School>::of(kind, cohort, listed_schools(cohort)).always;
    let teachers = cohort.schools.iter().flat_map(|school| &school.staff.teachers);
    let columns = DeclaredColumns::<Teacher>::of(kind, cohort, teachers);

    let mut table = Table::new(kind.name(), &[]);
    if is_beside_grid {
        table.headers.push("school id".to_owned());
    } else {
        table.headers.extend(school_columns.headers());
    }
    let quota_fields = [Field::Teacher, Field::Subject, Field::Places];
    table.headers.extend(quota_fields.map(|field| kind.field_name(field)));
    table.headers.extend(columns.always.headers());
    let carried_columns = add_carried_headers(&mut table, &cohort.teacher_columns);
    table.headers.extend(columns.optional.headers());

    for school in listed_schools(cohort) {
        if is_beside_grid && school.staff.teachers.is_empty() {
            continue;
        }
        let school_cells = if is_beside_grid {
            row![&school.id]
        } else {
            school_columns.cells(school, cohort).collect()
        };
        let first_row = table.rows.len();
        for QuotaRow { teacher, subjects, places } in quota_rows(cohort, school, is_beside_grid) {
            let mut row = school_cells.clone();
            row.extend(row![&teacher.name, cohort.sorted_names(subjects).join("|"), places]);
            row.extend(columns.always.cells(teacher, cohort));
            row.extend(carried_cells(&teacher.extra, &carried_columns));
            row.extend(columns.optional.cells(teacher, cohort));
            table.push(row);
        }
        // Places that were added beyond the teachers' own get a row without a teacher's name.
        for (subject, name) in cohort.subjects.iter().enumerate() {
            let places = school.unstaffed(subject);
            if places > 0 {
                table.push([school_cells.clone(), row!["", name, places]].concat());
            }
        }
        // A school without places still needs a row, or it would vanish from the lists.
        if table.rows.len() == first_row {
            table.push(school_cells);
        }
    }
    List { kind, table, carried_columns, lists_teachers: true }
}

/// One quota of a teacher, with the places that are written for it.
struct QuotaRow<'a> {
    teacher: &'a Teacher,
    subjects: &'a [SubjectIx],
    places: u32,
}

/// The quotas of a school's teachers. If an edit has lowered the school's places and there is no
/// grid to record that, the difference is taken from the last teachers.
fn quota_rows<'a>(cohort: &Cohort, school: &'a School, is_beside_grid: bool) -> Vec<QuotaRow<'a>> {
    let mut rows = Vec::new();
    for teacher in &school.staff.teachers {
        for quota in &teacher.quotas {
            // An absent teacher is marked as such, and keeps the places for their return.
            let places =
                if teacher.absent { quota.places } else { quota.places.min(teacher.places()) };
            rows.push(QuotaRow { teacher, subjects: &quota.subjects, places });
        }
    }
    if !is_beside_grid {
        let mut excess: Vec<u32> = (0..cohort.subjects.len())
            .map(|subject| {
                school.staff.teachable_places(subject).saturating_sub(school.ceiling(subject))
            })
            .collect();
        for row in rows.iter_mut().rev().filter(|row| !row.teacher.absent) {
            let excess = &mut excess[row.subjects[0]];
            let cut = row.places.min(*excess);
            *excess -= cut;
            row.places -= cut;
        }
    }
    rows
}

fn settings(cohort: &Cohort) -> Table {
    let mut table = table_of(TableKind::Settings, &[Field::Text, Field::Means]);
    for (setting, value) in cohort.settings.iter() {
        table.push(row![setting.name(), value]);
    }
    table
}

fn rules(cohort: &Cohort) -> Table {
    let kind = TableKind::Rules;
    let mut table = table_of(kind, &[Field::Who, Field::Only, Field::Never]);
    for rule in &cohort.office_rules {
        table.push(rule.spelling().map(Value::from).into());
    }
    let exceptions = cohort.office_rules.iter().map(|rule| {
        let exempt = cohort.students.iter().filter(|student| student.exceptions.contains(rule));
        exempt.map(|student| student.id.as_str()).collect::<Vec<_>>().join("|")
    });
    table.add_if_filled(kind.field_name(Field::Except), exceptions);
    table
}

fn aliases(cohort: &Cohort, interpretation: &Interpretation) -> Table {
    let mut table = table_of(TableKind::Aliases, &[Field::Text, Field::Means]);
    let aliases = interpretation.aliases_for(cohort);
    for alias in &aliases {
        table.push(row![&alias.text, &alias.means]);
    }
    let columns = aliases.iter().map(|alias| CellValue::Text(alias.column.clone()));
    table.add_if_filled(TableKind::Aliases.field_name(Field::Column), columns);
    table
}

/// Maps the folded name of each town in use to the user's spelling. The geography has only folded
/// names, so any other town is written folded.
type Spellings<'a> = BTreeMap<&'a String, &'a String>;

fn town_spellings(cohort: &Cohort) -> Spellings<'_> {
    let homes = cohort.students.iter().map(|student| &student.home);
    let school_towns = cohort.schools.iter().map(|school| &school.town);
    homes.chain(school_towns).map(|town| (&town.key, &town.text)).collect()
}

fn locations(cohort: &Cohort, towns: Towns, spellings: &Spellings) -> Table {
    let mut table = table_of(TableKind::Locations, &[Field::Town, Field::Lat, Field::Lon]);
    for (key, point) in &cohort.geography.towns {
        let spelling = spellings.get(key).copied();
        if towns == Towns::All || spelling.is_some() {
            let [lat, lon] = point.degrees();
            table.push(row![spelling.unwrap_or(key), lat, lon]);
        }
    }
    table
}

fn travel<'a>(cohort: &'a Cohort, spellings: &Spellings<'a>) -> Table {
    let mut table = table_of(TableKind::Travel, &[Field::From, Field::To, Field::Minutes]);
    let spelt = |key| spellings.get(key).copied().unwrap_or(key);
    let from_towns = cohort.geography.minutes.iter().map(|(town, to)| (spelt(town), to));
    let from_students = cohort
        .students
        .iter()
        .filter_map(|student| Some((&student.id, student.journeys.as_deref()?)));
    for (from, destinations) in from_towns.chain(from_students) {
        let to_towns = destinations.towns.iter().map(|(town, journey)| (spelt(town), journey));
        for (to, journey) in to_towns.chain(&destinations.schools) {
            // A dash would be written with an apostrophe, to keep it from being a formula.
            let minutes = journey.minutes().map_or_else(|| "unreachable".into(), Value::from);
            table.push(row![from, to, minutes]);
        }
    }
    table
}
