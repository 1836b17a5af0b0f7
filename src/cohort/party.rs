//! The three kinds of people and institutions that get letters.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Party {
    Student,
    School,
    Teacher,
}

impl Party {
    pub const ALL: [Self; 3] = [Self::Student, Self::School, Self::Teacher];

    pub fn name(self) -> &'static str {
        ["student", "school", "teacher"][self as usize]
    }

    /// "schools and teachers". It is empty if there are no parties.
    pub fn plural_names(parties: &[Self]) -> String {
        let names: Vec<String> = parties.iter().map(|party| format!("{}s", party.name())).collect();
        names.join(" and ")
    }
}
