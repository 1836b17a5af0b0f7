//! Records what the last letters told each student, school and teacher.
//!
//! After a change, comparing that record with the present shows who needs a new letter and why.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::{Party, Settings};
use crate::language::Message;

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
    /// The value of each fact, by the label under which a difference is reported.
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
    /// A line of text for each thing that has changed.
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
        let mut changes = differences(&old.facts, &self.facts);
        if self.name != old.name {
            changes.push(format!("name: {} (was {})", self.name, old.name).into());
        }
        // A new address counts as a change, because the last letter may not have arrived.
        if self.email != old.email && !self.email.is_empty() && !old.email.is_empty() {
            changes.push(format!("e-mail: {} (was {})", self.email, old.email).into());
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
            Some(old_wording) => differences(old_wording, &settings.wording()),
            None => Vec::new(),
        };
        let no_facts = BTreeMap::new();
        let mut outdated = Vec::new();
        for notice in now {
            let changes = match unmatched.remove(&(notice.to, &notice.id)) {
                Some(old) => [notice.changes_since(old), wording_changes.clone()].concat(),
                None => differences(&no_facts, &notice.facts),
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
                    differences: differences(&old.facts, &no_facts),
                });
            }
        }
        outdated.sort_by_key(|outdated| outdated.notice.to);
        outdated
    }
}

/// A line of text for each fact that was changed, added or removed, in the order of their labels.
fn differences(old: &BTreeMap<String, String>, new: &BTreeMap<String, String>) -> Vec<Message> {
    let labels: BTreeSet<&String> = old.keys().chain(new.keys()).collect();
    let mut lines = Vec::new();
    for label in labels {
        match (old.get(label), new.get(label)) {
            (Some(was), Some(is)) if was != is => lines.push(format!("{label}: {is} (was {was})")),
            (None, Some(is)) => lines.push(format!("{label}: {is} (new)")),
            (Some(was), None) => lines.push(format!("{label}: no longer {was}")),
            _ => {}
        }
    }
    lines.into_iter().map(Message::from).collect()
}
