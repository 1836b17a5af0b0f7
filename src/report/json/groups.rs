//! The JSON for the observation groups.

use serde_json::{Value, json};

use super::plan::{ids, steps};
use crate::cohort::{Cohort, Group, Schedule};
use crate::groups::{GroupGoal, GroupOutcome, GroupSettings, Visits};

/// The output of `groups`. `baseline` is the schedule of the halving heuristic.
pub fn groups(
    cohort: &Cohort,
    formed: &GroupOutcome,
    settings: GroupSettings,
    visits: &[Visits],
    baseline: &Schedule,
) -> Value {
    let schedule = &formed.schedule;
    let groups = schedule
        .groups
        .iter()
        .zip(visits)
        .map(|(group, visits)| group_entry(cohort, group, visits));
    json!({
        "objective": settings.objective,
        "optimal": formed.optimal,
        "bound": formed.bound,
        "sets": schedule.sets(),
        "shortfall": schedule.shortfall(settings.sizes),
        "halving": {"groups": baseline.groups.len(), "sets": baseline.sets()},
        "steps": steps(&formed.steps, figure_name),
        "groups": groups.collect::<Value>(),
    })
}

fn group_entry(cohort: &Cohort, group: &Group, visits: &Visits) -> Value {
    let school_ids = visits.schools.iter().map(|&school| cohort.schools[school].id.as_str());
    json!({
        "name": group.name(cohort),
        "subject": cohort.subjects[group.subject],
        "period": group.period.number(),
        "students": ids(cohort, group.members.iter().copied()),
        "visits": school_ids.collect::<Value>(),
        "missing_types": visits.missing,
    })
}

fn figure_name(figure: GroupGoal) -> &'static str {
    match figure {
        GroupGoal::Groups => "groups",
        GroupGoal::Shortfall => "shortfall",
        GroupGoal::Sets => "sets",
    }
}
