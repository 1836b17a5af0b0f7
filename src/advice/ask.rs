//! What a remedy asks of a school: extra places, or a lower minimum.

use super::extra_places::Extra;
use crate::cohort::{Cohort, Refusal, SchoolIx};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ask {
    Places(Extra),
    Minimum(LowerMinimum),
}

/// A request that the school take only this many students, although its minimum is higher.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct LowerMinimum {
    pub school: SchoolIx,
    pub minimum: u32,
}

impl Ask {
    pub fn for_places(extras: &[Extra]) -> Vec<Self> {
        extras.iter().copied().map(Self::Places).collect()
    }

    pub fn school(self) -> SchoolIx {
        match self {
            Self::Places(extra) => extra.cell.school,
            Self::Minimum(lower) => lower.school,
        }
    }

    /// The record that the school has said no to it.
    pub fn refusal(self, cohort: &Cohort) -> Refusal {
        match self {
            Self::Places(extra) => Refusal::of_cell(cohort, extra.cell),
            Self::Minimum(lower) => Refusal::of_minimum(cohort, lower.school),
        }
    }
}
