//! varisat has no interrupt and no budget. It does stop when its proof cannot be written, so the
//! proof goes to a writer that discards it and fails on demand.

use std::cell::Cell;
use std::io::{self, Write};
use std::rc::Rc;

use varisat::solver::SolverError;
use varisat::{ExtendFormula, Lit, ProofFormat, Var};

use super::Stop;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Yes,
    No,
    /// Stopped, or out of budget. The solver answers nothing more.
    Undecided,
}

#[cfg(test)]
thread_local! {
    /// How often varisat has answered UNSAT on this thread, so that a test can tell who closed a gap.
    pub static REFUTATIONS: Cell<usize> = const { Cell::new(0) };
}

pub struct Sat {
    solver: varisat::Solver<'static>,
    meter: Meter,
    spent: bool,
    model: Vec<bool>,
}

/// Counts work in bytes of proof, which does not depend on the speed of the machine.
#[derive(Clone)]
struct Meter {
    stop: Stop,
    budget: Rc<Cell<u64>>,
    searching: Rc<Cell<bool>>,
}

impl Write for Meter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.searching.get() {
            self.budget.set(self.budget.get().saturating_sub(bytes.len() as u64));
            if self.budget.get() == 0 || self.stop.is_due() {
                return Err(io::Error::other("stopped"));
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Sat {
    pub fn new(stop: &Stop, budget: u64) -> Self {
        let meter = Meter { stop: stop.clone(), budget: Rc::new(budget.into()), searching: Rc::default() };
        let mut solver = varisat::Solver::new();
        // The DRAT formats panic when a clause is added after a solve.
        solver.write_proof(meter.clone(), ProofFormat::Varisat);
        if cfg!(test) {
            solver.enable_self_checking();
        }
        Self { solver, meter, spent: false, model: Vec::new() }
    }

    pub fn solve(&mut self, assumptions: &[Lit]) -> Answer {
        if self.spent || self.meter.stop.is_due() {
            return Answer::Undecided;
        }
        self.solver.assume(assumptions);
        self.meter.searching.set(true);
        let result = self.solver.solve();
        self.meter.searching.set(false);
        match result {
            Ok(true) => {
                self.model.clear();
                for literal in self.solver.model().unwrap_or_default() {
                    self.model.resize(self.model.len().max(literal.index() + 1), false);
                    self.model[literal.index()] = literal.is_positive();
                }
                Answer::Yes
            }
            Ok(false) => {
                #[cfg(test)]
                REFUTATIONS.set(REFUTATIONS.get() + 1);
                Answer::No
            }
            Err(error) => {
                debug_assert!(matches!(error, SolverError::ProofIoError { .. }), "{error}");
                self.spent = true;
                Answer::Undecided
            }
        }
    }

    /// The literal's value after the last `Yes`.
    pub fn holds(&self, literal: Lit) -> bool {
        self.model.get(literal.index()).copied().unwrap_or(false) == literal.is_positive()
    }

    pub fn count(&self, literals: &[Lit]) -> usize {
        literals.iter().filter(|&&literal| self.holds(literal)).count()
    }

    /// After a `No`, assumptions that cannot all hold. They need not be the fewest.
    pub fn core(&self) -> Vec<Lit> {
        self.solver.failed_core().unwrap_or_default().to_vec()
    }
}

impl ExtendFormula for Sat {
    fn add_clause(&mut self, literals: &[Lit]) {
        self.solver.add_clause(literals);
    }

    fn new_var(&mut self) -> Var {
        self.solver.new_var()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pigeonhole(sat: &mut Sat, holes: usize) {
        let pigeons: Vec<Vec<Lit>> = (0..=holes).map(|_| sat.new_lit_iter(holes).collect()).collect();
        for (index, pigeon) in pigeons.iter().enumerate() {
            sat.add_clause(pigeon);
            for (&one, &other) in pigeons[..index].iter().flat_map(|other| pigeon.iter().zip(other)) {
                sat.add_clause(&[!one, !other]);
            }
        }
    }

    #[test]
    fn a_budget_ends_a_hopeless_search_and_the_solver_stays_safe_to_call() {
        let mut sat = Sat::new(&Stop::default(), 20_000);
        pigeonhole(&mut sat, 15);
        assert_eq!([sat.solve(&[]), sat.solve(&[])], [Answer::Undecided; 2]);
    }

    #[test]
    fn another_thread_can_stop_a_search() {
        let stop = Stop::default();
        let mut sat = Sat::new(&stop, u64::MAX);
        pigeonhole(&mut sat, 15);
        std::thread::spawn(move || {
            std::thread::sleep(std::time::Duration::from_millis(30));
            stop.request();
        });
        assert_eq!(sat.solve(&[]), Answer::Undecided);
    }
}
