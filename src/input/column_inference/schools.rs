//! Infers whether a school table is a grid or a teacher list, and what its ambiguous columns mean.
//!
//! In a teacher list, a bare header such as "Name" or "ID" can be the school's or the teacher's.

use std::collections::{HashMap, HashSet};

use super::cell_checks::{
    Known, PLACES_LIMIT, check_tentative_columns, fits_field, holds_counts_below, holds_ticks,
};
use super::warning::warn_of_carried;
use crate::input::columns::{Field, Owner};
use crate::input::diagnostics::Diagnostics;
use crate::input::table::{Basis, Table};
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::language::msg;
use crate::text::{fold, key, number};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// The table has a row for each school and a column of places for each subject.
    Grid,
    /// The table has one or more rows for each supervising teacher.
    TeacherList,
}

/// Decides the table's shape, and adjusts the fields of its columns to it.
pub fn infer_columns(table: &mut Table, diagnostics: &mut Diagnostics) -> Shape {
    check_tentative_columns(table, Known::default(), diagnostics);
    warn_of_pupil_counts(table, diagnostics);
    if is_teacher_list(table) {
        table.lists_teachers = true;
        infer_teacher_columns(table, diagnostics);
        Shape::TeacherList
    } else {
        infer_grid_columns(table);
        Shape::Grid
    }
}

/// Warns of a column of places whose numbers are so large that they seem to count pupils. Registers
/// of schools have such a column under the header "Capacity".
fn warn_of_pupil_counts(table: &Table, diagnostics: &mut Diagnostics) {
    for column in [Field::Total, Field::Places].into_iter().filter_map(|field| table.column(field))
    {
        let places = |cell: &str| number::places(cell).ok().flatten();
        let is_large = |cell: &str| places(cell).is_some_and(|places| places >= PLACES_LIMIT);
        // The standard header is deliberate, and 999 is a common way to write "no limit" under it.
        if table.is_undecided(column)
            && table.headers[column] != table.kind.field_name(Field::Total)
            && table.mostly(column, is_large)
            && let Some(largest) = table.cells(column).filter_map(places).max()
        {
            let message = msg!("input-seems-pupils", largest = largest.to_string());
            diagnostics.warn(table.ask_about_column(column, message));
        }
    }
}

fn infer_grid_columns(table: &mut Table) {
    // In a grid, a capacity that names no subject can only be the school's cap.
    if let Some(column) = table.column(Field::Places)
        && table.column(Field::Total).is_none()
    {
        table.fields[column] = Some(Field::Total);
    }
    for column in 0..table.fields.len() {
        let is_about_teacher = table
            .declaration(column)
            .is_some_and(|declared| matches!(declared.owner, Owner::Teacher { .. }));
        // An answered column keeps its field. The user may be about to name the subject column too,
        // which makes the table a teacher list.
        if is_about_teacher && table.bases[column] != Basis::Answer {
            table.fields[column] = None;
        }
    }
}

/// A column of teachers is not enough to make a teacher list, because a grid may name a contact
/// teacher. A grid has each school once, and numbers under its subjects.
fn is_teacher_list(table: &Table) -> bool {
    if table.kind == TableKind::Teachers || table.column(Field::Subject).is_some() {
        return true;
    }
    let teacher_fields = [Field::Teacher, Field::Surname, Field::FirstName];
    if teacher_fields.into_iter().all(|field| table.column(field).is_none()) {
        return false;
    }
    if table.column(Field::Subject1).is_some() {
        return true;
    }
    let carried = table.carried_columns();
    let has_ticks = carried.iter().any(|&column| holds_ticks(table, column));
    let has_numbers = carried.iter().any(|&column| holds_counts_below(table, column, PLACES_LIMIT));
    // A row with an empty school continues the school above.
    let school_column = table.id_or_name_column().filter(|_| !has_half_of_a_name(table));
    let schools_repeat = school_column.or(table.column(Field::Town)).is_some_and(|school| {
        table.has_repeats(school) || table.cells(school).count() < table.rows.len()
    });
    has_ticks && (schools_repeat || !has_numbers)
}

fn infer_teacher_columns(table: &mut Table, diagnostics: &mut Diagnostics) {
    if let Some(column) = table.row_numbers() {
        let message = msg!("input-row-numbers-unused");
        diagnostics.warn(table.ask_about_column(column, message));
        table.decide(column, None);
    }
    give_bare_name_to_teacher(table, diagnostics);
    give_bare_id_to_teacher(table, diagnostics);
    warn_of_unread_schools(table, diagnostics);
    warn_of_unread_places(table, diagnostics);
}

/// Warns if the column that is taken for the school's name may hold teachers, while a carried
/// column looks like schools.
fn warn_of_unread_schools(table: &mut Table, diagnostics: &mut Diagnostics) {
    let names_schools =
        |column| table.mostly(column, |cell| !cell.contains('@') && keywords::SCHOOL.is_in(cell));
    if table.column(Field::Teacher).is_none()
        && let Some(name) = table.column(Field::Name)
        && table.is_undecided(name)
        && !names_schools(name)
        && let Some(column) =
            table.undecided_columns().into_iter().find(|&column| names_schools(column))
    {
        warn_of_carried(table, column, msg!("input-seems-schools"), Field::Name, diagnostics);
    }
}

/// Warns of each carried column of single digits under a word for places, if no column gives the
/// teachers' places.
fn warn_of_unread_places(table: &mut Table, diagnostics: &mut Diagnostics) {
    if table.column(Field::Places).is_some() || table.subject_column().is_none() {
        return;
    }
    for column in table.undecided_columns() {
        if keywords::names_a_cap(&table.headers[column]) && holds_counts_below(table, column, 10) {
            warn_of_carried(table, column, msg!("input-seems-places"), Field::Places, diagnostics);
        }
    }
}

/// Whom a header for an id or a name says that it is about.
#[derive(Clone, Copy, PartialEq)]
enum Wording {
    /// It could be about the school or the teacher, like "Name".
    Bare,
    /// It can only be about the school, like "School name".
    OfSchool,
}

impl Wording {
    fn of(header: &str) -> Self {
        // These are codes of the school registers, and words for names that people do not have.
        const ONLY_OF_SCHOOLS: [&str; 5] = ["eduid", "izo", "nazov", "nazev", "praktikumsschule"];
        if keywords::SCHOOL.is_in(header)
            || keywords::is_qualified_school(header)
            || ONLY_OF_SCHOOLS.contains(&key(header).as_str())
        {
            Self::OfSchool
        } else {
            Self::Bare
        }
    }
}

/// The first unanswered column whose header matches the field in this wording, even if it has lost
/// the field to another column.
fn find_header(table: &Table, field: Field, wording: Wording) -> Option<usize> {
    (0..table.headers.len()).find(|&column| {
        let header = &table.headers[column];
        TableKind::Schools.match_header(header).is_some_and(|found| found.field == field)
            && Wording::of(header) == wording
            && table.bases[column] != Basis::Answer
            && (field != Field::Name || fits_field(table, column, field, Known::default()))
    })
}

/// Whether a bare "Name" completes the first name or the surname beside it, while the type and the
/// town identify the school. That is so for the German "Name, Vorname" and the Slovak "Meno,
/// Priezvisko".
fn has_half_of_a_name(table: &Table) -> bool {
    let has = |field| table.column(field).is_some();
    let Some(name) = table.column(Field::Name) else { return false };
    let completes_other_half = match key(&table.headers[name]).as_str() {
        "name" => has(Field::FirstName) && !has(Field::Surname),
        "meno" | "jmeno" => has(Field::Surname) && !has(Field::FirstName),
        _ => false,
    };
    completes_other_half && has(Field::Type) && has(Field::Town)
}

/// Takes a bare "Name" for the teacher's if another column identifies the school.
fn give_bare_name_to_teacher(table: &mut Table, diagnostics: &mut Diagnostics) {
    if table.column(Field::Teacher).is_some() {
        return;
    }
    let Some(bare) = find_header(table, Field::Name, Wording::Bare) else { return };
    let answered = table.column(Field::Name).filter(|&column| table.bases[column] == Basis::Answer);
    let school_name = answered.or(find_header(table, Field::Name, Wording::OfSchool));
    let has_name_parts = table.column(Field::Surname).or(table.column(Field::FirstName)).is_some();
    let has_school_id = find_header(table, Field::Id, Wording::OfSchool).is_some();
    let has_school =
        school_name.is_some() || has_name_parts && has_school_id || has_half_of_a_name(table);
    if !has_school || table.mostly(bare, |cell| keywords::SCHOOL.is_in(cell)) {
        return;
    }
    // The two columns were rivals for the name, and the loser has had a warning that no longer
    // applies.
    table.decide(bare, Some(Field::Teacher));
    diagnostics.withdraw(&table.question(bare));
    if let Some(column) = school_name {
        table.fields[column] = Some(Field::Name);
        diagnostics.withdraw(&table.question(column));
    }
}

/// Carries a bare "ID" along if another column identifies the school and the ids are the teachers'.
fn give_bare_id_to_teacher(table: &mut Table, diagnostics: &mut Diagnostics) {
    let Some(bare) = find_header(table, Field::Id, Wording::Bare) else { return };
    if table.fields[bare].is_none() {
        return;
    }
    let school_id = find_header(table, Field::Id, Wording::OfSchool);
    let school_name = table.column(Field::Name).filter(|&column| {
        table.bases[column] == Basis::Answer
            || find_header(table, Field::Name, Wording::OfSchool) == Some(column)
    });
    let Some(school_column) = school_id.or(school_name) else { return };
    if !holds_teacher_ids(table, bare, school_column) {
        return;
    }
    if let Some(column) = school_id {
        diagnostics.withdraw(&table.question(column));
        table.decide(column, Some(Field::Id));
    } else {
        let message = msg!("input-teachers-own-id");
        diagnostics.warn(table.ask_about_column(bare, message));
    }
    table.decide(bare, None);
}

/// Whether the ids differ within some school, and no id is shared by two teachers.
fn holds_teacher_ids(table: &Table, id_column: usize, school_column: usize) -> bool {
    let mut ids_by_school: HashMap<String, HashSet<&str>> = HashMap::new();
    let mut teachers_by_id: HashMap<&str, HashSet<String>> = HashMap::new();
    let mut school = String::new();
    for row in &table.rows {
        let id = row.at(id_column);
        if id.is_empty() {
            continue;
        }
        // A row with an empty school continues the school above.
        if !row.at(school_column).is_empty() {
            school = fold(&format!("{} {}", row.at(school_column), table.get(row, Field::Town)));
        }
        ids_by_school.entry(school.clone()).or_default().insert(id);
        teachers_by_id.entry(id).or_default().insert(table.persons_name(row, Field::Teacher));
    }
    ids_by_school.values().any(|ids| ids.len() > 1)
        && teachers_by_id.values().all(|teachers| teachers.len() == 1)
}

/// Warns of the carried columns that seem to hold a cap or subjects. It runs once the subjects are
/// known: `subject_columns` are headed by one, and `is_subject` tests a cell.
pub fn warn_of_carried_columns(
    table: &mut Table,
    subject_columns: &[usize],
    is_subject: impl Fn(&str) -> bool,
    diagnostics: &mut Diagnostics,
) {
    for column in table.undecided_columns() {
        if subject_columns.contains(&column) {
            continue;
        }
        let header = &table.headers[column];
        if keywords::names_a_cap(header) && holds_counts_below(table, column, PLACES_LIMIT) {
            warn_of_carried(table, column, msg!("input-seems-total"), Field::Total, diagnostics);
        } else if !keywords::SEX.is_in(header) && table.mostly(column, &is_subject) {
            warn_of_carried(
                table,
                column,
                msg!("input-seems-subjects"),
                Field::Subject,
                diagnostics,
            );
        }
    }
}
