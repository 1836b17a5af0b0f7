//! A lower bound on a objective from a price per row.
//!
//! For any prices y, objective·x = Σ y·(row's activity) + Σ (reduced cost)·x. Taking each term at its
//! cheaper end bounds the objective. The sums are in integers, so poor prices give a weak bound, never a
//! false one.

use super::{Program, Range};
use crate::optimise::Term;

/// Prices are rounded to this fraction, which holds every denominator up to 16 exactly.
const SCALE: i128 = 720_720 * 16;

pub struct DualBound {
    pub(super) duals: Vec<i128>,
    pub(super) reduced_costs: Vec<i128>,
    total: i128,
}

impl DualBound {
    pub fn new(program: &Program, objective: &[i32], prices: &[f64]) -> Self {
        Self::with_ranges(program, &program.columns, objective, prices)
    }

    /// For the solutions whose columns are within these ranges.
    pub(super) fn with_ranges(
        program: &Program,
        columns: &[Range],
        objective: &[i32],
        prices: &[f64],
    ) -> Self {
        let prices: Vec<i128> =
            prices.iter().map(|price| i128::from((price * SCALE as f64).round() as i64)).collect();
        let mut reduced_costs: Vec<i128> =
            objective.iter().map(|&cost| i128::from(cost) * SCALE).collect();
        let cheaper_end = |cost: i128, range: Range| {
            cost * i128::from(if cost > 0 { range.low } else { range.high })
        };
        let mut total = 0;
        for (row, &price) in program.rows.iter().zip(&prices).filter(|(_, price)| **price != 0) {
            total += cheaper_end(price, row.range);
            for &Term { column, coefficient: weight } in &row.terms {
                reduced_costs[column as usize] -= price * i128::from(weight);
            }
        }
        total += reduced_costs
            .iter()
            .zip(columns)
            .map(|(&cost, &range)| cheaper_end(cost, range))
            .sum::<i128>();
        Self { duals: prices, reduced_costs, total }
    }

    /// No solution has a lower value.
    pub fn lower_bound(&self) -> i64 {
        -((-self.total).div_euclid(SCALE)).clamp(-(1 << 60), 1 << 60) as i64
    }

    pub fn lp_bound(&self) -> f64 {
        self.total as f64 / SCALE as f64
    }

    pub(super) fn dual(&self, row: usize) -> f64 {
        self.duals.get(row).map_or(0.0, |&price| price as f64 / SCALE as f64)
    }

    /// Whether a solution of this value must have most columns at their cheaper ends.
    pub(super) fn fixes_most_columns(&self, target: i64) -> bool {
        2 * self.reduced_costs.iter().filter(|cost| cost.abs() > self.slack(target)).count()
            > self.reduced_costs.len()
    }

    /// The bound if `column`, which was priced as held at zero, is held at one instead.
    pub fn bound_with_column_at_one(&self, column: usize) -> i64 {
        Self {
            total: self.total + self.reduced_costs[column],
            duals: Vec::new(),
            reduced_costs: Vec::new(),
        }
        .lower_bound()
    }

    /// How much a solution of value `target` may lose against the cheaper ends.
    pub(super) fn slack(&self, target: i64) -> i128 {
        i128::from(target) * SCALE - self.total
    }

    /// Cuts each range to what a solution of value `target` or less can use. `program` must be the one
    /// that was priced, and `target` no less than the bound.
    pub(super) fn tighten_ranges(&self, program: &mut Program, target: i64) {
        let slack = self.slack(target).max(0);
        let rows = program.rows.iter_mut().map(|row| &mut row.range).zip(&self.duals);
        for (range, &cost) in program.columns.iter_mut().zip(&self.reduced_costs).chain(rows) {
            *range = tightened_range(*range, cost, slack);
        }
    }
}

/// The part of a range that is within `slack` of its cheaper end.
pub(super) fn tightened_range(range: Range, cost: i128, slack: i128) -> Range {
    if cost.abs() * i128::from(range.width()) <= slack {
        return range;
    }
    let width = (slack / cost.abs()) as i64;
    if cost > 0 {
        Range { high: range.low + width, ..range }
    } else {
        Range { low: range.high - width, ..range }
    }
}
