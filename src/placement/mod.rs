//! The placement problem: FULL-TAP and MAX-TAP, and the goals that choose among the largest plans.
//!
//! `solve` is the entry point. It takes a `Request`, builds the model, has `optimise` solve it, and
//! decodes the solution into an `Outcome`. Each goal is a module in `goals`. `exclusion` works out
//! afterwards which goal left each unplaced student out.

mod decision;
mod exclusion;
mod goals;
#[cfg(test)]
mod minimum_tests;
mod outcome;
mod request;
mod setup;
mod solve;
mod summary;
#[cfg(test)]
mod tests;

pub use crate::optimise::Effort;
pub use decision::{Decision, PlanOrigin};
pub use exclusion::{CauseDetail, ExclusionCause, ExclusionCauses, exclusion_causes};
pub use goals::{
    Criterion, first_better_goal, moves_objective, substitutions_objective, unplaced_objective,
};
pub use outcome::{Outcome, Progress, Rejected};
pub use request::Request;
pub use solve::{solve, solve_with_progress};
