//! The commands that write files: `export` writes the documents, and `next` the lists of the next
//! term.

use std::io::{self, BufRead, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::bail;
use serde_json::json;

use super::args::{Export, Next, Separator};
use super::job::Job;
use super::output::{self, Prefix, lines, print, print_json};
use super::planning::Planned;
use super::signals::write_uninterrupted;
use super::status::Status;
use crate::cohort::Plan;
use crate::disk::Files;
use crate::language::msg;
use crate::report::export::{self, ExportData, Format};
use crate::report::words;
use crate::text;
use crate::text::answers::{self, YES};

/// The most students that a warning names.
const MAX_NAMES: usize = 4;
/// The key that accepts a plan on the full screen.
const ACCEPT_KEY: char = 's';

pub fn export(args: &Export) -> anyhow::Result<Status> {
    if args.changed && !args.format.contains(&Format::Letters) {
        bail!(msg!("cli-changed-needs-letters"));
    }
    let mut job = Job::new(&args.common)?;
    // The earlier plan is an input too, so the export must not overwrite it.
    job.inputs.extend(args.earlier.from.clone());
    let Planned { outcome, earlier, keep, is_accepted } = job.plan_to_advise_on(&args.earlier)?;
    // The accepted plan is compared with the one before it, if there is one.
    let former = if is_accepted { job.former.as_deref() } else { None };
    let (groups, group_settings) = job.groups(&args.grouping);
    let cohort = &*job.cohort;
    let separator = match args.separator {
        Some(Separator::Comma) => b',',
        Some(Separator::Semicolon) => b';',
        None => job.separator,
    };
    let data = ExportData {
        name: &job.source.name(),
        cohort,
        interpretation: &job.interpretation,
        outcome: &outcome,
        keep,
        accepted: is_accepted,
        earlier: former.or(earlier.as_deref()),
        groups: &groups,
        group_settings,
        separator,
        seed: job.seed,
        refusals: &job.refusals,
        date: export::today(),
        sent: job.sent.as_deref(),
        only_changed: args.changed,
        wants_notices: false,
    };
    let files = data.render(&args.format, &job.stop)?.files;
    write_files(args, &job, &files)?;

    let conflicts = data.conflicts();
    output::tell_each(Prefix::Warning, words::cohort_warnings(cohort));
    output::tell_each(Prefix::Conflict, &conflicts);
    if !is_accepted {
        output::tell(Prefix::Note, msg!("cli-marked-as-draft", key = ACCEPT_KEY));
    }
    let paths: Vec<String> =
        files.iter().map(|(name, _)| args.out.join(name).display().to_string()).collect();
    if args.common.json {
        print_json(&json!({"files": paths, "draft": !is_accepted, "conflicts": conflicts.len()}))?;
    } else {
        let heading = msg!("cli-wrote-files", count = paths.len());
        print(&(lines([heading]) + &lines(paths)))?;
    }
    Ok(if conflicts.is_empty() { Status::Done } else { Status::NoOrConflicts })
}

/// Writes the export. Existing files are replaced only with `--force` or if the user agrees.
fn write_files(args: &Export, job: &Job, files: &Files) -> anyhow::Result<()> {
    let existing = export::files_in_the_way(&args.out, files, &job.inputs)?;
    if let Some(warning) = export::changes_at_risk(&args.out, files) {
        output::tell(Prefix::Warning, warning);
    }
    if !existing.is_empty() && !args.force && !ask_to_replace(&existing) {
        bail!(msg!("cli-file-exists", path = existing[0]));
    }
    let write = || export::write(&args.out, files);
    if let Some(warning) = write_uninterrupted(Some(&job.second_interrupt), write)? {
        output::tell(Prefix::Warning, warning);
    }
    Ok(())
}

/// Asks the user whether to replace the files. Without a terminal, the answer is no.
fn ask_to_replace(existing: &[PathBuf]) -> bool {
    if !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return false;
    }
    let question = msg!("cli-replace-files", count = existing.len(), path = existing[0]);
    output::tell(Prefix::Question, format_args!("{question} [{}/N]", answers::initial(YES)));
    let answer = io::stdin().lock().lines().next().and_then(Result::ok).unwrap_or_default();
    answers::spellings(YES).contains(&text::fold(answer.trim()))
}

pub fn next(args: &Next) -> anyhow::Result<Status> {
    let mut job = Job::new(&args.common)?;
    let plan = match (&args.from, &job.accepted) {
        (Some(path), _) => {
            let plan = job.read_plan(path, true)?;
            warn_if_not_accepted(&job, &plan, path);
            plan
        }
        (None, Some(accepted)) => (*accepted.plan).clone(),
        (None, None) => bail!(msg!("cli-next-needs-plan", key = ACCEPT_KEY)),
    };
    let edits = job.accepted.as_ref().map_or(0, |accepted| accepted.edits.len());
    let placements = write_uninterrupted(Some(&job.second_interrupt), || {
        export::start_next_term(
            &job.cohort,
            &job.interpretation,
            &plan,
            &args.folder,
            job.separator,
            &job.inputs,
        )
    })?;
    if args.common.json {
        print_json(
            &json!({"folder": args.folder.display().to_string(), "placements": placements}),
        )?;
    } else {
        let mut sentences = vec![words::next_term(placements, &args.folder)];
        sentences.extend(words::carried_over(&job.cohort, edits));
        print(&lines(sentences))?;
    }
    Ok(Status::Done)
}

/// Warns if the plan from `path` differs from the accepted one. That happens easily, if the file
/// was exported before the last change.
fn warn_if_not_accepted(job: &Job, plan: &Plan, path: &Path) {
    let Some(accepted) = &job.accepted else { return };
    let differing: Vec<_> = job
        .cohort
        .active()
        .filter(|&student| plan.school(student) != accepted.plan.school(student))
        .collect();
    if !differing.is_empty() {
        let names = words::names(&job.cohort, &differing, MAX_NAMES);
        output::tell(Prefix::Warning, msg!("cli-plan-differs", path, names));
    }
}
