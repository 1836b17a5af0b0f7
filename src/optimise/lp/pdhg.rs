//! The primal-dual hybrid gradient method (PDHG), with diagonal preconditioning and the reflected
//! Halpern iteration. It solves the LP approximately, using only products with the matrix.
//!
//! Each iteration moves the columns' values against their reduced costs, and then moves the rows'
//! duals by how far the rows are violated. Both are reflected through the new point, and pulled
//! back towards the starting point (the anchor) by a weight that falls over time.
//!
//! These programs have a huge number of optimal solutions. The simplex method needs many pivots to
//! reach a vertex of that set. PDHG ends in its interior, and so gives a positive value to every
//! column that an optimal solution might use.

use super::solution::LpSolution;
use crate::optimise::program::{Program, Range, Role};
use crate::sat::Stop;

/// The first primal weight, as a multiple of the mean cost.
const FIRST_PRIMAL_WEIGHT: f32 = 2.5;
/// An unused column is left out of a run if its reduced cost is this many times the mean cost.
const INACTIVE_REDUCED_COST: f64 = 0.6;
/// An objective's row is long, so its dual would move very slowly without this factor on its step.
const OBJECTIVE_ROW_STEP: f32 = 5.0;
/// With more active columns than this, one iteration is long enough to check the stop after each.
const MANY_COLUMNS: usize = 50_000;
const ITERATIONS_PER_STOP_CHECK: usize = 16;

pub struct Pdhg {
    pub solution: LpSolution,
    /// The dual steps are multiplied by this, and the primal steps are divided by it. The first run
    /// sets it.
    primal_weight: Option<f32>,
}

impl Pdhg {
    pub fn starting_at(values: Vec<f64>) -> Self {
        Self { solution: LpSolution::starting_at(values), primal_weight: None }
    }

    /// Restarts from the current solution, and improves it for this many iterations.
    pub fn run(&mut self, program: &Program, objective: &[i32], iterations: usize, stop: &Stop) {
        let solution = &mut self.solution;
        solution.duals.resize(program.rows.len(), 0.0);
        solution.reduced_costs.resize(objective.len(), 0.0);
        for (value, range) in solution.values.iter_mut().zip(&program.columns) {
            *value = value.clamp(range.low as f64, range.high as f64);
        }
        let mean_cost = mean_cost(program, objective);
        let primal_weight = self.primal_weight.get_or_insert(FIRST_PRIMAL_WEIGHT * mean_cost);
        let active = active_columns(program, solution, mean_cost);
        let mut run = Run::new(program, objective, solution, &active, *primal_weight);
        for iteration in 1..=iterations {
            run.iterate(1.0 / (iteration + 1) as f32);
            let checks_stop =
                active.len() > MANY_COLUMNS || iteration.is_multiple_of(ITERATIONS_PER_STOP_CHECK);
            if checks_stop && stop.is_due() {
                break;
            }
        }
        // The side that moved further gets longer steps in the next run.
        let ratio = run.dual.squared_distance() / run.primal.squared_distance();
        if ratio.is_normal() {
            // The limits and the small power damp the change, so that one run cannot upset the
            // weight.
            *primal_weight *= ratio.clamp(0.1, 10.0).powf(0.15);
        }
        for (&column, &value) in active.iter().zip(&run.primal.latest) {
            solution.values[column] = value.into();
        }
        for (dual, &value) in solution.duals.iter_mut().zip(&run.dual.latest) {
            *dual = value.into();
        }
        solution.update_reduced_costs(program, objective);
    }
}

/// The mean size of the non-zero costs of the columns that are not fixed.
fn mean_cost(program: &Program, objective: &[i32]) -> f32 {
    let mut count = 0.0;
    let mut sum = 0.0;
    for (&cost, range) in objective.iter().zip(&program.columns) {
        if cost != 0 && range.width() > 0 {
            count += 1.0;
            sum += cost.abs() as f32;
        }
    }
    if count > 0.0 { sum / count } else { 1.0 }
}

/// The columns that take part in a run. The others stay at their low ends.
fn active_columns(program: &Program, solution: &LpSolution, mean_cost: f32) -> Vec<usize> {
    let is_active = |&column: &usize| {
        let range = program.columns[column];
        let is_used = solution.values[column] > range.low as f64;
        let is_cheap =
            solution.reduced_costs[column] < INACTIVE_REDUCED_COST * f64::from(mean_cost);
        range.width() > 0 && (is_used || is_cheap)
    };
    (0..program.columns.len()).filter(is_active).collect()
}

/// The data of one run, in single precision. Its columns are the active ones, numbered from 0.
struct Run {
    matrix: Matrix,
    costs: Vec<f32>,
    primal: Iterates,
    /// It has one more item than there are rows, which stays zero. See `Matrix::rows_of_column`.
    dual: Iterates,
    /// Working space with an item for each column.
    by_column: Vec<f32>,
    /// Working space with an item for each row.
    by_row: Vec<f32>,
}

impl Run {
    fn new(
        program: &Program,
        objective: &[i32],
        start: &LpSolution,
        active: &[usize],
        primal_weight: f32,
    ) -> Self {
        let mut active_index = vec![None; program.columns.len()];
        for (index, &column) in active.iter().enumerate() {
            active_index[column] = Some(index as u32);
        }
        let scales = column_scales(program, &active_index, active.len());
        let mut matrix = Matrix::new(active.len(), program.rows.len());
        // Each step size is one over the sum of the coefficients in its row or column.
        let mut column_sums = vec![0.0f32; active.len()];
        let mut dual = Iterates::default();
        for (index, row) in program.rows.iter().enumerate() {
            let is_objective = matches!(row.role, Role::Objective { .. });
            let row_scale = if is_objective { OBJECTIVE_ROW_STEP } else { 1.0 };
            let mut row_sum = 0.0f32;
            let mut inactive_activity = 0;
            for term in &row.terms {
                let Some(column) = active_index[term.index()] else {
                    let low = program.columns[term.index()].low;
                    inactive_activity += i64::from(term.coefficient) * low;
                    continue;
                };
                let size = term.coefficient.abs() as f32;
                row_sum += scales[column as usize] * size;
                column_sums[column as usize] += row_scale * size;
                matrix.push(index as u32, column, term.coefficient);
            }
            matrix.end_row();
            let step = row_scale * primal_weight / row_sum.max(1.0);
            dual.push(start.duals[index], step, row.range.minus(inactive_activity));
        }
        dual.push(0.0, 0.0, Range::exactly(0));
        let mut primal = Iterates::default();
        for (index, &column) in active.iter().enumerate() {
            let step = scales[index] / (primal_weight * column_sums[index].max(1.0));
            primal.push(start.values[column], step, program.columns[column]);
        }
        Self {
            matrix,
            costs: active.iter().map(|&column| objective[column] as f32).collect(),
            primal,
            dual,
            by_column: vec![0.0; active.len()],
            by_row: vec![0.0; program.rows.len()],
        }
    }

    fn iterate(&mut self, anchor_weight: f32) {
        self.matrix.negated_reduced_costs(&self.dual.current, &self.costs, &mut self.by_column);
        self.primal.advance(&mut self.by_column, anchor_weight, |value, gain, step, low, high| {
            clamp(value + step * gain, low, high)
        });
        self.matrix.activities(&self.by_column, &mut self.by_row);
        // The row's low end and its high end each propose a new dual. The result is the value
        // between the two that is nearest to zero. So it is zero for a row that is well within its
        // range, positive for one below it, and negative for one above it.
        self.dual.advance(&mut self.by_row, anchor_weight, |dual, activity, step, low, high| {
            clamp(0.0, dual + step * (low - activity), dual + step * (high - activity))
        });
    }
}

/// A factor on each active column's step. The last column of a class usually counts all of its
/// unplaced students, so in a large class it needs longer steps than the others.
fn column_scales(program: &Program, active_index: &[Option<u32>], active_count: usize) -> Vec<f32> {
    let mut scales = vec![1.0; active_count];
    for row in program.rows.iter().filter(|row| row.role == Role::Class) {
        if let Some(last) = row.terms.last()
            && let Some(index) = active_index[last.index()]
        {
            let size = program.columns[last.index()].width().min(row.terms.len() as i64);
            scales[index as usize] = (size as f32 / 2.0).max(1.0);
        }
    }
    scales
}

/// Unlike `f32::clamp`, this compiles to vector instructions.
fn clamp(value: f32, low: f32, high: f32) -> f32 {
    let value = if value > low { value } else { low };
    if value < high { value } else { high }
}

/// The primal or the dual variables. `low` and `high` are the ranges of their columns or rows.
#[derive(Default)]
struct Iterates {
    anchor: Vec<f32>,
    /// The point from which the next step starts.
    current: Vec<f32>,
    /// The result of the last step, before it was reflected.
    latest: Vec<f32>,
    steps: Vec<f32>,
    low: Vec<f32>,
    high: Vec<f32>,
}

impl Iterates {
    fn push(&mut self, start: f64, step: f32, range: Range) {
        self.anchor.push(start as f32);
        self.current.push(start as f32);
        self.latest.push(start as f32);
        self.steps.push(step);
        self.low.push(range.low as f32);
        self.high.push(range.high as f32);
    }

    /// The squared distance from the anchor, weighted by the inverse step sizes.
    fn squared_distance(&self) -> f32 {
        let moving = (0..self.steps.len()).filter(|&at| self.steps[at] > 0.0);
        moving.map(|at| (self.latest[at] - self.anchor[at]).powi(2) / self.steps[at]).sum()
    }

    /// Takes one step. `buffer` holds the gradient, and is overwritten with the reflected point.
    /// `update` maps a variable's value, gradient, step size, low end and high end to its new
    /// value.
    fn advance(
        &mut self,
        buffer: &mut [f32],
        anchor_weight: f32,
        update: impl Fn(f32, f32, f32, f32, f32) -> f32,
    ) {
        // Slices of one length let the compiler drop the bounds checks and vectorise the loop.
        let count = buffer.len();
        let current = &mut self.current[..count];
        let latest = &mut self.latest[..count];
        let anchor = &self.anchor[..count];
        let steps = &self.steps[..count];
        let low = &self.low[..count];
        let high = &self.high[..count];
        for at in 0..count {
            latest[at] = update(current[at], buffer[at], steps[at], low[at], high[at]);
            let reflected = 2.0 * latest[at] - current[at];
            current[at] = reflected + anchor_weight * (anchor[at] - reflected);
            buffer[at] = reflected;
        }
    }
}

/// The constraint matrix. Nearly all of its entries are 1, with at most four in a column, so those
/// are stored without their values, both by column and by row.
struct Matrix {
    /// The rows of each column's ones. Unused items are `padding_row`, whose dual is zero.
    rows_of_column: Vec<[u32; 4]>,
    padding_row: u32,
    /// The columns of the ones, row after row.
    columns: Vec<u32>,
    row_ends: Vec<u32>,
    other_entries: Vec<MatrixEntry>,
}

struct MatrixEntry {
    row: u32,
    column: u32,
    value: f32,
}

impl Matrix {
    fn new(column_count: usize, row_count: usize) -> Self {
        let padding_row = row_count as u32;
        Self {
            rows_of_column: vec![[padding_row; 4]; column_count],
            padding_row,
            columns: Vec::new(),
            row_ends: Vec::new(),
            other_entries: Vec::new(),
        }
    }

    /// Adds an entry to the row that `end_row` will complete.
    fn push(&mut self, row: u32, column: u32, coefficient: i32) {
        let rows = &mut self.rows_of_column[column as usize];
        match rows.iter_mut().find(|row| **row == self.padding_row) {
            Some(unused) if coefficient == 1 => {
                *unused = row;
                self.columns.push(column);
            }
            _ => self.other_entries.push(MatrixEntry { row, column, value: coefficient as f32 }),
        }
    }

    fn end_row(&mut self) {
        self.row_ends.push(self.columns.len() as u32);
    }

    /// Computes yA - c.
    fn negated_reduced_costs(&self, duals: &[f32], costs: &[f32], results: &mut [f32]) {
        for ((result, rows), cost) in results.iter_mut().zip(&self.rows_of_column).zip(costs) {
            let [a, b, c, d] = rows.map(|row| duals[row as usize]);
            *result = (a + b) + (c + d) - cost;
        }
        for entry in &self.other_entries {
            results[entry.column as usize] += entry.value * duals[entry.row as usize];
        }
    }

    /// Computes Ax.
    fn activities(&self, values: &[f32], results: &mut [f32]) {
        let mut start = 0;
        for (result, &end) in results.iter_mut().zip(&self.row_ends) {
            let columns = &self.columns[start..end as usize];
            *result = columns.iter().map(|&column| values[column as usize]).sum();
            start = end as usize;
        }
        for entry in &self.other_entries {
            results[entry.row as usize] += entry.value * values[entry.column as usize];
        }
    }
}
