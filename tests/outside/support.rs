//! Helpers that set up cohort folders and run the built program in them.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_praktika");

/// A temporary copy of a folder of the project, so that no test writes into the checkout.
pub fn copy_of(folder: &str) -> TempDir {
    let copy = tempfile::tempdir().unwrap();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        fs::write(copy.path().join(path.file_name().unwrap()), fs::read(&path).unwrap()).unwrap();
    }
    copy
}

/// A temporary cohort folder with these tables. Each is a file name without `.csv`, and its text.
pub fn folder_with(tables: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in tables {
        write(folder.path(), &format!("{name}.csv"), text);
    }
    folder
}

/// A temporary cohort folder with only `students.csv` and `schools.csv`.
pub fn cohort_folder(students: &str, schools: &str) -> TempDir {
    folder_with(&[("students", students), ("schools", schools)])
}

pub fn read(folder: &Path, name: &str) -> String {
    fs::read_to_string(folder.join(name)).unwrap()
}

pub fn write(folder: &Path, name: &str, text: &str) {
    fs::write(folder.join(name), text).unwrap();
}

pub struct Output {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// Runs the program in `folder`. The arguments are split at spaces, with no quoting.
pub fn run(folder: &Path, args: &str) -> Output {
    let output =
        Command::new(PROGRAM).current_dir(folder).args(args.split_whitespace()).output().unwrap();
    Output {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Runs the program with `--json`, checks its exit status, and returns what it printed.
pub fn run_json(folder: &Path, args: &str, expected_status: i32) -> Value {
    let output = run(folder, &format!("{args} --json"));
    assert_eq!(output.status, expected_status, "{args}: {}", output.stderr);
    serde_json::from_str(&output.stdout).unwrap()
}

/// The school id of each placed student in the output of `solve`, in the order of the students.
pub fn placed_schools(answer: &Value) -> Vec<&str> {
    answer["placements"]
        .as_array()
        .unwrap()
        .iter()
        .map(|seat| seat["school"].as_str().unwrap())
        .collect()
}
