//! The goal `moves`: as few as possible of the earlier plan's students change or lose their school.

use super::definition::{GoalDefinition, minimise};
use crate::cohort::{Cohort, Plan};
use crate::model::Model;
use crate::optimise::{Objective, Stage};

pub struct Moves;

/// Each student who stays counts as -1. The fixed seats alone count everyone else as moved, so
/// adding this to their figure gives the moves.
pub fn moves_objective(model: &Model) -> Objective {
    model.objective(|column| -i32::from(column.is_stay()))
}

impl GoalDefinition for Moves {
    fn measure(&self, cohort: &Cohort, plan: &Plan, earlier: Option<&Plan>) -> usize {
        earlier.map_or(0, |earlier| plan.moved_from(earlier, cohort).len())
    }

    fn stage(&self, model: &Model) -> Stage {
        minimise(moves_objective(model))
    }
}
