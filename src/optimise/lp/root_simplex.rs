//! Solves the LP relaxation of a whole program with the simplex method and cuts, to give a dive its
//! starting vertex.
//!
//! The simplex method minimises a weighted sum of all objectives, in which each outweighs the next.
//! One basis then tends to be optimal for every stage, so the later stages need few pivots.

use super::best_bound::BestDualBound;
use crate::cohort::SplitMix64;
use crate::optimise::cuts::{odd_set_cuts, parity_cuts};
use crate::optimise::dual_bound::DualBound;
use crate::optimise::program::{Role, has_costs};
use crate::optimise::round::Round;
use crate::optimise::search::Search;
use crate::optimise::simplex::{Simplex, Status};

/// The factor by which an objective outweighs the next at first.
const FIRST_RATIO: f64 = 32.0;
/// A ratio that proves too small is multiplied by this, until it has reached `MOST_RATIO`.
const RATIO_GROWTH: f64 = 8.0;
const MOST_RATIO: f64 = 1_000.0;
/// The size of the random perturbation of the costs, which avoids degenerate pivots.
const PERTURBATION: f64 = 1e-3;

const FIRST_ROUND_CUT_PASSES: usize = 4;
const LATER_ROUND_CUT_PASSES: usize = 8;
/// With fewer odd-set cuts than this, the more costly search for parity cuts runs too.
const FEW_CUTS: usize = 5;

/// The work for the first round.
const WORK: usize = 6_000_000;
/// A large program gets less. Its basis soon grows dense, so it is solved early or not at all.
const WORK_IF_LARGE: usize = 800_000;
const LARGE_ROWS: usize = 1_200;

pub struct RootSimplex {
    /// It is created by the first solve.
    simplex: Option<Simplex>,
    /// For each objective, the factor by which the one before it outweighs it.
    ratios: Vec<f64>,
}

impl RootSimplex {
    pub fn new(search: &Search) -> Self {
        Self { simplex: None, ratios: vec![FIRST_RATIO; search.objectives().len()] }
    }

    pub fn simplex(&self) -> Option<&Simplex> {
        self.simplex.as_ref()
    }

    /// Solves the LP, adds cuts and submits the duals. Returns false if the work ran out first.
    pub fn solve(&mut self, search: &mut Search, best: &mut BestDualBound, round: Round) -> bool {
        let was_interrupted = self.simplex().is_some_and(|simplex| !simplex.is_solved());
        if was_interrupted {
            // A solve that ran out of work is not continued. PDHG and varisat take over.
            return false;
        }
        let is_large = search.program().rows.len() >= LARGE_ROWS;
        let work = round.scale(if is_large { WORK_IF_LARGE } else { WORK }, 1.6) as u64;
        let mut simplex = match self.simplex.take() {
            Some(simplex) => simplex,
            None => Simplex::new(search.program(), self.weighted_costs(search)),
        };
        if simplex.row_count() != search.program().rows.len() {
            simplex.load_program(search.program());
        }
        let work_limit = simplex.work.saturating_add(work);
        let is_solved = simplex.solve(work_limit, search.stop()) == Status::Optimal;
        if is_solved {
            if round > Round::FIRST {
                self.correct_weights(search, &mut simplex, work_limit);
            }
            best.submit(search, &self.duals(search, &simplex));
            self.add_cuts(search, &mut simplex, best, round, work_limit.saturating_add(work));
        }
        self.simplex = Some(simplex);
        is_solved
    }

    pub fn next_stage(&mut self, search: &Search) {
        if search.stage() < search.objectives().len()
            && let Some(simplex) = &mut self.simplex
        {
            simplex.load_program(search.program());
        }
    }

    /// Adds cuts and solves again, a few times over.
    fn add_cuts(
        &self,
        search: &mut Search,
        simplex: &mut Simplex,
        best: &mut BestDualBound,
        round: Round,
        work_limit: u64,
    ) {
        let is_first_round = round == Round::FIRST;
        let passes = if is_first_round { FIRST_ROUND_CUT_PASSES } else { LATER_ROUND_CUT_PASSES };
        for _ in 0..passes {
            if search.is_finished() {
                return;
            }
            let mut cuts = odd_set_cuts(search.program(), simplex.values());
            if cuts.len() < FEW_CUTS {
                cuts.extend(parity_cuts(search.program(), simplex.values(), 0.01));
            }
            if search.add_cuts(cuts) == 0 {
                return;
            }
            simplex.load_program(search.program());
            if simplex.solve(work_limit, search.stop()) != Status::Optimal {
                return;
            }
            best.submit(search, &self.duals(search, simplex));
        }
    }

    /// If the later objectives keep the basis from being optimal for the current one, gives them
    /// less weight and solves again.
    fn correct_weights(&mut self, search: &Search, simplex: &mut Simplex, work_limit: u64) {
        let duals = self.duals(search, simplex);
        let bound = DualBound::new(search.program(), search.objective(), &duals).lp_bound();
        let is_suboptimal = bound < simplex.objective_value(search.objective()) - 0.01;
        let mut later_stages = search.stage() + 1..search.objectives().len();
        let next = later_stages.find(|&stage| has_costs(&search.objectives()[stage]));
        if is_suboptimal
            && let Some(next) = next
            && self.ratios[next] < MOST_RATIO
        {
            self.ratios[next] *= RATIO_GROWTH;
            simplex.set_costs(&self.weighted_costs(search));
            simplex.solve(work_limit, search.stop());
        }
    }

    /// The weight of each objective in the sum. The last one has weight 1.
    fn weights(&self, search: &Search) -> Vec<f64> {
        let mut weights = vec![0.0; search.objectives().len()];
        let mut weight = 1.0;
        for (stage, objective) in search.objectives().iter().enumerate().rev() {
            weights[stage] = weight;
            let largest_cost = objective.iter().map(|cost| cost.abs()).max().unwrap_or(0);
            if largest_cost > 0 {
                weight *= self.ratios[stage] * f64::from(largest_cost).sqrt();
            }
        }
        weights
    }

    fn weighted_costs(&self, search: &Search) -> Vec<f64> {
        let mut rng = SplitMix64::new(0);
        let mut costs: Vec<f64> =
            search.incumbent().iter().map(|_| rng.fraction() * PERTURBATION).collect();
        for (objective, weight) in search.objectives().iter().zip(self.weights(search)) {
            for (sum, &cost) in costs.iter_mut().zip(objective) {
                *sum += weight * f64::from(cost);
            }
        }
        costs
    }

    /// The basis's duals for the current objective alone.
    fn duals(&self, search: &Search, simplex: &Simplex) -> Vec<f64> {
        let weights = self.weights(search);
        let relative_weight = |stage: usize| weights[stage] / weights[search.stage()];
        let cost = |column: usize| {
            let objectives = search.objectives()[..=search.stage()].iter().enumerate();
            objectives.map(|(stage, costs)| relative_weight(stage) * f64::from(costs[column])).sum()
        };
        let mut duals = simplex.duals(cost);
        // Adding an earlier objective to the costs is the same as a dual on the row that fixes it.
        for (row, dual) in search.program().rows.iter().zip(&mut duals) {
            if let Role::Objective { index } = row.role {
                *dual -= relative_weight(index);
            }
        }
        duals
    }
}
