//! Reads a command's lists, and the work that the full screen has stored with them.
//!
//! Commands only read the stored file, so they need no lock. They use the accepted plan with its
//! edits, and ignore a draft that has not been accepted.

use std::collections::BTreeSet;
use std::sync::Arc;

use anyhow::{Context, bail};

use super::args::Common;
use super::output::{self, Prefix};
use super::setting_flags::{SettingFlag, setting_flags};
use super::status::{Reported, Status};
use crate::cohort::{Cohort, Plan, Refusal, Sent, Settings};
use crate::input::{self, Diagnostic, ImportResult, Question};
use crate::language::{Message, msg};
use crate::workspace::{self, State, Stored, Workspace};

/// The lists and the stored work as they were read. Either may have errors, not yet reported.
pub struct Loaded {
    pub imported: ImportResult,
    pub stored: Result<Option<Stored>, Message>,
}

/// Reads the lists and prints their warnings. Without `needs_schools`, a student list is enough.
pub fn read_lists(args: &Common, needs_schools: bool) -> anyhow::Result<Loaded> {
    let source = args.lists.source();
    let Some(home) = source.main_path() else {
        bail!(msg!("cli-name-a-cohort"));
    };
    // The stored work is read first, because the ids in it decide which columns give the ids.
    let stored = if args.fresh { Ok(None) } else { workspace::read(&workspace::store_path(home)) };
    let known_ids = match &stored {
        Ok(Some(stored)) => stored.known_ids(),
        Ok(None) | Err(_) => None,
    };
    let mut answers = source.stored_answers().map_err(|fault| report_faults(&[fault]))?;
    for SettingFlag { flag, setting, value } in setting_flags(args)? {
        if setting.affects_import() {
            Settings::default().set(setting, &value).context(flag)?;
            answers.set(Question::setting(setting), Some(value));
        }
    }
    let imported = input::read(&source, &answers, known_ids.as_ref(), needs_schools);
    output::tell_each(Prefix::Warning, &imported.report.warnings);
    Ok(Loaded { imported, stored })
}

/// Prints the faults, and returns the error with which to end the command.
pub fn report_faults(faults: &[Diagnostic]) -> anyhow::Error {
    output::tell_each(Prefix::Error, faults);
    Reported(Status::BadInput).into()
}

/// The parts of the stored work that a command uses. `Job` describes the fields.
pub struct StoredWork {
    pub cohort: Arc<Cohort>,
    pub accepted: Option<State>,
    pub former: Option<Arc<Plan>>,
    pub refusals: BTreeSet<Refusal>,
    pub sent: Option<Arc<Sent>>,
}

impl StoredWork {
    /// Applies any stored work to the lists, and prints notes about what is and is not used.
    pub fn restore(lists: Cohort, stored: Option<Stored>) -> Self {
        let Some(stored) = stored else {
            return Self {
                cohort: Arc::new(lists),
                accepted: None,
                former: None,
                refusals: BTreeSet::new(),
                sent: None,
            };
        };
        let (workspace, notes) = Workspace::restore(lists, &stored);
        if !workspace.draft.same_work(&workspace.baseline) {
            output::tell(Prefix::Note, msg!("cli-draft-not-used"));
        }
        let mut work = Self {
            cohort: workspace.lists.cohort.clone(),
            accepted: None,
            former: None,
            refusals: (*workspace.refusals).clone(),
            sent: workspace.sent.clone(),
        };
        if workspace.accepted {
            let edits = workspace.baseline.edits.len();
            output::tell(Prefix::Note, msg!("cli-using-accepted-plan", edits));
            output::tell_each(Prefix::Warning, &notes);
            work.cohort = workspace.baseline.cohort.clone();
            let rule_warnings = work.cohort.added_rule_warnings(&workspace.lists.cohort);
            output::tell_each(Prefix::Warning, rule_warnings);
            work.former = workspace.former_plan(&work.cohort);
            work.accepted = Some(workspace.baseline);
        }
        work
    }
}
