//! A branch-and-bound tree that looks for a solution at or below a target. It can be paused and
//! resumed.
//!
//! It follows one path down until the node is pruned, and then takes the open node with the best
//! estimate. A node is pruned only when a `DualBound` shows, in integers, that it holds no solution
//! that reaches the target. So an exhausted tree is a proof, whatever the simplex method rounded.

use std::sync::Arc;

use super::branching::{Branch, BranchingRule, Pseudocosts};
use crate::cohort::SplitMix64;
use crate::optimise::cuts::{odd_set_cuts, parity_cuts};
use crate::optimise::dual_bound::{DualBound, tightened_range};
use crate::optimise::program::{Objective, Program, Range, objective_value};
use crate::optimise::simplex::{Basis, Simplex, Status};
use crate::sat::Stop;

/// With this target, any feasible solution will do.
pub const NO_TARGET: i64 = i64::MAX;
/// The bound of a node for which none has been computed yet.
const NO_BOUND: i64 = i64::MIN;

/// A random perturbation of the costs breaks ties. Over a whole solution it stays far below 1.
const PERTURBATION: f64 = 2e-5;
/// The simplex method goes this far past the target, so that its duals surely prune the node.
const CUTOFF_MARGIN: f64 = 0.05;
/// A Farkas ray is multiplied by this, so that a slight contradiction survives its rounding.
const RAY_SCALE: f64 = 1_000.0;
/// A node's estimate includes this share of the expected cost of rounding each fractional column.
const WEIGHT_OF_FRACTIONS: f64 = 0.3;
/// Once the open nodes hold this many numbers (about 100 MB), the search goes depth first, so that
/// their number stops growing.
const MOST_STORED: usize = 6_000_000;
/// Longer cuts slow every pivot down by more than they save.
const LONGEST_CUT: usize = 2_000;
/// The search for parity cuts takes LP values and slacks up to this as zero.
const NEGLIGIBLE: f64 = 0.01;

pub enum TreeResult {
    /// A solution that reaches the target. The search can be resumed with a lower target.
    Found(Vec<i32>),
    /// It is proven that no further solution reaches the target.
    Exhausted,
    /// The work or the time has run out. The search can be resumed.
    Unfinished,
    /// No node is left, but one was dropped without a proof because of rounding errors.
    Inconclusive,
}

/// The result of solving one node's LP.
#[derive(Clone, Copy, PartialEq)]
enum NodeStatus {
    /// The node may hold a solution that reaches the target.
    Open,
    Pruned,
    Unfinished,
}

#[derive(Clone)]
pub struct Tree {
    program: Arc<Program>,
    pub(super) objective: Arc<Objective>,
    /// It holds the LP of the current node.
    simplex: Simplex,
    /// The columns' ranges in the current node.
    ranges: Vec<Range>,
    /// The current node's lower bound, or `None` while there is no current node.
    node_bound: Option<i64>,
    /// The branch that led to the current node, until its pseudocost has been recorded.
    last_branch: Option<Branch>,
    pub(super) open_nodes: Vec<Node>,
    pub(super) pseudocosts: Pseudocosts,
    pub(super) rule: BranchingRule,
    /// What the perturbation and the tie-breaks added to the cost of the last optimal LP solution.
    /// It starts at infinity, so that the first LP is solved without a cutoff.
    perturbation_cost: f64,
    /// Whether every node that was dropped so far was pruned with a proof.
    is_conclusive: bool,
    pub(super) has_backtracked: bool,
}

/// A node that is still to be visited.
#[derive(Clone)]
pub struct Node {
    /// The ranges that differ from the program's.
    ranges: Vec<NodeRange>,
    /// The parent's optimal basis.
    basis: Basis,
    branch: Branch,
    /// The parent's lower bound.
    bound: i64,
    /// A guess at the value of its best solution.
    pub estimate: f64,
}

/// One column's range, in a compact form.
#[derive(Clone)]
struct NodeRange {
    column: u32,
    low: i32,
    high: i32,
}

impl Tree {
    /// `tie_break` gives each column a tiny extra cost, to choose among equally good solutions.
    pub fn new(program: Program, objective: Objective, tie_break: impl Fn(usize) -> f64) -> Self {
        let mut rng = SplitMix64::new(0);
        let mut costs = Vec::with_capacity(objective.len());
        for (column, &cost) in objective.iter().enumerate() {
            costs.push(f64::from(cost) + tie_break(column) + PERTURBATION * (1.0 + rng.fraction()));
        }
        Self {
            simplex: Simplex::new(&program, costs),
            ranges: program.columns.clone(),
            node_bound: Some(NO_BOUND),
            last_branch: None,
            open_nodes: Vec::new(),
            pseudocosts: Pseudocosts::new(objective.len()),
            rule: BranchingRule::Pseudocost,
            perturbation_cost: f64::INFINITY,
            is_conclusive: true,
            has_backtracked: false,
            program: Arc::new(program),
            objective: Arc::new(objective),
        }
    }

    pub fn work(&self) -> u64 {
        self.simplex.work
    }

    /// Starts a new search from the root, with one column limited to a part of its range.
    pub fn restart(&mut self, assumed_column: usize, assumed_range: Range) {
        for column in 0..self.ranges.len() {
            if self.ranges[column] != self.program.columns[column] {
                self.set_range(column, self.program.columns[column]);
            }
        }
        self.drop_all_nodes();
        self.node_bound = Some(NO_BOUND);
        self.last_branch = None;
        self.set_range(assumed_column, assumed_range);
    }

    /// Changes a column's range in the program, with effect from the next `restart`.
    pub fn require(&mut self, column: usize, range: Range) {
        Arc::make_mut(&mut self.program).columns[column] = range;
    }

    /// Solves the root's LP, and adds cuts as long as `passes_left` lasts. Returns `None` if the
    /// root is solved and needs branching.
    pub fn solve_root(
        &mut self,
        passes_left: &mut usize,
        target: i64,
        work: u64,
        stop: &Stop,
    ) -> Option<TreeResult> {
        let work_limit = self.work().saturating_add(work);
        loop {
            match self.solve_node(target, work_limit, stop) {
                NodeStatus::Unfinished => return Some(TreeResult::Unfinished),
                NodeStatus::Pruned => return Some(self.final_result()),
                NodeStatus::Open => {}
            }
            if *passes_left == 0 || !self.add_cuts() {
                return None;
            }
            *passes_left -= 1;
        }
    }

    /// Returns whether any cut was new.
    fn add_cuts(&mut self) -> bool {
        let mut cuts = odd_set_cuts(&self.program, self.simplex.values());
        cuts.extend(parity_cuts(&self.program, self.simplex.values(), NEGLIGIBLE));
        cuts.retain(|cut| cut.terms.len() <= LONGEST_CUT);
        self.simplex.add_work(20 * self.program.term_count());
        let is_any_new = Arc::make_mut(&mut self.program).add_cuts(cuts) > 0;
        if is_any_new {
            self.simplex.load_with_ranges(&self.program, &self.ranges);
        }
        is_any_new
    }

    /// Searches for this much work. The target must not rise from one call to the next.
    pub fn run(&mut self, target: i64, work: u64, stop: &Stop) -> TreeResult {
        let work_limit = self.work().saturating_add(work);
        while self.work() <= work_limit && !stop.is_due() {
            if !self.has_current_node() && !self.select_node(target) {
                return self.final_result();
            }
            let status = self.solve_node(target, work_limit, stop);
            if status == NodeStatus::Unfinished {
                break;
            }
            self.record_pseudocost(status, target);
            if status == NodeStatus::Pruned {
                self.node_bound = None;
                continue;
            }
            let fractional = self.simplex.fractional_columns();
            if let Some(branch) = self.rule.choose(&fractional, &self.simplex, &self.pseudocosts) {
                self.branch(branch, &fractional);
                continue;
            }
            let values = self.simplex.rounded();
            if self.program.is_feasible(&values)
                && objective_value(&self.objective, &values) <= target
            {
                return TreeResult::Found(values);
            }
            // The node can be neither pruned nor branched on.
            self.node_bound = None;
            self.is_conclusive = false;
        }
        TreeResult::Unfinished
    }

    pub(super) fn has_current_node(&self) -> bool {
        self.node_bound.is_some()
    }

    pub(super) fn drop_all_nodes(&mut self) {
        self.open_nodes.clear();
        self.node_bound = None;
        self.is_conclusive = true;
    }

    /// The lowest bound of any node that is left, or `i64::MAX` if none is left. It is `None` if a
    /// node has no bound yet, or was dropped without a proof.
    pub(super) fn lower_bound(&self) -> Option<i64> {
        let bounds = self.open_nodes.iter().map(|node| node.bound).chain(self.node_bound);
        let lowest = bounds.min().unwrap_or(i64::MAX);
        (self.is_conclusive && lowest > NO_BOUND).then_some(lowest)
    }

    fn final_result(&self) -> TreeResult {
        if self.is_conclusive { TreeResult::Exhausted } else { TreeResult::Inconclusive }
    }

    /// The LP cost above which a node cannot reach the target.
    fn cutoff(&self, target: i64) -> f64 {
        if target == NO_TARGET {
            f64::INFINITY
        } else {
            target as f64 + self.perturbation_cost + CUTOFF_MARGIN
        }
    }

    fn solve_node(&mut self, target: i64, work_limit: u64, stop: &Stop) -> NodeStatus {
        let mut cutoff = self.cutoff(target);
        loop {
            let status = self.simplex.solve_with_cutoff(cutoff, work_limit, stop);
            if status == Status::Unfinished {
                return NodeStatus::Unfinished;
            }
            if status == Status::Infeasible {
                self.is_conclusive &= self.is_provably_infeasible();
                return NodeStatus::Pruned;
            }
            if target == NO_TARGET {
                return NodeStatus::Open;
            }
            if !self.apply_dual_bound(target) {
                return NodeStatus::Pruned;
            }
            if status == Status::Optimal {
                let true_cost = self.simplex.objective_value(&self.objective);
                self.perturbation_cost = self.simplex.cost() - true_cost;
                return NodeStatus::Open;
            }
            // The cutoff was passed, but the exact bound does not prune the node yet.
            cutoff = self.simplex.cost() + 4.0 * CUTOFF_MARGIN;
        }
    }

    /// Checks the Farkas ray exactly. As duals for an objective of zero, it must give a positive
    /// bound, which no solution can satisfy.
    fn is_provably_infeasible(&self) -> bool {
        let ray = self.simplex.farkas_ray();
        let zero = vec![0; self.objective.len()];
        [RAY_SCALE, -RAY_SCALE].into_iter().any(|scale| {
            let duals: Vec<f64> = ray.iter().map(|multiplier| multiplier * scale).collect();
            DualBound::with_ranges(&self.program, &self.ranges, &zero, &duals).lower_bound() > 0
        })
    }

    /// Computes the node's exact bound from the basis, and tightens its ranges by reduced-cost
    /// fixing. Returns false if the bound is above the target.
    fn apply_dual_bound(&mut self, target: i64) -> bool {
        let duals = self.simplex.duals(|column| self.objective[column].into());
        let bound = DualBound::with_ranges(&self.program, &self.ranges, &self.objective, &duals);
        self.node_bound = self.node_bound.max(Some(bound.lower_bound()));
        self.simplex.add_work(3 * self.program.term_count() + 16 * self.objective.len());
        let slack = bound.slack(target);
        if slack < 0 {
            return false;
        }
        for (column, &cost) in bound.reduced_costs.iter().enumerate() {
            let range = tightened_range(self.ranges[column], cost, slack);
            // A range that excludes the LP value is left alone, so the LP solution stays valid.
            let value = self.simplex.values()[column];
            let keeps_value = range.low as f64 <= value && value <= range.high as f64;
            if range != self.ranges[column] && keeps_value {
                self.set_range(column, range);
            }
        }
        true
    }

    /// Goes down to the child `branch`, and stores its sibling as an open node.
    fn branch(&mut self, branch: Branch, fractional_columns: &[usize]) {
        let parent_range = self.ranges[branch.column];
        // The sibling's range is set only for `changed_ranges` to record it, and is replaced below.
        self.ranges[branch.column] = branch.sibling().restrict(parent_range);
        let distance = |&column: &usize| 0.5 - (self.simplex.values()[column].fract() - 0.5).abs();
        let fractionality: f64 = fractional_columns.iter().map(distance).sum();
        let rounding_cost = WEIGHT_OF_FRACTIONS * self.pseudocosts.mean() * fractionality;
        self.open_nodes.push(Node {
            ranges: self.changed_ranges(),
            basis: self.simplex.basis(),
            branch: branch.sibling(),
            bound: self.node_bound.unwrap_or(NO_BOUND),
            estimate: branch.parent_cost + rounding_cost,
        });
        self.last_branch = Some(branch);
        self.set_range(branch.column, branch.restrict(parent_range));
    }

    fn changed_ranges(&self) -> Vec<NodeRange> {
        let mut changed = Vec::new();
        for (column, (range, original)) in self.ranges.iter().zip(&self.program.columns).enumerate()
        {
            if range != original {
                let column = column as u32;
                changed.push(NodeRange { column, low: range.low as i32, high: range.high as i32 });
            }
        }
        changed
    }

    fn record_pseudocost(&mut self, status: NodeStatus, target: i64) {
        if let Some(branch) = self.last_branch.take()
            && target != NO_TARGET
        {
            let is_open = status == NodeStatus::Open;
            let cost = if is_open { self.simplex.cost() } else { self.cutoff(target) };
            self.pseudocosts.record(branch, cost - branch.parent_cost);
        }
    }

    /// Makes an open node the current one. Returns false if none is left that can reach the target.
    fn select_node(&mut self, target: i64) -> bool {
        self.open_nodes.retain(|node| node.bound <= target);
        let Some(newest) = self.open_nodes.len().checked_sub(1) else { return false };
        let node_size = self.simplex.row_count() + self.open_nodes[newest].ranges.len();
        let goes_depth_first = target == NO_TARGET || newest * node_size > MOST_STORED;
        let estimate = |index: usize| self.open_nodes[index].estimate;
        let index = if goes_depth_first {
            newest
        } else {
            (0..=newest).min_by(|&a, &b| estimate(a).total_cmp(&estimate(b))).unwrap_or(newest)
        };
        let node = self.open_nodes.remove(index);
        self.ranges.clone_from(&self.program.columns);
        for NodeRange { column, low, high } in node.ranges {
            self.ranges[column as usize] = Range { low: low.into(), high: high.into() };
        }
        self.simplex.restore(node.basis, &self.ranges);
        self.last_branch = Some(node.branch);
        self.node_bound = Some(node.bound);
        self.has_backtracked = true;
        true
    }

    fn set_range(&mut self, column: usize, range: Range) {
        self.ranges[column] = range;
        self.simplex.set_range(column, range);
    }
}
