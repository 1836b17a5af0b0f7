//! The blank workbook that an office fills in, in the current language.
//!
//! `contents` declares its sheets and columns, and `workbook` writes them as XLSX.

mod contents;
mod workbook;

pub use workbook::blank_workbook;
