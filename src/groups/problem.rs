//! The grouping problem reduced to counts, which is the form that the solvers work on.
//!
//! Students with the same subjects are interchangeable, so they are gathered into a `Pair`. A
//! solution, called a `Split`, only says for each pair how many of its students take the first
//! subject in period 1. That fixes the size of every set, and with it the `Cost`.

use std::collections::{BTreeMap, HashMap};

use super::objective::GroupGoal;
use crate::cohort::{Cohort, Group, GroupSizes, Schedule, StudentIx, SubjectIx, lottery_number};
use crate::sat::Step;

/// The students who have the same subjects and are in no locked group.
pub struct Pair {
    /// The subject whose name sorts first.
    pub first: SubjectIx,
    /// This is `None` for students with only one subject.
    pub second: Option<SubjectIx>,
    /// The students, in lottery order.
    pub students: Vec<StudentIx>,
}

/// For each pair, how many of its students take the first subject in period 1 and the second in
/// period 2. The others take them the other way round.
pub type Split = Vec<usize>;

/// The number of students that one subject has in each period.
pub type SetSizes = [usize; 2];

/// The cost under the objective `groups`. Costs compare by groups first, and then by shortfall.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost {
    pub groups: usize,
    /// The number of students that the small groups lack to reach the least size.
    pub shortfall: usize,
}

impl std::ops::AddAssign for Cost {
    fn add_assign(&mut self, other: Self) {
        self.groups += other.groups;
        self.shortfall += other.shortfall;
    }
}

/// What a solver returns: its best split, and what is proven about it as in `Formed`.
#[derive(Default)]
pub struct Solution {
    pub split: Split,
    pub bound: usize,
    pub optimal: bool,
    pub steps: Vec<Step<GroupGoal>>,
}

pub struct Problem {
    pub sizes: GroupSizes,
    /// The pairs, sorted by the names of their subjects.
    pub pairs: Vec<Pair>,
    /// All subjects, sorted by name. The solvers go through subjects and pairs in these orders, so
    /// that the order of the input rows cannot affect the result.
    pub subjects: Vec<SubjectIx>,
    /// For each subject and period, the students who must be in that set because the group of their
    /// other subject is locked. They belong to no pair.
    pub forced: Vec<[Vec<StudentIx>; 2]>,
    pub locked: Vec<Group>,
    pub seed: u64,
}

impl Problem {
    /// Builds the problem that remains when the locked groups of `existing` are kept.
    pub fn new(cohort: &Cohort, sizes: GroupSizes, existing: &Schedule, seed: u64) -> Self {
        let locked: Vec<Group> =
            existing.groups.iter().filter(|group| group.locked).cloned().collect();
        let mut locked_groups_of: HashMap<StudentIx, Vec<&Group>> = HashMap::new();
        for group in &locked {
            for &member in &group.members {
                locked_groups_of.entry(member).or_default().push(group);
            }
        }

        let mut subjects: Vec<SubjectIx> = (0..cohort.subjects.len()).collect();
        subjects.sort_by_key(|&subject| &cohort.subjects[subject]);
        let mut students: Vec<StudentIx> = cohort
            .active()
            .filter(|&student| !cohort.students[student].subjects.is_empty())
            .collect();
        students.sort_by_cached_key(|&student| lottery_number(seed, &cohort.students[student].id));

        let mut forced = vec![[Vec::new(), Vec::new()]; subjects.len()];
        let mut free_students = Vec::new();
        for student in students {
            let Some(own_groups) = locked_groups_of.get(&student) else {
                free_students.push(student);
                continue;
            };
            let free_period = own_groups[0].period.other();
            for &subject in cohort.students[student].subjects.iter() {
                if own_groups.iter().all(|group| group.subject != subject) {
                    forced[subject][free_period as usize].push(student);
                }
            }
        }
        let pairs = gather_pairs(cohort, &free_students, &subjects);
        Self { sizes, pairs, subjects, forced, locked, seed }
    }

    /// The split of the halving heuristic, which puts half of each pair into each period. Pairs of
    /// odd size take turns in rounding up and down.
    pub fn halves(&self) -> Split {
        let mut split = Split::with_capacity(self.pairs.len());
        let mut rounds_up = false;
        for pair in &self.pairs {
            let students = pair.students.len();
            if students % 2 == 1 {
                rounds_up = !rounds_up;
            }
            split.push(if rounds_up { students.div_ceil(2) } else { students / 2 });
        }
        split
    }

    /// The set sizes of each subject under a split, not counting the members of locked groups.
    pub fn set_sizes(&self, split: &[usize]) -> Vec<SetSizes> {
        let mut sets: Vec<SetSizes> =
            self.forced.iter().map(|[early, late]| [early.len(), late.len()]).collect();
        for (pair, &count) in self.pairs.iter().zip(split) {
            pair.add_to(&mut sets, count);
        }
        sets
    }

    /// The cost of cutting the two sets of one subject into groups.
    pub fn subject_cost(&self, [early, late]: SetSizes) -> Cost {
        Cost {
            groups: self.sizes.groups(early) + self.sizes.groups(late),
            shortfall: self.sizes.shortfall(early) + self.sizes.shortfall(late),
        }
    }

    /// The cost of the locked groups, which is the same under every split.
    pub fn locked_cost(&self) -> Cost {
        let shortfall = |group: &Group| self.sizes.least.saturating_sub(group.members.len());
        Cost { groups: self.locked.len(), shortfall: self.locked.iter().map(shortfall).sum() }
    }

    pub fn total_cost(&self, split: &[usize]) -> Cost {
        let mut total = self.locked_cost();
        for sets in self.set_sizes(split) {
            total += self.subject_cost(sets);
        }
        total
    }
}

/// Gathers the students into pairs, which are sorted in the order of `sorted_subjects`.
fn gather_pairs(
    cohort: &Cohort,
    students: &[StudentIx],
    sorted_subjects: &[SubjectIx],
) -> Vec<Pair> {
    let mut rank_of = vec![0; sorted_subjects.len()];
    for (rank, &subject) in sorted_subjects.iter().enumerate() {
        rank_of[subject] = rank;
    }
    let mut by_ranks: BTreeMap<[usize; 2], Vec<StudentIx>> = BTreeMap::new();
    for &student in students {
        // The two ranks are equal for a student with one subject.
        let own = cohort.students[student].subjects;
        let mut ranks = [rank_of[own[0]], rank_of[own[own.len() - 1]]];
        ranks.sort_unstable();
        by_ranks.entry(ranks).or_default().push(student);
    }
    by_ranks
        .into_iter()
        .map(|([first, second], students)| Pair {
            first: sorted_subjects[first],
            second: (first != second).then(|| sorted_subjects[second]),
            students,
        })
        .collect()
}

impl Pair {
    /// Adds the students to the set sizes, with `count` taking the first subject in period 1.
    pub fn add_to(&self, sets: &mut [SetSizes], count: usize) {
        let rest = self.students.len() - count;
        sets[self.first][0] += count;
        sets[self.first][1] += rest;
        if let Some(second) = self.second {
            sets[second][0] += rest;
            sets[second][1] += count;
        }
    }

    /// Undoes `add_to` with the same count.
    pub fn remove_from(&self, sets: &mut [SetSizes], count: usize) {
        let rest = self.students.len() - count;
        sets[self.first][0] -= count;
        sets[self.first][1] -= rest;
        if let Some(second) = self.second {
            sets[second][0] -= rest;
            sets[second][1] -= count;
        }
    }
}
