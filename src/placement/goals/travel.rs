//! The goal `travel`: the least sum of the journeys from the students' homes to their schools.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan};
use crate::model::{Column, Model};
use crate::optimise::Stage;

pub struct Travel;

impl GoalDefinition for Travel {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        plan.seats()
            .map(|(student, seat)| {
                cohort.travel_cost(&cohort.students[student], seat.school) as usize
            })
            .sum()
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(model.objective_by_student(|column, student| match column {
            Column::Seat { seat, .. } => model.cohort().travel_cost(student, seat.school) as i32,
            _ => 0,
        }))
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        cohort.has_homes()
    }
}
