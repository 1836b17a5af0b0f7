//! Opens a workbook in any of the three formats, and turns the errors of its reader into faults.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use anyhow::{Result, anyhow};

use super::format::{Format, Tab};
use super::grid::Grid;
use super::sheet::Sheet;
use super::{archive, ods, xls, xlsx};
use crate::input::diagnostics::Diagnostic;
use crate::input::limits;
use crate::language::{describe_error, msg};

/// Whether the bytes start like a ZIP archive (XLSX and ODS) or a compound file (XLS).
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}

pub struct Workbook(Box<dyn Format>);

impl Workbook {
    pub fn open(file: &str, bytes: Rc<[u8]>) -> Result<Self, Diagnostic> {
        guarded(file, || {
            if !bytes.starts_with(b"PK") {
                return Ok(Self(Box::new(xls::Xls::open(bytes)?)));
            }
            if archive::unpacks_too_large(&bytes)? {
                let message = msg!("file-workbook-too-large", megabytes = limits::TABLE_MEGABYTES);
                return Err(Diagnostic::in_file(file, message).into());
            }
            if archive::has_part(&bytes, ods::CONTENT) {
                return Ok(Self(Box::new(ods::Ods::open(bytes)?)));
            }
            Ok(Self(Box::new(xlsx::Xlsx::open(bytes)?)))
        })
    }

    pub fn tabs(&self) -> Vec<Tab> {
        self.0.tabs()
    }

    /// Reads the sheet with this name. `label` is what messages call it.
    pub fn sheet(&mut self, name: &str, label: &str) -> Result<Sheet, Diagnostic> {
        let mut grid = Grid::new(label, self.0.name());
        guarded(label, || self.0.read(name, &mut grid))?;
        grid.finish()
    }
}

/// Runs `read`, and turns an error or a panic into a fault. calamine panics on some damaged files.
/// An error that already is a `Diagnostic` is passed on unchanged.
fn guarded<T>(file: &str, read: impl FnOnce() -> Result<T>) -> Result<T, Diagnostic> {
    let result = catch_unwind(AssertUnwindSafe(read))
        .unwrap_or_else(|_| Err(anyhow!(msg!("file-cause-damaged"))));
    result.map_err(|error| {
        error.downcast().unwrap_or_else(|error| {
            let cause = describe_error(&error);
            Diagnostic::in_file(file, msg!("file-workbook-unreadable", cause))
        })
    })
}
