//! The word for whether a student has a place.

use crate::cohort::{Cohort, Plan, StudentIx};
use crate::language::tr;

/// The words in the current language. They are looked up once for a whole table.
pub struct StatusWords {
    withdrawn: String,
    unplaced: String,
    pinned: String,
    placed: String,
}

impl StatusWords {
    pub fn new() -> Self {
        Self {
            withdrawn: tr!("report-status-withdrawn"),
            unplaced: tr!("report-status-unplaced"),
            pinned: tr!("report-status-pinned"),
            placed: tr!("report-status-placed"),
        }
    }

    pub fn of(&self, cohort: &Cohort, plan: &Plan, student: StudentIx) -> &str {
        let person = &cohort.students[student];
        match plan.seat(student) {
            _ if person.withdrawn => &self.withdrawn,
            None => &self.unplaced,
            Some(_) if person.pin.is_some() => &self.pinned,
            Some(_) => &self.placed,
        }
    }
}
