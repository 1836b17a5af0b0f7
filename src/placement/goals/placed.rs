//! The count: as many students as possible are placed. This is MAX-TAP.

use super::definition::GoalDefinition;
use crate::cohort::{Cohort, Plan};
use crate::model::{Column, Model};
use crate::optimise::{Importance, Objective, Stage, Task};

pub struct Placed;

/// The number of unplaced students.
pub fn unplaced_objective(model: &Model) -> Objective {
    model.objective(|column| matches!(column, Column::Unplaced { .. }).into())
}

impl GoalDefinition for Placed {
    fn measure(&self, _: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        plan.placed()
    }

    fn stage(&self, model: &Model) -> Stage {
        Stage::new(Task::Minimise(unplaced_objective(model)), Importance::Primary)
    }

    fn figure(&self, model: &Model, unplaced: i64) -> i64 {
        model.cohort().active().count() as i64 - unplaced
    }

    fn score(&self, _: &Cohort, plan: &Plan, _: Option<&Plan>, _: u64) -> Vec<i64> {
        vec![plan.placed() as i64]
    }
}
