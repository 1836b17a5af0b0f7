//! The stored form of the record of how a plan was decided.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::format::{StoredSeat, restore_seats, stored_seats};
use crate::cohort::{Cohort, Goal, Goals};
use crate::placement::{Decision, PlanOrigin};

#[derive(Clone, Serialize, Deserialize)]
pub struct StoredDecision {
    origin: PlanOrigin,
    goals: Vec<Goal>,
    seed: u64,
    keep: bool,
    proven: Vec<Goal>,
    bounds: BTreeMap<Goal, i64>,
    moved: usize,
    earlier_was_unaccepted: bool,
    pub(super) earlier: Option<Vec<StoredSeat>>,
}

impl StoredDecision {
    pub fn of(decision: &Decision, cohort: &Cohort) -> Self {
        Self {
            origin: decision.origin,
            goals: decision.goals.0.clone(),
            seed: decision.seed,
            keep: decision.keep,
            proven: decision.proven.clone(),
            bounds: decision.bounds.iter().copied().collect(),
            moved: decision.moved,
            earlier_was_unaccepted: decision.earlier_was_unaccepted,
            earlier: decision.earlier.as_ref().map(|earlier| stored_seats(cohort, earlier)),
        }
    }

    pub fn restore(&self, cohort: &Cohort) -> Decision {
        // Students and schools of the earlier plan may have left the lists since, which needs no note.
        let restore_plan =
            |seats: &Vec<StoredSeat>| Arc::new(restore_seats(seats, cohort, &mut BTreeSet::new()));
        Decision {
            origin: self.origin,
            goals: Goals(self.goals.clone()),
            seed: self.seed,
            earlier: self.earlier.as_ref().map(restore_plan),
            earlier_was_unaccepted: self.earlier_was_unaccepted,
            moved: self.moved,
            keep: self.keep,
            proven: self.proven.clone(),
            bounds: self.bounds.iter().map(|(&goal, &bound)| (goal, bound)).collect(),
        }
    }
}
