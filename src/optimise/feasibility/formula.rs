//! A program as one formula, on which varisat answers each query under assumptions. It keeps its
//! learnt clauses from one query to the next.
//!
//! Each column is a unary number: its k-th literal, counted from 0, says "more than k". So a range
//! takes at most two literals.

use varisat::{ExtendFormula, Lit};

use super::answer::Feasibility;
use crate::optimise::program::{Program, Range, Role};
use crate::optimise::sat_query::Encoding;
use crate::sat::{Method, SatResult, SatSolver, Stop};

/// A formula of this size loads in a twentieth of a second.
const MOST_CLAUSES: u64 = 250_000;
/// The work for one query, measured as the bytes of proof that varisat writes. Branch and bound is
/// faster at what takes varisat longer.
const BUDGET: u64 = 300_000;
/// After a query without an answer, `SatSolver` has to load the formula into a new varisat. That is
/// slow, so the formula is given up after more failures than this.
const MOST_FAILURES: u32 = 1;

pub struct Formula {
    sat: SatSolver,
    encoding: Encoding,
    failures: u32,
}

impl Formula {
    /// Returns `None` if the formula would be too large. The program's columns must start at zero.
    /// varisat first tries the values of `solution`.
    pub fn new(program: &Program, solution: &[i32], stop: &Stop) -> Option<Self> {
        // Cuts follow from the other rows, so they are left out.
        let rows = program.rows.iter().filter(|row| row.role != Role::Cut);
        let clauses = rows.clone().map(|row| Encoding::estimated_clauses(row, &program.columns));
        if clauses.sum::<u64>() > MOST_CLAUSES {
            return None;
        }
        let mut sat = SatSolver::new(stop, BUDGET);
        let encoding = Encoding::new(&mut sat, program);
        for row in rows {
            encoding.add_row(&mut sat, row, false);
        }
        let mut true_literals = Vec::new();
        for (number, &value) in encoding.columns.iter().zip(solution) {
            true_literals.extend(&number[..value as usize]);
        }
        sat.set_first_decisions(true_literals);
        Some(Self { sat, encoding, failures: 0 })
    }

    pub fn has_failed_too_often(&self) -> bool {
        self.failures > MOST_FAILURES
    }

    /// Keeps the column within `range` in all later queries.
    pub fn require(&mut self, column: usize, range: Range) {
        for literal in self.literals(column, range) {
            self.sat.add_clause(&[literal]);
        }
    }

    /// Whether there is a solution with the column within `range`.
    pub fn query(&mut self, column: usize, range: Range) -> Feasibility {
        self.sat.renew_budget(BUDGET);
        match self.sat.solve(&self.literals(column, range)) {
            SatResult::Sat => {
                let values = self.encoding.values(|number| self.sat.count(number));
                Feasibility::Feasible(values, Method::Varisat)
            }
            SatResult::Unsat => Feasibility::Infeasible(Method::Varisat),
            SatResult::Unknown => {
                self.failures += 1;
                Feasibility::Unknown
            }
        }
    }

    /// The literals that together say that the column is within `range`.
    fn literals(&self, column: usize, range: Range) -> Vec<Lit> {
        let number = &self.encoding.columns[column];
        let at_least_low = number[..range.low as usize].last().copied();
        let at_most_high = number.get(range.high as usize).map(|&above_high| !above_high);
        at_least_low.into_iter().chain(at_most_high).collect()
    }
}
