//! Tries the methods on a feasibility query, cheapest first.
//!
//! The LP relaxation refutes what needs counting, varisat or the caller's heuristic finds
//! solutions, and branch and bound decides the rest.

use super::answer::Feasibility;
use super::formula::Formula;
use crate::optimise::branch_and_bound::{NO_TARGET, Tree, TreeResult};
use crate::optimise::presolve::Presolved;
use crate::optimise::program::{Program, Range};
use crate::sat::{Method, Stop};

/// One query may branch for the total work divided by this.
const HARD_QUERIES: u64 = 20;
const ROOT_CUT_PASSES: usize = 4;
/// With more rows than this, the simplex method would not finish its first solve.
const MOST_ROWS: usize = 6_000;

/// A quick search for a solution that satisfies the query. It need not find one.
type Heuristic<'a> = &'a mut dyn FnMut(&Program) -> Option<Vec<i32>>;

pub struct FeasibilityOracle<'a> {
    /// The original program, with all that has been required since.
    program: Program,
    /// The program as it was presolved at the start. The formula and the tree use its columns.
    presolved: Presolved,
    formula: Option<Formula>,
    /// The tree is created when it is first needed, and is then used for all queries.
    tree: Option<Tree>,
    /// The most work for the tree, over all queries.
    total_work: u64,
    stop: &'a Stop,
}

/// A range for one column of the presolved program.
#[derive(Clone, Copy)]
struct PresolvedRange {
    column: usize,
    range: Range,
}

impl<'a> FeasibilityOracle<'a> {
    /// Returns `None` if presolve shows that the program has no solution.
    pub fn new(program: Program, total_work: u64, stop: &'a Stop) -> Option<Self> {
        let presolved = program.presolve(program.columns.clone())?;
        Some(Self { program, presolved, formula: None, tree: None, total_work, stop })
    }

    /// Lets varisat find the solutions, starting near this one. Call it before any `require`.
    pub fn with_varisat(mut self, solution: &[i32]) -> Self {
        let solution = self.presolved.project(solution);
        self.formula = Formula::new(&self.presolved.program, &solution, self.stop);
        self
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Keeps the column within `range` in all later queries. Some solution must satisfy that.
    pub fn require(&mut self, column: usize, range: Range) {
        self.program.columns[column] = self.program.columns[column].intersect(range);
        let Some(PresolvedRange { column, range }) = self.presolved_range(column, range) else {
            return;
        };
        self.presolved.program.columns[column] = range;
        if let Some(formula) = &mut self.formula {
            formula.require(column, range);
        }
        if let Some(tree) = &mut self.tree {
            tree.require(column, range);
        }
    }

    /// Whether there is a solution in which the column is at most `most`. The caller must know a
    /// solution in which the column is higher. So if presolve has fixed the column, it is fixed
    /// above `most`, and the answer is no.
    pub fn query(&mut self, column: usize, most: i64, heuristic: Heuristic) -> Feasibility {
        let wanted = self.presolved_range(column, Range::up_to(most));
        let Some(wanted) = wanted.filter(|wanted| !wanted.range.is_empty()) else {
            return Feasibility::Infeasible(Method::DualBound);
        };
        if self.stop.is_due() {
            return Feasibility::Unknown;
        }
        let answer = self.try_methods(wanted, heuristic);
        if let Feasibility::Feasible(values, _) = &answer {
            let is_valid = i64::from(values[column]) <= most && self.program.is_feasible(values);
            if !is_valid {
                return Feasibility::Unknown;
            }
        }
        answer
    }

    /// If there is a formula, the heuristic waits until varisat has failed.
    fn try_methods(&mut self, wanted: PresolvedRange, heuristic: Heuristic) -> Feasibility {
        self.formula.take_if(|formula| formula.has_failed_too_often());
        let mut answer = Feasibility::Unknown;
        if self.formula.is_none() {
            answer = self.try_heuristic(heuristic);
        }
        if answer.is_unknown() {
            answer = self.try_root_lp(wanted);
        }
        if answer.is_unknown()
            && let Some(formula) = &mut self.formula
        {
            answer = match formula.query(wanted.column, wanted.range) {
                Feasibility::Feasible(values, method) => {
                    Feasibility::Feasible(self.presolved.postsolve(&values), method)
                }
                Feasibility::Infeasible(method) => Feasibility::Infeasible(method),
                Feasibility::Unknown => self.try_heuristic(heuristic),
            };
        }
        if answer.is_unknown() {
            answer = self.try_branching();
        }
        answer
    }

    fn try_heuristic(&self, heuristic: Heuristic) -> Feasibility {
        match heuristic(&self.program) {
            Some(values) => Feasibility::Feasible(values, Method::Search),
            None => Feasibility::Unknown,
        }
    }

    fn try_root_lp(&mut self, wanted: PresolvedRange) -> Feasibility {
        let program = &self.presolved.program;
        if program.rows.len() > MOST_ROWS || self.total_work == 0 {
            return Feasibility::Unknown;
        }
        let new_tree = || Tree::new(program.clone(), vec![0; program.columns.len()], |_| 0.0);
        let tree = self.tree.get_or_insert_with(new_tree);
        tree.restart(wanted.column, wanted.range);
        let Some(work_left) = self.total_work.checked_sub(tree.work()) else {
            return Feasibility::Unknown;
        };
        let mut cut_passes = ROOT_CUT_PASSES;
        match tree.solve_root(&mut cut_passes, NO_TARGET, work_left, self.stop) {
            Some(TreeResult::Exhausted) => Feasibility::Infeasible(Method::DualBound),
            _ => Feasibility::Unknown,
        }
    }

    /// Continues from the root that `try_root_lp` has solved.
    fn try_branching(&mut self) -> Feasibility {
        let Some(tree) = self.tree.as_mut().filter(|tree| tree.work() < self.total_work) else {
            return Feasibility::Unknown;
        };
        match tree.run(NO_TARGET, self.total_work / HARD_QUERIES, self.stop) {
            TreeResult::Found(values) => {
                Feasibility::Feasible(self.presolved.postsolve(&values), Method::Search)
            }
            TreeResult::Exhausted => Feasibility::Infeasible(Method::DualBound),
            TreeResult::Unfinished | TreeResult::Inconclusive => Feasibility::Unknown,
        }
    }

    /// Translates a range of an original column. Returns `None` if presolve removed the column.
    fn presolved_range(&self, original: usize, range: Range) -> Option<PresolvedRange> {
        let column = self.presolved.original_columns.binary_search(&original).ok()?;
        let shifted = range.minus(self.presolved.lower_bounds[original].into());
        let range = shifted.intersect(self.presolved.program.columns[column]);
        Some(PresolvedRange { column, range })
    }
}
