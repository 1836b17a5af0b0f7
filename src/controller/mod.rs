//! The application logic behind the full screen. It needs no terminal.
//!
//! The [`Controller`] owns the workspace, its undo history, its storage and the background workers.
//! A front end uses it in a loop:
//!
//! 1. It draws from the read-only methods in `queries`.
//! 2. It passes each user action to `execute` as a [`Command`].
//! 3. It passes each [`WorkerMessage`] from a background thread to `handle`.
//! 4. It calls `take_events`, and shows each [`Event`] to the user.
//!
//! The methods of `Controller` are spread over these modules:
//!
//! - `opening` creates it, reads the lists and the stored work, and closes it.
//! - `handlers` executes commands, with `exporting` for those that write documents.
//! - `replanning` replaces the draft and starts the workers that the change calls for.
//! - `worker_results` applies what the workers send back.
//!
//! The workers are `planner`, `improver`, `grouper`, `advice_worker` and `exporter`. Each is built
//! on the thread in `worker`, and knows nothing of the controller.

mod advice_worker;
mod command;
mod derived;
mod event;
mod exporter;
mod exporting;
mod grouper;
mod handlers;
mod history;
mod improver;
mod loaded_input;
mod message;
mod opening;
mod planner;
mod queries;
mod replanning;
mod review;
mod storage;
#[cfg(test)]
mod tests;
mod worker;
mod worker_results;
mod writer;

use crate::cohort::StudentIx;
use crate::workspace::Workspace;
pub use advice_worker::Advice;
use advice_worker::AdviceWorker;
pub use command::Command;
pub use derived::Derived;
pub use event::Event;
use exporter::Exporter;
pub use exporter::{Export, ExportRequest, SentLetters};
pub use grouper::Grouped;
use grouper::Grouper;
use history::History;
use improver::Improver;
use loaded_input::LoadedInput;
pub use message::WorkerMessage;
pub use planner::CountStatus;
use planner::Planner;
pub use review::{Reviewed, review};
use storage::Storage;

pub struct Controller {
    input: LoadedInput,
    /// The value of `--seed`, if it was given.
    seed_flag: Option<u64>,
    workspace: Workspace,
    derived: Derived,
    storage: Storage,
    history: History,
    planner: Planner,
    improver: Improver,
    grouper: Grouper,
    advice_worker: AdviceWorker,
    exporter: Exporter,
    /// Whether the user has asked to accept the draft before its plan and groups were ready.
    accept_when_ready: bool,
    /// The students whose placement the last change affected, sorted by index.
    last_changed_students: Vec<StudentIx>,
    /// The events that the front end has not taken yet.
    events: Vec<Event>,
    /// See [`Controller::version`].
    version: u64,
}
