//! What the earlier formats did not store, worked out from what they did.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

use super::{LAST_ACCEPTED, LAST_SENT, State, Workspace};
use crate::cohort::{Cohort, Goal, Plan};
use crate::placement::PlanOrigin;

/// Format 1 has no supervisors, so they are named as release 0.1.0 showed them. In the order of their ids, each
/// student went to the teacher with the most places left in the subject.
pub fn assign_format_1_supervisors(cohort: &Cohort, plan: &mut Plan) {
    let mut seats: Vec<_> =
        plan.seats().filter(|(_, seat)| cohort.schools[seat.school].has_teachers()).collect();
    seats.sort_by_key(|&(student, _)| &cohort.students[student].id);
    let mut used = HashMap::new();
    for (student, seat) in seats {
        for &subject in seat.taught.iter() {
            let teachers = cohort.schools[seat.school]
                .staff
                .teachers
                .iter()
                .filter(|teacher| !teacher.name.is_empty());
            let free = teachers.filter_map(|teacher| {
                let places =
                    teacher.quotas.iter().find(|quota| quota.subjects == [subject])?.places;
                let left = places - used.get(&(seat.school, subject, &teacher.name)).unwrap_or(&0);
                (left > 0).then_some((Reverse(left), &teacher.name))
            });
            if let Some((_, name)) = free.min() {
                *used.entry((seat.school, subject, name)).or_default() += 1;
                plan.set_supervisor(student, subject, name);
            }
        }
    }
}

/// Formats 1 and 2 do not say how a plan was decided. But a plan made after another was accepted was counted against
/// that one, and the workspace still has it.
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
    let lacks_one = matches!(decision.origin, PlanOrigin::Unrecorded | PlanOrigin::Kept)
        && decision.earlier.is_none();
    // Accepting a new title or new groups also replaces the accepted plan, with no search.
    if lacks_one && decision.goals.has(Goal::Moves) && !state.same_plan(earlier) {
        let plan = earlier.plan_in(&state.cohort);
        let decision = Arc::make_mut(&mut state.decision);
        decision.moved = state.plan.moved_from(&plan, &state.cohort).len();
        decision.earlier = Some(plan);
    }
}

/// Format 2 does not have the office's own words in the last letters. The state that was sent has them, unless the
/// table of settings has changed since.
pub fn add_sent_wording(workspace: &mut Workspace) {
    if let Some(sent) = workspace.sent.as_mut().filter(|sent| sent.wording.is_none()) {
        let state = workspace.scenarios.get(LAST_SENT).unwrap_or(&workspace.baseline);
        Arc::make_mut(sent).wording = Some(state.cohort.settings.wording());
    }
}
