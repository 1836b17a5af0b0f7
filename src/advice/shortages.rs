//! The distinct shortages behind all unplaced students, for the summary of a plan.

use std::cmp::Reverse;
use std::collections::HashSet;
use std::sync::Arc;

use super::adviser::Adviser;
use crate::rules::{Shortage, worst_shortage};

/// Each student takes a matching, and a summary needs only the first few shortages.
const MOST_STUDENTS_EXAMINED: usize = 200;

pub struct Shortages {
    /// The largest comes first. They may overlap.
    pub found: Vec<Arc<Shortage>>,
    /// Whether every unplaced student was examined.
    pub is_complete: bool,
}

impl Adviser<'_> {
    pub fn shortages(&self) -> Shortages {
        let view = &self.view;
        let mut found: Vec<Arc<Shortage>> = Vec::new();
        // The classes that have been examined, or are part of a shortage that has been found.
        let mut covered = HashSet::new();
        let mut competing =
            view.unplaced().filter(|&student| !view.possible_seats(student).is_empty());
        for student in competing.by_ref().take(MOST_STUDENTS_EXAMINED) {
            if !covered.insert(self.class_of(student)) {
                continue;
            }
            let Some(shortage) = worst_shortage(view, student) else { continue };
            covered.extend(shortage.students.iter().map(|&other| self.class_of(other)));
            let is_part_of_it = |known: &Shortage| {
                known.cells.iter().all(|cell| shortage.cells.binary_search(cell).is_ok())
            };
            found.retain(|known| !is_part_of_it(known));
            found.push(shortage);
        }
        found.sort_by_key(|shortage| Reverse(shortage.missing()));
        let is_rest_covered = competing.all(|student| covered.contains(&self.class_of(student)));
        Shortages { found, is_complete: is_rest_covered && !view.stop.is_due() }
    }
}
