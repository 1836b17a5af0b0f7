//! Many questions of one kind about one program: is there a solution in which this column is at most so much?
//!
//! The prices answer no where it takes counting, varisat finds the solutions, and branching settles the rest.

mod formula;

use super::branch_and_bound::{NO_TARGET, Tree, TreeResult};
use super::presolve::Presolved;
use super::{Program, Range};
use crate::sat::{Method, Stop};
use formula::Formula;

/// So many questions that branching cannot settle would use up all the work.
const HARD_QUESTIONS: u64 = 20;
const CUT_PASSES: usize = 4;
/// Above this, the simplex method would not get through its first solve.
const MOST_ROWS: usize = 6_000;

pub enum Feasibility {
    Feasible(Vec<i32>, Method),
    Infeasible(Method),
    Unknown,
}

pub struct FeasibilityOracle<'a> {
    /// With all that has been required.
    program: Program,
    /// What was left to decide at the start. The formula and the tree are over its columns.
    reduced: Presolved,
    formula: Option<Formula>,
    /// Made when it is first needed.
    tree: Option<Tree>,
    /// For the tree, over all questions.
    work: u64,
    stop: &'a Stop,
}

impl<'a> FeasibilityOracle<'a> {
    /// `None` if the program plainly has no solution.
    pub fn new(program: Program, work: u64, stop: &'a Stop) -> Option<Self> {
        let reduced = program.presolve(program.columns.clone())?;
        Some(Self { program, reduced, formula: None, tree: None, work, stop })
    }

    /// Lets varisat find the solutions, starting near this one. It must come before any requirement.
    pub fn with_varisat(self, near: &[i32]) -> Self {
        Self {
            formula: Formula::new(&self.reduced.program, &self.reduced.project(near), self.stop),
            ..self
        }
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// The column among those left to decide, and the part of `range` that it can take, counted from its least.
    fn shrunk(&self, column: usize, range: Range) -> Option<(usize, Range)> {
        let (index, base) = (
            self.reduced.original_columns.binary_search(&column).ok()?,
            i64::from(self.reduced.lower_bounds[column]),
        );
        Some((
            index,
            Range { low: range.low - base, high: range.high - base }
                .intersect(self.reduced.program.columns[index]),
        ))
    }

    /// For all later questions. Some solution must meet it.
    pub fn require(&mut self, column: usize, range: Range) {
        self.program.columns[column] = self.program.columns[column].intersect(range);
        if let Some((index, range)) = self.shrunk(column, range) {
            self.reduced.program.columns[index] = range;
            self.formula.iter_mut().for_each(|formula| formula.require(index, range));
            self.tree.iter_mut().for_each(|tree| tree.require(index, range));
        }
    }

    /// Some solution must have more than `most` in the column. `helper` is a quick search that need find nothing.
    pub fn query(
        &mut self,
        column: usize,
        most: i64,
        helper: &mut dyn FnMut(&Program) -> Option<Vec<i32>>,
    ) -> Feasibility {
        let Some((index, range)) =
            self.shrunk(column, Range::up_to(most)).filter(|(_, range)| range.width() >= 0)
        else {
            return Feasibility::Infeasible(Method::Prices);
        };
        if self.stop.is_due() {
            return Feasibility::Unknown;
        }
        self.formula.take_if(|formula| formula.is_spent());
        let mut help = |prober: &Self| {
            helper(&prober.program).map_or(Feasibility::Unknown, |values| {
                Feasibility::Feasible(values, Method::Search)
            })
        };
        let mut probe = if self.formula.is_none() { help(self) } else { Feasibility::Unknown };
        if matches!(probe, Feasibility::Unknown) {
            probe = self.price(index, range);
        }
        if let (Feasibility::Unknown, Some(formula)) = (&probe, &mut self.formula) {
            probe = match formula.ask(index, range) {
                Feasibility::Feasible(values, by) => {
                    Feasibility::Feasible(self.reduced.postsolve(&values), by)
                }
                Feasibility::Unknown => help(self),
                refuted => refuted,
            };
        }
        if matches!(probe, Feasibility::Unknown) {
            probe = self.branch();
        }
        match probe {
            Feasibility::Feasible(values, _)
                if i64::from(values[column]) > most || !self.program.is_feasible(&values) =>
            {
                Feasibility::Unknown
            }
            probe => probe,
        }
    }

    fn price(&mut self, index: usize, range: Range) -> Feasibility {
        let program = &self.reduced.program;
        if program.rows.len() > MOST_ROWS || self.work == 0 {
            return Feasibility::Unknown;
        }
        let tree = self.tree.get_or_insert_with(|| {
            Tree::new(program.clone(), vec![0; program.columns.len()], |_| 0.0)
        });
        tree.restart(index, range);
        let Some(work) = self.work.checked_sub(tree.work()) else { return Feasibility::Unknown };
        match tree.solve_root(&mut { CUT_PASSES }, NO_TARGET, work, self.stop) {
            Some(TreeResult::Exhausted) => Feasibility::Infeasible(Method::Prices),
            _ => Feasibility::Unknown,
        }
    }

    /// Goes on from `price`.
    fn branch(&mut self) -> Feasibility {
        let Some(tree) = self.tree.as_mut().filter(|tree| tree.work() < self.work) else {
            return Feasibility::Unknown;
        };
        match tree.run(NO_TARGET, self.work / HARD_QUESTIONS, self.stop) {
            TreeResult::Found(values) => {
                Feasibility::Feasible(self.reduced.postsolve(&values), Method::Search)
            }
            TreeResult::Exhausted => Feasibility::Infeasible(Method::Prices),
            TreeResult::Unfinished | TreeResult::Inconclusive => Feasibility::Unknown,
        }
    }
}
