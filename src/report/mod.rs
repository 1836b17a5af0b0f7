//! Turns results into something to read. Nothing here changes a cohort or a plan.
//!
//! - `words` makes the English sentences that the commands and the full screen share.
//! - `listings` and `statement` make a `Table`, which can be printed or written in any format.
//! - `json` makes the output of the commands under `--json`.
//! - `letters` decides what each student, school and teacher is told.
//! - `export` writes all of these to files.

pub mod export;
pub mod json;
pub mod letters;
pub mod listings;
pub mod statement;
mod table;
pub mod words;

pub(crate) use table::row;
pub use table::{Table, Value};
