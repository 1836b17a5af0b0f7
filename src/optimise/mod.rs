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
#[cfg(test)]
mod tests;

use crate::sat::Method;
use branch_and_bound::Brancher;
pub use dual_bound::PriceBound;
pub use feasibility::{Probe, Prober};
use heuristics::Helpers;
pub use heuristics::LocalSearch;
use lp::Pricer;
pub use lp::{Iteration, Relaxation};
pub use program::{Extension, Objective, Program, Range, Role, Row, value};
use round::Round;
pub use sat_query::Encoding;
use sat_query::{Asker, QueryResult};
pub use search::Search;

/// Who may find solutions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Finders {
    VarisatOnly,
    /// The helpers come in once varisat has had its turn.
    VarisatFirst,
    /// For remedies: many programs in a row, nearly all of which one dive settles.
    DiveFirst,
}

/// How long to work on one objective.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub rounds: u32,
    /// In the simplex method's units, of which there are some 200 million to a second.
    pub branching: u64,
    /// A value within this share of its bound is worth only a short try at a proof.
    pub tolerance: f64,
}

impl Allowance {
    pub const ENDLESS: Self = Self { rounds: u32::MAX, branching: u64::MAX, tolerance: 0.0 };

    /// With no branching.
    pub fn rounds(rounds: u32) -> Self {
        Self { rounds, branching: 0, tolerance: 0.0 }
    }
}

/// The methods at work on one search.
pub struct Engine<'a> {
    pricer: Pricer,
    asker: Asker,
    brancher: Brancher,
    helpers: Helpers<'a>,
}

impl<'a> Engine<'a> {
    /// Brings the current objective's bound and best value together, until they meet or the allowance runs out.
    pub fn tighten(
        &mut self,
        search: &mut Search,
        allowance: Allowance,
        watch: &mut dyn FnMut(&Search),
    ) {
        for round in Round::up_to(allowance.rounds) {
            if search.is_settled() {
                return;
            }
            if !self.brancher.has_taken_over(search) && !self.leaves_round_to_helpers(search, round)
            {
                self.pricer.raise_bound(search, round);
            }
            let is_branching = self.brancher.work() > 0;
            match self.asker.ask(search, &self.pricer, round, is_branching) {
                QueryResult::Reached(values) => search.offer(values, Method::Varisat),
                QueryResult::Impossible { target, by } => search.rule_out(target, by),
                QueryResult::Open => {}
            }
            if !search.is_settled() && self.asker.has_had_its_turn(search) {
                self.helpers.look_for_plans(search, &self.pricer, round, is_branching);
                if let Some(prices) = self.pricer.prices().filter(|_| round > Round::FIRST) {
                    self.brancher.branch(search, prices, allowance);
                }
            }
            watch(search);
            if self.brancher.is_done(search, allowance) {
                return;
            }
        }
    }

    /// On a vast program the bound settles early, and a round of prices takes as long as one of the local search.
    fn leaves_round_to_helpers(&self, search: &Search, round: Round) -> bool {
        let is_turn_of_prices = round == Round::FIRST || round.number().is_power_of_two();
        search.is_vast()
            && search.current() == 0
            && self.asker.finders() == Finders::VarisatFirst
            && !is_turn_of_prices
    }

    /// The work that has gone into branching on the current objective.
    pub fn branching(&self) -> u64 {
        self.brancher.work()
    }

    /// Holds the current objective at its value and turns to the next.
    pub fn hold(&mut self, search: &mut Search) {
        search.hold(self.pricer.prices());
        self.pricer.turn_to_next_objective(search);
        self.asker.turn_to_next_objective();
        self.brancher = Brancher::default();
    }

    /// Gives the current objective costs on new columns. `best` is the best solution with them.
    pub fn extend(&mut self, search: &mut Search, extension: Extension, best: Vec<i32>) {
        search.extend(extension, best);
        self.pricer = Pricer::new(search, self.asker.finders());
    }

    /// Only the first part of each round, for a solution that is known to be best.
    pub fn price(&mut self, search: &mut Search, rounds: u32) {
        Round::up_to(rounds).for_each(|round| self.pricer.raise_bound(search, round));
    }

    pub fn new(
        search: &Search,
        finders: Finders,
        local: Option<&'a mut dyn LocalSearch>,
        seed: u64,
    ) -> Self {
        Self {
            pricer: Pricer::new(search, finders),
            brancher: Brancher::default(),
            asker: Asker::new(finders, seed),
            helpers: Helpers::new(local, seed),
        }
    }
}
