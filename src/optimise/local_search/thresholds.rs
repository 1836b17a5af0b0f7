//! Keeps track of the thresholds while the local search adds and removes students, so that a move
//! which joins or separates two friends has that in its cost.

use super::layout::Threshold;

pub struct Thresholds<'a> {
    thresholds: &'a [Threshold],
    /// For each column, the thresholds that it counts towards. It is empty if there are none.
    of_seat: Vec<Vec<u32>>,
    /// For each threshold, the students in its seats.
    students: Vec<i32>,
}

impl<'a> Thresholds<'a> {
    pub fn new(thresholds: &'a [Threshold], column_count: usize) -> Self {
        let mut of_seat = vec![Vec::new(); if thresholds.is_empty() { 0 } else { column_count }];
        for (index, threshold) in (0..).zip(thresholds) {
            for &seat in &threshold.seats {
                of_seat[seat].push(index);
            }
        }
        Self { thresholds, of_seat, students: vec![0; thresholds.len()] }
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
        crossed
    }

    pub fn write_values(&self, values: &mut [i32]) {
        for threshold in self.thresholds {
            threshold.set_value(values);
        }
    }
}
