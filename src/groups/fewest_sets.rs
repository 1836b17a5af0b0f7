//! Solves the objective `sets`: as few subjects as possible meet in both periods.
//!
//! Take the graph whose vertices are the subjects, with an edge between two subjects that share a
//! student. Neighbours that each meet in only one period must meet in different periods, so those
//! subjects form a bipartite graph. The subjects that meet in both periods are therefore an *odd
//! cycle transversal*, and the fewest sets come from a smallest one. This is Theorem 19.1 of the
//! chapter that the README credits.
//!
//! The SAT encoding has a variable for each subject and period, which says that the subject may
//! meet then. Each edge needs one of its two subjects in each period. A third variable per subject
//! says that it meets in both, and OLL minimises how many of those are true. Local search then uses
//! the remaining freedom to save groups.

use std::cmp::Reverse;

use varisat::{ExtendFormula, Lit};

use super::local_search;
use super::objective::GroupGoal;
use super::problem::{Problem, Solution, Split};
use crate::cohort::{Period, SubjectIx};
use crate::sat::{self, BoundTracker, Method, SatSolver, Stop};

/// For each subject and period, whether the subject may meet in that period.
type Timetable = Vec<[bool; 2]>;

pub fn solve(problem: &Problem, stop: &Stop) -> Solution {
    let required = required_periods(problem);
    let neighbours = subject_graph(problem);
    // Each subject that anybody studies has one set, and a second if it meets in both periods.
    let base_cost = count_studied_subjects(problem, &required);
    let mut bounds = BoundTracker::new(GroupGoal::Sets);
    bounds.raise_bound(base_cost, Method::DualBound);

    let mut sat = SatSolver::new(stop, u64::MAX);
    let encoding = Encoding::new(&mut sat, problem, &required, &neighbours);
    let mut incumbent: Option<Timetable> = None;
    sat::minimise(&mut sat, &encoding.penalties, base_cost, &mut bounds, |sat| {
        let timetable = encoding.decode(sat);
        let in_both = count_in_both_periods(&timetable);
        if incumbent.as_ref().is_none_or(|known| in_both < count_in_both_periods(known)) {
            incumbent = Some(timetable);
        }
        base_cost + in_both
    });

    // If the solver was stopped early, the greedy timetable may be the better or the only one.
    let greedy = greedy_timetable(problem, &neighbours, required);
    let timetable = match incumbent {
        Some(found) if count_in_both_periods(&found) <= count_in_both_periods(&greedy) => found,
        _ => greedy,
    };
    Solution {
        split: split_within(problem, &timetable),
        bound: bounds.bound(),
        optimal: bounds.is_closed(),
        steps: bounds.into_steps(),
    }
}

/// The periods in which each subject must meet because of the locked groups.
fn required_periods(problem: &Problem) -> Timetable {
    let mut required: Timetable =
        problem.forced.iter().map(|[early, late]| [!early.is_empty(), !late.is_empty()]).collect();
    for group in &problem.locked {
        required[group.subject][group.period as usize] = true;
    }
    required
}

/// For each subject, the subjects with which it forms a pair.
fn subject_graph(problem: &Problem) -> Vec<Vec<SubjectIx>> {
    let mut neighbours = vec![Vec::new(); problem.subjects.len()];
    for pair in &problem.pairs {
        if let Some(second) = pair.second {
            neighbours[pair.first].push(second);
            neighbours[second].push(pair.first);
        }
    }
    neighbours
}

fn count_studied_subjects(problem: &Problem, required: &Timetable) -> usize {
    // Any split would do here, because all have the same total for each subject.
    let sets = problem.set_sizes(&problem.halves());
    (0..sets.len())
        .filter(|&subject| sets[subject] != [0, 0] || required[subject].contains(&true))
        .count()
}

fn count_in_both_periods(timetable: &Timetable) -> usize {
    timetable.iter().filter(|&&[early, late]| early && late).count()
}

/// The variables of the formula.
struct Encoding {
    /// For each subject and period, the literal which says that the subject may meet then.
    meets: Vec<[Lit; 2]>,
    /// One literal for each subject, which is true if it meets in both periods.
    penalties: Vec<Lit>,
}

impl Encoding {
    /// Adds the variables and clauses to the solver.
    fn new(
        sat: &mut SatSolver,
        problem: &Problem,
        required: &Timetable,
        neighbours: &[Vec<SubjectIx>],
    ) -> Self {
        // The variables are created in the order of the names, and replace these placeholders.
        let placeholder = Lit::from_index(0, true);
        let mut meets = vec![[placeholder; 2]; problem.subjects.len()];
        let mut meets_in_both = vec![placeholder; problem.subjects.len()];
        for &subject in &problem.subjects {
            let (early, late, both) = sat.new_lits();
            meets[subject] = [early, late];
            meets_in_both[subject] = both;
            sat.add_clause(&[early, late]);
            // These three clauses define `both` as `early && late`.
            sat.add_clause(&[!early, !late, both]);
            sat.add_clause(&[early, !both]);
            sat.add_clause(&[late, !both]);
            for period in 0..2 {
                if required[subject][period] {
                    sat.add_clause(&[meets[subject][period]]);
                }
            }
        }
        // A student with two subjects needs one of them in each period.
        for pair in &problem.pairs {
            if let Some(second) = pair.second {
                sat.add_clause(&[meets[pair.first][0], meets[second][0]]);
                sat.add_clause(&[meets[pair.first][1], meets[second][1]]);
            }
        }
        // The cores are smaller when the assumptions start with the subjects of highest degree.
        let mut by_degree = problem.subjects.clone();
        by_degree.sort_by_key(|&subject| Reverse(neighbours[subject].len()));
        let penalties = by_degree.iter().map(|&subject| meets_in_both[subject]).collect();
        Self { meets, penalties }
    }

    /// Reads the timetable from the solver's last model.
    fn decode(&self, sat: &SatSolver) -> Timetable {
        self.meets.iter().map(|&[early, late]| [sat.holds(early), sat.holds(late)]).collect()
    }
}

/// Completes the required periods to a valid timetable by greedy colouring. Each subject in turn
/// gets the periods that its neighbours force on it, or period 1 if it would have none.
fn greedy_timetable(
    problem: &Problem,
    neighbours: &[Vec<SubjectIx>],
    required: Timetable,
) -> Timetable {
    let mut timetable = required;
    for &subject in &problem.subjects {
        for period in 0..2 {
            let meets_only_in_other_period = |&neighbour: &SubjectIx| {
                !timetable[neighbour][period] && timetable[neighbour][1 - period]
            };
            if neighbours[subject].iter().any(meets_only_in_other_period) {
                timetable[subject][period] = true;
            }
        }
        if timetable[subject] == [false, false] {
            timetable[subject][0] = true;
        }
    }
    timetable
}

/// Chooses a split that keeps to the timetable. Where the timetable allows a pair both orders of
/// its subjects, local search chooses the count.
fn split_within(problem: &Problem, timetable: &Timetable) -> Split {
    let mut split = problem.halves();
    let mut free_pairs = Vec::new();
    for (index, pair) in problem.pairs.iter().enumerate() {
        let allows_first_subject_in = |period: Period| {
            timetable[pair.first][period as usize]
                && pair.second.is_none_or(|second| timetable[second][period.other() as usize])
        };
        if !allows_first_subject_in(Period::First) {
            split[index] = 0;
        } else if !allows_first_subject_in(Period::Second) {
            split[index] = pair.students.len();
        } else {
            free_pairs.push(index);
        }
    }
    local_search::improve(problem, &mut split, &free_pairs);
    split
}
