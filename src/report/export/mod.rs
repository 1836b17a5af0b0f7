//! Exports a plan as documents, letters and files for researchers.
//!
//! An export has three steps. The caller fills in an [`ExportData`], renders it to files in memory
//! with `ExportData::render`, and passes those to [`write`] after checking [`files_in_the_way`].

mod contents;
mod data;
mod destination;
mod dimacs;
mod html;
mod letter_files;
mod letter_page;
mod lists;
mod lp_format;
mod manifest;
mod next_term;
mod render;
mod sheets;
#[cfg(test)]
mod tests;

pub use data::{ExportData, today};
pub use destination::{changes_at_risk, existing_files, files_in_the_way, write};
pub use next_term::start_next_term;
pub use render::{Format, Rendered};
