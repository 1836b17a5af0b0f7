//! The objectives that the remedies share with the goals.

use crate::model::{Column, Model};
use crate::optimise::Objective;

pub fn unplaced_objective(model: &Model) -> Objective {
    model.objective(|column| matches!(column, Column::Unplaced { .. }).into())
}

pub fn moves_objective(model: &Model) -> Objective {
    model.objective(|column| -i32::from(column.is_stay()))
}

pub fn substitutions_objective(model: &Model) -> Objective {
    model.objective(|column| match column {
        Column::Seat { substitutions, .. } => substitutions.into(),
        _ => 0,
    })
}
