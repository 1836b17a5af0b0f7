//! Seats, and the capacities that they use.

use super::{SchoolIx, SubjectIx, Subjects};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Slot {
    Subject(SubjectIx),
    Total,
}

/// One capacity: a school's places in a subject, or its cap on trainees overall.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell {
    pub school: SchoolIx,
    pub slot: Slot,
}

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
