//! The incremental SAT solver that the rest of the crate uses.
//!
//! Callers add clauses, solve under assumptions, and read a model or an unsatisfiable core. Every
//! UNSAT result from `solve` has passed the proof check.
//!
//! The search itself runs in a `Backend`, which cannot be used again once it has been interrupted
//! or has failed a check. `SatSolver` therefore keeps its own copy of the clauses, and builds a new
//! backend from them whenever it has none.
//!
//! varisat has no way to set the initial phase of a variable: it always tries false first. To make
//! it try true first, the variable is negated in everything that goes to the backend or comes back.

use varisat::{CnfFormula, ExtendFormula, Lit, Var};

use super::backend::{Backend, BackendResult, Proofs};
use super::stop::Stop;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SatResult {
    Sat,
    Unsat,
    /// The search was stopped, ran out of budget, or gave a proof that failed the check. Later
    /// calls to `solve` return this too, until the budget is renewed.
    Unknown,
}

pub struct SatSolver {
    /// Every clause added so far.
    formula: CnfFormula,
    /// The literals that a new backend decides first, in this order.
    guesses: Vec<Lit>,
    /// For each variable, whether it is negated in the backend.
    negated: Vec<bool>,
    backend: Option<Backend>,
    /// The work that is still allowed, in bytes of proof.
    budget: u64,
    stop: Stop,
    /// The value of each variable after the last SAT result.
    model: Vec<bool>,
    /// The unsatisfiable core of the last UNSAT result.
    core: Vec<Lit>,
    /// Whether the clauses are known to be UNSAT without any assumptions.
    is_refuted: bool,
}

impl SatSolver {
    /// A solver with no clauses. `budget` limits the work of all its searches together, in bytes of
    /// proof.
    pub fn new(stop: &Stop, budget: u64) -> Self {
        Self {
            formula: CnfFormula::new(),
            guesses: Vec::new(),
            negated: Vec::new(),
            backend: None,
            budget,
            stop: stop.clone(),
            model: Vec::new(),
            core: Vec::new(),
            is_refuted: false,
        }
    }

    /// The number of clauses added so far.
    pub fn clause_count(&self) -> usize {
        self.formula.len()
    }

    /// The part of the budget that is left.
    pub fn budget(&self) -> u64 {
        self.budget
    }

    /// Replaces the remaining budget. If the old one ran out, the learnt clauses are lost.
    pub fn renew_budget(&mut self, budget: u64) {
        self.budget = budget;
    }

    /// Sets the literals that the search tries first, in this order. They are hints for branching
    /// and do not constrain the models. The learnt clauses are lost.
    pub fn set_first_decisions(&mut self, guesses: Vec<Lit>) {
        self.negated = vec![false; self.formula.var_count()];
        for guess in &guesses {
            self.negated[guess.index()] = guess.is_positive();
        }
        self.guesses = guesses;
        self.backend = None;
    }

    /// Looks for a model in which all the assumptions are true. They apply to this call only.
    pub fn solve(&mut self, assumptions: &[Lit]) -> SatResult {
        if self.is_refuted {
            return SatResult::Unsat;
        }
        let assumptions = self.translate_all(assumptions);
        while self.may_search() {
            let is_reused = self.backend.is_some();
            let mut backend =
                self.backend.take().unwrap_or_else(|| self.new_backend(Proofs::Checked));
            let result = match backend.solve(&assumptions, &mut self.budget) {
                BackendResult::Sat(model) => {
                    self.store_model(&model);
                    SatResult::Sat
                }
                BackendResult::Unsat(core) => {
                    self.core = self.translate_all(&core);
                    self.is_refuted = core.is_empty();
                    SatResult::Unsat
                }
                // In varisat 0.2.2, a core of one literal can leave a stale mark behind that makes
                // a later core incomplete. A new backend has no such marks, so try again with one.
                BackendResult::UnconfirmedUnsat if is_reused => continue,
                BackendResult::UnconfirmedUnsat | BackendResult::Interrupted => break,
            };
            self.backend = Some(backend);
            return result;
        }
        self.budget = 0;
        SatResult::Unknown
    }

    /// Solves without assumptions in a new backend, and skips the proof check. This is for
    /// heuristics, which only want a model and claim nothing from an UNSAT result.
    pub fn solve_unchecked(&mut self) -> SatResult {
        if !self.may_search() {
            return SatResult::Unknown;
        }
        match self.new_backend(Proofs::Discarded).solve(&[], &mut self.budget) {
            BackendResult::Sat(model) => {
                self.store_model(&model);
                SatResult::Sat
            }
            BackendResult::Unsat(_) | BackendResult::UnconfirmedUnsat => SatResult::Unsat,
            BackendResult::Interrupted => SatResult::Unknown,
        }
    }

    /// Whether the literal is true in the model of the last SAT result.
    pub fn holds(&self, literal: Lit) -> bool {
        self.model.get(literal.index()).copied().unwrap_or(false) == literal.is_positive()
    }

    /// How many of the literals are true in that model. For a unary number, this is its value.
    pub fn count(&self, literals: &[Lit]) -> usize {
        literals.iter().filter(|&&literal| self.holds(literal)).count()
    }

    /// The unsatisfiable core of the last UNSAT result from `solve`: assumptions that cannot all be
    /// true. It need not be minimal, and it is empty if the clauses alone were refuted.
    pub fn core(&self) -> &[Lit] {
        &self.core
    }

    fn may_search(&self) -> bool {
        self.budget > 0 && !self.stop.is_due()
    }

    fn store_model(&mut self, backend_model: &[Lit]) {
        self.model = vec![false; self.formula.var_count()];
        for &literal in backend_model {
            let literal = self.translate(literal);
            self.model[literal.index()] = literal.is_positive();
        }
    }

    fn new_backend(&self, proofs: Proofs) -> Backend {
        let mut formula = CnfFormula::new();
        let mut literals = Vec::new();
        for clause in self.formula.iter() {
            literals.clear();
            literals.extend(clause.iter().map(|&literal| self.translate(literal)));
            formula.add_clause(&literals);
        }
        Backend::new(&formula, &self.variable_order(), proofs, &self.stop)
    }

    /// The variables in the order that makes a backend follow the guesses. A backend starts from
    /// the end, so the variables without a guess come first, and then the guesses in reverse.
    fn variable_order(&self) -> Vec<Lit> {
        if self.guesses.is_empty() {
            return Vec::new();
        }
        let mut has_guess = vec![false; self.formula.var_count()];
        for guess in &self.guesses {
            has_guess[guess.index()] = true;
        }
        let mut order: Vec<Lit> = (0..has_guess.len())
            .filter(|&index| !has_guess[index])
            .map(|index| Lit::from_index(index, true))
            .collect();
        order.extend(self.guesses.iter().rev());
        order
    }

    /// Converts a caller's literal to the backend's. The same function converts it back.
    fn translate(&self, literal: Lit) -> Lit {
        let is_negated = self.negated.get(literal.index()).copied().unwrap_or(false);
        literal ^ is_negated
    }

    fn translate_all(&self, literals: &[Lit]) -> Vec<Lit> {
        literals.iter().map(|&literal| self.translate(literal)).collect()
    }
}

impl ExtendFormula for SatSolver {
    fn add_clause(&mut self, literals: &[Lit]) {
        self.formula.add_clause(literals);
        if let Some(mut backend) = self.backend.take() {
            backend.add_clause(&self.translate_all(literals));
            self.backend = Some(backend);
        }
    }

    fn new_var(&mut self) -> Var {
        self.formula.new_var()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Adds clauses that put `holes + 1` pigeons into separate holes. They are UNSAT, and the proof
    /// grows exponentially with the number of holes.
    fn pigeonhole(sat: &mut SatSolver, holes: usize) {
        let pigeons: Vec<Vec<Lit>> =
            (0..=holes).map(|_| sat.new_lit_iter(holes).collect()).collect();
        for (index, pigeon) in pigeons.iter().enumerate() {
            sat.add_clause(pigeon);
            for (&one, &other) in pigeons[..index].iter().flat_map(|other| pigeon.iter().zip(other))
            {
                sat.add_clause(&[!one, !other]);
            }
        }
    }

    #[test]
    fn a_budget_ends_a_hopeless_search_and_the_solver_stays_safe_to_call() {
        let mut sat = SatSolver::new(&Stop::default(), 20_000);
        pigeonhole(&mut sat, 15);
        assert_eq!([sat.solve(&[]), sat.solve(&[])], [SatResult::Unknown; 2]);
    }

    #[test]
    fn another_thread_can_stop_a_search() {
        let stop = Stop::default();
        let mut sat = SatSolver::new(&stop, u64::MAX);
        pigeonhole(&mut sat, 15);
        std::thread::spawn(move || {
            std::thread::sleep(std::time::Duration::from_millis(30));
            stop.request();
        });
        assert_eq!(sat.solve(&[]), SatResult::Unknown);
    }

    #[test]
    fn every_way_of_being_unsatisfiable_passes_the_check() {
        let refuted = |build: &dyn Fn(&mut SatSolver, Lit)| {
            let mut sat = SatSolver::new(&Stop::default(), u64::MAX);
            let literal = sat.new_lit();
            build(&mut sat, literal);
            assert_eq!([sat.solve(&[]), sat.solve(&[literal])], [SatResult::Unsat; 2]);
        };
        refuted(&|sat, _| sat.add_clause(&[]));
        refuted(&|sat, literal| {
            sat.add_clause(&[literal]);
            sat.add_clause(&[!literal]);
        });
        refuted(&|sat, _| pigeonhole(sat, 5));
        refuted(&|sat, literal| {
            sat.add_clause(&[literal]);
            assert_eq!(sat.solve(&[]), SatResult::Sat);
            sat.add_clause(&[!literal]);
        });
    }

    #[test]
    fn guesses_are_tried_in_order_and_bind_nothing() {
        let mut sat = SatSolver::new(&Stop::default(), u64::MAX);
        let (_, one, other) = sat.new_lits();
        sat.add_clause(&[!one, !other]);
        sat.set_first_decisions(vec![other, one]);
        assert_eq!(
            (sat.solve(&[]), sat.holds(one), sat.holds(other)),
            (SatResult::Sat, false, true)
        );
        assert_eq!(
            (sat.solve(&[one]), sat.holds(one), sat.holds(other)),
            (SatResult::Sat, true, false)
        );
        assert_eq!(sat.solve(&[one, other]), SatResult::Unsat);
        assert!(sat.core().contains(&one) && sat.core().contains(&other));
    }
}
