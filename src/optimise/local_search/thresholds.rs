//! Keeps track of the thresholds while the local search adds and removes students, so that a move
//! which joins or separates two friends has that in its cost.

use super::layout::Threshold;

pub struct Thresholds<'a> {
    thresholds: &'a [Threshold],
    /// For each column, the thresholds that it counts towards. It is empty if there are none.
    of_seat: Vec<Vec<u32>>,
    /// For each threshold, the students in its seats.
    students: Vec<i32>,
    /// The sum of all changes in cost that `change` has recorded.
    cost: i64,
}

impl<'a> Thresholds<'a> {
    pub fn new(thresholds: &'a [Threshold], column_count: usize) -> Self {
        let mut of_seat = vec![Vec::new(); if thresholds.is_empty() { 0 } else { column_count }];
        for (index, threshold) in (0..).zip(thresholds) {
            for &seat in &threshold.seats {
                of_seat[seat].push(index);
            }
        }
        Self { thresholds, of_seat, students: vec![0; thresholds.len()], cost: 0 }
    }

    pub fn load(&mut self, values: &[i32]) {
        for (threshold, students) in self.thresholds.iter().zip(&mut self.students) {
            *students = threshold.students(values);
        }
    }

    /// Records that the seat gains this many students, which is 1 or -1. Returns the sum of the
    /// costs of the thresholds that are crossed by that.
    pub fn change(&mut self, seat: u32, students: i32, costs: &[i64]) -> i64 {
        let mut crossed = 0i64;
        for &index in self.of_seat.get(seat as usize).into_iter().flatten() {
            let threshold = &self.thresholds[index as usize];
            let before = self.students[index as usize];
            self.students[index as usize] += students;
            if before.max(before + students) == threshold.least {
                crossed = crossed.wrapping_add(costs[threshold.column]);
            }
        }
        self.cost = self.cost.wrapping_add(crossed.wrapping_mul(students.into()));
        crossed
    }

    /// Only the difference between two of these values has a meaning.
    pub fn cost(&self) -> i64 {
        self.cost
    }

    /// Whether the objective gives any threshold a cost.
    pub fn count_in(&self, objective: &[i32]) -> bool {
        self.thresholds.iter().any(|threshold| objective[threshold.column] != 0)
    }

    /// Whether one more student in the seat would reach a threshold.
    pub fn is_one_short(&self, seat: u32) -> bool {
        let mut indices = self.of_seat[seat as usize].iter().map(|&index| index as usize);
        indices.any(|index| self.students[index] + 1 == self.thresholds[index].least)
    }

    pub fn write_values(&self, values: &mut [i32]) {
        for threshold in self.thresholds {
            threshold.set_value(values);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_threshold_costs_only_when_it_is_crossed() {
        let pair = [Threshold { column: 2, seats: vec![0, 1], least: 2 }];
        let costs = [0, 0, -5];
        let mut thresholds = Thresholds::new(&pair, 3);
        assert!(!thresholds.is_one_short(1));
        thresholds.change(0, 1, &costs);
        assert!(thresholds.is_one_short(1) && thresholds.cost() == 0);
        thresholds.change(1, 1, &costs);
        assert!(!thresholds.is_one_short(1) && thresholds.cost() == -5);
        thresholds.change(0, -1, &costs);
        assert_eq!(thresholds.cost(), 0);
    }
}
