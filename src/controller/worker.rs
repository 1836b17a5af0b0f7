//! A background thread that runs one job at a time, so that slow work never blocks the screen.
//!
//! The newest job wins: starting a job stops the running one and replaces any job that is waiting.
//! A stopped job may still send results, so each result carries the id of its job, and the receiver
//! asks [`Worker::is_current`] before using it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;

use crate::language::Language;
use crate::sat::Stop;

/// Identifies a job. Ids are unique across all workers.
#[derive(Clone, Copy, PartialEq)]
pub struct JobId(u64);

impl JobId {
    fn next() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// The callback through which a worker's thread delivers each result of a job.
pub type ResultSender<T> = Arc<dyn Fn(JobId, T) + Send + Sync>;

type Job = Box<dyn FnOnce() + Send>;

/// The handle of a background thread whose jobs produce results of type `T`.
pub struct Worker<T> {
    jobs: Sender<Job>,
    sender: ResultSender<T>,
    /// The stop signal of the latest job.
    stop: Stop,
    /// The job whose results are wanted. Results of any other job are out of date.
    current: Option<JobId>,
}

impl<T: 'static> Worker<T> {
    pub fn new(sender: ResultSender<T>) -> Self {
        let (jobs, queue) = mpsc::channel();
        std::thread::spawn(move || run_jobs(&queue));
        Self { jobs, sender, stop: Stop::default(), current: None }
    }

    /// Stops the running job and queues `work`. It is given a stop signal, which is due after
    /// `time_limit`, and a function with which to send any number of results.
    pub fn start(
        &mut self,
        time_limit: Duration,
        work: impl FnOnce(&Stop, &dyn Fn(T)) + Send + 'static,
    ) {
        self.stop();
        let id = JobId::next();
        self.stop = Stop::after(time_limit);
        self.current = Some(id);

        let stop = self.stop.clone();
        let sender = self.sender.clone();
        // An export is written in the language that the screen had when it was asked for.
        let language = Language::current();
        let job = move || language.scope(|| work(&stop, &|result| sender(id, result)));
        // Sending fails only while the program is ending.
        let _ = self.jobs.send(Box::new(job));
    }

    /// Asks the job to end early. Its results are still wanted.
    pub fn stop(&self) {
        self.stop.request();
    }

    /// Whether the latest job was asked to stop. Running out of time does not count.
    pub fn was_stopped(&self) -> bool {
        self.stop.is_requested()
    }

    /// Stops the job and marks its results as unwanted.
    pub fn cancel(&mut self) {
        self.stop();
        self.current = None;
    }

    /// Whether `job` is this worker's latest job and has not been cancelled.
    pub fn is_current(&self, job: JobId) -> bool {
        self.current == Some(job)
    }
}

impl<T> Drop for Worker<T> {
    fn drop(&mut self) {
        self.stop.request();
    }
}

/// The body of a worker's thread. It returns when the worker is dropped.
fn run_jobs(queue: &Receiver<Job>) {
    lower_thread_priority();
    while let Ok(oldest) = queue.recv() {
        let newest = queue.try_iter().last().unwrap_or(oldest);
        newest();
    }
}

/// Keeps the screen responsive when every core is busy. This is done on Linux only, because
/// elsewhere `nice` applies to the whole process instead of the calling thread.
fn lower_thread_priority() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(5);
}
