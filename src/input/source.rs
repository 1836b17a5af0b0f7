//! Where a cohort's tables are: in a folder, in a workbook, named one by one, or built in.

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use encoding_rs::Encoding;

use super::files::delimited;
use super::files::sheet::Sheet;
use super::files::workbook::{self, Workbook};
use super::findings::{Finding, Findings};
use super::limits;
use super::vocabulary::Kind;
use crate::disk::Files;
use crate::text;

/// The synthetic demo cohort's files, in the order of `Kind::COHORT`.
pub const DEMO: [(&str, &str); 3] = [
    ("students.csv", include_str!("../../data/demo/students.csv")),
    ("schools.csv", include_str!("../../data/demo/schools.csv")),
    ("substitutions.csv", include_str!("../../data/demo/substitutions.csv")),
];

/// With no path at all, the demo.
#[derive(Clone, Debug, Default)]
pub struct Source {
    pub cohort: Option<PathBuf>,
    /// Students, schools and substitutions, where they are named one by one.
    pub tables: [Option<PathBuf>; 3],
    pub encoding: Option<&'static Encoding>,
}

/// The sheets in the order of `Kind::COHORT`, and the files and the folder that they came from.
#[derive(Default)]
pub struct Loaded {
    pub sheets: [Option<Sheet>; 3],
    /// Tables that were found, whether or not they could be read.
    pub found: [bool; 3],
    pub files: Vec<PathBuf>,
    pub origins: [Option<PathBuf>; 3],
}

/// The size and time of each file, by which a change is noticed without reading them.
#[derive(Debug, Default, PartialEq)]
pub struct Stamp(Vec<(Option<FileState>, PathBuf)>);

type FileState = (u64, Option<SystemTime>);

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

    /// Every file that a reading could use.
    fn files(&self) -> Vec<PathBuf> {
        let own = match self.cohort.as_deref() {
            Some(folder) if folder.is_dir() => table_files(folder).unwrap_or_default(),
            file => file.map(Path::to_owned).into_iter().collect(),
        };
        own.into_iter().chain(self.tables.iter().flatten().cloned()).collect()
    }

    pub fn stamp(&self) -> Stamp {
        let state = |path: &Path| fs::metadata(path).ok().map(|file| (file.len(), file.modified().ok()));
        Stamp(self.files().into_iter().map(|path| (state(&path), path)).collect())
    }

    /// The files as a folder of their own, and the one to open if that is not the folder.
    pub fn copy(&self) -> std::io::Result<(Files, Option<PathBuf>)> {
        if self.home().is_none() {
            return Ok((DEMO.iter().map(|(name, text)| (name.into(), text.as_bytes().to_vec())).collect(), None));
        }
        let loaded = self.load(&mut Findings::default());
        let mut files: Files = Vec::new();
        if self.tables.iter().all(Option::is_none) {
            for path in self.files() {
                files.push((file_name(&path).into(), fs::read(&path)?));
            }
            let workbook = self.cohort.as_deref().filter(|path| !path.is_dir()).map(|path| file_name(path).into());
            return Ok((files, workbook));
        }
        // Tables that were named one by one get the names under which a folder is searched for them.
        for (kind, path) in Kind::COHORT.into_iter().zip(loaded.origins) {
            if let Some(path) = path {
                let name = Path::new(kind.name()).with_extension(path.extension().unwrap_or("csv".as_ref()));
                files.push((name, fs::read(&path)?));
            }
        }
        Ok((files, None))
    }

    pub(super) fn load(&self, findings: &mut Findings) -> Loaded {
        let mut loaded = Loaded::default();
        let folder = self.cohort.as_deref().filter(|path| path.is_dir());
        let listed = match folder.map(table_files).transpose() {
            Ok(listed) => listed.unwrap_or_default(),
            Err(fault) => {
                findings.fault(fault);
                return loaded;
            }
        };
        loaded.files.extend(folder.map(Path::to_owned));
        // A folder may hold the cohort as its only workbook.
        let lone_workbook = match listed.as_slice() {
            [only] if Kind::COHORT.iter().all(|kind| kind.name_fit(&stem(only)) == 0) => Some(only.as_path()),
            _ => None,
        };
        let whole = self.cohort.as_deref().filter(|_| folder.is_none()).or(lone_workbook);
        for (index, kind) in Kind::COHORT.into_iter().enumerate() {
            let mut from_file = |path: &Path, alone: bool, findings: &mut Findings| {
                loaded.files.push(path.to_owned());
                read_file(path, kind, alone, self.encoding, findings)
            };
            let sheet = match (&self.tables[index], whole, folder) {
                (Some(path), ..) => from_file(path, true, findings),
                (None, Some(path), _) => from_file(path, false, findings),
                (None, None, Some(folder)) => best_named(kind, &listed, |path| stem(path), |path| file_name(path))
                    .map_err(|message| {
                        Finding::in_file(
                            &folder.display().to_string(),
                            format!("{message} Keep one, or choose with --{} FILE.", kind.name()),
                        )
                    })
                    .and_then(|path| path.map_or(Ok(None), |path| from_file(path, true, findings))),
                _ if self.home().is_none() => {
                    delimited::read(DEMO[index].0, DEMO[index].1.as_bytes(), None, findings).map(Some)
                }
                _ => Ok(None),
            };
            loaded.found[index] = !matches!(sheet, Ok(None));
            loaded.origins[index] = loaded.files.last().filter(|_| loaded.found[index]).cloned();
            match sheet {
                Ok(sheet) => loaded.sheets[index] = sheet,
                Err(fault) if findings.faults.contains(&fault) => {}
                Err(fault) => findings.fault(fault),
            }
        }
        loaded
    }
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn table_files(folder: &Path) -> Result<Vec<PathBuf>, Finding> {
    let is_table = |path: &PathBuf| {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        // Office programs leave lock files such as ~$students.xlsx beside an open table.
        ["csv", "tsv", "tab", "txt", "xlsx", "xlsm", "xls", "ods"].contains(&extension.as_str())
            && !file_name(path).starts_with(['.', '~'])
            && !path.is_dir()
    };
    let entries = fs::read_dir(folder).map_err(|error| unreadable(folder, &error))?;
    let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).filter(is_table).collect();
    files.sort();
    Ok(files)
}

/// The one file or sheet whose name fits the table best.
fn best_named<T>(
    kind: Kind,
    items: &[T],
    name: impl Fn(&T) -> String,
    shown: impl Fn(&T) -> String,
) -> Result<Option<&T>, String> {
    let fit = |item: &T| kind.name_fit(&name(item));
    let best = items.iter().map(fit).max().unwrap_or(0).max(1);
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

/// Reads one table from a file. `alone` says that the file was picked for this very table.
pub(super) fn read_file(
    path: &Path,
    kind: Kind,
    alone: bool,
    encoding: Option<&'static Encoding>,
    findings: &mut Findings,
) -> Result<Option<Sheet>, Finding> {
    let mut bytes = Vec::new();
    let opened = fs::File::open(path).and_then(|file| file.take(limits::TABLE_BYTES + 1).read_to_end(&mut bytes));
    opened.map_err(|error| unreadable(path, &error))?;
    let file = file_name(path);
    if bytes.len() as u64 > limits::TABLE_BYTES {
        return Err(Finding::in_file(&file, "is larger than the limit of 64 MB. Check that it is the right file."));
    }
    read_bytes(&file, &bytes, kind, alone, encoding, findings)
}

pub(super) fn read_bytes(
    file: &str,
    bytes: &[u8],
    kind: Kind,
    alone: bool,
    encoding: Option<&'static Encoding>,
    findings: &mut Findings,
) -> Result<Option<Sheet>, Finding> {
    if !workbook::is_workbook(bytes) {
        let wanted = alone || kind == Kind::Students;
        return wanted.then(|| delimited::read(file, bytes, encoding, findings)).transpose();
    }
    let mut workbook = Workbook::open(file, bytes.into())?;
    let names: Vec<String> = workbook.tabs().into_iter().map(|tab| tab.name).collect();
    let named = best_named(kind, &names, String::clone, String::clone)
        .map_err(|message| Finding::in_file(file, format!("the sheets {message} Rename all but one.")))?;
    if let Some(name) = named {
        return workbook.sheet(name, &format!("{file}, sheet {name}")).map(Some);
    }
    if !alone && kind != Kind::Students {
        return Ok(None);
    }
    let mut filled = names
        .iter()
        .map(|name| workbook.sheet(name, &format!("{file}, sheet {name}")))
        .filter(|sheet| !sheet.as_ref().is_ok_and(Sheet::is_empty));
    match (filled.next(), filled.next()) {
        (Some(only), None) => only.map(Some),
        _ => Err(Finding::in_file(
            file,
            format!("has no sheet named {}; it has {}. Rename the right one.", kind.name(), text::listing(&names, 8)),
        )),
    }
}

fn unreadable(path: &Path, error: &std::io::Error) -> Finding {
    let message = match error.kind() {
        std::io::ErrorKind::NotFound => "there is no such file or folder. Check the name.".to_owned(),
        _ => format!("cannot be read: {error}."),
    };
    Finding::in_file(&path.display().to_string(), message)
}
