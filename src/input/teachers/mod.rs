//! Reads the teachers from a teacher list, which is the school table or a table beside it.
//!
//! This takes two passes. The first runs before the students are read, and tells the registry which
//! subjects the teachers teach. The second runs once the subjects are final, and adds the teachers
//! with their quotas to the schools.

mod school_matching;
mod staffing;
mod subject_names;
mod subjects;

pub use school_matching::match_schools;
pub use staffing::{TeacherTable, add_to_schools};
pub use subjects::TeacherSubjects;
