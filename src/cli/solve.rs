//! The `solve` command, which places the most students, and the `feasible` command, which says
//! whether a given number of them can be placed.

use std::time::Duration;

use serde_json::{Value, json};

use super::args::{Feasible, Solve};
use super::job::Job;
use super::output::{lines, paragraph, print, print_json};
use super::planning::{Planned, warn_of_lifted_minimums};
use super::status::Status;
use crate::advice::{Adviser, overall_bound};
use crate::cohort::{Cohort, Goal, Plan};
use crate::language::{Message, MessageId, msg, msg_id, tr};
use crate::placement::{self, CauseDetail, Decision, ExclusionCauses, Outcome, Request};
use crate::report::words::fairness::{self, ExclusionReport};
use crate::report::{ReportTable, Title, column, json, listings, words};
use crate::sat::Stop;

/// The extra time that `feasible` may spend on explaining why the answer is no.
const EXPLANATION_TIME_LIMIT: Duration = Duration::from_secs(2);

pub fn solve(args: &Solve) -> anyhow::Result<Status> {
    let mut job = Job::new(&args.common)?;
    job.require_sound_pins()?;
    let request =
        Request { count_only: args.count_only, sat_only: args.sat_only, ..Request::default() };
    let planned = job.plan(&args.earlier, request)?;
    if args.common.json {
        let earlier = planned.earlier.as_deref();
        let mut answer = json::outcome(&job.cohort, &planned.outcome, earlier, planned.keep);
        answer["not_used"] = json!(job.not_used);
        print_json(&answer)?;
    } else {
        print(&plan_text(&job, &planned, args.count_only))?;
    }
    Ok(Status::Done)
}

fn plan_text(job: &Job, planned: &Planned, count_only: bool) -> String {
    let cohort = &*job.cohort;
    let Outcome { plan, decision, bound, .. } = &planned.outcome;
    let has_unplaced = plan.unplaced(cohort).next().is_some();

    let mut text = lines([words::headline(cohort, &planned.outcome, planned.keep)]);
    text += &lines(job.failed_tables.as_ref());
    text += &lines(words::goals::lines(cohort, plan, decision));
    if has_unplaced && !count_only {
        let bound = overall_bound(*bound, planned.keep);
        let adviser = Adviser::new(cohort, plan, bound, job.seed, &job.stop);
        text += &lines(policy_hints(cohort, decision, &adviser));
    }
    if let Some(earlier) = &planned.earlier {
        text += &titled_table(Title::Changes.label(), &listings::changes(cohort, earlier, plan));
    }
    text += &placed_table(cohort, plan);
    let unplaced = listings::unplaced(cohort, plan, &[], &ExclusionReport::default());
    text += &titled_table(
        Title::Unplaced.label(),
        &unplaced.select(&[column::ID, column::NAME, column::STUDIED]),
    );
    if has_unplaced {
        text += &paragraph(msg!("cli-see-explain"));
    }
    text
}

/// Suggests settings that would matter to the unplaced students: drawing lots instead of breaking
/// ties, and treating the students' lists of schools as preferences only.
fn policy_hints(cohort: &Cohort, decision: &Decision, adviser: &Adviser) -> Vec<String> {
    let causes = if cohort.draws_lots() {
        ExclusionCauses::new()
    } else {
        adviser.exclusion_causes(decision, CauseDetail::Room)
    };
    let mut hints = Vec::new();
    if let Some(ties) = fairness::tie_breaks(cohort, decision, &causes) {
        let with_draw = cohort.goals().with(Goal::Draw).spelling().replace(' ', "");
        hints.push(tr!("cli-hint-draw", ties, goals = with_draw));
    }
    if let Some(gain) = fairness::wishes(adviser.gain_from_wishes()) {
        hints.push(tr!("cli-hint-wishes", gain));
    }
    hints
}

/// Renders the table under a heading with its number of rows. An empty table is left out.
fn titled_table(title: MessageId, table: &ReportTable) -> String {
    if table.rows.is_empty() {
        String::new()
    } else {
        format!("\n{title} ({})\n{}", table.rows.len(), table.to_text())
    }
}

fn placed_table(cohort: &Cohort, plan: &Plan) -> String {
    let mut table = listings::students(cohort, plan);
    // The table has one row for each student, in the order of their indices.
    let mut students = 0..;
    table.rows.retain(|_| students.next().is_some_and(|student| plan.seat(student).is_some()));
    let columns = [
        column::ID,
        column::NAME,
        column::SCHOOL_ID,
        column::SCHOOL,
        column::CHOICE,
        column::travel(cohort),
        column::TEACHES,
        column::SUPERVISORS,
    ];
    titled_table(msg_id!("cli-placed"), &table.select(&columns))
}

/// The answer of `feasible`, in both output formats.
struct Answer {
    status: Status,
    json: Value,
    text: String,
}

pub fn feasible(args: &Feasible) -> anyhow::Result<Status> {
    let job = Job::new(&args.common)?;
    job.require_sound_pins()?;
    let wanted = args.at_least.unwrap_or(job.cohort.active().count());
    let outcome = job.solve(Request {
        at_least: Some(wanted),
        start: job.accepted.as_ref().map(|state| &*state.plan),
        sat_only: args.sat_only,
        ..Request::default()
    })?;
    let mut answer = if outcome.plan.placed() >= wanted {
        answer_yes(&job.cohort, &outcome.plan, wanted)
    } else if outcome.bound < wanted {
        answer_no(&job, &outcome)?
    } else {
        answer_undecided(&outcome)
    };
    if args.common.json {
        answer.json["steps"] = json::placement_steps(&outcome.steps);
        print_json(&answer.json)?;
    } else {
        print(&answer.text)?;
    }
    Ok(answer.status)
}

fn answer_yes(cohort: &Cohort, plan: &Plan, wanted: usize) -> Answer {
    warn_of_lifted_minimums(cohort, plan);
    let students = cohort.active().count();
    let sentence = if wanted == students {
        msg!("cli-feasible-all", students)
    } else {
        msg!("cli-feasible-some", wanted, students)
    };
    Answer {
        status: Status::Done,
        json: json!({"possible": true, "placements": json::placements(cohort, plan)}),
        text: lines([sentence]) + &placed_table(cohort, plan),
    }
}

fn answer_no(job: &Job, outcome: &Outcome) -> anyhow::Result<Answer> {
    let cohort = &*job.cohort;
    // The search stopped as soon as the answer was known. A short second search usually finds the
    // true maximum, which gives a better explanation.
    let stop = Stop::after(job.args.time_limit.min(EXPLANATION_TIME_LIMIT));
    let request = Request { count_only: true, start: Some(&outcome.plan), ..Request::default() };
    let largest = placement::solve(cohort, &request, &stop)?;
    let bound = largest.bound.min(outcome.bound);

    let students = cohort.active().count();
    let mut reason = vec![msg!("cli-feasible-at-most", bound, students)];
    let adviser = Adviser::new(cohort, &largest.plan, bound, 0, &stop);
    reason.extend(words::advice::bottlenecks(cohort, &largest.plan, &adviser));
    let text = format!("{} {}", msg!("cli-feasible-no"), lines(&reason));
    Ok(Answer {
        status: Status::NoOrConflicts,
        json: json!({"possible": false, "bound": bound, "reason": Message::sentences(reason)}),
        text,
    })
}

fn answer_undecided(outcome: &Outcome) -> Answer {
    let placed = outcome.plan.placed();
    let bound = outcome.bound;
    Answer {
        status: Status::Undecided,
        json: json!({"possible": null, "placed": placed, "bound": bound}),
        text: lines([msg!("cli-feasible-undecided", placed, bound)]),
    }
}
