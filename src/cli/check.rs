//! The `check` command, which shows how the lists are read and which rules a plan breaks.

use serde_json::{Value, json};

use super::args::Check;
use super::job::Job;
use super::loading::read_lists;
use super::output::{self, Prefix, lines, print, print_json};
use super::planning::warn_of_lifted_minimums;
use super::status::Status;
use crate::cohort::{Cohort, Plan};
use crate::groups;
use crate::input::{TableReport, describe_file};
use crate::language::{msg, tr};
use crate::report::{Table, json, row, words};
use crate::rules;
use crate::workspace::State;

/// The example of a column's values is cut off after this many characters.
const MAX_EXAMPLE_CHARS: usize = 40;

pub fn check(args: &Check) -> anyhow::Result<Status> {
    let loaded = read_lists(&args.common, args.plan.is_some())?;
    let report = &loaded.imported.report;
    let mut answer = json!({
        "tables": report.readings,
        "faults": report.faults,
        "warnings": report.warnings,
        "unread": report.unread,
        "not_used": report.not_used(&loaded.imported.cohort),
        "conflicts": [],
    });
    // Faults end the command in `Job::from_lists`, so the reading is printed before that.
    if !args.common.json {
        let describe = |reading| describe_reading(reading, &loaded.imported.cohort);
        print(&report.readings.iter().map(describe).collect::<String>())?;
        print(&lines(
            report.unread.iter().map(|file| msg!("cli-check-not-read", file = describe_file(file))),
        ))?;
    } else if !report.faults.is_empty() {
        print_json(&answer)?;
    }

    let mut job = Job::from_lists(&args.common, loaded)?;
    let given_plan = args.plan.as_ref().map(|path| job.read_plan(path, false)).transpose()?;
    let cohort = &*job.cohort;
    output::tell_each(Prefix::Warning, words::cohort_warnings(cohort));
    // A plan from the command line is checked instead of the accepted plan and groups.
    let accepted = if given_plan.is_some() { None } else { job.accepted.as_ref() };
    let plan = given_plan.as_ref().or(accepted.map(|state| &*state.plan));
    if let Some(plan) = plan {
        warn_of_lifted_minimums(cohort, plan);
    }
    let mut conflicts = plan_conflicts(cohort, plan);
    if let Some(accepted) = accepted {
        conflicts.extend(group_conflicts(cohort, accepted));
    }

    let status = if conflicts.is_empty() { Status::Done } else { Status::NoOrConflicts };
    if args.common.json {
        answer["not_used"] = json!(job.not_used);
        answer["conflicts"] = conflicts.into();
        print_json(&answer)?;
    } else {
        print(&summary_text(cohort, plan, &conflicts))?;
    }
    Ok(status)
}

/// Describes one table of the lists, and what each of its columns was taken to mean.
fn describe_reading(reading: &TableReport, cohort: &Cohort) -> String {
    let headers = [
        format!("  {}", msg!("cli-check-column")),
        tr!("cli-check-read-as"),
        tr!("cli-check-in-letters-to"),
        tr!("cli-check-example"),
    ];
    let mut table = Table::new(reading.table, &headers.each_ref().map(String::as_str));
    for column in &reading.columns {
        let example: String = match column.samples.first() {
            Some(cell) => cell.chars().take(MAX_EXAMPLE_CHARS).collect(),
            None => String::new(),
        };
        let header = format!("  {}", column.header);
        table.push(row![header, reading.meaning_in(column, cohort), column.readers(), example]);
    }
    let title = msg!(
        "cli-check-table",
        file = describe_file(&reading.file),
        table = reading.kind.label(),
        rows = reading.rows,
        form = reading.form,
        header = reading.header()
    );
    lines([title]) + &table.to_text() + "\n"
}

/// Returns the plan's conflicts as JSON objects. Without a plan, only the pins can be checked.
fn plan_conflicts(cohort: &Cohort, plan: Option<&Plan>) -> Vec<Value> {
    match plan {
        Some(plan) => json::conflicts(cohort, plan, &rules::conflicts(cohort, plan)),
        None => json::conflicts(cohort, &Plan::default(), &rules::pin_clashes(cohort)),
    }
}

/// Returns the conflicts of the accepted groups, in the same form as `plan_conflicts`.
fn group_conflicts(cohort: &Cohort, accepted: &State) -> Vec<Value> {
    let Some(schedule) = &accepted.schedule else { return Vec::new() };
    let sizes = accepted.group_settings.sizes;
    let mut conflicts = Vec::new();
    for conflict in groups::hard_conflicts(cohort, schedule, sizes) {
        conflicts.push(json!({
            "text": words::groups::conflict(cohort, schedule, conflict, sizes, false),
            "students": json::ids(cohort, conflict.student()),
            "school": null,
            "subject": null,
        }));
    }
    conflicts
}

/// A line of counts, followed by a line for each conflict.
fn summary_text(cohort: &Cohort, plan: Option<&Plan>, conflicts: &[Value]) -> String {
    let counts = msg!(
        "cli-check-counts",
        students = cohort.active().count(),
        schools = cohort.schools.len(),
        subjects = cohort.subjects.len(),
        conflicts = conflicts.len()
    );
    let summary =
        counts.followed_by(plan.map(|plan| msg!("cli-check-placed", placed = plan.placed())));
    let texts = conflicts.iter().map(|conflict| conflict["text"].as_str().unwrap_or_default());
    lines([summary]) + &lines(texts.map(|text| format!("! {text}")))
}
