//! Work that must not hold up the screen.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Sender};
use std::time::Duration;

use super::advice_worker::AdviceUpdate;
use super::exporter::Export;
use super::grouper::Grouped;
use super::improver::Improvement;
use crate::placement::{Outcome, Progress};
use crate::sat::Stop;

pub type MessageSender = Arc<dyn Fn(WorkerMessage) + Send + Sync>;

/// Word from another thread, for `Controller::handle`.
pub struct WorkerMessage {
    /// The job that it comes from.
    pub(super) job: u64,
    pub(super) answer: JobResult,
}

pub(super) enum JobResult {
    Progress(Progress),
    /// The best plan so far of a search that goes on.
    Interim(Outcome),
    Planned(Result<Outcome, String>),
    /// Only its bound and steps are of interest.
    Measured(Outcome),
    Improved(Improvement),
    Advised(AdviceUpdate),
    Grouped(Grouped),
    Exported(Result<Export, String>),
    /// A write has ended, which may change what is said about storage.
    Written,
}

/// Jobs are numbered across all workers, from 1.
static LAST_JOB: AtomicU64 = AtomicU64::new(0);

type Job = Box<dyn FnOnce() + Send>;

/// One thread on which the newest job stops the running one and replaces any that waits.
pub struct Worker {
    jobs: Sender<Job>,
    sender: MessageSender,
    stop: Stop,
    /// Answers from any other job are out of date.
    current: Option<u64>,
}

impl Worker {
    pub fn new(sender: &MessageSender) -> Self {
        let (jobs, waiting) = mpsc::channel::<Job>();
        std::thread::spawn(move || {
            give_way_to_the_screen();
            while let Ok(job) = waiting.recv() {
                waiting.try_iter().last().unwrap_or(job)();
            }
        });
        Self { jobs, sender: sender.clone(), stop: Stop::default(), current: None }
    }

    pub(super) fn start(
        &mut self,
        limit: Duration,
        work: impl FnOnce(&Stop, &dyn Fn(JobResult)) + Send + 'static,
    ) {
        self.stop();
        let job = LAST_JOB.fetch_add(1, Ordering::Relaxed) + 1;
        (self.stop, self.current) = (Stop::after(limit), Some(job));
        let (stop, sender) = (self.stop.clone(), self.sender.clone());
        // The send fails only while the program is ending.
        let _ = self
            .jobs
            .send(Box::new(move || work(&stop, &|answer| sender(WorkerMessage { job, answer }))));
    }

    /// The job ends early, and its answer still counts.
    pub fn stop(&self) {
        self.stop.request();
    }

    pub fn was_stopped(&self) -> bool {
        self.stop.is_requested()
    }

    pub fn cancel(&mut self) {
        self.stop();
        self.current = None;
    }

    pub fn expects(&self, event: &WorkerMessage) -> bool {
        self.current == Some(event.job)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.stop();
    }
}

/// With every core busy, a key would wait its turn. Only on Linux does this hold for the one thread.
fn give_way_to_the_screen() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(5);
}
