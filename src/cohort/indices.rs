//! The indices by which the program refers to the rows of a cohort.

pub type StudentIx = usize;
pub type SchoolIx = usize;
pub type SubjectIx = usize;
