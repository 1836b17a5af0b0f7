//! Files of each kind to rows of cells.

mod archive;
pub mod decode;
pub mod delimited;
mod grid;
mod ods;
mod quotes;
pub mod sheet;
#[cfg(test)]
mod tests;
pub mod workbook;
mod xls;
mod xlsx;
