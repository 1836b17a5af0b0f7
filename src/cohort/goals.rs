//! The goals that choose a plan.

/// The goals, in the order in which they choose a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aim {
    Placed,
    Priority,
    Moves,
    /// Where a school must lose a student, it is the one whose supervisor has gone.
    Handovers,
    Substitutions,
    Ranks,
}

impl Aim {
    pub const ALL: [Self; 6] =
        [Self::Placed, Self::Priority, Self::Moves, Self::Handovers, Self::Substitutions, Self::Ranks];
}
