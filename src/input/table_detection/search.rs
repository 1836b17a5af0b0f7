//! The steps of the search for each table, from the strongest evidence to the weakest.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::{MAX_INSPECTED, TableDetector, names_any_table};
use crate::input::answers::MORE_STUDENTS;
use crate::input::diagnostics::Diagnostic;
use crate::input::file_cache::Part;
use crate::input::files::{self, file_name, geonames, stem};
use crate::input::header;
use crate::input::part_choice::{
    best_fit, choose_part, find_by_name, named_sheet, only_part_with_header,
};
use crate::input::question::Question;
use crate::input::table_kind::{NameFit, TableKind};
use crate::language::{Message, msg};

/// What an answer says that a file or a sheet is.
#[derive(Clone, Copy)]
enum Role {
    Table(TableKind),
    MoreStudents,
}

/// The result of one search for a table. An error is a file that cannot be read, or a tie between
/// names.
type Found = Result<Option<Part>, Diagnostic>;

impl TableDetector<'_> {
    pub(super) fn search(&mut self) {
        for path in self.paths.clone() {
            if self.holds_postal_codes(&path) {
                self.postal_codes.push(path);
            }
        }
        for kind in TableKind::COHORT {
            if let Some(path) = self.source.named_table(kind) {
                self.take_if_missing(kind, |detector| detector.part_in_file(path, kind).map(Some));
            }
        }
        for kind in TableKind::COHORT {
            self.follow_answers(Role::Table(kind));
        }
        // A school table that is named by a flag replaces the folder's teachers too.
        let has_school_flag = self.source.named_table(TableKind::Schools).is_some();
        for kind in TableKind::COHORT {
            if kind != TableKind::Teachers || !has_school_flag {
                self.take_if_missing(kind, |detector| detector.find_named_table(kind));
            }
        }
        if self.folder.is_some() {
            self.take_postal_codes();
            self.search_remaining_parts(TableKind::Students);
            self.search_remaining_parts(TableKind::Schools);
        }
        self.follow_answers(Role::MoreStudents);
    }

    /// Runs `find` and takes its result, unless the table has been found already. For a tentative
    /// kind of table, the header must fit too, and an error of `find` is ignored.
    fn take_if_missing(&mut self, kind: TableKind, find: impl FnOnce(&mut Self) -> Found) {
        if self.detected.found.contains(&kind) {
            return;
        }
        match find(self) {
            Ok(Some(part)) => {
                if !kind.is_tentative() || self.has_header_of(&part, kind) {
                    self.take(kind, &part);
                }
            }
            Err(fault) if !kind.is_tentative() => {
                // The table counts as found, so that weaker evidence does not pick another file.
                self.detected.found.insert(kind);
                self.diagnostics.fault(match fault.question {
                    Some(_) => fault,
                    None => fault.asking(Question::missing_table(kind)),
                });
            }
            Ok(None) | Err(_) => {}
        }
    }

    /// Whether the part is still free and has the required columns of the table.
    fn has_header_of(&mut self, part: &Part, kind: TableKind) -> bool {
        if self.taken.contains(&part.label) {
            return false;
        }
        // A damaged or empty list of schools or teachers is accepted, so that its fault is
        // reported.
        let is_essential = matches!(kind, TableKind::Schools | TableKind::Teachers)
            && kind.name_fit(&part.name()) == NameFit::Exact;
        match self.cache.peek(part) {
            Some(sheet) => {
                header::is_complete(sheet, kind, self.options) || is_essential && sheet.is_empty()
            }
            None => is_essential,
        }
    }

    /// Takes the files and sheets to which the user's answers give this role.
    fn follow_answers(&mut self, role: Role) {
        let (kind, wanted) = match role {
            Role::Table(kind) => (kind, kind.name()),
            Role::MoreStudents => (TableKind::Students, MORE_STUDENTS),
        };
        for (question, _) in self.options.answers.iter().filter(|(_, answer)| *answer == wanted) {
            let Question::File { file: label } = question else { continue };
            let is_needed =
                matches!(role, Role::MoreStudents) || !self.detected.found.contains(&kind);
            match self.part_with_label(label) {
                Some(part) if is_needed => self.take(kind, &part),
                Some(_) => {}
                None => {
                    self.ask_about_file(label, msg!("file-answered-but-gone", table = kind.label()))
                }
            }
        }
    }

    fn part_with_label(&mut self, label: &str) -> Option<Part> {
        let path = self.paths.iter().find(|path| files::is_label_of(label, path))?;
        self.cache.parts(path).ok()?.into_iter().find(|part| part.label == label)
    }

    /// Finds the table by name. A school table that fails `is_sure_school_table` is taken only if
    /// there is no teacher list.
    fn find_named_table(&mut self, kind: TableKind) -> Found {
        let workbook = self.source.cohort.as_deref().filter(|_| self.folder.is_none());
        let mut doubtful = None;
        let found = find_by_name(kind, |name| {
            if self.detected.found.contains(&name) {
                return Ok(None);
            }
            let named = match workbook {
                Some(path) => self.find_in_workbook(path, name)?,
                None => self.find_by_file_name(name)?,
            };
            match named {
                Some(part) if name == TableKind::Schools && !self.is_sure_school_table(&part) => {
                    doubtful = Some(part);
                    Ok(None)
                }
                named => Ok(named),
            }
        })?;
        Ok(found.or(doubtful))
    }

    /// Whether the part is named as the schools and, if there may be a teacher list to take
    /// instead, has their header too.
    fn is_sure_school_table(&mut self, part: &Part) -> bool {
        let is_named = TableKind::Schools.is_named_in(&part.name())
            || TableKind::Schools.is_named_in(&stem(&part.path));
        let has_rival = part.tab.is_some()
            || self.paths.iter().any(|path| TableKind::Teachers.is_named_in(&stem(path)));
        is_named && (!has_rival || self.has_header_of(part, TableKind::Schools))
    }

    fn all_parts(&mut self, path: &Path) -> Result<Vec<Part>, Diagnostic> {
        self.cache
            .parts(path)
            .map_err(|fault| fault.asking(Question::File { file: file_name(path) }))
    }

    /// The parts of a file about which there is no answer.
    fn unanswered_parts(&mut self, path: &Path) -> Result<Vec<Part>, Diagnostic> {
        let mut parts = self.all_parts(path)?;
        parts.retain(|part| !self.is_answered(&part.label));
        Ok(parts)
    }

    /// The part to read from a file that is known to hold this table.
    fn part_in_file(&mut self, path: &Path, kind: TableKind) -> Result<Part, Diagnostic> {
        let mut parts = self.all_parts(path)?;
        if parts.len() != 1 {
            parts.retain(|part| !self.is_answered(&part.label));
        }
        choose_part(&mut self.cache, &parts, kind, self.options)
    }

    /// Finds the table in a workbook that holds the whole cohort. The students and the schools can
    /// also be recognised by their headers.
    fn find_in_workbook(&mut self, path: &Path, kind: TableKind) -> Found {
        if kind == TableKind::Students {
            return self.part_in_file(path, kind).map(Some);
        }
        let mut parts = self.unanswered_parts(path)?;
        let named = named_sheet(&parts, kind)?;
        if kind != TableKind::Schools || named.as_ref().is_some_and(|part| !part.is_hidden()) {
            return Ok(named);
        }
        parts.retain(|part| !self.taken.contains(&part.label));
        parts.truncate(MAX_INSPECTED);
        Ok(only_part_with_header(&mut self.cache, &parts, kind, self.options).or(named))
    }

    fn find_by_file_name(&mut self, kind: TableKind) -> Found {
        let mut paths = self.paths.clone();
        // Postal codes are left out, so that a workbook with only them beside it counts as alone.
        paths.retain(|path| {
            !self.is_answered(&file_name(path)) && !self.postal_codes.contains(path)
        });
        let named = best_fit(kind, &paths, |path| stem(path), |path| file_name(path))
            .map_err(|names| self.fault_of_tie(kind, &names))?;
        match (named, paths.as_slice()) {
            (Some(path), _) if self.unanswered_parts(path)?.is_empty() => Ok(None),
            (Some(path), _) => self.part_in_file(path, kind).map(Some),
            // A folder may hold the cohort as its only workbook.
            (None, [only]) if !names_any_table(&stem(only)) => self.find_in_workbook(only, kind),
            (None, _) => Ok(None),
        }
    }

    fn fault_of_tie(&self, kind: TableKind, names: &Message) -> Diagnostic {
        let folder = self.folder.map(|folder| folder.display().to_string()).unwrap_or_default();
        let message = msg!("file-rival-files", names, table = kind.label(), flag = kind.name());
        Diagnostic::in_file(&folder, message)
    }

    fn holds_postal_codes(&mut self, path: &Path) -> bool {
        if !geonames::is_country(&stem(path)) {
            return false;
        }
        let parts = self.unanswered_parts(path).unwrap_or_default();
        let [only] = parts.as_slice() else { return false };
        self.cache.peek(only).is_some_and(|sheet| sheet.is_geonames)
    }

    /// Adds each country's postal codes to the locations. If a country is there both zipped and
    /// unzipped, only one of the two is read.
    fn take_postal_codes(&mut self) {
        let mut countries = BTreeSet::new();
        for path in self.postal_codes.clone() {
            if self.taken.insert(file_name(&path)) && countries.insert(stem(&path)) {
                for part in self.unanswered_parts(&path).unwrap_or_default() {
                    self.take(TableKind::Locations, &part);
                }
            }
        }
    }

    /// Looks for a missing student or school table in all the remaining files of the folder. If it
    /// is found in a workbook, the optional tables are looked for there too.
    fn search_remaining_parts(&mut self, kind: TableKind) {
        let mut workbook: Option<PathBuf> = None;
        self.take_if_missing(kind, |detector| {
            let found = detector.find_in_remaining_parts(kind)?;
            if let Some(part) = &found
                && part.tab.is_some()
            {
                workbook = Some(part.path.clone());
            }
            Ok(found)
        });
        let Some(path) = workbook else { return };
        for other in TableKind::COHORT {
            if !matches!(other, TableKind::Students | TableKind::Schools) {
                self.take_if_missing(other, |detector| detector.find_in_workbook(&path, other));
            }
        }
    }

    /// Finds a visible sheet with the table's name, or else the only part with its header.
    fn find_in_remaining_parts(&mut self, kind: TableKind) -> Found {
        let mut parts = self.remaining(&self.paths.clone()).parts;
        parts.retain(|part| !self.is_answered(&part.label));
        // A teacher list that has been found already replaces any other.
        if self.detected.found.contains(&TableKind::Teachers) {
            parts.retain(|part| !TableKind::Teachers.is_named_in(&part.name()));
        }
        let named = find_by_name(kind, |name| {
            // A tie between names is no fault here, because the headers may still decide.
            let named = named_sheet(&parts, name).unwrap_or(None);
            Ok(named.filter(|part| !part.is_hidden()))
        })?;
        Ok(named.or_else(|| only_part_with_header(&mut self.cache, &parts, kind, self.options)))
    }
}
