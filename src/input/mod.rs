//! From the user's tables to a cohort, reporting every fault on the way.
//!
//! `gather` finds the tables, `header` and `table` their columns, `judge` weighs those against
//! their cells, and `assemble` has each table read.

mod aliases;
pub mod answers;
mod assemble;
mod choices;
mod column_inference;
pub mod columns;
mod diagnostics;
mod directory;
mod file_cache;
mod files;
mod gazetteer;
mod header;
mod header_match;
mod import_options;
mod interpretation;
mod limits;
mod meaning;
mod people;
mod plan_file;
mod question;
mod reading;
mod sanity;
mod schools;
mod settings;
mod source;
mod source_copy;
mod students;
mod subjects;
mod substitutions;
mod table;
mod table_detection;
mod table_kind;
mod teachers;
#[cfg(test)]
mod tests;
mod travel;
mod vocabulary;

pub use answers::{Answers, ColumnFlag};
pub use assemble::{ImportResult, read};
pub use diagnostics::Diagnostic;
pub use directory::{Directory, Unknown};
pub use files::decode::encoding_named;
pub use import_options::KnownIds;
pub use interpretation::{Interpretation, WrittenTable};
pub use plan_file::read_plan;
pub use question::Question;
pub use reading::{ImportReport, Reading};
pub use source::{ANSWERS_FILE, DEMO, Source, Stamp};
pub use table_kind::TableKind;
pub use vocabulary::keywords::means_total;
