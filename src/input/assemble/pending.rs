//! The state of the school and teacher tables between their two passes.

use crate::cohort::SchoolIx;
use crate::input::column_inference::cell_checks::{PLACES_LIMIT, holds_counts_below};
use crate::input::columns::Field;
use crate::input::files::sheet::{Row, Sheet};
use crate::input::schools::SchoolList;
use crate::input::table::{Basis, Table};
use crate::input::teachers::TeacherSubjects;
use crate::text::fold;

/// The schools without their places, and the teachers that are still to be added to them.
pub struct SchoolTables {
    pub list: SchoolList,
    pub teachers: Option<PendingTeachers>,
}

/// A teacher list whose teachers have not been added to their schools yet.
pub struct PendingTeachers {
    /// The teacher table, or `None` if the school table is the teacher list.
    pub table: Option<Table>,
    pub schools_of_rows: Vec<Option<SchoolIx>>,
    pub subjects: TeacherSubjects,
}

impl SchoolTables {
    /// Whether the table that is meant to give the places has only its header so far. That is the
    /// school table, or a teacher table beside schools that have no column of places.
    pub fn await_places(&self) -> bool {
        let schools = &self.list.table;
        let holds_places = |column| holds_counts_below(schools, column, PLACES_LIMIT);
        schools.rows.is_empty()
            || self.tables().any(|table| table.rows.is_empty())
                && !schools.carried_columns().into_iter().any(holds_places)
    }

    /// The carried columns of the schools that may hold places by subject. Those are the columns of
    /// small numbers, unless the user has explained them or `rules` select by them.
    pub fn possible_subject_columns(&self, rules: Option<&Sheet>) -> Vec<usize> {
        let table = &self.list.table;
        let is_in_rules = |header: &str| {
            let prefix = fold(header) + ":";
            let mut cells = rules.iter().flat_map(|sheet| &sheet.rows).flat_map(Row::filled);
            cells.any(|cell| fold(cell).contains(&prefix))
        };
        let may_be_subject = |&column: &usize| {
            table.bases[column] != Basis::Answer
                && holds_counts_below(table, column, PLACES_LIMIT)
                && !is_in_rules(&table.headers[column])
        };
        table.carried_columns().into_iter().filter(may_be_subject).collect()
    }

    /// Whether the schools have a cap on trainees, and no teachers.
    pub fn have_capacity(&self) -> bool {
        self.teachers.is_none() && self.list.table.column(Field::Total).is_some()
    }

    /// The school table, and the teacher table if there is one.
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        let teacher_table = self.teachers.iter().flat_map(|teachers| &teachers.table);
        [&self.list.table].into_iter().chain(teacher_table)
    }
}
