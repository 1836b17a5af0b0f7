//! Whether the work can be stored, and taking the file over once it can.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::message::MessageSender;
use super::writer::Writer;
use crate::input::{KnownIds, Source};
use crate::workspace::{self, StoreLock, Stored, Workspace};

/// On any ordinary disk, a cohort of this size is safe within `QUICK_WRITE`, before the screen shows the change.
const SMALL_COHORT: usize = 1_000;
const QUICK_WRITE: Duration = Duration::from_millis(8);
const SLOW_WRITE: Duration = Duration::from_secs(3);

pub struct Storage {
    path: Option<PathBuf>,
    access: Access,
    /// Whether the user has done anything that is worth storing.
    has_work: bool,
    /// Where `StoreCopy` has put the work as it is now.
    copy: Option<PathBuf>,
    sender: MessageSender,
}

enum Access {
    Writing(Writer),
    /// The lock is asked for again and again. `as_read` is the file's text when it was read.
    Waiting {
        why: String,
        as_read: Option<String>,
    },
    Never {
        why: String,
    },
}

/// What was found on getting the lock at last.
pub enum Takeover {
    Unchanged,
    Changed(Stored),
    Unreadable(String),
}

/// The result of trying to lock the stored file and then reading it.
pub struct OpenedFile {
    lock: Result<StoreLock, String>,
    stored: Result<Option<Stored>, String>,
}

impl OpenedFile {
    fn new(path: &Path) -> Self {
        // The lock is taken first, so that no other window can write after the file has been read.
        let lock = StoreLock::acquire(path);
        Self { lock, stored: workspace::read(path) }
    }

    pub fn known_ids(&self) -> Option<KnownIds> {
        match &self.stored {
            Ok(Some(stored)) => stored.known_ids(),
            Ok(None) | Err(_) => None,
        }
    }
}

impl Storage {
    pub fn new(source: &Source, sender: &MessageSender) -> Self {
        let why = "this is the synthetic demo; `praktika init DIR` makes a copy".to_owned();
        let path = source.home().map(workspace::store_path);
        Self {
            path,
            access: Access::Never { why },
            has_work: false,
            copy: None,
            sender: sender.clone(),
        }
    }

    /// Locks and reads the stored file, if there is one, because reading the lists needs its ids.
    /// Pass the result to `open` if the lists are valid. Dropping it releases the lock.
    pub fn read_existing(&self) -> Option<OpenedFile> {
        // Without the check, opening a folder that is not a cohort would leave a lock file in it.
        let path = self.path.as_deref().filter(|path| path.exists())?;
        Some(OpenedFile::new(path))
    }

    /// Starts storing the work if possible, and returns what is stored so far. `existing` is the
    /// result of `read_existing`. A file that cannot be read is never overwritten.
    pub fn open(&mut self, existing: Option<OpenedFile>) -> Result<Option<Stored>, String> {
        let Some(path) = &self.path else { return Ok(None) };
        // If there was no file, another window may have created one while the lists were read.
        let OpenedFile { lock, stored } = existing.unwrap_or_else(|| OpenedFile::new(path));
        self.access = match (&stored, lock) {
            (Err(why), _) => Access::Never { why: why.clone() },
            (Ok(stored), Err(why)) => Access::Waiting { why, as_read: text_of(stored.as_ref()) },
            (Ok(_), Ok(lock)) => Access::Writing(Writer::new(lock, self.sender.clone())),
        };
        stored
    }

    /// `None` unless the lock was waited for and is free now.
    pub fn take_over(&mut self) -> Option<Takeover> {
        let Access::Waiting { as_read, .. } = &self.access else { return None };
        let path = self.path.as_ref()?;
        let lock = StoreLock::acquire(path).ok()?;
        let takeover = match workspace::read(path) {
            Err(why) => {
                self.access = Access::Never { why: why.clone() };
                return Some(Takeover::Unreadable(why));
            }
            Ok(Some(stored)) if text_of(Some(&stored)) != *as_read => Takeover::Changed(stored),
            Ok(_) => Takeover::Unchanged,
        };
        self.access = Access::Writing(Writer::new(lock, self.sender.clone()));
        Some(takeover)
    }

    pub fn note_work(&mut self) {
        (self.has_work, self.copy) = (true, None);
    }

    pub fn has_work(&self) -> bool {
        self.has_work
    }

    pub fn note_copy(&mut self, home: PathBuf) {
        self.copy = Some(home);
    }

    pub fn save(&mut self, workspace: &Workspace) {
        if let Access::Writing(writer) = &mut self.access {
            writer.save(workspace);
            if workspace.draft.cohort.students.len() < SMALL_COHORT {
                writer.wait(QUICK_WRITE);
            }
        }
    }

    pub fn retry(&mut self, workspace: &Workspace) {
        if matches!(&self.access, Access::Writing(writer) if writer.failure().is_some()) {
            self.save(workspace);
        }
    }

    pub fn problem(&self) -> Option<String> {
        match &self.access {
            Access::Writing(writer) => {
                writer.failure().map(|failure| format!("the last write failed ({failure})"))
            }
            Access::Waiting { why, .. } | Access::Never { why } => Some(why.clone()),
        }
    }

    fn is_written(&self) -> bool {
        !matches!(&self.access, Access::Writing(writer) if !writer.wait(SLOW_WRITE))
    }

    pub fn has_unstored_work(&self) -> bool {
        self.has_work && self.copy.is_none() && (!self.is_written() || self.problem().is_some())
    }

    /// What to say on leaving, if the work is not where it would be looked for.
    pub fn exit_message(&self) -> Option<String> {
        if let Some(copy) = &self.copy {
            return Some(format!(
                "Your work is stored in a copy. Open it with: praktika {}",
                copy.display()
            ));
        }
        if !self.is_written() {
            return Some(
                "The disk did not answer, so the last changes may not be stored.".to_owned(),
            );
        }
        self.problem()
            .filter(|_| self.has_work)
            .map(|why| format!("Your changes were not stored: {why}."))
    }
}

fn text_of(stored: Option<&Stored>) -> Option<String> {
    stored?.to_text().ok()
}
