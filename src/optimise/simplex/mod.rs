//! The dual simplex method for bounded variables, which solves the LP relaxation exactly.
//!
//! We have our own because branch and bound changes one range and solves again from the last basis
//! thousands of times. The pure-Rust crate that was measured (microlp) took 40 ms to 6 s for a
//! single solve of these programs.
//!
//! The *variables* are the program's columns, followed by one variable for each row's activity.
//! All have finite ranges. So any basis is dual feasible once each non-basic variable is at its
//! cheaper end, and no first phase is needed.
//!
//! `state` holds the data and sets up a basis, and `pivot` has the iterations. `factors` solves
//! linear systems with the basis, from the result of `lu_decomposition`.

mod factors;
mod lu_decomposition;
mod pivot;
mod ratio_test;
mod sparse;
mod state;

pub use pivot::Status;
pub use state::{Basis, Simplex};
