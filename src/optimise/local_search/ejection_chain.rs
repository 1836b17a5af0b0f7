//! Places one more student of a given class by a random ejection chain.
//!
//! The student takes a seat and ejects someone, who takes another seat in turn. The chain ends with
//! a student whose class may have one more unplaced.

use super::state::{LONGEST_CHAIN, LocalSearch};
use crate::optimise::program::Program;

/// These steps take a fraction of a millisecond. They are few, because there may be thousands of
/// students to ask about.
const MOST_STEPS: usize = 4_000;

impl LocalSearch<'_> {
    /// Looks for a solution near `values` that costs no more, and in which `unplaced_column` is
    /// lower. It keeps to the ranges of the columns in `program`.
    pub fn place_one_more(
        &mut self,
        program: &Program,
        values: &[i32],
        unplaced_column: usize,
    ) -> Option<Vec<i32>> {
        if self.values() != values {
            self.load(values);
        }
        self.trail.clear();
        let cost_before = self.cost;
        let first_class = self.packing.class_of(unplaced_column as u32);
        let layout = self.layout;
        let most_unplaced = |class: usize| match layout.classes[class].unplaced {
            Some(column) if class == first_class => i64::from(values[column]) - 1,
            Some(column) => program.columns[column].high,
            None => 0,
        };
        let mut waiting_class = first_class;
        for _ in 0..MOST_STEPS {
            let Some(ejected_class) = self.move_a_student_of(waiting_class, program) else {
                continue;
            };
            waiting_class = ejected_class;
            // The free places in a class's row are its unplaced students.
            let unplaced = i64::from(self.packing.free[waiting_class]);
            let has_ended = unplaced <= most_unplaced(waiting_class);
            if has_ended && self.cost_above(cost_before) <= 0 {
                // The chain may have left a school short, whose students are then unplaced.
                let found = self.values();
                if found[unplaced_column] < values[unplaced_column] && program.is_feasible(&found) {
                    return Some(found);
                }
                break;
            }
            if has_ended || self.trail.len() > LONGEST_CHAIN {
                self.undo_to(0);
                waiting_class = first_class;
            }
        }
        self.undo_to(0);
        None
    }

    /// Tries one random seat of the class. If the move is made, returns the class of the ejected
    /// student, or the same class if nobody was ejected.
    fn move_a_student_of(&mut self, class: usize, program: &Program) -> Option<usize> {
        let columns = &self.layout.classes[class].all;
        let seat = columns.start + self.rng.below(columns.len());
        let can_rise = self.packing.is_seat(seat as u32)
            && i64::from(self.packing.counts[seat]) < program.columns[seat].high;
        let trail_length = self.trail.len();
        if !can_rise || !self.try_move(seat as u32, 1) {
            return None;
        }
        // A move's first change is its ejection, if it has one.
        let ejected = self.trail[trail_length].seat;
        if i64::from(self.packing.counts[ejected as usize]) < program.columns[ejected as usize].low
        {
            self.undo_to(trail_length);
            return None;
        }
        Some(self.packing.class_of(ejected))
    }
}
