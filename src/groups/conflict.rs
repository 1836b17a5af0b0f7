//! What is wrong with a schedule. It shares no code with the solvers.

use crate::cohort::{Cohort, Schedule, Sizes, StudentIx, SubjectIx};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupConflict {
    /// Both of the student's groups meet in one period.
    Clash {
        student: StudentIx,
        groups: [usize; 2],
    },
    TooLarge {
        group: usize,
    },
    /// Tolerated, since it cannot always be avoided.
    TooSmall {
        group: usize,
    },
    /// The student is not in exactly one group of a subject, or is in one of a subject not theirs.
    Misplaced {
        student: StudentIx,
        subject: SubjectIx,
    },
}

impl GroupConflict {
    pub fn is_tolerated(self) -> bool {
        matches!(self, Self::TooSmall { .. })
    }

    pub fn groups(&self) -> &[usize] {
        match self {
            Self::Clash { groups, .. } => groups,
            Self::TooLarge { group } | Self::TooSmall { group } => std::slice::from_ref(group),
            Self::Misplaced { .. } => &[],
        }
    }

    pub fn student(self) -> Option<StudentIx> {
        match self {
            Self::Clash { student, .. } | Self::Misplaced { student, .. } => Some(student),
            _ => None,
        }
    }
}

/// The conflicts that make a schedule invalid: all but the small groups.
pub fn clashes(cohort: &Cohort, schedule: &Schedule, sizes: Sizes) -> Vec<GroupConflict> {
    conflicts(cohort, schedule, sizes)
        .into_iter()
        .filter(|conflict| !conflict.is_tolerated())
        .collect()
}

pub fn conflicts(cohort: &Cohort, schedule: &Schedule, sizes: Sizes) -> Vec<GroupConflict> {
    let mut conflicts = Vec::new();
    let mut seats: Vec<[Option<usize>; 2]> = vec![[None; 2]; cohort.students.len()];
    for (index, group) in schedule.groups.iter().enumerate() {
        if group.members.len() > sizes.most {
            conflicts.push(GroupConflict::TooLarge { group: index });
        } else if group.members.len() < sizes.least {
            conflicts.push(GroupConflict::TooSmall { group: index });
        }
        for &student in &group.members {
            let person = &cohort.students[student];
            let place = person
                .subjects
                .iter()
                .position(|&subject| subject == group.subject && !person.withdrawn);
            if place.is_none_or(|place| seats[student][place].replace(index).is_some()) {
                conflicts.push(GroupConflict::Misplaced { student, subject: group.subject });
            }
        }
    }
    for student in cohort.active() {
        let without = cohort.students[student]
            .subjects
            .iter()
            .zip(seats[student])
            .filter(|(_, seat)| seat.is_none());
        conflicts
            .extend(without.map(|(&subject, _)| GroupConflict::Misplaced { student, subject }));
        if let [Some(one), Some(other)] = seats[student]
            && schedule.groups[one].period == schedule.groups[other].period
        {
            conflicts.push(GroupConflict::Clash { student, groups: [one, other] });
        }
    }
    conflicts
}
