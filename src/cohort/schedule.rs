//! Observation groups, in which students visit schools to watch lessons.
//!
//! The term has two periods, and a student observes one of their subjects in each. All students who
//! observe the same subject in the same period form a *set*, and each set is cut into groups. The
//! module `groups` computes a schedule. This file only holds the types.

use std::collections::HashSet;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Cohort, SchoolIx, StudentIx, SubjectIx};
use crate::text;

/// One of the two parts of the term in which groups meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Period {
    First,
    Second,
}

impl Period {
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    pub fn other(self) -> Self {
        match self {
            Self::First => Self::Second,
            Self::Second => Self::First,
        }
    }

    /// The number that is shown to the user: 1 or 2.
    pub fn number(self) -> usize {
        self as usize + 1
    }
}

/// Students who observe one subject together in one period.
#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub subject: SubjectIx,
    pub period: Period,
    /// Distinguishes the groups of one set, counting from 0. It does not change when other groups
    /// are added or removed.
    pub number: usize,
    pub members: Vec<StudentIx>,
    /// Whether the user has fixed the group, so that it is kept when the groups are formed again.
    pub locked: bool,
    /// The schools that the group is already settled to visit. Each is kept for as long as the
    /// school can host the group.
    pub visits: Vec<SchoolIx>,
}

impl Group {
    /// The subject and the code, such as "Biology 2A".
    pub fn name(&self, cohort: &Cohort) -> String {
        format!("{} {}", cohort.subjects[self.subject], self.code())
    }

    /// The period followed by the group's number in letters, such as "2A". After Z comes AA.
    pub fn code(&self) -> String {
        let mut letters = String::new();
        let mut rest = self.number + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        format!("{}{letters}", self.period.number())
    }

    /// The set that the group belongs to.
    pub fn set(&self) -> (SubjectIx, Period) {
        (self.subject, self.period)
    }
}

/// All observation groups of a term.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schedule {
    pub groups: Vec<Group>,
}

impl Schedule {
    /// The number of sets that have at least one group.
    pub fn sets(&self) -> usize {
        self.groups.iter().map(Group::set).collect::<HashSet<_>>().len()
    }

    /// The number of further members that would bring every group up to the minimum size.
    pub fn shortfall(&self, sizes: GroupSizes) -> usize {
        self.groups.iter().map(|group| sizes.least.saturating_sub(group.members.len())).sum()
    }

    /// The indices of the student's groups.
    pub fn groups_of(&self, student: StudentIx) -> impl Iterator<Item = usize> + '_ {
        (0..self.groups.len()).filter(move |&group| self.groups[group].members.contains(&student))
    }

    /// Removes empty groups, and sorts the others by period and name.
    pub fn tidy(&mut self, cohort: &Cohort) {
        self.groups.retain(|group| !group.members.is_empty());
        let names: Vec<String> = cohort.subjects.iter().map(|name| text::fold(name)).collect();
        self.groups.sort_by_key(|group| (group.period, &names[group.subject], group.number));
    }
}

/// The minimum and maximum size of a group. It is written and stored as in "4-6".
///
/// The maximum is strict. A group may be smaller than the minimum if its set cannot be cut
/// otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct GroupSizes {
    pub least: usize,
    pub most: usize,
}

impl Default for GroupSizes {
    fn default() -> Self {
        Self { least: 4, most: 6 }
    }
}

impl GroupSizes {
    /// The fewest groups that can hold a set of this many students.
    pub fn groups(self, students: usize) -> usize {
        students.div_ceil(self.most)
    }

    /// The number of students that such a set lacks for all its groups to have the minimum size.
    pub fn shortfall(self, students: usize) -> usize {
        (self.groups(students) * self.least).saturating_sub(students)
    }

    /// The sizes of the groups that a set is cut into, largest first. There are as few groups as
    /// possible, and as many of them as possible are full.
    pub fn cut(self, students: usize) -> Vec<usize> {
        let groups = self.groups(students);
        let Some(mut spare) = students.checked_sub(groups * self.least) else {
            // The groups cannot all reach the minimum size, so they are made as equal as possible.
            return (0..groups)
                .map(|group| students / groups + usize::from(group < students % groups))
                .collect();
        };
        // Every group gets the minimum, and the spare students fill up one group after another.
        let mut sizes = Vec::with_capacity(groups);
        for _ in 0..groups {
            let more = spare.min(self.most - self.least);
            spare -= more;
            sizes.push(self.least + more);
        }
        sizes
    }
}

impl FromStr for GroupSizes {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (least, most) = text.split_once(['-', '–']).unwrap_or((text, text));
        match (least.trim().parse(), most.trim().parse()) {
            (Ok(least), Ok(most)) if 1 <= least && least <= most && most <= 100 => {
                Ok(Self { least, most })
            }
            _ => Err("give the smallest and the largest size, from 1 to 100, as in 4-6".to_owned()),
        }
    }
}

impl TryFrom<String> for GroupSizes {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<GroupSizes> for String {
    fn from(sizes: GroupSizes) -> Self {
        sizes.to_string()
    }
}

impl fmt::Display for GroupSizes {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}-{}", self.least, self.most)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sets_are_cut_as_in_table_19_4() {
        let table: [&[usize]; 9] = [
            &[],
            &[3],
            &[4, 3],
            &[6, 6],
            &[5, 4, 4],
            &[6, 4, 4],
            &[6, 5, 4],
            &[6, 6, 4],
            &[6, 6, 5],
        ];
        for sizes in table {
            assert_eq!(GroupSizes::default().cut(sizes.iter().sum()), sizes);
        }
    }
}
