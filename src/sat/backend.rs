//! One instance of varisat, with a work budget, interruption and a check of every UNSAT result.
//!
//! varisat has no interrupt and no budget of its own, but it does abort a search when it cannot
//! write its proof. The proof therefore goes through a writer that counts the bytes, and fails when
//! the budget is used up or the search should stop. Bytes of proof are a good measure of work
//! because they do not depend on the speed of the machine, so results are repeatable.
//!
//! A backend cannot be used again after it was interrupted. `SatSolver` then builds a new one.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use varisat::{CnfFormula, ExtendFormula, Lit, ProofFormat, Solver};

use super::proof_check::ProofChecker;
use super::stop::Stop;

pub enum BackendResult {
    /// SAT, with the literals that are true in the model.
    Sat(Vec<Lit>),
    /// UNSAT, with an unsatisfiable core of the assumptions that has passed the proof check.
    Unsat(Vec<Lit>),
    /// varisat reported UNSAT, but no checked proof shows it. Do not trust this backend again.
    UnconfirmedUnsat,
    /// The search was stopped or ran out of budget. varisat panics if it is used again.
    Interrupted,
}

/// What a backend does with the proof that varisat writes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Proofs {
    Checked,
    /// The proof is only counted against the budget, so every UNSAT result is unconfirmed.
    Discarded,
}

pub struct Backend {
    solver: Solver<'static>,
    /// This is shared with the `ProofWriter`, which varisat owns.
    proof: Rc<RefCell<ProofState>>,
}

/// Where the proof goes, and when writing it must fail.
struct ProofState {
    /// This is `None` if proofs are discarded.
    checker: Option<ProofChecker>,
    stop: Stop,
    /// The bytes that the running search may still write. It is `None` between searches, so that
    /// adding clauses and closing the proof cost nothing and never fail.
    budget: Option<u64>,
}

struct ProofWriter(Rc<RefCell<ProofState>>);

impl Write for ProofWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let state = &mut *self.0.borrow_mut();
        if let Some(budget) = &mut state.budget {
            *budget = budget.saturating_sub(bytes.len() as u64);
            if *budget == 0 || state.stop.is_due() {
                return Err(io::Error::other("stopped"));
            }
        }
        if let Some(checker) = &mut state.checker {
            checker.record(bytes);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Backend {
    /// Loads the formula. Until conflicts change its priorities, varisat branches on the variables
    /// of `variable_order` from the last to the first.
    pub fn new(formula: &CnfFormula, variable_order: &[Lit], proofs: Proofs, stop: &Stop) -> Self {
        let checker = match proofs {
            Proofs::Checked => Some(ProofChecker::new(formula.iter().into(), stop)),
            Proofs::Discarded => None,
        };
        let proof = Rc::new(RefCell::new(ProofState { checker, stop: stop.clone(), budget: None }));
        let mut solver = Solver::new();
        // With the DRAT formats, varisat panics when a clause is added after a solve.
        solver.write_proof(ProofWriter(proof.clone()), ProofFormat::Varisat);
        // varisat queues a variable for branching when it first meets it, even in a tautology.
        for &literal in variable_order {
            solver.add_clause(&[literal, !literal]);
        }
        solver.add_formula(formula);
        Self { solver, proof }
    }

    pub fn add_clause(&mut self, literals: &[Lit]) {
        self.solver.add_clause(literals);
    }

    /// Solves under the assumptions, and subtracts the bytes of proof written from `budget`.
    pub fn solve(&mut self, assumptions: &[Lit], budget: &mut u64) -> BackendResult {
        self.solver.assume(assumptions);
        self.proof.borrow_mut().budget = Some(*budget);
        let result = self.solver.solve();
        *budget = self.proof.borrow_mut().budget.take().unwrap_or(0);
        match result {
            Ok(true) => BackendResult::Sat(self.solver.model().unwrap_or_default()),
            Ok(false) => self.check_unsat(assumptions),
            Err(_) => BackendResult::Interrupted,
        }
    }

    /// Checks that varisat's core is a subset of the assumptions, and that the proof refutes it.
    fn check_unsat(&mut self, assumptions: &[Lit]) -> BackendResult {
        let core = self.solver.failed_core().unwrap_or_default().to_vec();
        // An empty core means that the formula itself is UNSAT. The proof must then be closed,
        // because the checker reports two contradictory unit clauses only at the end of a proof.
        if core.is_empty() && self.solver.close_proof().is_err() {
            return BackendResult::UnconfirmedUnsat;
        }
        let is_subset = core.iter().all(|literal| assumptions.contains(literal));
        let is_refuted = match &mut self.proof.borrow_mut().checker {
            Some(checker) => checker.confirms(&core),
            None => false,
        };
        if is_subset && is_refuted {
            BackendResult::Unsat(core)
        } else {
            BackendResult::UnconfirmedUnsat
        }
    }
}
