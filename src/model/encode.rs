//! Turns a plan into a solution of the model, for a search to start from.

use std::collections::HashMap;

use super::types::{Class, Column, Model};
use crate::cohort::{Plan, Seat};

/// In a class with more members than this, it pays to remember the column of each seat.
const SMALL_CLASS: usize = 8;

impl Model<'_> {
    /// A value for each column, including the extra places that the plan needs. A student whose
    /// seat has no column counts as unplaced. A student who must be placed has no unplaced column,
    /// so the plan must give them a seat that has a column.
    pub fn encode(&self, plan: &Plan) -> Vec<i32> {
        let mut values = vec![0; self.columns.len()];
        for class in &self.classes {
            self.count_members(class, plan, &mut values);
        }
        for columns in &self.auxiliary {
            columns.set_values(self.cohort(), &mut values);
        }
        for minimum in &self.minimums {
            minimum.set_values(&mut values);
        }
        for threshold in &self.thresholds {
            threshold.set_value(&mut values);
        }
        // A row's column for extra places is its last term, and makes up any excess.
        for row in &self.program.rows {
            if let Some(last) = row.terms.last()
                && matches!(self.columns[last.index()], Column::Extra { .. })
            {
                let excess = row.activity(&values) - row.range.high;
                values[last.index()] += excess.max(0) as i32;
            }
        }
        values
    }

    fn count_members(&self, class: &Class, plan: &Plan, values: &mut [i32]) {
        let mut known_columns = HashMap::new();
        for &member in &class.members {
            let mut column = None;
            if let Some(seat) = plan.seat(member) {
                let stays = self.options.earlier_school(member) == Some(seat.school);
                // Some seats have only their column for stayers.
                let find = || {
                    self.find_column(class, seat, stays)
                        .or_else(|| self.find_column(class, seat, true))
                };
                column = if class.members.len() > SMALL_CLASS {
                    *known_columns.entry((seat, stays)).or_insert_with(find)
                } else {
                    find()
                };
            }
            let unplaced_column = class.columns.end - 1;
            values[column.unwrap_or(unplaced_column)] += 1;
        }
    }

    fn find_column(&self, class: &Class, wanted: Seat, is_for_stayers: bool) -> Option<usize> {
        class.columns.clone().find(|&column| match self.columns[column] {
            Column::Seat { seat, stays, .. } => {
                seat.school == wanted.school
                    && stays == is_for_stayers
                    && seat.taught.sorted() == wanted.taught.sorted()
            }
            _ => false,
        })
    }
}
