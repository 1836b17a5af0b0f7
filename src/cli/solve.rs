//! `solve` and `feasible`.

use std::time::Duration;

use serde_json::json;

use super::args::{Feasible, Solve};
use super::job::Job;
use super::output::{lines, print, print_json};
use super::planning::Planned;
use super::status::Status;
use crate::advice::{Adviser, overall_bound};
use crate::cohort::{Cohort, Goal, Plan};
use crate::placement::{self, CauseDetail, Decision, ExclusionCauses, Request};
use crate::report::words::fairness::{self, ExclusionReport};
use crate::report::{Table, json, listings, words};
use crate::sat::Stop;

fn titled(title: &str, table: &Table) -> String {
    if table.rows.is_empty() {
        String::new()
    } else {
        format!("\n{title} ({})\n{}", table.rows.len(), table.to_text())
    }
}

fn placements(cohort: &Cohort, plan: &Plan) -> String {
    let mut table = listings::students(cohort, plan);
    let mut students = 0..;
    table.rows.retain(|_| students.next().is_some_and(|student| plan.seat(student).is_some()));
    titled(
        "Placed",
        &table.select(&[
            "Id",
            "Name",
            "School id",
            "School",
            "Choice",
            words::travel_heading(cohort),
            "Teaches",
            "Supervisors",
        ]),
    )
}

/// What a draw, or lists as wishes, would do for the unplaced.
fn other_rules(cohort: &Cohort, decision: &Decision, adviser: &Adviser) -> Vec<String> {
    let causes = if cohort.draws_lots() {
        ExclusionCauses::new()
    } else {
        adviser.exclusion_causes(decision, CauseDetail::Room)
    };
    let with_draw = cohort.goals().with(Goal::Draw).spelling().replace(' ', "");
    let ties = fairness::tie_breaks(cohort, decision, &causes)
        .map(|ties| format!("{ties}. To draw lots instead: --goals {with_draw}"));
    let wishes = fairness::wishes(adviser.gain_from_wishes())
        .map(|gain| format!("{gain}. To try that: --setting lists=wishes"));
    ties.into_iter().chain(wishes).collect()
}

pub fn solve(args: &Solve) -> anyhow::Result<Status> {
    let mut job = Job::new(&args.common)?;
    job.require_sound_pins()?;
    let request =
        Request { count_only: args.count_only, sat_only: args.sat_only, ..Request::default() };
    let Planned { outcome, earlier, keep, .. } = job.plan(&args.earlier, request)?;
    let (cohort, plan, earlier) = (&*job.cohort, &outcome.plan, earlier.as_deref());
    if args.common.json {
        print_json(&json::outcome(cohort, &outcome, earlier, keep))?;
        return Ok(Status::Done);
    }
    let mut text =
        lines([words::headline(cohort, &outcome, keep)].into_iter().chain(words::goals::lines(
            cohort,
            plan,
            &outcome.decision,
        )));
    if !args.count_only && plan.unplaced(cohort).next().is_some() {
        let adviser =
            Adviser::new(cohort, plan, overall_bound(outcome.bound, keep), job.seed, &job.stop);
        text += &lines(other_rules(cohort, &outcome.decision, &adviser));
    }
    text.extend(
        earlier.map(|earlier| titled("Changes", &listings::changes(cohort, earlier, plan))),
    );
    text += &placements(cohort, plan);
    text += &titled(
        "Unplaced",
        &listings::unplaced(cohort, plan, &[], &ExclusionReport::default())
            .select(&["Id", "Name", "Subjects"]),
    );
    if plan.unplaced(cohort).next().is_some() {
        text += "\n`praktika explain` says why, and what would seat them.\n";
    }
    print(&text).map(|()| Status::Done)
}

pub fn feasible(args: &Feasible) -> anyhow::Result<Status> {
    let job = Job::new(&args.common)?;
    job.require_sound_pins()?;
    let (cohort, students) = (&*job.cohort, job.cohort.active().count());
    let wanted = args.at_least.unwrap_or(students);
    let start = job.accepted.as_ref().map(|state| &*state.plan);
    let outcome = job.solve(Request {
        at_least: Some(wanted),
        start,
        sat_only: args.sat_only,
        ..Request::default()
    })?;
    let who = if wanted == students {
        format!("all {students}")
    } else {
        format!("{wanted} of the {students}")
    };
    let (status, mut answer, text) = if outcome.plan.placed() >= wanted {
        let text =
            format!("Yes: {who} students can be placed.\n{}", placements(cohort, &outcome.plan));
        (
            Status::Done,
            json!({"possible": true, "placements": json::placements(cohort, &outcome.plan)}),
            text,
        )
    } else if outcome.bound < wanted {
        // The answer is settled. A moment more usually gives the true maximum to explain it by.
        let moment = Stop::after(args.common.time_limit.min(Duration::from_secs(2)));
        let most = placement::solve(
            cohort,
            &Request { count_only: true, start: Some(&outcome.plan), ..Request::default() },
            &moment,
        )?;
        let bound = most.bound.min(outcome.bound);
        let mut reason = vec![format!("At most {bound} of the {students} students can be placed.")];
        reason.extend(words::advice::bottlenecks(
            cohort,
            &most.plan,
            &Adviser::new(cohort, &most.plan, bound, 0, &moment),
        ));
        (
            Status::NoOrConflicts,
            json!({"possible": false, "bound": bound, "reason": reason.join(" ")}),
            format!("No. {}", lines(reason)),
        )
    } else {
        let (placed, bound) = (outcome.plan.placed(), outcome.bound);
        let text = format!(
            "Undecided: {placed} can be placed and at most {bound}. Allow more time with --time-limit.\n"
        );
        (Status::Undecided, json!({"possible": null, "placed": placed, "bound": bound}), text)
    };
    answer["steps"] = json::steps(&outcome.steps, json::goal_name);
    if args.common.json { print_json(&answer) } else { print(&text) }.map(|()| status)
}
