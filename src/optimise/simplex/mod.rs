//! A dual simplex method that finds prices and a fractional plan.
//!
//! It is our own because a search changes one range and solves again, thousands of times, and the
//! pure-Rust crate that was measured (microlp) took 40 ms to 6 s for a single solve of these programs.
//!
//! The variables are the columns and then one activity per row. All have finite ranges, so any basis
//! is dual feasible once each other variable sits at its cheaper end, and no first phase is needed.

mod factors;
mod lu_decomposition;
mod pivot;
mod sparse;

use std::sync::Arc;

use factors::Factors;
use sparse::Lists;

use super::{Program, Range, Role};
use crate::optimise::Term;
use crate::sat::Stop;

const NOT_BASIC: u32 = u32::MAX;
const TOLERANCE: f64 = 1e-7;
/// So many entries touched are one unit of work, which takes some five nanoseconds.
const ENTRIES_PER_WORK: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Optimal,
    Infeasible,
    CutOff,
    Unfinished,
}

#[derive(Default)]
struct Matrix {
    by_variable: Lists,
    by_row: Lists,
    /// By variable. Goal rows are dense, and are attended to last because they make every solve dense.
    is_last_resort: Vec<bool>,
}

#[derive(Clone, Default)]
pub struct Simplex {
    columns: usize,
    matrix: Arc<Matrix>,
    low: Vec<f64>,
    high: Vec<f64>,
    costs: Vec<f64>,
    /// Those of the basic variables are brought up to date when a solve ends.
    values: Vec<f64>,
    reduced_costs: Vec<f64>,
    /// The way in which a variable outside the basis can move: 1, -1, or 0 if it is fixed. It is 0 in the basis too.
    inward: Vec<f64>,
    /// By place in the factors.
    basis: Vec<Basic>,
    place: Vec<u32>,
    factors: Factors,
    /// Of the values.
    cost: f64,
    scratch: pivot::Scratch,
    unfinished: bool,
    /// A clock that runs the same on every machine.
    pub work: u64,
    pivots: u64,
}

#[derive(Clone, Copy)]
struct Basic {
    variable: u32,
    urgency: f32,
    value: f64,
    low: f64,
    high: f64,
    /// For dual steepest-edge pricing.
    weight: f64,
}

impl Basic {
    const VACANT: Self =
        Self { variable: NOT_BASIC, urgency: 0.0, value: 0.0, low: 0.0, high: 0.0, weight: 1.0 };
}

/// Enough to take a solve up again where it stood: each basic variable with its weight.
#[derive(Clone)]
pub struct Basis(Vec<(u32, f32)>);

impl Simplex {
    pub fn new(program: &Program, costs: Vec<f64>) -> Self {
        let mut simplex = Self { columns: program.columns.len(), costs, ..Self::default() };
        simplex.load_program(program);
        simplex
    }

    /// Takes on the program's ranges and any rows added at its end, keeping the basis.
    pub fn load_program(&mut self, program: &Program) {
        self.load_with_ranges(program, &program.columns);
    }

    /// As `sync`, with these ranges for the columns.
    pub fn load_with_ranges(&mut self, program: &Program, columns: &[Range]) {
        let (basis, variables) = (self.basis(), self.columns + program.rows.len());
        if self.matrix.by_variable.len() != variables {
            self.matrix = Arc::new(Matrix::new(program));
            self.add_work(8 * self.matrix.by_row.entries());
        }
        let ranges = || columns.iter().chain(program.rows.iter().map(|row| &row.range));
        self.low = ranges().map(|range| range.low as f64).collect();
        self.high = ranges().map(|range| range.high as f64).collect();
        self.costs.resize(variables, 0.0);
        self.values.resize(variables, 0.0);
        self.factorise(basis);
    }

    pub fn basis(&self) -> Basis {
        let taken = self.basis.iter().filter(|basic| basic.variable != NOT_BASIC);
        Basis(taken.map(|basic| (basic.variable, basic.weight as f32)).collect())
    }

    /// Goes back to an earlier basis, with these ranges for the columns.
    pub fn restore(&mut self, basis: Basis, columns: &[Range]) {
        for (column, range) in columns.iter().enumerate() {
            (self.low[column], self.high[column]) = (range.low as f64, range.high as f64);
        }
        self.factorise(basis);
    }

    pub fn row_count(&self) -> usize {
        self.matrix.by_row.len()
    }

    /// False while a solve that ran out of work waits to be taken further.
    pub fn is_solved(&self) -> bool {
        !self.unfinished
    }

    pub fn set_costs(&mut self, costs: &[f64]) {
        self.costs[..self.columns].copy_from_slice(costs);
        self.factorise(self.basis());
    }

    pub fn range(&self, column: usize) -> Range {
        Range { low: self.low[column] as i64, high: self.high[column] as i64 }
    }

    pub fn set_range(&mut self, column: usize, range: Range) {
        (self.low[column], self.high[column]) = (range.low as f64, range.high as f64);
        match self.basis.get_mut(self.place[column] as usize) {
            Some(basic) => (basic.low, basic.high) = (range.low as f64, range.high as f64),
            None => self.shift(column, self.cheaper_end(column)),
        }
    }

    pub fn add_work(&mut self, entries: usize) {
        self.work += (entries / ENTRIES_PER_WORK) as u64;
    }

    /// Pivots until the values are within their ranges, or `work` passes `until`.
    pub fn solve(&mut self, until: u64, stop: &Stop) -> Status {
        self.solve_with_cutoff(f64::INFINITY, until, stop)
    }

    /// As `solve`, but the cost only rises, so it gives up once that has passed `cutoff`.
    pub fn solve_with_cutoff(&mut self, cutoff: f64, until: u64, stop: &Stop) -> Status {
        self.apply_shifts();
        let status = loop {
            let Some(leaving) = self.leaving_place() else { break Status::Optimal };
            if self.cost > cutoff {
                break Status::CutOff;
            }
            if self.work > until || self.pivots.is_multiple_of(8) && stop.is_due() {
                break Status::Unfinished;
            }
            self.pivots += 1;
            if !self.pivot(leaving) {
                break Status::Infeasible;
            }
        };
        for basic in self.basis.iter().filter(|basic| basic.variable != NOT_BASIC) {
            self.values[basic.variable as usize] = basic.value;
        }
        self.unfinished = status == Status::Unfinished;
        status
    }

    /// The columns' values, and after them the rows' activities.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// How hard it is to move a basic column: the other variables must move by about the inverse of its root.
    pub fn steepest_edge_weight(&self, column: usize) -> f64 {
        self.basis[self.place[column] as usize].weight
    }

    pub fn cost(&self) -> f64 {
        self.cost
    }

    /// After `Infeasible`: multipliers by which the rows, or else their negatives, add up to a contradiction.
    pub fn farkas_ray(&self) -> Vec<f64> {
        self.by_row(&self.scratch.inverse_row)
    }

    fn by_row(&self, by_place: &[f64]) -> Vec<f64> {
        self.factors.place_of_row.iter().map(|&place| by_place[place as usize]).collect()
    }

    pub fn objective_value(&self, objective: &[i32]) -> f64 {
        objective.iter().zip(&self.values).map(|(&cost, value)| f64::from(cost) * value).sum()
    }

    pub fn rounded(&self) -> Vec<i32> {
        self.values[..self.columns].iter().map(|value| (value + 0.5) as i32).collect()
    }

    pub fn fractional_columns(&self) -> Vec<usize> {
        let is_fractional = |value: f64| (value - f64::from((value + 0.5) as i32)).abs() > 1e-5;
        let columns = self
            .basis
            .iter()
            .filter(|basic| (basic.variable as usize) < self.columns && is_fractional(basic.value));
        columns.map(|basic| basic.variable as usize).collect()
    }

    /// The price of each row that this basis implies for the given column costs.
    pub fn duals(&self, cost: impl Fn(usize) -> f64) -> Vec<f64> {
        let own_cost = |basic: &Basic| {
            if (basic.variable as usize) < self.columns {
                cost(basic.variable as usize)
            } else {
                0.0
            }
        };
        let mut vector: Vec<f64> = self.basis.iter().map(own_cost).collect();
        self.factors.solve_upper_transposed(&mut vector, 0);
        self.factors.solve_lower_transposed(&mut vector);
        self.by_row(&vector)
    }

    fn cheaper_end(&self, variable: usize) -> f64 {
        let (low, high, cost) =
            (self.low[variable], self.high[variable], self.reduced_costs[variable]);
        let stays_high = cost <= TOLERANCE && self.values[variable] >= high;
        if cost < -TOLERANCE || stays_high { high } else { low }
    }

    fn enlist(&mut self, variable: usize, value: f64, weight: f64) {
        let urgency = if self.matrix.is_last_resort[variable] { 1e-20 } else { 1.0 };
        (self.place[variable], self.inward[variable], self.reduced_costs[variable]) =
            (self.basis.len() as u32, 0.0, 0.0);
        self.basis.push(Basic {
            variable: variable as u32,
            urgency,
            value,
            low: self.low[variable],
            high: self.high[variable],
            weight,
        });
    }

    /// Factors the basis afresh, and works out all values and reduced costs from it. Rows that it lacks are basic.
    fn factorise(&mut self, Basis(mut members): Basis) {
        let (matrix, variables) = (self.matrix.clone(), self.values.len());
        let order = loop {
            members.extend(
                (self.columns + members.len()..variables).map(|variable| (variable as u32, 1.0)),
            );
            let mut columns = Lists::default();
            for &(variable, _) in &members {
                matrix
                    .by_variable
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
            members.clear();
        };
        (self.place, self.inward, self.basis) =
            (vec![NOT_BASIC; variables], vec![0.0; variables], Vec::new());
        self.reduced_costs.resize(variables, 0.0);
        order
            .iter()
            .map(|&old| members[old as usize])
            .for_each(|(variable, weight)| self.enlist(variable as usize, 0.0, weight.into()));

        self.reduced_costs.clone_from(&self.costs);
        for (row, price) in self
            .duals(|column| self.costs[column])
            .into_iter()
            .enumerate()
            .filter(|(_, price)| *price != 0.0)
        {
            matrix.by_row.get(row).iter().for_each(|&(variable, entry)| {
                self.reduced_costs[variable as usize] -= price * entry
            });
        }
        self.scratch.forget_shifts(self.row_count(), variables);
        self.cost = 0.0;
        for variable in 0..variables {
            if self.place[variable] == NOT_BASIC {
                let end = self.cheaper_end(variable);
                self.values[variable] = 0.0;
                self.shift(variable, end);
            } else {
                self.reduced_costs[variable] = 0.0;
            }
        }
        self.apply_shifts();
        self.add_work(2 * self.cost_of_factorising());
    }

    fn cost_of_factorising(&self) -> usize {
        self.factors.cost() + self.matrix.by_row.entries() + 3 * self.values.len()
    }
}

impl Matrix {
    fn new(program: &Program) -> Self {
        let (columns, mut by_row) = (program.columns.len(), Lists::default());
        for (index, row) in program.rows.iter().enumerate() {
            row.terms.iter().for_each(|&Term { column, coefficient: weight }| {
                by_row.put(column as usize, weight.into())
            });
            by_row.put(columns + index, -1.0);
            by_row.close();
        }
        let is_objective =
            program.rows.iter().map(|row| matches!(row.role, Role::Objective { .. }));
        let is_last_resort = std::iter::repeat_n(false, columns).chain(is_objective).collect();
        Self {
            by_variable: by_row.transposed(columns + program.rows.len()),
            by_row,
            is_last_resort,
        }
    }
}
