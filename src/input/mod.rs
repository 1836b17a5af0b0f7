//! Reads the user's tables into a cohort, and reports every fault and warning on the way.
//!
//! [`read`] is the entry point. An import has these steps:
//!
//! 1. `table_detection` decides which file or sheet is which table, and `files` decodes each into
//!    rows of text.
//! 2. `header` finds the header row, and `table` matches its cells with the columns that `columns`
//!    declares.
//! 3. `column_inference` checks those matches against the cells, and recognises the columns of
//!    survey forms.
//! 4. `assemble` calls the reader of each table (`schools`, `teachers`, `students` and so on) and
//!    joins the results.
//!
//! A *fault* keeps the cohort from being used, and a *warning* does not. Either can carry a
//! [`Question`], and the user's [`Answers`] guide the next import. A column that has no meaning to
//! the program is *carried along*: it is copied to the exports unchanged.
//!
//! The school table is either a *grid*, with a row for each school and a column of places for each
//! subject, or a *teacher list*, with a row for each teacher. Text is compared in its *folded*
//! form, without case and accents.

mod alias_table;
mod aliases;
pub mod answers;
mod assemble;
mod choices;
mod column_inference;
pub mod columns;
mod diagnostics;
mod directory;
mod file_cache;
mod file_label;
mod files;
mod friends;
mod gazetteer;
mod header;
mod header_label;
mod header_match;
mod import;
mod import_options;
mod interpretation;
mod journey_checks;
mod limits;
mod meaning;
mod not_used;
mod office_rules;
mod part_choice;
mod people;
mod plan_file;
mod question;
mod ranking;
mod reading;
mod sanity;
mod school_identity;
mod schools;
mod settings;
mod source;
mod source_copy;
mod student_finder;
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
mod travel_times;
mod value_kind;
mod vocabulary;

pub use answers::{Answers, ColumnFlag};
pub use diagnostics::Diagnostic;
pub use directory::{Directory, SchoolColumns, UnknownSchool};
pub use file_label::describe_file;
pub use files::decode::encoding_named;
pub use friends::FriendFinder;
pub use import::{ImportResult, read};
pub use import_options::KnownIds;
pub use interpretation::{Interpretation, WrittenTable};
pub use not_used::NotUsed;
pub use plan_file::read_plan;
pub use question::Question;
pub use reading::{ColumnReading, ImportReport, TableReport, ValueReading};
pub use source::{ANSWERS_FILE, DEMO, Source, Stamp};
pub use table_kind::TableKind;
pub use value_kind::ValueKind;
pub use vocabulary::keywords::means_total;
