//! Turns the rows of a teacher list into the teachers of each school and their quotas.

use std::collections::HashMap;

use super::subjects::{TeacherSubjects, TickColumn, name_columns};
use crate::cohort::{MOST_PLACES, Quota, School, SchoolIx, SubjectIx, Teacher};
use crate::input::columns::Field;
use crate::input::diagnostics::Diagnostics;
use crate::input::files::sheet::Row;
use crate::input::subjects::Renumbering;
use crate::input::table::Table;
use crate::input::table::cell_parsers::CellParsers;
use crate::input::value_kind::ValueKind;
use crate::input::vocabulary::keywords;
use crate::language::msg;
use crate::text::{fold, number, yes_or_no};

/// The values of a teacher's rows are joined only up to about this many bytes.
const LONGEST_JOINED_VALUE: usize = 1_000;

/// A teacher list with all that has been found out about it.
pub struct TeacherTable<'a> {
    pub table: &'a Table,
    pub carried_columns: &'a [usize],
    pub schools_of_rows: &'a [Option<SchoolIx>],
    pub subjects: &'a TeacherSubjects,
    pub renumbering: &'a Renumbering,
}

/// Adds the teachers to their schools. Rows with the same school and name are one teacher.
pub fn add_to_schools(list: &TeacherTable, schools: &mut [School], diagnostics: &mut Diagnostics) {
    let table = list.table;
    let subject_column = name_columns(table).first().copied();
    let parsers = CellParsers::new(table);
    // This maps a school and a folded name to the teacher's position at that school.
    let mut positions: HashMap<(SchoolIx, String), usize> = HashMap::new();
    for (index, row) in table.rows.iter().enumerate() {
        let Some(school) = list.schools_of_rows[index] else { continue };
        let mut name = table.persons_name(row, Field::Teacher);
        if number::is_none(&name) {
            name.clear();
        }
        let quotas = list.quotas(index, diagnostics);
        let is_absent = table.column(Field::Absent).is_some_and(|column| {
            yes_or_no(table.meant(column, row.at(column), ValueKind::YesOrNo)) == Some(true)
        });
        // The rows without a name make up one teacher, whom a single row must not make absent.
        if name.is_empty() && (quotas.is_empty() || is_absent) {
            continue;
        }
        if quotas.is_empty()
            && !is_absent
            && let Some(column) = subject_column
        {
            let message = msg!("input-teacher-without-subject", name);
            diagnostics.fault(table.in_cell(row, column, message));
            continue;
        }
        warn_of_continued_row(table, row, &name, diagnostics);

        let teachers = &mut schools[school].staff.teachers;
        let position = *positions.entry((school, fold(&name))).or_insert(teachers.len());
        if position == teachers.len() {
            teachers.push(Teacher::named(&name));
        }
        let teacher = &mut teachers[position];
        list.fill_carried_cells(row, teacher);
        for Quota { subjects, places } in quotas {
            let quota = teacher.quota_mut(subjects);
            if quota.places > 0 && !name.is_empty() {
                let message = msg!("input-teachers-subject-twice", name);
                diagnostics.warn(table.in_cell(row, subject_column.unwrap_or(0), message));
            }
            quota.places = MOST_PLACES.min(quota.places + places);
        }
        read_total(table, row, teacher, diagnostics);
        parsers.read(row, teacher, diagnostics);
    }
}

impl TeacherTable<'_> {
    /// The quotas that one row gives. Its subjects share the places of one quota. But if the table
    /// has no column of places, a number under a subject is a quota for that subject alone.
    fn quotas(&self, row_index: usize, diagnostics: &mut Diagnostics) -> Vec<Quota> {
        let table = self.table;
        let row = &table.rows[row_index];
        let places_column = table.column(Field::Places);
        let entries = &self.subjects.of_rows[row_index];
        let mut sharing: Vec<SubjectIx> =
            entries.iter().filter_map(|&entry| self.renumbering.find(entry)).collect();
        let mut quotas = Vec::new();
        for &TickColumn { column, entry } in &self.subjects.tick_columns {
            let Some(subject) = self.renumbering.find(entry) else { continue };
            let cell = table.meant(column, row.at(column), ValueKind::Tick);
            match number::places(cell) {
                Ok(None | Some(0)) => {}
                Ok(Some(places)) if places_column.is_none() => {
                    quotas.push(Quota { subjects: vec![subject], places })
                }
                Ok(Some(_)) => sharing.push(subject),
                Err(_) => {
                    if is_ticked(table, row, column, diagnostics) {
                        sharing.push(subject);
                    }
                }
            }
        }
        // An empty cell means one place, and a placeholder such as "-" means none.
        let default = if table.get(row, Field::Places).is_empty() { 1 } else { 0 };
        let places = table.places(row, places_column, diagnostics).unwrap_or(default);
        if !sharing.is_empty() {
            quotas.push(Quota { subjects: sharing, places });
        }
        quotas
    }

    /// A carried column gets the different values of all the teacher's rows, so that selectors see
    /// them. A contact detail must stay a single one, and is taken from the first row that has it.
    fn fill_carried_cells(&self, row: &Row, teacher: &mut Teacher) {
        teacher.extra.resize(self.carried_columns.len(), String::new());
        for (value, &column) in teacher.extra.iter_mut().zip(self.carried_columns) {
            let cell = row.at(column);
            if value.is_empty() {
                cell.clone_into(value);
            } else if !number::is_none(cell)
                && value != cell
                && value.len() < LONGEST_JOINED_VALUE
                && value.split(" | ").all(|known| known != cell)
                && self
                    .table
                    .contacts
                    .iter()
                    .all(|contact| contact.header != self.table.headers[column])
            {
                *value = format!("{value} | {cell}");
            }
        }
    }
}

fn is_ticked(table: &Table, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> bool {
    let answer = yes_or_no(table.meant(column, row.at(column), ValueKind::Tick));
    // `check_formulas` reports the errors of formulas.
    if answer.is_none() && !keywords::is_error(row.at(column)) {
        let message = msg!("input-not-a-tick", value = row.excerpt(column));
        diagnostics.fault(table.ask_about_cell(row, column, ValueKind::Tick, message));
    }
    answer == Some(true)
}

/// Warns of a row that seems meant to share the teacher or the places of the row above, because the
/// row is read as sharing neither.
fn warn_of_continued_row(table: &Table, row: &Row, name: &str, diagnostics: &mut Diagnostics) {
    let names_no_school = row.at(table.identifying_column(row)).is_empty();
    if name.is_empty()
        && names_no_school
        && let Some(column) = table.column(Field::Teacher)
    {
        diagnostics.warn(table.in_cell(row, column, msg!("input-places-without-teacher")));
    }
    if let Some(column) = table.column(Field::Places)
        && row.merged.contains(&column)
    {
        diagnostics.warn(table.in_cell(row, column, msg!("input-places-merged")));
    }
}

/// Reads the teacher's overall cap, on which all their rows must agree.
fn read_total(table: &Table, row: &Row, teacher: &mut Teacher, diagnostics: &mut Diagnostics) {
    let Some(column) = table.column(Field::TeacherTotal) else { return };
    let Some(total) = table.places(row, Some(column), diagnostics) else { return };
    if teacher.name.is_empty() {
        let message = msg!("input-total-without-teacher", value = row.excerpt(column));
        diagnostics.warn(table.in_cell(row, column, message));
    } else if *teacher.total.get_or_insert(total) != total {
        let message =
            msg!("input-teachers-totals-differ", value = row.excerpt(column), name = teacher.name);
        diagnostics.fault(table.in_cell(row, column, message));
    }
}
