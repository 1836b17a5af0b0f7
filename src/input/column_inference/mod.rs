//! Infers the meaning of columns from their cells, after the headers have been matched.
//!
//! A column is given a field only where its header and its cells agree. Where only the cells
//! suggest a field, the column is carried along and a warning asks the user about it.

pub mod cell_checks;
pub mod contacts;
mod identity;
pub mod schools;
pub mod students;
mod warning;

pub use identity::keep_known_ids;
