//! A solver for integer programs with several objectives, built around varisat. It never sees a
//! cohort or a plan. docs/method.md describes the method.
//!
//! Read `problem` for its input and output, `lexicographic` for the loop over the objectives, and
//! `engine` for the loop within one objective. The other modules are the methods that those call.
//!
//! Floating-point numbers only ever make suggestions: duals for a bound, rows for a cut, an order
//! for varisat's decisions. Each bound, cut and solution is then computed or checked in integers,
//! and each UNSAT answer by a proof checker.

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
pub use feasibility::{Feasibility, FeasibilityOracle};
pub use lexicographic::{SolveOptions, optimal_face, solve};
pub use local_search::{Ceiling, ClassColumns, LocalSearch, Minimum, PackingLayout, Threshold};
pub use problem::{
    ColumnLimit, Importance, Observer, Problem, Solution, Stage, StageResult, Task, Unobserved,
};
pub use program::{Objective, Program, Range, Role, Row, Term, has_costs, objective_value};
pub use sat_query::Encoding;
pub use sensitivity::columns_that_could_improve;
pub use strategy::Strategy;
pub use sum_of_squares::{SquaredSum, SumOfSquares};
