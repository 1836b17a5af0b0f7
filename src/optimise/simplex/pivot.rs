//! The iterations of the dual simplex method.
//!
//! Each one chooses a basic variable that is out of its range (by dual steepest edge), computes its
//! row of the tableau (the pivot row), chooses the entering variable by the ratio test, and updates
//! the values, the reduced costs and the factors.

use super::ratio_test::{Candidate, ratio_test};
use super::sparse::Nonzero;
use super::state::{BasicVariable, CHANGES_LANE, NONE, Scratch, Simplex, TOLERANCE};
use crate::sat::Stop;

// An iteration solves for three right-hand sides at once. The third is in `CHANGES_LANE`.
/// The lane of the entering column.
const COLUMN_LANE: usize = 0;
/// The lane of the leaving variable's row of the basis inverse, for the update of the weights.
const WEIGHTS_LANE: usize = 1;

/// A smaller pivot would be numerically unstable.
const LEAST_PIVOT: f64 = 1e-6;
const LEAST_WEIGHT: f64 = 1e-4;
/// The relative difference between two computations of the pivot at which the factors are renewed.
const MOST_PIVOT_ERROR: f64 = 1e-6;
const PIVOTS_PER_STOP_CHECK: u64 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Optimal,
    Infeasible,
    /// The cost has passed the cutoff.
    CutOff,
    /// The work or the time ran out. Another solve continues from here.
    Unfinished,
}

impl BasicVariable {
    /// How far the value is above its range (positive) or below it (negative).
    fn infeasibility(&self) -> f64 {
        positive_part(self.value - self.high) - positive_part(self.low - self.value)
    }
}

/// Unlike `f64::max`, this compiles to a single instruction.
fn positive_part(value: f64) -> f64 {
    if value > 0.0 { value } else { 0.0 }
}

impl Simplex {
    /// Pivots until all values are within their ranges, or `work` has passed `work_limit`.
    pub fn solve(&mut self, work_limit: u64, stop: &Stop) -> Status {
        self.solve_with_cutoff(f64::INFINITY, work_limit, stop)
    }

    /// As `solve`, but it also stops once the cost has passed `cutoff`. The cost only ever rises.
    pub fn solve_with_cutoff(&mut self, cutoff: f64, work_limit: u64, stop: &Stop) -> Status {
        self.apply_pending_changes();
        let status = loop {
            let Some(leaving) = self.choose_leaving_position() else { break Status::Optimal };
            if self.cost > cutoff {
                break Status::CutOff;
            }
            let checks_stop = self.pivot_count.is_multiple_of(PIVOTS_PER_STOP_CHECK);
            if self.work > work_limit || (checks_stop && stop.is_due()) {
                break Status::Unfinished;
            }
            self.pivot_count += 1;
            if !self.pivot(leaving) {
                break Status::Infeasible;
            }
        };
        for basic in self.basis.iter().filter(|basic| basic.variable != NONE) {
            self.values[basic.variable as usize] = basic.value;
        }
        self.is_interrupted = status == Status::Unfinished;
        status
    }

    /// The position with the largest squared infeasibility per weight, if any is infeasible.
    fn choose_leaving_position(&self) -> Option<usize> {
        let mut best = None;
        let mut best_score = 0.0;
        for (position, basic) in self.basis.iter().enumerate() {
            let infeasibility = basic.infeasibility();
            let squared = infeasibility * infeasibility - TOLERANCE * TOLERANCE;
            let merit = squared * f64::from(basic.priority);
            if merit > best_score * basic.weight {
                best = Some(position);
                best_score = merit / basic.weight;
            }
        }
        best
    }

    /// Takes the variable at `position` out of the basis. Returns false if the LP is infeasible.
    fn pivot(&mut self, position: usize) -> bool {
        let infeasibility = self.basis[position].infeasibility();
        self.compute_inverse_row(position);
        self.compute_pivot_row();
        self.collect_candidates(infeasibility.signum());
        let width = |variable: usize| self.high[variable] - self.low[variable];
        let candidates = &mut self.scratch.candidates;
        let Some(flips) = ratio_test(candidates, infeasibility.abs(), TOLERANCE, width) else {
            return false;
        };
        for index in 0..flips {
            let variable = self.scratch.candidates[index].variable;
            let other_end = self.low[variable] + self.high[variable] - self.values[variable];
            self.move_non_basic(variable, other_end);
        }
        let Candidate { variable: entering, pivot_size, .. } = self.scratch.candidates[flips];
        self.solve_lanes(entering);
        let pivot = self.scratch.lanes[position][COLUMN_LANE];
        if (pivot.abs() - pivot_size).abs() > MOST_PIVOT_ERROR * pivot_size.max(1.0) {
            // The row and the column disagree on the pivot, so the factors have lost accuracy.
            self.factorise(self.basis());
            return true;
        }
        self.exchange(position, entering, infeasibility > 0.0, pivot);
        self.add_work(200 + 3 * self.factors.entry_count() + 12 * self.basis.len());
        if self.factors.is_stale(self.factorising_work()) {
            self.factorise(self.basis());
        }
        true
    }

    /// Computes this position's row of the basis inverse.
    fn compute_inverse_row(&mut self, position: usize) {
        let Scratch { inverse_row, row_eta, sparse_inverse_row, .. } = &mut self.scratch;
        inverse_row.clear();
        inverse_row.resize(self.factors.position_count(), 0.0);
        inverse_row[position] = 1.0;
        self.factors.solve_upper_transposed(inverse_row, position);
        row_eta.fill(inverse_row.len(), inverse_row.iter().copied().enumerate().skip(position));
        self.factors.solve_lower_transposed(inverse_row);
        sparse_inverse_row.fill(inverse_row.len(), inverse_row.iter().copied().enumerate());
    }

    /// Multiplies the row of the basis inverse by the constraint matrix.
    fn compute_pivot_row(&mut self) {
        let Scratch { sparse_inverse_row, dense_pivot_row: sums, pivot_row, .. } =
            &mut self.scratch;
        let matrix_row = |factor: &Nonzero| {
            self.matrix.by_row.line(self.factors.row_at_position[factor.index()] as usize)
        };
        let mut products = 0;
        for factor in sparse_inverse_row.entries() {
            let row = matrix_row(factor);
            for entry in row {
                sums[entry.index()] += factor.value * entry.value;
            }
            products += row.len();
        }
        // The sums are collected and reset by visiting the same entries again, or by one pass over
        // all variables if that is shorter.
        if 2 * products < sums.len() {
            let entries = sparse_inverse_row.entries().iter().flat_map(matrix_row);
            let take_sum =
                |entry: &Nonzero| (entry.index(), std::mem::take(&mut sums[entry.index()]));
            pivot_row.fill(products, entries.map(take_sum));
        } else {
            pivot_row.fill(sums.len(), sums.iter_mut().map(std::mem::take).enumerate());
        }
        let touched = 2 * products + (2 * products).min(sums.len()) + 6 * pivot_row.entries().len();
        self.add_work(touched);
    }

    /// Lists the variables that could enter. `sign` is that of the leaving variable's
    /// infeasibility.
    fn collect_candidates(&mut self, sign: f64) {
        let Scratch { pivot_row, eligible, candidates, .. } = &mut self.scratch;
        let usable_size = |entry: &Nonzero| {
            let size = entry.value * sign * self.direction[entry.index()];
            (entry.index(), if size > LEAST_PIVOT { size } else { 0.0 })
        };
        eligible.fill(pivot_row.entries().len(), pivot_row.entries().iter().map(usable_size));
        candidates.clear();
        candidates.extend(eligible.entries().iter().map(|entry| {
            let variable = entry.index();
            let cost = self.reduced_costs[variable] * self.direction[variable];
            let ratio = if cost > 0.0 { cost / entry.value } else { 0.0 };
            Candidate { ratio, pivot_size: entry.value, variable }
        }));
    }

    /// Solves with the basis for all three lanes.
    fn solve_lanes(&mut self, entering: usize) {
        self.load_pending_changes();
        let Scratch { lanes, sparse_inverse_row, spike, .. } = &mut self.scratch;
        for entry in sparse_inverse_row.entries() {
            lanes[entry.index()][WEIGHTS_LANE] = entry.value;
        }
        for entry in self.matrix.by_variable.line(entering) {
            let position = self.factors.position_of_row[entry.index()] as usize;
            lanes[position][COLUMN_LANE] += entry.value;
        }
        self.factors.solve_lower(lanes);
        spike.fill(lanes.len(), lanes.iter().map(|lanes| lanes[COLUMN_LANE]).enumerate());
        self.factors.solve_upper(lanes);
    }

    /// Replaces the basic variable at `position` by `entering`.
    fn exchange(&mut self, position: usize, entering: usize, leaves_at_high: bool, pivot: f64) {
        let basic = self.basis[position];
        let leaving = basic.variable as usize;
        let end = if leaves_at_high { basic.high } else { basic.low };
        let primal_step = (basic.value - self.scratch.lanes[position][CHANGES_LANE] - end) / pivot;
        self.cost += primal_step * self.reduced_costs[entering];

        let dual_step = self.reduced_costs[entering] / pivot;
        for entry in self.scratch.pivot_row.entries() {
            self.reduced_costs[entry.index()] -= dual_step * entry.value;
        }

        // The weights are updated by the formula of Forrest and Goldfarb.
        let inverse_row = self.scratch.sparse_inverse_row.entries();
        let leaving_weight: f64 = inverse_row.iter().map(|entry| entry.value * entry.value).sum();
        let inverse_pivot = pivot.recip();
        for (basic, lanes) in self.basis.iter_mut().zip(&self.scratch.lanes) {
            let ratio = lanes[COLUMN_LANE] * inverse_pivot;
            let weight =
                basic.weight + ratio * (ratio * leaving_weight - 2.0 * lanes[WEIGHTS_LANE]);
            basic.weight = if weight > LEAST_WEIGHT { weight } else { LEAST_WEIGHT };
            basic.value -= lanes[CHANGES_LANE] + primal_step * lanes[COLUMN_LANE];
        }

        let Scratch { spike, row_eta, .. } = &self.scratch;
        self.factors.update(position, spike.entries(), row_eta.entries(), pivot);
        self.basis[position] = BasicVariable::VACANT;
        self.position[leaving] = NONE;
        self.values[leaving] = end;
        self.reduced_costs[leaving] = -dual_step;
        self.move_non_basic(leaving, end);
        let entering_weight = (leaving_weight * inverse_pivot * inverse_pivot).max(LEAST_WEIGHT);
        self.push_basic(entering, self.values[entering] + primal_step, entering_weight);
    }
}
