//! The tables about who has no place and why, including the record of the draw.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::status::StatusWords;
use crate::advice::Explanation;
use crate::cohort::{Cohort, Goal, Plan, StudentIx, Subjects};
use crate::language::tr;
use crate::placement::Decision;
use crate::report::words::fairness::{Decider, ExclusionReport};
use crate::report::{ReportTable, Title, Value, column, row, words};

/// A row for each unplaced student. The last four columns are empty for a student who is not among
/// the `explanations`.
pub fn unplaced(
    cohort: &Cohort,
    plan: &Plan,
    explanations: &[Explanation],
    exclusions: &ExclusionReport,
) -> ReportTable {
    let mut table = ReportTable::with_columns(
        Title::Unplaced,
        &[
            column::ID,
            column::NAME,
            column::STUDIED,
            column::REASON,
            column::WHY,
            column::WHAT_TO_DO,
            column::DECIDED_BY,
        ],
    );
    let explanation_of: BTreeMap<StudentIx, &Explanation> =
        explanations.iter().map(|explanation| (explanation.student, explanation)).collect();
    for student in plan.unplaced(cohort) {
        let person = &cohort.students[student];
        let mut row = row![&person.id, &person.name, words::subjects(cohort, student)];
        if let Some(explanation) = explanation_of.get(&student) {
            row.extend(explanation_columns(cohort, plan, explanation, exclusions));
        }
        table.push(row);
    }
    table
}

/// One student's values for the columns from "Reason" to "Decided by".
fn explanation_columns(
    cohort: &Cohort,
    plan: &Plan,
    explanation: &Explanation,
    exclusions: &ExclusionReport,
) -> Vec<Value> {
    let student = explanation.student;
    let mut why = words::advice::reason(
        cohort,
        student,
        &explanation.reason,
        words::advice::SHORT_LIST_LENGTH,
    );
    why.extend(exclusions.sentence(cohort, student));
    if !explanation.is_complete {
        why.push(words::advice::INCOMPLETE.to_string());
    }
    let mut remedies = Vec::new();
    for remedy in &explanation.remedies {
        let remedy = words::advice::remedy(cohort, plan, student, remedy);
        remedies.push(if remedies.is_empty() { remedy } else { tr!("report-or-remedy", remedy) });
    }
    row![
        tr!("report-reason", code = explanation.reason.code()),
        why.join(" "),
        remedies.join(" "),
        exclusions.decided_by(student).map(decided_by)
    ]
}

/// The value in the column "Decided by". In English it is the same code as in the JSON.
fn decided_by(decider: Decider) -> String {
    match decider {
        Decider::Goal(Goal::Placed) => tr!("report-decided-by-count"),
        Decider::Goal(Goal::Priority) => tr!("report-decided-by-priority"),
        Decider::Goal(Goal::Moves | Goal::Handovers) => tr!("report-decided-by-moves"),
        Decider::Goal(Goal::Draw) => tr!("report-decided-by-draw"),
        Decider::Goal(Goal::Substitutions) => tr!("report-decided-by-substitutions"),
        Decider::Goal(Goal::Together) => tr!("report-decided-by-together"),
        Decider::Goal(Goal::Ranks) => tr!("report-decided-by-ranks"),
        Decider::Goal(Goal::Travel) => tr!("report-decided-by-travel"),
        Decider::Goal(Goal::Load) => tr!("report-decided-by-load"),
        Decider::Lottery => tr!("report-decided-by-lottery"),
    }
}

/// The students in the order of the draw, with their results. The seed is on every row, so that
/// anybody can repeat the draw from this table and the input lists.
pub fn draw(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    exclusions: &ExclusionReport,
) -> ReportTable {
    let order = cohort.lottery_order(decision.seed);
    let mut table = ReportTable::with_columns(
        Title::Draw,
        &[
            column::DRAW_NUMBER,
            column::ID,
            column::NAME,
            column::OWN_NUMBER,
            column::PRIORITY,
            column::RESULT,
            column::SEED,
        ],
    );
    let statuses = StatusWords::new();
    let yes = tr!("report-yes");
    let has_tiers = cohort.has_tiers();
    for (index, &student) in order.iter().enumerate() {
        let person = &cohort.students[student];
        table.push(row![
            index + 1,
            &person.id,
            &person.name,
            person.draw,
            person.priority.map(|tier| if has_tiers {
                tier.number().to_string()
            } else {
                yes.clone()
            }),
            statuses.of(cohort, plan, student),
            decision.seed.to_string()
        ]);
    }
    if let Some(earlier) = decision.earlier_before_draw() {
        let had_place = |&student: &StudentIx| earlier.seat(student).is_some().then_some(&yes);
        table.add_if_filled(column::HAD_PLACE, order.iter().map(had_place));
    }
    let reasons = order.iter().map(|&student| exclusions.why_not_placed_in_turn(student));
    table.add_if_filled(column::WHY_NOT_IN_TURN, reasons);
    table
}

/// The subject pairs of the unplaced students, each with its number of them, largest first.
pub fn pairs_left_out(cohort: &Cohort, plan: &Plan) -> Vec<(Subjects, usize)> {
    let mut counts: BTreeMap<Subjects, usize> = BTreeMap::new();
    for student in plan.unplaced(cohort) {
        *counts.entry(cohort.students[student].subjects.sorted()).or_default() += 1;
    }
    let mut pairs: Vec<_> = counts.into_iter().collect();
    pairs.sort_by_key(|&(_, unplaced)| Reverse(unplaced));
    pairs
}
