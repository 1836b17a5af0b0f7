//! Helpers that the tests of several modules share.

pub mod random;

use std::fs;

use tempfile::TempDir;

/// Creates a temporary cohort folder from the CSV text of its students and its schools.
pub fn folder(students: &str, schools: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("students.csv"), students).unwrap();
    fs::write(folder.path().join("schools.csv"), schools).unwrap();
    folder
}
