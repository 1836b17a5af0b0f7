//! Near-optimal prices and a fractional plan by primal-dual iteration (PDHG), with diagonal steps,
//! reflection and Halpern's anchor.
//!
//! These programs have a huge set of optimal fractional plans. The simplex method crawls along its
//! edges, while this lands in its middle, and so marks every column that a best plan might use.

use crate::optimise::Term;
use crate::optimise::{Program, Role};
use crate::sat::Stop;

/// How much longer the prices' steps are than the values' at first, in units of the objective's mean cost.
const FIRST_BALANCE: f32 = 2.5;
/// An unused column with a higher reduced cost, in the same units, sits a run out.
const IDLE_COST: f64 = 0.6;
/// A row that holds a objective is long, and its price would crawl without a larger share of the step.
const GOAL_ROW_SHARE: f32 = 5.0;

/// A fractional plan and prices, from either method.
#[derive(Clone, Default)]
pub struct LpSolution {
    pub values: Vec<f64>,
    pub duals: Vec<f64>,
    pub reduced_costs: Vec<f64>,
    /// How much longer the steps of the prices are than those of the values; 0 until it is set.
    pub balance: f32,
}

/// The variables of one side of the iteration.
#[derive(Default)]
struct Side {
    anchor: Vec<f32>,
    current: Vec<f32>,
    next: Vec<f32>,
    steps: Vec<f32>,
    low: Vec<f32>,
    high: Vec<f32>,
}

impl Side {
    fn push(&mut self, start: f64, step: f32, low: i64, high: i64) {
        for point in [&mut self.anchor, &mut self.current, &mut self.next] {
            point.push(start as f32);
        }
        self.steps.push(step);
        self.low.push(low as f32);
        self.high.push(high as f32);
    }

    /// The squared way from the anchor, measured in steps.
    fn distance(&self) -> f32 {
        let moves =
            self.next.iter().zip(&self.anchor).zip(&self.steps).filter(|(_, step)| **step > 0.0);
        moves.map(|((next, anchor), step)| (next - anchor).powi(2) / step).sum()
    }

    /// Moves every variable by `step`, and leaves the reflected point in `forces`.
    fn advance(
        &mut self,
        forces: &mut [f32],
        pull: f32,
        step: impl Fn(f32, f32, f32, f32, f32) -> f32,
    ) {
        let count = forces.len();
        let (current, next, anchor) =
            (&mut self.current[..count], &mut self.next[..count], &self.anchor[..count]);
        let (steps, low, high) = (&self.steps[..count], &self.low[..count], &self.high[..count]);
        for at in 0..count {
            next[at] = step(current[at], forces[at], steps[at], low[at], high[at]);
            forces[at] = 2.0 * next[at] - current[at];
            current[at] = forces[at] + pull * (anchor[at] - forces[at]);
        }
    }
}

/// Unlike `f32::clamp`, this compiles to vector instructions.
fn within(value: f32, low: f32, high: f32) -> f32 {
    let value = if value > low { value } else { low };
    if value < high { value } else { high }
}

/// The terms of the columns in play. Nearly all are 1 and at most four to a column.
#[derive(Default)]
struct Matrix {
    rows_of: Vec<[u32; 4]>,
    columns_of: Vec<u32>,
    row_ends: Vec<u32>,
    others: Vec<(u32, u32, f32)>,
}

impl LpSolution {
    pub fn starting_at(values: &[i32]) -> Self {
        Self { values: values.iter().map(|&value| value.into()).collect(), ..Self::default() }
    }

    pub fn improve(
        &mut self,
        program: &Program,
        objective: &[i32],
        iterations: usize,
        stop: &Stop,
    ) {
        self.duals.resize(program.rows.len(), 0.0);
        self.reduced_costs.resize(objective.len(), 0.0);
        let costs_in_play = objective
            .iter()
            .zip(&program.columns)
            .filter(|(cost, range)| **cost != 0 && range.width() > 0);
        let (count, sum) = costs_in_play
            .fold((0.0, 0.0), |(count, sum), (cost, _)| (count + 1.0, sum + cost.abs() as f32));
        let unit = if count > 0.0 { sum / count } else { 1.0 };
        if self.balance == 0.0 {
            self.balance = FIRST_BALANCE * unit;
        }
        let balance = self.balance;
        let mut play = Vec::new();
        for (column, (value, range)) in self.values.iter_mut().zip(&program.columns).enumerate() {
            *value = value.clamp(range.low as f64, range.high as f64);
            if range.width() > 0
                && (*value > range.low as f64
                    || self.reduced_costs[column] < IDLE_COST * f64::from(unit))
            {
                play.push(column);
            }
        }
        let (matrix, mut columns, mut rows) = self.lay_out(program, &play, balance);
        let costs: Vec<f32> = play.iter().map(|&column| objective[column] as f32).collect();
        let (mut by_column, mut by_row) =
            (vec![0.0f32; play.len()], vec![0.0f32; program.rows.len()]);
        for iteration in 0..iterations {
            let pull = 1.0 / (iteration + 2) as f32;
            for ((gain, own), cost) in by_column.iter_mut().zip(&matrix.rows_of).zip(&costs) {
                let [a, b, c, d] = own.map(|row| rows.current[row as usize]);
                *gain = (a + b) + (c + d) - cost;
            }
            matrix.others.iter().for_each(|&(column, row, weight)| {
                by_column[column as usize] += weight * rows.current[row as usize]
            });
            columns.advance(&mut by_column, pull, |value, gain, step, low, high| {
                within(value + step * gain, low, high)
            });
            let mut start = 0;
            for (load, &end) in by_row.iter_mut().zip(&matrix.row_ends) {
                *load = matrix.columns_of[start..end as usize]
                    .iter()
                    .map(|&column| by_column[column as usize])
                    .sum();
                start = end as usize;
            }
            matrix.others.iter().for_each(|&(column, row, weight)| {
                by_row[row as usize] += weight * by_column[column as usize]
            });
            rows.advance(&mut by_row, pull, |price, load, step, low, high| {
                within(0.0, price + step * (low - load), price + step * (high - load))
            });
            if (play.len() > 50_000 || iteration % 16 == 15) && stop.is_due() {
                break;
            }
        }
        // The side that had further to go gets the longer steps next time.
        let ratio = rows.distance() / columns.distance();
        if ratio.is_normal() {
            self.balance *= ratio.clamp(0.1, 10.0).powf(0.15);
        }
        play.iter()
            .zip(columns.next)
            .for_each(|(&column, value)| self.values[column] = value.into());
        self.duals.iter_mut().zip(rows.next).for_each(|(price, found)| *price = found.into());
        self.update_reduced_costs(program, objective);
    }

    fn lay_out(&self, program: &Program, play: &[usize], balance: f32) -> (Matrix, Side, Side) {
        let mut place = vec![None; program.columns.len()];
        play.iter().zip(0u32..).for_each(|(&column, at)| place[column] = Some(at));
        let spare = program.rows.len() as u32;
        let mut matrix = Matrix { rows_of: vec![[spare; 4]; play.len()], ..Matrix::default() };
        let (mut columns, mut rows) = (Side::default(), Side::default());
        let mut lengths = vec![0.0f32; play.len()];
        // A class's last column takes up all its unplaced, so in a large class it needs long strides.
        let mut strides = vec![1.0f32; play.len()];
        for row in program.rows.iter().filter(|row| row.role == Role::Class) {
            if let Some(&Term { column, .. }) = row.terms.last()
                && let Some(at) = place[column as usize]
            {
                strides[at as usize] =
                    (program.columns[column as usize].width().min(row.terms.len() as i64) as f32
                        / 2.0)
                        .max(1.0);
            }
        }
        for (row, index) in program.rows.iter().zip(0u32..) {
            let share =
                if matches!(row.role, Role::Objective { .. }) { GOAL_ROW_SHARE } else { 1.0 };
            let (mut length, mut fixed) = (0.0, 0);
            for &Term { column, coefficient: weight } in &row.terms {
                let Some(at) = place[column as usize] else {
                    fixed += i64::from(weight) * program.columns[column as usize].low;
                    continue;
                };
                length += strides[at as usize] * weight.abs() as f32;
                lengths[at as usize] += share * weight.abs() as f32;
                match matrix.rows_of[at as usize]
                    .iter_mut()
                    .find(|row| weight == 1 && **row == spare)
                {
                    Some(free) => {
                        *free = index;
                        matrix.columns_of.push(at);
                    }
                    None => matrix.others.push((at, index, weight as f32)),
                }
            }
            matrix.row_ends.push(matrix.columns_of.len() as u32);
            let low = row.range.low - fixed;
            rows.push(
                self.duals[index as usize],
                share * balance / f32::max(length, 1.0),
                low,
                row.range.high - fixed,
            );
        }
        rows.push(0.0, 0.0, 0, 0);
        for ((&column, length), stride) in play.iter().zip(lengths).zip(strides) {
            columns.push(
                self.values[column],
                stride / (balance * length.max(1.0)),
                program.columns[column].low,
                program.columns[column].high,
            );
        }
        (matrix, columns, rows)
    }

    pub fn update_reduced_costs(&mut self, program: &Program, objective: &[i32]) {
        self.reduced_costs = objective.iter().map(|&cost| cost.into()).collect();
        for (row, &price) in
            program.rows.iter().zip(&self.duals).filter(|(_, price)| **price != 0.0)
        {
            row.terms.iter().for_each(|&Term { column, coefficient: weight }| {
                self.reduced_costs[column as usize] -= price * f64::from(weight)
            });
        }
    }

    /// The prices with each class's set to what its last student pays, which is the best for the bound.
    pub fn polished_prices(&self, program: &Program) -> Vec<f64> {
        let mut prices = self.duals.clone();
        for (row, price) in
            program.rows.iter().zip(&mut prices).filter(|(row, _)| row.role == Role::Class)
        {
            let mut students = row.range.high;
            let mut offers: Vec<(f64, i64)> = Vec::with_capacity(row.terms.len());
            for &Term { column, .. } in &row.terms {
                let range = program.columns[column as usize];
                students -= range.low;
                offers.extend(
                    (range.width() > 0)
                        .then(|| (self.reduced_costs[column as usize], range.width())),
                );
            }
            offers.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
            let last = offers.iter().find(|(_, places)| {
                students -= places;
                students <= 0
            });
            *price += last.map_or(0.0, |(cost, _)| *cost);
        }
        prices
    }
}
