//! Finds the student whom another table names.

use std::collections::HashMap;

use crate::cohort::{Student, StudentIx};
use crate::text::fold;

pub struct StudentFinder<'a> {
    by_id: HashMap<&'a str, StudentIx>,
    /// A folded name that several students have maps to `None`.
    by_name: HashMap<String, Option<StudentIx>>,
}

impl<'a> StudentFinder<'a> {
    pub fn new(students: impl Iterator<Item = &'a Student>) -> Self {
        let mut finder = Self { by_id: HashMap::new(), by_name: HashMap::new() };
        for (index, student) in students.enumerate() {
            finder.by_id.insert(&student.id, index);
            if !student.name.is_empty() {
                let entry = finder.by_name.entry(fold(&student.name));
                entry.and_modify(|only| *only = None).or_insert(Some(index));
            }
        }
        finder
    }

    /// The student with this id, or else the only one with this name.
    pub fn find(&self, text: &str) -> Option<StudentIx> {
        self.by_id.get(text).copied().or_else(|| *self.by_name.get(&fold(text))?)
    }
}
