//! Turns results into something to read. Nothing here changes a cohort or a plan.
//!
//! - `words` makes the sentences that the commands and the full screen share.
//! - `listings` and `statement` make a `ReportTable`, which can be printed or written in any format.
//! - `json` makes the output of the commands under `--json`.
//! - `letters` decides what each student, school and teacher is told.
//! - `export` writes all of these to files.
//! - `blank` makes the empty workbook that an office starts from.

mod blank;
pub mod column;
pub mod export;
mod heading;
pub mod json;
pub mod letters;
pub mod listings;
pub mod statement;
mod table;
pub mod words;

pub use blank::blank_workbook;
pub use heading::Title;
pub(crate) use table::row;
pub use table::{ReportTable, Table, Value};
