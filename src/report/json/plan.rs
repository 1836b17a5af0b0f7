//! The JSON for a plan: its placements, its goals, the steps of its search and its conflicts.

use serde_json::{Map, Value, json};

use crate::cohort::{Cohort, Goal, Plan, Seat, StudentIx, TierCount};
use crate::placement::{Criterion, Outcome};
use crate::report::words;
use crate::rules::Conflict;
use crate::sat::Step;

/// Stands for a supervisor who has not been chosen yet. It is the same in every language.
const TO_BE_NAMED: &str = "(to be named)";

/// The output of `solve`. Moves are counted against `earlier`, and `keep` says that only plans
/// which move nobody were searched.
pub fn outcome(cohort: &Cohort, outcome: &Outcome, earlier: Option<&Plan>, keep: bool) -> Value {
    let Outcome { plan, decision, .. } = outcome;
    let moved = earlier.map(|earlier| plan.moved_from(earlier, cohort)).unwrap_or_default();
    let mut answer = json!({
        "students": cohort.active().count(),
        "placed": plan.placed(),
        "bound": outcome.bound,
        "optimal": outcome.is_maximum(),
        "keep": keep,
        "goals": goals(cohort, outcome, earlier),
        "goal_order": decision.goals.0.iter().copied().map(goal_name).collect::<Value>(),
        "steps": placement_steps(&outcome.steps),
        "unplaced": ids(cohort, plan.unplaced(cohort)),
        "moved": ids(cohort, moved),
    });
    if cohort.draws_lots() {
        answer["seed"] = decision.seed.into();
        answer["draw"] = ids(cohort, cohort.lottery_order(decision.seed));
    }
    answer["placements"] = placements(cohort, plan);
    answer
}

/// The value and bound of each goal after the number placed, and whether it is proven.
fn goals(cohort: &Cohort, outcome: &Outcome, earlier: Option<&Plan>) -> Map<String, Value> {
    let mut goals = Map::new();
    for goal in Goal::all() {
        let mut bound = outcome.decision.bound_on(goal);
        let proven = outcome.decision.proven.contains(&goal);
        let entry = match goal {
            Goal::Placed => continue,
            Goal::Draw if !cohort.draws_lots() => continue,
            // For the draw, the decision holds the number of turns that were not settled. That is
            // reported as the value, and the best that it could be is 0.
            Goal::Draw => json!({"value": bound, "proven": proven, "bound": bound.map(|_| 0)}),
            _ => {
                let value = goal.measure(cohort, &outcome.plan, earlier);
                // An accepted plan is compared with itself and so has no moves, but its bound dates
                // from when it was made. The bound must not exceed the value.
                if matches!(goal, Goal::Moves | Goal::Handovers) {
                    bound = bound.map(|bound| bound.min(value as i64));
                }
                json!({"value": value, "proven": proven, "bound": bound})
            }
        };
        goals.insert(goal_name(goal).to_owned(), entry);
    }
    if cohort.has_tiers() {
        let mut tiers = Vec::new();
        for TierCount { tier, students, placed } in outcome.plan.by_tier(cohort) {
            tiers.push(json!({"tier": tier, "students": students, "placed": placed}));
        }
        goals["priority"]["tiers"] = tiers.into();
    }
    goals
}

/// The name of a goal in the JSON. Some differ from the names that the user types.
fn goal_name(goal: Goal) -> &'static str {
    match goal {
        Goal::Placed => "placed",
        Goal::Priority => "priority",
        Goal::Moves => "moved",
        Goal::Handovers => "handovers",
        Goal::Substitutions => "substitutions",
        Goal::Ranks => "rank_cost",
        Goal::Draw | Goal::Together | Goal::Travel | Goal::Load => goal.name(),
    }
}

/// The steps of a search for a plan. One that is about a single tier of priority names it.
pub fn placement_steps(found: &[Step<Criterion>]) -> Value {
    let mut entries = steps(found, |criterion| goal_name(criterion.goal));
    for (index, step) in found.iter().enumerate() {
        if let Some(tier) = step.goal.tier {
            entries[index]["tier"] = tier.number().into();
        }
    }
    entries
}

/// The steps of a search. `name` gives the JSON name of each step's goal.
pub fn steps<G: Copy>(steps: &[Step<G>], name: fn(G) -> &'static str) -> Value {
    let entry = |step: &Step<G>| {
        json!({
            "goal": name(step.goal),
            "target": step.target,
            "answer": step.result,
            "by": step.method,
        })
    };
    steps.iter().map(entry).collect()
}

/// An array of the students' ids.
pub fn ids(cohort: &Cohort, students: impl IntoIterator<Item = StudentIx>) -> Value {
    students.into_iter().map(|student| cohort.students[student].id.as_str()).collect()
}

/// An entry for each placed student, with the supervisors where the school has teachers.
pub fn placements(cohort: &Cohort, plan: &Plan) -> Value {
    let mut entries = Vec::new();
    for (student, seat) in plan.seats() {
        let mut entry = placement(cohort, student, seat);
        let supervisors = words::supervisor_names(cohort, plan, student);
        if !supervisors.is_empty() {
            entry["supervisors"] =
                supervisors.iter().map(|name| name.unwrap_or(TO_BE_NAMED)).collect();
        }
        entries.push(entry);
    }
    Value::Array(entries)
}

/// One student at one seat, with the journey if it is known.
pub(super) fn placement(cohort: &Cohort, student: StudentIx, seat: Seat) -> Value {
    let person = &cohort.students[student];
    let mut entry = json!({
        "student": person.id,
        "school": cohort.schools[seat.school].id,
        "subjects": cohort.subject_names(seat.taught),
    });
    if let Some(travel) = cohort.travel(person, seat.school) {
        entry["travel"] = travel.into();
    }
    entry
}

/// An entry for each conflict. The school and subject are null unless it is about one cell.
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
