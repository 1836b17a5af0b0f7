//! One branch-and-bound search on two threads.
//!
//! Each thread has its own `Tree` with a part of the open nodes. After each *interval*, which is a
//! fixed amount of work, the nodes are redistributed. So the result does not depend on the
//! machine's speed or on its number of cores.
//!
//! At first the second thread only dives from the root, to find a solution early. The first
//! thread's tree then covers the whole search space by itself.

use super::branching::BranchingRule;
use super::tree::{Tree, TreeResult};
use crate::optimise::program::objective_value;
use crate::sat::Stop;
use crate::threads;

/// The work between two redistributions, which is about a hundredth of a second.
const WORK_PER_INTERVAL: u64 = 2_000_000;

pub struct ParallelTree {
    first: Tree,
    second: Tree,
    /// Each interval counts with the work of its busier thread.
    work: u64,
}

impl ParallelTree {
    /// The tree's root must be solved.
    pub fn new(root: &Tree) -> Self {
        let mut second = root.clone();
        second.rule = BranchingRule::Diving;
        Self { first: root.clone(), second, work: root.work() }
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// The lowest bound of any node that is left, or `None` if that proves nothing.
    pub fn lower_bound(&self) -> Option<i64> {
        let first = self.first.lower_bound()?;
        if self.is_diving() { Some(first) } else { Some(first.min(self.second.lower_bound()?)) }
    }

    /// As `Tree::run`.
    pub fn run(&mut self, target: i64, work: u64, stop: &Stop) -> TreeResult {
        let work_limit = self.work.saturating_add(work);
        while self.work < work_limit && !stop.is_due() {
            let result = self.run_interval(target, stop);
            if !matches!(result, TreeResult::Unfinished) {
                return result;
            }
        }
        TreeResult::Unfinished
    }

    fn is_diving(&self) -> bool {
        self.second.rule == BranchingRule::Diving
    }

    fn run_interval(&mut self, target: i64, stop: &Stop) -> TreeResult {
        let was_diving = self.is_diving();
        if !was_diving {
            self.redistribute();
        }
        let first_work_before = self.first.work();
        let second_work_before = self.second.work();
        let (first_result, second_result) = threads::both(
            || self.first.run(target, WORK_PER_INTERVAL, stop),
            || self.second.run(target, WORK_PER_INTERVAL, stop),
        );
        let first_work = self.first.work() - first_work_before;
        let second_work = self.second.work() - second_work_before;
        self.work += first_work.max(second_work).max(1);

        let has_dive_ended =
            self.second.has_backtracked || !matches!(second_result, TreeResult::Unfinished);
        if was_diving && has_dive_ended {
            // The dive's nodes can be dropped, because the first tree covers them too.
            self.second.rule = BranchingRule::Pseudocost;
            self.second.drop_all_nodes();
        }
        let is_over = has_no_nodes(&first_result) && (was_diving || has_no_nodes(&second_result));
        match self.best_solution([first_result, second_result]) {
            Some(values) => TreeResult::Found(values),
            None if !is_over => TreeResult::Unfinished,
            None if self.lower_bound().is_some() => TreeResult::Exhausted,
            None => TreeResult::Inconclusive,
        }
    }

    fn best_solution(&self, results: [TreeResult; 2]) -> Option<Vec<i32>> {
        let solutions = results.into_iter().filter_map(|result| match result {
            TreeResult::Found(values) => Some(values),
            _ => None,
        });
        solutions.min_by_key(|values| objective_value(&self.first.objective, values))
    }

    /// Exchanges the pseudocosts, and gives the open nodes to the threads in turn, by estimate. The
    /// best node goes to the first thread, unless only the second is idle.
    fn redistribute(&mut self) {
        let Self { first, second, .. } = self;
        first.pseudocosts.learn_from(&mut second.pseudocosts);
        second.pseudocosts.learn_from(&mut first.pseudocosts);
        let mut nodes = std::mem::take(&mut first.open_nodes);
        nodes.append(&mut second.open_nodes);
        nodes.sort_by(|a, b| b.estimate.total_cmp(&a.estimate));
        let second_gets_best = first.has_current_node() && !second.has_current_node();
        let count = nodes.len();
        for (index, node) in nodes.into_iter().enumerate() {
            // The best node is the last one.
            let goes_with_best = (count - 1 - index).is_multiple_of(2);
            if goes_with_best == second_gets_best {
                second.open_nodes.push(node);
            } else {
                first.open_nodes.push(node);
            }
        }
    }
}

fn has_no_nodes(result: &TreeResult) -> bool {
    matches!(result, TreeResult::Exhausted | TreeResult::Inconclusive)
}
