//! The possible answers to why a student was left out of a largest plan.

use std::collections::BTreeMap;

use crate::cohort::{Goal, StudentIx};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExclusionCause {
    /// It could not be decided whether any largest plan places the student.
    Unknown,
    /// No largest plan places the student.
    NoRoom,
    /// Some largest plan does. Which goal decided was not asked, or could not be found out.
    HasRoom,
    /// Every largest plan with the student is worse on this goal, or on one before it.
    LostTo(Goal),
    /// A plan with the student is equally good on every goal, so the lottery decided.
    Tie,
    /// No goal speaks against placing the student. The search was cut short, or the plan has been
    /// changed since.
    Unexplained,
}

impl ExclusionCause {
    /// Whether some largest plan is known to place the student.
    pub fn has_room(self) -> bool {
        !matches!(self, Self::Unknown | Self::NoRoom)
    }
}

pub type ExclusionCauses = BTreeMap<StudentIx, ExclusionCause>;

/// How much to find out.
#[derive(Clone, Copy, PartialEq)]
pub enum CauseDetail {
    /// Only whether some largest plan places the student.
    Room,
    /// Also which goal decided.
    Goal,
}
