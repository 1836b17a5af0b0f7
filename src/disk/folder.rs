//! Writes a set of files that belong together, such as an export, so that all are replaced or none.
//!
//! The new files are first written to a temporary *staging folder* inside the target folder. Only
//! then are they renamed into place. Each old file is moved into the staging folder, so that it can
//! be put back if a later rename fails.

use std::collections::BTreeSet;
use std::fs::{self, DirEntry, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock, RwLockWriteGuard};
use std::time::Duration;

use anyhow::bail;

use super::replace::{copy_access, folder_of, sync_folder};
use crate::language::msg;

/// A set of files, each given as its path relative to a folder and its contents.
pub type Files = Vec<(PathBuf, Vec<u8>)>;

const STAGING_PREFIX: &str = ".praktika-writing-";
/// A staging folder that is older than this was left by a killed process. A younger one may belong
/// to another instance of the program that is still writing.
const ABANDONED_AFTER: Duration = Duration::from_secs(600);

/// Every thread that writes a set of files holds this lock in shared mode. Taking it exclusively
/// therefore waits for all of them.
static WRITING: RwLock<()> = RwLock::new(());

/// Waits until no thread is writing a set of files, and blocks new writes for as long as the guard
/// is kept. Call it before the process exits.
pub fn finish_writes() -> RwLockWriteGuard<'static, ()> {
    WRITING.write().unwrap_or_else(PoisonError::into_inner)
}

/// Writes the files into the folder. If any cannot be written, the folder keeps the files that it
/// had. A symbolic link in a file's place is replaced, not followed.
pub fn write_all_or_none(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<()> {
    replace_all_or_none(folder, files, &[])
}

/// Like `write_all_or_none`, but it also removes the `obsolete` files in the same step.
pub fn replace_all_or_none<'a>(
    folder: &Path,
    files: impl IntoIterator<Item = &'a (PathBuf, Vec<u8>)>,
    obsolete: &[PathBuf],
) -> anyhow::Result<()> {
    let _writing = WRITING.read().unwrap_or_else(PoisonError::into_inner);
    let failure = |path: &Path, error: io::Error| msg!("work-cannot-write", path, error);
    fs::create_dir_all(folder).map_err(|error| failure(folder, error))?;
    remove_abandoned_staging_folders(folder);
    let staging = tempfile::Builder::new()
        .prefix(STAGING_PREFIX)
        .tempdir_in(folder)
        .map_err(|error| failure(folder, error))?;
    let mut swaps = Vec::new();
    // Everything that needs disk space is done first, so a full disk stops the work before any
    // rename.
    for (index, (name, bytes)) in files.into_iter().enumerate() {
        let new = staging.path().join(format!("new-{index}"));
        let old = staging.path().join(format!("old-{index}"));
        let target = folder.join(name);
        write_staged(&new, &target, bytes).map_err(|error| failure(&target, error))?;
        swaps.push(Swap { target, new: Some(new), old });
    }
    for (index, name) in obsolete.iter().enumerate() {
        swaps.push(Swap {
            target: folder.join(name),
            new: None,
            old: staging.path().join(format!("obsolete-{index}")),
        });
    }
    for (index, swap) in swaps.iter().enumerate() {
        if let Err(error) = swap.apply() {
            for started in swaps[..=index].iter().rev() {
                started.roll_back();
            }
            bail!(failure(&swap.target, error));
        }
    }
    let folders: BTreeSet<&Path> = swaps.iter().map(|swap| folder_of(&swap.target)).collect();
    for folder in folders {
        sync_folder(folder).map_err(|error| msg!("work-write-unconfirmed", error))?;
    }
    Ok(())
}

/// Writes the replacement for `target` at the temporary path `new`, with the same permissions.
fn write_staged(new: &Path, target: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(folder_of(target))?;
    let mut file = File::create_new(new)?;
    if let Some(old) = fs::symlink_metadata(target).ok().filter(Metadata::is_file) {
        // These files can be generated again, so failing to keep their group is not an error.
        let _ = copy_access(&old, &file);
    }
    file.write_all(bytes)?;
    file.sync_data()
}

/// The renames that replace or remove one file.
struct Swap {
    target: PathBuf,
    /// The new file in the staging folder, or `None` if the target is only to be removed.
    new: Option<PathBuf>,
    /// The path in the staging folder at which the old file is kept until all swaps have succeeded.
    old: PathBuf,
}

impl Swap {
    fn apply(&self) -> io::Result<()> {
        match fs::symlink_metadata(&self.target) {
            Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(_) => fs::rename(&self.target, &self.old)?,
            Err(_) => {}
        }
        match &self.new {
            Some(new) => fs::rename(new, &self.target),
            None => Ok(()),
        }
    }

    /// Undoes `apply`, even if that stopped halfway. Errors are ignored, as there is nothing else
    /// to try.
    fn roll_back(&self) {
        // If the new file has left the staging folder, it is now at the target.
        if self.new.as_ref().is_some_and(|new| !new.exists()) {
            let _ = fs::remove_file(&self.target);
        }
        let _ = fs::rename(&self.old, &self.target);
    }
}

fn remove_abandoned_staging_folders(folder: &Path) {
    let Ok(entries) = fs::read_dir(folder) else { return };
    for entry in entries.flatten() {
        let is_staging = entry.file_name().to_string_lossy().starts_with(STAGING_PREFIX);
        if is_staging && age(&entry).is_some_and(|age| age > ABANDONED_AFTER) {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}

/// The time since the entry was last modified, if the system can tell.
fn age(entry: &DirEntry) -> Option<Duration> {
    entry.metadata().ok()?.modified().ok()?.elapsed().ok()
}
