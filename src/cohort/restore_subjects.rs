//! Undoes needless changes to the subjects that students teach.
//!
//! The goal `moves` counts only changes of school. A new plan may therefore give a student who
//! stays at their school other subjects than before, although the old ones were just as good.

use super::{Cell, Cohort, Loads, Plan, Seat, StudentIx};

/// A student who has kept their school, but has other subjects than in the earlier plan.
struct SubjectChange {
    student: StudentIx,
    old: Seat,
    new: Seat,
}

impl Plan {
    /// Gives students who stay at their school the subjects that they had in the earlier plan,
    /// where these fit and have the same number of substitutions.
    pub fn restore_subjects(&mut self, cohort: &Cohort, earlier: &Plan) {
        let mut changes = self.needless_changes(cohort, earlier);
        if changes.is_empty() {
            return;
        }
        changes.sort_by_key(|change| (change.new.school, &cohort.students[change.student].id));
        let mut loads = Loads::new(cohort, self);
        // All changes at a school are tried together first, as two students may have swapped
        // subjects.
        for at_school in changes.chunk_by(|a, b| a.new.school == b.new.school) {
            self.undo_if_room(cohort, at_school, &mut loads);
        }
        // The rest are tried one by one, and twice, as undoing one may make room for an earlier
        // one.
        for _ in 0..2 {
            for single in changes.chunks(1) {
                self.undo_if_room(cohort, single, &mut loads);
            }
        }
    }

    fn needless_changes(&self, cohort: &Cohort, earlier: &Plan) -> Vec<SubjectChange> {
        let mut changes = Vec::new();
        for (student, new) in self.seats() {
            let Some(old) = earlier.seat(student) else { continue };
            let own = cohort.students[student].subjects;
            if old.school == new.school
                && old != new
                && old.taught.substitutions(own) == new.taught.substitutions(own)
                && cohort.may_take(&cohort.students[student], old)
            {
                changes.push(SubjectChange { student, old, new });
            }
        }
        changes
    }

    /// Undoes all of the changes or none. It undoes none if one of them is undone already, or if a
    /// cell would gain students and be overfull.
    fn undo_if_room(&mut self, cohort: &Cohort, changes: &[SubjectChange], loads: &mut Loads) {
        if changes.iter().any(|change| self.seat(change.student) != Some(change.new)) {
            return;
        }
        let old_cells = changes.iter().flat_map(|change| change.old.cells());
        let loads_before: Vec<(Cell, u32)> =
            old_cells.map(|cell| (cell, loads.used(cell))).collect();
        for change in changes {
            loads.replace(change.new, change.old);
        }
        let overfills = loads_before
            .iter()
            .any(|&(cell, before)| loads.used(cell) > before && loads.is_overfull(cohort, cell));
        for change in changes {
            if overfills {
                loads.replace(change.old, change.new);
            } else {
                self.set(change.student, Some(change.old));
            }
        }
    }
}
