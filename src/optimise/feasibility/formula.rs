//! A program as one formula, to which varisat answers question after question under assumptions.

use varisat::{ExtendFormula, Lit};

use super::Feasibility;
use crate::optimise::{Encoding, Program, Range, Role};
use crate::sat::{Method, SatResult, SatSolver, Stop};

/// A formula of this size loads in a twentieth of a second.
const MOST_CLAUSES: u64 = 250_000;
/// Bytes of proof for one question. What varisat has not found by then, branching finds sooner.
const BUDGET: u64 = 300_000;
/// A solver that runs out of budget has to be loaded again, which is worth it only so often.
const MOST_RELOADS: u32 = 1;

pub struct Formula {
    sat: SatSolver,
    encoding: Encoding,
    reloads: u32,
}

impl Formula {
    /// `None` if it would be too large. The program's columns must start at zero, and `near` is a solution.
    pub fn new(program: &Program, near: &[i32], stop: &Stop) -> Option<Self> {
        // The cuts only repeat what the other rows say.
        let rows = || program.rows.iter().filter(|row| row.role != Role::Cut);
        if rows().map(|row| Encoding::estimated_clauses(row, &program.columns)).sum::<u64>()
            > MOST_CLAUSES
        {
            return None;
        }
        let mut sat = SatSolver::new(stop, BUDGET);
        let encoding = Encoding::new(&mut sat, program);
        rows().for_each(|row| drop(encoding.add_row(&mut sat, row, false)));
        let taken = encoding
            .columns
            .iter()
            .zip(near)
            .flat_map(|(number, &value)| &number[..value as usize]);
        sat.guess(taken.copied().collect());
        Some(Self { sat, encoding, reloads: 0 })
    }

    pub fn is_spent(&self) -> bool {
        self.reloads > MOST_RELOADS
    }

    fn literals(&self, column: usize, range: Range) -> Vec<Lit> {
        let number = &self.encoding.columns[column];
        let at_least = number[..range.low as usize].last().copied();
        at_least.into_iter().chain(number.get(range.high as usize).map(|&more| !more)).collect()
    }

    pub fn require(&mut self, column: usize, range: Range) {
        self.literals(column, range)
            .into_iter()
            .for_each(|literal| self.sat.add_clause(&[literal]));
    }

    pub fn ask(&mut self, column: usize, range: Range) -> Feasibility {
        self.sat.renew_budget(BUDGET);
        match self.sat.solve(&self.literals(column, range)) {
            SatResult::Sat => Feasibility::Feasible(
                self.encoding.values(|number| self.sat.count(number)),
                Method::Varisat,
            ),
            SatResult::Unsat => Feasibility::Infeasible(Method::Varisat),
            SatResult::Unknown => {
                self.reloads += 1;
                Feasibility::Unknown
            }
        }
    }
}
