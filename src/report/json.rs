//! The JSON of the commands. Fields may be added here, and never renamed or removed.

use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Map, Value, json};

use super::words;
use super::words::fairness::{Decider, ExclusionReport};
use crate::advice::{Explanation, Extra, ExtraPlacesPlan, Reason, Remedy, Shortage};
use crate::cohort::{Cell, Cohort, Goal, Plan, Schedule, Seat, StudentIx};
use crate::groups::{Figure, Formed, GroupSettings, Visits};
use crate::placement::{ExclusionCause, Outcome};
use crate::rules::Conflict;
use crate::sat::Step;

/// Some 10 MB of text. Beyond that, each list keeps only its first few.
const MOST_SHORTAGE_ENTRIES: usize = 500_000;
const CUT_LIST: usize = 5;

pub fn ids(cohort: &Cohort, students: impl IntoIterator<Item = StudentIx>) -> Value {
    students.into_iter().map(|student| cohort.students[student].id.as_str()).collect()
}

fn placement(cohort: &Cohort, student: StudentIx, seat: Seat) -> Value {
    let (person, subjects) = (&cohort.students[student], cohort.subject_names(seat.taught));
    let mut entry = json!({"student": person.id, "school": cohort.schools[seat.school].id, "subjects": subjects});
    if let Some(travel) = cohort.travel(person, seat.school) {
        entry["travel"] = travel.into();
    }
    entry
}

pub fn placements(cohort: &Cohort, plan: &Plan) -> Value {
    let entry = |(student, seat): (StudentIx, Seat)| {
        let mut entry = placement(cohort, student, seat);
        let names = words::supervisors(cohort, plan, student);
        if !names.is_empty() {
            entry["supervisors"] = names.into();
        }
        entry
    };
    plan.seats().map(entry).collect()
}

/// A goal's name in `goals` and `steps`.
pub fn goal_name(goal: Goal) -> &'static str {
    match goal {
        Goal::Placed => "placed",
        Goal::Priority => "priority",
        Goal::Moves => "moved",
        Goal::Handovers => "handovers",
        Goal::Substitutions => "substitutions",
        Goal::Ranks => "rank_cost",
        Goal::Draw | Goal::Travel | Goal::Load => goal.name(),
    }
}

fn figure_name(figure: Figure) -> &'static str {
    match figure {
        Figure::Groups => "groups",
        Figure::Shortfall => "shortfall",
        Figure::Sets => "sets",
    }
}

pub fn steps<Goal: Copy>(steps: &[Step<Goal>], name: fn(Goal) -> &'static str) -> Value {
    let entry = |step: &Step<Goal>| json!({"goal": name(step.goal), "target": step.target, "answer": step.result, "by": step.method});
    steps.iter().map(entry).collect()
}

pub fn outcome(cohort: &Cohort, outcome: &Outcome, earlier: Option<&Plan>, keep: bool) -> Value {
    let (decision, seed) = (&outcome.decision, outcome.decision.seed);
    let mut goals = Map::new();
    for goal in Goal::ALL.into_iter().filter(|&goal| goal != Goal::Placed) {
        let bound = decision.bound_on(goal);
        let proven = decision.proven.contains(&goal);
        let entry = match goal {
            Goal::Draw if !cohort.draws_lots() => continue,
            Goal::Draw => json!({"value": bound, "proven": proven, "bound": bound.map(|_| 0)}),
            _ => {
                // An accepted plan moves nobody from itself, whatever it moved when it was made.
                let value = goal.measure(cohort, &outcome.plan, earlier);
                let is_about_moves = matches!(goal, Goal::Moves | Goal::Handovers);
                let bound =
                    bound.map(|bound| if is_about_moves { bound.min(value as i64) } else { bound });
                json!({"value": value, "proven": proven, "bound": bound})
            }
        };
        goals.insert(goal_name(goal).to_owned(), entry);
    }
    let mut answer = json!({
        "students": cohort.active().count(),
        "placed": outcome.plan.placed(),
        "bound": outcome.bound,
        "optimal": outcome.is_maximum(),
        "keep": keep,
        "goals": goals,
        "goal_order": decision.goals.0.iter().copied().map(goal_name).collect::<Value>(),
        "steps": steps(&outcome.steps, goal_name),
        "unplaced": ids(cohort, outcome.plan.unplaced(cohort)),
        "moved": ids(cohort, earlier.map(|earlier| outcome.plan.moved_from(earlier, cohort)).unwrap_or_default()),
    });
    if cohort.draws_lots() {
        answer["seed"] = seed.into();
        answer["draw"] = ids(cohort, cohort.lottery_order(seed));
    }
    answer["placements"] = placements(cohort, &outcome.plan);
    answer
}

pub fn extra(cohort: &Cohort, extra: Extra) -> Value {
    json!({"school": cohort.schools[extra.cell.school].id, "subject": cohort.slot_name(extra.cell.slot), "add": extra.add})
}

pub fn extras(cohort: &Cohort, purchase: &ExtraPlacesPlan) -> Value {
    purchase.extra.iter().map(|&one| extra(cohort, one)).collect()
}

/// The answer of `explain`. Each explanation is made text at once, as a `Value` takes far more room.
#[derive(Serialize)]
pub struct Explained {
    placements: Value,
    explanations: Vec<Box<RawValue>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub standing: Option<Value>,
}

pub fn explained(
    cohort: &Cohort,
    plan: &Plan,
    explanations: &[Explanation],
    exclusions: &ExclusionReport,
) -> serde_json::Result<Explained> {
    // Each student's shortage names all their rivals, so the lists grow with the square of a cohort.
    let shortages = explanations.iter().filter_map(|explanation| explanation.reason.shortage());
    let entries: usize =
        shortages.map(|shortage| shortage.students.len() + shortage.cells.len()).sum();
    let most = if entries > MOST_SHORTAGE_ENTRIES && explanations.len() > 1 {
        CUT_LIST
    } else {
        usize::MAX
    };
    let explanations = explanations
        .iter()
        .map(|one| to_raw_value(&explanation(cohort, plan, one, exclusions, most)));
    let explanations = explanations.collect::<Result<_, _>>()?;
    Ok(Explained { placements: placements(cohort, plan), explanations, standing: None })
}

fn shortage(cohort: &Cohort, shortage: &Shortage, most: usize) -> Value {
    let place = |&cell: &Cell| {
        let (school, subject) = (&cohort.schools[cell.school].id, cohort.slot_name(cell.slot));
        json!({"school": school, "subject": subject, "places": cohort.capacity(cell)})
    };
    json!({
        "students": ids(cohort, shortage.students.iter().copied().take(most)),
        "places": shortage.cells.iter().take(most).map(place).collect::<Value>(),
        "student_count": shortage.students.len(),
        "place_count": shortage.places,
        "cut": shortage.students.len().max(shortage.cells.len()) > most,
    })
}

fn explanation(
    cohort: &Cohort,
    plan: &Plan,
    explanation: &Explanation,
    exclusions: &ExclusionReport,
    most: usize,
) -> Value {
    let student = explanation.student;
    let entry = |remedy: &Remedy| {
        let moves: Value =
            remedy.moves().iter().map(|&(mover, seat)| placement(cohort, mover, seat)).collect();
        let text = words::advice::remedy(cohort, plan, student, remedy);
        match remedy {
            Remedy::Extra(purchase) => {
                json!({"kind": "extra", "text": text, "extra": extras(cohort, purchase), "moves": moves, "optimal": purchase.places() <= purchase.least})
            }
            Remedy::OutsideList { .. } => {
                json!({"kind": "outside-list", "text": text, "moves": moves})
            }
            Remedy::Further { limit, .. } => {
                json!({"kind": "further", "text": text, "max_travel": limit, "moves": moves})
            }
            Remedy::AllowSubstitution { .. } => {
                json!({"kind": "substitution", "text": text, "moves": moves})
            }
            Remedy::Unpin { pinned, .. } => {
                json!({"kind": "unpin", "text": text, "pins": ids(cohort, pinned.iter().copied()), "moves": moves})
            }
        }
    };
    let mut sentences =
        words::advice::reason(cohort, student, &explanation.reason, words::advice::BRIEFLY);
    sentences.extend(exclusions.sentence(cohort, student));
    let mut answer = json!({
        "student": cohort.students[student].id,
        "reason": explanation.reason.code(),
        "text": sentences.join(" "),
        "in_a_largest_plan": exclusions.causes.get(&student).filter(|&&cause| cause != ExclusionCause::Unknown).map(|cause| cause.has_room()),
        "decided_by": exclusions.decided_by(student).map(Decider::name),
        "remedy": explanation.remedies.iter().find(|remedy| matches!(remedy, Remedy::Extra(_))).map(entry),
        "remedies": explanation.remedies.iter().map(entry).collect::<Value>(),
        "complete": explanation.is_complete,
    });
    if let Reason::Pins { pinned } = &*explanation.reason {
        answer["pins"] = ids(cohort, pinned.iter().copied());
    }
    if let Some(short) = explanation.reason.shortage() {
        answer["shortage"] = shortage(cohort, short, most);
    }
    answer
}

pub fn conflicts(cohort: &Cohort, plan: &Plan, conflicts: &[Conflict]) -> Vec<Value> {
    let entry = |conflict: &Conflict| {
        json!({
            "text": words::conflict(cohort, plan, conflict),
            "students": ids(cohort, conflict.students().iter().copied()),
            "school": conflict.cell().map(|cell| &cohort.schools[cell.school].id),
            "subject": conflict.cell().map(|cell| cohort.slot_name(cell.slot)),
        })
    };
    conflicts.iter().map(entry).collect()
}

pub fn groups(
    cohort: &Cohort,
    formed: &Formed,
    settings: GroupSettings,
    visits: &[Visits],
    baseline: &Schedule,
) -> Value {
    let groups = formed.schedule.groups.iter().zip(visits).map(|(group, visits)| {
        json!({
            "name": group.name(cohort),
            "subject": cohort.subjects[group.subject],
            "period": group.period.number(),
            "students": ids(cohort, group.members.iter().copied()),
            "visits": visits.schools.iter().map(|&school| cohort.schools[school].id.as_str()).collect::<Value>(),
            "missing_types": visits.missing,
        })
    });
    json!({
        "objective": settings.objective,
        "optimal": formed.optimal,
        "bound": formed.bound,
        "sets": formed.schedule.sets(),
        "shortfall": formed.schedule.shortfall(settings.sizes),
        "halving": {"groups": baseline.groups.len(), "sets": baseline.sets()},
        "steps": steps(&formed.steps, figure_name),
        "groups": groups.collect::<Value>(),
    })
}
