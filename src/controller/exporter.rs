//! Writes the documents in the background.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::worker::{ResultSender, Worker};
use crate::cohort::{Notice, Plan, Refusal, Sent};
use crate::disk::Files;
use crate::groups::Formed;
use crate::input::Interpretation;
use crate::placement::Outcome;
use crate::report::export::{self, ExportData, Format, Rendered};
use crate::sat::Stop;
use crate::workspace::State;

/// For the reasons and remedies in the documents.
const TIME_LIMIT: Duration = Duration::from_secs(15);

#[derive(Clone)]
pub struct ExportRequest {
    pub folder: PathBuf,
    pub formats: &'static [Format],
    pub separator: u8,
    pub only_changed: bool,
    /// The user knows that the files of the lists have changed since they were read.
    pub despite_stale_lists: bool,
}

#[derive(Clone)]
pub struct Export {
    pub folder: PathBuf,
    pub files: Arc<Files>,
    /// Files in the way. Nothing is written while there are any.
    pub existing: usize,
    /// Before the files are written, it names the user's changes that would be lost. Afterwards, it names the other
    /// files that could be taken for part of the export.
    pub warning: Option<String>,
    /// For letters of the accepted plan, what to note once they have gone out.
    pub sent_letters: Option<SentLetters>,
}

/// A plan, and what its letters say.
#[derive(Clone)]
pub struct SentLetters {
    pub state: State,
    pub sent: Arc<Sent>,
}

impl SentLetters {
    pub fn new(state: &State, notices: Vec<Notice>) -> Self {
        Self {
            state: state.clone(),
            sent: Arc::new(Sent {
                date: export::today().to_string(),
                notices,
                wording: Some(state.cohort.settings.wording()),
            }),
        }
    }
}

/// A data that owns its parts, so that it can go to another thread.
pub struct Snapshot {
    pub name: String,
    pub draft: State,
    pub interpretation: Interpretation,
    pub outcome: Outcome,
    pub keep: bool,
    pub accepted: bool,
    pub earlier: Option<Arc<Plan>>,
    pub groups: Formed,
    pub refusals: Arc<BTreeSet<Refusal>>,
    pub sent: Option<Arc<Sent>>,
    pub inputs: Vec<PathBuf>,
    pub seed: u64,
}

impl Snapshot {
    fn render(&self, request: ExportRequest, stop: &Stop) -> anyhow::Result<Export> {
        let data = ExportData {
            name: &self.name,
            cohort: &self.draft.cohort,
            interpretation: &self.interpretation,
            outcome: &self.outcome,
            keep: self.keep,
            accepted: self.accepted,
            earlier: self.earlier.as_deref(),
            groups: &self.groups,
            group_settings: self.draft.group_settings,
            separator: request.separator,
            seed: self.seed,
            refusals: &self.refusals,
            date: export::today(),
            sent: self.sent.as_deref(),
            only_changed: request.only_changed,
            wants_notices: self.accepted,
        };
        let Rendered { files, notices } = data.render(request.formats, stop)?;
        let existing = export::files_in_the_way(&request.folder, &files, &self.inputs)?.len();
        let sent_letters = notices.map(|notices| SentLetters::new(&self.draft, notices));
        let warning = export::changes_at_risk(&request.folder, &files);
        Ok(Export {
            folder: request.folder,
            files: Arc::new(files),
            existing,
            warning,
            sent_letters,
        })
    }
}

pub struct Exporter {
    pub worker: Worker<Result<Export, String>>,
    busy: bool,
}

impl Exporter {
    pub fn new(sender: ResultSender<Result<Export, String>>) -> Self {
        Self { worker: Worker::new(sender), busy: false }
    }

    pub fn is_busy(&self) -> bool {
        self.busy
    }

    pub fn start(&mut self, snapshot: Snapshot, request: ExportRequest) {
        self.run(move |stop| snapshot.render(request, stop));
    }

    pub fn overwrite(&mut self, export: Export) {
        self.run(|_| Ok(Export { existing: 0, ..export }));
    }

    pub fn finish(&mut self) {
        self.busy = false;
    }

    fn run(&mut self, prepare: impl FnOnce(&Stop) -> anyhow::Result<Export> + Send + 'static) {
        self.busy = true;
        self.worker.start(TIME_LIMIT, |stop, send| {
            let write = |export: Export| match export.existing {
                0 => export::write(&export.folder, &export.files)
                    .map(|warning| Export { warning, ..export }),
                _ => Ok(export),
            };
            send(prepare(stop).and_then(write).map_err(|error| format!("{error:#}")));
        });
    }
}
