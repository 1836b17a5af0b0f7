//! Minimises goals, one after another, over an integer program.
//!
//! Floating point only ever suggests: prices for a bound, multipliers for a cut, a plan to try. Each
//! suggestion is checked in integers, and varisat decides whatever the bounds leave open.

mod bound;
mod cuts;
#[path = "helpers/dive.rs"]
mod dive;
#[path = "ask/encode.rs"]
mod encode;
#[path = "ask/question.rs"]
mod exact;
#[path = "price/first_order.rs"]
mod first_order;
#[path = "helpers/neighbourhood.rs"]
mod neighbourhood;
mod program;
mod reduce;
#[path = "price/vertex.rs"]
mod relax;
#[path = "helpers/mod.rs"]
mod rounds;
mod search;
mod simplex;

pub use bound::PriceBound;
pub use encode::Encoding;
pub use program::{Goal, Program, Range, Role, Row, value};
pub use rounds::{LocalSearch, Method};
pub use search::Search;
pub use simplex::{Simplex, Status};
