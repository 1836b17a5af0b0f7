//! Finding, reading and locking the stored file.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use super::Workspace;
use super::format::Stored;
use crate::disk;

pub const STORE_IN_FOLDER: &str = "praktika.json";

/// The stored file of a cohort that is a folder or a file.
pub fn store_path(home: &Path) -> PathBuf {
    if home.is_dir() { home.join(STORE_IN_FOLDER) } else { store_path_beside(home) }
}

pub fn store_path_beside(file: &Path) -> PathBuf {
    renamed(file, "", ".praktika.json")
}

fn renamed(path: &Path, prefix: &str, suffix: &str) -> PathBuf {
    let mut name = std::ffi::OsString::from(prefix);
    name.extend([path.file_name().unwrap_or_default(), suffix.as_ref()]);
    path.with_file_name(name)
}

/// `Ok(None)` if nothing is stored yet.
pub fn read(path: &Path) -> Result<Option<Stored>, String> {
    let parsed = match fs::read(path) {
        Ok(bytes) => Stored::parse(&bytes).map(Some),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(format!("cannot be read ({error})")),
    };
    parsed.map_err(|why| format!("{} {why}", path.file_name().unwrap_or_default().display()))
}

/// The right to write a cohort's stored file. It ends with the process, however that ends.
pub struct StoreLock {
    path: PathBuf,
    _lock: File,
}

impl StoreLock {
    /// The error says why nothing can be stored.
    pub fn acquire(path: &Path) -> Result<Self, String> {
        // Beside the file itself, so that two links to it share one lock.
        let lock_path = renamed(&disk::link_target(path).with_extension("lock"), ".", "");
        let opened = File::options().create(true).append(true).open(&lock_path);
        // A colleague's lock file may be closed to writing, and on a local disk can still be locked.
        let lock = opened.or_else(|error| File::open(&lock_path).map_err(|_| error));
        let lock =
            lock.map_err(|error| format!("this folder cannot be written ({})", error.kind()))?;
        let taken = lock.try_lock();
        Self::from_attempt(path, lock, taken)
    }

    pub(super) fn from_attempt(
        path: &Path,
        lock: File,
        taken: Result<(), TryLockError>,
    ) -> Result<Self, String> {
        taken.map_err(|error| match error {
            TryLockError::WouldBlock => "this cohort is open in another window".to_owned(),
            TryLockError::Error(error) => {
                format!("this drive gives no lock against other windows ({error})")
            }
        })?;
        disk::clear_leftovers(path);
        Ok(Self { path: path.to_owned(), _lock: lock })
    }

    pub fn write(&self, workspace: &Workspace) -> io::Result<()> {
        disk::replace_file(&self.path, Stored::of(workspace).to_text()?.as_bytes())
    }
}
