//! A formula to put questions to. A `No` from `solve` has passed the proof checker.

use varisat::{CnfFormula, ExtendFormula, Lit, Var};

use super::Stop;
use super::backend::{Backend, BackendResult, Proofs};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SatResult {
    Sat,
    Unsat,
    /// Stopped, out of budget, or refuted by a proof that does not hold. Nothing more is answered without a new budget.
    Unknown,
}

pub struct SatSolver {
    /// Every clause so far, so that a new solver can take over.
    formula: CnfFormula,
    guesses: Vec<Lit>,
    /// By variable, whether varisat knows it by its negation, as it always tries "false" first.
    negated: Vec<bool>,
    backend: Option<Backend>,
    /// Bytes of proof still to spend.
    budget: u64,
    stop: Stop,
    model: Vec<bool>,
    core: Vec<Lit>,
    /// The clauses by themselves are refuted.
    contradictory: bool,
}

impl SatSolver {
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
            contradictory: false,
        }
    }

    pub fn clauses(&self) -> usize {
        self.formula.len()
    }

    pub fn budget(&self) -> u64 {
        self.budget
    }

    /// For the questions from now on. After one that ran out, a new solver takes over.
    pub fn renew_budget(&mut self, budget: u64) {
        self.budget = budget;
    }

    /// Literals to try in this order when the search begins. They bind nothing.
    pub fn guess(&mut self, guesses: Vec<Lit>) {
        self.negated = vec![false; self.formula.var_count()];
        guesses.iter().for_each(|guess| self.negated[guess.index()] = guess.is_positive());
        (self.guesses, self.backend) = (guesses, None);
    }

    pub fn solve(&mut self, assumptions: &[Lit]) -> SatResult {
        if self.contradictory {
            return SatResult::Unsat;
        }
        let assumptions = self.translated(assumptions);
        while self.budget > 0 && !self.stop.is_due() {
            let is_fresh = self.backend.is_none();
            let mut backend =
                self.backend.take().unwrap_or_else(|| self.new_backend(Proofs::Checked));
            let answer = match backend.solve(&assumptions, &mut self.budget) {
                BackendResult::Model(model) => self.take_model(&model),
                BackendResult::Core(core) => {
                    (self.core, self.contradictory) = (self.translated(&core), core.is_empty());
                    SatResult::Unsat
                }
                // In varisat 0.2.2, a core of one literal can leave a mark behind that cuts a later
                // core short. A new solver has no such marks.
                BackendResult::Unconfirmed if !is_fresh => continue,
                BackendResult::Unconfirmed | BackendResult::CutShort => break,
            };
            self.backend = Some(backend);
            return answer;
        }
        self.budget = 0;
        SatResult::Unknown
    }

    /// As `solve`, for a question whose no proves nothing, and so is not worth a check. It starts afresh.
    pub fn solve_unchecked(&mut self) -> SatResult {
        if self.budget == 0 || self.stop.is_due() {
            return SatResult::Unknown;
        }
        match self.new_backend(Proofs::Discarded).solve(&[], &mut self.budget) {
            BackendResult::Model(model) => self.take_model(&model),
            BackendResult::Core(_) | BackendResult::Unconfirmed => SatResult::Unsat,
            BackendResult::CutShort => SatResult::Unknown,
        }
    }

    fn take_model(&mut self, model: &[Lit]) -> SatResult {
        self.model = vec![false; self.formula.var_count()];
        self.translated(model)
            .iter()
            .for_each(|value| self.model[value.index()] = value.is_positive());
        SatResult::Sat
    }

    fn new_backend(&self, proofs: Proofs) -> Backend {
        let (mut formula, mut literals) = (CnfFormula::new(), Vec::new());
        for clause in self.formula.iter() {
            literals.clear();
            literals.extend(clause.iter().map(|&literal| self.translate(literal)));
            formula.add_clause(&literals);
        }
        let mut order = Vec::new();
        if !self.guesses.is_empty() {
            let mut guessed = vec![false; self.formula.var_count()];
            self.guesses.iter().for_each(|guess| guessed[guess.index()] = true);
            order.extend(
                (0..guessed.len())
                    .filter(|&index| !guessed[index])
                    .map(|index| Lit::from_index(index, true)),
            );
            order.extend(self.guesses.iter().rev());
        }
        Backend::new(&formula, &order, proofs, &self.stop)
    }

    /// From our literal to varisat's, or back.
    fn translate(&self, literal: Lit) -> Lit {
        literal ^ self.negated.get(literal.index()).copied().unwrap_or(false)
    }

    fn translated(&self, literals: &[Lit]) -> Vec<Lit> {
        literals.iter().map(|&literal| self.translate(literal)).collect()
    }

    /// The literal's value after the last `Yes`.
    pub fn holds(&self, literal: Lit) -> bool {
        self.model.get(literal.index()).copied().unwrap_or(false) == literal.is_positive()
    }

    pub fn count(&self, literals: &[Lit]) -> usize {
        literals.iter().filter(|&&literal| self.holds(literal)).count()
    }

    /// After a `No`, assumptions that cannot all hold. They need not be the fewest.
    pub fn core(&self) -> &[Lit] {
        &self.core
    }
}

impl ExtendFormula for SatSolver {
    fn add_clause(&mut self, literals: &[Lit]) {
        self.formula.add_clause(literals);
        if let Some(mut backend) = self.backend.take() {
            backend.add_clause(&self.translated(literals));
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
            [literal, !literal].iter().for_each(|&unit| sat.add_clause(&[unit]))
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
        sat.guess(vec![other, one]);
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
