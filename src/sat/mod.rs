//! varisat behind a wrapper that stops it and checks it, cardinality encodings and bound tightening by cores.

mod attempt;
mod audit;
mod cores;
mod solver;
mod steps;
mod stop;
mod totalizer;

pub use cores::minimise;
pub use solver::{SatResult, SatSolver};
pub use steps::{BoundTracker, Method, Step, StepResult};
pub use stop::Stop;
pub use totalizer::{
    SumEncoding, Unary, complement, limited_sum, require_sum, scaled, sum, unary_variable,
};
