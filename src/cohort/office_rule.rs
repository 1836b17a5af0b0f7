//! The office's own rules about which students may go to which schools.
//!
//! An [`OfficeRule`] is written in terms of columns and values. `restrictions.rs` works out what it
//! means for each student, which is a [`Restriction`].

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{SchoolColumn, SchoolIx, Selector, StudentColumn};
use crate::language::{Message, any_of, msg};
use crate::text::answers::in_words;
use crate::text::number;

/// One row of the table `rules`. Each of its lists holds if any entry does.
///
/// Rules are stored in files, so see docs/storage.md before changing a name.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct OfficeRule {
    /// The students to whom the rule applies. An empty list stands for everyone.
    pub who: Vec<StudentCondition>,
    /// The only schools that they may go to. An empty list stands for all.
    pub only: Vec<SchoolCondition>,
    /// The schools that they may not go to.
    pub never: Vec<SchoolCondition>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct StudentCondition {
    pub column: StudentColumn,
    /// A dash stands for a blank cell.
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct SchoolCondition {
    pub column: SchoolColumn,
    #[serde(flatten)]
    pub wanted: Wanted,
}

/// What a school's cell is compared with.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Wanted {
    Value(String),
    /// The student's own cell in this column. If it is blank, the rule does not apply to them.
    SameAs(StudentColumn),
}

/// What one rule means for a student.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Restriction {
    /// The position of the rule in `Cohort::office_rules`.
    pub rule: usize,
    /// It is `None` if the rule has no such part.
    pub only: Option<Vec<Arc<Selector>>>,
    pub never: Vec<Arc<Selector>>,
}

impl Restriction {
    pub fn allows(&self, school: SchoolIx) -> bool {
        let is_in = |selectors: &[Arc<Selector>]| selectors.iter().any(|one| one.covers(school));
        self.only.as_deref().is_none_or(is_in) && !is_in(&self.never)
    }
}

impl OfficeRule {
    pub fn school_conditions(&self) -> impl Iterator<Item = &SchoolCondition> {
        self.only.iter().chain(&self.never)
    }

    /// The students' columns that the schools' cells are compared with.
    pub fn compared_columns(&self) -> impl Iterator<Item = &StudentColumn> {
        self.school_conditions().filter_map(|condition| match &condition.wanted {
            Wanted::SameAs(column) => Some(column),
            Wanted::Value(_) => None,
        })
    }

    /// All the students' columns that the rule reads.
    pub fn student_columns(&self) -> impl Iterator<Item = &StudentColumn> {
        self.who.iter().map(|condition| &condition.column).chain(self.compared_columns())
    }

    /// The cells `who`, `only` and `never`, as the table `rules` has them.
    pub fn spelling(&self) -> [String; 3] {
        let who: Vec<String> = self.who.iter().map(StudentCondition::spelling).collect();
        let [only, never] = [&self.only, &self.never]
            .map(|conditions| conditions.iter().map(SchoolCondition::spelling).collect::<Vec<_>>());
        [who, only, never].map(|entries| entries.join("|"))
    }

    /// A phrase such as "if car = no, only schools where bus = yes".
    pub fn describe(&self) -> Message {
        let [only, never] = [&self.only, &self.never]
            .map(|conditions| any_of(conditions.iter().map(SchoolCondition::describe)));
        let schools = match (self.only.is_empty(), self.never.is_empty()) {
            (false, true) => msg!("rule-only", only),
            (true, _) => msg!("rule-never", never),
            (false, false) => msg!("rule-only-and-never", only, never),
        };
        if self.who.is_empty() {
            return schools;
        }
        msg!("rule-for", who = any_of(self.who.iter().map(StudentCondition::describe)), schools)
    }
}

impl StudentCondition {
    pub fn spelling(&self) -> String {
        format!("{}:{}", self.column.name(), self.value)
    }

    pub fn describe(&self) -> Message {
        let column = self.column.label();
        if number::is_none(&self.value) {
            msg!("rule-is-blank", column)
        } else {
            msg!("rule-equals", column, value = in_words(&self.value))
        }
    }
}

impl SchoolCondition {
    pub fn spelling(&self) -> String {
        match &self.wanted {
            Wanted::Value(value) => format!("{}:{value}", self.column.name()),
            Wanted::SameAs(other) => format!("{}:{{{}}}", self.column.name(), other.name()),
        }
    }

    pub fn describe(&self) -> Message {
        let column = self.column.label();
        match &self.wanted {
            Wanted::Value(value) => msg!("rule-equals", column, value = in_words(value)),
            Wanted::SameAs(other) => msg!("rule-same-as", column, other = other.label()),
        }
    }
}
