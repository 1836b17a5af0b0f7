//! Turns a split, which only has counts, into a schedule of groups with their members.

use super::problem::Problem;
use crate::cohort::{Cohort, Group, Period, Schedule, StudentIx, SubjectIx};

/// The locked groups, together with the groups that the sets of this split are cut into.
pub fn schedule(cohort: &Cohort, problem: &Problem, split: &[usize]) -> Schedule {
    let mut schedule = Schedule { groups: problem.locked.clone() };
    for (subject, sets) in set_members(problem, split).iter().enumerate() {
        for (period, students) in Period::BOTH.into_iter().zip(sets) {
            schedule.groups.extend(cut_into_groups(cohort, problem, subject, period, students));
        }
    }
    schedule.tidy(cohort);
    schedule
}

/// The students of each subject in each period. The students of one pair are next to each other in
/// both of their sets, so most of them end up sharing both groups.
fn set_members(problem: &Problem, split: &[usize]) -> Vec<[Vec<StudentIx>; 2]> {
    let mut sets = problem.forced.clone();
    for (pair, &count) in problem.pairs.iter().zip(split) {
        let (in_order, reversed) = pair.students.split_at(count);
        sets[pair.first][0].extend(in_order);
        sets[pair.first][1].extend(reversed);
        if let Some(second) = pair.second {
            sets[second][0].extend(reversed);
            sets[second][1].extend(in_order);
        }
    }
    sets
}

/// Cuts one set into groups, and gives them the lowest numbers that no locked group of the set has.
fn cut_into_groups(
    cohort: &Cohort,
    problem: &Problem,
    subject: SubjectIx,
    period: Period,
    students: &[StudentIx],
) -> Vec<Group> {
    let is_taken = |number: usize| {
        problem
            .locked
            .iter()
            .any(|group| group.set() == (subject, period) && group.number == number)
    };
    let free_numbers = (0..).filter(|&number| !is_taken(number));
    let mut remaining = students.iter().copied();
    let mut groups = Vec::new();
    for (size, number) in problem.sizes.cut(students.len()).into_iter().zip(free_numbers) {
        let mut members: Vec<StudentIx> = remaining.by_ref().take(size).collect();
        members.sort_by_key(|&member| &cohort.students[member].id);
        groups.push(Group { subject, period, number, members, locked: false, visits: Vec::new() });
    }
    groups
}
