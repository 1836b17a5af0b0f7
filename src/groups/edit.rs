//! Changes to a schedule by hand. They do as asked, and leave any conflict to be shown.

use super::{GroupConflict, conflicts};
use crate::cohort::{Cohort, Group, Period, Schedule, Sizes, StudentIx, SubjectIx};

fn new_group(schedule: &mut Schedule, subject: SubjectIx, period: Period) -> usize {
    let taken = |number| {
        schedule
            .groups
            .iter()
            .any(|group| (group.set(), group.number) == ((subject, period), number))
    };
    let number = (0..).find(|&number| !taken(number)).unwrap_or(0);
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

fn is_open(group: &Group, set: (SubjectIx, Period), sizes: Sizes) -> bool {
    group.set() == set && !group.locked && group.members.len() < sizes.most
}

/// Joins the set's smallest open group that has others in it. Failing that, it fills an empty one or starts one.
fn join(schedule: &mut Schedule, student: StudentIx, set: (SubjectIx, Period), sizes: Sizes) {
    let smallest = (0..schedule.groups.len())
        .filter(|&index| is_open(&schedule.groups[index], set, sizes))
        .min_by_key(|&index| {
            (schedule.groups[index].members.is_empty(), schedule.groups[index].members.len())
        });
    let group = smallest.unwrap_or_else(|| new_group(schedule, set.0, set.1));
    schedule.groups[group].members.push(student);
}

/// `to` is a group of the same subject, or the period in which to start one.
pub fn move_student(
    cohort: &Cohort,
    schedule: &mut Schedule,
    student: StudentIx,
    from: usize,
    to: Result<usize, Period>,
) {
    let subject = schedule.groups[from].subject;
    let to = to.unwrap_or_else(|period| new_group(schedule, subject, period));
    schedule.groups[from].members.retain(|&member| member != student);
    schedule.groups[to].members.push(student);
    schedule.tidy(cohort);
}

pub fn swap_periods(cohort: &Cohort, schedule: &mut Schedule, student: StudentIx, sizes: Sizes) {
    let own: Vec<usize> = schedule.groups_of(student).collect();
    // In a clash, turning both groups round would only move the clash to the other period.
    let clash = matches!(*own, [one, other] if schedule.groups[one].period == schedule.groups[other].period);
    for &index in &own[usize::from(clash)..] {
        let group = &mut schedule.groups[index];
        group.members.retain(|&member| member != student);
        let set = (group.subject, group.period.other());
        join(schedule, student, set, sizes);
    }
    schedule.tidy(cohort);
}

pub fn merge(cohort: &Cohort, schedule: &mut Schedule, from: usize, into: usize) {
    let members = std::mem::take(&mut schedule.groups[from].members);
    schedule.groups[into].members.extend(members);
    schedule.tidy(cohort);
}

/// Follows a change of students, and changes only those students' groups. Returns whether there was any change.
pub fn reconcile(cohort: &Cohort, schedule: &mut Schedule, sizes: Sizes) -> bool {
    let mut misplaced: Vec<StudentIx> = Vec::new();
    for conflict in conflicts(cohort, schedule, sizes) {
        if let GroupConflict::Misplaced { student, subject } = conflict {
            leave_subject(schedule, student, subject);
            misplaced.push(student);
        }
    }
    misplaced.sort_unstable();
    misplaced.dedup();
    for &student in &misplaced {
        if !cohort.students[student].withdrawn {
            complete_groups(schedule, student, &cohort.students[student].subjects, sizes);
        }
    }
    if !misplaced.is_empty() {
        schedule.tidy(cohort);
    }
    !misplaced.is_empty()
}

fn leave_subject(schedule: &mut Schedule, student: StudentIx, subject: SubjectIx) {
    for group in schedule.groups.iter_mut().filter(|group| group.subject == subject) {
        group.members.retain(|&member| member != student);
    }
}

/// Gives the student a group in each subject. Of the two ways to put the subjects into the periods, it takes the one
/// that starts the fewest new groups, and then the one that keeps a group that the student has.
fn complete_groups(
    schedule: &mut Schedule,
    student: StudentIx,
    subjects: &[SubjectIx],
    sizes: Sizes,
) {
    let current: Vec<&Group> =
        schedule.groups_of(student).map(|group| &schedule.groups[group]).collect();
    let sets_from = |first: Period| subjects.iter().copied().zip([first, first.other()]);
    let cost = |&first: &Period| {
        let mut cost = ChangeCost::default();
        for set in sets_from(first) {
            let own = current.iter().find(|group| group.subject == set.0);
            if own.is_some_and(|group| group.set() == set) {
                continue;
            }
            let has_room = |group: &Group| is_open(group, set, sizes) && !group.members.is_empty();
            cost.locked_groups_left += usize::from(own.is_some_and(|group| group.locked));
            cost.new_groups += usize::from(!schedule.groups.iter().any(has_room));
            cost.groups_left += usize::from(own.is_some());
        }
        cost
    };
    let first = Period::BOTH.into_iter().min_by_key(cost).unwrap_or(Period::First);
    let missing: Vec<_> =
        sets_from(first).filter(|&set| current.iter().all(|group| group.set() != set)).collect();
    for set in missing {
        leave_subject(schedule, student, set.0);
        join(schedule, student, set, sizes);
    }
}

/// The fields are compared in order.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct ChangeCost {
    locked_groups_left: usize,
    new_groups: usize,
    groups_left: usize,
}
