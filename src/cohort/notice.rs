//! Records what the last letters told each student, school and teacher.
//!
//! After a change, comparing that record with the present shows who needs a new letter and why.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};

use super::notice_facts::{fact_differences, wording_differences};
use super::{Party, Settings};
use crate::language::{Message, msg};

/// The facts that one letter tells its recipient, without the text around them.
///
/// It is stored in files, so see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub to: Party,
    /// The id of the student or the school. For a teacher it is made by `Notice::teacher_id`.
    pub id: String,
    pub name: String,
    pub email: String,
    /// The value of each fact, by its key. Both are the same in every language.
    pub facts: BTreeMap<String, String>,
}

/// The record of the letters that were last sent. It is stored in files too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sent {
    pub date: String,
    pub notices: Vec<Notice>,
    /// The settings whose text every letter printed, by name. It is `None` in files from before
    /// format 3.
    #[serde(default)]
    pub wording: Option<BTreeMap<String, String>>,
}

/// A recipient whose letter would now differ from the one that was sent.
#[derive(Clone, Debug)]
pub struct OutdatedNotice {
    /// The notice as it is now. It has no facts if the recipient no longer takes part in the term.
    pub notice: Notice,
    /// A sentence for each thing that has changed.
    pub differences: Vec<Message>,
}

impl Notice {
    /// The id of a teacher's notice. It includes the school, as names are unique only within a
    /// school.
    pub fn teacher_id(school_id: &str, name: &str) -> String {
        format!("{school_id} / {name}")
    }

    /// The id of the teacher's school, or `None` if the notice is not to a teacher.
    pub fn teachers_school(&self) -> Option<&str> {
        if self.to != Party::Teacher {
            return None;
        }
        self.id.strip_suffix(&Self::teacher_id("", &self.name))
    }

    fn changes_since(&self, old: &Self) -> Vec<Message> {
        let mut changes = fact_differences(&old.facts, &self.facts);
        if self.name != old.name {
            let fact = match self.to {
                Party::School => msg!("work-notice-school-name"),
                Party::Student | Party::Teacher => msg!("work-notice-name"),
            };
            changes.push(msg!("work-notice-changed", fact, is = self.name, was = old.name));
        }
        // A new address counts as a change, because the last letter may not have arrived.
        if self.email != old.email && !self.email.is_empty() && !old.email.is_empty() {
            let fact = msg!("work-notice-email");
            changes.push(msg!("work-notice-changed", fact, is = self.email, was = old.email));
        }
        changes
    }
}

impl Sent {
    /// The recipients whose letters would now differ, given the current notices and settings.
    /// Students come first, then schools and then teachers.
    pub fn outdated_notices(&self, now: &[Notice], settings: &Settings) -> Vec<OutdatedNotice> {
        let mut unmatched: HashMap<(Party, &str), &Notice> =
            self.notices.iter().map(|notice| ((notice.to, &*notice.id), notice)).collect();
        let wording_changes = match &self.wording {
            Some(old_wording) => wording_differences(old_wording, &settings.wording()),
            None => Vec::new(),
        };
        let no_facts = BTreeMap::new();
        let mut outdated = Vec::new();
        for notice in now {
            let changes = match unmatched.remove(&(notice.to, &notice.id)) {
                Some(old) => [notice.changes_since(old), wording_changes.clone()].concat(),
                None => fact_differences(&no_facts, &notice.facts),
            };
            if !changes.is_empty() {
                outdated.push(OutdatedNotice { notice: notice.clone(), differences: changes });
            }
        }
        // Recipients who have no notice any more must be told that the old facts no longer hold.
        for old in &self.notices {
            if unmatched.contains_key(&(old.to, &old.id)) && !old.facts.is_empty() {
                outdated.push(OutdatedNotice {
                    notice: Notice { facts: BTreeMap::new(), ..old.clone() },
                    differences: fact_differences(&old.facts, &no_facts),
                });
            }
        }
        outdated.sort_by_key(|outdated| outdated.notice.to);
        outdated
    }
}
