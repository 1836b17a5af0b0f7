//! Seats, and the capacities that they use.
//!
//! A *place* is one unit of a capacity. For example, a student who teaches Biology and Physics at a
//! school takes one seat, which uses three places: one in each of the two subjects, and one in the
//! school's total.

use super::{SchoolIx, SubjectIx, Subjects};

/// Which of a school's capacities is meant. It is a column in the grid of schools and subjects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Slot {
    /// The number of students who can teach this subject at the school.
    Subject(SubjectIx),
    /// The number of students that the school takes over all subjects.
    Total,
}

/// One capacity of one school: its places in a subject, or its cap on students overall. It is a
/// cell in the grid that has a row for each school and a column for each slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell {
    pub school: SchoolIx,
    pub slot: Slot,
}

/// What a plan gives one student: a school, and the subjects that they teach there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Seat {
    pub school: SchoolIx,
    /// The student's own subjects, or substitutes for them.
    pub taught: Subjects,
}

impl Seat {
    /// The cells in which the seat uses one place each: its subjects, and then the school's total.
    pub fn cells(self) -> impl Iterator<Item = Cell> {
        let subjects = (0..self.taught.len()).map(move |index| Slot::Subject(self.taught[index]));
        subjects.chain([Slot::Total]).map(move |slot| Cell { school: self.school, slot })
    }

    pub fn uses(self, cell: Cell) -> bool {
        self.cells().any(|used| used == cell)
    }
}
