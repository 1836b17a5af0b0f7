//! The `Cohort` struct.

use std::collections::HashMap;
use std::sync::Arc;

use super::{
    Cell, Choice, ContactColumn, Geography, School, SchoolIx, Settings, Slot, Student, StudentIx,
    SubjectIx,
};
use crate::text;

/// One term's lists. Rows are shared between copies, so that a what-if is cheap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cohort {
    pub subjects: Vec<String>,
    pub schools: Vec<Arc<School>>,
    pub students: Vec<Arc<Student>>,
    /// Pairs of a subject and one of its substitutes.
    pub substitutions: Vec<(SubjectIx, SubjectIx)>,
    pub substitution_off: bool,
    /// Schools and towns that no group is to visit.
    pub no_visits: Vec<Choice>,
    pub settings: Settings,
    pub geography: Arc<Geography>,
    /// No known journey is longer than this.
    pub journey_bound: u32,
    /// Whether the teachers came in a table of their own, beside that of the schools.
    pub teachers_apart: bool,
    /// Headers of the user's own columns, which are carried through to the exports.
    pub student_columns: Vec<String>,
    pub school_columns: Vec<String>,
    pub teacher_columns: Vec<String>,
    pub substitution_columns: Vec<String>,
    /// The own columns that hold phone numbers and addresses. Of two for one detail, the first is preferred.
    pub contact_columns: Vec<ContactColumn>,
    /// The values of `substitution_columns`, a row per rule.
    pub substitution_extra: Vec<Vec<String>>,
}

impl Cohort {
    /// The students who count: all but the withdrawn.
    pub fn active(&self) -> impl Iterator<Item = StudentIx> + '_ {
        (0..self.students.len()).filter(|&student| !self.students[student].withdrawn)
    }

    pub fn student_ids(&self) -> HashMap<&str, StudentIx> {
        self.students.iter().map(|student| student.id.as_str()).zip(0..).collect()
    }

    pub fn school_ids(&self) -> HashMap<&str, SchoolIx> {
        self.schools.iter().map(|school| school.id.as_str()).zip(0..).collect()
    }

    pub fn find_subject(&self, name: &str) -> Option<SubjectIx> {
        let exact = self.subjects.iter().position(|subject| subject == name);
        exact.or_else(|| {
            let key = text::fold(name);
            self.subjects.iter().position(|subject| text::fold(subject) == key)
        })
    }

    /// The spelling of a subject, or of a school column that could become one. The error continues a sentence.
    pub fn subject_or_column(&self, typed: &str) -> Result<&str, String> {
        let known = || self.subjects.iter().chain(&self.school_columns).map(String::as_str);
        let found = known().find(|name| text::fold(name) == text::fold(typed));
        found.ok_or_else(|| {
            format!("is not a subject of this cohort.{}", text::did_you_mean(typed, known()))
        })
    }

    /// `None` is a school's total without a cap.
    pub fn capacity(&self, cell: Cell) -> Option<u32> {
        let school = &self.schools[cell.school];
        match cell.slot {
            Slot::Subject(subject) => Some(school.places(subject)),
            Slot::Total => school.cap(),
        }
    }

    /// Whether a place in this cell needs a supervisor whom the school does not have. Where a grid alone keeps the
    /// subject at 0 places, its teacher can be asked.
    pub fn needs_new_supervisor(&self, cell: Cell) -> bool {
        let Slot::Subject(subject) = cell.slot else { return false };
        let school = &self.schools[cell.school];
        school.places(subject) == 0 && school.staff.teachable_places(subject) == 0
    }
}
