//! Minimises objectives, one after another, over an integer program. `Engine::tighten` is the whole method.
//!
//! Floating point only ever suggests: prices for a bound, multipliers for a cut, an order in which to
//! guess. Each suggestion is checked in integers, and each refutation by a proof checker.

mod branch_and_bound;
mod cuts;
mod dual_bound;
mod feasibility;
mod heuristics;
mod lp;
mod presolve;
mod program;
mod round;
mod sat_query;
mod search;
mod simplex;
mod strategy;
#[cfg(test)]
mod tests;

use crate::sat::Method;
use branch_and_bound::BranchAndBound;
pub use dual_bound::DualBound;
pub use feasibility::{Feasibility, FeasibilityOracle};
pub use heuristics::LocalSearch;
use heuristics::PrimalHeuristics;
use lp::LpRelaxation;
pub use lp::{LpSolution, PdhgWithCuts};
pub use program::{Extension, Objective, Program, Range, Role, Row, Term, objective_value};
use round::Round;
pub use sat_query::Encoding;
use sat_query::{QueryResult, SatQueries};
pub use search::Search;
pub use strategy::{Strategy, WorkLimit};

/// The methods at work on one search.
pub struct Engine<'a> {
    strategy: Strategy,
    pricer: LpRelaxation,
    asker: SatQueries,
    brancher: BranchAndBound,
    helpers: PrimalHeuristics<'a>,
}

impl<'a> Engine<'a> {
    /// Brings the current objective's bound and best value together, until they meet or the allowance runs out.
    pub fn tighten(
        &mut self,
        search: &mut Search,
        allowance: WorkLimit,
        watch: &mut dyn FnMut(&Search),
    ) {
        for round in Round::up_to(allowance.rounds) {
            if search.is_finished() {
                return;
            }
            if !(search.stage() > 0 && self.brancher.is_established())
                && !self.leaves_round_to_helpers(search, round)
            {
                self.pricer.raise_bound(search, round);
            }
            let is_branching = self.brancher.work() > 0;
            match self.asker.run(search, &self.pricer, round, is_branching) {
                QueryResult::Reached(values) => search.submit(values, Method::Varisat),
                QueryResult::Impossible { target, method: by } => search.rule_out(target, by),
                QueryResult::Open => {}
            }
            if !search.is_finished() && self.asker.leaves_room_for_heuristics(search) {
                self.helpers.run(search, &self.pricer, round, is_branching);
                if let Some(prices) = self.pricer.dual_bound().filter(|_| round > Round::FIRST) {
                    self.brancher.run(search, prices, allowance);
                }
            }
            watch(search);
            if self.brancher.has_reached(allowance, search) {
                return;
            }
        }
    }

    /// On a vast program the bound settles early, and a round of prices takes as long as one of the local search.
    fn leaves_round_to_helpers(&self, search: &Search, round: Round) -> bool {
        let is_turn_of_prices = round == Round::FIRST || round.number().is_power_of_two();
        search.is_very_large()
            && search.stage() == 0
            && self.strategy == Strategy::SatFirst
            && !is_turn_of_prices
    }

    /// The work that has gone into branching on the current objective.
    pub fn branching_work(&self) -> u64 {
        self.brancher.work()
    }

    /// Holds the current objective at its value and turns to the next.
    pub fn next_stage(&mut self, search: &mut Search) {
        search.fix_objective(self.pricer.dual_bound());
        self.pricer.next_stage(search);
        self.asker.next_stage();
        self.brancher = BranchAndBound::default();
    }

    /// Gives the current objective costs on new columns. `best` is the best solution with them.
    pub fn extend(&mut self, search: &mut Search, extension: Extension, best: Vec<i32>) {
        search.extend(extension, best);
        self.pricer = LpRelaxation::new(search, self.strategy);
    }

    /// Only the first part of each round, for a solution that is known to be best.
    pub fn compute_dual_bound(&mut self, search: &mut Search, rounds: u32) {
        Round::up_to(rounds).for_each(|round| self.pricer.raise_bound(search, round));
    }

    pub fn new(
        search: &Search,
        strategy: Strategy,
        local: Option<&'a mut dyn LocalSearch>,
        seed: u64,
    ) -> Self {
        Self {
            strategy,
            pricer: LpRelaxation::new(search, strategy),
            brancher: BranchAndBound::default(),
            asker: SatQueries::new(strategy, seed),
            helpers: PrimalHeuristics::new(local, seed),
        }
    }
}
