//! The user's settings for the groups, and the quantities that the objectives minimise.

use serde::{Deserialize, Serialize};

use crate::cohort::GroupSizes;

// The doc comments of the variants are shown by `--help`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum GroupObjective {
    /// The fewest groups, then the fewest seats missing in small groups
    #[default]
    Groups,
    /// The fewest sets (a subject in a period): MIN-TAP-G as published
    Sets,
    /// The published heuristic, which halves every subject pair
    Halving,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct GroupSettings {
    pub objective: GroupObjective,
    pub sizes: GroupSizes,
}

/// A quantity that an objective minimises. It labels the steps of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupGoal {
    /// The number of groups.
    Groups,
    /// The number of students that the small groups lack to reach the least size.
    Shortfall,
    /// The number of sets that have any students.
    Sets,
}
