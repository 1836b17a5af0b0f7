//! The columns of the students that a rule can refer to.

use serde::{Deserialize, Serialize};

use crate::language::{Message, msg};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub enum StudentColumn {
    Id,
    Name,
    /// Both subjects.
    Subjects,
    Subject1,
    Subject2,
    Home,
    Priority,
    /// One of the user's own columns, by its header.
    Own(String),
}

impl StudentColumn {
    pub const STANDARD: [Self; 7] = [
        Self::Home,
        Self::Subjects,
        Self::Subject1,
        Self::Subject2,
        Self::Priority,
        Self::Name,
        Self::Id,
    ];

    /// The name in exported lists and stored edits.
    pub fn name(&self) -> &str {
        match self {
            Self::Id => "id",
            Self::Name => "name",
            Self::Subjects => "subjects",
            Self::Subject1 => "subject1",
            Self::Subject2 => "subject2",
            Self::Home => "home",
            Self::Priority => "priority",
            Self::Own(header) => header,
        }
    }

    /// The reverse of `name`.
    pub fn named(name: &str) -> Self {
        let standard = Self::STANDARD.into_iter().find(|column| column.name() == name);
        standard.unwrap_or_else(|| Self::Own(name.to_owned()))
    }

    pub fn label(&self) -> Message {
        match self {
            Self::Id => msg!("rule-column-id"),
            Self::Name => msg!("rule-column-student-name"),
            Self::Subjects => msg!("rule-column-subject"),
            Self::Subject1 => msg!("rule-column-first-subject"),
            Self::Subject2 => msg!("rule-column-second-subject"),
            Self::Home => msg!("rule-column-home"),
            Self::Priority => msg!("rule-column-priority"),
            Self::Own(header) => Message::verbatim(header),
        }
    }
}

impl From<String> for StudentColumn {
    fn from(name: String) -> Self {
        Self::named(&name)
    }
}

impl From<StudentColumn> for String {
    fn from(column: StudentColumn) -> Self {
        column.name().to_owned()
    }
}
