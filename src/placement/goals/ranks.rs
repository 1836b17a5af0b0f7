//! The goal `ranks`: the lowest sum of the schools' positions on the students' lists. A first
//! choice counts as 0, a second as 1, and so on.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan, Student};
use crate::model::{Column, Model};
use crate::optimise::Stage;

pub struct Ranks;

impl GoalDefinition for Ranks {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        plan.seats()
            .filter_map(|(student, seat)| cohort.rank(&cohort.students[student], seat.school))
            .sum()
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(model.objective(|column| match column {
            Column::Seat { rank, .. } => rank as i32,
            _ => 0,
        }))
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        let ranks =
            |student: &Student| student.choices.len() + usize::from(cohort.has_open_end(student));
        cohort.active().any(|student| ranks(&cohort.students[student]) > 1)
    }
}
