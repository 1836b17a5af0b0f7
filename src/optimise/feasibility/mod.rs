//! Answers many queries about one program: is there a solution in which this column is at most so
//! much? The draw and the causes of exclusion ask that about each class's unplaced students.
//!
//! `oracle` chooses among the methods, and `formula` is its incremental SAT solver.

mod answer;
mod formula;
mod oracle;

pub use answer::Feasibility;
pub use oracle::FeasibilityOracle;
