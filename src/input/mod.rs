//! From the user's tables to a cohort, reporting every fault on the way.

mod assemble;
mod directory;
mod files;
mod findings;
mod limits;
mod plan_file;
mod schools;
mod source;
mod students;
mod subjects;
mod table;
#[cfg(test)]
mod tests;
mod vocabulary;

pub use assemble::{Intake, read};
pub use directory::Directory;
pub use files::decode::encoding_named;
pub use findings::Finding;
pub use plan_file::read_plan;
pub use source::{DEMO, Source, Stamp};
pub use table::Reading;
pub use vocabulary::means_total;
