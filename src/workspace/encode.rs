//! Converts a workspace to its stored form, by replacing each index with an id or a name.
//! `restore` does the reverse.

use std::sync::Arc;

use super::format::{FORMAT, Stored, StoredDecision, StoredGroup, StoredSeat, StoredState};
use super::{Lists, State, Workspace};
use crate::cohort::{Cohort, Group, Plan};
use crate::placement::Decision;

impl Stored {
    pub fn of(workspace: &Workspace) -> Self {
        let encode = |state: &State| encode_state(state, &workspace.lists);
        let scenarios = workspace.scenarios.iter();
        Self {
            format: FORMAT,
            automatic: workspace.automatic,
            keep: workspace.keep,
            accepted: workspace.accepted,
            baseline: encode(&workspace.baseline),
            draft: encode(&workspace.draft),
            scenarios: scenarios.map(|(name, state)| (name.clone(), encode(state))).collect(),
            refused: workspace.refusals.clone(),
            seen: Some(workspace.lists.seen().clone()),
            sent: workspace.sent.clone(),
        }
    }
}

fn encode_state(state: &State, lists: &Lists) -> Arc<StoredState> {
    if let Some(unchanged) = &state.stored_form {
        return unchanged.clone();
    }
    let cohort = &*state.cohort;
    let groups = state
        .schedule
        .as_ref()
        .map(|schedule| schedule.groups.iter().map(|group| encode_group(cohort, group)).collect());
    Arc::new(StoredState {
        lists: state.up_to_date.then(|| lists.fingerprint_for(cohort)),
        edits: state.edits.to_vec(),
        plan: encode_plan(cohort, &state.plan),
        decision: Some(encode_decision(cohort, &state.decision)),
        redraw: state.redraw,
        objective: state.group_settings.objective,
        size: state.group_settings.sizes,
        groups,
    })
}

fn encode_plan(cohort: &Cohort, plan: &Plan) -> Vec<StoredSeat> {
    let mut seats = Vec::new();
    for (student, seat) in plan.seats() {
        let school = &cohort.schools[seat.school];
        let mut supervisors = Vec::new();
        if school.has_teachers() {
            for &subject in seat.taught.iter() {
                supervisors.push(plan.supervisor(student, subject).map(String::from));
            }
        }
        seats.push(StoredSeat {
            student: cohort.students[student].id.clone(),
            school: school.id.clone(),
            subjects: cohort.subject_names(seat.taught).into_iter().map(String::from).collect(),
            supervisors,
            held: plan.is_held(student),
        });
    }
    seats
}

fn encode_decision(cohort: &Cohort, decision: &Decision) -> StoredDecision {
    StoredDecision {
        origin: decision.origin,
        goals: decision.goals.0.clone(),
        seed: decision.seed,
        keep: decision.keep,
        proven: decision.proven.clone(),
        bounds: decision.bounds.iter().copied().collect(),
        moved: decision.moved,
        earlier_was_unaccepted: decision.earlier_was_unaccepted,
        earlier: decision.earlier.as_ref().map(|earlier| encode_plan(cohort, earlier)),
    }
}

fn encode_group(cohort: &Cohort, group: &Group) -> StoredGroup {
    StoredGroup {
        subject: cohort.subjects[group.subject].clone(),
        period: group.period.number() as u8,
        number: group.number as u16,
        locked: group.locked,
        students: group.members.iter().map(|&member| cohort.students[member].id.clone()).collect(),
        visits: group.visits.iter().map(|&school| cohort.schools[school].id.clone()).collect(),
    }
}
