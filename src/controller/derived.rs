//! Facts that are derived from the draft. They are computed once after each change, so that drawing
//! the screen does not have to compute them.

use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;

use crate::cohort::{Cell, Loads, Plan, Schedule, StudentIx};
use crate::groups::{self, GroupConflict};
use crate::report::listings;
use crate::rules::{self, Conflict};
use crate::workspace::Workspace;

#[derive(Default)]
pub struct Derived {
    /// How many places the plan uses in each cell.
    pub loads: Loads,
    /// The number of students who have a seat.
    pub placed: usize,
    /// The number of students who have not withdrawn.
    pub students: usize,
    /// The rules that the plan breaks.
    pub conflicts: Vec<Conflict>,
    /// The rules that the groups break, including the tolerated ones.
    pub group_conflicts: Vec<GroupConflict>,
    pub students_in_conflict: HashSet<StudentIx>,
    pub cells_in_conflict: BTreeSet<Cell>,
    /// The students who are not at the same school as one of their friends.
    pub apart_from_friends: HashSet<StudentIx>,
    /// The baseline's plan, translated to the indices of the draft's cohort.
    pub baseline_plan: Arc<Plan>,
    /// The students whose placement differs from the baseline, sorted by index.
    pub changed: Vec<StudentIx>,
    /// The number of edits since the baseline.
    pub edits: usize,
    /// Whether the draft differs from the baseline in its edits, its plan or its groups.
    pub differs_from_baseline: bool,
}

impl Derived {
    /// `schedule` holds the groups on screen, which need not be stored in the draft yet.
    pub fn new(workspace: &Workspace, schedule: Option<&Schedule>) -> Self {
        let Workspace { draft, baseline, .. } = workspace;
        let cohort = &*draft.cohort;
        let plan = &*draft.plan;

        let conflicts = rules::conflicts(cohort, plan);
        let group_conflicts = match schedule {
            Some(schedule) => groups::conflicts(cohort, schedule, draft.group_settings.sizes),
            None => Vec::new(),
        };

        let earlier = baseline.plan_in(cohort);
        // Until the first search ends, the baseline has no plan to compare with.
        let has_baseline = workspace.accepted || baseline.up_to_date || earlier.placed() > 0;
        let changed = if has_baseline {
            listings::changed_students(cohort, &earlier, plan)
        } else {
            Vec::new()
        };
        let edits = draft.edits_since(baseline).len();
        let is_draft = edits > 0
            || !changed.is_empty()
            || draft.schedule != baseline.schedule
            || draft.group_settings != baseline.group_settings;

        let apart = cohort.pairs().into_iter().filter(|pair| !pair.is_together(plan));

        Self {
            apart_from_friends: apart.flat_map(|pair| pair.0).collect(),
            loads: Loads::new(cohort, plan),
            placed: plan.placed(),
            students: cohort.active().count(),
            students_in_conflict: students_in_conflict(&conflicts, &group_conflicts),
            cells_in_conflict: cells_in_conflict(&conflicts, plan),
            conflicts,
            group_conflicts,
            baseline_plan: earlier,
            changed,
            edits,
            differs_from_baseline: is_draft,
        }
    }

    /// The group conflicts that prevent accepting the draft. A group that is too small is marked
    /// on screen, but tolerated.
    pub fn group_clashes(&self) -> impl Iterator<Item = GroupConflict> + '_ {
        self.group_conflicts.iter().copied().filter(|conflict| !conflict.is_tolerated())
    }

    /// Whether the plan breaks no rule, apart from clashing pins, which no plan could satisfy.
    pub fn plan_is_valid(&self) -> bool {
        self.conflicts.iter().all(Conflict::is_pin_clash)
    }

    /// The number of conflicts that prevent accepting the draft.
    pub fn conflict_count(&self) -> usize {
        self.conflicts.len() + self.group_clashes().count()
    }
}

fn students_in_conflict(
    conflicts: &[Conflict],
    group_conflicts: &[GroupConflict],
) -> HashSet<StudentIx> {
    let in_plan = conflicts.iter().flat_map(Conflict::students).copied();
    let in_groups = group_conflicts.iter().filter_map(|conflict| conflict.student());
    in_plan.chain(in_groups).collect()
}

/// The cells to mark on screen. A conflict that names no cell is about one student, so the cells
/// of the subjects that this student teaches are marked instead.
fn cells_in_conflict(conflicts: &[Conflict], plan: &Plan) -> BTreeSet<Cell> {
    let mut cells = BTreeSet::new();
    for conflict in conflicts {
        if let Some(cell) = conflict.cell() {
            cells.insert(cell);
        } else if let Some(seat) = plan.seat(conflict.students()[0]) {
            cells.extend(seat.cells().take(seat.taught.len()));
        }
    }
    cells
}
