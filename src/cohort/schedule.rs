//! Observation groups over two periods.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Cohort, SchoolIx, StudentIx, SubjectIx};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Period {
    First,
    Second,
}

impl Period {
    pub const BOTH: [Self; 2] = [Self::First, Self::Second];

    pub fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }

    pub fn number(self) -> usize {
        self as usize + 1
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Group {
    pub subject: SubjectIx,
    pub period: Period,
    /// Tells the groups of one set apart, from 0. It stays while other groups come and go.
    pub number: usize,
    pub members: Vec<StudentIx>,
    pub locked: bool,
    /// The visits that are settled. Each stays for as long as its school can host it.
    pub visits: Vec<SchoolIx>,
}

impl Group {
    /// "Biology 2A".
    pub fn name(&self, cohort: &Cohort) -> String {
        format!("{} {}", cohort.subjects[self.subject], self.code())
    }

    /// "2A": the period and a letter.
    pub fn code(&self) -> String {
        let mut letters = String::new();
        let mut rest = self.number + 1;
        while rest > 0 {
            letters.insert(0, char::from(b'A' + ((rest - 1) % 26) as u8));
            rest = (rest - 1) / 26;
        }
        format!("{}{letters}", self.period.number())
    }

    pub fn set(&self) -> (SubjectIx, Period) {
        (self.subject, self.period)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schedule {
    pub groups: Vec<Group>,
}

impl Schedule {
    pub fn sets(&self) -> usize {
        self.groups.iter().map(Group::set).collect::<std::collections::HashSet<_>>().len()
    }

    /// The seats missing to bring every group up to the least size.
    pub fn shortfall(&self, sizes: Sizes) -> usize {
        self.groups.iter().map(|group| sizes.least.saturating_sub(group.members.len())).sum()
    }

    pub fn groups_of(&self, student: StudentIx) -> impl Iterator<Item = usize> + '_ {
        (0..self.groups.len()).filter(move |&group| self.groups[group].members.contains(&student))
    }

    /// Drops empty groups and orders the rest by period and name.
    pub fn tidy(&mut self, cohort: &Cohort) {
        self.groups.retain(|group| !group.members.is_empty());
        let names: Vec<String> =
            cohort.subjects.iter().map(|name| crate::text::fold(name)).collect();
        self.groups.sort_by_key(|group| (group.period, &names[group.subject], group.number));
    }
}

/// The range of group sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Sizes {
    pub least: usize,
    pub most: usize,
}

impl Default for Sizes {
    fn default() -> Self {
        Self { least: 4, most: 6 }
    }
}

impl Sizes {
    pub fn groups(self, students: usize) -> usize {
        students.div_ceil(self.most)
    }

    pub fn shortfall(self, students: usize) -> usize {
        (self.groups(students) * self.least).saturating_sub(students)
    }

    /// The fewest groups for a set, as many of them full as possible, largest first.
    pub fn cut(self, students: usize) -> Vec<usize> {
        let groups = self.groups(students);
        let Some(mut spare) = students.checked_sub(groups * self.least) else {
            return (0..groups)
                .map(|group| students / groups + usize::from(group < students % groups))
                .collect();
        };
        let fill = |_| {
            let more = spare.min(self.most - self.least);
            spare -= more;
            self.least + more
        };
        (0..groups).map(fill).collect()
    }
}

impl FromStr for Sizes {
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

impl TryFrom<String> for Sizes {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        text.parse()
    }
}

impl From<Sizes> for String {
    fn from(sizes: Sizes) -> Self {
        sizes.to_string()
    }
}

impl fmt::Display for Sizes {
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
            assert_eq!(Sizes::default().cut(sizes.iter().sum()), sizes);
        }
    }
}
