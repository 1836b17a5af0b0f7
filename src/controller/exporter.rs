//! The worker that renders the documents and writes them to a folder.
//!
//! If the export would replace or remove existing files, the worker returns the rendered files
//! without writing them. Once the user has agreed, `Exporter::overwrite` writes those same files.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::worker::{ResultSender, Worker};
use crate::cohort::{Notice, Plan, Refusal, Sent, Setting};
use crate::disk::Files;
use crate::groups::GroupOutcome;
use crate::input::Interpretation;
use crate::language::{Language, Message, describe_error};
use crate::placement::Outcome;
use crate::report::export::{self, ExportData, Format, Rendered};
use crate::sat::Stop;
use crate::workspace::State;

/// The time allowed for finding the reasons and remedies that the documents include.
const TIME_LIMIT: Duration = Duration::from_secs(15);

/// What the user has asked to export, and where to.
#[derive(Clone)]
pub struct ExportRequest {
    pub folder: PathBuf,
    pub formats: &'static [Format],
    /// The separator for CSV files.
    pub separator: u8,
    /// Whether to write only the letters that differ from those last sent.
    pub only_changed: bool,
    /// Whether to export even if the lists have changed on disk since they were read.
    pub despite_stale_lists: bool,
    /// The language of these letters, if it is not to follow the setting.
    pub letter_language: Option<Language>,
}

/// A rendered export. It has been written if `existing` is 0.
#[derive(Clone)]
pub struct Export {
    pub folder: PathBuf,
    pub files: Arc<Files>,
    /// The number of files that writing would replace or remove.
    pub existing: usize,
    /// Before writing, this names the files in which the user's own changes would be lost. After
    /// writing, it names other files in the folder that could be mistaken for part of the export.
    pub warning: Option<Message>,
    /// If the export has letters about the accepted plan, the record to store once they are sent.
    pub sent_letters: Option<SentLetters>,
}

/// The record of a set of letters: the state that they describe, and the facts that they state.
#[derive(Clone)]
pub struct SentLetters {
    pub state: State,
    pub sent: Arc<Sent>,
}

impl SentLetters {
    /// Creates a record with today's date.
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

/// An owned copy of the data to export, which can be sent to the worker's thread. `ExportData`
/// describes most of the fields.
pub struct Snapshot {
    pub name: String,
    pub draft: State,
    pub interpretation: Interpretation,
    pub outcome: Outcome,
    pub keep: bool,
    pub accepted: bool,
    pub earlier: Option<Arc<Plan>>,
    pub groups: GroupOutcome,
    pub refusals: Arc<BTreeSet<Refusal>>,
    pub sent: Option<Arc<Sent>>,
    /// The paths of the lists, which the export must not write to.
    pub inputs: Vec<PathBuf>,
    pub seed: u64,
}

impl Snapshot {
    /// Renders the files and checks what they would replace, without writing anything.
    fn render(&self, request: ExportRequest, stop: &Stop) -> anyhow::Result<Export> {
        let mut cohort = Cow::Borrowed(&*self.draft.cohort);
        if let Some(language) = request.letter_language {
            cohort.to_mut().settings.set(Setting::Language, language.code())?;
        }
        let data = ExportData {
            name: &self.name,
            cohort: &cohort,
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
    pub worker: Worker<Result<Export, Message>>,
    busy: bool,
}

impl Exporter {
    pub fn new(sender: ResultSender<Result<Export, Message>>) -> Self {
        Self { worker: Worker::new(sender), busy: false }
    }

    pub fn is_busy(&self) -> bool {
        self.busy
    }

    /// Starts rendering the snapshot, and writes it unless other files are in the way.
    pub fn start(&mut self, snapshot: Snapshot, request: ExportRequest) {
        self.run(move |stop| snapshot.render(request, stop));
    }

    /// Starts writing an export that is already rendered, replacing the files in its way.
    pub fn overwrite(&mut self, export: Export) {
        self.run(|_| Ok(Export { existing: 0, ..export }));
    }

    /// Records that the worker's result has arrived.
    pub fn finish(&mut self) {
        self.busy = false;
    }

    fn run(&mut self, prepare: impl FnOnce(&Stop) -> anyhow::Result<Export> + Send + 'static) {
        self.busy = true;
        self.worker.start(TIME_LIMIT, |stop, send| {
            let result = prepare(stop).and_then(write_unless_blocked);
            send(result.map_err(|error| describe_error(&error)));
        });
    }
}

/// Writes the export, or returns it unchanged if it would replace or remove files.
fn write_unless_blocked(export: Export) -> anyhow::Result<Export> {
    if export.existing > 0 {
        return Ok(export);
    }
    let warning = export::write(&export.folder, &export.files)?;
    Ok(Export { warning, ..export })
}
