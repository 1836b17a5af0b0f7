//! What decided that a student has no place: the count, a later goal, or the lottery.
//!
//! `inquiry` takes the goals in order. It restricts the model to the plans that are as good as the
//! given one on each goal so far, and asks whether any of them places the student. The first goal
//! after which none does is the cause. This file sets that up, and weakens any answer that the
//! model cannot vouch for.

mod cause;
mod inquiry;

use super::decision::{Decision, PlanOrigin};
use super::goals::{model_for, pairs_for};
use crate::cohort::{Cohort, Goal, Plan, Seat};
use crate::model::{MergedClasses, Model, ModelOptions, can_split_by_earlier_school};
use crate::rules;
use crate::sat::Stop;
pub use cause::{CauseDetail, ExclusionCause, ExclusionCauses};
use inquiry::GoalsToTest;

/// Returns a cause for each unplaced student. The plan must be a largest one, and must break no
/// rule other than by clashing pins.
pub fn exclusion_causes(
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    detail: CauseDetail,
    stop: &Stop,
) -> ExclusionCauses {
    let merged = MergedClasses::where_worthwhile(cohort, decision.earlier.as_deref());
    causes_with_merged_classes(&merged, cohort, plan, decision, detail, stop)
}

pub(super) fn causes_with_merged_classes(
    merged: &MergedClasses,
    cohort: &Cohort,
    plan: &Plan,
    decision: &Decision,
    detail: CauseDetail,
    stop: &Stop,
) -> ExclusionCauses {
    let mut causes: ExclusionCauses =
        plan.unplaced(cohort).map(|student| (student, ExclusionCause::Unknown)).collect();
    if causes.is_empty() || stop.is_due() {
        return causes;
    }
    // To test the moves, classmates who had different schools must be in different classes.
    let earlier = decision.earlier.as_deref().filter(|earlier| {
        detail == CauseDetail::Goal && can_split_by_earlier_school(cohort, merged, earlier)
    });
    let handed_over = earlier.map(|earlier| cohort.handed_over(earlier)).unwrap_or_default();
    let held = plan.held_places();
    let fixed = rules::fixed_pins(cohort, plan);
    let requirement = |student| rules::requirement_by_pin(cohort, student);
    let to_test = goals_to_test(cohort, earlier.is_some(), decision, detail);
    let pairs = pairs_for(cohort, &to_test.goals);
    let options = ModelOptions {
        merged,
        earlier,
        handed_over: &handed_over,
        held: &held,
        pairs: &pairs,
        by_draw: earlier.is_some(),
        ..ModelOptions::new(cohort, decision.seed, &fixed, &requirement)
    };
    let model = model_for(&options, &to_test.goals);
    inquiry::find_causes(&model, plan, &to_test, &mut causes, stop);
    weaken_unproven_ties(&model, plan, decision, &mut causes);
    if model.has_merged_classes() {
        weaken_for_merged_classes(&model, plan, &mut causes);
    }
    causes
}

/// `has_moves` says whether the model can count moves against the earlier plan.
fn goals_to_test(
    cohort: &Cohort,
    has_moves: bool,
    decision: &Decision,
    detail: CauseDetail,
) -> GoalsToTest {
    let mut list = GoalsToTest { goals: Vec::new(), is_complete: false };
    if detail == CauseDetail::Room {
        return list;
    }
    for goal in decision.goals.with_implicit_goals() {
        match goal {
            Goal::Placed => {}
            Goal::Moves | Goal::Handovers if decision.earlier.is_none() => {}
            // These two helped to choose the plan, but cannot be tested.
            Goal::Moves if !has_moves => return list,
            Goal::Draw if !cohort.draws_lots() => return list,
            _ => list.goals.push(goal),
        }
    }
    list.is_complete = true;
    list
}

/// The inquiry shows only that some plan with the student is no worse, and it might be better. So
/// the lottery is known to have decided only if every goal is proven, or if a classmate was placed.
fn weaken_unproven_ties(
    model: &Model,
    plan: &Plan,
    decision: &Decision,
    causes: &mut ExclusionCauses,
) {
    for class in &model.classes {
        let has_placed_member = class.members.iter().any(|&member| plan.seat(member).is_some());
        if decision.origin == PlanOrigin::Search && (has_placed_member || decision.is_all_proven())
        {
            continue;
        }
        for member in &class.members {
            if let Some(cause @ ExclusionCause::Tie) = causes.get_mut(member) {
                *cause = ExclusionCause::Unexplained;
            }
        }
    }
}

/// A model with merged classes has more plans than really exist. So its "no plan has room" is a
/// proof, but its "some plan has room" holds only if the student could take a classmate's seat.
fn weaken_for_merged_classes(model: &Model, plan: &Plan, causes: &mut ExclusionCauses) {
    let cohort = model.cohort();
    for class in &model.classes {
        let seats: Vec<Seat> =
            class.members.iter().filter_map(|&member| plan.seat(member)).collect();
        for member in &class.members {
            let Some(cause) = causes.get_mut(member) else { continue };
            let may_take = |&seat: &Seat| cohort.may_take(&cohort.students[*member], seat);
            if cause.has_room() && !seats.iter().any(may_take) {
                *cause = ExclusionCause::Unknown;
            } else if *cause == ExclusionCause::Unexplained {
                *cause = ExclusionCause::HasRoom;
            }
        }
    }
}
