//! SAT solving on top of varisat, for both the placement and the observation groups.
//!
//! - `solver` is the incremental solver that the rest of the crate uses. It adds a work budget,
//!   interruption and proof checking to varisat, by means of `backend` and `proof_check`.
//! - `unary` and `totalizer` encode small integers and their sums as clauses.
//! - `oll` minimises the number of true literals in a list, guided by unsatisfiable cores.
//! - `bounds` records how a search moved the upper and lower bounds of an objective.
//! - `stop` is the signal by which every search in the crate is cancelled or timed out.

mod backend;
mod bounds;
mod oll;
mod proof_check;
mod solver;
mod stop;
mod totalizer;
mod unary;

pub use bounds::{BoundTracker, Method, Step, StepResult};
pub use oll::minimise;
pub use solver::{SatResult, SatSolver};
pub use stop::Stop;
pub use totalizer::{SumEncoding, limited_sum, require_sum, sum};
pub use unary::{Unary, complement, greater_than, less_than, scaled, unary_variable};
