//! One varisat solver, whose every refutation is checked.
//!
//! varisat has no interrupt and no budget. It does stop when its proof cannot be written, so the
//! proof goes through a writer that fails on demand.

use std::cell::RefCell;
use std::io::{self, Write};
use std::rc::Rc;

use varisat::{CnfFormula, ExtendFormula, Lit, ProofFormat, Solver};

use super::Stop;
use super::proof_check::ProofChecker;

pub enum BackendResult {
    Model(Vec<Lit>),
    /// Assumptions that cannot all hold. The checker agrees.
    Core(Vec<Lit>),
    /// Stopped, or out of budget. The solver panics if it is used again.
    CutShort,
    /// varisat said no, and its proof does not show it. The solver cannot be trusted again.
    Unconfirmed,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Proofs {
    Checked,
    /// Every no is then unconfirmed.
    Discarded,
}

pub struct Backend {
    solver: Solver<'static>,
    meter: Rc<RefCell<Meter>>,
}

/// Counts work in bytes of proof, which does not depend on the speed of the machine.
struct Meter {
    checker: Option<ProofChecker>,
    stop: Stop,
    /// What the running search may still write. Loading and closing are free.
    budget: Option<u64>,
}

struct ProofWriter(Rc<RefCell<Meter>>);

impl Write for ProofWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let meter = &mut *self.0.borrow_mut();
        if let Some(budget) = &mut meter.budget {
            *budget = budget.saturating_sub(bytes.len() as u64);
            if *budget == 0 || meter.stop.is_due() {
                return Err(io::Error::other("stopped"));
            }
        }
        meter.checker.iter_mut().for_each(|checker| checker.record(bytes));
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Backend {
    /// Until it has learnt better, the solver decides the last variables of `order` first.
    pub fn new(formula: &CnfFormula, order: &[Lit], proofs: Proofs, stop: &Stop) -> Self {
        let checker =
            (proofs == Proofs::Checked).then(|| ProofChecker::new(formula.iter().into(), stop));
        let meter = Rc::new(RefCell::new(Meter { checker, stop: stop.clone(), budget: None }));
        let mut solver = Solver::new();
        // The DRAT formats panic when a clause is added after a solve.
        solver.write_proof(ProofWriter(meter.clone()), ProofFormat::Varisat);
        // varisat queues a variable when it first meets it, even in a clause that says nothing.
        order.iter().for_each(|&literal| solver.add_clause(&[literal, !literal]));
        solver.add_formula(formula);
        Self { solver, meter }
    }

    pub fn add_clause(&mut self, literals: &[Lit]) {
        self.solver.add_clause(literals);
    }

    /// Takes the work that it does from `budget`.
    pub fn solve(&mut self, assumptions: &[Lit], budget: &mut u64) -> BackendResult {
        self.solver.assume(assumptions);
        self.meter.borrow_mut().budget = Some(*budget);
        let result = self.solver.solve();
        *budget = self.meter.borrow_mut().budget.take().unwrap_or(0);
        match result {
            Ok(true) => BackendResult::Model(self.solver.model().unwrap_or_default()),
            Ok(false) => self.checked_core(assumptions),
            Err(_) => BackendResult::CutShort,
        }
    }

    fn checked_core(&mut self, assumptions: &[Lit]) -> BackendResult {
        let core = self.solver.failed_core().unwrap_or_default().to_vec();
        // The checker reports two clashing unit clauses only at the end of a proof.
        if core.is_empty() && self.solver.close_proof().is_err() {
            return BackendResult::Unconfirmed;
        }
        let assumed = core.iter().all(|member| assumptions.contains(member));
        let shown =
            self.meter.borrow_mut().checker.as_mut().is_some_and(|checker| checker.confirms(&core));
        if assumed && shown { BackendResult::Core(core) } else { BackendResult::Unconfirmed }
    }
}
