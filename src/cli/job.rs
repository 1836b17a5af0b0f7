//! The context that every command starts from: the lists, with the accepted edits and the what-if
//! flags applied, and the time limit. `planning` adds the methods that search for plans and groups.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::json;

use super::args::Common;
use super::loading::{Loaded, StoredWork, read_lists, report_faults};
use super::output::{self, Prefix};
use super::signals::{self, SecondInterrupt};
use super::status::{Reported, Status};
use super::what_if;
use crate::cohort::{Cohort, Plan, Refusal, Sent};
use crate::input::{self, Interpretation, NotUsed, Source};
use crate::language::{Message, msg, tr};
use crate::report::{json, words};
use crate::rules;
use crate::sat::Stop;
use crate::workspace::{self, State};

pub struct Job<'a> {
    pub args: &'a Common,
    pub source: Source,
    /// The cohort to plan for. It is the same `Arc` as the accepted state's cohort unless a flag
    /// has changed the problem, which is how `Job::plan` tells whether the accepted plan can stand.
    pub cohort: Arc<Cohort>,
    pub interpretation: Interpretation,
    pub not_used: Vec<NotUsed>,
    /// See `ImportReport::failed_tables`.
    pub failed_tables: Option<Message>,
    /// The state that was accepted on the full screen.
    pub accepted: Option<State>,
    /// The plan that was last sent out, or else the one that the accepted plan replaced.
    pub former: Option<Arc<Plan>>,
    pub refusals: BTreeSet<Refusal>,
    /// The contents of the letters that were last sent.
    pub sent: Option<Arc<Sent>>,
    /// The paths that were read. An export must never write to them.
    pub inputs: Vec<PathBuf>,
    /// The CSV separator that the user's spreadsheet seems to expect.
    pub separator: u8,
    pub seed: u64,
    /// Becomes due at the time limit, or at the first Ctrl-C.
    pub stop: Stop,
    pub second_interrupt: SecondInterrupt,
}

impl<'a> Job<'a> {
    pub fn new(args: &'a Common) -> anyhow::Result<Self> {
        Self::from_lists(args, read_lists(args, true)?)
    }

    /// Builds the job from lists that are already read. It fails if they have faults.
    pub fn from_lists(args: &'a Common, loaded: Loaded) -> anyhow::Result<Self> {
        let Loaded { imported, stored } = loaded;
        if !imported.report.faults.is_empty() {
            return Err(report_faults(&imported.report.faults));
        }
        let stored = stored.map_err(|why| why.followed_by(msg!("cli-store-left-alone")))?;
        note_unused_store(args);
        let mut work = StoredWork::restore(imported.cohort, stored);
        what_if::apply_flags(args, &mut work)?;
        let not_used = imported.report.not_used(&work.cohort);
        output::tell_each(Prefix::Note, NotUsed::note(&not_used));

        let stop = Stop::after(args.time_limit);
        let second_interrupt = signals::stop_on_interrupt(&stop)?;
        Ok(Self {
            args,
            source: args.lists.source(),
            seed: work.cohort.seed(args.seed),
            cohort: work.cohort,
            accepted: work.accepted,
            former: work.former,
            refusals: work.refusals,
            sent: work.sent,
            interpretation: imported.interpretation,
            not_used,
            failed_tables: imported.report.failed_tables(),
            inputs: imported.files,
            separator: imported.separator,
            stop,
            second_interrupt,
        })
    }

    /// Reads a plan from a file. An earlier plan may name rows that have since left the lists,
    /// whereas those are faults in a plan that is to be checked.
    pub fn read_plan(&mut self, path: &Path, is_earlier: bool) -> anyhow::Result<Plan> {
        let cohort = Arc::make_mut(&mut self.cohort);
        let (plan, warnings) = input::read_plan(path, &self.source, cohort, is_earlier)
            .map_err(|faults| report_faults(&faults))?;
        output::tell_each(Prefix::Warning, &warnings);
        Ok(plan)
    }

    /// Warns of doubtful pins and minimums. Fails if the pins clash, because no plan
    /// can then satisfy them all.
    pub fn require_sound_pins(&self) -> anyhow::Result<()> {
        let cohort = &*self.cohort;
        output::tell_each(Prefix::Warning, words::cohort_warnings(cohort));
        let clashes = rules::pin_clashes(cohort);
        if clashes.is_empty() {
            return Ok(());
        }
        let no_plan = Plan::default();
        for clash in &clashes {
            let problem = words::conflict(cohort, &no_plan, clash);
            let id = clash.cell().map_or("", |cell| &cohort.schools[cell.school].id);
            output::tell(Prefix::Conflict, tr!("cli-pins-clash", problem, school = id));
        }
        if self.args.json {
            output::print_json(&json!({
                "possible": false,
                "reason": words::conflict(cohort, &no_plan, &clashes[0]),
                "conflicts": json::conflicts(cohort, &no_plan, &clashes),
            }))?;
        }
        Err(Reported(Status::NoOrConflicts).into())
    }
}

/// With `--students`, the stored file beside that table is used instead of the cohort's. This says
/// so if the cohort has one.
fn note_unused_store(args: &Common) {
    if let Some(cohort) = &args.lists.cohort
        && args.lists.students.is_some()
        && !args.fresh
        && workspace::store_path(cohort).exists()
    {
        output::tell(Prefix::Note, msg!("cli-store-not-used"));
    }
}
