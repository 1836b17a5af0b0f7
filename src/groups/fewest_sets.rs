//! The objective `sets`. A subject is split over both periods or has one; two unsplit subjects that
//! share a student have different periods. This is the odd cycle transversal of Theorem 19.1.

use varisat::{ExtendFormula, Lit};

use super::problem::Problem;
use super::{Figure, Solved};
use crate::cohort::Period;
use crate::sat::{self, BoundTracker, Method, SatSolver, Stop};

/// For each subject, whether it may meet in each period.
type Presence = Vec<[bool; 2]>;

pub fn solve(problem: &Problem, stop: &Stop) -> Solved {
    let mut forced: Presence =
        problem.settled.iter().map(|sets| [!sets[0].is_empty(), !sets[1].is_empty()]).collect();
    problem.locked.iter().for_each(|group| forced[group.subject][group.period as usize] = true);
    let sets = problem.set_sizes(&problem.halves());
    let studied = (0..sets.len())
        .filter(|&subject| sets[subject] != [0, 0] || forced[subject] != [false; 2])
        .count();
    let splits =
        |presence: &Presence| presence.iter().filter(|periods| **periods == [true; 2]).count();

    let mut sat = SatSolver::new(stop, u64::MAX);
    let mut meets = vec![[Lit::from_index(0, true); 2]; sets.len()];
    let mut penalties = Vec::new();
    for &subject in &problem.subjects {
        let (early, late, split) = sat.new_lits();
        meets[subject] = [early, late];
        sat.add_clause(&[early, late]);
        sat.add_clause(&[!early, !late, split]);
        meets[subject].iter().for_each(|&meets| sat.add_clause(&[meets, !split]));
        meets[subject]
            .iter()
            .zip(forced[subject])
            .filter(|(_, forced)| *forced)
            .for_each(|(&meets, _)| sat.add_clause(&[meets]));
        penalties.push((subject, split));
    }
    for pair in &problem.pairs {
        if let Some(second) = pair.second {
            (0..2).for_each(|period| {
                sat.add_clause(&[meets[pair.first][period], meets[second][period]])
            });
        }
    }
    let mut neighbours = vec![Vec::new(); sets.len()];
    for (first, second) in problem.pairs.iter().filter_map(|pair| Some((pair.first, pair.second?)))
    {
        neighbours[first].push(second);
        neighbours[second].push(first);
    }
    // Assuming the best-connected subjects unsplit first brings out smaller cores.
    penalties.sort_by_key(|&(subject, _)| std::cmp::Reverse(neighbours[subject].len()));
    let penalties: Vec<Lit> = penalties.into_iter().map(|(_, split)| split).collect();
    let (mut tightening, mut found) = (BoundTracker::new(Figure::Sets), None);
    tightening.raise_bound(studied, Method::Prices);
    sat::minimise(&mut sat, &penalties, studied, &mut tightening, |sat| {
        let presence: Presence =
            meets.iter().map(|periods| periods.map(|meets| sat.holds(meets))).collect();
        let sets = studied + splits(&presence);
        found = [found.take(), Some(presence)].into_iter().flatten().min_by_key(splits);
        sets
    });
    // For when time runs out.
    let in_hand = greedy(problem, &neighbours, forced);
    let best = found.filter(|found| splits(found) <= splits(&in_hand)).unwrap_or(in_hand);

    let (mut split, mut free) = (problem.halves(), Vec::new());
    for (index, pair) in problem.pairs.iter().enumerate() {
        let may = |period: Period| {
            best[pair.first][period as usize]
                && pair.second.is_none_or(|second| best[second][period.other() as usize])
        };
        match Period::BOTH.map(may) {
            [true, true] => free.push(index),
            [early, _] => split[index] = if early { pair.students.len() } else { 0 },
        }
    }
    problem.improve(&mut split, &free);
    Solved {
        split,
        bound: tightening.bound(),
        optimal: tightening.is_closed(),
        steps: tightening.into_steps(),
    }
}

/// Gives each subject in turn the periods that its unsplit neighbours leave it.
fn greedy(problem: &Problem, neighbours: &[Vec<usize>], mut presence: Presence) -> Presence {
    for &subject in &problem.subjects {
        for period in 0..2 {
            let only_other =
                |&other: &usize| !presence[other][period] && presence[other][1 - period];
            presence[subject][period] |= neighbours[subject].iter().any(only_other);
        }
        presence[subject][0] |= !presence[subject][1];
    }
    presence
}
