//! Reading, locking and atomically replacing the stored file.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::Workspace;
use super::format::Stored;

/// `praktika.json` in a cohort's folder, or `NAME.praktika.json` beside a cohort's file.
pub fn store_path(home: &Path) -> PathBuf {
    if home.is_dir() { home.join("praktika.json") } else { renamed(home, "", ".praktika.json") }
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

/// Readers see the old file or the new one, never a part. A link at `path` is replaced, not followed.
pub fn replace_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    // Created like any other file: a temporary file's own permissions would shut colleagues out.
    let mut file = tempfile::Builder::new().prefix(".praktika-").make_in(folder, |path| File::create_new(path))?;
    if let Some(old) = fs::symlink_metadata(path).ok().filter(fs::Metadata::is_file) {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(bytes)?;
    file.as_file().sync_data()?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

/// The right to write a cohort's stored file. It ends with the process, however that ends.
pub struct Keeper {
    path: PathBuf,
    _lock: File,
}

impl Keeper {
    /// The error says why nothing can be stored.
    pub fn claim(path: &Path) -> Result<Self, String> {
        let lock_path = renamed(&path.with_extension("lock"), ".", "");
        let opened = File::options().create(true).append(true).open(&lock_path);
        // A colleague's lock file may be closed to writing, and can still be locked.
        let lock = opened.or_else(|error| File::open(&lock_path).map_err(|_| error));
        let lock = lock.map_err(|error| format!("this folder cannot be written ({error})"))?;
        match lock.try_lock() {
            Err(TryLockError::WouldBlock) => Err("this cohort is open in another window".to_owned()),
            // Some network drives have no locks, which is no reason to lose work.
            Ok(()) | Err(TryLockError::Error(_)) => Ok(Self { path: path.to_owned(), _lock: lock }),
        }
    }

    pub fn write(&self, workspace: &Workspace) -> io::Result<()> {
        replace_file(&self.path, Stored::of(workspace).to_text()?.as_bytes())
    }
}
