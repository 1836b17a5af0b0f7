//! Cutting planes: rows that every integer solution satisfies, but the LP solution violates.
//!
//! All are {0, 1/2}-Chvátal-Gomory cuts, which `zero_half` builds from a set of rows. `odd_set`
//! and `parity` are two ways to choose that set.

mod odd_set;
mod parity;
mod zero_half;

pub use odd_set::odd_set_cuts;
pub use parity::parity_cuts;
