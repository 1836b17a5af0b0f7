//! Solves the objective `groups`: the fewest groups, and among those the least shortfall.
//!
//! The two criteria are minimised one after the other with OLL, on the formula from
//! `group_encoding`. The first SAT run has a limited budget, which is nearly always enough. If it
//! is not, local search provides a good solution in case time runs out, and a second SAT run starts
//! again without a budget.

use super::group_encoding::{Criterion, Encoding, SearchSpace};
use super::local_search;
use super::objective::GroupGoal;
use super::problem::{Cost, Problem, Solution, Split};
use crate::sat::{self, BoundTracker, Method, SatSolver, Stop};

/// The budget of the first SAT run, in bytes of proof. One year's cohort needs a few percent of it.
const FIRST_RUN_BUDGET: u64 = 2_000_000;

pub fn solve(problem: &Problem, stop: &Stop) -> Solution {
    let mut search = Search::new(problem);
    if !search.run_sat(FIRST_RUN_BUDGET, stop) {
        search.run_local_search();
        search.run_sat(u64::MAX, stop);
    }
    search.into_solution()
}

/// The best split found so far.
struct Incumbent {
    split: Split,
    cost: Cost,
    found_by: Method,
}

/// The state that lasts from one run to the next.
struct Search<'a> {
    problem: &'a Problem,
    space: SearchSpace,
    incumbent: Option<Incumbent>,
    group_bounds: BoundTracker<GroupGoal>,
    shortfall_bounds: BoundTracker<GroupGoal>,
}

impl<'a> Search<'a> {
    fn new(problem: &'a Problem) -> Self {
        let space = SearchSpace::new(problem);
        // This bound is recorded now so that it is reported even if the search is stopped at once.
        let mut group_bounds = BoundTracker::new(GroupGoal::Groups);
        group_bounds.raise_bound(space.lower_bound.groups, Method::DualBound);
        let shortfall_bounds = BoundTracker::new(GroupGoal::Shortfall);
        Self { problem, space, incumbent: None, group_bounds, shortfall_bounds }
    }

    /// Minimises both criteria in a new SAT solver. Returns whether both were proven optimal.
    fn run_sat(&mut self, budget: u64, stop: &Stop) -> bool {
        let mut sat = SatSolver::new(stop, budget);
        let Some(encoding) = self.space.encode(self.problem, &mut sat, stop) else { return false };
        self.minimise(Criterion::Groups, &mut sat, &encoding)
            && self.minimise(Criterion::Shortfall, &mut sat, &encoding)
    }

    /// Minimises one criterion and fixes it at its optimum. Returns false if the solver gave up.
    fn minimise(&mut self, criterion: Criterion, sat: &mut SatSolver, encoding: &Encoding) -> bool {
        let bounds = match criterion {
            Criterion::Groups => &mut self.group_bounds,
            Criterion::Shortfall => &mut self.shortfall_bounds,
        };
        let base_cost = criterion.of(self.space.lower_bound);
        bounds.raise_bound(base_cost, Method::DualBound);
        if let Some(incumbent) = &self.incumbent {
            bounds.record_solution(criterion.of(incumbent.cost), incumbent.found_by);
        }
        let on_model = |sat: &SatSolver| {
            let split = self.space.decode(encoding, sat);
            criterion.of(keep_better(self.problem, &mut self.incumbent, split, Method::Varisat))
        };
        sat::minimise(sat, encoding.penalties(criterion), base_cost, bounds, on_model)
    }

    fn run_local_search(&mut self) {
        let mut split = self.best_split();
        let all_pairs: Vec<usize> = (0..self.problem.pairs.len()).collect();
        local_search::improve(self.problem, &mut split, &all_pairs);
        let cost = keep_better(self.problem, &mut self.incumbent, split, Method::Search);
        self.group_bounds.record_solution(cost.groups, Method::Search);
    }

    /// The incumbent's split, or that of the halving heuristic if nothing has been found yet.
    fn best_split(&self) -> Split {
        match &self.incumbent {
            Some(incumbent) => incumbent.split.clone(),
            None => self.problem.halves(),
        }
    }

    fn into_solution(self) -> Solution {
        Solution {
            split: self.best_split(),
            bound: self.group_bounds.bound(),
            optimal: self.group_bounds.is_closed() && self.shortfall_bounds.is_closed(),
            steps: [self.group_bounds.into_steps(), self.shortfall_bounds.into_steps()].concat(),
        }
    }
}

/// Makes `split` the incumbent if it is strictly better, and returns the cost of the one kept.
fn keep_better(
    problem: &Problem,
    incumbent: &mut Option<Incumbent>,
    split: Split,
    found_by: Method,
) -> Cost {
    let cost = problem.total_cost(&split);
    if let Some(known) = incumbent
        && known.cost <= cost
    {
        return known.cost;
    }
    *incumbent = Some(Incumbent { split, cost, found_by });
    cost
}
