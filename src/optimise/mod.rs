//! Minimises objectives, one after another, over an integer program. `Engine::tighten` is the whole method.
//!
//! Floating point only ever suggests: prices for a bound, multipliers for a cut, an order in which to
//! guess. Each suggestion is checked in integers, and each refutation by a proof checker.

mod branch_and_bound;
mod budget;
mod cuts;
mod dual_bound;
mod engine;
mod feasibility;
mod heuristics;
mod in_order;
mod lexicographic;
mod local_search;
mod lp;
mod presolve;
mod problem;
mod program;
mod round;
mod sat_query;
mod search;
mod sensitivity;
mod simplex;
mod strategy;
mod sum_of_squares;
#[cfg(test)]
mod tests;

pub use budget::Effort;
pub use dual_bound::DualBound;
pub use engine::Engine;
pub use feasibility::{Feasibility, FeasibilityOracle};
pub use lexicographic::{SolveOptions, optimal_face, solve};
pub use local_search::{Ceiling, ClassColumns, LocalSearch, PackingLayout};
pub use lp::PdhgWithCuts;
pub use problem::{ColumnLimit, Importance, Observer, Problem, Solution, Stage, Task, Unobserved};
pub use program::{
    Extension, Objective, Program, Range, Role, Row, Term, has_costs, objective_value,
};
pub use sat_query::Encoding;
pub use search::Search;
pub use sensitivity::columns_that_could_improve;
pub use strategy::{Strategy, WorkLimit};
pub use sum_of_squares::{SquaredSum, SumOfSquares};
