//! Exact prices and a nearly whole plan from the simplex method.

use super::BestDualBound;
use crate::cohort::SplitMix64;
use crate::optimise::cuts::{odd_set_cuts, parity_cuts};
use crate::optimise::simplex::{Simplex, Status};
use crate::optimise::{DualBound, Role, Round, Search};

/// How far a objective outweighs the next in the costs at first, and the most that it may come to.
const FIRST_RATIO: f64 = 32.0;
const MOST_RATIO: f64 = 1_000.0;
/// With fewer cuts than this of one kind, the next and dearer kind is tried too.
const FEW_CUTS: usize = 5;

/// Passes of cuts in the first turn, and in each later one.
const CUT_PASSES: [usize; 2] = [4, 8];
/// The first turn's work. A large program's basis soon grows dense: if it is not done early, it will not be.
const WORK: usize = 6_000_000;
const WORK_IF_LARGE: usize = 800_000;
const LARGE_ROWS: usize = 1_200;
/// An unfinished solve is taken up again only when a objective has had this many turns.
const TURNS_TO_SIT_OUT: u32 = 6;

pub struct RootSimplex {
    simplex: Option<Simplex>,
    /// How far each objective is outweighed by the one before it in the costs.
    ratios: Vec<f64>,
}

impl RootSimplex {
    pub fn new(search: &Search) -> Self {
        Self { simplex: None, ratios: vec![FIRST_RATIO; search.objectives().len()] }
    }

    pub fn simplex(&self) -> Option<&Simplex> {
        self.simplex.as_ref()
    }

    /// Whether the simplex method finished within its work. If not, a later turn takes it further.
    pub fn solve(&mut self, search: &mut Search, best: &mut BestDualBound, turn: Round) -> bool {
        if self.simplex.as_ref().is_some_and(|simplex| !simplex.is_solved())
            && turn.number() < TURNS_TO_SIT_OUT
        {
            return false;
        }
        let patience = if search.program().rows.len() < LARGE_ROWS { WORK } else { WORK_IF_LARGE };
        let (work, deep) = (turn.scale(patience, 1.6) as u64, turn > Round::FIRST);
        let mut simplex = self
            .simplex
            .take()
            .unwrap_or_else(|| Simplex::new(search.program(), self.costs(search)));
        if simplex.row_count() != search.program().rows.len() {
            simplex.load_program(search.program());
        }
        let until = simplex.work.saturating_add(work);
        let solved = simplex.solve(until, search.stop()) == Status::Optimal;
        if solved {
            if deep {
                self.sharpen(search, &mut simplex, until);
            }
            best.take(search, &self.prices(search, &simplex));
            for _ in 0..CUT_PASSES[usize::from(deep)] {
                if search.is_finished() || !cut(search, &simplex) {
                    break;
                }
                simplex.load_program(search.program());
                if simplex.solve(until.saturating_add(work), search.stop()) != Status::Optimal {
                    break;
                }
                best.take(search, &self.prices(search, &simplex));
            }
        }
        self.simplex = Some(simplex);
        solved
    }

    pub fn turn_to_next_objective(&mut self, search: &Search) {
        if let Some(simplex) =
            self.simplex.as_mut().filter(|_| search.stage() < search.objectives().len())
        {
            simplex.load_program(search.program());
        }
    }

    /// Weighs the later objectives less, if they have pulled the basis away from this objective's optimum.
    fn sharpen(&mut self, search: &Search, simplex: &mut Simplex, until: u64) {
        let bound =
            DualBound::new(search.program(), search.objective(), &self.prices(search, simplex));
        let pulled = bound.lp_bound() < simplex.objective_value(search.objective()) - 0.01;
        let next = (search.stage() + 1..search.objectives().len())
            .find(|&objective| has_costs(&search.objectives()[objective]));
        if let Some(next) = next.filter(|&next| pulled && self.ratios[next] < MOST_RATIO) {
            self.ratios[next] *= 8.0;
            simplex.set_costs(&self.costs(search));
            simplex.solve(until, search.stop());
        }
    }

    /// The weight of each objective in the costs, the last objective's being 1.
    fn weights(&self, search: &Search) -> Vec<f64> {
        let mut weights = vec![0.0; search.objectives().len()];
        let mut weight = 1.0;
        for (index, objective) in search.objectives().iter().enumerate().rev() {
            let dearest = objective.iter().map(|cost| cost.abs()).max().unwrap_or(0);
            weights[index] = weight;
            if dearest > 0 {
                weight *= self.ratios[index] * f64::from(dearest).sqrt();
            }
        }
        weights
    }

    /// All objectives at once, so that one basis tends to serve them all; noise breaks the ties.
    fn costs(&self, search: &Search) -> Vec<f64> {
        let mut noise = SplitMix64::new(0);
        let mut costs: Vec<f64> =
            search.incumbent().iter().map(|_| noise.fraction() * 1e-3).collect();
        for (objective, weight) in search.objectives().iter().zip(self.weights(search)) {
            costs
                .iter_mut()
                .zip(objective)
                .for_each(|(cost, &part)| *cost += weight * f64::from(part));
        }
        costs
    }

    /// The basis's prices for the current objective alone.
    fn prices(&self, search: &Search, simplex: &Simplex) -> Vec<f64> {
        let (weights, current) = (self.weights(search), search.stage());
        let share = |objective: usize| weights[objective] / weights[current];
        let cost = |column: usize| {
            (0..=current)
                .map(|objective| {
                    share(objective) * f64::from(search.objectives()[objective][column])
                })
                .sum()
        };
        let mut prices = simplex.duals(cost);
        // A held objective's weight in the costs is as good as a price on the row that holds it.
        for (row, price) in search.program().rows.iter().zip(&mut prices) {
            if let Role::Objective { index } = row.role {
                *price -= share(index);
            }
        }
        prices
    }
}

fn has_costs(objective: &[i32]) -> bool {
    objective.iter().any(|&cost| cost != 0)
}

/// Whether it found a new cut.
fn cut(search: &mut Search, simplex: &Simplex) -> bool {
    let program = search.program();
    let mut cuts = odd_set_cuts(program, simplex.values());
    if cuts.len() < FEW_CUTS {
        cuts.extend(parity_cuts(program, simplex.values(), 0.01));
    }
    search.add_cuts(cuts) > 0
}
