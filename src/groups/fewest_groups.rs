//! The objective `groups`: a unary count per pair, a totalizer per subject for its size in period 1,
//! and a penalty for each group or missing seat beyond the least that the subject could have.

use varisat::{ExtendFormula, Lit};

use super::problem::{Problem, Split};
use crate::cohort::Sizes;
use crate::sat::{self, Sat, Stop, Ties, Unary};

/// The split, a lower bound on the groups, and whether both goals are proven.
pub fn solve(problem: &Problem, stop: &Stop) -> (Split, usize, bool) {
    let mut best = problem.halves();
    problem.improve(&mut best, &(0..problem.pairs.len()).collect::<Vec<_>>());
    let windows: Vec<(usize, usize)> =
        problem.pairs.iter().map(|pair| window(pair.students.len(), problem.sizes)).collect();
    let mut lowest = problem.set_sizes(&windows.iter().map(|window| window.0).collect::<Vec<_>>());
    let mut widths = vec![0; lowest.len()];
    for (pair, &(_, width)) in problem.pairs.iter().zip(&windows) {
        widths[pair.first] += width;
        if let Some(second) = pair.second {
            widths[second] += width;
            lowest[second] = [lowest[second][0] - width, lowest[second][1] + width];
        }
    }
    let costs_of = |subject: usize| {
        (0..=widths[subject]).map(|more| problem.cost([lowest[subject][0] + more, lowest[subject][1] - more])).collect()
    };
    let costs: Vec<Vec<[usize; 2]>> = problem.subjects.iter().map(|&subject| costs_of(subject)).collect();
    let least = |costs: &[[usize; 2]], goal: usize| costs.iter().map(|cost| cost[goal]).min().unwrap_or(0);
    let floors = [0, 1].map(|goal| costs.iter().map(|costs| least(costs, goal)).sum::<usize>());
    let mut bound = floors[0] + problem.locked.len();
    if problem.total_cost(&best) == floors {
        return (best, bound, true);
    }

    let mut sat = Sat::new(stop, u64::MAX);
    let counts: Vec<Unary> = windows.iter().map(|&(_, width)| sat::variable(&mut sat, width)).collect();
    let mut parts: Vec<Vec<Unary>> = vec![Vec::new(); lowest.len()];
    for (pair, count) in problem.pairs.iter().zip(&counts) {
        parts[pair.first].push(count.clone());
        pair.second.into_iter().for_each(|second| parts[second].push(sat::mirrored(count)));
    }
    let mut penalties: [Vec<Lit>; 2] = Default::default();
    for (&subject, costs) in problem.subjects.iter().zip(&costs) {
        if stop.is_due() {
            return (best, bound, false);
        }
        let size = sat::sum(&mut sat, std::mem::take(&mut parts[subject]), usize::MAX, Ties::BothWays);
        for (goal, penalties) in penalties.iter_mut().enumerate() {
            let floor = least(costs, goal);
            let excess = sat::variable(&mut sat, costs.iter().map(|cost| cost[goal] - floor).max().unwrap_or(0));
            for (more, cost) in costs.iter().enumerate().filter(|(_, cost)| cost[goal] > floor) {
                let other_size =
                    size[..more].last().map(|&reached| !reached).into_iter().chain(size.get(more).copied());
                sat.add_clause(&other_size.chain([excess[cost[goal] - floor - 1]]).collect::<Vec<_>>());
            }
            penalties.extend(excess);
        }
    }
    for (goal, penalties) in penalties.iter().enumerate() {
        let (excess, proven) =
            sat::minimise(&mut sat, penalties, problem.total_cost(&best)[goal] - floors[goal], |sat| {
                let split: Split =
                    counts.iter().zip(&windows).map(|(count, window)| window.0 + sat.count(count)).collect();
                if problem.total_cost(&split) < problem.total_cost(&best) {
                    best = split;
                }
                problem.total_cost(&best)[goal] - floors[goal]
            });
        bound += if goal == 0 { excess } else { 0 };
        if !proven {
            return (best, bound, false);
        }
    }
    (best, bound, true)
}

/// The least count worth trying for a pair, and how many more.
///
/// Shifting a full group's worth of students between the periods changes neither subject's groups. Once
/// both of its parts are too large to leave seats missing, one such span holds a best count.
fn window(students: usize, sizes: Sizes) -> (usize, usize) {
    let ample = match sizes.most - sizes.least {
        0 => 0,
        spread => (sizes.least - 1).div_ceil(spread) * sizes.least,
    };
    let width = sizes.most - 1;
    if students >= 2 * ample + width { ((students - width) / 2, width) } else { (0, students) }
}
