//! Branch and bound on the simplex method.
//!
//! A branch is given up only once prices show, in integers, that it holds no solution that reaches the target. So a
//! tree that has been gone through is a proof.

mod gains;

use super::bound::affordable;
use super::cuts::{odd_set_cuts, parity_cuts};
use super::simplex::{Simplex, Status};
use super::{Goal, PriceBound, Program, Range};
use crate::cohort::Dice;
use crate::sat::Stop;
use gains::Gains;

/// Breaks the ties between columns. Over a whole plan it stays far below one unit of the goal.
const NOISE: f64 = 2e-5;
/// A contradiction may be slight, and must outlast the rounding of its multipliers.
const MAGNIFICATION: f64 = 1_000.0;
/// The target of a search for any solution at all.
pub const ANY: i64 = i64::MAX;

pub enum End {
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
    program: Program,
    goal: Goal,
    simplex: Simplex,
    /// Of the columns, in the branch at hand.
    ranges: Vec<Range>,
    /// The ranges that have been narrowed on the way to it, as they were.
    trail: Vec<(usize, Range)>,
    path: Vec<Fork>,
    gains: Gains,
    is_conclusive: bool,
}

#[derive(Clone)]
struct Fork {
    column: usize,
    trail_length: usize,
    untried: Option<Range>,
    /// The column's amount and the cost of the fractional plan, before the fork.
    amount: f64,
    cost: f64,
    is_measured: bool,
}

impl Tree {
    pub fn new(program: Program, goal: Goal) -> Self {
        let mut noise = Dice::new(0);
        let costs = goal.iter().map(|&cost| f64::from(cost) + NOISE * (1.0 + noise.fraction())).collect();
        let (simplex, ranges, gains) = (Simplex::new(&program, costs), program.columns.clone(), Gains::new(goal.len()));
        Self { program, goal, simplex, ranges, trail: Vec::new(), path: Vec::new(), gains, is_conclusive: true }
    }

    /// Entries touched so far.
    pub fn work(&self) -> u64 {
        self.simplex.work
    }

    /// Goes back to the root, where these ranges are now assumed. They must lie within the program's.
    pub fn begin(&mut self, assumed: &[(usize, Range)]) {
        self.undo_to(0);
        (self.path, self.is_conclusive) = (Vec::new(), true);
        assumed.iter().for_each(|&(column, range)| self.narrow(column, range));
    }

    /// Narrows a column for good, and goes back to the root.
    pub fn require(&mut self, column: usize, range: Range) {
        self.begin(&[(column, range)]);
        self.program.columns[column] = range;
        self.trail.clear();
    }

    /// Solves the root, with some passes of cuts. It ends the search if that settles it.
    pub fn cut_root(&mut self, passes: usize, target: i64, work: u64, stop: &Stop) -> Option<End> {
        let until = self.work().saturating_add(work);
        for pass in 0..=passes {
            match self.relax(target, until, stop) {
                None => return Some(End::Unfinished),
                Some(false) => return Some(self.last_word()),
                Some(true) if pass == passes || !self.add_cuts() => break,
                Some(true) => {}
            }
        }
        None
    }

    fn add_cuts(&mut self) -> bool {
        let mut cuts = odd_set_cuts(&self.program, self.simplex.values());
        cuts.extend(parity_cuts(&self.program, self.simplex.values(), 0.01));
        self.simplex.work += 4 * self.program.rows.iter().map(|row| row.terms.len() as u64).sum::<u64>();
        let is_any_new = self.program.add_cuts(cuts) > 0;
        if is_any_new {
            self.simplex.sync_within(&self.program, &self.ranges);
        }
        is_any_new
    }

    /// Depth first. The target may only fall from one call to the next.
    pub fn go_on(&mut self, target: i64, work: u64, stop: &Stop) -> End {
        let until = self.work().saturating_add(work);
        while self.work() <= until && !stop.is_due() {
            let Some(is_open) = self.relax(target, until, stop) else { break };
            self.measure_last_fork(is_open, target);
            if is_open {
                if let Some(column) = self.choose_column() {
                    self.fork(column);
                    continue;
                }
                let values = self.simplex.rounded();
                if self.program.allows(&values) && super::value(&self.goal, &values) <= target {
                    return End::Found(values);
                }
                self.is_conclusive = false;
            }
            if !self.backtrack() {
                return self.last_word();
            }
        }
        End::Unfinished
    }

    fn last_word(&self) -> End {
        if self.is_conclusive { End::Exhausted } else { End::Inconclusive }
    }

    /// Whether the branch at hand may still hold a solution. `None` if the work ran out.
    fn relax(&mut self, target: i64, until: u64, stop: &Stop) -> Option<bool> {
        let mut cutoff = if target == ANY { f64::INFINITY } else { target as f64 + 0.05 };
        loop {
            let status = self.simplex.solve_below(cutoff, until, stop);
            self.simplex.work += self.goal.len() as u64;
            match status {
                Status::Unfinished => return None,
                Status::Infeasible => {
                    self.is_conclusive &= self.is_contradictory();
                    return Some(false);
                }
                _ if target == ANY => return Some(true),
                _ if !self.price(target) => return Some(false),
                Status::Optimal => return Some(true),
                Status::CutOff => cutoff = f64::INFINITY,
            }
        }
    }

    fn is_contradictory(&self) -> bool {
        let (multipliers, nothing) = (self.simplex.contradiction(), vec![0; self.goal.len()]);
        [MAGNIFICATION, -MAGNIFICATION].into_iter().any(|factor| {
            let prices: Vec<f64> = multipliers.iter().map(|multiplier| multiplier * factor).collect();
            PriceBound::within(&self.program, &self.ranges, &nothing, &prices).least() > 0
        })
    }

    /// Whether the basis's prices allow the target. If so, they rule out the columns that are too dear.
    fn price(&mut self, target: i64) -> bool {
        let prices = self.simplex.prices(|column| self.goal[column].into());
        let bound = PriceBound::within(&self.program, &self.ranges, &self.goal, &prices);
        let slack = bound.slack(target);
        for (column, &cost) in bound.reduced_costs.iter().enumerate().filter(|_| slack >= 0) {
            let range = affordable(self.ranges[column], cost, slack);
            let amount = self.simplex.values()[column];
            if range != self.ranges[column] && range.low as f64 <= amount && amount <= range.high as f64 {
                self.narrow(column, range);
            }
        }
        self.simplex.work += 4 * self.goal.len() as u64;
        slack >= 0
    }

    fn choose_column(&self) -> Option<usize> {
        let score = |column: usize| self.gains.score(column, self.simplex.values()[column].fract());
        self.simplex.fractional_columns().into_iter().max_by(|&a, &b| score(a).total_cmp(&score(b)))
    }

    /// Upward first, as taking a seat settles far more than leaving it.
    fn fork(&mut self, column: usize) {
        let (range, amount) = (self.ranges[column], self.simplex.values()[column]);
        let untried = Some(Range { high: amount as i64, ..range });
        let (trail_length, cost) = (self.trail.len(), self.simplex.cost());
        self.path.push(Fork { column, trail_length, untried, amount, cost, is_measured: false });
        self.narrow(column, Range { low: amount as i64 + 1, ..range });
    }

    fn measure_last_fork(&mut self, is_open: bool, target: i64) {
        let Some(fork) = self.path.last_mut().filter(|fork| !fork.is_measured) else { return };
        fork.is_measured = true;
        let gain = match target {
            ANY => {
                if is_open {
                    0.1
                } else {
                    1.0
                }
            }
            _ if is_open => self.simplex.cost() - fork.cost,
            _ => target as f64 + 0.05 - fork.cost,
        };
        self.gains.note(fork.column, fork.amount.fract(), fork.untried.is_some(), gain);
    }

    fn backtrack(&mut self) -> bool {
        while let Some(fork) = self.path.pop() {
            self.undo_to(fork.trail_length);
            if let Some(range) = fork.untried {
                self.narrow(fork.column, range);
                self.path.push(Fork { untried: None, is_measured: false, ..fork });
                return true;
            }
        }
        false
    }

    fn narrow(&mut self, column: usize, range: Range) {
        self.trail.push((column, std::mem::replace(&mut self.ranges[column], range)));
        self.simplex.set_range(column, range);
    }

    fn undo_to(&mut self, length: usize) {
        for (column, range) in self.trail.drain(length..).rev() {
            self.ranges[column] = range;
            self.simplex.set_range(column, range);
        }
    }
}
