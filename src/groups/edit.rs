//! Changes to a schedule by hand. They do as asked, and leave any conflict to be shown.

use super::{GroupConflict, conflicts};
use crate::cohort::{Cohort, Group, Period, Schedule, Sizes, StudentIx, SubjectIx};

fn new_group(schedule: &mut Schedule, subject: SubjectIx, period: Period) -> usize {
    let taken = |number| schedule.groups.iter().any(|group| (group.set(), group.number) == ((subject, period), number));
    let number = (0..).find(|&number| !taken(number)).unwrap_or(0);
    schedule.groups.push(Group { subject, period, number, members: Vec::new(), locked: false, visits: Vec::new() });
    schedule.groups.len() - 1
}

/// Joins the set's smallest open group that has room, or starts one.
fn join(schedule: &mut Schedule, student: StudentIx, set: (SubjectIx, Period), sizes: Sizes) {
    let open = |group: &Group| group.set() == set && !group.locked && group.members.len() < sizes.most;
    let smallest = (0..schedule.groups.len())
        .filter(|&index| open(&schedule.groups[index]))
        .min_by_key(|&index| schedule.groups[index].members.len());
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

/// Follows a change of students with the least change of groups. Returns whether there was any.
pub fn reconcile(cohort: &Cohort, schedule: &mut Schedule, sizes: Sizes) -> bool {
    let misplaced = conflicts(cohort, schedule, sizes).into_iter().filter_map(|conflict| match conflict {
        GroupConflict::Misplaced { student, subject } => Some((student, subject)),
        _ => None,
    });
    let misplaced: Vec<_> = misplaced.collect();
    for &(student, subject) in &misplaced {
        for group in schedule.groups.iter_mut().filter(|group| group.subject == subject) {
            group.members.retain(|&member| member != student);
        }
        let person = &cohort.students[student];
        if !person.withdrawn && person.subjects.contains(&subject) {
            let has_room = |period| {
                schedule.groups.iter().any(|group| group.set() == (subject, period) && group.members.len() < sizes.most)
            };
            let busy = schedule
                .groups_of(student)
                .map(|group| &schedule.groups[group])
                .find(|group| person.subjects.contains(&group.subject));
            let period = busy.map_or(if has_room(Period::First) { Period::First } else { Period::Second }, |group| {
                group.period.other()
            });
            join(schedule, student, (subject, period), sizes);
        }
    }
    if !misplaced.is_empty() {
        schedule.tidy(cohort);
    }
    !misplaced.is_empty()
}
