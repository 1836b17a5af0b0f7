//! Counts the places that a plan uses, and answers whether a seat still has room.
//!
//! Usually that is a comparison of two numbers. Where subjects share teachers, it takes a flow
//! computation (see `supervision_flow.rs`).

use super::{Cell, Cohort, Plan, School, SchoolIx, Seat, Slot, SubjectIx, SupervisionFlow};

/// The number of places in use in every cell.
#[derive(Clone, Debug, Default)]
pub struct Loads {
    /// The number of cells of each school: one for each subject, and then one for the total.
    width: usize,
    /// The counts, with a row of `width` entries for each school.
    used: Vec<u32>,
}

impl Loads {
    pub fn new(cohort: &Cohort, plan: &Plan) -> Self {
        let width = cohort.subjects.len() + 1;
        let mut loads = Self { width, used: vec![0; width * cohort.schools.len()] };
        for (_, seat) in plan.seats() {
            loads.add(seat);
        }
        loads
    }

    /// A unique number for the cell, which is less than `cell_count`.
    pub fn index(&self, cell: Cell) -> usize {
        let column = match cell.slot {
            Slot::Subject(subject) => subject,
            Slot::Total => self.width - 1,
        };
        cell.school * self.width + column
    }

    /// The inverse of `index`.
    pub fn cell(&self, index: usize) -> Cell {
        let column = index % self.width;
        let slot = if column == self.width - 1 { Slot::Total } else { Slot::Subject(column) };
        Cell { school: index / self.width, slot }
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

    pub(super) fn replace(&mut self, old: Seat, new: Seat) {
        self.remove(old);
        self.add(new);
    }

    /// The places in use at the school in each subject, followed by its number of students.
    pub fn used_at(&self, school: SchoolIx) -> &[u32] {
        &self.used[school * self.width..][..self.width]
    }

    /// The school's cells in which at least one place is used.
    pub fn cells_in_use(&self, school: SchoolIx) -> impl Iterator<Item = Cell> {
        let slots = (0..self.width - 1).map(Slot::Subject).chain([Slot::Total]);
        slots
            .zip(self.used_at(school))
            .filter(|(_, used)| **used > 0)
            .map(move |(slot, _)| Cell { school, slot })
    }

    /// A copy of one school's counts, for trying out what happens if students leave.
    pub fn school_load<'a>(&self, cohort: &'a Cohort, school: SchoolIx) -> SchoolLoad<'a> {
        SchoolLoad { school: &cohort.schools[school], used: self.used_at(school).to_vec() }
    }

    /// The cell's capacity less its own load. Unlike `free`, this ignores that other subjects may
    /// be using the same teachers.
    pub fn free_ignoring_other_subjects(&self, cohort: &Cohort, cell: Cell) -> Option<u32> {
        cohort.capacity(cell).map(|capacity| capacity.saturating_sub(self.used(cell)))
    }

    /// The number of further students that the cell could take, or `None` if it has no cap.
    pub fn free(&self, cohort: &Cohort, cell: Cell) -> Option<u32> {
        let at_most = self.free_ignoring_other_subjects(cohort, cell)?;
        match shared_subject(cohort, cell) {
            Some(subject) if at_most > 0 => {
                Some(self.supervision_flow(cohort, cell.school).assign(subject, at_most))
            }
            _ => Some(at_most),
        }
    }

    /// Whether the cell has more students than places, or more than its teachers can take beside
    /// their students in other subjects.
    pub fn is_overfull(&self, cohort: &Cohort, cell: Cell) -> bool {
        let used = self.used(cell);
        if cohort.capacity(cell).is_some_and(|capacity| used > capacity) {
            return true;
        }
        let Some(subject) = shared_subject(cohort, cell) else { return false };
        if used == 0 {
            return false;
        }
        let mut other_subjects = self.used_at(cell.school).to_vec();
        other_subjects[subject] = 0;
        let mut flow = SupervisionFlow::with_load(&cohort.schools[cell.school], &other_subjects);
        flow.assign(subject, used) < used
    }

    /// The cells in which a student's leaving could make room in `cell`. These are the cell itself
    /// and, unless it has reached its own capacity, the cells whose students use its teachers.
    pub fn with_competing_cells(&self, cohort: &Cohort, cell: Cell) -> Vec<Cell> {
        let mut cells = vec![cell];
        if let Some(subject) = shared_subject(cohort, cell)
            && self.free_ignoring_other_subjects(cohort, cell) != Some(0)
        {
            for other in self.supervision_flow(cohort, cell.school).competing_subjects(subject) {
                cells.push(Cell { school: cell.school, slot: Slot::Subject(other) });
            }
        }
        cells
    }

    fn supervision_flow<'a>(&self, cohort: &'a Cohort, school: SchoolIx) -> SupervisionFlow<'a> {
        SupervisionFlow::with_load(&cohort.schools[school], self.used_at(school))
    }

    /// The seat's cells that are full. Each needs one more place before a student can take the
    /// seat.
    pub fn blockers(&self, cohort: &Cohort, seat: Seat) -> impl Iterator<Item = Cell> + use<> {
        let school = &cohort.schools[seat.school];
        full_cells(school, self.used_at(seat.school), seat).into_iter().flatten()
    }

    /// Whether one more student could take this seat.
    pub fn has_room(&self, cohort: &Cohort, seat: Seat) -> bool {
        self.blockers(cohort, seat).next().is_none()
    }

    /// Whether two more students could each take one of their seats, which are all at one school.
    pub fn has_room_for_both(&self, cohort: &Cohort, ones: &[Seat], others: &[Seat]) -> bool {
        ones.iter().filter(|&&one| self.has_room(cohort, one)).any(|one| {
            let mut load = self.school_load(cohort, one.school);
            for cell in one.cells() {
                load.used[self.index(cell) % self.width] += 1;
            }
            others.iter().any(|&other| load.blockers(other).is_empty())
        })
    }

    /// The fewest extra places that the school needs for all its students, as a number for each
    /// cell that needs any. Where there is a choice, they go to cells for which `may_grow` is true.
    pub fn missing_places(
        &self,
        cohort: &Cohort,
        school: SchoolIx,
        may_grow: impl Fn(Cell) -> bool,
    ) -> Vec<(Cell, u32)> {
        let mut cells: Vec<Cell> = self.cells_in_use(school).collect();
        // The cells that come first get the shared places, so those that may not grow come first.
        cells.sort_by_key(|&cell| (may_grow(cell), cohort.slot_name(cell.slot)));
        let mut flow = SupervisionFlow::new(&cohort.schools[school]);
        let mut missing = Vec::new();
        for cell in cells {
            let Some(capacity) = cohort.capacity(cell) else { continue };
            let used = self.used(cell);
            let mut fitting = used.min(capacity);
            if let Some(subject) = shared_subject(cohort, cell) {
                fitting = flow.assign(subject, fitting);
            }
            if fitting < used {
                missing.push((cell, used - fitting));
            }
        }
        missing
    }
}

/// The places in use at one school, laid out as in `Loads::used_at`.
pub struct SchoolLoad<'a> {
    school: &'a School,
    used: Vec<u32>,
}

impl SchoolLoad<'_> {
    pub fn remove(&mut self, seat: Seat) {
        for &subject in seat.taught.iter() {
            self.used[subject] -= 1;
        }
        let total_column = self.used.len() - 1;
        self.used[total_column] -= 1;
    }

    /// The seat's cells that are full.
    pub fn blockers(&self, seat: Seat) -> Vec<Cell> {
        full_cells(self.school, &self.used, seat).into_iter().flatten().collect()
    }

    /// The cells that would still be too full for `seat` if the student in the seat `leaver` left.
    pub fn blockers_without(&self, leaver: Seat, seat: Seat) -> Vec<Cell> {
        let mut without = Self { school: self.school, used: self.used.clone() };
        without.remove(leaver);
        without.blockers(seat)
    }
}

/// The cell's subject, if it shares teachers with other subjects at an open school.
fn shared_subject(cohort: &Cohort, cell: Cell) -> Option<SubjectIx> {
    let Slot::Subject(subject) = cell.slot else { return None };
    let school = &cohort.schools[cell.school];
    (school.shares_places() && school.staff.shared_places.covers(subject)).then_some(subject)
}

/// The seat's cells that have no room for one more student, given the places in use at the school.
///
/// A seat has at most three cells. The result is an array because searches call this very often.
fn full_cells(school: &School, used: &[u32], seat: Seat) -> [Option<Cell>; 3] {
    let mut full = [None; 3];
    // The flow is built only if it is needed. Both subjects use the same one, because they may
    // compete for a teacher's last place.
    let mut flow = None;
    for (entry, cell) in full.iter_mut().zip(seat.cells()) {
        let is_full = match cell.slot {
            Slot::Total => school.cap().is_some_and(|cap| used[used.len() - 1] >= cap),
            Slot::Subject(subject) if used[subject] >= school.places(subject) => true,
            Slot::Subject(subject) if school.staff.shared_places.covers(subject) => {
                let flow = flow.get_or_insert_with(|| SupervisionFlow::with_load(school, used));
                flow.assign(subject, 1) == 0
            }
            Slot::Subject(_) => false,
        };
        *entry = is_full.then_some(cell);
    }
    full
}
