//! Replaces one file atomically, by writing a temporary file beside it and renaming that over it.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The longest chain of symbolic links that is followed. Linux has the same limit.
const MOST_LINKS: usize = 40;
/// The number of random characters at the end of a temporary file's name.
const RANDOM_LETTERS: usize = 6;
/// The prefix that release 0.1.0 gave its temporary files.
const OLD_PREFIX: &str = ".praktika-";

/// Writes the file so that readers see either the old contents or the new ones, never a part. If
/// `path` is a symbolic link, the file that it points to is replaced.
///
/// The exception is a file whose group or mode cannot be given to a new file. It is overwritten in
/// place, so that colleagues keep their access.
pub fn replace_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = link_target(path);
    let folder = folder_of(&path);
    // The file is created with the usual permissions. By default a temporary file is private to its
    // owner, which would lock colleagues out.
    let mut new = tempfile::Builder::new()
        .prefix(&temporary_prefix(&path))
        .rand_bytes(RANDOM_LETTERS)
        .make_in(folder, |path| File::create_new(path))?;
    let old = fs::metadata(&path).ok().filter(Metadata::is_file);
    let has_same_access = old.is_none_or(|old| copy_access(&old, new.as_file()).is_ok());
    new.write_all(bytes)?;
    new.as_file().sync_all()?;
    if !has_same_access {
        // Writing the temporary file has at least shown that the disk has room for the contents.
        let mut file = File::create(&path)?;
        return file.write_all(bytes).and_then(|()| file.sync_all());
    }
    new.persist(&path).map_err(|failure| failure.error)?;
    sync_folder(folder)
}

/// Removes the temporary files that a killed writer of `path` has left behind. The caller must make
/// sure that nobody else is writing the file.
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
    let Ok(entries) = fs::read_dir(folder_of(&path)) else { return };
    for entry in entries.flatten() {
        if is_leftover(&entry.file_name().to_string_lossy()) {
            // A leftover that cannot be removed does no harm.
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Follows the symbolic links at `path`. Unlike `fs::canonicalize`, it works if the final target
/// does not exist yet.
pub fn link_target(path: &Path) -> PathBuf {
    let follow =
        |path: &PathBuf| fs::read_link(path).ok().map(|target| folder_of(path).join(target));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS).last().unwrap_or_default()
}

fn temporary_prefix(path: &Path) -> String {
    format!(".{}.new-", path.file_name().unwrap_or_default().display())
}

/// The folder that contains `path`, which is `.` for a bare file name.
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
    // Some drives have one fixed mode for all files, and fail even when asked to set that same
    // mode.
    if new.metadata()?.permissions() == old.permissions() {
        Ok(())
    } else {
        new.set_permissions(old.permissions())
    }
}

/// Flushes the folder's entries to the disk. Until that is done, a power cut could undo a rename.
pub(super) fn sync_folder(folder: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(folder).and_then(|folder| folder.sync_all()) {
        // Windows and some network drives cannot sync a folder.
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        synced => synced,
    }
}
