//! The summary and the tables that the HTML report, the workbook and the CSV files all show.

use jiff::civil::Date;

use super::data::ExportData;
use crate::advice::{Adviser, Explanation, overall_bound};
use crate::cohort::{Goal, OutdatedNotice, Sent};
use crate::groups::{self, GroupObjective};
use crate::language::{Message, msg, tr};
use crate::placement::{CauseDetail, ExclusionCauses, Outcome};
use crate::report::letters::{self, Letter};
use crate::report::words::fairness::ExclusionReport;
use crate::report::{ReportTable, listings, statement, words};
use crate::rules;
use crate::sat::Stop;

pub struct Contents {
    /// A warning that every document must carry if the plan is a draft or has conflicts.
    pub caution: Option<Message>,
    pub summary: Vec<String>,
    pub tables: Vec<ReportTable>,
}

impl Contents {
    /// `letters` holds the letters if the caller has already composed them. `stop` limits the
    /// search for reasons and remedies.
    pub fn new(data: &ExportData, letters: Option<&[Letter]>, stop: &Stop) -> Self {
        let conflicts = data.conflicts();
        let mut summary = summary(data, &conflicts);
        let mut tables = tables(data, stop);
        if let Some(sent) = data.sent {
            let outdated = outdated_notices(data, sent, letters);
            summary.push(tr!(
                "report-letters-sent",
                date = stored_date(&sent.date),
                count = outdated.len()
            ));
            tables.push(statement::to_tell(&outdated));
        }
        summary.push(tr!("report-written-on", date = date(data.date)));
        Self { caution: caution(data, conflicts.len()), summary, tables }
    }
}

fn date(date: Date) -> Message {
    let [year, month, day] = ["%Y", "%m", "%d"].map(|part| date.strftime(part).to_string());
    msg!("report-date", year, month, day)
}

/// A date from the stored work. It is shown as it is if it cannot be parsed.
fn stored_date(text: &str) -> Message {
    text.parse().map_or_else(|_| Message::verbatim(text), date)
}

fn caution(data: &ExportData, conflict_count: usize) -> Option<Message> {
    let mut parts = Vec::new();
    if !data.accepted {
        parts.push(msg!("report-caution-draft"));
    }
    if conflict_count > 0 {
        parts.push(msg!("report-caution-conflicts", count = conflict_count));
    }
    if parts.is_empty() { None } else { Some(Message::joined(parts, "; ")) }
}

fn summary(data: &ExportData, conflicts: &[String]) -> Vec<String> {
    let cohort = data.cohort;
    let plan = &data.outcome.plan;
    // The usual headline says how good the plan is, which means nothing if it breaks a rule.
    let headline = if conflicts.is_empty() {
        words::headline(cohort, data.outcome, data.keep)
    } else {
        tr!("report-placed", placed = plan.placed(), students = cohort.active().count())
    };
    let mut lines = vec![headline];
    lines.extend(words::goals::lines(cohort, plan, &data.outcome.decision));
    let lifted = words::lifted_minimums(cohort, plan).into_iter();
    lines.extend(lifted.map(|(_, warning)| warning.to_string()));
    let baseline_groups = groups::baseline(cohort, data.group_settings.sizes);
    lines.push(words::groups::headline(data.groups, data.group_settings, &baseline_groups));
    if cohort.substitution_off {
        lines.push(tr!("report-no-substitution"));
    }
    for conflict in conflicts {
        lines.push(tr!("report-conflict", conflict));
    }
    lines
}

fn tables(data: &ExportData, stop: &Stop) -> Vec<ReportTable> {
    let cohort = data.cohort;
    let Outcome { plan, decision, .. } = data.outcome;
    let (causes, explanations) = explain_unplaced(data, stop);
    let exclusions = ExclusionReport::new(cohort, causes, decision);
    let mut tables = vec![
        listings::students(cohort, plan),
        listings::schools(cohort, plan),
        groups_table(data),
        listings::unplaced(cohort, plan, &explanations, &exclusions),
        listings::free_places(cohort, plan),
        listings::subjects(cohort, plan),
        listings::changes(cohort, data.earlier.unwrap_or(plan), plan),
        listings::plan(cohort, plan),
    ];
    if cohort.draws_lots() && decision.goals.has(Goal::Draw) {
        tables.push(listings::draw(cohort, plan, decision, &exclusions));
    }
    if cohort.has_teachers() {
        tables.push(statement::statement(cohort, plan));
    }
    tables
}

/// Finds out why each unplaced student is left out. A plan that breaks a rule gets no advice.
fn explain_unplaced(data: &ExportData, stop: &Stop) -> (ExclusionCauses, Vec<Explanation>) {
    let Outcome { plan, decision, bound, .. } = data.outcome;
    if !rules::only_pins_clash(data.cohort, plan) {
        return (ExclusionCauses::new(), Vec::new());
    }
    let bound = overall_bound(*bound, data.keep);
    let adviser =
        Adviser::new(data.cohort, plan, bound, data.seed, stop).with_refusals(data.refusals);
    (adviser.exclusion_causes(decision, CauseDetail::Goal), adviser.explain_all())
}

fn groups_table(data: &ExportData) -> ReportTable {
    let schedule = &data.groups.schedule;
    let settings = data.group_settings;
    let visits = groups::visits(data.cohort, schedule);
    let is_proven_fewest = data.groups.optimal && settings.objective == GroupObjective::Groups;
    listings::groups(data.cohort, schedule, &visits, settings.sizes, is_proven_fewest)
}

/// The recipients whose letter would now differ from the one that they were sent.
fn outdated_notices(
    data: &ExportData,
    sent: &Sent,
    letters: Option<&[Letter]>,
) -> Vec<OutdatedNotice> {
    let notices = match letters {
        Some(letters) => letters::notices(letters),
        None => letters::notices(&data.compose_letters()),
    };
    sent.outdated_notices(&notices, &data.cohort.settings)
}
