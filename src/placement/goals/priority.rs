//! The goal `priority`: as many students as possible of the first tier are placed, then of the
//! second, and so on. Each tier is a criterion of its own.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan, StudentIx, Tier};
use crate::model::{Column, Model};
use crate::optimise::Stage;

/// It counts the students of one tier, or of all tiers for `None`.
pub struct Priority(pub Option<Tier>);

impl Priority {
    fn counts(&self, tier: Option<Tier>) -> bool {
        tier.is_some() && (self.0.is_none() || self.0 == tier)
    }

    fn students<'a>(&'a self, cohort: &'a Cohort) -> impl Iterator<Item = StudentIx> + 'a {
        cohort.active().filter(|&student| self.counts(cohort.students[student].priority))
    }
}

impl GoalDefinition for Priority {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        self.students(cohort).filter(|&student| plan.seat(student).is_some()).count()
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(model.objective(|column| {
            matches!(column, Column::Unplaced { priority } if self.counts(priority)).into()
        }))
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        self.students(cohort).next().is_some()
    }

    fn figure(&self, model: &Model, unplaced: i64) -> i64 {
        self.students(model.cohort()).count() as i64 - unplaced
    }

    fn score(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>, _: u64) -> Vec<i64> {
        vec![self.measure(cohort, plan, None) as i64]
    }
}
