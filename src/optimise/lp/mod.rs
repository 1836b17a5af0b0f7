//! The LP relaxation: the program without the demand for integers, strengthened by cuts.
//!
//! Its duals give the bound, and its solution guides varisat and the heuristics. `relaxation`
//! drives two methods. PDHG is fast and approximate, and is nearly always used. The simplex method
//! is used only before a dive, which needs a vertex.

mod best_bound;
mod pdhg;
mod pdhg_with_cuts;
mod relaxation;
mod root_simplex;
mod solution;

pub use best_bound::BestDualBound;
pub use pdhg_with_cuts::PdhgWithCuts;
pub use relaxation::LpRelaxation;
pub use root_simplex::RootSimplex;
pub use solution::{INTEGRALITY_TOLERANCE, LpSolution};
