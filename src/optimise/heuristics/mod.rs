//! The methods that find plans where varisat has not. They prove nothing.

mod dive;
mod neighbourhood;

use super::{LpRelaxation, LpSolution, Round, Search};
use crate::cohort::SplitMix64;
use crate::sat::Method;

/// The local search's steps for each open column in the first round. They double with each round.
const STEPS_PER_COLUMN: usize = 20;
/// About a quarter of a second, after which fresh prices help more than further steps.
const MOST_STEPS: usize = 3_000_000;
const MOST_STEPS_BESIDE_TREE: usize = 500_000;

/// A local search that knows the shape of the program.
pub trait LocalSearch {
    /// A better solution than the search's best, if it finds one.
    fn improve(
        &mut self,
        search: &Search,
        relaxation: &LpSolution,
        steps: usize,
    ) -> Option<Vec<i32>>;
}

pub struct PrimalHeuristics<'a> {
    local: Option<&'a mut dyn LocalSearch>,
    rng: SplitMix64,
}

impl<'a> PrimalHeuristics<'a> {
    pub fn new(local: Option<&'a mut dyn LocalSearch>, seed: u64) -> Self {
        Self { local, rng: SplitMix64::new(seed) }
    }

    pub fn run(
        &mut self,
        search: &mut Search,
        pricer: &LpRelaxation,
        round: Round,
        is_branching: bool,
    ) {
        if let Some(values) = pricer.integer_solution(search) {
            search.submit(values, Method::Search);
        }
        if let Some(simplex) = pricer.simplex() {
            dive::dive(search, simplex, round, &mut self.rng);
        }
        if let Some(local) = self.local.as_mut().filter(|_| !search.is_finished()) {
            let open = search.program().columns.iter().filter(|range| range.width() > 0).count();
            let steps = round.scale(STEPS_PER_COLUMN * open, 2.0).min(if is_branching {
                MOST_STEPS_BESIDE_TREE
            } else {
                MOST_STEPS
            });
            if let Some(values) = local.improve(search, pricer.solution(), steps) {
                search.submit(values, Method::Search);
            }
        } else if round > Round::FIRST {
            let amounts =
                pricer.simplex().map_or(&pricer.solution().values[..], |simplex| simplex.values());
            neighbourhood::dive_in_parts(search, amounts, round, &mut self.rng);
        }
    }
}
