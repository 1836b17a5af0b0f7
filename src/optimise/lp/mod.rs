//! Tightening from below: solve the fractional program, add cuts, and take the bound of its prices.

mod pdhg;
mod pdhg_with_cuts;
mod root_simplex;

use super::simplex::Simplex;
use super::{DualBound, Round, Search, Strategy};
use crate::sat::Method;
pub use pdhg::LpSolution;
pub use pdhg_with_cuts::PdhgWithCuts;
pub use root_simplex::RootSimplex;

/// A pass costs a fraction of a question, so the first round waits for the target to settle.
const FIRST_PASSES: [usize; 2] = [3, 6];
const LATER_PASSES: [usize; 2] = [1, 2];
/// The target has settled once the fractional plan, the prices' bound and the target are this close.
const SETTLED: f64 = 0.25;
/// A long cut draws the prices off the rows that varisat can reason about, so it has to wait for a later round.
const FIRST_LONGEST_CUT: usize = 200;
/// An amount this near a whole number is that number.
pub const INTEGRALITY_TOLERANCE: f64 = 0.02;

/// Gives varisat its target.
pub struct LpRelaxation {
    iteration: PdhgWithCuts,
    vertex: RootSimplex,
    finders: Strategy,
    /// Whether the simplex method finished in this round.
    at_vertex: bool,
    best: BestDualBound,
}

/// The prices that gave the best bound on the current objective.
#[derive(Default)]
pub struct BestDualBound(Option<DualBound>);

impl BestDualBound {
    fn take(&mut self, search: &mut Search, prices: &[f64]) {
        let prices = DualBound::new(search.program(), search.objective(), prices);
        search.rule_out(prices.lower_bound() - 1, Method::Prices);
        if self.0.as_ref().is_none_or(|best| prices.lp_bound() >= best.lp_bound()) {
            self.0 = Some(prices);
        }
    }
}

impl LpRelaxation {
    pub fn new(search: &Search, finders: Strategy) -> Self {
        Self {
            iteration: PdhgWithCuts::new(search),
            vertex: RootSimplex::new(search),
            finders,
            at_vertex: false,
            best: BestDualBound::default(),
        }
    }

    pub fn raise_bound(&mut self, search: &mut Search, round: Round) {
        // Only a dive needs a vertex. The tree has a simplex method of its own.
        self.at_vertex =
            self.finders == Strategy::DiveFirst && self.vertex.solve(search, &mut self.best, round);
        // Unless a dive comes first, varisat needs the iteration's plan to guess by.
        if !(self.at_vertex && round == Round::FIRST) {
            self.iterate(search, round);
        }
    }

    fn iterate(&mut self, search: &mut Search, round: Round) {
        let [least, most] = if round == Round::FIRST { FIRST_PASSES } else { LATER_PASSES };
        for pass in 0..most {
            if search.is_finished() || pass >= least && self.has_settled(search) {
                return;
            }
            self.iteration.run_pass(search, round.scale(FIRST_LONGEST_CUT, 3.0));
            self.best.take(search, &self.iteration.duals(search));
        }
    }

    fn has_settled(&self, search: &Search) -> bool {
        let costs = search.objective().iter().zip(&self.solution().values);
        let fractional_value: f64 = costs.map(|(&cost, amount)| f64::from(cost) * amount).sum();
        self.dual_bound().map(DualBound::lp_bound).is_some_and(|bound| {
            (fractional_value - bound).abs() < SETTLED && search.bound() as f64 - bound < SETTLED
        })
    }

    pub fn dual_bound(&self) -> Option<&DualBound> {
        self.best.0.as_ref()
    }

    /// A point in the middle of the best fractional plans.
    pub fn solution(&self) -> &LpSolution {
        self.iteration.solution()
    }

    /// That point, if it happens to be a solution.
    pub fn integer_solution(&self, search: &Search) -> Option<Vec<i32>> {
        let whole = |amount: &f64| {
            ((amount - amount.round()).abs() < INTEGRALITY_TOLERANCE)
                .then_some(amount.round() as i32)
        };
        let values: Vec<i32> = self.solution().values.iter().map(whole).collect::<Option<_>>()?;
        search.program().is_feasible(&values).then_some(values)
    }

    /// A corner of the best fractional plans, if this round has reached one.
    pub fn simplex(&self) -> Option<&Simplex> {
        self.vertex.simplex().filter(|_| self.at_vertex)
    }

    pub fn next_stage(&mut self, search: &Search) {
        self.best = BestDualBound::default();
        self.iteration.turn_to_next_objective();
        self.vertex.turn_to_next_objective(search);
    }
}
