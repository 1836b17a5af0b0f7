//! `export`, `next` and `init`, the only commands that write files.

use std::io::{self, BufRead, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::bail;
use serde_json::json;

use super::args::{Export, Next, Separator};
use super::job::Job;
use super::output::{self, lines, print, print_json};
use super::planning::Planned;
use super::signals::write_uninterrupted;
use super::status::Status;
use crate::cohort::Plan;
use crate::disk;
use crate::input::DEMO;
use crate::report::export::{self, ExportData, Format};
use crate::report::words;
use crate::text::count;

pub fn export(args: &Export) -> anyhow::Result<Status> {
    if args.changed && !args.format.contains(&Format::Letters) {
        bail!("--changed chooses among the letters, so add --format letters.");
    }
    let mut job = Job::new(&args.common)?;
    job.inputs.extend(args.earlier.from.clone());
    let Planned { outcome, earlier, keep, is_accepted } = job.plan_to_advise_on(&args.earlier)?;
    let earlier = job.former.clone().filter(|_| is_accepted).or(earlier);
    let (groups, group_settings) = job.groups(&args.grouping);
    let cohort = &*job.cohort;
    let separator = args.separator.map_or(job.separator, |separator| {
        if matches!(separator, Separator::Comma) { b',' } else { b';' }
    });
    let (name, earlier, seed) = (job.source.name(), earlier.as_deref(), job.seed);
    let data = ExportData {
        name: &name,
        cohort,
        interpretation: &job.interpretation,
        outcome: &outcome,
        keep,
        accepted: is_accepted,
        earlier,
        groups: &groups,
        group_settings,
        separator,
        seed,
        refusals: &job.refusals,
        date: export::today(),
        sent: job.sent.as_deref(),
        only_changed: args.changed,
        wants_notices: false,
    };
    let files = data.render(&args.format, &job.stop)?.files;
    let existing = export::files_in_the_way(&args.out, &files, &job.inputs)?;
    if let Some(warning) = export::changes_at_risk(&args.out, &files) {
        output::tell("warning", warning);
    }
    if !existing.is_empty() && !args.force && !agreed_to_replace(&existing) {
        bail!(
            "{} exists, so nothing was written. Choose another folder, or add --force.",
            existing[0].display()
        );
    }
    if let Some(warning) =
        write_uninterrupted(Some(&job.second_interrupt), || export::write(&args.out, &files))?
    {
        output::tell("warning", warning);
    }

    let conflicts = data.conflicts();
    words::pin_warnings(cohort).iter().for_each(|warning| output::tell("warning", warning));
    conflicts.iter().for_each(|conflict| output::tell("conflict", conflict));
    if !is_accepted {
        output::tell(
            "note",
            "the documents are marked as a draft. To accept a plan, open the cohort and press s.",
        );
    }
    let paths: Vec<String> =
        files.iter().map(|(name, _)| args.out.join(name).display().to_string()).collect();
    if args.common.json {
        print_json(&json!({"files": paths, "draft": !is_accepted, "conflicts": conflicts.len()}))?;
    } else {
        print(&lines([format!("Wrote {}:", count(paths.len(), "file"))].into_iter().chain(paths)))?;
    }
    Ok(if conflicts.is_empty() { Status::Done } else { Status::NoOrConflicts })
}

fn agreed_to_replace(existing: &[PathBuf]) -> bool {
    if !io::stdin().is_terminal() || !io::stderr().is_terminal() {
        return false;
    }
    output::tell(
        "question",
        format_args!(
            "replace or remove {}, such as {}? [y/N]",
            count(existing.len(), "file"),
            existing[0].display()
        ),
    );
    let answer = io::stdin().lock().lines().next().and_then(Result::ok).unwrap_or_default();
    matches!(answer.trim(), "y" | "Y" | "yes")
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
        (None, None) => bail!(
            "no plan has been accepted. Open the cohort and press s, or give --from PLAN.csv."
        ),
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
        print(&lines(
            [words::next_term(placements, &args.folder)]
                .into_iter()
                .chain(words::carried_over(&job.cohort, edits)),
        ))?;
    }
    Ok(Status::Done)
}

/// An export is easily older than the last change to the plan.
fn warn_if_not_accepted(job: &Job, plan: &Plan, path: &Path) {
    let Some(accepted) = &job.accepted else { return };
    let others: Vec<_> = job
        .cohort
        .active()
        .filter(|&student| plan.school(student) != accepted.plan.school(student))
        .collect();
    if !others.is_empty() {
        let names = words::names(&job.cohort, &others, 4);
        output::tell(
            "warning",
            format_args!("{} differs from the accepted plan for {names}.", path.display()),
        );
    }
}

pub fn init(folder: &Path) -> anyhow::Result<Status> {
    let files: Vec<(PathBuf, Vec<u8>)> = DEMO
        .iter()
        .map(|(name, text)| (name.into(), format!("\u{feff}{text}").into_bytes()))
        .collect();
    if let Some(existing) = export::existing_files(folder, &files, &[])?.first() {
        bail!("{} exists, so nothing was written. Choose a new folder.", existing.display());
    }
    write_uninterrupted(None, || disk::write_all_or_none(folder, &files))?;
    let folder = folder.display();
    print(&lines([format!(
        "Wrote the synthetic demo cohort to {folder}. Open it with: praktika {folder}"
    )]))
    .map(|()| Status::Done)
}
