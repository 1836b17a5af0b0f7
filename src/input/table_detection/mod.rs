//! Decides which file or sheet is which table, and reports those that are left unread.
//!
//! A table is taken from the first of these that gives one: a flag such as `--students`, an answer
//! of the user, the name of a file or a sheet, and, for the students and the schools, the header.
//! `search` has these steps, and `unread` warns about what remains. A *part* is a text file or one
//! sheet of a workbook.

mod search;
mod unread;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::diagnostics::{Diagnostic, Diagnostics};
use super::file_cache::{FileCache, Part};
use super::files::sheet::{Sheet, Size};
use super::files::{self, file_name};
use super::import_options::ImportOptions;
use super::question::Question;
use super::source::{DEMO, Source};
use super::table_kind::{NameFit, TableKind};
use crate::language::{Message, msg};

/// Of the files and sheets that no name or answer points to, at most this many are read to see what
/// they hold.
const MAX_INSPECTED: usize = 30;

#[derive(Default)]
pub struct DetectedTables {
    /// The sheets that were read and that `take` has not yet handed out. Only the students and the
    /// locations can have several.
    pub sheets: Vec<(TableKind, Sheet)>,
    /// The tables that were found, whether or not they could be read.
    pub found: BTreeSet<TableKind>,
    /// The file that each table was found in.
    pub origins: Vec<(TableKind, PathBuf)>,
    /// The folder and the files that were used.
    pub files: Vec<PathBuf>,
    /// The labels of the files and sheets that were not used.
    pub unread: Vec<String>,
    /// Those of them that are named like a table, and that the user has not set aside.
    pub failed: Vec<String>,
    /// Whether the teacher table's name only contains the word, as in "teachers 2026". Release
    /// 0.1.0 ignored such a file, so an unknown school in it is a warning and not a fault.
    pub has_loose_teachers: bool,
}

impl DetectedTables {
    /// Removes and returns the next sheet of this table.
    pub fn take(&mut self, kind: TableKind) -> Option<Sheet> {
        let index = self.sheets.iter().position(|(own, _)| *own == kind)?;
        let (_, sheet) = self.sheets.remove(index);
        Some(sheet)
    }

    /// Records that a table which was found has turned out to be of no use.
    pub fn set_unread(&mut self, label: String) {
        self.unread.push(label.clone());
        self.failed.push(label);
    }

    /// The sheets of this table that `take` has not yet handed out.
    pub fn sheets_of(&self, kind: TableKind) -> impl Iterator<Item = &Sheet> {
        self.sheets.iter().filter(move |(own, _)| *own == kind).map(|(_, sheet)| sheet)
    }
}

pub fn detect_tables(
    source: &Source,
    options: &ImportOptions,
    diagnostics: &mut Diagnostics,
) -> DetectedTables {
    let mut detector = TableDetector::new(source, options, diagnostics);
    detector.search();
    detector.report_unread();

    let mut detected = detector.detected;
    detected.files.extend(detector.folder.map(Path::to_owned));
    let is_demo = source.main_path().is_none();
    if !is_demo {
        detected.files.extend(detected.origins.iter().map(|(_, path)| path.clone()));
    }
    detected
}

struct TableDetector<'a> {
    source: &'a Source,
    options: &'a ImportOptions<'a>,
    diagnostics: &'a mut Diagnostics,
    cache: FileCache,
    /// The cohort's folder, unless the cohort is a workbook or the demo.
    folder: Option<&'a Path>,
    /// The files that may hold tables.
    paths: Vec<PathBuf>,
    /// The files of the folder whose extension is not that of a table.
    other_files: Vec<PathBuf>,
    /// The entries of `paths` that are postal-code files of GeoNames.
    postal_codes: Vec<PathBuf>,
    /// The labels of the parts that have been taken for a table.
    taken: BTreeSet<String>,
    /// The size of all the sheets that have been read.
    size: Size,
    detected: DetectedTables,
}

/// The parts that have not been taken for any table.
struct Remaining {
    parts: Vec<Part>,
    /// The labels of those that cannot be opened, or that are beyond `MAX_INSPECTED`.
    uninspected: Vec<String>,
}

impl<'a> TableDetector<'a> {
    fn new(
        source: &'a Source,
        options: &'a ImportOptions<'a>,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let folder = source.cohort.as_deref().filter(|path| path.is_dir());
        let built_in = if source.main_path().is_none() { DEMO } else { &[] };
        let mut paths = Vec::new();
        let mut other_files = Vec::new();
        match folder.map(files::list) {
            Some(Ok(listed)) => {
                for path in listed {
                    if files::is_table(&path) {
                        paths.push(path);
                    } else {
                        other_files.push(path);
                    }
                }
            }
            Some(Err(fault)) => diagnostics.fault(fault),
            None => {
                paths.extend(source.cohort.clone());
                paths.extend(built_in.iter().map(|(name, _)| PathBuf::from(name)));
            }
        }
        Self {
            source,
            options,
            diagnostics,
            cache: FileCache::new(source.encoding, built_in),
            folder,
            paths,
            other_files,
            postal_codes: Vec::new(),
            taken: BTreeSet::new(),
            size: Size::default(),
            detected: DetectedTables::default(),
        }
    }

    /// Reads the part as this table.
    fn take(&mut self, kind: TableKind, part: &Part) {
        self.detected.found.insert(kind);
        self.detected.origins.push((kind, part.path.clone()));
        self.taken.insert(part.label.clone());
        if kind == TableKind::Teachers && kind.name_fit(&part.name()) == NameFit::Partial {
            self.detected.has_loose_teachers = true;
        }
        if part.is_hidden() && !self.is_answered(&part.label) {
            let message = msg!("file-hidden-sheet-read", table = kind.label());
            self.ask_about_file(&part.label, message);
        }
        match self.cache.read(part, self.diagnostics) {
            Ok(sheet) => {
                if self.size.add(sheet.size) {
                    self.detected.sheets.push((kind, sheet));
                } else {
                    self.diagnostics.fault(Sheet::too_large(&sheet.file));
                }
            }
            Err(fault) => {
                self.diagnostics.fault(fault.asking(Question::File { file: part.label.clone() }))
            }
        }
    }

    /// Whether the user has said what this file or sheet is.
    fn is_answered(&self, label: &str) -> bool {
        self.options.answers.role(label).is_some()
    }

    /// Gives a warning that the user resolves by saying what the file or sheet is.
    fn ask_about_file(&mut self, label: &str, message: Message) {
        let question = Question::File { file: label.to_owned() };
        self.diagnostics.warn(Diagnostic::in_file(label, message).asking(question));
    }

    fn remaining(&mut self, paths: &[PathBuf]) -> Remaining {
        let mut parts = Vec::new();
        let mut uninspected = Vec::new();
        for path in paths.iter().filter(|path| !self.taken.contains(&file_name(path))) {
            if parts.len() < MAX_INSPECTED
                && let Ok(in_file) = self.cache.parts(path)
            {
                parts.extend(in_file.into_iter().filter(|part| !self.taken.contains(&part.label)));
            } else {
                uninspected.push(file_name(path));
            }
        }
        let surplus = parts.drain(parts.len().min(MAX_INSPECTED)..);
        uninspected.extend(surplus.map(|part| part.label));
        Remaining { parts, uninspected }
    }
}

/// Whether the name of a file or a sheet fits any table of a cohort, exactly or in part.
fn names_any_table(name: &str) -> bool {
    TableKind::COHORT.iter().any(|kind| kind.is_named_in(name))
}
