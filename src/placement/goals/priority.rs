//! The goal `priority`: as many as possible of the students who have priority are placed.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan};
use crate::model::{Column, Model};
use crate::optimise::Stage;

pub struct Priority;

fn priority_students(cohort: &Cohort) -> usize {
    cohort.active().filter(|&student| cohort.students[student].priority).count()
}

impl GoalDefinition for Priority {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        plan.seats().filter(|&(student, _)| cohort.students[student].priority).count()
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(model.objective(|column| (column == Column::Unplaced { priority: true }).into()))
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        priority_students(cohort) > 0
    }

    fn figure(&self, model: &Model, unplaced: i64) -> i64 {
        priority_students(model.cohort()) as i64 - unplaced
    }

    fn score(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>, _: u64) -> Vec<i64> {
        vec![self.measure(cohort, plan, None) as i64]
    }
}
