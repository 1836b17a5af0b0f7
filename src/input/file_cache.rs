//! Opens files and reads their sheets on demand, and avoids doing either twice in a row.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::format::Tab;
use super::files::sheet::Sheet;
use super::files::{self, File};

/// Something that can hold one table: a text file, or one sheet of a workbook.
#[derive(Clone)]
pub struct Part {
    pub path: PathBuf,
    /// The sheet, or `None` for a text file.
    pub tab: Option<Tab>,
    /// What messages and stored answers call the part.
    pub label: String,
}

impl Part {
    /// The name of the sheet, or that of the text file without its extension.
    pub fn name(&self) -> String {
        self.tab.as_ref().map_or_else(|| files::stem(&self.path), |tab| tab.name.clone())
    }

    pub fn is_hidden(&self) -> bool {
        self.tab.as_ref().is_some_and(|tab| tab.is_hidden)
    }
}

pub struct FileCache {
    encoding: Option<&'static Encoding>,
    /// The name and content of each file of the demo, which is not on disk.
    built_in: &'static [(&'static str, &'static str)],
    /// Only the last regular file stays open, which bounds the memory. Pipes stay open too, because
    /// they cannot be read twice.
    open: Vec<OpenFile>,
    /// The result of the last `peek`. That part is usually the next to be read.
    peeked: Option<Peeked>,
}

struct OpenFile {
    path: PathBuf,
    file: File,
}

struct Peeked {
    part: Part,
    sheet: Sheet,
    /// The warnings are held back until the part is really read.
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
        if let Some(index) = self.open.iter().position(|open| open.path == path) {
            return Ok(&mut self.open[index].file);
        }
        self.open.retain(|open| !open.path.is_file());
        let file = match self.built_in.iter().find(|(name, _)| Path::new(name) == path) {
            Some((name, text)) => File::of((*name).to_owned(), text.as_bytes().to_vec())?,
            None => File::open(path)?,
        };
        let index = self.open.len();
        self.open.push(OpenFile { path: path.to_owned(), file });
        Ok(&mut self.open[index].file)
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
        if let Some(peeked) = self.peeked.take()
            && peeked.part.path == part.path
            && peeked.part.label == part.label
        {
            for warning in peeked.warnings {
                diagnostics.warn(warning);
            }
            return Ok(peeked.sheet);
        }
        let encoding = self.encoding;
        self.file(&part.path)?.read(part.tab.as_ref(), encoding, diagnostics)
    }

    /// Reads a part without reporting anything, to see what it holds. The result is `None` if it
    /// cannot be read.
    pub fn peek(&mut self, part: &Part) -> Option<&Sheet> {
        let mut diagnostics = Diagnostics::default();
        let sheet = self.read(part, &mut diagnostics).ok()?;
        let peeked = Peeked { part: part.clone(), sheet, warnings: diagnostics.warnings };
        Some(&self.peeked.insert(peeked).sheet)
    }
}
