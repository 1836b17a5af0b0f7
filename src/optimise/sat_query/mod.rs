//! Asks varisat whether a solution reaches a target.
//!
//! `schedule` decides which queries are made in a round, and with what budget. `query` builds and
//! solves one formula, with the help of `encoding`. `restriction` makes a query smaller by keeping
//! only the columns that the LP solution suggests.

mod encoding;
mod query;
mod restriction;
mod schedule;

pub use encoding::Encoding;
pub use schedule::{QueryResult, SatQueries};
