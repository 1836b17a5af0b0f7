//! Undoes needless changes of the subjects that students teach.

use super::{Cell, Cohort, Loads, Plan, Seat, StudentIx};

impl Plan {
    /// Gives those who stay at their school the subjects that they had, where the change gains nothing.
    pub fn restore_subjects(&mut self, cohort: &Cohort, earlier: &Plan) {
        let needless = |(student, seat): (StudentIx, Seat)| {
            let (person, was) = (&cohort.students[student], earlier.seat(student)?);
            let same_cost = was.taught.substitutions(person.subjects)
                == seat.taught.substitutions(person.subjects);
            (was.school == seat.school && was != seat && same_cost && cohort.may_take(person, was))
                .then_some((student, seat, was))
        };
        let mut changes: Vec<_> = self.seats().filter_map(needless).collect();
        if changes.is_empty() {
            return;
        }
        changes.sort_by_key(|&(student, seat, _)| (seat.school, &cohort.students[student].id));
        let mut loads = Loads::new(cohort, self);
        // A whole school at once, since two may have exchanged subjects; then one by one.
        for batch in changes
            .chunk_by(|a, b| a.1.school == b.1.school)
            .chain(changes.chunks(1))
            .chain(changes.chunks(1))
        {
            if batch.iter().any(|&(student, seat, _)| self.seat(student) != Some(seat)) {
                continue;
            }
            let limits: Vec<(Cell, u32)> = batch
                .iter()
                .flat_map(|change| change.2.cells())
                .map(|cell| (cell, loads.used(cell)))
                .collect();
            batch.iter().for_each(|&(_, seat, was)| loads.exchange(seat, was));
            if limits
                .iter()
                .all(|&(cell, used)| loads.used(cell) <= used || !loads.overfull(cohort, cell))
            {
                self.extend(batch.iter().map(|&(student, _, was)| (student, was)));
            } else {
                batch.iter().for_each(|&(_, seat, was)| loads.exchange(was, seat));
            }
        }
    }
}
