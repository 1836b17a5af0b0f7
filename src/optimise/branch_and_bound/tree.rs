//! Branch and bound on the simplex method.
//!
//! A branch is given up only once prices show, in integers, that it holds no solution that reaches the target. So a
//! tree that has been gone through is a proof.

use std::sync::Arc;

use super::branching::{Fork, Gains, Style};
use crate::cohort::SplitMix64;
use crate::optimise::cuts::{odd_set_cuts, parity_cuts};
use crate::optimise::dual_bound::tightened_range;
use crate::optimise::simplex::{Basis, Simplex, Status};
use crate::optimise::{DualBound, Objective, Program, Range, objective_value};
use crate::sat::Stop;

/// Breaks the ties between columns. Over a whole plan it stays far below one unit of the objective.
const NOISE: f64 = 2e-5;
/// How far the simplex method goes past the target, so that its prices are sure to rule the branch out.
const OVERSHOOT: f64 = 0.05;
/// A contradiction may be slight, and must outlast the rounding of its multipliers.
const MAGNIFICATION: f64 = 1_000.0;
/// A branch is judged by its cost, and by this share of what it would cost to make all its amounts whole one by one.
const WEIGHT_OF_FRACTIONS: f64 = 0.3;
/// Past this many entries of waiting branches (some 100 MB), the search goes depth first, which adds no more.
const MOST_STORED: usize = 6_000_000;
/// Longer cuts slow every pivot down by more than they save.
const LONGEST_CUT: usize = 2_000;
/// The target of a search for any solution at all.
pub const NO_TARGET: i64 = i64::MAX;

pub enum TreeResult {
    /// A solution that reaches the target. The search can go on, for a lower one.
    Found(Vec<i32>),
    /// There is no further solution that reaches the target.
    Exhausted,
    /// The work has run out. The search can go on.
    Unfinished,
    /// All branches have been tried, but rounding kept one of them from being ruled out.
    Inconclusive,
}

#[derive(Clone)]
pub struct Tree {
    pub(super) program: Arc<Program>,
    pub(super) objective: Arc<Objective>,
    pub(super) simplex: Simplex,
    /// Of the columns, in the branch at hand.
    pub(super) ranges: Vec<Range>,
    /// No solution in it is lower. `None` while there is no branch at hand.
    pub(super) least: Option<i64>,
    /// The fork that led to it, until its gain has been noted.
    pub(super) fork: Option<Fork>,
    pub(super) waiting: Vec<Branch>,
    pub(super) gains: Gains,
    pub(super) style: Style,
    /// What the tie-breaks add to the simplex method's cost.
    pub(super) surcharge: f64,
    pub(super) is_conclusive: bool,
    pub(super) has_turned_back: bool,
}

#[derive(Clone)]
pub(super) struct Branch {
    /// Those that differ from the program's.
    ranges: Vec<(u32, [i32; 2])>,
    basis: Basis,
    fork: Fork,
    pub(super) least: i64,
    /// A guess at its best solution.
    pub(super) outlook: f64,
}

impl Tree {
    /// Among equal solutions it leans to those that cost little by `tie_break`, whose costs must be tiny.
    pub fn new(program: Program, objective: Objective, tie_break: impl Fn(usize) -> f64) -> Self {
        let mut noise = SplitMix64::new(0);
        let cost = |(column, &cost): (usize, &i32)| {
            f64::from(cost) + tie_break(column) + NOISE * (1.0 + noise.fraction())
        };
        Self {
            simplex: Simplex::new(&program, objective.iter().enumerate().map(cost).collect()),
            ranges: program.columns.clone(),
            least: Some(i64::MIN),
            fork: None,
            waiting: Vec::new(),
            gains: Gains::new(objective.len()),
            style: Style::Probing,
            surcharge: f64::INFINITY,
            is_conclusive: true,
            has_turned_back: false,
            program: Arc::new(program),
            objective: Arc::new(objective),
        }
    }

    pub fn work(&self) -> u64 {
        self.simplex.work
    }

    /// Goes back to the root, where these ranges are now assumed. They must lie within the program's.
    pub fn restart(&mut self, assumed: &[(usize, Range)]) {
        for column in 0..self.ranges.len() {
            if self.ranges[column] != self.program.columns[column] {
                self.narrow(column, self.program.columns[column]);
            }
        }
        (self.waiting, self.least, self.fork, self.is_conclusive) =
            (Vec::new(), Some(i64::MIN), None, true);
        assumed.iter().for_each(|&(column, range)| self.narrow(column, range));
    }

    /// Narrows a column from the next `begin` on.
    pub fn require(&mut self, column: usize, range: Range) {
        Arc::make_mut(&mut self.program).columns[column] = range;
    }

    /// Solves the root, with up to `passes` of cuts, which it counts down. `None` if the search is to go on from there.
    pub fn solve_root(
        &mut self,
        passes: &mut usize,
        target: i64,
        work: u64,
        stop: &Stop,
    ) -> Option<TreeResult> {
        let until = self.work().saturating_add(work);
        loop {
            match self.relax(target, until, stop) {
                None => return Some(TreeResult::Unfinished),
                Some(false) => return Some(self.last_word()),
                Some(true) if *passes > 0 && self.add_cuts() => *passes -= 1,
                Some(true) => return None,
            }
        }
    }

    fn add_cuts(&mut self) -> bool {
        let mut cuts = odd_set_cuts(&self.program, self.simplex.values());
        cuts.extend(parity_cuts(&self.program, self.simplex.values(), 0.01));
        cuts.retain(|cut| cut.terms.len() <= LONGEST_CUT);
        self.simplex.add_work(20 * self.program.term_count());
        let is_any_new = Arc::make_mut(&mut self.program).add_cuts(cuts) > 0;
        if is_any_new {
            self.simplex.load_with_ranges(&self.program, &self.ranges);
        }
        is_any_new
    }

    /// Follows a branch down to its end, and then the most promising of those that wait. The target may only fall from
    /// one call to the next.
    pub fn run(&mut self, target: i64, work: u64, stop: &Stop) -> TreeResult {
        let until = self.work().saturating_add(work);
        while self.work() <= until && !stop.is_due() {
            if self.least.is_none() && !self.take_up_another(target) {
                return self.last_word();
            }
            let Some(is_open) = self.relax(target, until, stop) else { break };
            self.note_gain(is_open, target);
            let fractional = if is_open { self.simplex.fractional_columns() } else { Vec::new() };
            match self.style.choose(&fractional, &self.simplex, &self.gains) {
                Some(fork) => self.take_fork(fork, &fractional),
                None if is_open => {
                    let values = self.simplex.rounded();
                    if self.program.is_feasible(&values)
                        && objective_value(&self.objective, &values) <= target
                    {
                        return TreeResult::Found(values);
                    }
                    (self.least, self.is_conclusive) = (None, false);
                }
                None => self.least = None,
            }
        }
        TreeResult::Unfinished
    }

    /// No solution that reaches the target is lower. `None` if nothing can be said.
    pub(super) fn least(&self) -> Option<i64> {
        let open = self.waiting.iter().map(|branch| branch.least).chain(self.least);
        Some(open.min().unwrap_or(i64::MAX)).filter(|&least| self.is_conclusive && least > i64::MIN)
    }

    fn last_word(&self) -> TreeResult {
        if self.is_conclusive { TreeResult::Exhausted } else { TreeResult::Inconclusive }
    }

    /// Whether the branch at hand may still hold a solution. `None` if the work ran out.
    fn relax(&mut self, target: i64, until: u64, stop: &Stop) -> Option<bool> {
        let mut cutoff = if target == NO_TARGET {
            f64::INFINITY
        } else {
            target as f64 + self.surcharge + OVERSHOOT
        };
        loop {
            match self.simplex.solve_with_cutoff(cutoff, until, stop) {
                Status::Unfinished => return None,
                Status::Infeasible => {
                    self.is_conclusive &= self.is_contradictory();
                    return Some(false);
                }
                _ if target == NO_TARGET => return Some(true),
                _ if !self.price(target) => return Some(false),
                Status::CutOff => cutoff = self.simplex.cost() + 4.0 * OVERSHOOT,
                Status::Optimal => {
                    self.surcharge =
                        self.simplex.cost() - self.simplex.objective_value(&self.objective);
                    return Some(true);
                }
            }
        }
    }

    fn is_contradictory(&self) -> bool {
        let (multipliers, nothing) = (self.simplex.farkas_ray(), vec![0; self.objective.len()]);
        [MAGNIFICATION, -MAGNIFICATION].into_iter().any(|factor| {
            let prices: Vec<f64> =
                multipliers.iter().map(|multiplier| multiplier * factor).collect();
            DualBound::with_ranges(&self.program, &self.ranges, &nothing, &prices).lower_bound() > 0
        })
    }

    /// Whether the basis's prices allow the target. If so, they rule out the columns that are too dear.
    fn price(&mut self, target: i64) -> bool {
        let prices = self.simplex.duals(|column| self.objective[column].into());
        let bound = DualBound::with_ranges(&self.program, &self.ranges, &self.objective, &prices);
        let slack = bound.slack(target);
        for (column, &cost) in bound.reduced_costs.iter().enumerate().filter(|_| slack >= 0) {
            let range = tightened_range(self.ranges[column], cost, slack);
            if range != self.ranges[column]
                && (range.low as f64..=range.high as f64).contains(&self.simplex.values()[column])
            {
                self.narrow(column, range);
            }
        }
        self.least = self.least.max(Some(bound.lower_bound()));
        self.simplex.add_work(3 * self.program.term_count() + 16 * self.objective.len());
        slack >= 0
    }

    fn take_fork(&mut self, fork: Fork, fractional: &[usize]) {
        let (column, other) = (fork.column, Fork { is_upward: !fork.is_upward, ..fork });
        let range = self.ranges[column];
        self.ranges[column] = other.part_of(range);
        let narrowed = self
            .ranges
            .iter()
            .zip(&self.program.columns)
            .zip(0..)
            .filter(|((own, whole), _)| own != whole);
        let distance = |&column: &usize| 0.5 - (self.simplex.values()[column].fract() - 0.5).abs();
        self.waiting.push(Branch {
            ranges: narrowed
                .map(|((range, _), column)| (column, [range.low as i32, range.high as i32]))
                .collect(),
            basis: self.simplex.basis(),
            fork: other,
            least: self.least.unwrap_or(i64::MIN),
            outlook: fork.cost
                + WEIGHT_OF_FRACTIONS
                    * self.gains.mean()
                    * fractional.iter().map(distance).sum::<f64>(),
        });
        self.fork = Some(fork);
        self.narrow(column, fork.part_of(range));
    }

    fn note_gain(&mut self, is_open: bool, target: i64) {
        if let Some(fork) = self.fork.take().filter(|_| target != NO_TARGET) {
            let cost = if is_open {
                self.simplex.cost()
            } else {
                target as f64 + self.surcharge + OVERSHOOT
            };
            self.gains.note(fork, cost - fork.cost);
        }
    }

    fn take_up_another(&mut self, target: i64) -> bool {
        self.waiting.retain(|branch| branch.least <= target);
        let Some(last) = self.waiting.len().checked_sub(1) else { return false };
        let is_crowded =
            last * (self.simplex.row_count() + self.waiting[last].ranges.len()) > MOST_STORED;
        let by_outlook =
            |&a: &usize, &b: &usize| self.waiting[a].outlook.total_cmp(&self.waiting[b].outlook);
        let best = (0..=last).min_by(by_outlook).filter(|_| target != NO_TARGET && !is_crowded);
        let branch = self.waiting.remove(best.unwrap_or(last));
        self.ranges.clone_from(&self.program.columns);
        for (column, [low, high]) in branch.ranges {
            self.ranges[column as usize] = Range { low: low.into(), high: high.into() };
        }
        self.simplex.restore(branch.basis, &self.ranges);
        (self.fork, self.least, self.has_turned_back) =
            (Some(branch.fork), Some(branch.least), true);
        true
    }

    fn narrow(&mut self, column: usize, range: Range) {
        self.ranges[column] = range;
        self.simplex.set_range(column, range);
    }
}
