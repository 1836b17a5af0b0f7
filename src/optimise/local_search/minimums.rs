//! Keeps track of the minimums while the local search adds and removes students.
//!
//! A school cannot reach a minimum of two in one move. So the search may leave a school *short*,
//! with some students but too few. They then count as unplaced: their seats are left out of the
//! cost, and out of every solution that the search returns.

use super::layout::Minimum;
use super::packing::Packing;
use crate::optimise::program::Term;

pub struct Minimums<'a> {
    minimums: &'a [Minimum],
    /// For each column, its part in a minimum. It is empty if there are no minimums.
    of_seat: Vec<Option<Part>>,
    loads: Vec<Load>,
}

#[derive(Clone, Copy)]
struct Part {
    minimum: u32,
    weight: i32,
}

/// The seats that are taken under one minimum.
#[derive(Clone, Copy, Default)]
struct Load {
    weight: i32,
    /// It may wrap around, like the cost of the whole solution.
    cost: i64,
}

impl<'a> Minimums<'a> {
    pub fn new(minimums: &'a [Minimum], column_count: usize) -> Self {
        let mut of_seat = vec![None; if minimums.is_empty() { 0 } else { column_count }];
        for (index, minimum) in (0..).zip(minimums) {
            for seat in &minimum.seats {
                of_seat[seat.index()] = Some(Part { minimum: index, weight: seat.coefficient });
            }
        }
        Self { minimums, of_seat, loads: vec![Load::default(); minimums.len()] }
    }

    pub fn is_empty(&self) -> bool {
        self.minimums.is_empty()
    }

    /// The index of the minimum that the seat counts towards.
    pub fn of_seat(&self, seat: u32) -> Option<usize> {
        Some((*self.of_seat.get(seat as usize)?)?.minimum as usize)
    }

    pub fn is_short(&self, minimum: usize) -> bool {
        (1..self.minimums[minimum].least).contains(&self.loads[minimum].weight)
    }

    /// The seats of all minimums that are short.
    pub fn short_seats(&self) -> impl Iterator<Item = &'a Term> {
        let short = (0..self.minimums.len()).filter(|&minimum| self.is_short(minimum));
        short.flat_map(|minimum| &self.minimums[minimum].seats)
    }

    /// Takes over the students in each seat, and the seats' costs, which may still be empty.
    pub fn load(&mut self, values: &[i32], costs: &[i64]) {
        for (minimum, load) in self.minimums.iter().zip(&mut self.loads) {
            *load = Load::default();
            for seat in &minimum.seats {
                let students = values[seat.index()];
                let cost = costs.get(seat.index()).copied().unwrap_or(0);
                load.weight += students * seat.coefficient;
                load.cost = load.cost.wrapping_add(cost.wrapping_mul(students.into()));
            }
        }
    }

    /// Records that the seat gains this many students, which is 1 or -1, at this change in the
    /// seats' cost. Returns the change in the cost of the students who count.
    pub fn change(&mut self, seat: u32, students: i32, cost: i64) -> i64 {
        let Some(&Some(part)) = self.of_seat.get(seat as usize) else { return cost };
        let minimum = part.minimum as usize;
        let before = self.counted_cost(minimum);
        let load = &mut self.loads[minimum];
        load.weight += students * part.weight;
        load.cost = load.cost.wrapping_add(cost);
        self.counted_cost(minimum).wrapping_sub(before)
    }

    fn counted_cost(&self, minimum: usize) -> i64 {
        if self.is_short(minimum) { 0 } else { self.loads[minimum].cost }
    }

    /// Makes the students at short schools unplaced, and sets the minimums' own columns.
    pub fn write_values(&self, packing: &Packing, values: &mut [i32]) {
        for seat in self.short_seats() {
            if let Some(unplaced) = packing.unplaced_column(seat.column) {
                values[unplaced as usize] += std::mem::take(&mut values[seat.index()]);
            }
        }
        for minimum in self.minimums {
            minimum.set_values(values);
        }
    }
}
