//! LP-based branch and bound, on the dual simplex method.
//!
//! `driver` runs it as one part of the engine's rounds. `tree` is the search itself, `branching`
//! chooses the column to branch on, and `parallel` shares one tree between two threads.

mod branching;
mod driver;
mod parallel;
mod tree;

pub use driver::BranchAndBound;
#[cfg(test)]
pub use parallel::ParallelTree;
pub use tree::{NO_TARGET, Tree, TreeResult};
