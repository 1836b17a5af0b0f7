//! Why a student has no place, as data. `report` puts it into words.

use std::sync::Arc;

use super::shortage::Shortage;
use crate::cohort::{Cell, SchoolIx, Seat, Slot, StudentIx};

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    /// No acceptable school could take the student, even if it were empty.
    NoSchool {
        /// The seats at acceptable schools that lack only one slot, with that slot, best first.
        near_misses: Vec<(Seat, Slot)>,
        /// The schools that would do, if a rule of the office did not exclude them.
        barred: Vec<SchoolIx>,
        /// Whether any school is acceptable at all.
        accepts_some: bool,
    },
    /// The student would fit without the pins of these students.
    Pins { pinned: Vec<StudentIx> },
    /// The only schools with room for the student have nobody, and take nobody alone.
    Minimum {
        /// Those schools, best first.
        unmet: Vec<UnmetMinimum>,
        /// Each other school that could take the student, with its cells that are full.
        blocked: Vec<(SchoolIx, Vec<Cell>)>,
    },
    /// Other students have the places that this one needs.
    Competition {
        /// It is `None` if no single subject is short, and only their combinations fail.
        shortage: Option<Arc<Shortage>>,
        /// Each school that could take the student, with its cells that are full.
        blocked: Vec<(SchoolIx, Vec<Cell>)>,
        /// If there is no shortage, the students who use those cells or their teachers.
        holders: Vec<StudentIx>,
        /// The seat that would displace the fewest students, and those students.
        swap: Option<(Seat, Vec<StudentIx>)>,
    },
    /// Some school could take the student if it were empty. There was no time to find out more.
    NotWorkedOut,
}

/// A school to which the plan sends nobody, with what is known of why it lacks its minimum.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct UnmetMinimum {
    pub school: SchoolIx,
    /// The number of students who could go there, if each were the only one.
    pub candidates: u32,
    /// An upper bound on the students that its places allow.
    pub most_trainees: u32,
}

impl Reason {
    pub fn shortage(&self) -> Option<&Arc<Shortage>> {
        match self {
            Self::Competition { shortage, .. } => shortage.as_ref(),
            _ => None,
        }
    }

    /// The reason's name in JSON.
    pub fn code(&self) -> &'static str {
        match self {
            Self::NoSchool { .. } => "no-school",
            Self::Pins { .. } => "pins",
            Self::Minimum { .. } => "minimum",
            Self::Competition { .. } | Self::NotWorkedOut => "competition",
        }
    }
}
