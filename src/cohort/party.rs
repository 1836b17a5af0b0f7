//! The three parties to a placement: students, schools and teachers.

use serde::{Deserialize, Serialize};

use crate::language::{Message, MessageId, all_of, msg_id};

/// A kind of participant. It says who gets a letter, whose contact detail something is, or which
/// table a column belongs to.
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
        match self {
            Self::Student => "student",
            Self::School => "school",
            Self::Teacher => "teacher",
        }
    }

    /// The noun that the user reads. `name` is for files and JSON.
    pub fn label(self) -> MessageId {
        match self {
            Self::Student => msg_id!("cohort-party-student"),
            Self::School => msg_id!("cohort-party-school"),
            Self::Teacher => msg_id!("cohort-party-teacher"),
        }
    }

    /// The parties in words, such as "schools and teachers". It is empty if there are none.
    pub fn plural_names(parties: &[Self]) -> Message {
        let names = parties.iter().map(|party| match party {
            Self::Student => msg_id!("cohort-parties-students"),
            Self::School => msg_id!("cohort-parties-schools"),
            Self::Teacher => msg_id!("cohort-parties-teachers"),
        });
        all_of(names, usize::MAX)
    }
}
