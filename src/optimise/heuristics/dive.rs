//! Diving: rounds one fractional column up and solves the LP again, until the solution is integer.
//!
//! A dive aims at the search's bound, and backtracks when the LP value rises above that. After
//! several dead ends it accepts a worse target.

use crate::cohort::SplitMix64;
use crate::optimise::program::Range;
use crate::optimise::round::Round;
use crate::optimise::search::Search;
use crate::optimise::simplex::{Simplex, Status};
use crate::sat::Method;

/// The most dives in a round. Beyond that, extra work is better spent on making each dive longer.
const MOST_DIVES: u64 = 8;
/// The work of a short dive, which is some hundreds of pivots for 100 students.
const WORK: u64 = 1_500_000;
/// The random part of a column's score, which makes the dives differ.
const NOISE: f64 = 0.2;
/// An LP value that exceeds an integer by no more than this is taken for that integer.
const VALUE_TOLERANCE: f64 = 1e-4;

/// Dives from an optimal vertex. Later rounds make more dives, and longer ones.
pub fn dive(search: &mut Search, root: &Simplex, round: Round, rng: &mut SplitMix64) {
    // `scale` is the number of dives, up to the limit. `length` multiplies the work and the
    // patience of each, and grows a quarter as fast.
    let scale = round.scale(1, 1.6) as u64;
    let length = scale.div_ceil(4);
    for attempt in 0..scale.min(MOST_DIVES) {
        if search.is_finished() {
            return;
        }
        let mut dive = Dive { simplex: root.clone(), path: Vec::new() };
        let patience = ((2 + attempt) * length) as usize;
        if let Some(values) = dive.run(search, patience, WORK * length, rng) {
            search.submit(values, Method::Search);
        }
    }
}

struct Dive {
    simplex: Simplex,
    path: Vec<Rounding>,
}

/// One decision on the path from the root.
struct Rounding {
    column: usize,
    range_before: Range,
    /// The range for rounding down, until that has been tried too.
    alternative: Option<Range>,
}

impl Dive {
    /// A dead end is a node above the target whose column has been rounded both ways. `patience` is
    /// the number of dead ends after which a worse target is accepted.
    fn run(
        &mut self,
        search: &Search,
        patience: usize,
        work: u64,
        rng: &mut SplitMix64,
    ) -> Option<Vec<i32>> {
        let work_limit = self.simplex.work.saturating_add(work);
        let cutoff = search.cutoff();
        let mut target = search.bound();
        let mut dead_ends = 0;
        loop {
            let value = self.solve(search, work_limit)?;
            let has_alternative = self.path.last().is_some_and(|last| last.alternative.is_some());
            if value > target && !has_alternative {
                dead_ends += 1;
                let is_exhausted = self.path.iter().all(|step| step.alternative.is_none());
                if (dead_ends > patience || is_exhausted) && value <= cutoff {
                    target = value;
                    dead_ends = 0;
                } else if dead_ends > 4 * patience + 20 {
                    // No acceptable target has turned up in a long time, so the dive gives up.
                    return None;
                }
            }
            if value > target {
                self.backtrack()?;
                continue;
            }
            let Some(column) = self.choose_column(rng) else { return Some(self.simplex.rounded()) };
            self.round_up(column);
            if search.stop().is_due() {
                return None;
            }
        }
    }

    /// The LP value rounded up, or `i64::MAX` if the LP is infeasible. It is `None` if the work has
    /// run out.
    fn solve(&mut self, search: &Search, work_limit: u64) -> Option<i64> {
        let objective = search.objective();
        let value = match self.simplex.solve(work_limit, search.stop()) {
            Status::Unfinished => return None,
            Status::Infeasible | Status::CutOff => i64::MAX,
            Status::Optimal => {
                (self.simplex.objective_value(objective) - VALUE_TOLERANCE).ceil() as i64
            }
        };
        // Reading the solution touches every column, which counts as work too.
        self.simplex.work += objective.len() as u64 / 2;
        Some(value)
    }

    /// A column with one of the largest fractions, or `None` if all are integer.
    fn choose_column(&self, rng: &mut SplitMix64) -> Option<usize> {
        let mut score =
            |column: usize| self.simplex.values()[column].fract() + NOISE * rng.fraction();
        let scored =
            self.simplex.fractional_columns().into_iter().map(|column| (column, score(column)));
        scored.max_by(|(_, one), (_, other)| one.total_cmp(other)).map(|(column, _)| column)
    }

    fn round_up(&mut self, column: usize) {
        let range_before = self.simplex.range(column);
        let floor = self.simplex.values()[column] as i64;
        self.simplex.set_range(column, Range { low: floor + 1, ..range_before });
        let alternative = Some(Range { high: floor, ..range_before });
        self.path.push(Rounding { column, range_before, alternative });
    }

    /// Takes the latest alternative that is untried. Returns `None` if there is none.
    fn backtrack(&mut self) -> Option<()> {
        loop {
            let last = self.path.last_mut()?;
            if let Some(alternative) = last.alternative.take() {
                self.simplex.set_range(last.column, alternative);
                return Some(());
            }
            self.simplex.set_range(last.column, last.range_before);
            self.path.pop();
        }
    }
}
