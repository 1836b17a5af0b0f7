//! A lower bound on an objective, computed exactly from a dual value for each row.
//!
//! For any duals y, and reduced costs d = c - yA, the objective c·x equals y·(Ax) + d·x. Each
//! row's activity and each column has a finite range, so taking every term at its cheaper end
//! gives a lower bound. The duals come from floating-point methods, but the sums are in integers.
//! Inaccurate duals therefore give a weak bound, never a false one.

use super::program::{Program, Range};

/// Duals are rounded to multiples of 1 / `SCALE`. That represents every fraction with a
/// denominator of up to 16 exactly.
const SCALE: i128 = 720_720 * 16;

/// All of its numbers are multiplied by `SCALE`.
pub struct DualBound {
    pub(super) duals: Vec<i128>,
    pub(super) reduced_costs: Vec<i128>,
    bound: i128,
}

impl DualBound {
    /// Rows beyond the end of `duals` have a dual of zero.
    pub fn new(program: &Program, objective: &[i32], duals: &[f64]) -> Self {
        Self::with_ranges(program, &program.columns, objective, duals)
    }

    /// The bound for the solutions whose columns lie within `columns`.
    pub(super) fn with_ranges(
        program: &Program,
        columns: &[Range],
        objective: &[i32],
        duals: &[f64],
    ) -> Self {
        let scaled = |dual: &f64| i128::from((dual * SCALE as f64).round() as i64);
        let duals: Vec<i128> = duals.iter().map(scaled).collect();
        let mut reduced_costs: Vec<i128> =
            objective.iter().map(|&cost| i128::from(cost) * SCALE).collect();
        let mut bound = 0;
        for (row, &dual) in program.rows.iter().zip(&duals) {
            if dual == 0 {
                continue;
            }
            bound += cost_at_cheaper_end(dual, row.range);
            for term in &row.terms {
                reduced_costs[term.index()] -= dual * i128::from(term.coefficient);
            }
        }
        for (&cost, &range) in reduced_costs.iter().zip(columns) {
            bound += cost_at_cheaper_end(cost, range);
        }
        Self { duals, reduced_costs, bound }
    }

    /// No integer solution has a lower value.
    pub fn lower_bound(&self) -> i64 {
        rounded_up(self.bound)
    }

    /// The bound before it is rounded up.
    pub fn lp_bound(&self) -> f64 {
        self.bound as f64 / SCALE as f64
    }

    /// The lower bound if `column`, which is fixed at zero in the program, is fixed at one instead.
    pub fn bound_with_column_at_one(&self, column: usize) -> i64 {
        rounded_up(self.bound + self.reduced_costs[column])
    }

    pub(super) fn dual(&self, row: usize) -> f64 {
        self.duals.get(row).map_or(0.0, |&dual| dual as f64 / SCALE as f64)
    }

    /// The scaled distance from the bound up to `target`. Each step of a column away from its
    /// cheaper end uses up its reduced cost of this slack, and each step of a row uses up its dual.
    pub(super) fn slack(&self, target: i64) -> i128 {
        i128::from(target) * SCALE - self.bound
    }

    /// Whether reduced-cost fixing for this target would fix more than half of the columns.
    pub(super) fn fixes_most_columns(&self, target: i64) -> bool {
        let slack = self.slack(target);
        let fixed = self.reduced_costs.iter().filter(|cost| cost.abs() > slack).count();
        2 * fixed > self.reduced_costs.len()
    }

    /// Reduced-cost fixing: tightens each column and row to what a solution of value `target` or
    /// less can use. `program` must be the one that the bound was computed for, and `target` must
    /// not be below the bound.
    pub(super) fn tighten_ranges(&self, program: &mut Program, target: i64) {
        let slack = self.slack(target).max(0);
        for (range, &cost) in program.columns.iter_mut().zip(&self.reduced_costs) {
            *range = tightened_range(*range, cost, slack);
        }
        for (row, &dual) in program.rows.iter_mut().zip(&self.duals) {
            row.range = tightened_range(row.range, dual, slack);
        }
    }
}

fn cost_at_cheaper_end(cost: i128, range: Range) -> i128 {
    cost * i128::from(if cost > 0 { range.low } else { range.high })
}

/// Divides by `SCALE` and rounds up. The result is limited, so that later sums cannot overflow.
fn rounded_up(scaled: i128) -> i64 {
    const LIMIT: i128 = 1 << 60;
    let ceiling = -(-scaled).div_euclid(SCALE);
    ceiling.clamp(-LIMIT, LIMIT) as i64
}

/// The part of a range that costs at most `slack` more than its cheaper end, at `cost` per step.
pub(super) fn tightened_range(range: Range, cost: i128, slack: i128) -> Range {
    if cost.abs() * i128::from(range.width()) <= slack {
        return range;
    }
    let steps = (slack / cost.abs()) as i64;
    if cost > 0 {
        Range { high: range.low + steps, ..range }
    } else {
        Range { low: range.high - steps, ..range }
    }
}
