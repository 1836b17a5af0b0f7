//! Rounds a fractional plan to a whole one, a column at a time. It finds plans and proves nothing.

use crate::cohort::SplitMix64;
use crate::optimise::simplex::{Simplex, Status};
use crate::optimise::{Range, Round, Search};
use crate::sat::{Method, Stop};

/// Beyond this, a longer dive finds more than another one.
const MOST_ATTEMPTS: u64 = 8;
/// In the simplex method's units: some hundreds of pivots on a year.
const WORK: u64 = 1_500_000;

struct Dive<'a> {
    objective: &'a [i32],
    /// The value to try for first, and the worst value still worth finding.
    wanted: Range,
    /// Dead ends to put up with before settling for a worse value.
    patience: usize,
    work: u64,
    stop: &'a Stop,
}

struct Branch {
    column: usize,
    before: Range,
    untried: Option<Range>,
}

impl Dive<'_> {
    fn run(&self, mut simplex: Simplex, rng: &mut SplitMix64) -> Option<Vec<i32>> {
        let until = simplex.work.saturating_add(self.work);
        let mut path: Vec<Branch> = Vec::new();
        let (mut target, mut dead_ends) = (self.wanted.low, 0);
        loop {
            let value = match simplex.solve(until, self.stop) {
                Status::Unfinished => return None,
                Status::Infeasible | Status::CutOff => i64::MAX,
                Status::Optimal => (simplex.objective_value(self.objective) - 1e-4).ceil() as i64,
            };
            simplex.work += self.objective.len() as u64 / 2;
            let last_choice = path.last().is_none_or(|branch| branch.untried.is_none());
            if value > target && last_choice {
                dead_ends += 1;
                let nowhere_else = path.iter().all(|branch| branch.untried.is_none());
                if (dead_ends > self.patience || nowhere_else) && value <= self.wanted.high {
                    (target, dead_ends) = (value, 0);
                } else if dead_ends > 4 * self.patience + 20 {
                    return None;
                }
            }
            if value > target {
                backtrack(&mut simplex, &mut path)?;
                continue;
            }
            let scores = simplex
                .fractional_columns()
                .into_iter()
                .map(|column| (simplex.values()[column].fract() + 0.2 * rng.fraction(), column));
            let Some((_, column)) = scores.max_by(|a, b| a.0.total_cmp(&b.0)) else {
                return Some(simplex.rounded());
            };
            let (before, floor) = (simplex.range(column), simplex.values()[column] as i64);
            simplex.set_range(column, Range { low: floor + 1, ..before });
            path.push(Branch { column, before, untried: Some(Range { high: floor, ..before }) });
            if self.stop.is_due() {
                return None;
            }
        }
    }
}

fn backtrack(simplex: &mut Simplex, path: &mut Vec<Branch>) -> Option<()> {
    loop {
        let branch = path.last_mut()?;
        if let Some(other) = branch.untried.take() {
            simplex.set_range(branch.column, other);
            return Some(());
        }
        simplex.set_range(branch.column, branch.before);
        path.pop();
    }
}

/// Dives from the solved simplex: more often, and with more patience, as the rounds go by.
pub fn dive(search: &mut Search, simplex: &Simplex, round: Round, rng: &mut SplitMix64) {
    let scale = round.scale(1, 1.6) as u64;
    for attempt in 0..scale.min(MOST_ATTEMPTS) {
        if search.is_finished() {
            return;
        }
        let dive = Dive {
            objective: search.objective(),
            wanted: Range { low: search.bound(), high: search.cutoff() },
            patience: ((2 + attempt) * scale.div_ceil(4)) as usize,
            work: WORK * scale.div_ceil(4),
            stop: search.stop(),
        };
        if let Some(values) = dive.run(simplex.clone(), rng) {
            search.submit(values, Method::Search);
        }
    }
}
