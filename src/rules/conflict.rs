//! The ways in which a plan can break a rule, as data. `report` puts them into words.

use crate::cohort::{Cell, SchoolIx, Slot, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub enum Conflict {
    /// The cell has fewer places than the plan gives it students.
    Overfull { cell: Cell, students: Vec<StudentIx> },
    /// The pinned students alone overfill the cell, so no plan can help.
    PinsClash { cell: Cell, students: Vec<StudentIx> },
    /// The school has these students, who are fewer than its minimum.
    BelowMinimum { school: SchoolIx, students: Vec<StudentIx> },
    /// The student is at a school that is not open to them.
    NotAccepted { student: StudentIx, school: SchoolIx },
    /// The student is not at the school that they are pinned to.
    AwayFromPin { student: StudentIx, pin: SchoolIx },
    /// The seat's subjects are neither the student's own nor allowed substitutes.
    MayNotTeach { student: StudentIx },
    /// The student has withdrawn, but still has a seat.
    Withdrawn { student: StudentIx },
    /// The teacher is absent, is not at the school, or has too few places in these students'
    /// subjects.
    CannotSupervise {
        school: SchoolIx,
        teacher: String,
        students: Vec<StudentIx>,
        /// Whether the officer chose this supervisor, so that no plan can help.
        is_appointed: bool,
    },
}

impl Conflict {
    pub fn students(&self) -> &[StudentIx] {
        match self {
            Self::Overfull { students, .. }
            | Self::PinsClash { students, .. }
            | Self::BelowMinimum { students, .. }
            | Self::CannotSupervise { students, .. } => students,
            Self::NotAccepted { student, .. }
            | Self::AwayFromPin { student, .. }
            | Self::MayNotTeach { student }
            | Self::Withdrawn { student } => std::slice::from_ref(student),
        }
    }

    /// Whether it follows from the officer's own pins or appointments, so that every plan has it.
    pub fn is_pin_clash(&self) -> bool {
        matches!(self, Self::PinsClash { .. } | Self::CannotSupervise { is_appointed: true, .. })
    }

    pub fn cell(&self) -> Option<Cell> {
        match self {
            Self::Overfull { cell, .. } | Self::PinsClash { cell, .. } => Some(*cell),
            Self::BelowMinimum { school, .. } => Some(Cell { school: *school, slot: Slot::Total }),
            _ => None,
        }
    }
}
