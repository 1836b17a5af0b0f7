//! The indices by which the program refers to the students, schools and subjects of a cohort.
//!
//! An edit never changes an existing index, but reading the lists again may. Whatever is stored
//! therefore uses ids and names instead.

/// An index into `Cohort::students`.
pub type StudentIx = usize;
/// An index into `Cohort::schools`.
pub type SchoolIx = usize;
/// An index into `Cohort::subjects`.
pub type SubjectIx = usize;
