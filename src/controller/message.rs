//! The messages that background threads send to the controller.
//!
//! Each worker knows only its own type of result. This module wraps those results in one type, so
//! that a front end can put them on the same queue as its keys and pass them back to
//! `Controller::handle` on its own thread.

use std::sync::Arc;

use super::advice_worker::AdviceUpdate;
use super::exporter::Export;
use super::grouper::Grouped;
use super::improver::Improvement;
use super::planner::PlannerUpdate;
use super::worker::{JobId, ResultSender};
use crate::language::Message;

/// A message from a background thread. It is opaque to the front end.
pub struct WorkerMessage {
    pub(super) payload: Payload,
}

/// The worker that a message comes from, with the job that sent it and the result.
pub(super) enum Payload {
    Planner(JobId, PlannerUpdate),
    Improver(JobId, Improvement),
    Grouper(JobId, Grouped),
    Advice(JobId, AdviceUpdate),
    Exporter(JobId, Result<Export, Message>),
    /// A write of the stored file has ended. This only wakes the front end, so that it shows
    /// whether the work is stored.
    Written,
}

/// The front end's callback, which background threads call with each message.
pub type MessageSender = Arc<dyn Fn(WorkerMessage) + Send + Sync>;

/// Adapts `sender` for one worker. `wrap` is the variant of `Payload` for that worker's results.
pub(super) fn result_sender<T: 'static>(
    sender: &MessageSender,
    wrap: fn(JobId, T) -> Payload,
) -> ResultSender<T> {
    let sender = sender.clone();
    Arc::new(move |job, result| sender(WorkerMessage { payload: wrap(job, result) }))
}
