//! varisat behind a stoppable wrapper, cardinality encodings and bound tightening by cores.

mod cores;
mod solver;
mod stop;
mod totalizer;

pub use cores::minimise;
#[cfg(test)]
pub use solver::REFUTATIONS;
pub use solver::{Answer, Sat};
pub use stop::Stop;
pub use totalizer::{FEW, Ties, Unary, at_most_one, limited_sum, mirrored, sum, times, variable};
