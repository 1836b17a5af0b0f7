//! The declaration of every column that the importer knows.
//!
//! One [`Column`] gives a column's headers in all languages, the test that its cells must pass,
//! whether the letters print it, how a cell is parsed and how it is exported. Header matching,
//! `--column`, the Lists tab, the readers and the exported lists all work from these declarations.
//!
//! To add a column, add a variant to [`Field`], a `Column` to the list of its table, and a field
//! for its value to `Student`, `School` or `Teacher`.

mod cell_value;
mod declaration;
mod field;
mod schools;
mod shared;
mod small_tables;
mod students;

pub use cell_value::CellValue;
pub use declaration::{CellCheck, Column, InLetters, Owner, Read, Record, Write};
pub use field::Field;
pub use schools::SCHOOLS;
pub use small_tables::{ALIASES, CHOICES, LOCATIONS, PLAN, RULES, SETTINGS, SUBSTITUTIONS, TRAVEL};
pub use students::STUDENTS;
