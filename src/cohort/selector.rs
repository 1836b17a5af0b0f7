//! Selectors, such as `town:Košice`, which stand for all schools that have a value in one column.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Label, SchoolIx};
use crate::language::{Message, msg};

/// A column of the schools, or of their teachers' rows.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub enum SchoolColumn {
    Id,
    Name,
    Type,
    Town,
    Teacher,
    /// The subjects in which the school has places.
    Subject,
    /// One of the user's own columns, or a subject's column of places, by its header.
    Own(String),
}

impl SchoolColumn {
    pub const STANDARD: [Self; 6] =
        [Self::Type, Self::Town, Self::Name, Self::Id, Self::Teacher, Self::Subject];

    /// The name in exported lists and stored edits.
    pub fn name(&self) -> &str {
        match self {
            Self::Id => "id",
            Self::Name => "name",
            Self::Type => "type",
            Self::Town => "town",
            Self::Teacher => "teacher",
            Self::Subject => "subject",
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
            Self::Name => msg!("rule-column-school-name"),
            Self::Type => msg!("rule-column-type"),
            Self::Town => msg!("rule-column-town"),
            Self::Teacher => msg!("rule-column-teacher"),
            Self::Subject => msg!("rule-column-subject"),
            Self::Own(header) => Message::verbatim(header),
        }
    }
}

impl From<String> for SchoolColumn {
    fn from(name: String) -> Self {
        Self::named(&name)
    }
}

impl From<SchoolColumn> for String {
    fn from(column: SchoolColumn) -> Self {
        column.name().to_owned()
    }
}

#[derive(Debug)]
pub struct Selector {
    pub column: SchoolColumn,
    pub value: Label,
    /// The schools that match, in increasing order. It is derived, so comparisons ignore it, and
    /// `Cohort::update_selectors` keeps it up to date.
    pub(super) schools: Arc<[SchoolIx]>,
}

impl Selector {
    pub fn covers(&self, school: SchoolIx) -> bool {
        self.schools.binary_search(&school).is_ok()
    }

    pub fn schools(&self) -> &[SchoolIx] {
        &self.schools
    }

    pub fn spelling(&self) -> String {
        format!("{}:{}", self.column.name(), self.value.text)
    }

    /// A phrase such as "schools in Košice".
    pub fn describe(&self) -> Message {
        let value = &self.value.text;
        match &self.column {
            SchoolColumn::Town => msg!("edit-choice-town", town = value),
            SchoolColumn::Type => msg!("edit-choice-type", kind = value),
            column => msg!("edit-choice-column", column = column.label(), value),
        }
    }
}

impl PartialEq for Selector {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value && self.column == other.column
    }
}

impl Eq for Selector {}

impl Hash for Selector {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.key.hash(state);
    }
}
