//! The branching rules: which fractional column to branch on, and which child to visit first.

use crate::optimise::program::Range;
use crate::optimise::simplex::Simplex;

/// A fraction that is at most about this far below one half is still rounded up first.
const HALF_TOLERANCE: f64 = 1e-6;
/// A shorter move counts as this long, which limits the cost per unit of one observation.
const LEAST_DISTANCE: f64 = 0.01;

/// The step from a node to one of its two children, which rounds one column's value up or down.
#[derive(Clone, Copy)]
pub struct Branch {
    pub column: usize,
    pub is_upward: bool,
    /// The column's LP value in the parent node.
    pub value: f64,
    /// The LP cost of the parent node.
    pub parent_cost: f64,
}

impl Branch {
    /// The step to the other child.
    pub fn sibling(self) -> Self {
        Self { is_upward: !self.is_upward, ..self }
    }

    /// The column's range in the child, given its range in the parent.
    pub fn restrict(self, range: Range) -> Range {
        let floor = self.value as i64;
        if self.is_upward {
            Range { low: floor + 1, ..range }
        } else {
            Range { high: floor, ..range }
        }
    }

    /// How far the column's value has to move.
    fn distance(self) -> f64 {
        if self.is_upward { 1.0 - self.value.fract() } else { self.value.fract() }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum BranchingRule {
    /// Branches where both children are likely to cost most, which keeps the tree small. A column
    /// with a low steepest-edge weight counts for more, since the other variables must move further
    /// to change it.
    Pseudocost,
    /// Rounds up the column with the largest fraction, which soon leads to a solution.
    Diving,
}

impl BranchingRule {
    /// Returns the child to visit first, or `None` if no column is fractional.
    pub fn choose(
        self,
        fractional_columns: &[usize],
        simplex: &Simplex,
        pseudocosts: &Pseudocosts,
    ) -> Option<Branch> {
        let score = |column: usize| {
            let fraction = simplex.values()[column].fract();
            match self {
                Self::Pseudocost => {
                    pseudocosts.score(column, fraction) / simplex.steepest_edge_weight(column)
                }
                Self::Diving => fraction,
            }
        };
        let scored = fractional_columns.iter().map(|&column| (column, score(column)));
        let (column, _) = scored.max_by(|(_, one), (_, other)| one.total_cmp(other))?;
        let value = simplex.values()[column];
        let is_upward = self == Self::Diving || value.fract() > 0.5 - HALF_TOLERANCE;
        Some(Branch { column, is_upward, value, parent_cost: simplex.cost() })
    }
}

/// How much branching on each column has raised the LP cost so far, per unit that it moved.
#[derive(Clone)]
pub struct Pseudocosts {
    by_column: Vec<BothWays>,
    /// The same over all columns.
    overall: BothWays,
    /// The observations that the other thread has not been given yet.
    unshared: Vec<Observation>,
}

#[derive(Clone, Copy, Default)]
struct BothWays {
    down: Mean,
    up: Mean,
}

#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    count: f64,
}

#[derive(Clone, Copy)]
struct Observation {
    branch: Branch,
    cost_increase: f64,
}

impl Mean {
    fn value(self) -> f64 {
        self.sum / self.count
    }

    /// The mean with `prior` as one more observation, so that it is defined for a new column.
    fn smoothed(self, prior: Self) -> f64 {
        (self.sum + prior.value()) / (self.count + 1.0)
    }
}

impl Pseudocosts {
    pub fn new(column_count: usize) -> Self {
        let first_guess = Mean { sum: 0.1, count: 1.0 };
        Self {
            by_column: vec![BothWays::default(); column_count],
            overall: BothWays { down: first_guess, up: first_guess },
            unshared: Vec::new(),
        }
    }

    pub fn record(&mut self, branch: Branch, cost_increase: f64) {
        let observation = Observation { branch, cost_increase };
        self.add(observation);
        self.unshared.push(observation);
    }

    /// Takes over what the other thread has observed since the last call.
    pub fn learn_from(&mut self, other: &mut Self) {
        for observation in other.unshared.drain(..) {
            self.add(observation);
        }
    }

    fn add(&mut self, Observation { branch, cost_increase }: Observation) {
        let per_unit = cost_increase.max(0.0) / branch.distance().max(LEAST_DISTANCE);
        for means in [&mut self.by_column[branch.column], &mut self.overall] {
            let mean = if branch.is_upward { &mut means.up } else { &mut means.down };
            mean.sum += per_unit;
            mean.count += 1.0;
        }
    }

    /// The mean over all columns and both directions.
    pub fn mean(&self) -> f64 {
        (self.overall.down.value() + self.overall.up.value()) / 2.0
    }

    /// The product of the expected cost increases of the two children.
    fn score(&self, column: usize, fraction: f64) -> f64 {
        let down = self.by_column[column].down.smoothed(self.overall.down);
        let up = self.by_column[column].up.smoothed(self.overall.up);
        down * fraction * up * (1.0 - fraction)
    }
}
