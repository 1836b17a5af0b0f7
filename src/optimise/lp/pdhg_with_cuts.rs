//! Prices by passes of the primal-dual iteration, with cuts between them.

use super::LpSolution;
use crate::optimise::cuts::{odd_set_cuts, parity_cuts};
use crate::optimise::{Round, Search};

/// Amounts below these are taken for zero in looking for parity cuts. Each finds cuts that the others miss.
const NEGLIGIBLE: [f64; 3] = [0.3, 0.1, 0.02];
/// Before this, the fractional plan is too rough to cut.
const FIRST_PASS_WITH_CUTS: u32 = 2;

/// Short passes converge sooner, as each restarts the iteration; long ones get further in the end.
const FIRST_ITERATIONS: usize = 40;
const MOST_ITERATIONS: usize = 2_000;

pub struct PdhgWithCuts {
    relaxation: LpSolution,
    pass: Round,
}

impl PdhgWithCuts {
    pub fn new(search: &Search) -> Self {
        Self { relaxation: LpSolution::starting_at(search.incumbent()), pass: Round::FIRST }
    }

    /// Each pass is longer than the last, and may add cuts of up to `longest_cut` terms to the program.
    pub fn run_pass(&mut self, search: &mut Search, longest_cut: usize) {
        let (program, values) = (search.program(), &self.relaxation.values);
        if let Some(cut_pass) = self.pass.number().checked_sub(FIRST_PASS_WITH_CUTS) {
            let mut cuts = odd_set_cuts(program, values);
            if cut_pass > 0 {
                cuts.extend(parity_cuts(
                    program,
                    values,
                    NEGLIGIBLE[cut_pass as usize % NEGLIGIBLE.len()],
                ));
            }
            cuts.retain(|cut| cut.terms.len() <= longest_cut);
            search.add_cuts(cuts);
        }
        let iterations = self.pass.scale(FIRST_ITERATIONS, 1.45).min(MOST_ITERATIONS);
        self.relaxation.improve(search.program(), search.objective(), iterations, search.stop());
        self.pass = self.pass.next();
    }

    pub fn duals(&self, search: &Search) -> Vec<f64> {
        self.relaxation.polished_prices(search.program())
    }

    pub fn solution(&self) -> &LpSolution {
        &self.relaxation
    }

    /// The fractional plan stays, as the next objective's best is seldom far from it.
    pub(super) fn turn_to_next_objective(&mut self) {
        self.relaxation = LpSolution {
            values: std::mem::take(&mut self.relaxation.values),
            ..LpSolution::default()
        };
        self.pass = Round::FIRST;
    }
}
