//! Chooses which of several files or sheets holds a table, by their names or by their headers.
//!
//! A *part* is a text file or one sheet of a workbook.

use super::diagnostics::Diagnostic;
use super::file_cache::{FileCache, Part};
use super::files::sheet::Sheet;
use super::import_options::ImportOptions;
use super::table_kind::{NameFit, TableKind};
use super::{files, header};
use crate::language::{Message, all_of, msg};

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

/// Chooses the part to read from a file that is known to hold this table.
///
/// The first of these that exists is taken: a visible sheet with the table's name, the only part,
/// the only visible sheet with the table's header, a hidden sheet with the table's name, and the
/// only sheet that is not empty. In that last step, hidden sheets count only if every visible one
/// is empty.
pub fn choose_part(
    cache: &mut FileCache,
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
    if let Some(part) =
        only_part_with_header(cache, parts, kind, options).or(named_sheet(parts, kind)?)
    {
        return Ok(part);
    }
    let mut filled: Vec<&Part> =
        parts.iter().filter(|part| !cache.peek(part).is_some_and(Sheet::is_empty)).collect();
    if filled.iter().any(|part| !part.is_hidden()) {
        filled.retain(|part| !part.is_hidden());
    }
    if let [only] = *filled {
        return Ok(only.clone());
    }
    let table = kind.label();
    let message = if parts.is_empty() {
        msg!("file-no-sheet-left", table)
    } else {
        msg!("file-missing-sheet", table, sheets = all_of(parts.iter().map(Part::name), 8))
    };
    Err(in_workbook(parts, message))
}

/// The visible part whose header looks like that of this table, if there is exactly one.
pub fn only_part_with_header(
    cache: &mut FileCache,
    parts: &[Part],
    kind: TableKind,
    options: &ImportOptions,
) -> Option<Part> {
    let mut fitting = parts.iter().filter(|part| {
        !part.is_hidden()
            && cache
                .peek(part)
                .is_some_and(|sheet| header::likely_kind(sheet, options) == Some(kind))
    });
    let first = fitting.next()?;
    fitting.next().is_none().then(|| first.clone())
}

/// The sheet whose name fits the table best. A hidden sheet never beats a visible one, and a tie is
/// a fault.
pub fn named_sheet(parts: &[Part], kind: TableKind) -> Result<Option<Part>, Diagnostic> {
    let mut sheets: Vec<&Part> =
        parts.iter().filter(|part| part.tab.is_some() && kind.is_named_in(&part.name())).collect();
    if sheets.iter().any(|part| !part.is_hidden()) {
        sheets.retain(|part| !part.is_hidden());
    }
    match best_fit(kind, &sheets, |part| part.name(), |part| part.name()) {
        Ok(best) => Ok(best.map(|&part| part.clone())),
        Err(names) => {
            Err(in_workbook(parts, msg!("file-rival-sheets", names, table = kind.label())))
        }
    }
}

/// The item whose `name` fits the table best, if any fits. If several fit equally well, the error
/// lists them by their `label`.
pub fn best_fit<T>(
    kind: TableKind,
    items: &[T],
    name: impl Fn(&T) -> String,
    label: impl Fn(&T) -> String,
) -> Result<Option<&T>, Message> {
    let fit = |item: &T| kind.name_fit(&name(item));
    let best = items.iter().map(fit).max().unwrap_or(NameFit::None);
    if best == NameFit::None {
        return Ok(None);
    }
    let tied: Vec<&T> = items.iter().filter(|item| fit(item) == best).collect();
    if let [only] = *tied {
        return Ok(Some(only));
    }
    Err(all_of(tied.into_iter().map(label), 5))
}

/// A diagnostic about the file that has these parts.
fn in_workbook(parts: &[Part], message: Message) -> Diagnostic {
    match parts.first() {
        Some(part) => Diagnostic::in_file(&files::file_name(&part.path), message),
        None => Diagnostic::in_lists(message),
    }
}
