//! The data of the simplex method, and everything but the iterations: loading a program, setting
//! up a basis, changing ranges and reading the solution.

use std::sync::Arc;

use super::factors::{Factors, Lanes};
use super::ratio_test::Candidate;
use super::sparse::{SparseMatrix, SparseVector};
use crate::optimise::program::{Program, Range, Role, lp_objective_value};

/// Smaller violations of a range, and smaller reduced costs, count as zero.
pub const TOLERANCE: f64 = 1e-7;
/// A value this near an integer counts as that integer.
const INTEGRALITY_TOLERANCE: f64 = 1e-5;
/// Touching this many entries is one unit of work, which takes about five nanoseconds.
const ENTRIES_PER_WORK: usize = 4;
/// It marks a variable that has no position in the basis, and a position that has no variable.
pub const NONE: u32 = u32::MAX;
/// An objective's row is dense, and makes every solve dense once its variable leaves the basis. So
/// it leaves only when no other variable is out of range.
const PRIORITY_OF_OBJECTIVE_ROWS: f32 = 1e-20;
/// The lane of `Scratch::lanes` in which `Scratch::pending_changes` is solved.
pub const CHANGES_LANE: usize = 2;

/// The constraint matrix. Each row says that its terms, minus its activity variable, are zero.
#[derive(Default)]
pub struct Matrix {
    pub by_variable: SparseMatrix,
    pub by_row: SparseMatrix,
    /// For each variable, whether it is the activity of an objective's row.
    is_objective_row: Vec<bool>,
}

#[derive(Clone, Default)]
pub struct Simplex {
    /// The work done so far. It is a clock that runs the same on every machine.
    pub work: u64,
    column_count: usize,
    pub(super) matrix: Arc<Matrix>,
    // Each vector from here to `position` has an item for each variable.
    pub(super) low: Vec<f64>,
    pub(super) high: Vec<f64>,
    costs: Vec<f64>,
    /// The values of the basic variables are copied here only when a solve ends.
    pub(super) values: Vec<f64>,
    pub(super) reduced_costs: Vec<f64>,
    /// The way in which a non-basic variable can move: 1 for up, -1 for down, and 0 if it is fixed.
    /// It is 0 for a basic variable.
    pub(super) direction: Vec<f64>,
    /// The variable's index in `basis`, or `NONE`.
    pub(super) position: Vec<u32>,
    /// It has an item for each position of the factors.
    pub(super) basis: Vec<BasicVariable>,
    pub(super) factors: Factors,
    /// The cost of the current values.
    pub(super) cost: f64,
    pub(super) scratch: Scratch,
    pub(super) is_interrupted: bool,
    pub(super) pivot_count: u64,
}

/// What every iteration reads about a basic variable. It is kept together for the cache's sake.
#[derive(Clone, Copy)]
pub struct BasicVariable {
    pub variable: u32,
    /// A factor on its score when the leaving variable is chosen.
    pub priority: f32,
    pub value: f64,
    pub low: f64,
    pub high: f64,
    /// The dual steepest-edge weight: the squared length of its row of the basis inverse.
    pub weight: f64,
}

impl BasicVariable {
    pub const VACANT: Self =
        Self { variable: NONE, priority: 0.0, value: 0.0, low: 0.0, high: 0.0, weight: 1.0 };
}

/// A saved basis, from which a solve can be resumed.
#[derive(Clone)]
pub struct Basis(Vec<SavedVariable>);

#[derive(Clone, Copy)]
struct SavedVariable {
    variable: u32,
    weight: f32,
}

/// Vectors that every iteration needs. They are kept to avoid allocating them each time.
#[derive(Clone, Default)]
pub struct Scratch {
    /// The leaving variable's row of the basis inverse, by position.
    pub inverse_row: Vec<f64>,
    /// The non-zero entries of `inverse_row`.
    pub sparse_inverse_row: SparseVector,
    /// That row halfway through its solve, as `Factors::update` needs it.
    pub row_eta: SparseVector,
    /// The entering column halfway through its solve, as `Factors::update` needs it.
    pub spike: SparseVector,
    /// For each row's position, how much moves of non-basic variables have changed its sum since
    /// the basic values were last updated.
    pub pending_changes: Vec<f64>,
    pub has_pending_changes: bool,
    /// The right-hand sides of one solve, by position.
    pub lanes: Vec<Lanes>,
    /// The pivot row while it is added up, by variable. It is all zeros between iterations.
    pub dense_pivot_row: Vec<f64>,
    pub pivot_row: SparseVector,
    /// The variables that could enter, each with the size of its entry in the pivot row.
    pub eligible: SparseVector,
    pub candidates: Vec<Candidate>,
}

impl Simplex {
    /// `costs` has a cost for each column.
    pub fn new(program: &Program, costs: Vec<f64>) -> Self {
        let mut simplex = Self { column_count: program.columns.len(), costs, ..Self::default() };
        simplex.load_program(program);
        simplex
    }

    /// Takes over the program's ranges and any rows that were appended to it. The basis is kept.
    pub fn load_program(&mut self, program: &Program) {
        self.load_with_ranges(program, &program.columns);
    }

    /// As `load_program`, with these ranges for the columns.
    pub fn load_with_ranges(&mut self, program: &Program, columns: &[Range]) {
        let basis = self.basis();
        let variable_count = self.column_count + program.rows.len();
        if self.matrix.by_variable.line_count() != variable_count {
            self.matrix = Arc::new(Matrix::new(program));
            self.add_work(8 * self.matrix.by_row.entry_count());
        }
        let ranges = columns.iter().chain(program.rows.iter().map(|row| &row.range));
        self.low = ranges.clone().map(|range| range.low as f64).collect();
        self.high = ranges.map(|range| range.high as f64).collect();
        self.costs.resize(variable_count, 0.0);
        self.values.resize(variable_count, 0.0);
        self.factorise(basis);
    }

    pub fn basis(&self) -> Basis {
        let in_use = self.basis.iter().filter(|basic| basic.variable != NONE);
        let saved = |basic: &BasicVariable| SavedVariable {
            variable: basic.variable,
            weight: basic.weight as f32,
        };
        Basis(in_use.map(saved).collect())
    }

    /// Goes back to a saved basis, with these ranges for the columns.
    pub fn restore(&mut self, basis: Basis, columns: &[Range]) {
        for (column, range) in columns.iter().enumerate() {
            self.low[column] = range.low as f64;
            self.high[column] = range.high as f64;
        }
        self.factorise(basis);
    }

    pub fn set_costs(&mut self, costs: &[f64]) {
        self.costs[..self.column_count].copy_from_slice(costs);
        self.factorise(self.basis());
    }

    pub fn range(&self, column: usize) -> Range {
        Range { low: self.low[column] as i64, high: self.high[column] as i64 }
    }

    pub fn set_range(&mut self, column: usize, range: Range) {
        self.low[column] = range.low as f64;
        self.high[column] = range.high as f64;
        if let Some(basic) = self.basis.get_mut(self.position[column] as usize) {
            basic.low = range.low as f64;
            basic.high = range.high as f64;
        } else {
            self.move_non_basic(column, self.cheaper_end(column));
        }
    }

    /// Counts the work of touching this many entries.
    pub fn add_work(&mut self, entries: usize) {
        self.work += (entries / ENTRIES_PER_WORK) as u64;
    }

    pub fn row_count(&self) -> usize {
        self.matrix.by_row.line_count()
    }

    /// It is false if the last solve ran out of work or time.
    pub fn is_solved(&self) -> bool {
        !self.is_interrupted
    }

    /// The columns' values, followed by the rows' activities.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The cost of the values, by the costs that the simplex method was given.
    pub fn cost(&self) -> f64 {
        self.cost
    }

    pub fn objective_value(&self, objective: &[i32]) -> f64 {
        lp_objective_value(objective, &self.values)
    }

    /// The columns' values, rounded to the nearest integers.
    pub fn rounded(&self) -> Vec<i32> {
        self.values[..self.column_count].iter().map(|&value| nearest_integer(value)).collect()
    }

    pub fn fractional_columns(&self) -> Vec<usize> {
        let mut columns = Vec::new();
        for basic in &self.basis {
            let fraction = (basic.value - f64::from(nearest_integer(basic.value))).abs();
            if self.is_column(basic.variable) && fraction > INTEGRALITY_TOLERANCE {
                columns.push(basic.variable as usize);
            }
        }
        columns
    }

    /// The column must be basic.
    pub fn steepest_edge_weight(&self, column: usize) -> f64 {
        self.basis[self.position[column] as usize].weight
    }

    /// The dual value of each row that this basis gives for any costs of the columns.
    pub fn duals(&self, cost: impl Fn(usize) -> f64) -> Vec<f64> {
        let basic_cost = |basic: &BasicVariable| {
            if self.is_column(basic.variable) { cost(basic.variable as usize) } else { 0.0 }
        };
        let mut vector: Vec<f64> = self.basis.iter().map(basic_cost).collect();
        self.factors.solve_upper_transposed(&mut vector, 0);
        self.factors.solve_lower_transposed(&mut vector);
        self.in_row_order(&vector)
    }

    /// After a solve that ended as infeasible, returns a multiplier for each row. With these
    /// multipliers, or else with their negatives, the rows add up to a contradiction.
    pub fn farkas_ray(&self) -> Vec<f64> {
        self.in_row_order(&self.scratch.inverse_row)
    }

    fn is_column(&self, variable: u32) -> bool {
        (variable as usize) < self.column_count
    }

    fn in_row_order(&self, by_position: &[f64]) -> Vec<f64> {
        let positions = self.factors.position_of_row.iter();
        positions.map(|&position| by_position[position as usize]).collect()
    }

    /// The end of its range at which a non-basic variable is dual feasible. With a reduced cost of
    /// zero, a variable at its high end stays there.
    fn cheaper_end(&self, variable: usize) -> f64 {
        let cost = self.reduced_costs[variable];
        let stays_high = cost <= TOLERANCE && self.values[variable] >= self.high[variable];
        if cost < -TOLERANCE || stays_high { self.high[variable] } else { self.low[variable] }
    }

    /// Moves a non-basic variable to one of its ends. The basic values are updated later.
    pub(super) fn move_non_basic(&mut self, variable: usize, end: f64) {
        let step = end - self.values[variable];
        self.values[variable] = end;
        let can_rise = end < self.high[variable];
        let can_fall = end > self.low[variable];
        self.direction[variable] = f64::from(i8::from(can_rise) - i8::from(can_fall));
        if step == 0.0 {
            return;
        }
        self.cost += step * self.reduced_costs[variable];
        self.scratch.has_pending_changes = true;
        for entry in self.matrix.by_variable.line(variable) {
            let position = self.factors.position_of_row[entry.index()] as usize;
            self.scratch.pending_changes[position] += entry.value * step;
        }
    }

    /// Updates the basic values after moves of non-basic variables.
    pub(super) fn apply_pending_changes(&mut self) {
        if !self.scratch.has_pending_changes {
            return;
        }
        self.load_pending_changes();
        self.factors.solve_lower(&mut self.scratch.lanes);
        self.factors.solve_upper(&mut self.scratch.lanes);
        for (basic, lanes) in self.basis.iter_mut().zip(&self.scratch.lanes) {
            basic.value -= lanes[CHANGES_LANE];
        }
        self.add_work(self.factors.entry_count() + 6 * self.basis.len());
    }

    /// Clears all lanes, and moves the pending changes into theirs.
    pub(super) fn load_pending_changes(&mut self) {
        let scratch = &mut self.scratch;
        scratch.lanes.clear();
        scratch.lanes.resize(self.factors.position_count(), Lanes::default());
        if scratch.has_pending_changes {
            scratch.has_pending_changes = false;
            for (lanes, change) in scratch.lanes.iter_mut().zip(&mut scratch.pending_changes) {
                lanes[CHANGES_LANE] = std::mem::take(change);
            }
        }
    }

    /// Gives the variable the next position in the basis.
    pub(super) fn push_basic(&mut self, variable: usize, value: f64, weight: f64) {
        self.position[variable] = self.basis.len() as u32;
        self.direction[variable] = 0.0;
        self.reduced_costs[variable] = 0.0;
        let is_objective_row = self.matrix.is_objective_row[variable];
        self.basis.push(BasicVariable {
            variable: variable as u32,
            priority: if is_objective_row { PRIORITY_OF_OBJECTIVE_ROWS } else { 1.0 },
            value,
            low: self.low[variable],
            high: self.high[variable],
            weight,
        });
    }

    /// Factorises the basis, and computes all reduced costs and values from it.
    pub(super) fn factorise(&mut self, basis: Basis) {
        self.install(basis);
        self.compute_reduced_costs();
        self.compute_values();
        self.add_work(2 * self.factorising_work());
    }

    pub(super) fn factorising_work(&self) -> usize {
        self.factors.factorising_work() + self.matrix.by_row.entry_count() + 3 * self.values.len()
    }

    fn install(&mut self, Basis(mut members): Basis) {
        let variable_count = self.values.len();
        let order = loop {
            // The activities of the rows that were added since the basis was saved are basic.
            for variable in self.column_count + members.len()..variable_count {
                members.push(SavedVariable { variable: variable as u32, weight: 1.0 });
            }
            if let Some((factors, order)) = Factors::new(&self.matrix.columns_of(&members)) {
                self.factors = factors;
                break order;
            }
            // Rounding errors made the basis singular. The basis of all activities never is.
            members.clear();
        };
        self.position = vec![NONE; variable_count];
        self.direction = vec![0.0; variable_count];
        self.reduced_costs.resize(variable_count, 0.0);
        self.basis.clear();
        for index in order {
            let member = members[index as usize];
            self.push_basic(member.variable as usize, 0.0, member.weight.into());
        }
    }

    fn compute_reduced_costs(&mut self) {
        self.reduced_costs.clone_from(&self.costs);
        for (row, dual) in self.duals(|column| self.costs[column]).into_iter().enumerate() {
            if dual != 0.0 {
                for entry in self.matrix.by_row.line(row) {
                    self.reduced_costs[entry.index()] -= dual * entry.value;
                }
            }
        }
        for basic in &self.basis {
            self.reduced_costs[basic.variable as usize] = 0.0;
        }
    }

    /// Starts with every variable at zero, and moves each non-basic one to its cheaper end.
    fn compute_values(&mut self) {
        self.scratch.pending_changes = vec![0.0; self.row_count()];
        self.scratch.has_pending_changes = false;
        self.scratch.dense_pivot_row.resize(self.values.len(), 0.0);
        self.cost = 0.0;
        for variable in 0..self.values.len() {
            if self.position[variable] == NONE {
                let end = self.cheaper_end(variable);
                self.values[variable] = 0.0;
                self.move_non_basic(variable, end);
            }
        }
        self.apply_pending_changes();
    }
}

/// The value must not be negative. This is faster than `f64::round`.
fn nearest_integer(value: f64) -> i32 {
    (value + 0.5) as i32
}

impl Matrix {
    fn new(program: &Program) -> Self {
        let column_count = program.columns.len();
        let mut by_row = SparseMatrix::default();
        let mut is_objective_row = vec![false; column_count];
        for (index, row) in program.rows.iter().enumerate() {
            for term in &row.terms {
                by_row.push(term.index(), term.coefficient.into());
            }
            by_row.push(column_count + index, -1.0);
            by_row.end_line();
            is_objective_row.push(matches!(row.role, Role::Objective { .. }));
        }
        let by_variable = by_row.transposed(column_count + program.rows.len());
        Self { by_variable, by_row, is_objective_row }
    }

    fn columns_of(&self, members: &[SavedVariable]) -> SparseMatrix {
        let mut columns = SparseMatrix::default();
        for member in members {
            for entry in self.by_variable.line(member.variable as usize) {
                columns.push(entry.index(), entry.value);
            }
            columns.end_line();
        }
        columns
    }
}
