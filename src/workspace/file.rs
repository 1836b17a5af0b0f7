//! Locates, reads, locks and writes the stored file.
//!
//! Anybody may read the file, but writing needs a `StoreLock`. The lock is taken on a separate
//! hidden file, because each write replaces the stored file with a new one.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use super::Workspace;
use super::format::Stored;
use crate::disk;
use crate::language::{Message, msg};

/// The name of the stored file in a cohort's folder.
pub const STORE_IN_FOLDER: &str = "praktika.json";

/// Returns the path of the stored file. `home` is the cohort's folder, workbook or student list.
pub fn store_path(home: &Path) -> PathBuf {
    if home.is_dir() { home.join(STORE_IN_FOLDER) } else { store_path_beside(home) }
}

/// Returns the path of the stored file for a cohort that is a file, not a folder.
pub fn store_path_beside(file: &Path) -> PathBuf {
    with_affixes(file, "", ".praktika.json")
}

/// Adds a prefix and a suffix to the file name in `path`.
fn with_affixes(path: &Path, prefix: &str, suffix: &str) -> PathBuf {
    let mut name = std::ffi::OsString::from(prefix);
    name.extend([path.file_name().unwrap_or_default(), suffix.as_ref()]);
    path.with_file_name(name)
}

/// Reads the stored file. Returns `Ok(None)` if it does not exist yet.
pub fn read(path: &Path) -> Result<Option<Stored>, Message> {
    let file = path.file_name().unwrap_or_default().to_string_lossy();
    match fs::read(path) {
        Ok(bytes) => Stored::parse(&file, &bytes).map(Some),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(msg!("work-file-unreadable", file, error)),
    }
}

/// The exclusive right to write a cohort's stored file. It is released on drop, or by the operating
/// system if the process is killed.
pub struct StoreLock {
    path: PathBuf,
    _lock: File,
}

impl StoreLock {
    /// Takes the lock without waiting. The error tells the user why nothing can be stored.
    pub fn acquire(path: &Path) -> Result<Self, Message> {
        // Links are resolved, so that two links to the same file share one lock.
        let lock_path = with_affixes(&disk::link_target(path).with_extension("lock"), ".", "");
        let opened = File::options().create(true).append(true).open(&lock_path);
        // A colleague's lock file may be read-only for us. On a local disk it can still be locked.
        let lock = opened.or_else(|error| File::open(&lock_path).map_err(|_| error));
        let lock = lock.map_err(|error| msg!("work-folder-not-writable", error))?;
        let taken = lock.try_lock();
        Self::from_attempt(path, lock, taken)
    }

    /// Interprets the result of locking `lock`. It is separate so that tests can supply an error.
    pub(super) fn from_attempt(
        path: &Path,
        lock: File,
        taken: Result<(), TryLockError>,
    ) -> Result<Self, Message> {
        taken.map_err(|error| match error {
            TryLockError::WouldBlock => msg!("work-open-elsewhere"),
            TryLockError::Error(error) => {
                msg!("work-no-lock", error)
            }
        })?;
        // With the lock held, any temporary file must be from a writer that was killed.
        disk::clear_leftovers(path);
        Ok(Self { path: path.to_owned(), _lock: lock })
    }

    /// Replaces the stored file atomically.
    pub fn write(&self, workspace: &Workspace) -> io::Result<()> {
        disk::replace_file(&self.path, Stored::of(workspace).to_text()?.as_bytes())
    }
}
