//! How full a plan makes the schools.

use super::{Cell, Cohort, Plan, School, SchoolIx, Seat, Slot, SubjectIx, SupervisionFlow};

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

    /// The cell that has this `index`.
    pub fn cell(&self, index: usize) -> Cell {
        let at = index % self.width;
        Cell {
            school: index / self.width,
            slot: if at == self.width - 1 { Slot::Total } else { Slot::Subject(at) },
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

    pub(super) fn exchange(&mut self, left: Seat, taken: Seat) {
        self.remove(left);
        self.add(taken);
    }

    /// By subject, and last the total.
    pub fn used_at(&self, school: SchoolIx) -> &[u32] {
        &self.used[school * self.width..][..self.width]
    }

    pub fn cells_in_use(&self, school: SchoolIx) -> impl Iterator<Item = Cell> {
        let slots = (0..self.width - 1).map(Slot::Subject).chain([Slot::Total]);
        slots
            .zip(self.used_at(school))
            .filter(|(_, used)| **used > 0)
            .map(move |(slot, _)| Cell { school, slot })
    }

    /// One school's loads, to try leavers on.
    pub fn at<'a>(&self, cohort: &'a Cohort, school: SchoolIx) -> SchoolLoad<'a> {
        SchoolLoad { school: &cohort.schools[school], used: self.used_at(school).to_vec() }
    }

    /// As `free`, if no other subject took any of the cell's teachers.
    pub fn free_ignoring_other_subjects(&self, cohort: &Cohort, cell: Cell) -> Option<u32> {
        cohort.capacity(cell).map(|capacity| capacity.saturating_sub(self.used(cell)))
    }

    /// The subject, if the cell shares teachers with others.
    fn shared(cohort: &Cohort, cell: Cell) -> Option<SubjectIx> {
        let (school, Slot::Subject(subject)) = (&cohort.schools[cell.school], cell.slot) else {
            return None;
        };
        (school.shares_places() && school.staff.shared_places.covers(subject)).then_some(subject)
    }

    /// `None` where there is no cap.
    pub fn free(&self, cohort: &Cohort, cell: Cell) -> Option<u32> {
        let alone = self.free_ignoring_other_subjects(cohort, cell)?;
        let Some(subject) = Self::shared(cohort, cell).filter(|_| alone > 0) else {
            return Some(alone);
        };
        Some(
            SupervisionFlow::of(&cohort.schools[cell.school], self.used_at(cell.school))
                .assign(subject, alone),
        )
    }

    /// Whether fewer students in this cell would ease an excess.
    pub fn overfull(&self, cohort: &Cohort, cell: Cell) -> bool {
        let used = self.used(cell);
        if cohort.capacity(cell).is_some_and(|capacity| used > capacity) {
            return true;
        }
        let Some(subject) = Self::shared(cohort, cell).filter(|_| used > 0) else { return false };
        let mut others = self.used_at(cell.school).to_vec();
        others[subject] = 0;
        SupervisionFlow::of(&cohort.schools[cell.school], &others).assign(subject, used) < used
    }

    /// The cell, and those whose students hold teachers that it could use.
    pub fn with_competing_cells(&self, cohort: &Cohort, cell: Cell) -> Vec<Cell> {
        let subject = Self::shared(cohort, cell)
            .filter(|_| self.free_ignoring_other_subjects(cohort, cell) != Some(0));
        let rivals = subject.map(|subject| {
            SupervisionFlow::of(&cohort.schools[cell.school], self.used_at(cell.school))
                .competing_subjects(subject)
        });
        [cell]
            .into_iter()
            .chain(
                rivals
                    .into_iter()
                    .flatten()
                    .map(|subject| Cell { slot: Slot::Subject(subject), ..cell }),
            )
            .collect()
    }

    /// The seat's cells that would each need one more place.
    pub fn blockers(&self, cohort: &Cohort, seat: Seat) -> impl Iterator<Item = Cell> + use<> {
        blockers(&cohort.schools[seat.school], self.used_at(seat.school), seat)
            .into_iter()
            .flatten()
    }

    pub fn has_room(&self, cohort: &Cohort, seat: Seat) -> bool {
        self.blockers(cohort, seat).next().is_none()
    }

    /// The fewest extra places that would end a school's excess. Where it can, it spares the cells that `may_grow` refuses.
    pub fn missing_places(
        &self,
        cohort: &Cohort,
        school: SchoolIx,
        may_grow: impl Fn(Cell) -> bool,
    ) -> Vec<(Cell, u32)> {
        let mut cells: Vec<Cell> = self.cells_in_use(school).collect();
        cells.sort_by_key(|&cell| (may_grow(cell), cohort.slot_name(cell.slot)));
        let mut deal = SupervisionFlow::new(&cohort.schools[school]);
        let lack = |cell: Cell| {
            let alone = self.used(cell).min(cohort.capacity(cell)?);
            let met =
                Self::shared(cohort, cell).map_or(alone, |subject| deal.assign(subject, alone));
            Some((cell, self.used(cell) - met)).filter(|&(_, lack)| lack > 0)
        };
        cells.into_iter().filter_map(lack).collect()
    }
}

pub struct SchoolLoad<'a> {
    school: &'a School,
    used: Vec<u32>,
}

impl SchoolLoad<'_> {
    pub fn remove(&mut self, seat: Seat) {
        let total = self.used.len() - 1;
        seat.taught.iter().chain([&total]).for_each(|&at| self.used[at] -= 1);
    }

    pub fn blockers(&self, seat: Seat) -> Vec<Cell> {
        blockers(self.school, &self.used, seat).into_iter().flatten().collect()
    }

    /// What would block `seat` once `leaver` had gone.
    pub fn blockers_without(&self, leaver: Seat, seat: Seat) -> Vec<Cell> {
        let mut without = Self { school: self.school, used: self.used.clone() };
        without.remove(leaver);
        without.blockers(seat)
    }
}

fn blockers(school: &School, used: &[u32], seat: Seat) -> [Option<Cell>; 3] {
    let (mut blockers, mut deal) = ([None; 3], None);
    for (blocker, cell) in blockers.iter_mut().zip(seat.cells()) {
        let is_full = match cell.slot {
            Slot::Total => school.cap().is_some_and(|cap| used[used.len() - 1] >= cap),
            Slot::Subject(subject) if used[subject] >= school.places(subject) => true,
            Slot::Subject(subject) => {
                school.staff.shared_places.covers(subject)
                    && deal
                        .get_or_insert_with(|| SupervisionFlow::of(school, used))
                        .assign(subject, 1)
                        == 0
            }
        };
        *blocker = is_full.then_some(cell);
    }
    blockers
}
