//! Finds the cells to which a plan gives more students than they have places for.

use std::collections::BTreeMap;

use crate::cohort::{Cell, Cohort, Loads, Plan, StudentIx};

/// Each overfull cell, with all students who use it.
pub fn overfull_cells(cohort: &Cohort, plan: &Plan) -> BTreeMap<Cell, Vec<StudentIx>> {
    let loads = Loads::new(cohort, plan);
    let mut overfull: BTreeMap<Cell, Vec<StudentIx>> = BTreeMap::new();
    for school in 0..cohort.schools.len() {
        for cell in loads.cells_in_use(school).filter(|&cell| loads.is_overfull(cohort, cell)) {
            overfull.insert(cell, Vec::new());
        }
    }
    if overfull.is_empty() {
        return overfull;
    }
    for (student, seat) in plan.seats() {
        for cell in seat.cells() {
            if let Some(students) = overfull.get_mut(&cell) {
                students.push(student);
            }
        }
    }
    overfull
}
