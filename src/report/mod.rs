//! Answers as sentences and tables, written as text, JSON, CSV, XLSX or HTML.

pub mod advice_words;
pub mod export;
pub mod group_words;
pub mod json;
pub mod step_words;
mod supervisors;
mod table;
pub mod tables;
pub mod words;

pub use supervisors::Supervisors;
pub(crate) use table::row;
pub use table::{Table, Value};
