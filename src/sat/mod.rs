//! varisat behind a stoppable wrapper, cardinality encodings and bound tightening by cores.

mod attempt;
mod audit;
mod cores;
mod solver;
mod stop;
mod totalizer;

pub use cores::minimise;
pub use solver::{Answer, Sat};
pub use stop::Stop;
pub use totalizer::{FEW, Ties, Unary, at_most_one, limited_sum, mirrored, sum, times, variable};
