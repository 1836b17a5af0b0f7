//! Shared by the tests that run the built program.

use std::fs;
use std::path::Path;

use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_praktika");

/// A scratch copy of a folder of the project, so that no test writes into the checkout.
pub fn copy_of(folder: &str) -> TempDir {
    let copy = tempfile::tempdir().unwrap();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        fs::write(copy.path().join(path.file_name().unwrap()), fs::read(&path).unwrap()).unwrap();
    }
    copy
}
