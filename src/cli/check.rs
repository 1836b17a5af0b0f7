//! `check`.

use serde_json::json;

use super::args::Check;
use super::job::Job;
use super::loading::read_lists;
use super::output::{self, lines, print, print_json};
use super::status::Status;
use crate::groups;
use crate::input::Reading;
use crate::report::{Table, json, row, words};
use crate::rules;
use crate::text::count;

fn describe(reading: &Reading) -> String {
    let mut table = Table::new("Columns", &["  Column", "Read as", "In letters to", "For example"]);
    for column in &reading.columns {
        let example: String =
            column.samples.first().map(|cell| cell.chars().take(40).collect()).unwrap_or_default();
        table.push(row![
            format!("  {}", column.header),
            &column.meaning,
            column.readers(),
            example
        ]);
    }
    let title = format!(
        "{}: {} of {} ({}; {})",
        reading.file,
        count(reading.rows, "row"),
        reading.table,
        reading.form,
        reading.header()
    );
    lines([title]) + &table.to_text() + "\n"
}

pub fn check(args: &Check) -> anyhow::Result<Status> {
    let opened = read_lists(&args.common, args.plan.is_some())?;
    let account = &opened.imported.report;
    let mut answer = json!({"tables": account.readings, "faults": account.faults, "warnings": account.warnings, "unread": account.unread, "conflicts": []});
    if !args.common.json {
        print(&account.readings.iter().map(describe).collect::<String>())?;
        print(&lines(account.unread.iter().map(|file| format!("Not read: {file}"))))?;
    } else if !account.faults.is_empty() {
        print_json(&answer)?;
    }
    let mut job = Job::from_lists(&args.common, opened)?;
    let given = args.plan.as_ref().map(|path| job.read_plan(path, false)).transpose()?;
    let cohort = &*job.cohort;
    words::pin_warnings(cohort).iter().for_each(|warning| output::tell("warning", warning));
    let accepted = job.accepted.as_ref().filter(|_| given.is_none());
    let plan = given.or_else(|| accepted.map(|state| (*state.plan).clone()));
    let conflicts = plan
        .as_ref()
        .map_or_else(|| rules::pin_clashes(cohort), |plan| rules::conflicts(cohort, plan));
    let placed = plan
        .as_ref()
        .map(|plan| format!(" The plan places {}.", plan.placed()))
        .unwrap_or_default();
    let plan = plan.unwrap_or_default();
    let mut entries = json::conflicts(cohort, &plan, &conflicts);
    if let Some((state, schedule)) =
        accepted.and_then(|state| Some((state, state.schedule.as_deref()?)))
    {
        let sizes = state.group_settings.sizes;
        for conflict in groups::clashes(cohort, schedule, sizes) {
            let text = words::groups::conflict(cohort, schedule, conflict, sizes, false);
            entries.push(json!({"text": text, "students": json::ids(cohort, conflict.student()), "school": null, "subject": null}));
        }
    }
    let status = if entries.is_empty() { Status::Done } else { Status::NoOrConflicts };
    if args.common.json {
        answer["conflicts"] = entries.into();
        return print_json(&answer).map(|()| status);
    }
    let sizes = [
        (cohort.active().count(), "student"),
        (cohort.schools.len(), "school"),
        (cohort.subjects.len(), "subject"),
        (entries.len(), "conflict"),
    ];
    let summary =
        format!("{}.{placed}", sizes.map(|(number, noun)| count(number, noun)).join(", "));
    let conflicts =
        entries.iter().map(|entry| format!("! {}", entry["text"].as_str().unwrap_or_default()));
    print(&lines([summary].into_iter().chain(conflicts))).map(|()| status)
}
