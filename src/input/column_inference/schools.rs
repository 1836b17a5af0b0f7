//! The columns of a school grid or a teacher list.

use std::collections::{HashMap, HashSet};

use super::cell_checks::{
    Known, PLACES_LIMIT, check_tentative_columns, holds_counts_below, holds_ticks,
};
use super::warning::warn_of_carried;
use crate::input::columns::{Field, Owner};
use crate::input::diagnostics::Diagnostics;
use crate::input::files::sheet::Row;
use crate::input::table::{Basis, Table};
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::text::{fold, key, number};

/// Settles whether the table is a grid or a teacher list, and whose each column is.
pub fn infer_columns(table: &mut Table, diagnostics: &mut Diagnostics) -> Shape {
    check_tentative_columns(table, Known::default(), diagnostics);
    if is_teacher_list(table) {
        infer_teacher_columns(table, diagnostics);
        return Shape::TeacherList;
    }
    // In a grid, a capacity that names no subject can only be the school's own.
    if let (Some(column), None) = (table.column(Field::Places), table.column(Field::Total)) {
        table.fields[column] = Some(Field::Total);
    }
    for column in 0..table.fields.len() {
        let is_teachers = table
            .declaration(column)
            .is_some_and(|declared| matches!(declared.owner, Owner::Teacher { .. }));
        // An answer waits for the one that names the subject column.
        if is_teachers && table.bases[column] != Basis::Answer {
            table.fields[column] = None;
        }
    }
    Shape::Grid
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Grid,
    TeacherList,
}

/// A grid may name a contact teacher too, but has each school once, and numbers under its subjects.
fn is_teacher_list(table: &Table) -> bool {
    if table.kind == TableKind::Teachers || table.column(Field::Subject).is_some() {
        return true;
    }
    let own = table.carried_columns();
    let has_numbers = own.iter().any(|&column| holds_counts_below(table, column, PLACES_LIMIT));
    let has_subjects = own.iter().any(|&column| holds_ticks(table, column));
    let school = table.column(Field::Id).or(table.column(Field::Name));
    let repeats = school.is_some_and(|school| {
        table.has_repeats(school) || table.cells(school).count() < table.rows.len()
    });
    let has_teachers = table.column(Field::Teacher).or(table.column(Field::Surname)).is_some();
    has_teachers
        && (table.column(Field::Subject1).is_some() || has_subjects && (repeats || !has_numbers))
}

fn infer_teacher_columns(table: &mut Table, diagnostics: &mut Diagnostics) {
    if let Some(column) = table.row_numbers() {
        diagnostics.warn(
            table.ask_about_column(
                column,
                "only numbers the rows, so the schools go by their names.",
            ),
        );
        table.decide(column, None);
    }
    give_bare_name_to_teacher(table, diagnostics);
    give_bare_id_to_teacher(table, diagnostics);
    let names_schools = |table: &Table, column| {
        table.mostly(column, |cell| !cell.contains('@') && keywords::SCHOOL.is_in(cell))
    };
    let is_in_doubt = table.column(Field::Teacher).is_none()
        && table
            .column(Field::Name)
            .is_some_and(|name| table.is_undecided(name) && !names_schools(table, name));
    if let Some(column) = table
        .undecided_columns()
        .into_iter()
        .find(|&column| is_in_doubt && names_schools(table, column))
    {
        warn_of_carried(table, column, "the schools", Field::Name, diagnostics);
    }
    let lacks_places = table.column(Field::Places).is_none() && table.subject_column().is_some();
    for column in table.undecided_columns().into_iter().filter(|_| lacks_places) {
        if holds_counts_below(table, column, 10) {
            warn_of_carried(
                table,
                column,
                "places (each teacher now has 1)",
                Field::Places,
                diagnostics,
            );
        }
    }
}

/// The first column that claims the field, or has lost it, whose header does or does not say
/// "school".
fn claimant(table: &Table, field: Field, says_school: bool) -> Option<usize> {
    (0..table.headers.len()).find(|&column| {
        let header = &table.headers[column];
        let is_specific = keywords::SCHOOL.is_in(header)
            || ["eduid", "izo", "nazov", "nazev", "praktikumsschule"]
                .contains(&key(header).as_str());
        let claims =
            TableKind::Schools.match_header(header).is_some_and(|claim| claim.field == field);
        claims && is_specific == says_school && table.bases[column] != Basis::Answer
    })
}

/// Beside a column for the school, "Name" is the teacher's.
fn give_bare_name_to_teacher(table: &mut Table, diagnostics: &mut Diagnostics) {
    let Some(bare) =
        claimant(table, Field::Name, false).filter(|_| table.column(Field::Teacher).is_none())
    else {
        return;
    };
    let answered = table.column(Field::Name).filter(|&column| table.bases[column] == Basis::Answer);
    let school = answered.or(claimant(table, Field::Name, true));
    let has_name_parts = table.column(Field::Surname).or(table.column(Field::FirstName)).is_some();
    let has_school =
        school.is_some() || has_name_parts && claimant(table, Field::Id, true).is_some();
    if has_school && !table.mostly(bare, |cell| keywords::SCHOOL.is_in(cell)) {
        table.decide(bare, Some(Field::Teacher));
        school.into_iter().for_each(|school| table.fields[school] = Some(Field::Name));
        [Some(bare), school]
            .into_iter()
            .flatten()
            .for_each(|column| diagnostics.withdraw(&table.question(column)));
    }
}

/// Beside a column for the school, "ID" is the teacher's if it changes within a school and never
/// spans two teachers.
fn give_bare_id_to_teacher(table: &mut Table, diagnostics: &mut Diagnostics) {
    let Some(bare) =
        claimant(table, Field::Id, false).filter(|&column| table.fields[column].is_some())
    else {
        return;
    };
    let own_id = claimant(table, Field::Id, true);
    let says_school = |&column: &usize| {
        table.bases[column] == Basis::Answer || claimant(table, Field::Name, true) == Some(column)
    };
    let Some(school) = own_id.or(table.column(Field::Name).filter(says_school)) else { return };
    let (mut ids_at, mut teachers_of): (HashMap<_, HashSet<&str>>, HashMap<&str, HashSet<String>>) =
        Default::default();
    let mut above = String::new();
    for row in table.rows.iter().filter(|row| !row.at(bare).is_empty()) {
        if !row.at(school).is_empty() {
            above = fold(&format!("{} {}", row.at(school), table.get(row, Field::Town)));
        }
        ids_at.entry(above.clone()).or_default().insert(row.at(bare));
        teachers_of
            .entry(row.at(bare))
            .or_default()
            .insert(table.persons_name(row, Field::Teacher));
    }
    if ids_at.values().any(|ids| ids.len() > 1)
        && teachers_of.values().all(|teachers| teachers.len() == 1)
    {
        if let Some(column) = own_id {
            diagnostics.withdraw(&table.question(column));
            table.decide(column, Some(Field::Id));
        } else {
            diagnostics.warn(table.ask_about_column(
                bare,
                "is taken for the teacher's own id, so the schools go by their names.",
            ));
        }
        table.decide(bare, None);
    }
}

/// Once the subjects are known: warns of the carried columns that seem to hold subjects or a cap.
pub fn warn_of_carried_columns(
    table: &mut Table,
    subject_columns: &[usize],
    holds_subjects: impl Fn(&str) -> bool,
    diagnostics: &mut Diagnostics,
) {
    let places = |row: &Row, column: usize| number::places(row.at(column)).ok().flatten();
    for column in
        table.undecided_columns().into_iter().filter(|column| !subject_columns.contains(column))
    {
        // A cap lies between a school's largest subject and all of them together.
        let is_between = |row| {
            let each = || {
                subject_columns.iter().filter_map(|&subject| places(row, subject).map(u64::from))
            };
            places(row, column).is_none_or(|cap| {
                (each().max().unwrap_or(0).max(1)..=each().sum()).contains(&cap.into())
            })
        };
        let acts_like_cap = table.column(Field::Total).is_none()
            && subject_columns.len() > 1
            && table.rows.iter().all(is_between);
        if holds_counts_below(table, column, PLACES_LIMIT)
            && (acts_like_cap || keywords::CAP.is_in(&table.headers[column]))
        {
            warn_of_carried(table, column, "a cap", Field::Total, diagnostics);
        } else if !keywords::SEX.is_in(&table.headers[column])
            && table.mostly(column, &holds_subjects)
        {
            warn_of_carried(table, column, "subjects", Field::Subject, diagnostics);
        }
    }
}
