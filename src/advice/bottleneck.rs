//! Shortages that can be checked by counting: students who all need one of some places, and outnumber them.

use std::collections::HashSet;
use std::sync::Arc;

use super::Adviser;
use super::matching::Matching;
use crate::cohort::{Cell, Slot, StudentIx};

/// Each student takes a matching, and a summary needs only the first few shortages.
const MOST_STUDENTS_EXAMINED: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Shortage {
    /// A subject with any that stand in for it, or the schools' totals.
    pub slots: Vec<Slot>,
    /// Every seat open to one of these students takes a place in `cells`.
    pub students: Vec<StudentIx>,
    pub cells: Vec<Cell>,
    pub holders: Vec<StudentIx>,
    /// Fewer than the students.
    pub places: usize,
}

impl Shortage {
    pub fn missing(&self) -> usize {
        self.students.len() - self.places
    }
}

/// The distinct shortages among the unplaced.
pub struct Shortages {
    /// Worst first. They may overlap.
    pub found: Vec<Arc<Shortage>>,
    /// Whether every unplaced student was examined.
    pub is_complete: bool,
}

impl Adviser<'_> {
    /// The worst shortage that this unplaced student is part of. Once time is up, none is found.
    pub(super) fn shortage(&self, student: StudentIx) -> Option<Arc<Shortage>> {
        let cohort = self.cohort;
        let rules = if cohort.substitution_off { &[][..] } else { &cohort.substitutions };
        let with_substitutes = |subject| {
            [subject]
                .into_iter()
                .chain(rules.iter().filter(move |rule| rule.0 == subject).map(|rule| rule.1))
        };
        let mut candidates: Vec<Vec<Slot>> = vec![vec![Slot::Total]];
        for &own in cohort.students[student].subjects.iter() {
            let replaced = rules.iter().filter(|rule| rule.1 == own).map(|rule| rule.0);
            candidates.extend(
                replaced
                    .chain([own])
                    .map(|subject| with_substitutes(subject).map(Slot::Subject).collect()),
            );
            candidates.push(vec![Slot::Subject(own)]);
        }
        candidates.dedup();
        candidates
            .into_iter()
            .filter_map(|slots| Matching::new(self, slots)?.shortage(student))
            .max_by_key(|shortage| shortage.missing())
    }

    pub fn shortages(&self) -> Shortages {
        let mut shortages: Vec<Arc<Shortage>> = Vec::new();
        let mut covered = HashSet::new();
        let mut competing =
            self.plan.unplaced(self.cohort).filter(|&student| !self.options(student).is_empty());
        for student in competing.by_ref().take(MOST_STUDENTS_EXAMINED) {
            if covered.insert(self.kind_of[student])
                && let Some(shortage) = self.shortage(student)
            {
                covered.extend(shortage.students.iter().map(|&other| self.kind_of[other]));
                shortages.retain(|known| {
                    !known.cells.iter().all(|cell| shortage.cells.binary_search(cell).is_ok())
                });
                shortages.push(shortage);
            }
        }
        shortages.sort_by_key(|shortage| std::cmp::Reverse(shortage.missing()));
        let is_complete = competing.all(|student| covered.contains(&self.kind_of[student]))
            && !self.stop.is_due();
        Shortages { found: shortages, is_complete }
    }
}
