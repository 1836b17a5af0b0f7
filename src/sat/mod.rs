//! varisat behind a wrapper that stops it and checks it, cardinality encodings and bound bounds by cores.

mod backend;
mod bounds;
mod oll;
mod proof_check;
mod solver;
mod stop;
mod totalizer;

pub use bounds::{BoundTracker, Method, Step, StepResult};
pub use oll::minimise;
pub use solver::{SatResult, SatSolver};
pub use stop::Stop;
pub use totalizer::{
    SumEncoding, Unary, complement, limited_sum, require_sum, scaled, sum, unary_variable,
};
