//! What the tests of several modules share.

pub mod random;

use std::fs;

use tempfile::TempDir;

/// A cohort's folder with these two tables.
pub fn folder(students: &str, schools: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("students.csv"), students).unwrap();
    fs::write(folder.path().join("schools.csv"), schools).unwrap();
    folder
}
