//! What each student, school and teacher has been told, so that a change can be told to just those whom it concerns.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::{Party, Settings};

/// The facts of one letter. Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub to: Party,
    /// A teacher's is the school's id and the name.
    pub id: String,
    pub name: String,
    pub email: String,
    pub facts: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sent {
    pub date: String,
    pub notices: Vec<Notice>,
    /// The settings that every letter printed, by name. `None` before format 3.
    #[serde(default)]
    pub wording: Option<BTreeMap<String, String>>,
}

/// Somebody whose letter would now read differently.
#[derive(Clone, Debug)]
pub struct OutdatedNotice {
    /// With no facts, for one who has nothing to do with the term any more.
    pub notice: Notice,
    pub differences: Vec<String>,
}

impl Notice {
    pub fn teacher_id(school_id: &str, name: &str) -> String {
        format!("{school_id} / {name}")
    }

    /// The id of the teacher's school. `None` for a notice to anybody else.
    pub fn teachers_school(&self) -> Option<&str> {
        self.id
            .strip_suffix(&Self::teacher_id("", &self.name))
            .filter(|_| self.to == Party::Teacher)
    }

    fn changes_since(&self, old: &Self) -> Vec<String> {
        let mut changes = differences(&old.facts, &self.facts);
        if self.name != old.name {
            changes.push(format!("name: {} (was {})", self.name, old.name));
        }
        // The last letter may not have arrived at the old address.
        if self.email != old.email && !self.email.is_empty() && !old.email.is_empty() {
            changes.push(format!("e-mail: {} (was {})", self.email, old.email));
        }
        changes
    }
}

impl Sent {
    /// The recipients whose letter would now differ, given today's notices and settings.
    pub fn outdated_notices(&self, now: &[Notice], settings: &Settings) -> Vec<OutdatedNotice> {
        let mut before: HashMap<(Party, &str), &Notice> =
            self.notices.iter().map(|notice| ((notice.to, &*notice.id), notice)).collect();
        let new_wording = self
            .wording
            .as_ref()
            .map(|was| differences(was, &settings.wording()))
            .unwrap_or_default();
        let (nothing, mut outdated_notices) = (BTreeMap::new(), Vec::new());
        for notice in now {
            let changes = match before.remove(&(notice.to, &notice.id)) {
                Some(old) => [notice.changes_since(old), new_wording.clone()].concat(),
                None => differences(&nothing, &notice.facts),
            };
            if !changes.is_empty() {
                outdated_notices
                    .push(OutdatedNotice { notice: notice.clone(), differences: changes });
            }
        }
        for old in self
            .notices
            .iter()
            .filter(|old| before.contains_key(&(old.to, &old.id)) && !old.facts.is_empty())
        {
            outdated_notices.push(OutdatedNotice {
                notice: Notice { facts: BTreeMap::new(), ..old.clone() },
                differences: differences(&old.facts, &nothing),
            });
        }
        outdated_notices.sort_by_key(|outdated| outdated.notice.to);
        outdated_notices
    }
}

fn differences(was: &BTreeMap<String, String>, is: &BTreeMap<String, String>) -> Vec<String> {
    let difference = |fact: &String| match (was.get(fact), is.get(fact)) {
        (Some(was), Some(is)) if was != is => Some(format!("{fact}: {is} (was {was})")),
        (None, Some(is)) => Some(format!("{fact}: {is} (new)")),
        (Some(was), None) => Some(format!("{fact}: no longer {was}")),
        _ => None,
    };
    was.keys()
        .chain(is.keys())
        .collect::<BTreeSet<_>>()
        .into_iter()
        .filter_map(difference)
        .collect()
}
