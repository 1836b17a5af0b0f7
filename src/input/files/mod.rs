//! Reads CSV, XLSX, XLS and ODS files into rows of text.
//!
//! The extension says whether a file is taken for a table at all, but its content says which format
//! it is in. Every format gives a [`Sheet`], so the rest of the importer does not depend on it.

mod archive;
pub mod decode;
pub mod delimited;
pub mod format;
pub mod geonames;
mod grid;
mod ods;
mod quotes;
pub mod sheet;
#[cfg(test)]
mod tests;
pub mod workbook;
mod xls;
mod xlsx;
mod xlsx_styles;

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::diagnostics::{Diagnostic, Diagnostics};
use super::file_label::SHEET_MARK;
use super::limits;
use crate::language::msg;
use format::Tab;
use sheet::Sheet;
use workbook::Workbook;

/// A file that holds one table as text, or several as sheets.
pub struct File {
    pub name: String,
    content: Content,
}

enum Content {
    Text(Vec<u8>),
    Workbook(Workbook),
}

impl File {
    pub fn open(path: &Path) -> Result<Self, Diagnostic> {
        let mut bytes = Vec::new();
        // One byte more than the limit is enough to tell that the file is too large.
        let opened = fs::File::open(path)
            .and_then(|file| file.take(limits::TABLE_BYTES + 1).read_to_end(&mut bytes));
        opened.map_err(|error| unreadable(path, &error))?;
        Self::of(file_name(path), bytes)
    }

    /// Makes a file from bytes that are already in memory.
    pub fn of(name: String, bytes: Vec<u8>) -> Result<Self, Diagnostic> {
        // A GeoNames file of postal codes may come zipped, as it is downloaded.
        let bytes = geonames::unzipped(&name, &bytes).unwrap_or(bytes);
        if bytes.len() as u64 > limits::TABLE_BYTES {
            let message = msg!("file-too-large", megabytes = limits::TABLE_MEGABYTES);
            return Err(Diagnostic::in_file(&name, message));
        }
        let content = if workbook::is_workbook(&bytes) {
            Content::Workbook(Workbook::open(&name, bytes.into())?)
        } else {
            Content::Text(bytes)
        };
        Ok(Self { name, content })
    }

    /// The sheets of a workbook, or a single `None` for a text file.
    pub fn parts(&self) -> Vec<Option<Tab>> {
        match &self.content {
            Content::Text(_) => vec![None],
            Content::Workbook(workbook) => workbook.tabs().into_iter().map(Some).collect(),
        }
    }

    /// What diagnostics and stored answers call the file, or one of its sheets.
    pub fn label(&self, tab: Option<&Tab>) -> String {
        tab.map_or(self.name.clone(), |tab| format!("{}{SHEET_MARK}{}", self.name, tab.name))
    }

    pub fn read(
        &mut self,
        tab: Option<&Tab>,
        encoding: Option<&'static Encoding>,
        diagnostics: &mut Diagnostics,
    ) -> Result<Sheet, Diagnostic> {
        let label = self.label(tab);
        match &mut self.content {
            Content::Text(bytes) => delimited::read(&label, bytes, encoding, diagnostics),
            Content::Workbook(workbook) => workbook.sheet(tab.map_or("", |tab| &tab.name), &label),
        }
    }
}

/// Whether a label that `File::label` has made refers to this file or to one of its sheets.
pub fn is_label_of(label: &str, path: &Path) -> bool {
    label.split(SHEET_MARK).next() == Some(&file_name(path))
}

/// The file's name without its extension.
pub fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// Whether the extension is that of a file which can hold a table.
pub fn is_table(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    ["csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xls", "ods"].contains(&extension.as_str())
        || extension == "zip" && geonames::is_country(&stem(path))
}

/// The files of a folder, sorted by name, without hidden files and subfolders.
pub fn list(folder: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
    // Office programs leave lock files such as ~$students.xlsx beside an open table.
    let is_listed = |path: &PathBuf| !file_name(path).starts_with(['.', '~']) && !path.is_dir();
    let entries = fs::read_dir(folder).map_err(|error| unreadable(folder, &error))?;
    let mut files: Vec<PathBuf> =
        entries.flatten().map(|entry| entry.path()).filter(is_listed).collect();
    files.sort();
    Ok(files)
}

fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let message = match error.kind() {
        io::ErrorKind::NotFound => msg!("file-not-found"),
        _ => msg!("file-unreadable", error),
    };
    Diagnostic::in_file(&path.display().to_string(), message)
}
