//! The files at hand and their sheets, each opened only when it is needed.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::format::Tab;
use super::files::sheet::Sheet;
use super::files::{self, File};
use super::header;
use super::import_options::ImportOptions;
use super::table_kind::TableKind;
use crate::text;

/// A text file, or one sheet of a workbook.
#[derive(Clone)]
pub struct Part {
    pub path: PathBuf,
    pub tab: Option<Tab>,
    pub label: String,
}

impl Part {
    pub fn name(&self) -> String {
        self.tab.as_ref().map_or_else(|| files::stem(&self.path), |tab| tab.name.clone())
    }

    pub fn is_hidden(&self) -> bool {
        self.tab.as_ref().is_some_and(|tab| tab.is_hidden)
    }
}

pub struct FileCache {
    encoding: Option<&'static Encoding>,
    /// The demo's files, which are on no disk.
    built_in: &'static [(&'static str, &'static str)],
    /// Only the last file stays open, which bounds the memory. A pipe cannot be opened twice, so it
    /// stays too.
    open: Vec<(PathBuf, File)>,
    /// A part that is looked into is usually read next.
    peeked: Option<Peeked>,
}

struct Peeked {
    part: (PathBuf, String),
    sheet: Sheet,
    warnings: Vec<Diagnostic>,
}

impl FileCache {
    pub fn new(
        encoding: Option<&'static Encoding>,
        built_in: &'static [(&'static str, &'static str)],
    ) -> Self {
        Self { encoding, built_in, open: Vec::new(), peeked: None }
    }

    fn file(&mut self, path: &Path) -> Result<&mut File, Diagnostic> {
        let index = match self.open.iter().position(|(known, _)| known == path) {
            Some(index) => index,
            None => {
                self.open.retain(|(known, _)| !known.is_file());
                let file = match self.built_in.iter().find(|(name, _)| Path::new(name) == path) {
                    Some((name, text)) => File::of((*name).to_owned(), text.as_bytes().to_vec())?,
                    None => File::open(path)?,
                };
                self.open.push((path.to_owned(), file));
                self.open.len() - 1
            }
        };
        Ok(&mut self.open[index].1)
    }

    pub fn parts(&mut self, path: &Path) -> Result<Vec<Part>, Diagnostic> {
        let file = self.file(path)?;
        Ok(file
            .parts()
            .into_iter()
            .map(|tab| Part { path: path.to_owned(), label: file.label(tab.as_ref()), tab })
            .collect())
    }

    pub fn read(
        &mut self,
        part: &Part,
        diagnostics: &mut Diagnostics,
    ) -> Result<Sheet, Diagnostic> {
        if let Some(peeked) = self
            .peeked
            .take()
            .filter(|peeked| (&peeked.part.0, &peeked.part.1) == (&part.path, &part.label))
        {
            peeked.warnings.into_iter().for_each(|warning| diagnostics.warn(warning));
            return Ok(peeked.sheet);
        }
        let encoding = self.encoding;
        self.file(&part.path)?.read(part.tab.as_ref(), encoding, diagnostics)
    }

    /// Reads without a word, for a look at what a part holds.
    pub fn peek(&mut self, part: &Part) -> Option<&Sheet> {
        let mut diagnostics = Diagnostics::default();
        let sheet = self.read(part, &mut diagnostics).ok()?;
        let peeked = Peeked {
            part: (part.path.clone(), part.label.clone()),
            sheet,
            warnings: diagnostics.warnings,
        };
        Some(&self.peeked.insert(peeked).sheet)
    }

    /// The one visible part whose header is that of this table and of no other.
    pub fn lone_fitting(
        &mut self,
        parts: &[Part],
        kind: TableKind,
        options: &ImportOptions,
    ) -> Option<Part> {
        let mut fits = |part: &&Part| {
            self.peek(part).is_some_and(|sheet| header::likely_kind(sheet, options) == Some(kind))
        };
        let mut fitting = parts.iter().filter(|part| !part.is_hidden()).filter(&mut fits);
        fitting.next().filter(|_| fitting.next().is_none()).cloned()
    }

    /// The part to read of a file that was picked for this very table.
    pub fn part_for(
        &mut self,
        parts: &[Part],
        kind: TableKind,
        options: &ImportOptions,
    ) -> Result<Part, Diagnostic> {
        let named = find_by_name(kind, |name| match named_sheet(parts, name) {
            // Several sheets of teachers are no fault when it is the schools that are wanted.
            Err(_) if name != kind => Ok(None),
            found => found,
        })?;
        if let Some(part) = named.filter(|part| !part.is_hidden()) {
            return Ok(part);
        }
        if let [only] = parts {
            return Ok(only.clone());
        }
        if let Some(part) = self.lone_fitting(parts, kind, options).or(named_sheet(parts, kind)?) {
            return Ok(part);
        }
        let mut filled: Vec<&Part> =
            parts.iter().filter(|part| !self.peek(part).is_some_and(Sheet::is_empty)).collect();
        if filled.iter().any(|part| !part.is_hidden()) {
            filled.retain(|part| !part.is_hidden());
        }
        if let [only] = *filled {
            return Ok(only.clone());
        }
        let (names, file) = (text::listing(parts.iter().map(Part::name), 8), file_of(parts));
        Err(Diagnostic::in_file(
            &file,
            format!("has no sheet named {}; it has {names}. Rename the right one.", kind.name()),
        ))
    }
}

fn file_of(parts: &[Part]) -> String {
    parts.first().map_or("the workbook".to_owned(), |part| files::file_name(&part.path))
}

/// The sheet whose name fits best. A hidden one never beats a visible one.
pub fn named_sheet(parts: &[Part], kind: TableKind) -> Result<Option<Part>, Diagnostic> {
    let fit = |part: &Part| {
        let fit = if part.tab.is_some() { kind.name_fit(&part.name()) } else { 0 };
        if fit > 0 && !part.is_hidden() { fit + 2 } else { fit }
    };
    let file = file_of(parts);
    let best = best_fit(kind, parts, fit, Part::name);
    best.map(Option::<&Part>::cloned).map_err(|message| {
        Diagnostic::in_file(&file, format!("the sheets {message} Rename all but one."))
    })
}

/// The one item that fits best, if any fits at all.
pub fn best_fit<T>(
    kind: TableKind,
    items: &[T],
    fit: impl Fn(&T) -> u8,
    shown: impl Fn(&T) -> String,
) -> Result<Option<&T>, String> {
    let best = items.iter().map(&fit).max().unwrap_or(0).max(1);
    match items.iter().filter(|item| fit(item) == best).collect::<Vec<_>>().as_slice() {
        [] => Ok(None),
        [only] => Ok(Some(only)),
        several => Err(format!(
            "{} could each be the {} table.",
            text::listing(several.iter().map(|item| shown(item)), 5),
            kind.name()
        )),
    }
}

/// Searches for a table by its name, with the rule for a lone teacher list: if there is no school
/// table, a table that is named as the teachers serves as the school table.
///
/// `find` looks for the file or sheet with the name of one kind of table.
pub fn find_by_name(
    kind: TableKind,
    mut find: impl FnMut(TableKind) -> Result<Option<Part>, Diagnostic>,
) -> Result<Option<Part>, Diagnostic> {
    match find(kind)? {
        None if kind == TableKind::Schools => find(TableKind::Teachers),
        found => Ok(found),
    }
}
