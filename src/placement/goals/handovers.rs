//! The goal `handovers`: as few students as possible stay at their school with a new supervisor.
//!
//! It always follows `moves`. So if a school must lose a student, it loses the one whose supervisor
//! has gone.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan};
use crate::model::Model;
use crate::optimise::Stage;

pub struct Handovers;

impl GoalDefinition for Handovers {
    fn measure(&self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize {
        let Some(earlier) = earlier else { return 0 };
        let stays = |&student: &usize| plan.school(student) == earlier.school(student);
        cohort.handed_over(earlier).into_iter().filter(stays).count()
    }

    fn stage(&self, model: &Model) -> Stage {
        let mut objective = vec![0; model.columns.len()];
        for class in &model.classes {
            if model.options.is_handed_over(class.members[0]) {
                for column in class.columns.clone() {
                    objective[column] = model.columns[column].is_stay().into();
                }
            }
        }
        minimise(objective)
    }
}
