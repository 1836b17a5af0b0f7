//! The main loop for one stage: iterative bound tightening.
//!
//! In each round the LP relaxation raises the bound, and varisat is asked whether a solution
//! reaches that bound. If the stage is still open after varisat's first rounds, the primal
//! heuristics and branch and bound also run. Every method gets more work in each round.

use super::branch_and_bound::BranchAndBound;
use super::heuristics::PrimalHeuristics;
use super::local_search::LocalSearch;
use super::lp::LpRelaxation;
use super::program::Extension;
use super::round::Round;
use super::sat_query::{QueryResult, SatQueries};
use super::search::Search;
use super::strategy::{Strategy, WorkLimit};
use crate::sat::Method;

/// The methods that work on one `Search`, with the state that they keep between rounds.
pub struct Engine<'a> {
    strategy: Strategy,
    pub(super) lp: LpRelaxation,
    sat: SatQueries,
    heuristics: PrimalHeuristics<'a>,
    pub(super) branch_and_bound: BranchAndBound,
}

impl<'a> Engine<'a> {
    pub fn new(
        search: &Search,
        strategy: Strategy,
        local_search: Option<LocalSearch<'a>>,
        seed: u64,
    ) -> Self {
        Self {
            strategy,
            lp: LpRelaxation::new(search, strategy),
            sat: SatQueries::new(strategy, seed),
            heuristics: PrimalHeuristics::new(local_search, seed),
            branch_and_bound: BranchAndBound::default(),
        }
    }

    /// Runs rounds until the current stage is finished or the limit is reached.
    pub fn tighten(
        &mut self,
        search: &mut Search,
        limit: WorkLimit,
        after_round: &mut dyn FnMut(&Search),
    ) {
        for round in Round::up_to(limit.rounds) {
            if search.is_finished() {
                return;
            }
            self.run_round(search, round, limit);
            after_round(search);
            if self.branch_and_bound.has_reached(limit, search) {
                return;
            }
        }
    }

    fn run_round(&mut self, search: &mut Search, round: Round, limit: WorkLimit) {
        if self.is_lp_worth_solving(search, round) {
            self.lp.raise_bound(search, round);
        }
        let is_branching = self.branch_and_bound.work() > 0;
        match self.sat.run(search, &self.lp, round, is_branching) {
            QueryResult::Reached(values) => search.submit(values, Method::Varisat),
            QueryResult::Impossible { target, method } => search.rule_out(target, method),
            QueryResult::Open => {}
        }
        if search.is_finished() || !self.sat.leaves_room_for_heuristics(search) {
            return;
        }
        self.heuristics.run(search, &self.lp, round, is_branching);
        if round > Round::FIRST
            && let Some(dual_bound) = self.lp.dual_bound()
        {
            self.branch_and_bound.run(search, dual_bound, limit);
        }
    }

    fn is_lp_worth_solving(&self, search: &Search, round: Round) -> bool {
        if search.stage() > 0 {
            // By the time that a tree is established, the bound of a later stage hardly moves.
            return !self.branch_and_bound.is_established();
        }
        // On a very large program the bound converges early, and one round of the LP takes as long
        // as one of the local search. So the LP is solved only in rounds 0, 1, 2, 4, 8 and so on.
        let is_rationed = search.is_very_large() && self.strategy == Strategy::SatFirst;
        !is_rationed || round == Round::FIRST || round.number().is_power_of_two()
    }

    /// Runs only the LP part of this many rounds, for an incumbent that is known to be optimal.
    pub fn compute_dual_bound(&mut self, search: &mut Search, rounds: u32) {
        for round in Round::up_to(rounds) {
            self.lp.raise_bound(search, round);
        }
    }

    /// The work that branch and bound has spent on the current stage.
    pub fn branching_work(&self) -> u64 {
        self.branch_and_bound.work()
    }

    /// Fixes the current objective at the incumbent's value, and starts the next stage.
    pub fn next_stage(&mut self, search: &mut Search) {
        search.fix_objective(self.lp.dual_bound());
        self.lp.next_stage(search);
        self.sat.next_stage();
        self.branch_and_bound = BranchAndBound::default();
    }

    /// As `Search::extend`. The LP relaxation starts again, since it has new columns.
    pub fn extend(&mut self, search: &mut Search, extension: Extension, incumbent: Vec<i32>) {
        search.extend(extension, incumbent);
        self.lp = LpRelaxation::new(search, self.strategy);
    }
}
