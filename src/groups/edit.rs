//! Changes to an existing schedule: the user's edits, and repairs after the students have changed.
//!
//! An edit does what was asked even if that causes a conflict, which is then shown to the user.
//! Groups are given by their index in the schedule. Every change ends by dropping empty groups and
//! sorting the rest, so those indices are not valid afterwards.

use super::conflict::{GroupConflict, conflicts};
use crate::cohort::{Cohort, Group, GroupSizes, Period, Schedule, StudentIx, SubjectIx};

/// Where a student is moved to.
#[derive(Clone, Copy)]
pub enum Destination {
    /// Another group of the same subject.
    Group(usize),
    NewGroup(Period),
}

/// Moves a student out of the group `from`.
pub fn move_student(
    cohort: &Cohort,
    schedule: &mut Schedule,
    student: StudentIx,
    from: usize,
    to: Destination,
) {
    let to = match to {
        Destination::Group(group) => group,
        Destination::NewGroup(period) => {
            add_empty_group(schedule, schedule.groups[from].subject, period)
        }
    };
    schedule.groups[from].members.retain(|&member| member != student);
    schedule.groups[to].members.push(student);
    schedule.tidy(cohort);
}

/// Moves each of the student's subjects to the other period. If both are in the same period, only
/// the second moves, because moving both would just move the clash.
pub fn swap_periods(
    cohort: &Cohort,
    schedule: &mut Schedule,
    student: StudentIx,
    sizes: GroupSizes,
) {
    let mut to_leave: Vec<usize> = schedule.groups_of(student).collect();
    if let [one, other] = to_leave[..]
        && schedule.groups[one].period == schedule.groups[other].period
    {
        to_leave.remove(0);
    }
    for index in to_leave {
        let group = &mut schedule.groups[index];
        group.members.retain(|&member| member != student);
        let subject = group.subject;
        let period = group.period.other();
        join_set(schedule, student, subject, period, sizes);
    }
    schedule.tidy(cohort);
}

/// Moves all members of the group `from` to the group `into`.
pub fn merge(cohort: &Cohort, schedule: &mut Schedule, from: usize, into: usize) {
    let members = std::mem::take(&mut schedule.groups[from].members);
    schedule.groups[into].members.extend(members);
    schedule.tidy(cohort);
}

/// Repairs the schedule after students were added, withdrew or changed subjects. No other student
/// changes groups. Returns whether anything had to change.
pub fn reconcile(cohort: &Cohort, schedule: &mut Schedule, sizes: GroupSizes) -> bool {
    let mut misplaced: Vec<StudentIx> = Vec::new();
    for conflict in conflicts(cohort, schedule, sizes) {
        if let GroupConflict::Misplaced { student, subject } = conflict {
            leave_subject(schedule, student, subject);
            misplaced.push(student);
        }
    }
    if misplaced.is_empty() {
        return false;
    }
    misplaced.sort_unstable();
    misplaced.dedup();
    for student in misplaced {
        if !cohort.students[student].withdrawn {
            complete_groups(schedule, student, &cohort.students[student].subjects, sizes);
        }
    }
    schedule.tidy(cohort);
    true
}

/// Gives the student a group in each of their subjects. Of the two ways to put the subjects into
/// the periods, it takes the one with the lower `ChangeCost`.
fn complete_groups(
    schedule: &mut Schedule,
    student: StudentIx,
    subjects: &[SubjectIx],
    sizes: GroupSizes,
) {
    let current: Vec<&Group> =
        schedule.groups_of(student).map(|group| &schedule.groups[group]).collect();
    let first_period = Period::BOTH
        .into_iter()
        .min_by_key(|&period| change_cost(schedule, &current, subjects, period, sizes))
        .unwrap_or(Period::First);
    let sets_to_join: Vec<(SubjectIx, Period)> = sets_starting_in(subjects, first_period)
        .filter(|&set| current.iter().all(|group| group.set() != set))
        .collect();
    for (subject, period) in sets_to_join {
        leave_subject(schedule, student, subject);
        join_set(schedule, student, subject, period, sizes);
    }
}

/// The sets of a student who takes the first of these subjects in `first_period`.
fn sets_starting_in(
    subjects: &[SubjectIx],
    first_period: Period,
) -> impl Iterator<Item = (SubjectIx, Period)> {
    subjects.iter().copied().zip([first_period, first_period.other()])
}

/// How much a choice of periods disturbs the schedule. An earlier field outweighs all later ones.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct ChangeCost {
    /// The locked groups that the student would have to leave.
    locked_groups_left: usize,
    /// The groups that would have to be started for the student.
    new_groups: usize,
    /// All the groups that the student would have to leave.
    groups_left: usize,
}

/// The cost of giving a student who is in the `current` groups their first subject in
/// `first_period`.
fn change_cost(
    schedule: &Schedule,
    current: &[&Group],
    subjects: &[SubjectIx],
    first_period: Period,
    sizes: GroupSizes,
) -> ChangeCost {
    let mut cost = ChangeCost::default();
    for (subject, period) in sets_starting_in(subjects, first_period) {
        if let Some(own) = current.iter().find(|group| group.subject == subject) {
            if own.period == period {
                continue;
            }
            cost.groups_left += 1;
            if own.locked {
                cost.locked_groups_left += 1;
            }
        }
        let can_join =
            |group: &Group| has_room(group, subject, period, sizes) && !group.members.is_empty();
        if !schedule.groups.iter().any(can_join) {
            cost.new_groups += 1;
        }
    }
    cost
}

/// Removes the student from every group of the subject.
fn leave_subject(schedule: &mut Schedule, student: StudentIx, subject: SubjectIx) {
    for group in schedule.groups.iter_mut().filter(|group| group.subject == subject) {
        group.members.retain(|&member| member != student);
    }
}

/// Adds the student to the smallest group of the set that has room. An empty group is used only if
/// there is no other, and a new one is started only if there is no empty one.
fn join_set(
    schedule: &mut Schedule,
    student: StudentIx,
    subject: SubjectIx,
    period: Period,
    sizes: GroupSizes,
) {
    let smallest = schedule
        .groups
        .iter()
        .enumerate()
        .filter(|(_, group)| has_room(group, subject, period, sizes))
        .min_by_key(|(_, group)| (group.members.is_empty(), group.members.len()));
    let index = match smallest {
        Some((index, _)) => index,
        None => add_empty_group(schedule, subject, period),
    };
    schedule.groups[index].members.push(student);
}

/// Whether the group belongs to this set and can take another student.
fn has_room(group: &Group, subject: SubjectIx, period: Period, sizes: GroupSizes) -> bool {
    group.set() == (subject, period) && !group.locked && group.members.len() < sizes.most
}

/// Adds a group with the lowest number that is free in its set, and returns its index.
fn add_empty_group(schedule: &mut Schedule, subject: SubjectIx, period: Period) -> usize {
    let is_taken = |number: usize| {
        schedule
            .groups
            .iter()
            .any(|group| group.set() == (subject, period) && group.number == number)
    };
    let number = (0..).find(|&number| !is_taken(number)).unwrap_or(0);
    schedule.groups.push(Group {
        subject,
        period,
        number,
        members: Vec::new(),
        locked: false,
        visits: Vec::new(),
    });
    schedule.groups.len() - 1
}
