//! The LP part of a round: which method runs, and for how long. The methods are the primal-dual
//! hybrid gradient method (PDHG) and the simplex method.

use super::best_bound::BestDualBound;
use super::pdhg_with_cuts::PdhgWithCuts;
use super::root_simplex::RootSimplex;
use super::solution::LpSolution;
use crate::optimise::dual_bound::DualBound;
use crate::optimise::round::Round;
use crate::optimise::search::Search;
use crate::optimise::simplex::Simplex;
use crate::optimise::strategy::Strategy;

/// How many passes of `PdhgWithCuts` one round gets. Passes beyond `least` are made only while PDHG
/// has not converged.
struct Passes {
    least: usize,
    most: usize,
}

/// A pass costs far less than a SAT query, so the first round waits for a good bound.
const FIRST_ROUND_PASSES: Passes = Passes { least: 3, most: 6 };
const LATER_ROUND_PASSES: Passes = Passes { least: 1, most: 2 };
/// PDHG has converged once its primal value, its dual bound and the search's bound are this close.
/// While the dual bound is far below the search's rounded one, further cuts can still raise it, and
/// so leave varisat less slack.
const CONVERGED_GAP: f64 = 0.25;
/// A long cut takes dual value from the short rows, with which varisat reasons best. So the length
/// of a cut is limited, and the limit grows with each round.
const FIRST_LONGEST_CUT: usize = 200;
const CUT_LENGTH_GROWTH: f64 = 3.0;

pub struct LpRelaxation {
    pdhg: PdhgWithCuts,
    root_simplex: RootSimplex,
    strategy: Strategy,
    /// Whether the simplex method reached an optimal vertex in this round.
    has_vertex: bool,
    best_bound: BestDualBound,
}

impl LpRelaxation {
    pub fn new(search: &Search, strategy: Strategy) -> Self {
        Self {
            pdhg: PdhgWithCuts::new(search),
            root_simplex: RootSimplex::new(search),
            strategy,
            has_vertex: false,
            best_bound: BestDualBound::default(),
        }
    }

    /// Improves the LP solution, adds cuts to the search's program, and raises its bound.
    pub fn raise_bound(&mut self, search: &mut Search, round: Round) {
        self.has_vertex = self.strategy == Strategy::DiveFirst
            && self.root_simplex.solve(search, &mut self.best_bound, round);
        // A first round with a vertex makes only a dive. Every other round needs PDHG's solution.
        let only_dives = self.has_vertex && round == Round::FIRST;
        if !only_dives {
            self.run_pdhg(search, round);
        }
    }

    fn run_pdhg(&mut self, search: &mut Search, round: Round) {
        let passes = if round == Round::FIRST { FIRST_ROUND_PASSES } else { LATER_ROUND_PASSES };
        for pass in 0..passes.most {
            if search.is_finished() || (pass >= passes.least && self.has_converged(search)) {
                return;
            }
            self.pdhg.run_pass(search, round.scale(FIRST_LONGEST_CUT, CUT_LENGTH_GROWTH));
            self.best_bound.submit(search, &self.pdhg.duals(search));
        }
    }

    fn has_converged(&self, search: &Search) -> bool {
        let Some(dual_value) = self.dual_bound().map(DualBound::lp_bound) else { return false };
        let primal_value = self.solution().objective_value(search.objective());
        (primal_value - dual_value).abs() < CONVERGED_GAP
            && search.bound() as f64 - dual_value < CONVERGED_GAP
    }

    /// The best dual bound of the current stage so far.
    pub fn dual_bound(&self) -> Option<&DualBound> {
        self.best_bound.get()
    }

    /// PDHG's latest solution, which is approximate. Before this stage's first pass, it is only the
    /// starting point.
    pub fn solution(&self) -> &LpSolution {
        self.pdhg.solution()
    }

    /// PDHG's solution, if it happens to be integer and feasible.
    pub fn integer_solution(&self, search: &Search) -> Option<Vec<i32>> {
        self.solution().integer_values().filter(|values| search.program().is_feasible(values))
    }

    /// The simplex method at an optimal vertex, if it reached one in this round.
    pub fn simplex(&self) -> Option<&Simplex> {
        self.root_simplex.simplex().filter(|_| self.has_vertex)
    }

    pub fn next_stage(&mut self, search: &Search) {
        self.best_bound = BestDualBound::default();
        self.pdhg.next_stage();
        self.root_simplex.next_stage(search);
    }
}
