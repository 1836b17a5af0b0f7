//! The JSON for advice: why students have no place, the remedies, and extra places to ask for.

use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Value, json};

use super::plan::{ids, placement, placements};
use crate::advice::{Explanation, Extra, ExtraPlacesPlan, LowerMinimum, Reason, Remedy, Shortage};
use crate::cohort::{Cell, Cohort, Goal, Plan, StudentIx};
use crate::placement::ExclusionCause;
use crate::report::words;
use crate::report::words::fairness::{Decider, ExclusionReport};

/// If all shortages together list more students and cells than this, which is about 10 MB of text,
/// each list is cut to `CUT_LIST_LENGTH` entries.
const MAX_SHORTAGE_ENTRIES: usize = 500_000;
const CUT_LIST_LENGTH: usize = 5;

/// The output of `explain`.
#[derive(Serialize)]
pub struct Explained {
    placements: Value,
    /// These are serialised one by one, because a `Value` takes far more memory than its text.
    explanations: Vec<Box<RawValue>>,
    /// When the user asks about a placed student, this says why they are at their school.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub standing: Option<Value>,
}

pub fn explained(
    cohort: &Cohort,
    plan: &Plan,
    explanations: &[Explanation],
    exclusions: &ExclusionReport,
) -> serde_json::Result<Explained> {
    let list_limit = shortage_list_limit(explanations);
    let mut entries = Vec::new();
    for explanation in explanations {
        let entry = explanation_entry(cohort, plan, explanation, exclusions, list_limit);
        entries.push(to_raw_value(&entry)?);
    }
    Ok(Explained { placements: placements(cohort, plan), explanations: entries, standing: None })
}

/// How many students and cells to list in each shortage. A shortage names all of a student's
/// competitors, so the full lists grow with the square of the cohort. The lists for a single
/// student are never cut.
fn shortage_list_limit(explanations: &[Explanation]) -> usize {
    let entries: usize = explanations
        .iter()
        .filter_map(|explanation| explanation.reason.shortage())
        .map(|shortage| shortage.students.len() + shortage.cells.len())
        .sum();
    if entries > MAX_SHORTAGE_ENTRIES && explanations.len() > 1 {
        CUT_LIST_LENGTH
    } else {
        usize::MAX
    }
}

fn explanation_entry(
    cohort: &Cohort,
    plan: &Plan,
    explanation: &Explanation,
    exclusions: &ExclusionReport,
    list_limit: usize,
) -> Value {
    let student = explanation.student;
    let mut sentences = words::advice::reason(
        cohort,
        student,
        &explanation.reason,
        words::advice::SHORT_LIST_LENGTH,
    );
    sentences.extend(exclusions.sentence(cohort, student));
    let in_a_largest_plan = match exclusions.causes.get(&student) {
        None | Some(ExclusionCause::Unknown) => None,
        Some(cause) => Some(cause.has_room()),
    };
    let to_entry = |remedy: &Remedy| remedy_entry(cohort, plan, student, remedy);
    let by_extra_places =
        explanation.remedies.iter().find(|remedy| matches!(remedy, Remedy::Extra(_)));
    let mut entry = json!({
        "student": cohort.students[student].id,
        "reason": explanation.reason.code(),
        "text": sentences.join(" "),
        "in_a_largest_plan": in_a_largest_plan,
        "decided_by": exclusions.decided_by(student).map(decider_name),
        "remedy": by_extra_places.map(to_entry),
        "remedies": explanation.remedies.iter().map(to_entry).collect::<Value>(),
        "complete": explanation.is_complete,
    });
    if let Reason::Pins { pinned } = &*explanation.reason {
        entry["pins"] = ids(cohort, pinned.iter().copied());
    }
    if let Some(shortage) = explanation.reason.shortage() {
        entry["shortage"] = shortage_entry(cohort, shortage, list_limit);
    }
    entry
}

fn decider_name(decider: Decider) -> &'static str {
    match decider {
        Decider::Goal(Goal::Placed) => "count",
        Decider::Goal(goal) => goal.name(),
        Decider::Lottery => "lottery",
    }
}

fn shortage_entry(cohort: &Cohort, shortage: &Shortage, list_limit: usize) -> Value {
    let cell_entry = |&cell: &Cell| {
        json!({
            "school": cohort.schools[cell.school].id,
            "subject": cohort.slot_name(cell.slot),
            "places": cohort.capacity(cell),
        })
    };
    json!({
        "students": ids(cohort, shortage.students.iter().copied().take(list_limit)),
        "places": shortage.cells.iter().take(list_limit).map(cell_entry).collect::<Value>(),
        "student_count": shortage.students.len(),
        "place_count": shortage.places,
        "cut": shortage.students.len().max(shortage.cells.len()) > list_limit,
    })
}

fn remedy_entry(cohort: &Cohort, plan: &Plan, student: StudentIx, remedy: &Remedy) -> Value {
    let moves: Value =
        remedy.moves().iter().map(|&(mover, seat)| placement(cohort, mover, seat)).collect();
    let text = words::advice::remedy(cohort, plan, student, remedy);
    match remedy {
        Remedy::Extra(extra_places) => json!({
            "kind": "extra",
            "text": text,
            "extra": extras(cohort, extra_places),
            "moves": moves,
            "optimal": extra_places.places() <= extra_places.least,
        }),
        Remedy::LowerMinimums { lowered, .. } => {
            let mut minimums = Vec::new();
            for &LowerMinimum { school, minimum } in lowered {
                minimums.push(json!({"school": cohort.schools[school].id, "minimum": minimum}));
            }
            json!({"kind": "minimum", "text": text, "minimums": minimums, "moves": moves})
        }
        Remedy::OutsideList { .. } => json!({"kind": "outside-list", "text": text, "moves": moves}),
        Remedy::Further { limit, .. } => {
            json!({"kind": "further", "text": text, "max_travel": limit, "moves": moves})
        }
        Remedy::AllowSubstitution { .. } => {
            json!({"kind": "substitution", "text": text, "moves": moves})
        }
        Remedy::Exception { rules, .. } => {
            let entry = |&rule: &usize| {
                let [who, only, never] = cohort.office_rules[rule].spelling();
                json!({"who": who, "only": only, "never": never})
            };
            let rules: Value = rules.iter().map(entry).collect();
            json!({"kind": "exception", "text": text, "rules": rules, "moves": moves})
        }
        Remedy::Unpin { pinned, .. } => {
            let pins = ids(cohort, pinned.iter().copied());
            json!({"kind": "unpin", "text": text, "pins": pins, "moves": moves})
        }
    }
}

/// A request for extra places in one cell.
pub fn extra(cohort: &Cohort, extra: Extra) -> Value {
    json!({
        "school": cohort.schools[extra.cell.school].id,
        "subject": cohort.slot_name(extra.cell.slot),
        "add": extra.add,
    })
}

/// An array of all the requests that a plan with extra places needs.
pub fn extras(cohort: &Cohort, extra_places: &ExtraPlacesPlan) -> Value {
    extra_places.extra.iter().map(|&request| extra(cohort, request)).collect()
}
