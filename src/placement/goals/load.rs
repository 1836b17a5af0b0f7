//! The goal `load`: the trainees are spread evenly. It minimises the sum of the squares of the
//! schools' numbers of trainees.

use std::collections::HashMap;

use super::definition::GoalDefinition;
use crate::cohort::{Cell, Cohort, Plan, SchoolIx, Slot};
use crate::model::{Column, Model};
use crate::optimise::{Importance, SquaredSum, Stage, SumOfSquares, Task};

pub struct Load;

impl GoalDefinition for Load {
    fn measure(&self, cohort: &Cohort, plan: &Plan, _: Option<&Plan>) -> usize {
        plan.trainees(cohort).into_iter().map(|trainees| trainees * trainees).sum()
    }

    /// The goal is skipped if it would make the program too large.
    fn stage(&self, model: &Model) -> Stage {
        let task = match SumOfSquares::new(model.columns.len(), trainees_by_school(model)) {
            Some(squares) => Task::MinimiseSquares(squares),
            None => Task::Skip,
        };
        Stage::new(task, Importance::Minor)
    }

    fn is_relevant(&self, cohort: &Cohort) -> bool {
        cohort.schools.len() > 1
    }
}

/// A sum for each school that has a seat, in the order in which the columns first use them.
fn trainees_by_school(model: &Model) -> Vec<SquaredSum> {
    let fixed_trainees = model.options.fixed.trainees(model.cohort());
    let mut schools = Vec::new();
    let mut columns_of_school = vec![Vec::new(); fixed_trainees.len()];
    for (index, column) in model.columns.iter().enumerate() {
        if let Column::Seat { seat, .. } = column {
            if columns_of_school[seat.school].is_empty() {
                schools.push(seat.school);
            }
            columns_of_school[seat.school].push(index);
        }
    }
    let mut least_by_first_seat = HashMap::new();
    for minimum in &model.minimums {
        if minimum.seats.iter().all(|seat| seat.coefficient == 1) {
            least_by_first_seat.insert(minimum.seats[0].index(), minimum.least as usize);
        }
    }
    let mut sums = Vec::new();
    for school in schools {
        let columns = std::mem::take(&mut columns_of_school[school]);
        let most = most_trainees(model, school, &columns);
        let least = least_by_first_seat.get(&columns[0]).copied().unwrap_or(1);
        sums.push(SquaredSum { columns, offset: fixed_trainees[school], least, most });
    }
    sums
}

/// An upper bound on the students in these columns, which are the school's seats.
fn most_trainees(model: &Model, school: SchoolIx, columns: &[usize]) -> usize {
    let cohort = model.cohort();
    let capacity = |slot| cohort.capacity(Cell { school, slot }).map_or(i64::MAX, i64::from);
    let by_columns: i64 = columns.iter().map(|&column| model.program.columns[column].high).sum();
    let by_subjects: i64 = (0..cohort.subjects.len()).map(Slot::Subject).map(capacity).sum();
    // The places in the subjects limit only the seats that have a subject.
    let lacks_subjects = |&column: &usize| matches!(model.columns[column], Column::Seat { seat, .. } if seat.taught.is_empty());
    let by_subjects = if columns.iter().any(lacks_subjects) { i64::MAX } else { by_subjects };
    let most = by_columns.min(by_subjects).min(capacity(Slot::Total));
    (most as usize).min(cohort.students.len())
}
