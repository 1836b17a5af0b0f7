//! The answer to a feasibility query, with the method that gave it.

use crate::sat::Method;

pub enum Feasibility {
    /// A solution that satisfies the query.
    Feasible(Vec<i32>, Method),
    /// It is proven that there is no such solution.
    Infeasible(Method),
    /// The work or the time ran out.
    Unknown,
}

impl Feasibility {
    pub fn is_unknown(&self) -> bool {
        matches!(self, Self::Unknown)
    }
}
