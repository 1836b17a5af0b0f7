//! The validator for schedules: it lists every rule that a schedule breaks.
//!
//! It reads only the finished groups and shares no code with the solvers, so it is an independent
//! check of their results as well as of the user's edits.

use crate::cohort::{Cohort, GroupSizes, Schedule, StudentIx, SubjectIx};

/// A rule that a schedule breaks. Groups are given by their index in the schedule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupConflict {
    /// Both of the student's groups meet in one period.
    Clash { student: StudentIx, groups: [usize; 2] },
    /// The group has more members than the largest size.
    TooLarge { group: usize },
    /// The group has fewer members than the least size. This cannot always be avoided.
    TooSmall { group: usize },
    /// The student is not in exactly one group of a subject that they study, or is in a group of a
    /// subject that they do not study. A withdrawn student studies nothing.
    Misplaced { student: StudentIx, subject: SubjectIx },
}

impl GroupConflict {
    /// Whether a schedule with this conflict is still valid.
    pub fn is_tolerated(self) -> bool {
        matches!(self, Self::TooSmall { .. })
    }

    /// The groups that the conflict is about.
    pub fn groups(&self) -> &[usize] {
        match self {
            Self::Clash { groups, .. } => groups,
            Self::TooLarge { group } | Self::TooSmall { group } => std::slice::from_ref(group),
            Self::Misplaced { .. } => &[],
        }
    }

    /// The student that the conflict is about, if any.
    pub fn student(self) -> Option<StudentIx> {
        match self {
            Self::Clash { student, .. } | Self::Misplaced { student, .. } => Some(student),
            _ => None,
        }
    }
}

/// The conflicts that make a schedule invalid, which are all except those of small groups.
pub fn hard_conflicts(
    cohort: &Cohort,
    schedule: &Schedule,
    sizes: GroupSizes,
) -> Vec<GroupConflict> {
    conflicts(cohort, schedule, sizes)
        .into_iter()
        .filter(|conflict| !conflict.is_tolerated())
        .collect()
}

/// All conflicts of the schedule, including the tolerated ones.
pub fn conflicts(cohort: &Cohort, schedule: &Schedule, sizes: GroupSizes) -> Vec<GroupConflict> {
    let mut conflicts = Vec::new();
    // For each student, the group found so far for their first and their second subject.
    let mut groups_of: Vec<[Option<usize>; 2]> = vec![[None; 2]; cohort.students.len()];
    for (index, group) in schedule.groups.iter().enumerate() {
        if group.members.len() > sizes.most {
            conflicts.push(GroupConflict::TooLarge { group: index });
        } else if group.members.len() < sizes.least {
            conflicts.push(GroupConflict::TooSmall { group: index });
        }
        for &student in &group.members {
            let person = &cohort.students[student];
            let position = person.subjects.iter().position(|&subject| subject == group.subject);
            let is_misplaced = match position {
                Some(position) if !person.withdrawn => {
                    let earlier_group = groups_of[student][position].replace(index);
                    earlier_group.is_some()
                }
                _ => true,
            };
            if is_misplaced {
                conflicts.push(GroupConflict::Misplaced { student, subject: group.subject });
            }
        }
    }
    for student in cohort.active() {
        for (&subject, group) in cohort.students[student].subjects.iter().zip(groups_of[student]) {
            if group.is_none() {
                conflicts.push(GroupConflict::Misplaced { student, subject });
            }
        }
        if let [Some(one), Some(other)] = groups_of[student]
            && schedule.groups[one].period == schedule.groups[other].period
        {
            conflicts.push(GroupConflict::Clash { student, groups: [one, other] });
        }
    }
    conflicts
}
