//! Which file or sheet is which table, and an account of all the others.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::answers::{MORE_STUDENTS, UNUSED};
use super::diagnostics::{Diagnostic, Diagnostics};
use super::file_cache::{FileCache, Part, best_fit, find_by_name, named_sheet};
use super::files::sheet::{Sheet, Size};
use super::files::{self, file_name, geonames, stem};
use super::header;
use super::header_match;
use super::import_options::ImportOptions;
use super::question::Question;
use super::source::{DEMO, Source};
use super::table_kind::TableKind;

/// Of the files and sheets that no name or answer points to, this many are looked into.
const MAX_LOOKED_INTO: usize = 30;

#[derive(Default)]
pub struct DetectedTables {
    /// Only the students and the locations may have several.
    pub sheets: Vec<(TableKind, Sheet)>,
    /// Tables that were found, whether or not they could be read.
    pub found: BTreeSet<TableKind>,
    pub origins: Vec<(TableKind, PathBuf)>,
    /// The folder and the files that were used.
    pub files: Vec<PathBuf>,
    /// The files and sheets that were not.
    pub unread: Vec<String>,
    /// The teacher table's name only holds the word. Release 0.1.0 passed it over, so it must not
    /// stop the reading.
    pub has_loose_teachers: bool,
}

impl DetectedTables {
    pub fn take(&mut self, kind: TableKind) -> Option<Sheet> {
        let index = self.sheets.iter().position(|(own, _)| *own == kind)?;
        Some(self.sheets.remove(index).1)
    }
}

struct TableDetector<'a> {
    options: &'a ImportOptions<'a>,
    diagnostics: &'a mut Diagnostics,
    cache: FileCache,
    /// The folder, if the cohort is one.
    folder: Option<&'a Path>,
    paths: Vec<PathBuf>,
    postal_codes: Vec<PathBuf>,
    /// The labels of the parts that have a role.
    taken: BTreeSet<String>,
    size: Size,
    detected: DetectedTables,
}

pub fn detect_tables(
    source: &Source,
    options: &ImportOptions,
    diagnostics: &mut Diagnostics,
) -> DetectedTables {
    let folder = source.cohort.as_deref().filter(|path| path.is_dir());
    let built_in = if source.home().is_none() { DEMO } else { &[] };
    let listed = match folder {
        Some(folder) => {
            files::list(folder).map_err(|fault| diagnostics.fault(fault)).unwrap_or_default()
        }
        None => source
            .cohort
            .iter()
            .cloned()
            .chain(built_in.iter().map(|(name, _)| name.into()))
            .collect(),
    };
    let (paths, others) =
        listed.into_iter().partition(|path| folder.is_none() || files::is_table(path));
    let (postal_codes, taken, size, detected) = Default::default();
    let cache = FileCache::new(source.encoding, built_in);
    let mut detector = TableDetector {
        options,
        diagnostics,
        cache,
        folder,
        paths,
        postal_codes,
        taken,
        size,
        detected,
    };
    detector.postal_codes = detector
        .paths
        .clone()
        .into_iter()
        .filter(|path| detector.holds_postal_codes(path))
        .collect();

    for (kind, path) in TableKind::COHORT.into_iter().zip(&source.tables) {
        if let Some(path) = path {
            detector.settle(kind, |detector| detector.in_file(path, kind).map(Some));
        }
    }
    TableKind::COHORT.into_iter().for_each(|kind| detector.follow_answers(kind.name(), kind));
    let whole = source.cohort.clone().filter(|_| folder.is_none());
    let by_name = |detector: &mut TableDetector, kind| match &whole {
        Some(path) => detector.by_sheet_name(path, kind),
        None => detector.by_file_name(kind),
    };
    // A school table that is named by a flag replaces the folder's teachers too.
    for kind in TableKind::COHORT
        .into_iter()
        .filter(|&kind| kind != TableKind::Teachers || source.tables[1].is_none())
    {
        detector.settle(kind, |detector| {
            let mut doubtful = None;
            let found = find_by_name(kind, |name| match by_name(detector, name)? {
                Some(part) if name == TableKind::Schools && !detector.is_school_table(&part) => {
                    doubtful = Some(part);
                    Ok(None)
                }
                named => Ok(named),
            })?;
            Ok(found.or(doubtful))
        });
    }
    if folder.is_some() {
        detector.take_postal_codes();
        detector.search_the_rest();
    }
    detector.follow_answers(MORE_STUDENTS, TableKind::Students);
    detector.account_for_the_rest(source, others);
    let mut detected = detector.detected;
    let used =
        detected.origins.iter().map(|(_, path)| path.clone()).filter(|_| built_in.is_empty());
    detected.files = folder.map(Path::to_owned).into_iter().chain(used).collect();
    detected
}

impl TableDetector<'_> {
    /// Takes what `find` finds, unless the table has been found already.
    fn settle(
        &mut self,
        kind: TableKind,
        find: impl FnOnce(&mut Self) -> Result<Option<Part>, Diagnostic>,
    ) {
        if self.detected.found.contains(&kind) {
            return;
        }
        match find(self) {
            Ok(Some(part)) if kind.is_tentative() && !self.has_header_of(&part, kind) => {}
            Ok(Some(part)) => self.take(kind, &part),
            Err(fault) if !kind.is_tentative() => {
                self.detected.found.insert(kind);
                self.diagnostics.fault(fault);
            }
            _ => {}
        }
    }

    fn has_header_of(&mut self, part: &Part, kind: TableKind) -> bool {
        // A damaged list of schools or teachers is taken, so that its fault is told.
        let is_essential = matches!(kind, TableKind::Schools | TableKind::Teachers)
            && kind.name_fit(&part.name()) == 2;
        let fits = |sheet: &Sheet| {
            header::is_complete(sheet, kind, self.options) || is_essential && sheet.is_empty()
        };
        !self.taken.contains(&part.label) && self.cache.peek(part).map_or(is_essential, fits)
    }

    /// Whether it is one by its name and its header, and so not to be passed over for a teacher
    /// list.
    fn is_school_table(&mut self, part: &Part) -> bool {
        let is_named = [part.name(), stem(&part.path)]
            .iter()
            .any(|name| TableKind::Schools.name_fit(name) > 0);
        let has_rival = part.tab.is_some()
            || self.paths.iter().any(|path| TableKind::Teachers.name_fit(&stem(path)) > 0);
        is_named && (!has_rival || self.has_header_of(part, TableKind::Schools))
    }

    fn take(&mut self, kind: TableKind, part: &Part) {
        self.detected.found.insert(kind);
        self.detected.origins.push((kind, part.path.clone()));
        self.taken.insert(part.label.clone());
        self.detected.has_loose_teachers |=
            kind == TableKind::Teachers && kind.name_fit(&part.name()) == 1;
        if part.is_hidden() && self.options.answers.role(&part.label).is_none() {
            self.doubt(&part.label, format!("is hidden, but is read as the {}.", kind.name()));
        }
        match self.cache.read(part, self.diagnostics) {
            Ok(sheet) if self.size.add(sheet.size) => self.detected.sheets.push((kind, sheet)),
            Ok(sheet) => self.diagnostics.fault(Sheet::too_large(&sheet.file)),
            Err(fault) => {
                self.diagnostics.fault(fault.asking(Question::File { file: part.label.clone() }))
            }
        }
    }

    fn doubt(&mut self, file: &str, message: String) {
        self.diagnostics.warn(
            Diagnostic::in_file(file, message).asking(Question::File { file: file.to_owned() }),
        );
    }

    /// The parts of a file that no answer has given a role.
    fn open_parts(&mut self, path: &Path) -> Result<Vec<Part>, Diagnostic> {
        let parts = self
            .cache
            .parts(path)
            .map_err(|fault| fault.asking(Question::File { file: file_name(path) }))?;
        Ok(parts
            .into_iter()
            .filter(|part| self.options.answers.role(&part.label).is_none())
            .collect())
    }

    /// Takes the files and sheets that the officer has given this role.
    fn follow_answers(&mut self, role: &str, kind: TableKind) {
        for (question, _) in self.options.answers.iter().filter(|(_, answer)| *answer == role) {
            let Question::File { file } = question else { continue };
            let path = self
                .paths
                .iter()
                .find(|path| file.split(", sheet ").next() == Some(&file_name(path)))
                .cloned();
            let parts = path.and_then(|path| self.cache.parts(&path).ok()).unwrap_or_default();
            match parts.iter().find(|part| part.label == *file) {
                Some(_) if role != MORE_STUDENTS && self.detected.found.contains(&kind) => {}
                Some(part) => self.take(kind, part),
                None => self.doubt(file, format!("is to be read as {role}, but is not there.")),
            }
        }
    }

    /// The table in a file that was picked for it.
    fn in_file(&mut self, path: &Path, kind: TableKind) -> Result<Part, Diagnostic> {
        let all = self
            .cache
            .parts(path)
            .map_err(|fault| fault.asking(Question::File { file: file_name(path) }))?;
        let parts = if all.len() == 1 { all } else { self.open_parts(path)? };
        self.cache.part_for(&parts, kind, self.options)
    }

    fn by_sheet_name(&mut self, path: &Path, kind: TableKind) -> Result<Option<Part>, Diagnostic> {
        if kind == TableKind::Students {
            return self.in_file(path, kind).map(Some);
        }
        let parts = self.open_parts(path)?;
        let named = named_sheet(&parts, kind)?;
        if kind != TableKind::Schools || named.as_ref().is_some_and(|part| !part.is_hidden()) {
            return Ok(named);
        }
        let free: Vec<Part> = parts
            .into_iter()
            .filter(|part| !self.taken.contains(&part.label))
            .take(MAX_LOOKED_INTO)
            .collect();
        Ok(self.cache.lone_fitting(&free, kind, self.options).or(named))
    }

    fn by_file_name(&mut self, kind: TableKind) -> Result<Option<Part>, Diagnostic> {
        let is_open = |path: &&PathBuf| self.options.answers.role(&file_name(path)).is_none();
        // A lone workbook is still that with postal codes beside it.
        let is_other = |path: &&PathBuf| !self.postal_codes.contains(path);
        let paths: Vec<PathBuf> =
            self.paths.iter().filter(is_open).filter(is_other).cloned().collect();
        let named =
            best_fit(kind, &paths, |path| kind.name_fit(&stem(path)), |path| file_name(path))
                .map_err(|message| {
                    let folder =
                        self.folder.map(|folder| folder.display().to_string()).unwrap_or_default();
                    Diagnostic::in_file(
                        &folder,
                        format!("{message} Keep one, or choose with --{} FILE.", kind.name()),
                    )
                })?;
        match (named, paths.as_slice()) {
            (Some(path), _) if self.open_parts(path)?.is_empty() => Ok(None),
            (Some(path), _) => self.in_file(path, kind).map(Some),
            // A folder may hold the cohort as its only workbook.
            (None, [only])
                if TableKind::COHORT.iter().all(|kind| kind.name_fit(&stem(only)) == 0) =>
            {
                self.by_sheet_name(only, kind)
            }
            _ => Ok(None),
        }
    }

    fn holds_postal_codes(&mut self, path: &Path) -> bool {
        let parts = if geonames::is_country(&stem(path)) {
            self.open_parts(path).unwrap_or_default()
        } else {
            Vec::new()
        };
        matches!(&*parts, [only] if self.cache.peek(only).is_some_and(|sheet| sheet.is_geonames))
    }

    /// Each country's file adds to the locations. Of an archive and the file out of it, one is
    /// enough.
    fn take_postal_codes(&mut self) {
        let mut countries = BTreeSet::new();
        for path in self.postal_codes.clone() {
            if self.taken.insert(file_name(&path)) && countries.insert(stem(&path)) {
                self.open_parts(&path)
                    .iter()
                    .flatten()
                    .for_each(|part| self.take(TableKind::Locations, part));
            }
        }
    }

    /// The parts that have no role yet, and the files that could not be looked into.
    fn rest(&mut self, paths: &[PathBuf]) -> (Vec<Part>, Vec<String>) {
        let (mut parts, mut closed) = (Vec::new(), Vec::new());
        for path in paths.iter().filter(|path| !self.taken.contains(&file_name(path))) {
            match (parts.len() < MAX_LOOKED_INTO).then(|| self.cache.parts(path)) {
                Some(Ok(own)) => {
                    parts.extend(own.into_iter().filter(|part| !self.taken.contains(&part.label)))
                }
                _ => closed.push(file_name(path)),
            }
        }
        closed.extend(parts.drain(parts.len().min(MAX_LOOKED_INTO)..).map(|part| part.label));
        (parts, closed)
    }

    /// Looks for a missing student or school table by its header. The workbook that has it may have
    /// the others too.
    fn search_the_rest(&mut self) {
        for kind in [TableKind::Students, TableKind::Schools] {
            let mut found = None;
            self.settle(kind, |detector| {
                let (mut parts, _) = detector.rest(&detector.paths.clone());
                parts.retain(|part| detector.options.answers.role(&part.label).is_none());
                let named = find_by_name(kind, |name| {
                    Ok(named_sheet(&parts, name).ok().flatten().filter(|part| !part.is_hidden()))
                })?;
                found =
                    named.or_else(|| detector.cache.lone_fitting(&parts, kind, detector.options));
                Ok(found.clone())
            });
            let Some(Part { path, tab: Some(_), .. }) = found else { continue };
            for other in TableKind::COHORT
                .into_iter()
                .filter(|other| ![TableKind::Students, TableKind::Schools].contains(other))
            {
                self.settle(other, |detector| detector.by_sheet_name(&path, other));
            }
        }
    }

    /// Why a part that has a table's name is not that table, to end a clause with.
    fn lack_of(&mut self, part: &Part) -> Option<String> {
        let kind = TableKind::COHORT.into_iter().find(|kind| kind.name_fit(&part.name()) == 2)?;
        let missing = header::missing_in(self.cache.peek(part)?, kind, self.options);
        (!missing.is_empty()).then(|| format!(", as it has no column {}", missing.join(" or ")))
    }

    /// The fault that keeps a file from being read, if the file has the name of a table.
    fn fault_of_named_file(&mut self, label: &str) -> Option<Diagnostic> {
        let is_named =
            |path: &Path| TableKind::COHORT.iter().any(|kind| kind.name_fit(&stem(path)) == 2);
        let path = self.paths.iter().find(|path| file_name(path) == label && is_named(path))?;
        match self.cache.parts(path) {
            Ok(parts) => self.cache.read(parts.first()?, &mut Diagnostics::default()).err(),
            Err(fault) => Some(fault),
        }
    }

    /// Warns that a file or sheet is not read, with its fault if it has one.
    fn warn_of_unread(&mut self, label: &str, why: &str) {
        if let Some(mut fault) = self.fault_of_named_file(label) {
            fault.message.push_str(" As it is, the file is not read.");
            self.diagnostics.warn(fault.asking(Question::File { file: label.to_owned() }));
        } else {
            let advice =
                "If it belongs to the lists, say which table it is, or copy its rows into one.";
            self.doubt(label, format!("{why}. {advice}"));
        }
    }

    fn account_for_the_rest(&mut self, source: &Source, other_files: Vec<PathBuf>) {
        let mut paths = self.paths.clone();
        paths.extend(
            source.tables.iter().flatten().filter(|path| !self.paths.contains(path)).cloned(),
        );
        let (parts, closed) = self.rest(&paths);
        let is_named = |name: &str| TableKind::COHORT.iter().any(|kind| kind.name_fit(name) > 0);
        let mut rest: Vec<(String, Option<String>)> = Vec::new();
        for part in parts {
            // Our own exports, and a table that a flag has replaced, are left aside on purpose.
            let is_replaced = |(kind, path): (TableKind, &Option<PathBuf>)| {
                path.is_some() && kind.name_fit(&part.name()) == 2
            };
            let is_aside = TableKind::Plan.name_fit(&part.name()) > 0
                || TableKind::COHORT.into_iter().zip(&source.tables).any(is_replaced);
            let might_belong = !is_aside
                && self
                    .cache
                    .peek(&part)
                    .is_none_or(|sheet| might_belong(&part, sheet, is_named(&part.name())));
            let why = if part.is_hidden() { "is hidden, and is not read" } else { "is not read" };
            let why =
                might_belong.then(|| format!("{why}{}", self.lack_of(&part).unwrap_or_default()));
            rest.push((part.label, why));
        }
        rest.extend(closed.into_iter().map(|label| (label, Some("is not read".to_owned()))));
        for path in other_files
            .iter()
            .filter(|path| is_named(&stem(path)) && !file_name(path).contains("praktika"))
        {
            rest.push((
                file_name(path),
                Some("is not read, as it is no CSV, XLSX, XLS or ODS file".to_owned()),
            ));
        }
        for (label, why) in rest {
            let has_fault = self.diagnostics.faults.iter().any(|fault| fault.file == label);
            if let Some(why) =
                why.filter(|_| !has_fault && self.options.answers.role(&label) != Some(UNUSED))
            {
                self.warn_of_unread(&label, &why);
            }
            self.detected.unread.push(label);
        }
    }
}

fn might_belong(part: &Part, sheet: &Sheet, is_named: bool) -> bool {
    let is_prose =
        part.path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("txt"));
    let has_header = sheet
        .rows
        .iter()
        .take(header::MAX_TITLE_ROWS)
        .any(|row| row.filled().any(header_match::is_header_of_main_table));
    let is_table = sheet.rows.iter().filter(|row| row.filled().count() > 1).count() > 1;
    is_named && part.tab.is_none()
        || sheet.rows.len() > 1 && (is_named || has_header || is_table && !is_prose)
}
