//! Saves the workspace to the stored file whenever this window is allowed to.
//!
//! Only the window that holds the file's lock may write it. Any other window keeps its work in
//! memory and asks for the lock again on every tick, so it takes over when the first one closes.

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::message::MessageSender;
use super::writer::Writer;
use crate::input::{KnownIds, Source};
use crate::language::{Message, msg};
use crate::workspace::{self, StoreLock, Stored, Workspace};

/// With fewer students than this, a save normally takes less than `SAVE_WAIT`.
const SMALL_COHORT: usize = 1_000;
/// How long a save of a small cohort blocks, so that a change is on disk before it is on screen.
const SAVE_WAIT: Duration = Duration::from_millis(8);
/// How long to wait for a write in progress before telling the user that work may be lost.
const EXIT_WAIT: Duration = Duration::from_secs(3);

pub struct Storage {
    /// The path of the stored file. The built-in demo has none.
    path: Option<PathBuf>,
    access: Access,
    /// Whether the user has done anything in this window that is worth storing.
    has_work: bool,
    /// The copy that `Command::StoreCopy` wrote, unless the work has changed since.
    copy: Option<PathBuf>,
    sender: MessageSender,
}

/// Whether this window may write the stored file. `why` tells the user the reason if it may not.
enum Access {
    /// This window holds the lock.
    Writing(Writer),
    /// The lock could not be taken, and is requested again on every tick.
    Waiting {
        why: Message,
        /// The stored work as it was on opening, to detect whether another window has changed it.
        original_text: Option<String>,
    },
    /// Nothing will be stored, because this is the demo or the file cannot be read.
    Never { why: Message },
}

/// The state of the stored file at the time when a waiting window gets the lock.
pub enum Takeover {
    /// No other window has stored anything new since this one read the file.
    Unchanged,
    /// Another window has stored this work in the meantime.
    Changed(Stored),
    Unreadable(Message),
}

/// The result of trying to lock the stored file and then reading it.
pub struct OpenedFile {
    lock: Result<StoreLock, Message>,
    stored: Result<Option<Stored>, Message>,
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
    /// Nothing is stored until `open` is called.
    pub fn new(source: &Source, sender: &MessageSender) -> Self {
        let path = source.main_path().map(workspace::store_path);
        Self {
            path,
            access: Access::Never { why: msg!("work-demo") },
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
    pub fn open(&mut self, existing: Option<OpenedFile>) -> Result<Option<Stored>, Message> {
        let Some(path) = &self.path else { return Ok(None) };
        // If there was no file, another window may have created one while the lists were read.
        let OpenedFile { lock, stored } = existing.unwrap_or_else(|| OpenedFile::new(path));
        self.access = match (&stored, lock) {
            (Err(why), _) => Access::Never { why: why.clone() },
            (Ok(stored), Err(why)) => {
                Access::Waiting { why, original_text: text_of(stored.as_ref()) }
            }
            (Ok(_), Ok(lock)) => Access::Writing(Writer::new(lock, self.sender.clone())),
        };
        stored
    }

    /// Takes the lock if this window is waiting for it and it is free. Otherwise returns `None`.
    pub fn take_over(&mut self) -> Option<Takeover> {
        let Access::Waiting { original_text, .. } = &self.access else { return None };
        let path = self.path.as_ref()?;
        let lock = StoreLock::acquire(path).ok()?;
        let takeover = match workspace::read(path) {
            Err(why) => {
                self.access = Access::Never { why: why.clone() };
                return Some(Takeover::Unreadable(why));
            }
            Ok(Some(stored)) if text_of(Some(&stored)) != *original_text => {
                Takeover::Changed(stored)
            }
            Ok(_) => Takeover::Unchanged,
        };
        self.access = Access::Writing(Writer::new(lock, self.sender.clone()));
        Some(takeover)
    }

    /// Records that the user has changed the work, which makes any copy out of date.
    pub fn note_work(&mut self) {
        self.has_work = true;
        self.copy = None;
    }

    pub fn has_work(&self) -> bool {
        self.has_work
    }

    /// Records that the current work is in a copy, which can be opened at the path `home`.
    pub fn note_copy(&mut self, home: PathBuf) {
        self.copy = Some(home);
    }

    /// Writes the workspace in the background, if this window holds the lock.
    pub fn save(&mut self, workspace: &Workspace) {
        if let Access::Writing(writer) = &mut self.access {
            writer.save(workspace);
            if workspace.draft.cohort.students.len() < SMALL_COHORT {
                writer.wait(SAVE_WAIT);
            }
        }
    }

    /// Saves again if the last write failed.
    pub fn retry(&mut self, workspace: &Workspace) {
        if matches!(&self.access, Access::Writing(writer) if writer.failure().is_some()) {
            self.save(workspace);
        }
    }

    /// Returns the reason if changes are not reaching the stored file.
    pub fn problem(&self) -> Option<Message> {
        match &self.access {
            Access::Writing(writer) => writer
                .failure()
                .map(|kind| msg!("work-write-failed", error = io::Error::from(kind))),
            Access::Waiting { why, .. } | Access::Never { why } => Some(why.clone()),
        }
    }

    /// Waits for any write in progress. Returns false if it has not ended within `EXIT_WAIT`.
    fn wait_for_write(&self) -> bool {
        match &self.access {
            Access::Writing(writer) => writer.wait(EXIT_WAIT),
            Access::Waiting { .. } | Access::Never { .. } => true,
        }
    }

    /// Whether the user has work that is neither in the stored file nor in a copy.
    pub fn has_unstored_work(&self) -> bool {
        if !self.has_work || self.copy.is_some() {
            return false;
        }
        !self.wait_for_write() || self.problem().is_some()
    }

    /// The message to print on exit if the work is not in the stored file.
    pub fn exit_message(&self) -> Option<Message> {
        if let Some(copy) = &self.copy {
            return Some(msg!("work-exit-copy", path = copy));
        }
        if !self.wait_for_write() {
            return Some(msg!("work-exit-disk-silent"));
        }
        let why = self.problem()?;
        self.has_work.then(|| msg!("work-exit-not-stored").followed_by(why))
    }
}

/// Serialises stored work so that two versions of it can be compared.
fn text_of(stored: Option<&Stored>) -> Option<String> {
    stored?.to_text().ok()
}
