//! Replaces one file in a single step.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// Links that lead on to links are followed this far, as the system does.
const MOST_LINKS: usize = 40;
const RANDOM_LETTERS: usize = 6;
/// What release 0.1.0 called its temporary files.
const OLD_PREFIX: &str = ".praktika-";

/// Readers see the old file or the new one, never a part. A link at `path` is written through.
pub fn replace_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = link_target(path);
    let folder = folder_of(&path);
    // Created like any other file: a temporary file's own permissions would shut colleagues out.
    let mut new = tempfile::Builder::new()
        .prefix(&temporary_prefix(&path))
        .rand_bytes(RANDOM_LETTERS)
        .make_in(folder, |path| File::create_new(path))?;
    let old = fs::metadata(&path).ok().filter(Metadata::is_file);
    let has_same_access = old.is_none_or(|old| copy_access(&old, new.as_file()).is_ok());
    new.write_all(bytes)?;
    new.as_file().sync_all()?;
    if !has_same_access {
        // Only the old file itself can stay in its group. The new one has shown that there is room.
        let mut file = File::create(&path)?;
        return file.write_all(bytes).and_then(|()| file.sync_all());
    }
    new.persist(&path).map_err(|failure| failure.error)?;
    sync_folder(folder)
}

/// Removes the temporary files that a killed writer of `path` has left. No other writer may be at work.
pub fn clear_leftovers(path: &Path) {
    let path = link_target(path);
    let prefix = temporary_prefix(&path);
    let is_leftover = |name: &str| {
        let random = name
            .strip_prefix(&prefix)
            .or_else(|| name.strip_prefix(OLD_PREFIX))
            .unwrap_or_default();
        random.len() == RANDOM_LETTERS
            && random.bytes().all(|letter| letter.is_ascii_alphanumeric())
    };
    for entry in fs::read_dir(folder_of(&path)).into_iter().flatten().flatten() {
        if is_leftover(&entry.file_name().to_string_lossy()) {
            // One that cannot be removed does no harm.
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Where a path leads, even if nothing is there yet.
pub fn link_target(path: &Path) -> PathBuf {
    let follow =
        |path: &PathBuf| fs::read_link(path).ok().map(|target| folder_of(path).join(target));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).last().unwrap_or_default()
}

fn temporary_prefix(path: &Path) -> String {
    format!(".{}.new-", path.file_name().unwrap_or_default().display())
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Gives the new file the old one's group and mode, and its owner where the system allows that.
pub(super) fn copy_access(old: &Metadata, new: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if fchown(new, Some(old.uid()), Some(old.gid())).is_err()
            && new.metadata()?.gid() != old.gid()
        {
            fchown(new, None, Some(old.gid()))?;
        }
    }
    // Some drives have one mode for all files, and refuse even to be told it.
    if new.metadata()?.permissions() == old.permissions() {
        Ok(())
    } else {
        new.set_permissions(old.permissions())
    }
}

/// Until then, a power cut could bring the old name back.
pub(super) fn sync_folder(folder: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(folder).and_then(|folder| folder.sync_all()) {
        // Windows and some network drives cannot do it.
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        synced => synced,
    }
}
