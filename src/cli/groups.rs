//! `groups`.

use super::args::Groups;
use super::job::Job;
use super::loading::read_lists;
use super::output::{self, lines, print, print_json};
use super::status::Status;
use crate::groups::{self, GroupObjective};
use crate::report::{json, listings, words};

pub fn groups(args: &Groups) -> anyhow::Result<Status> {
    let job = Job::from_lists(&args.common, read_lists(&args.common, false)?)?;
    let (formed, settings) = job.groups(&args.grouping);
    let (cohort, schedule, sizes) = (&*job.cohort, &formed.schedule, settings.sizes);
    let (visits, baseline) = (groups::visits(cohort, schedule), groups::baseline(cohort, sizes));
    let conflicts = groups::clashes(cohort, schedule, sizes);
    for &conflict in &conflicts {
        output::tell("conflict", words::groups::conflict(cohort, schedule, conflict, sizes, false));
    }
    if args.common.json {
        print_json(&json::groups(cohort, &formed, settings, &visits, &baseline))?;
    } else {
        let table = listings::groups(
            cohort,
            schedule,
            &visits,
            sizes,
            formed.optimal && settings.objective == GroupObjective::Groups,
        );
        let mut text =
            lines([words::groups::headline(&formed, settings, &baseline), String::new()]);
        text += &table.select(&["Group", "Period", "Size", "Students"]).to_text();
        for column in ["Visits", "Note"] {
            let mut part = table.select(&["Group", column]);
            part.rows.retain(|row| row.get(1).is_some_and(|value| *value != "".into()));
            text.extend((!part.rows.is_empty()).then(|| format!("\n{}", part.to_text())));
        }
        print(&text)?;
    }
    Ok(if conflicts.is_empty() { Status::Done } else { Status::NoOrConflicts })
}
