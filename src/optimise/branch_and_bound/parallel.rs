//! One tree, gone through by two threads.
//!
//! They work in spells of a fixed length and share out the waiting branches between spells, so what they find does not
//! depend on the machine.

use super::branching::Style;
use super::{Tree, TreeResult};
use crate::optimise::objective_value;
use crate::sat::Stop;
use crate::threads;

/// About a hundredth of a second.
const SPELL: u64 = 2_000_000;

pub struct ParallelTree {
    trees: [Tree; 2],
    /// Of the spells so far, each as long as its busier thread.
    work: u64,
}

impl ParallelTree {
    /// The tree's root must be solved.
    pub fn new(tree: &Tree) -> Self {
        // The second dives from the root, for an early solution. It has no branches of its own to answer for.
        let second = Tree { style: Style::Diving, ..tree.clone() };
        Self { work: tree.work(), trees: [tree.clone(), second] }
    }

    pub fn work(&self) -> u64 {
        self.work
    }

    /// No solution that reaches the target is lower. `None` if nothing can be said.
    pub fn lower_bound(&self) -> Option<i64> {
        self.trees.iter().filter(|tree| tree.style == Style::Probing).map(Tree::least).min()?
    }

    /// As `Tree::go_on`.
    pub fn run(&mut self, target: i64, work: u64, stop: &Stop) -> TreeResult {
        let until = self.work.saturating_add(work);
        while self.work < until && !stop.is_due() {
            self.share_out();
            let (before, [first, second]) =
                (self.trees.each_ref().map(Tree::work), &mut self.trees);
            let ends: [TreeResult; 2] = threads::both(
                || first.run(target, SPELL, stop),
                || second.run(target, SPELL, stop),
            )
            .into();
            self.work +=
                (self.trees[0].work() - before[0]).max(self.trees[1].work() - before[1]).max(1);
            let is_dive = self.trees[1].style == Style::Diving;
            if is_dive
                && (!matches!(ends[1], TreeResult::Unfinished) || self.trees[1].has_turned_back)
            {
                self.end_dive();
            }
            let is_over =
                |end: &TreeResult| matches!(end, TreeResult::Exhausted | TreeResult::Inconclusive);
            let have_ended = is_over(&ends[0]) && (is_dive || is_over(&ends[1]));
            let found = ends.into_iter().filter_map(|end| {
                if let TreeResult::Found(values) = end { Some(values) } else { None }
            });
            match found.min_by_key(|values| objective_value(&self.trees[0].objective, values)) {
                Some(values) => return TreeResult::Found(values),
                None if have_ended && self.lower_bound().is_some() => return TreeResult::Exhausted,
                None if have_ended => return TreeResult::Inconclusive,
                None => {}
            }
        }
        TreeResult::Unfinished
    }

    fn end_dive(&mut self) {
        let second = &mut self.trees[1];
        (second.style, second.waiting, second.least, second.is_conclusive) =
            (Style::Probing, Vec::new(), None, true);
    }

    /// Each gets every other one, in the order of their outlooks. One that has no branch at hand gets the best.
    fn share_out(&mut self) {
        let [first, second] = &mut self.trees;
        if second.style == Style::Diving {
            return;
        }
        first.gains.learn_from(&mut second.gains);
        second.gains.learn_from(&mut first.gains);
        let mut all = std::mem::take(&mut first.waiting);
        all.append(&mut second.waiting);
        all.sort_by(|a, b| b.outlook.total_cmp(&a.outlook));
        let is_second_next =
            (second.least.is_none() && first.least.is_some()) == (all.len() % 2 == 1);
        for (index, branch) in all.into_iter().enumerate() {
            if (index % 2 == 0) == is_second_next { &mut *second } else { &mut *first }
                .waiting
                .push(branch);
        }
    }
}
