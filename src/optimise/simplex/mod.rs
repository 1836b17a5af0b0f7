//! A dual simplex method that finds prices and a fractional plan.
//!
//! It is our own because a dive changes one range and solves again, thousands of times, and the
//! pure-Rust crate that was measured (microlp) took 40 ms to 6 s for a single solve of these programs.
//!
//! The variables are the columns and then one activity per row. All have finite ranges, so any basis
//! is dual feasible once each other variable sits at its cheaper end, and no first phase is needed.

mod eliminate;
mod factors;
mod pivot;
mod sparse;

use factors::Factors;
use sparse::{Bits, Lists, Vector};

use super::{Program, Range, Role};
use crate::sat::Stop;

const NOT_BASIC: u32 = u32::MAX;
const TOLERANCE: f64 = 1e-7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Optimal,
    Infeasible,
    CutOff,
    Unfinished,
}

#[derive(Clone, Default)]
pub struct Simplex {
    columns: usize,
    by_variable: Lists,
    by_row: Lists,
    low: Vec<f64>,
    high: Vec<f64>,
    costs: Vec<f64>,
    values: Vec<f64>,
    reduced_costs: Vec<f64>,
    /// Dual steepest-edge weights, by variable.
    weights: Vec<f64>,
    /// Goal rows are dense, and are attended to last because they make every solve dense.
    last_resort: Vec<bool>,
    basis: Vec<u32>,
    place: Vec<u32>,
    factors: Factors,
    /// Places in the basis whose variable may be out of range.
    suspects: Bits,
    scratch: pivot::Scratch,
    unfinished: bool,
    /// Entries touched so far: a clock that runs the same on every machine.
    pub work: u64,
}

impl Simplex {
    pub fn new(program: &Program, costs: Vec<f64>) -> Self {
        let columns = program.columns.len();
        let mut simplex = Self { columns, costs, place: vec![NOT_BASIC; columns], ..Self::default() };
        simplex.sync(program);
        simplex
    }

    /// Takes on the program's ranges and any rows added at its end, keeping the basis.
    pub fn sync(&mut self, program: &Program) {
        self.sync_within(program, &program.columns);
    }

    /// As `sync`, with these ranges for the columns.
    pub fn sync_within(&mut self, program: &Program, columns: &[Range]) {
        let (rows, variables) = (program.rows.len(), self.columns + program.rows.len());
        let first_new = self.columns + self.basis.len();
        self.basis.extend((first_new..variables).map(|variable| variable as u32));
        for (index, row) in program.rows.iter().enumerate().skip(self.by_row.len()) {
            row.terms.iter().for_each(|&(column, weight)| self.by_row.put(column as usize, weight.into()));
            self.by_row.put(self.columns + index, -1.0);
            self.by_row.close();
        }
        self.by_variable = self.by_row.transposed(variables);
        let ranges = || columns.iter().chain(program.rows.iter().map(|row| &row.range));
        self.low = ranges().map(|range| range.low as f64).collect();
        self.high = ranges().map(|range| range.high as f64).collect();
        self.last_resort = vec![false; self.columns];
        self.last_resort.extend(program.rows.iter().map(|row| matches!(row.role, Role::Goal { .. })));
        self.costs.resize(variables, 0.0);
        self.values.resize(variables, 0.0);
        self.weights.resize(variables, 1.0);
        self.place.resize(variables, 0);
        self.scratch = pivot::Scratch::new(rows, variables);
        self.refresh();
    }

    pub fn rows(&self) -> usize {
        self.basis.len()
    }

    /// False while a solve that ran out of work waits to be taken further.
    pub fn is_solved(&self) -> bool {
        !self.unfinished
    }

    pub fn set_costs(&mut self, costs: &[f64]) {
        self.costs[..self.columns].copy_from_slice(costs);
        self.refresh();
    }

    pub fn range(&self, column: usize) -> Range {
        Range { low: self.low[column] as i64, high: self.high[column] as i64 }
    }

    pub fn set_range(&mut self, column: usize, range: Range) {
        (self.low[column], self.high[column]) = (range.low as f64, range.high as f64);
        if self.place[column] == NOT_BASIC {
            self.shift(column, self.cheaper_end(column));
        } else {
            self.suspects.insert(self.place[column] as usize);
        }
    }

    /// Pivots until the values are within their ranges, or `work` passes `until`.
    pub fn solve(&mut self, until: u64, stop: &Stop) -> Status {
        self.solve_below(f64::INFINITY, until, stop)
    }

    /// As `solve`, but the cost only rises, so it gives up once that has passed `cutoff`.
    pub fn solve_below(&mut self, cutoff: f64, until: u64, stop: &Stop) -> Status {
        self.unfinished = false;
        self.apply_shifts();
        for pivots in 0u64.. {
            let Some(leaving) = self.leaving_place() else { break };
            if self.work > until || pivots % 16 == 15 && stop.is_due() {
                self.unfinished = true;
                return Status::Unfinished;
            }
            if pivots % 4 == 3 && cutoff.is_finite() && self.cost() > cutoff {
                return Status::CutOff;
            }
            if !self.pivot(leaving) {
                return Status::Infeasible;
            }
        }
        Status::Optimal
    }

    /// The columns' values, and after them the rows' activities.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    pub fn cost(&self) -> f64 {
        self.costs[..self.columns].iter().zip(&self.values).map(|(cost, value)| cost * value).sum()
    }

    /// After `Infeasible`: multipliers by which the rows, or else their negatives, add up to a contradiction.
    pub fn contradiction(&self) -> Vec<f64> {
        self.factors.place_of_row.iter().map(|&place| self.scratch.inverse_row.values[place as usize]).collect()
    }

    pub fn value_of(&self, goal: &[i32]) -> f64 {
        goal.iter().zip(&self.values).map(|(&cost, value)| f64::from(cost) * value).sum()
    }

    pub fn rounded(&self) -> Vec<i32> {
        self.values[..self.columns].iter().map(|value| (value + 0.5) as i32).collect()
    }

    pub fn fractional_columns(&self) -> Vec<usize> {
        let columns = self.basis.iter().map(|&variable| variable as usize).filter(|&variable| variable < self.columns);
        columns
            .filter(|&column| (self.values[column] - f64::from((self.values[column] + 0.5) as i32)).abs() > 1e-5)
            .collect()
    }

    /// The price of each row that this basis implies for the given column costs.
    pub fn prices(&self, cost: impl Fn(usize) -> f64) -> Vec<f64> {
        let mut vector = Vector::new(self.basis.len());
        for (place, &variable) in
            self.basis.iter().enumerate().filter(|(_, variable)| (**variable as usize) < self.columns)
        {
            vector.add(place, cost(variable as usize));
        }
        self.factors.solve_transposed(&mut vector);
        self.factors.place_of_row.iter().map(|&place| vector.values[place as usize]).collect()
    }

    /// The multipliers of the rows that express a basic column by the variables outside the basis.
    pub fn inverse_row(&mut self, column: usize) -> Vec<(usize, f64)> {
        self.invert_row(self.place[column] as usize);
        let mut entries = Vec::new();
        self.scratch.inverse_row.for_each(|place, entry| entries.push((self.factors.row_at[place] as usize, entry)));
        entries
    }

    fn cheaper_end(&self, variable: usize) -> f64 {
        let (low, high, cost) = (self.low[variable], self.high[variable], self.reduced_costs[variable]);
        let stays_high = cost <= TOLERANCE && self.values[variable] >= high;
        if cost < -TOLERANCE || stays_high { high } else { low }
    }

    /// Factors the basis afresh, and works out all values and reduced costs from it.
    fn refresh(&mut self) {
        let rows = self.basis.len();
        let order = loop {
            let mut columns = Lists::default();
            for &variable in &self.basis {
                self.by_variable
                    .get(variable as usize)
                    .iter()
                    .for_each(|&(row, entry)| columns.put(row as usize, entry));
                columns.close();
            }
            if let Some((factors, order)) = Factors::new(&columns) {
                self.factors = factors;
                break order;
            }
            // Rounding has made the basis singular. The rows' own activities never are.
            self.basis = (self.columns..self.columns + rows).map(|variable| variable as u32).collect();
            self.weights.fill(1.0);
        };
        self.basis = order.iter().map(|&old| self.basis[old as usize]).collect();
        self.place.fill(NOT_BASIC);
        self.basis.iter().zip(0..).for_each(|(&variable, place)| self.place[variable as usize] = place);

        self.reduced_costs.clone_from(&self.costs);
        for (row, price) in
            self.prices(|column| self.costs[column]).into_iter().enumerate().filter(|(_, price)| *price != 0.0)
        {
            self.by_row
                .get(row)
                .iter()
                .for_each(|&(variable, entry)| self.reduced_costs[variable as usize] -= price * entry);
        }
        self.scratch.shifts.clear();
        self.suspects = Bits::new(rows);
        for variable in 0..self.values.len() {
            let end = self.cheaper_end(variable);
            self.values[variable] = 0.0;
            if self.place[variable] == NOT_BASIC {
                self.shift(variable, end);
            } else {
                self.reduced_costs[variable] = 0.0;
                self.suspects.insert(self.place[variable] as usize);
            }
        }
        self.apply_shifts();
        self.work += (20 * rows + self.by_row.entries()) as u64;
    }
}
