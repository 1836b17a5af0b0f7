//! Where a cohort's tables are: in a folder, in a workbook, in files named by flags, or built in.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use encoding_rs::Encoding;

use super::answers::{Answers, ColumnFlag};
use super::diagnostics::Diagnostic;
use super::files;
use super::table_kind::TableKind;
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

/// The location of a cohort and the flags for reading it. A source without any path is the demo.
#[derive(Clone, Debug, Default)]
pub struct Source {
    /// A folder of tables, or one workbook.
    pub cohort: Option<PathBuf>,
    /// The files named by `--students`, `--schools`, `--substitutions` and `--teachers`. This is
    /// the order of the first entries of `TableKind::COHORT`.
    pub tables: [Option<PathBuf>; 4],
    pub encoding: Option<&'static Encoding>,
    pub columns: Vec<ColumnFlag>,
}

/// The size and time of each file. Comparing two stamps shows a change without reading the files.
#[derive(Debug, Default, PartialEq)]
pub struct Stamp(Vec<FileStamp>);

/// The size and time are `None` if the file does not exist.
#[derive(Debug, PartialEq)]
struct FileStamp {
    path: PathBuf,
    size: Option<u64>,
    modified: Option<SystemTime>,
}

impl FileStamp {
    fn of(path: PathBuf) -> Self {
        let metadata = fs::metadata(&path).ok();
        let size = metadata.as_ref().map(fs::Metadata::len);
        let modified = metadata.and_then(|metadata| metadata.modified().ok());
        Self { path, size, modified }
    }
}

/// The path of the answers for a cohort that is a single file.
pub(super) fn answers_beside(file: &Path) -> PathBuf {
    let mut name = file.as_os_str().to_owned();
    name.push(format!(".{ANSWERS_FILE}"));
    name.into()
}

impl Source {
    /// The path that stands for the cohort, or `None` for the demo. It is the file of `--students`,
    /// or else the folder or workbook, or else the first other file that a flag names.
    pub fn main_path(&self) -> Option<&Path> {
        self.named_table(TableKind::Students)
            .or(self.cohort.as_deref())
            .or_else(|| self.tables.iter().flatten().next().map(PathBuf::as_path))
    }

    /// The file that a flag such as `--schools` names for this table.
    pub(super) fn named_table(&self, kind: TableKind) -> Option<&Path> {
        let position = TableKind::COHORT.iter().position(|&known| known == kind)?;
        self.tables.get(position)?.as_deref()
    }

    /// Every path that was given on the command line.
    pub fn named_paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.cohort.iter().chain(self.tables.iter().flatten())
    }

    /// The cohort's name for titles, which is that of its folder or file.
    pub fn name(&self) -> String {
        let Some(path) = self.main_path() else {
            return "demo".to_owned();
        };
        let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let name = if path.is_dir() { path.file_name() } else { path.file_stem() };
        text::printable(&name.unwrap_or_default().to_string_lossy())
    }

    /// Where the answers are stored, or `None` for the demo.
    pub fn answers_path(&self) -> Option<PathBuf> {
        let path = self.cohort.as_deref().or(self.main_path())?;
        Some(if path.is_dir() { path.join(ANSWERS_FILE) } else { answers_beside(path) })
    }

    pub fn stored_answers(&self) -> Result<Answers, Diagnostic> {
        self.answers_path().map_or(Ok(Answers::default()), |path| Answers::read(&path))
    }

    /// The files of the folder that could be tables, or the one workbook.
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
        let paths = self
            .own_files()
            .into_iter()
            .chain(self.tables.iter().flatten().cloned())
            .chain(self.answers_path());
        Stamp(paths.map(FileStamp::of).collect())
    }
}
