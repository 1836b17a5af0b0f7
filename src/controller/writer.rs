//! Writes the workspace to disk on its own thread, so that a slow disk never blocks the screen.
//!
//! Each save gets the next version number. If several saves are queued, only the newest is written.
//! The thread owns the lock on the stored file, and releases it when it ends.

use std::io::ErrorKind;
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::message::{MessageSender, Payload, WorkerMessage};
use crate::workspace::{StoreLock, Workspace};

struct SaveRequest {
    version: u64,
    workspace: Workspace,
}

/// The result of the most recent attempt to write.
#[derive(Default)]
struct LastWrite {
    version: u64,
    failure: Option<ErrorKind>,
}

/// The state that the `Writer` shares with its thread.
#[derive(Default)]
struct Shared {
    last_write: Mutex<LastWrite>,
    /// Notified whenever `last_write` changes.
    write_ended: Condvar,
}

impl Shared {
    fn last_write(&self) -> MutexGuard<'_, LastWrite> {
        self.last_write.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

pub struct Writer {
    queue: Sender<SaveRequest>,
    /// The version of the latest save that was queued.
    version: u64,
    shared: Arc<Shared>,
}

impl Writer {
    pub fn new(lock: StoreLock, sender: MessageSender) -> Self {
        let (queue, requests) = mpsc::channel();
        let shared = Arc::new(Shared::default());
        let thread_shared = shared.clone();
        std::thread::spawn(move || write_requests(&requests, &lock, &thread_shared, &sender));
        Self { queue, version: 0, shared }
    }

    /// Queues a copy of the workspace for writing, and returns at once.
    pub fn save(&mut self, workspace: &Workspace) {
        self.version += 1;
        let request = SaveRequest { version: self.version, workspace: workspace.clone() };
        // Sending fails only if the thread has panicked, and `wait` then times out.
        let _ = self.queue.send(request);
    }

    /// Waits for the write of the latest save to end, whether or not it succeeds. Returns false if
    /// that takes longer than `limit`.
    pub fn wait(&self, limit: Duration) -> bool {
        let is_pending = |last_write: &mut LastWrite| last_write.version < self.version;
        self.shared
            .write_ended
            .wait_timeout_while(self.shared.last_write(), limit, is_pending)
            .is_ok_and(|(_, wait)| !wait.timed_out())
    }

    /// Returns the reason if the most recent write failed.
    pub fn failure(&self) -> Option<ErrorKind> {
        self.shared.last_write().failure
    }
}

/// The body of the writer's thread. It returns when the `Writer` is dropped and the queue is empty.
fn write_requests(
    requests: &Receiver<SaveRequest>,
    lock: &StoreLock,
    shared: &Shared,
    sender: &MessageSender,
) {
    while let Ok(oldest) = requests.recv() {
        let newest = requests.try_iter().last().unwrap_or(oldest);
        let failure = lock.write(&newest.workspace).err().map(|error| error.kind());
        *shared.last_write() = LastWrite { version: newest.version, failure };
        shared.write_ended.notify_all();
        sender(WorkerMessage { payload: Payload::Written });
    }
}
