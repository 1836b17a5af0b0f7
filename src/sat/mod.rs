//! varisat behind a wrapper that stops it and checks it, cardinality encodings and bound tightening by cores.

mod attempt;
mod audit;
mod cores;
mod solver;
mod steps;
mod stop;
mod totalizer;

pub use cores::minimise;
pub use solver::{Answer, Sat};
pub use steps::{By, Finding, Step, Tightening};
pub use stop::Stop;
pub use totalizer::{Ties, Unary, limited_sum, mirrored, require_sum, sum, times, variable};
