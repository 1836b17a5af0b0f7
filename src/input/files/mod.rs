//! Files of each kind to rows of cells.

pub mod decode;
pub mod delimited;
pub mod sheet;
pub mod workbook;
