//! Writes a set of files that belong together.

use std::collections::BTreeSet;
use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock, RwLockWriteGuard};
use std::time::Duration;

use anyhow::Context;

use super::replace::{copy_access, folder_of, sync_folder};

/// Each file's path within a folder, and its bytes.
pub type Files = Vec<(PathBuf, Vec<u8>)>;

const STAGE_PREFIX: &str = ".praktika-writing-";
/// A stage this old is not another window's at work, but what a kill has left.
const ABANDONED: Duration = Duration::from_secs(600);

/// Every write of a set of files holds this for reading, so that the process can wait for them before it ends.
static WRITING: RwLock<()> = RwLock::new(());

/// Waits for the sets of files that other threads are writing. No other begins while the result is kept.
pub fn finish_writes() -> RwLockWriteGuard<'static, ()> {
    WRITING.write().unwrap_or_else(PoisonError::into_inner)
}

/// On any error the folder keeps the files that it had. A link in a file's place is replaced, not followed.
pub fn write_all_or_none(folder: &Path, files: &[(PathBuf, Vec<u8>)]) -> anyhow::Result<()> {
    replace_all_or_none(folder, files, &[])
}

/// As `write_all_or_none`, and removes the `obsolete` files in the same step.
pub fn replace_all_or_none<'a>(
    folder: &Path,
    files: impl IntoIterator<Item = &'a (PathBuf, Vec<u8>)>,
    obsolete: &[PathBuf],
) -> anyhow::Result<()> {
    let _writing = WRITING.read().unwrap_or_else(PoisonError::into_inner);
    let failure = |path: &Path| format!("cannot write {}, so no file was replaced", path.display());
    fs::create_dir_all(folder).with_context(|| failure(folder))?;
    clear_abandoned_stages(folder);
    let stage = tempfile::Builder::new()
        .prefix(STAGE_PREFIX)
        .tempdir_in(folder)
        .with_context(|| failure(folder))?;
    let mut swaps = Vec::new();
    // All that needs room on the disk comes first; after it, only names change.
    for (index, (name, bytes)) in files.into_iter().enumerate() {
        let [new, old] = ["new", "old"].map(|side| stage.path().join(format!("{side}-{index}")));
        let target = folder.join(name);
        prepare(&new, &target, bytes).with_context(|| failure(&target))?;
        swaps.push(Swap { target, new: Some(new), old });
    }
    for (index, name) in obsolete.iter().enumerate() {
        swaps.push(Swap {
            target: folder.join(name),
            new: None,
            old: stage.path().join(format!("obsolete-{index}")),
        });
    }
    for (index, swap) in swaps.iter().enumerate() {
        if let Err(error) = swap.carry_out() {
            swaps[..=index].iter().rev().for_each(Swap::take_back);
            return Err(error).with_context(|| failure(&swap.target));
        }
    }
    let folders: BTreeSet<&Path> = swaps.iter().map(|swap| folder_of(&swap.target)).collect();
    folders
        .into_iter()
        .try_for_each(sync_folder)
        .context("the files are written, but the disk has not confirmed it")
}

/// Writes the file that is to replace `target` under its temporary name.
fn prepare(new: &Path, target: &Path, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(folder_of(target))?;
    let mut file = File::create_new(new)?;
    if let Some(old) = fs::symlink_metadata(target).ok().filter(Metadata::is_file) {
        // A document can be written again, so a group that cannot be kept does not stop it.
        let _ = copy_access(&old, &file);
    }
    file.write_all(bytes)?;
    file.sync_data()
}

struct Swap {
    target: PathBuf,
    /// `None` where the target is only removed.
    new: Option<PathBuf>,
    /// Where the file that is replaced waits until all are done.
    old: PathBuf,
}

impl Swap {
    fn carry_out(&self) -> io::Result<()> {
        match fs::symlink_metadata(&self.target) {
            Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(_) => fs::rename(&self.target, &self.old)?,
            Err(_) => {}
        }
        self.new.as_ref().map_or(Ok(()), |new| fs::rename(new, &self.target))
    }

    /// There is nothing more to try if this fails.
    fn take_back(&self) {
        if self.new.as_ref().is_some_and(|new| !new.exists()) {
            let _ = fs::remove_file(&self.target);
        }
        let _ = fs::rename(&self.old, &self.target);
    }
}

fn clear_abandoned_stages(folder: &Path) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let age = || entry.metadata().ok()?.modified().ok()?.elapsed().ok();
        if entry.file_name().to_string_lossy().starts_with(STAGE_PREFIX) && age() > Some(ABANDONED)
        {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
}
