//! Which methods the engine may use on a stage, and for how long.

/// Which methods may find solutions, and in what order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    /// Only varisat finds solutions. The LP relaxation still gives it its targets.
    SatOnly,
    /// varisat has the first rounds to itself. Then the heuristics and branch and bound join in.
    SatFirst,
    /// A dive comes before varisat. This suits remedies, which are many small programs in a row,
    /// nearly all of which one dive solves.
    DiveFirst,
}

/// The most work to spend on one stage.
#[derive(Clone, Copy)]
pub struct WorkLimit {
    pub rounds: u32,
    /// The work for branch and bound, in the simplex method's units. A second is about 200 million.
    pub branching: u64,
    /// Once the relative gap is this small, branch and bound makes only a short attempt at a proof.
    pub tolerance: f64,
}

impl WorkLimit {
    pub const NONE: Self = Self { rounds: u32::MAX, branching: u64::MAX, tolerance: 0.0 };

    /// This many rounds, without branch and bound.
    pub fn rounds(rounds: u32) -> Self {
        Self { rounds, branching: 0, tolerance: 0.0 }
    }
}
