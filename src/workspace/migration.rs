//! Fills in what the older formats of the stored file lack, by deriving it from what they have.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

use super::{LAST_ACCEPTED, LAST_SENT, State, Workspace};
use crate::cohort::{Cohort, Goal, Plan};
use crate::placement::PlanOrigin;

/// Format 1 does not store supervisors, so this assigns the ones that release 0.1.0 showed. It took
/// the students in order of id, and gave each the teacher with the most places left in the subject.
pub fn assign_format_1_supervisors(cohort: &Cohort, plan: &mut Plan) {
    let mut seats: Vec<_> =
        plan.seats().filter(|(_, seat)| cohort.schools[seat.school].has_teachers()).collect();
    seats.sort_by_key(|&(student, _)| &cohort.students[student].id);
    let mut places_used = HashMap::new();
    for (student, seat) in seats {
        for &subject in seat.taught.iter() {
            let teachers = &cohort.schools[seat.school].staff.teachers;
            let named = teachers.iter().filter(|teacher| !teacher.name.is_empty());
            let candidates = named.filter_map(|teacher| {
                let quota = teacher.quotas.iter().find(|quota| quota.subjects == [subject])?;
                let used = places_used.get(&(seat.school, subject, &teacher.name)).unwrap_or(&0);
                let places_left = quota.places - used;
                (places_left > 0).then_some((Reverse(places_left), &teacher.name))
            });
            // The minimum has the most places left. A tie goes to the name that sorts first.
            if let Some((_, name)) = candidates.min() {
                *places_used.entry((seat.school, subject, name)).or_default() += 1;
                plan.set_supervisor(student, subject, name);
            }
        }
    }
}

/// Formats 1 and 2 do not record which plan the moves were counted against. That was always the
/// plan accepted before, which the workspace still has, so this adds it to the decisions.
pub fn add_earlier_plans(workspace: &mut Workspace) {
    if !workspace.accepted {
        return;
    }
    if let Some(former) = workspace.scenarios.get(LAST_ACCEPTED) {
        add_earlier_plan(&mut workspace.baseline, former);
    }
    if !workspace.draft.same_plan(&workspace.baseline) {
        add_earlier_plan(&mut workspace.draft, &workspace.baseline);
    } else if workspace.draft.decision.origin == PlanOrigin::Unrecorded {
        workspace.draft.decision = workspace.baseline.decision.clone();
    }
}

fn add_earlier_plan(state: &mut State, earlier: &State) {
    let decision = &state.decision;
    let lacks_earlier_plan = matches!(decision.origin, PlanOrigin::Unrecorded | PlanOrigin::Kept)
        && decision.earlier.is_none();
    // If the plans are the same, only something like a title was accepted, and no search was run.
    if lacks_earlier_plan && decision.goals.has(Goal::Moves) && !state.same_plan(earlier) {
        let plan = earlier.plan_in(&state.cohort);
        let decision = Arc::make_mut(&mut state.decision);
        decision.moved = state.plan.moved_from(&plan, &state.cohort).len();
        decision.earlier = Some(plan);
    }
}

/// Format 2 does not record the settings, such as the title, that the last letters printed. They
/// are taken from the state that was sent, which is right unless the settings table has changed.
pub fn add_sent_wording(workspace: &mut Workspace) {
    if let Some(sent) = workspace.sent.as_mut().filter(|sent| sent.wording.is_none()) {
        let state = workspace.scenarios.get(LAST_SENT).unwrap_or(&workspace.baseline);
        Arc::make_mut(sent).wording = Some(state.cohort.settings.wording());
    }
}
