//! What a front end needs to know about the draft, worked out once for each change.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use crate::cohort::{Cell, Loads, Plan, Schedule, StudentIx};
use crate::groups::{self, GroupConflict};
use crate::report::listings;
use crate::rules::{self, Conflict};
use crate::workspace::Workspace;

#[derive(Default)]
pub struct Derived {
    pub loads: Loads,
    pub placed: usize,
    pub students: usize,
    pub conflicts: Vec<Conflict>,
    pub group_conflicts: Vec<GroupConflict>,
    pub students_in_conflict: HashSet<StudentIx>,
    pub cells_in_conflict: BTreeSet<Cell>,
    /// The baseline's plan in the draft's numbering.
    pub earlier: Arc<Plan>,
    /// Against the baseline, in order.
    pub changed: Vec<StudentIx>,
    pub edits: usize,
    pub is_draft: bool,
}

impl Derived {
    pub fn new(workspace: &Workspace, schedule: Option<&Schedule>) -> Self {
        let (draft, baseline) = (&workspace.draft, &workspace.baseline);
        let (cohort, plan) = (&*draft.cohort, &*draft.plan);
        let conflicts = rules::conflicts(cohort, plan);
        let group_conflicts = schedule
            .map(|schedule| groups::conflicts(cohort, schedule, draft.group_settings.sizes))
            .unwrap_or_default();
        let earlier = baseline.plan_in(cohort);
        let has_baseline = workspace.accepted || baseline.up_to_date || earlier.placed() > 0;
        let changed = if has_baseline {
            listings::changed_students(cohort, &earlier, plan)
        } else {
            Vec::new()
        };
        let edits = draft.edits_since(baseline).len();
        let of_groups = group_conflicts.iter().filter_map(|conflict| conflict.student());
        let refused = conflicts
            .iter()
            .filter(|conflict| conflict.cell().is_none())
            .filter_map(|conflict| plan.seat(conflict.students()[0]));
        Self {
            loads: Loads::new(cohort, plan),
            placed: plan.placed(),
            students: cohort.active().count(),
            students_in_conflict: conflicts
                .iter()
                .flat_map(Conflict::students)
                .copied()
                .chain(of_groups)
                .collect(),
            cells_in_conflict: conflicts
                .iter()
                .filter_map(Conflict::cell)
                .chain(refused.flat_map(|seat| seat.cells().take(seat.taught.len())))
                .collect(),
            is_draft: edits > 0
                || !changed.is_empty()
                || (&draft.schedule, draft.group_settings)
                    != (&baseline.schedule, baseline.group_settings),
            conflicts,
            group_conflicts,
            earlier,
            changed,
            edits,
        }
    }

    /// The group conflicts that count: a small group is only marked.
    pub fn group_clashes(&self) -> impl Iterator<Item = GroupConflict> + '_ {
        self.group_conflicts.iter().copied().filter(|conflict| !conflict.is_tolerated())
    }

    /// Whether the plan breaks no rule that another plan could keep.
    pub fn plan_is_valid(&self) -> bool {
        self.conflicts.iter().all(Conflict::is_pin_clash)
    }

    pub fn conflict_count(&self) -> usize {
        self.conflicts.len() + self.group_clashes().count()
    }
}
