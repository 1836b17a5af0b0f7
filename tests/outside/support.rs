//! Shared by the tests that run the built program.

use std::fs;
use std::process::Command;

use serde_json::Value;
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

pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

pub fn run(folder: &Path, words: &str) -> Ran {
    let output =
        Command::new(PROGRAM).current_dir(folder).args(words.split_whitespace()).output().unwrap();
    Ran {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

pub fn ask(folder: &Path, words: &str, status: i32) -> Value {
    let ran = run(folder, &format!("{words} --json"));
    assert_eq!(ran.status, status, "{words}: {}", ran.err);
    serde_json::from_str(&ran.out).unwrap()
}

pub fn folder(students: &str, schools: &str) -> tempfile::TempDir {
    tables(&[("students", students), ("schools", schools)])
}

pub fn text(folder: &Path, name: &str) -> String {
    fs::read_to_string(folder.join(name)).unwrap()
}

pub fn write(folder: &Path, name: &str, text: &str) {
    fs::write(folder.join(name), text).unwrap();
}

/// A cohort's folder with these tables, each given by its name without `.csv`.
pub fn tables(tables: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in tables {
        write(folder.path(), &format!("{name}.csv"), text);
    }
    folder
}

/// The schools of the placed, in the order of the students.
pub fn schools(answer: &Value) -> Vec<&str> {
    answer["placements"]
        .as_array()
        .unwrap()
        .iter()
        .map(|seat| seat["school"].as_str().unwrap())
        .collect()
}
