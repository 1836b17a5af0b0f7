//! The goal `substitutions`: as few substitute subjects as possible are taught.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan};
use crate::model::{Column, Model};
use crate::optimise::{Objective, Stage};

pub struct Substitutions;

pub fn substitutions_objective(model: &Model) -> Objective {
    model.objective(|column| match column {
        Column::Seat { substitutions, .. } => substitutions.into(),
        _ => 0,
    })
}

impl GoalDefinition for Substitutions {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        let mut total = 0;
        for (student, seat) in plan.seats() {
            let student = &cohort.students[student];
            if let Some(taught) = cohort.as_taught(student, seat.taught) {
                total += taught.substitutions(student.subjects);
            }
        }
        total
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(substitutions_objective(model))
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        !cohort.substitution_off && !cohort.substitutions.is_empty()
    }
}
