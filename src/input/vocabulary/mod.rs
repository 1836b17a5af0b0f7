//! The words by which headers and cells are recognised, apart from the declared column headers.

pub mod contacts;
pub mod keywords;
