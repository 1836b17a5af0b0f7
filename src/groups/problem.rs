//! A schedule as numbers: for each pair of subjects, how many take the first one in period 1.

use std::collections::{BTreeMap, HashMap};

use crate::cohort::{
    Cohort, Group, Period, Schedule, Sizes, SplitMix64, StudentIx, SubjectIx, lottery_number,
};

pub struct Pair {
    pub first: SubjectIx,
    pub second: Option<SubjectIx>,
    pub students: Vec<StudentIx>,
}

/// A count for each pair.
pub type Split = Vec<usize>;

pub struct Problem {
    pub sizes: Sizes,
    /// In the order of the subjects' names, so that the order of the rows changes nothing.
    pub pairs: Vec<Pair>,
    pub subjects: Vec<SubjectIx>,
    /// By subject and period, the students whose other group is locked, which settles their period.
    pub settled: Vec<[Vec<StudentIx>; 2]>,
    pub locked: Vec<Group>,
    seed: u64,
}

impl Problem {
    pub fn new(cohort: &Cohort, sizes: Sizes, around: &Schedule, seed: u64) -> Self {
        let locked: Vec<Group> =
            around.groups.iter().filter(|group| group.locked).cloned().collect();
        let mut held: HashMap<StudentIx, Vec<(SubjectIx, Period)>> = HashMap::new();
        for group in &locked {
            group
                .members
                .iter()
                .for_each(|&member| held.entry(member).or_default().push(group.set()));
        }
        let mut subjects: Vec<SubjectIx> = (0..cohort.subjects.len()).collect();
        subjects.sort_by_key(|&subject| &cohort.subjects[subject]);
        let mut order = vec![0; subjects.len()];
        subjects.iter().enumerate().for_each(|(place, &subject)| order[subject] = place);
        let mut students: Vec<StudentIx> = cohort.active().collect();
        students.sort_by_cached_key(|&student| lottery_number(seed, &cohort.students[student].id));
        let mut settled = vec![[Vec::new(), Vec::new()]; subjects.len()];
        let mut pairs: BTreeMap<(usize, usize), Vec<StudentIx>> = BTreeMap::new();
        for student in students {
            let own = cohort.students[student].subjects;
            if let Some(held) = held.get(&student) {
                for &subject in
                    own.iter().filter(|&&subject| held.iter().all(|set| set.0 != subject))
                {
                    settled[subject][held[0].1.other() as usize].push(student);
                }
            } else {
                let places = (order[own[0]], order[own[own.len() - 1]]);
                pairs
                    .entry((places.0.min(places.1), places.0.max(places.1)))
                    .or_default()
                    .push(student);
            }
        }
        let pair = |((first, second), students): ((usize, usize), _)| Pair {
            first: subjects[first],
            second: (first != second).then(|| subjects[second]),
            students,
        };
        Self {
            sizes,
            pairs: pairs.into_iter().map(pair).collect(),
            subjects,
            settled,
            locked,
            seed,
        }
    }

    /// Odd pairs take turns in giving period 1 the larger half.
    pub fn halves(&self) -> Split {
        let mut odd = 0;
        let half = |pair: &Pair| {
            odd ^= pair.students.len() % 2;
            (pair.students.len() + odd) / 2
        };
        self.pairs.iter().map(half).collect()
    }

    /// The size of each subject's two sets, without the locked groups.
    pub fn set_sizes(&self, split: &[usize]) -> Vec<[usize; 2]> {
        let mut sets: Vec<[usize; 2]> =
            self.settled.iter().map(|[early, late]| [early.len(), late.len()]).collect();
        self.pairs
            .iter()
            .zip(split)
            .for_each(|(pair, &count)| pair.shift(&mut sets, count, |size, part| size + part));
        sets
    }

    /// The groups and the missing seats of one subject's two sets.
    pub fn cost(&self, [early, late]: [usize; 2]) -> [usize; 2] {
        [
            self.sizes.groups(early) + self.sizes.groups(late),
            self.sizes.shortfall(early) + self.sizes.shortfall(late),
        ]
    }

    pub fn locked_cost(&self) -> [usize; 2] {
        let missing = |group: &Group| self.sizes.least.saturating_sub(group.members.len());
        [self.locked.len(), self.locked.iter().map(missing).sum()]
    }

    pub fn total_cost(&self, split: &[usize]) -> [usize; 2] {
        self.set_sizes(split)
            .into_iter()
            .map(|sets| self.cost(sets))
            .fold(self.locked_cost(), |sum, cost| [sum[0] + cost[0], sum[1] + cost[1]])
    }

    /// A short random walk towards fewer groups, which changes only the pairs in `free`.
    pub fn improve(&self, split: &mut Split, free: &[usize]) {
        let weight = |sets| self.cost(sets)[0] * 4 * self.sizes.most + self.cost(sets)[1];
        let mut sets = self.set_sizes(split);
        let least = |&[early, late]: &[usize; 2]| {
            (0..=(early + late) / 2)
                .map(|size| weight([size, early + late - size]))
                .min()
                .unwrap_or(0)
        };
        let floor: usize = sets.iter().map(least).sum();
        let (mut cost, mut current) =
            (sets.iter().map(|&sets| weight(sets)).sum::<usize>(), split.clone());
        let (mut best, mut rng) = (cost, SplitMix64::new(self.seed));
        for _ in 0..(300 * free.len()).min(300_000) {
            if best == floor {
                break;
            }
            let index = free[rng.below(free.len())];
            let (pair, old) = (&self.pairs[index], current[index]);
            let new = (old + rng.below(2 * self.sizes.most + 1))
                .saturating_sub(self.sizes.most)
                .min(pair.students.len());
            let touched = |sets: &[[usize; 2]]| {
                weight(sets[pair.first]) + pair.second.map_or(0, |second| weight(sets[second]))
            };
            let change = |sets: &mut [[usize; 2]], from, to| {
                pair.shift(sets, to, |size, part| size + part);
                pair.shift(sets, from, |size, part| size - part);
            };
            let before = touched(&sets);
            change(&mut sets, old, new);
            if touched(&sets) > before && rng.below(100) > 0 {
                change(&mut sets, new, old);
                continue;
            }
            (current[index], cost) = (new, cost + touched(&sets) - before);
            if cost < best {
                best = cost;
                split.clone_from(&current);
            }
        }
    }

    /// Cuts each set into groups. Students of one pair stand together, so they mostly share both groups.
    pub fn schedule(&self, cohort: &Cohort, split: &[usize]) -> Schedule {
        let mut sets = self.settled.clone();
        for (pair, &count) in self.pairs.iter().zip(split) {
            for (period, students) in
                [&pair.students[..count], &pair.students[count..]].into_iter().enumerate()
            {
                sets[pair.first][period].extend(students);
                pair.second
                    .into_iter()
                    .for_each(|second| sets[second][1 - period].extend(students));
            }
        }
        let mut schedule = Schedule { groups: self.locked.clone() };
        for (subject, sets) in sets.iter().enumerate() {
            for (period, students) in Period::BOTH.into_iter().zip(sets) {
                let taken = |number: &usize| {
                    self.locked
                        .iter()
                        .any(|group| (group.set(), group.number) == ((subject, period), *number))
                };
                let mut rest = students.iter().copied();
                for (size, number) in self
                    .sizes
                    .cut(students.len())
                    .into_iter()
                    .zip((0..).filter(|number| !taken(number)))
                {
                    let mut members: Vec<StudentIx> = rest.by_ref().take(size).collect();
                    members.sort_by_key(|&member| &cohort.students[member].id);
                    schedule.groups.push(Group {
                        subject,
                        period,
                        number,
                        members,
                        locked: false,
                        visits: Vec::new(),
                    });
                }
            }
        }
        schedule.tidy(cohort);
        schedule
    }
}

impl Pair {
    fn shift(&self, sets: &mut [[usize; 2]], count: usize, apply: impl Fn(usize, usize) -> usize) {
        for (period, part) in [count, self.students.len() - count].into_iter().enumerate() {
            sets[self.first][period] = apply(sets[self.first][period], part);
            if let Some(second) = self.second {
                sets[second][1 - period] = apply(sets[second][1 - period], part);
            }
        }
    }
}
