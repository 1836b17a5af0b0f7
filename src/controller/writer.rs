//! Writes the workspace on its own thread, so that a slow disk never holds up a key.

use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::time::Duration;

use super::message::{MessageSender, Payload, WorkerMessage};
use crate::workspace::{StoreLock, Workspace};

#[derive(Default)]
struct Written {
    version: u64,
    failure: Option<String>,
}

pub struct Writer {
    queue: Sender<(u64, Workspace)>,
    version: u64,
    written: Arc<(Mutex<Written>, Condvar)>,
}

impl Writer {
    pub fn new(lock: StoreLock, sender: MessageSender) -> Self {
        let (queue, waiting) = mpsc::channel::<(u64, Workspace)>();
        let written = Arc::<(Mutex<Written>, Condvar)>::default();
        let shared = written.clone();
        std::thread::spawn(move || {
            while let Ok(next) = waiting.recv() {
                let (version, workspace) = waiting.try_iter().last().unwrap_or(next);
                let failure = lock.write(&workspace).err().map(|error| error.kind().to_string());
                *shared.0.lock().unwrap_or_else(PoisonError::into_inner) =
                    Written { version, failure };
                shared.1.notify_all();
                sender(WorkerMessage { payload: Payload::Written });
            }
        });
        Self { queue, version: 0, written }
    }

    pub fn save(&mut self, workspace: &Workspace) {
        self.version += 1;
        let _ = self.queue.send((self.version, workspace.clone()));
    }

    /// Waits up to `limit` for all that was saved to reach the disk. False if it has not been tried by then.
    pub fn wait(&self, limit: Duration) -> bool {
        let written = self.written.0.lock().unwrap_or_else(PoisonError::into_inner);
        self.written
            .1
            .wait_timeout_while(written, limit, |written| written.version < self.version)
            .is_ok_and(|(_, waited)| !waited.timed_out())
    }

    /// Why the last write failed, until one succeeds.
    pub fn failure(&self) -> Option<String> {
        self.written.0.lock().unwrap_or_else(PoisonError::into_inner).failure.clone()
    }
}
