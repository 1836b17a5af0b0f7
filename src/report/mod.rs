//! Answers as sentences and tables, written as text, JSON, CSV, XLSX or HTML.

pub mod export;
pub mod json;
pub mod letters;
pub mod listings;
pub mod statement;
mod table;
pub mod words;

pub(crate) use table::row;
pub use table::{Table, Value};
