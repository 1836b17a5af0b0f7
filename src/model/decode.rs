//! Turns a solution of the model into a plan.

use super::seat_assignment::{SeatAssignment, SeatCount};
use super::types::{Class, Column, Model};
use crate::cohort::{Plan, StudentIx};

pub struct Decoded {
    /// It includes the fixed seats, and names no supervisors yet.
    pub plan: Plan,
    /// The members of merged classes who were left with a seat that they exclude. They have no seat
    /// in the plan. See `MergedClasses`.
    pub unseated: Vec<StudentIx>,
}

impl Model<'_> {
    /// The solution says only how many of a class take each seat. Where that leaves a choice, the
    /// plan follows the earlier plan and `preferred`. Under a draw, the members who are placed are
    /// the first of their class.
    pub fn decode(&self, values: &[i32], preferred: &Plan) -> Decoded {
        let options = &self.options;
        let mut plan = options.fixed.clone();
        let mut unseated = Vec::new();
        let assignment =
            SeatAssignment { cohort: options.cohort, earlier: options.earlier, preferred };
        for class in &self.classes {
            let seats = self.seats_in_use(class, values);
            let placed = seats.iter().map(|seat| seat.students).sum();
            let members = if options.by_draw { &class.members[..placed] } else { &class.members };
            assignment.assign(members, seats, &mut plan);
            if class.is_merged {
                unseated.extend(assignment.apply_exclusions(members, &mut plan));
            }
        }
        plan.restore_subjects(options.cohort, options.earlier.unwrap_or(preferred));
        Decoded { plan, unseated }
    }

    fn seats_in_use(&self, class: &Class, values: &[i32]) -> Vec<SeatCount> {
        let mut seats = Vec::new();
        for column in class.columns.clone() {
            if let Column::Seat { seat, .. } = self.columns[column]
                && values[column] > 0
            {
                seats.push(SeatCount { seat, students: values[column] as usize });
            }
        }
        seats
    }
}
