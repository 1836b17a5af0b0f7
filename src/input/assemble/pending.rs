//! The state of the school and teacher tables between their two passes.

use crate::cohort::SchoolIx;
use crate::input::schools::SchoolList;
use crate::input::table::Table;
use crate::input::teachers::TeacherSubjects;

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
    /// The school table, and the teacher table if there is one.
    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        let teacher_table = self.teachers.iter().flat_map(|teachers| &teachers.table);
        [&self.list.table].into_iter().chain(teacher_table)
    }
}
