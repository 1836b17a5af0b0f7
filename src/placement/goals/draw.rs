//! The goal `draw`: places go by lot.
//!
//! The students take turns in the order of the draw. Each gets a place if some plan places them and
//! all who got one before.

use super::definition::GoalDefinition;
use crate::cohort::{Cohort, Plan, StudentIx};
use crate::model::Model;
use crate::optimise::{ColumnLimit, Importance, Stage, Task};

pub struct Draw;

/// The turn of a student who may be left unplaced.
pub struct Turn {
    pub student: StudentIx,
    /// The position in the whole draw, from 1.
    pub number: usize,
    /// The column that counts the unplaced students of their class.
    pub column: usize,
    pub class_size: i64,
    /// The members of their class whose turn comes later. A class's seats go to its first members,
    /// so this student is placed exactly if at most that many are unplaced.
    pub classmates_behind: i64,
}

/// The turns of the model's students, in order.
pub fn turns(model: &Model) -> Vec<Turn> {
    let cohort = model.cohort();
    let mut numbers = vec![0; cohort.students.len()];
    for (position, student) in cohort.lottery_order(model.options.seed).into_iter().enumerate() {
        numbers[student] = position + 1;
    }
    let mut turns = Vec::new();
    for class in &model.classes {
        let Some(column) = model.unplaced_column(class) else { continue };
        let class_size = class.members.len() as i64;
        for (position, &student) in class.members.iter().enumerate() {
            let classmates_behind = class_size - 1 - position as i64;
            turns.push(Turn {
                student,
                number: numbers[student],
                column,
                class_size,
                classmates_behind,
            });
        }
    }
    turns.sort_by_key(|turn| turn.number);
    turns
}

impl GoalDefinition for Draw {
    /// The draw has no figure.
    fn measure(&self, _: &Cohort, _: &Plan, _: Option<&Plan>) -> usize {
        0
    }

    fn stage(&self, model: &Model) -> Stage {
        let limit = |turn: &Turn| ColumnLimit { column: turn.column, most: turn.classmates_behind };
        let task = Task::SatisfyInOrder(turns(model).iter().map(limit).collect());
        // Otherwise a class's seats go to those who had them, and not to its first members.
        Stage { is_exact: model.options.by_draw, ..Stage::new(task, Importance::Secondary) }
    }

    /// A step is shown with the student's position in the draw.
    fn step_figures(&self, model: &Model, turn_indices: Vec<i64>) -> Vec<i64> {
        let turns = turns(model);
        turn_indices.into_iter().map(|index| turns[index as usize].number as i64).collect()
    }

    /// Each student's turn is one number, which is 1 if they are placed.
    fn score(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>, seed: u64) -> Vec<i64> {
        let order = cohort.lottery_order(seed).into_iter();
        order.map(|student| plan.seat(student).is_some().into()).collect()
    }
}
