//! The branch-and-bound part of a round.
//!
//! The tree searches a subproblem: what is left of the program after reduced-cost fixing for a
//! target, and presolve. The subproblem and its tree are kept from one round to the next. They are
//! built again if the target has risen, or has fallen so far that a much smaller subproblem is
//! possible.

use super::parallel::ParallelTree;
use super::tree::{Tree, TreeResult};
use crate::optimise::dual_bound::DualBound;
use crate::optimise::presolve::Presolved;
use crate::optimise::program::{Objective, Role, has_costs, objective_value};
use crate::optimise::round::Round;
use crate::optimise::search::Search;
use crate::optimise::strategy::WorkLimit;
use crate::sat::Method;

/// The work of the first run, which is about a tenth of a second. It doubles with each run.
const FIRST_WORK: usize = 25_000_000;
/// The most work for a stage whose gap is already within the tolerance.
const WORK_WITHIN_TOLERANCE: u64 = 120_000_000;
/// With more rows than this, the simplex method would take minutes for the root alone.
const MOST_ROWS: usize = 8_000;
/// A limit on the factor of an earlier objective in the costs, which keeps them from overflowing.
const MOST_WEIGHT: f64 = 1_000.0;
const ROOT_CUT_PASSES: usize = 3;
/// The next objective breaks ties, by adding at most this to a column's cost.
const TIE_BREAK: f64 = 1e-3;
/// The subproblem is built again once the gap has shrunk by this factor.
const RESTART_FACTOR: f64 = 3.0;

#[derive(Default)]
pub struct BranchAndBound {
    subproblem: Option<Subproblem>,
    /// The number of the latest run in this stage. Runs grow in the same way as rounds.
    last_run: Option<Round>,
    /// The work spent on this stage.
    work: u64,
}

impl BranchAndBound {
    pub fn work(&self) -> u64 {
        self.work
    }

    /// Whether there is a tree, and this stage has had more than one run.
    pub fn is_established(&self) -> bool {
        self.subproblem.is_some() && self.last_run > Some(Round::FIRST)
    }

    /// Whether branch and bound has run in this stage, and has used up the work that `limit`
    /// allows.
    pub fn has_reached(&self, limit: WorkLimit, search: &Search) -> bool {
        let gap = (search.value() - search.bound()) as f64;
        let mut most_work = limit.branching;
        if gap <= limit.tolerance * search.value().abs() as f64 {
            most_work = most_work.min(WORK_WITHIN_TOLERANCE);
        }
        self.work > 0 && self.work >= most_work
    }

    /// Continues the search for one run, and passes its solutions and bounds to `search`.
    pub fn run(&mut self, search: &mut Search, dual_bound: &DualBound, limit: WorkLimit) {
        let run = self.last_run.map_or(Round::FIRST, Round::next);
        self.last_run = Some(run);
        let work_of_run = run.scale(FIRST_WORK, 2.0) as u64;
        let work_limit = limit.branching.min(self.work.saturating_add(work_of_run));
        while !search.is_finished() && self.work < work_limit && !self.has_reached(limit, search) {
            // The first stage's bound can nearly always be reached, and a low target keeps the tree
            // small. In a later stage, any improvement is wanted.
            let is_first_stage = search.stage() == 0;
            let target = if is_first_stage { search.sufficient_value() } else { search.cutoff() };
            self.subproblem.take_if(|subproblem| subproblem.needs_rebuilding(target, dual_bound));
            let subproblem = match &mut self.subproblem {
                Some(subproblem) => subproblem,
                None => match Subproblem::new(search, dual_bound, target) {
                    Ok(subproblem) => self.subproblem.insert(subproblem),
                    Err(NoSubproblem::Infeasible) => {
                        search.rule_out(target, Method::DualBound);
                        return;
                    }
                    Err(NoSubproblem::TooLarge) => return,
                },
            };
            let work_before = subproblem.work();
            let result = subproblem.run(search, target, work_limit - self.work);
            self.work += (subproblem.work() - work_before).max(1);
            match result {
                TreeResult::Found(values) => {
                    search.submit(subproblem.presolved.postsolve(&values), Method::Search);
                }
                TreeResult::Exhausted => search.rule_out(target, Method::DualBound),
                TreeResult::Unfinished => {}
                TreeResult::Inconclusive => {
                    self.subproblem = None;
                    return;
                }
            }
        }
    }
}

struct Subproblem {
    presolved: Presolved,
    /// A solution's value in the tree is its value in the search plus this.
    offset: i64,
    /// The subproblem contains every solution of this value or less.
    target: i64,
    phase: Phase,
}

enum Phase {
    /// One thread solves the root and adds cuts.
    Root { tree: Box<Tree>, cut_passes_left: usize },
    /// Two threads branch.
    Branching { tree: Box<ParallelTree>, root_work: u64 },
}

enum NoSubproblem {
    /// Presolve has shown that no solution reaches the target.
    Infeasible,
    TooLarge,
}

impl Subproblem {
    fn new(search: &Search, dual_bound: &DualBound, target: i64) -> Result<Self, NoSubproblem> {
        let mut program = search.program().clone();
        dual_bound.tighten_ranges(&mut program, target);
        // Cuts with no dual value would only slow the pivots down.
        let mut duals = dual_bound.duals.iter();
        program.rows.retain(|row| {
            let has_dual = duals.next().is_some_and(|&dual| dual != 0);
            has_dual || row.role != Role::Cut
        });
        let presolved =
            program.presolve(program.columns.clone()).ok_or(NoSubproblem::Infeasible)?;
        if presolved.program.rows.len() > MOST_ROWS {
            return Err(NoSubproblem::TooLarge);
        }
        let combined = CombinedObjective::new(search, dual_bound);
        let tie_breaks = tie_breaks(search, &presolved);
        let objective = presolved.objective(&combined.costs);
        let tree = Tree::new(presolved.program.clone(), objective, |column| tie_breaks[column]);
        Ok(Self {
            offset: combined.constant - objective_value(&combined.costs, &presolved.lower_bounds),
            presolved,
            target,
            phase: Phase::Root { tree: Box::new(tree), cut_passes_left: ROOT_CUT_PASSES },
        })
    }

    fn work(&self) -> u64 {
        match &self.phase {
            Phase::Root { tree, .. } => tree.work(),
            Phase::Branching { tree, .. } => tree.work(),
        }
    }

    fn needs_rebuilding(&self, target: i64, dual_bound: &DualBound) -> bool {
        if target > self.target {
            return true;
        }
        // A new root costs about as much as the old one did. So the tree is kept until its
        // branching has taken more work than its root.
        let Phase::Branching { root_work, .. } = self.phase else { return false };
        let gap = |target: i64| target as f64 - dual_bound.lp_bound();
        self.work() > 2 * root_work
            && gap(target) * RESTART_FACTOR < gap(self.target)
            && dual_bound.fixes_most_columns(target)
    }

    /// Runs the tree, and raises the search's bound to that of the nodes that are left.
    fn run(&mut self, search: &mut Search, target: i64, work: u64) -> TreeResult {
        let tree_target = target + self.offset;
        match &mut self.phase {
            Phase::Root { tree, cut_passes_left } => {
                let result = tree.solve_root(cut_passes_left, tree_target, work, search.stop());
                if result.is_none() {
                    let root_work = tree.work();
                    let tree = Box::new(ParallelTree::new(tree));
                    self.phase = Phase::Branching { tree, root_work };
                }
                result.unwrap_or(TreeResult::Unfinished)
            }
            Phase::Branching { tree, .. } => {
                let result = tree.run(tree_target, work, search.stop());
                if let Some(bound) = tree.lower_bound() {
                    // The tree says nothing about values above the target.
                    let below_bound = bound.saturating_sub(self.offset + 1);
                    search.rule_out(target.min(below_bound), Method::DualBound);
                }
                result
            }
        }
    }
}

/// The current objective, plus each earlier one times the dual of the row that fixes it.
///
/// That adds the same constant to every solution. But it leads the simplex method to the earlier
/// objectives' optimum without pivots on their rows, which are dense.
struct CombinedObjective {
    costs: Objective,
    constant: i64,
}

impl CombinedObjective {
    fn new(search: &Search, dual_bound: &DualBound) -> Self {
        let mut costs = search.objective().to_vec();
        let mut constant = 0;
        for (index, row) in search.program().rows.iter().enumerate() {
            if matches!(row.role, Role::Objective { .. }) && row.range.width() == 0 {
                let weight = (-dual_bound.dual(index)).round().clamp(0.0, MOST_WEIGHT) as i32;
                for term in &row.terms {
                    costs[term.index()] += weight * term.coefficient;
                }
                constant += i64::from(weight) * row.range.low;
            }
        }
        Self { costs, constant }
    }
}

/// For each presolved column, a tiny multiple of its cost in the next objective that has any costs.
fn tie_breaks(search: &Search, presolved: &Presolved) -> Vec<f64> {
    let later_objectives = &search.objectives()[search.stage() + 1..];
    let Some(next) = later_objectives.iter().find(|objective| has_costs(objective)) else {
        return vec![0.0; presolved.original_columns.len()];
    };
    let costs = presolved.objective(next);
    let largest_cost = costs.iter().map(|cost| cost.abs()).max().unwrap_or(0).max(1);
    let scale = TIE_BREAK / f64::from(largest_cost);
    costs.into_iter().map(|cost| scale * f64::from(cost)).collect()
}
