//! Who goes where, and how full that makes the schools.

use super::{Cell, Cohort, SchoolIx, Slot, StudentIx, Subjects};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Seat {
    pub school: SchoolIx,
    pub taught: Subjects,
}

impl Seat {
    /// The capacities of which the seat takes one place each.
    pub fn cells(self) -> impl Iterator<Item = Cell> {
        let subjects = (0..self.taught.len()).map(move |at| Slot::Subject(self.taught[at]));
        subjects.chain([Slot::Total]).map(move |slot| Cell { school: self.school, slot })
    }

    pub fn uses(self, cell: Cell) -> bool {
        self.cells().any(|own| own == cell)
    }
}

/// A seat or none for each student. Students added since it was made have none.
#[derive(Clone, Debug, Default)]
pub struct Plan(Vec<Option<Seat>>);

impl Plan {
    pub fn seat(&self, student: StudentIx) -> Option<Seat> {
        self.0.get(student).copied().flatten()
    }

    pub fn school(&self, student: StudentIx) -> Option<SchoolIx> {
        self.seat(student).map(|seat| seat.school)
    }

    pub fn set(&mut self, student: StudentIx, seat: Option<Seat>) {
        if self.0.len() <= student {
            self.0.resize(student + 1, None);
        }
        self.0[student] = seat;
    }

    pub fn seats(&self) -> impl Iterator<Item = (StudentIx, Seat)> + '_ {
        self.0.iter().enumerate().filter_map(|(student, seat)| Some((student, (*seat)?)))
    }

    pub fn placed(&self) -> usize {
        self.seats().count()
    }

    pub fn unplaced<'a>(&'a self, cohort: &'a Cohort) -> impl Iterator<Item = StudentIx> + 'a {
        cohort.active().filter(|&student| self.seat(student).is_none())
    }

    pub fn holders(&self, cell: Cell) -> impl Iterator<Item = StudentIx> + '_ {
        self.seats().filter(move |(_, seat)| seat.uses(cell)).map(|(student, _)| student)
    }

    /// Students of the earlier plan whose school has changed or who have lost it.
    pub fn moved_from(&self, earlier: &Plan, cohort: &Cohort) -> Vec<StudentIx> {
        let moved = |&student: &StudentIx| earlier.school(student).is_some_and(|was| self.school(student) != Some(was));
        cohort.active().filter(moved).collect()
    }

    /// Gives those who stay at their school the subjects that they had, where the change gains nothing.
    pub fn restore_subjects(&mut self, cohort: &Cohort, earlier: &Plan) {
        let needless = |(student, seat): (StudentIx, Seat)| {
            let (person, was) = (&cohort.students[student], earlier.seat(student)?);
            let same_cost = was.taught.substitutions(person.subjects) == seat.taught.substitutions(person.subjects);
            (was.school == seat.school && was != seat && same_cost && cohort.suits(person, was))
                .then_some((student, seat, was))
        };
        let mut changes: Vec<_> = self.seats().filter_map(needless).collect();
        if changes.is_empty() {
            return;
        }
        changes.sort_by_key(|&(student, seat, _)| (seat.school, &cohort.students[student].id));
        let mut loads = Loads::new(cohort, self);
        // A whole school at once, since two may have exchanged subjects; then one by one.
        for batch in changes.chunk_by(|a, b| a.1.school == b.1.school).chain(changes.chunks(1)).chain(changes.chunks(1))
        {
            if batch.iter().any(|&(student, seat, _)| self.seat(student) != Some(seat)) {
                continue;
            }
            let limits: Vec<(Cell, u32)> =
                batch.iter().flat_map(|change| change.2.cells()).map(|cell| (cell, loads.used(cell))).collect();
            batch.iter().for_each(|&(_, seat, was)| loads.exchange(seat, was));
            if limits.iter().all(|&(cell, used)| loads.used(cell) <= used || !loads.overfull(cohort, cell)) {
                self.extend(batch.iter().map(|&(student, _, was)| (student, was)));
            } else {
                batch.iter().for_each(|&(_, seat, was)| loads.exchange(was, seat));
            }
        }
    }

    /// The seats of this plan that `earlier` does not have, by the students' ids.
    pub fn new_seats(&self, earlier: &Plan, cohort: &Cohort) -> Vec<(StudentIx, Seat)> {
        let mut seats: Vec<_> = self.seats().filter(|&(student, seat)| earlier.seat(student) != Some(seat)).collect();
        seats.sort_by_key(|&(student, _)| &cohort.students[student].id);
        seats
    }
}

impl PartialEq for Plan {
    fn eq(&self, other: &Self) -> bool {
        self.seats().eq(other.seats())
    }
}

impl Extend<(StudentIx, Seat)> for Plan {
    fn extend<T: IntoIterator<Item = (StudentIx, Seat)>>(&mut self, seats: T) {
        for (student, seat) in seats {
            self.set(student, Some(seat));
        }
    }
}

impl FromIterator<(StudentIx, Seat)> for Plan {
    fn from_iter<T: IntoIterator<Item = (StudentIx, Seat)>>(seats: T) -> Self {
        let mut plan = Self::default();
        plan.extend(seats);
        plan
    }
}

/// The places in use in every cell.
#[derive(Clone, Debug, Default)]
pub struct Loads {
    width: usize,
    used: Vec<u32>,
}

impl Loads {
    pub fn new(cohort: &Cohort, plan: &Plan) -> Self {
        let width = cohort.subjects.len() + 1;
        let mut loads = Self { width, used: vec![0; width * cohort.schools.len()] };
        plan.seats().for_each(|(_, seat)| loads.add(seat));
        loads
    }

    /// A dense number for the cell, below `cell_count`.
    pub fn index(&self, cell: Cell) -> usize {
        cell.school * self.width
            + match cell.slot {
                Slot::Subject(subject) => subject,
                Slot::Total => self.width - 1,
            }
    }

    pub fn cell_count(&self) -> usize {
        self.used.len()
    }

    pub fn used(&self, cell: Cell) -> u32 {
        self.used[self.index(cell)]
    }

    pub fn add(&mut self, seat: Seat) {
        for cell in seat.cells() {
            let index = self.index(cell);
            self.used[index] += 1;
        }
    }

    pub fn remove(&mut self, seat: Seat) {
        for cell in seat.cells() {
            let index = self.index(cell);
            self.used[index] -= 1;
        }
    }

    fn exchange(&mut self, left: Seat, taken: Seat) {
        self.remove(left);
        self.add(taken);
    }

    /// `None` where there is no cap.
    pub fn free(&self, cohort: &Cohort, cell: Cell) -> Option<u32> {
        cohort.capacity(cell).map(|capacity| capacity.saturating_sub(self.used(cell)))
    }

    pub fn overfull(&self, cohort: &Cohort, cell: Cell) -> bool {
        cohort.capacity(cell).is_some_and(|capacity| self.used(cell) > capacity)
    }

    /// The seat's cells that have no place left.
    pub fn blockers<'a>(&'a self, cohort: &'a Cohort, seat: Seat) -> impl Iterator<Item = Cell> + 'a {
        seat.cells().filter(|&cell| self.free(cohort, cell) == Some(0))
    }

    pub fn has_room(&self, cohort: &Cohort, seat: Seat) -> bool {
        self.blockers(cohort, seat).next().is_none()
    }
}
