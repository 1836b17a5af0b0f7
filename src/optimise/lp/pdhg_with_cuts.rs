//! Alternates between adding cuts to the program and running PDHG on it. One of each is a pass.

use super::pdhg::Pdhg;
use super::solution::LpSolution;
use crate::optimise::cuts::{odd_set_cuts, parity_cuts};
use crate::optimise::program::Row;
use crate::optimise::round::Round;
use crate::optimise::search::Search;

/// Before this pass, the LP solution is too rough to be worth cutting off.
const FIRST_PASS_WITH_CUTS: u32 = 2;
/// The passes take turns with these thresholds for parity cuts. Each finds cuts that the others
/// miss.
const NEGLIGIBLE_VALUES: [f64; 3] = [0.3, 0.1, 0.02];

// Each pass restarts PDHG. Short passes converge sooner, and long ones get further in the end.
const FIRST_ITERATIONS: usize = 40;
const ITERATION_GROWTH: f64 = 1.45;
const MOST_ITERATIONS: usize = 2_000;

pub struct PdhgWithCuts {
    pdhg: Pdhg,
    /// The number of the next pass. Passes grow in the same way as rounds.
    pass: Round,
}

impl PdhgWithCuts {
    /// Starts from the incumbent.
    pub fn new(search: &Search) -> Self {
        let values = search.incumbent().iter().map(|&value| value.into()).collect();
        Self { pdhg: Pdhg::starting_at(values), pass: Round::FIRST }
    }

    /// Adds cuts of up to `longest_cut` terms to the search's program, and improves the solution.
    pub fn run_pass(&mut self, search: &mut Search, longest_cut: usize) {
        let mut cuts = self.cuts(search);
        cuts.retain(|cut| cut.terms.len() <= longest_cut);
        search.add_cuts(cuts);
        let iterations = self.pass.scale(FIRST_ITERATIONS, ITERATION_GROWTH).min(MOST_ITERATIONS);
        self.pdhg.run(search.program(), search.objective(), iterations, search.stop());
        self.pass = self.pass.next();
    }

    fn cuts(&self, search: &Search) -> Vec<Row> {
        let Some(cut_pass) = self.pass.number().checked_sub(FIRST_PASS_WITH_CUTS) else {
            return Vec::new();
        };
        let values = &self.solution().values;
        let mut cuts = odd_set_cuts(search.program(), values);
        if cut_pass > 0 {
            let negligible = NEGLIGIBLE_VALUES[cut_pass as usize % NEGLIGIBLE_VALUES.len()];
            cuts.extend(parity_cuts(search.program(), values, negligible));
        }
        cuts
    }

    /// The duals to compute a bound from.
    pub fn duals(&self, search: &Search) -> Vec<f64> {
        self.solution().polished_duals(search.program())
    }

    pub fn solution(&self) -> &LpSolution {
        &self.pdhg.solution
    }

    /// Keeps the primal values, since the next stage's optimum is seldom far from them.
    pub fn next_stage(&mut self) {
        self.pdhg = Pdhg::starting_at(std::mem::take(&mut self.pdhg.solution.values));
        self.pass = Round::FIRST;
    }
}
