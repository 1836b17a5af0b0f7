//! Local search on a placement program, seen as a packing problem.
//!
//! A *seat* is a column of a class other than its unplaced column. A student who takes it uses one
//! place in each of its rows. The basic move puts a student into a seat, and ejects whoever is in
//! the way.
//!
//! `layout` tells the search which columns are which. `packing` and `shares` keep the current
//! solution, `minimums` says which of its students count, `thresholds` follows the pairs of
//! friends, and `state` adds its cost and the moves. `annealing` and `ejection_chain` are the
//! searches that are built from those moves.

mod annealing;
mod ejection_chain;
mod layout;
mod minimums;
mod packing;
mod shares;
mod state;
mod thresholds;

pub use layout::{Ceiling, ClassColumns, Minimum, PackingLayout, Threshold};
pub use state::LocalSearch;
