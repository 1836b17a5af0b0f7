//! The primal heuristics' part of a round. They find solutions, and prove nothing.
//!
//! The search for a plan uses the local search. A remedy's program has extra places, which the
//! local search cannot handle, so it uses diving and neighbourhood search instead. Only there does
//! the LP relaxation provide the simplex vertex that a dive needs.

mod dive;
mod neighbourhood;

use super::local_search::LocalSearch;
use super::lp::LpRelaxation;
use super::round::Round;
use super::search::Search;
use crate::cohort::SplitMix64;
use crate::sat::Method;

/// The local search's steps in the first round, for each column that is not fixed. They double
/// with each round.
const STEPS_PER_COLUMN: usize = 20;
/// The most steps in one round, which take about a quarter of a second. After that, a new LP
/// solution helps more than more steps.
const MOST_STEPS: usize = 3_000_000;
const MOST_STEPS_WHILE_BRANCHING: usize = 500_000;

pub struct PrimalHeuristics<'a> {
    local_search: Option<LocalSearch<'a>>,
    rng: SplitMix64,
}

impl<'a> PrimalHeuristics<'a> {
    pub fn new(local_search: Option<LocalSearch<'a>>, seed: u64) -> Self {
        Self { local_search, rng: SplitMix64::new(seed) }
    }

    /// Submits to `search` whatever the heuristics find.
    pub fn run(
        &mut self,
        search: &mut Search,
        lp: &LpRelaxation,
        round: Round,
        is_branching: bool,
    ) {
        if let Some(values) = lp.integer_solution(search) {
            search.submit(values, Method::Search);
        }
        if let Some(simplex) = lp.simplex() {
            dive::dive(search, simplex, round, &mut self.rng);
        }
        if search.is_finished() {
            return;
        }
        if let Some(local_search) = &mut self.local_search {
            let steps = local_search_steps(search, round, is_branching);
            if let Some(values) = local_search.improve(search, lp.solution(), steps) {
                search.submit(values, Method::Search);
            }
        } else if round > Round::FIRST {
            let lp_values = match lp.simplex() {
                Some(simplex) => simplex.values(),
                None => &lp.solution().values,
            };
            neighbourhood::search_neighbourhoods(search, lp_values, round, &mut self.rng);
        }
    }
}

fn local_search_steps(search: &Search, round: Round, is_branching: bool) -> usize {
    let free_columns = search.program().columns.iter().filter(|range| range.width() > 0).count();
    let most = if is_branching { MOST_STEPS_WHILE_BRANCHING } else { MOST_STEPS };
    round.scale(STEPS_PER_COLUMN * free_columns, 2.0).min(most)
}
