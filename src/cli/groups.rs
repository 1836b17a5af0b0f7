//! The `groups` command, which forms the observation groups.

use super::args::Groups;
use super::job::Job;
use super::loading::read_lists;
use super::output::{self, Prefix, lines, print, print_json};
use super::status::Status;
use crate::groups::{self, GroupObjective};
use crate::report::{ReportTable, column, json, listings, words};

pub fn groups(args: &Groups) -> anyhow::Result<Status> {
    let needs_schools = false;
    let job = Job::from_lists(&args.common, read_lists(&args.common, needs_schools)?)?;
    let (formed, settings) = job.groups(&args.grouping);
    let cohort = &*job.cohort;
    let schedule = &formed.schedule;
    let sizes = settings.sizes;

    let visits = groups::visits(cohort, schedule);
    let baseline = groups::baseline(cohort, sizes);
    let conflicts = groups::hard_conflicts(cohort, schedule, sizes);
    for &conflict in &conflicts {
        output::tell(
            Prefix::Conflict,
            words::groups::conflict(cohort, schedule, conflict, sizes, false),
        );
    }
    if args.common.json {
        print_json(&json::groups(cohort, &formed, settings, &visits, &baseline))?;
    } else {
        let is_proven_fewest = formed.optimal && settings.objective == GroupObjective::Groups;
        let table = listings::groups(cohort, schedule, &visits, sizes, is_proven_fewest);
        let headline = words::groups::headline(&formed, settings, &baseline);
        print(&(lines([headline, String::new()]) + &groups_text(&table)))?;
    }
    Ok(if conflicts.is_empty() { Status::Done } else { Status::NoOrConflicts })
}

/// The full table is too wide for a terminal, so the visits and the notes get tables of their own.
fn groups_text(table: &ReportTable) -> String {
    let mut text =
        table.select(&[column::GROUP, column::PERIOD, column::SIZE, column::STUDENTS]).to_text();
    for wide in [column::VISITS, column::NOTE] {
        let mut part = table.select(&[column::GROUP, wide]);
        part.rows.retain(|row| row.get(1).is_some_and(|value| *value != "".into()));
        if !part.rows.is_empty() {
            text += "\n";
            text += &part.to_text();
        }
    }
    text
}
