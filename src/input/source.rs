//! Where a cohort's tables are: in a folder, in a workbook, named one by one, or built in.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use encoding_rs::Encoding;

use super::answers::{Answers, ColumnFlag};
use super::diagnostics::Diagnostic;
use super::files;
use crate::text;

/// The synthetic demo cohort's files.
pub const DEMO: &[(&str, &str)] = &[
    ("students.csv", include_str!("../../data/demo/students.csv")),
    ("schools.csv", include_str!("../../data/demo/schools.csv")),
    ("substitutions.csv", include_str!("../../data/demo/substitutions.csv")),
    ("teachers.csv", include_str!("../../data/demo/teachers.csv")),
    ("locations.csv", include_str!("../../data/demo/locations.csv")),
    ("settings.csv", include_str!("../../data/demo/settings.csv")),
];

pub const ANSWERS_FILE: &str = "praktika-answers.json";

/// With no path at all, the demo.
#[derive(Clone, Debug, Default)]
pub struct Source {
    pub cohort: Option<PathBuf>,
    /// Students, schools, substitutions and teachers, where they are named one by one.
    pub tables: [Option<PathBuf>; 4],
    pub encoding: Option<&'static Encoding>,
    pub columns: Vec<ColumnFlag>,
}

/// The size and time of each file, by which a change is noticed without reading them.
#[derive(Debug, Default, PartialEq)]
pub struct Stamp(Vec<(Option<FileState>, PathBuf)>);

type FileState = (u64, Option<SystemTime>);

pub(super) fn answers_beside(file: &Path) -> PathBuf {
    let mut name = file.as_os_str().to_owned();
    name.push(format!(".{ANSWERS_FILE}"));
    name.into()
}

impl Source {
    /// The folder or file that stands for the cohort; `None` for the demo.
    pub fn home(&self) -> Option<&Path> {
        self.tables[0]
            .as_deref()
            .or(self.cohort.as_deref())
            .or_else(|| self.tables.iter().flatten().next().map(PathBuf::as_path))
    }

    pub fn named_paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.cohort.iter().chain(self.tables.iter().flatten())
    }

    pub fn name(&self) -> String {
        let Some(home) = self.home() else {
            return "demo".to_owned();
        };
        let home = home.canonicalize().unwrap_or_else(|_| home.to_owned());
        let name = if home.is_dir() { home.file_name() } else { home.file_stem() };
        text::printable(&name.unwrap_or_default().to_string_lossy())
    }

    pub fn answers_path(&self) -> Option<PathBuf> {
        let home = self.cohort.as_deref().or(self.home())?;
        Some(if home.is_dir() { home.join(ANSWERS_FILE) } else { answers_beside(home) })
    }

    pub fn stored_answers(&self) -> Result<Answers, Diagnostic> {
        self.answers_path().map_or(Ok(Answers::default()), |path| Answers::read(&path))
    }

    /// The files of the folder, or the one file, that a reading could use.
    pub(super) fn own_files(&self) -> Vec<PathBuf> {
        match self.cohort.as_deref() {
            Some(folder) if folder.is_dir() => files::list(folder)
                .unwrap_or_default()
                .into_iter()
                .filter(|path| files::is_table(path))
                .collect(),
            file => file.map(Path::to_owned).into_iter().collect(),
        }
    }

    pub fn stamp(&self) -> Stamp {
        let state =
            |path: &Path| fs::metadata(path).ok().map(|file| (file.len(), file.modified().ok()));
        let paths = self
            .own_files()
            .into_iter()
            .chain(self.tables.iter().flatten().cloned())
            .chain(self.answers_path());
        Stamp(paths.map(|path| (state(&path), path)).collect())
    }
}
