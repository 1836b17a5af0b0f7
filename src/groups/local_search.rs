//! A short randomised local search for a split with fewer groups and less shortfall.
//!
//! A move changes the count of one random pair by up to one full group in either direction. A move
//! that does not raise the cost is always accepted. One that does is accepted with a small fixed
//! probability, which lets the search leave a local minimum. The search proves nothing.

use super::problem::{Pair, Problem, SetSizes, Split};
use crate::cohort::SplitMix64;

const MOVES_PER_PAIR: usize = 300;
const MAX_MOVES: usize = 300_000;
/// One in this many of the moves that raise the cost is accepted.
const UPHILL_ODDS: usize = 100;

/// Replaces `split` with the best one found. Only the pairs whose indices are in `free_pairs`
/// change.
pub fn improve(problem: &Problem, split: &mut Split, free_pairs: &[usize]) {
    let mut rng = SplitMix64::new(problem.seed);
    let mut current = split.clone();
    let mut sets = problem.set_sizes(split);
    let mut cost: usize = sets.iter().map(|&sizes| weighted_cost(problem, sizes)).sum();
    let mut best_cost = cost;
    let lower_bound: usize = sets.iter().map(|&sizes| least_weighted_cost(problem, sizes)).sum();
    let max_step = problem.sizes.most;

    for _ in 0..(MOVES_PER_PAIR * free_pairs.len()).min(MAX_MOVES) {
        if best_cost == lower_bound {
            break;
        }
        let index = free_pairs[rng.below(free_pairs.len())];
        let pair = &problem.pairs[index];
        let old_count = current[index];
        let new_count = (old_count + rng.below(2 * max_step + 1))
            .saturating_sub(max_step)
            .min(pair.students.len());

        let before = cost_of_subjects(problem, pair, &sets);
        change_count(pair, &mut sets, old_count, new_count);
        let after = cost_of_subjects(problem, pair, &sets);
        let is_accepted = after <= before || rng.below(UPHILL_ODDS) == 0;
        if !is_accepted {
            change_count(pair, &mut sets, new_count, old_count);
            continue;
        }

        current[index] = new_count;
        cost = cost + after - before;
        if cost < best_cost {
            best_cost = cost;
            split.clone_from(&current);
        }
    }
}

fn change_count(pair: &Pair, sets: &mut [SetSizes], from: usize, to: usize) {
    pair.remove_from(sets, from);
    pair.add_to(sets, to);
}

/// The cost of one subject as a single number. A move affects at most four sets, and each has a
/// shortfall below the largest group size, so this weight makes one group count for more.
fn weighted_cost(problem: &Problem, sizes: SetSizes) -> usize {
    let cost = problem.subject_cost(sizes);
    cost.groups * 4 * problem.sizes.most + cost.shortfall
}

/// The lowest cost that a subject could have if its students could be in any period.
fn least_weighted_cost(problem: &Problem, [early, late]: SetSizes) -> usize {
    let students = early + late;
    (0..=students / 2)
        .map(|size| weighted_cost(problem, [size, students - size]))
        .min()
        .unwrap_or(0)
}

/// The cost of the pair's subjects, which is the only part of the total that its count affects.
fn cost_of_subjects(problem: &Problem, pair: &Pair, sets: &[SetSizes]) -> usize {
    let second = pair.second.map_or(0, |second| weighted_cost(problem, sets[second]));
    weighted_cost(problem, sets[pair.first]) + second
}
