//! A hidden file that lists what exports have written to a folder, with a checksum for each file.
//!
//! A later export removes the files that it makes obsolete, such as the letter to a school that no
//! longer gets any trainee. It may remove only a file that is on this list and unchanged, because
//! any other file belongs to the user.

use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::letter_files;
use super::letter_page::GENERATOR;

const FILE_NAME: &str = ".praktika-export.json";
/// The tables that only some exports have.
const OPTIONAL_TABLES: [&str; 3] = ["draw.csv", "statement.csv", "to-tell.csv"];

/// A group of files whose names vary between exports. A new export replaces the whole group.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum FileSet {
    Letters,
    Tables,
}

impl FileSet {
    /// Returns `None` for a file that has the same name in every export.
    fn of(name: &Path) -> Option<Self> {
        if name.starts_with(letter_files::FOLDER) {
            Some(Self::Letters)
        } else if name.starts_with("cohort") || is_csv(name) {
            Some(Self::Tables)
        } else {
            None
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Checksum {
    size: u64,
    crc32: u32,
}

impl Checksum {
    fn of(bytes: &[u8]) -> Self {
        Self { size: bytes.len() as u64, crc32: crc32fast::hash(bytes) }
    }

    fn matches(self, path: &Path) -> bool {
        let has_size =
            fs::symlink_metadata(path).is_ok_and(|file| file.is_file() && file.len() == self.size);
        has_size && fs::read(path).is_ok_and(|bytes| Self::of(&bytes) == self)
    }
}

#[derive(Default, Serialize, Deserialize)]
pub struct Manifest {
    /// The checksum of each file, by its path within the folder.
    files: BTreeMap<PathBuf, Checksum>,
}

impl Manifest {
    /// A missing or damaged manifest is read as empty, so that nothing is removed.
    pub fn read(folder: &Path) -> Self {
        let bytes = fs::read(folder.join(FILE_NAME)).unwrap_or_default();
        let mut manifest: Self = serde_json::from_slice(&bytes).unwrap_or_default();
        // A path that could lead out of the folder is ignored, as its file might get removed.
        manifest
            .files
            .retain(|name, _| name.components().all(|part| matches!(part, Component::Normal(_))));
        manifest
    }

    /// Returns the unchanged files of earlier exports that `new` does not contain, although it
    /// replaces their set.
    pub fn obsolete(&self, folder: &Path, new: &[(PathBuf, Vec<u8>)]) -> Vec<PathBuf> {
        let names: HashSet<&PathBuf> = new.iter().map(|(name, _)| name).collect();
        let sets = sets_of(new);
        let mut obsolete = Vec::new();
        for (name, checksum) in &self.files {
            let is_replaced = FileSet::of(name).is_some_and(|set| sets.contains(&set));
            if is_replaced && !names.contains(name) && checksum.matches(&folder.join(name)) {
                obsolete.push(name.clone());
            }
        }
        obsolete
    }

    /// Returns the files that `new` would replace and the user has edited since they were exported.
    pub fn changed_by_hand(&self, folder: &Path, new: &[(PathBuf, Vec<u8>)]) -> Vec<PathBuf> {
        let mut changed = Vec::new();
        for (name, _) in new {
            let Some(checksum) = self.files.get(name) else { continue };
            let path = folder.join(name);
            if path.is_file() && !checksum.matches(&path) {
                changed.push(name.clone());
            }
        }
        changed
    }

    /// Returns the name and the bytes of the updated manifest, to be written together with `new`.
    pub fn after(mut self, new: &[(PathBuf, Vec<u8>)]) -> serde_json::Result<(PathBuf, Vec<u8>)> {
        let sets = sets_of(new);
        self.files.retain(|name, _| FileSet::of(name).is_none_or(|set| !sets.contains(&set)));
        for (name, bytes) in new {
            self.files.insert(name.clone(), Checksum::of(bytes));
        }
        Ok((FILE_NAME.into(), serde_json::to_vec(&self)?))
    }
}

fn is_csv(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "csv")
}

fn sets_of(files: &[(PathBuf, Vec<u8>)]) -> HashSet<FileSet> {
    files.iter().filter_map(|(name, _)| FileSet::of(name)).collect()
}

/// Returns the files that could be mistaken for part of the export just written. These are the
/// user's copies, files edited by hand, and files from a release that kept no manifest.
pub fn lookalikes(folder: &Path, written: &[(PathBuf, Vec<u8>)]) -> Vec<PathBuf> {
    let names: HashSet<PathBuf> = written.iter().map(|(name, _)| folder.join(name)).collect();
    // Lists the entries of a subfolder that this export has not written.
    let others_in = |subfolder: &Path| {
        let entries = fs::read_dir(folder.join(subfolder)).into_iter().flatten().flatten();
        entries.map(|entry| entry.path()).filter(|path| !names.contains(path))
    };
    let sets = sets_of(written);
    let mut found = Vec::new();
    if sets.contains(&FileSet::Letters) {
        let mark = format!("content=\"{GENERATOR}\"");
        let is_letter = |path: &PathBuf| {
            path.is_file() && fs::read_to_string(path).is_ok_and(|page| page.contains(&mark))
        };
        for kind in letter_files::KINDS {
            found.extend(others_in(&Path::new(letter_files::FOLDER).join(kind)).filter(is_letter));
        }
    }
    if sets.contains(&FileSet::Tables) {
        let is_table = |path: &PathBuf| OPTIONAL_TABLES.iter().any(|name| path.ends_with(name));
        found.extend(others_in(Path::new("")).filter(is_table));
        found.extend(others_in(Path::new("cohort")).filter(|path| is_csv(path)));
    }
    found.sort();
    found
}
