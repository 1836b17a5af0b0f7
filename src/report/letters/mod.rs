//! The letters to students, schools and teachers, as data. Each holds only its reader's own business.

mod compose;
pub mod phrases;

use std::collections::{BTreeMap, HashSet};

pub use compose::compose;
use phrases::Phrase;

use crate::cohort::{Notice, Party, Sent, Settings};
use crate::text::join_filled;

pub struct Letter {
    pub to: Party,
    pub id: String,
    pub name: String,
    /// What tells the reader from a namesake: an id, a town or a school.
    pub aside: String,
    pub email: String,
    pub opening: Phrase,
    pub sections: Vec<Section>,
}

pub struct Section {
    pub heading: Phrase,
    /// For the columns of a mail merge.
    pub key: &'static str,
    pub columns: &'static [Phrase],
    /// The first so many columns tell its rows apart.
    pub identifying: usize,
    pub rows: Vec<Vec<String>>,
}

impl Letter {
    pub fn notice(&self) -> Notice {
        let mut facts = BTreeMap::new();
        for section in &self.sections {
            for row in &section.rows {
                let (name, value) = row.split_at(section.identifying);
                let fact =
                    format!("{} {}", section.key, join_filled(name, ", ")).trim_end().to_owned();
                let known: &mut String = facts.entry(fact).or_default();
                *known += &format!(
                    "{}{}",
                    if known.is_empty() { "" } else { "; " },
                    join_filled(value, ", ")
                );
            }
        }
        if self.opening == phrases::UNPLACED {
            facts.insert("school".to_owned(), "none".to_owned());
        }
        Notice {
            to: self.to,
            id: self.id.clone(),
            name: self.name.clone(),
            email: self.email.clone(),
            facts,
        }
    }
}

pub fn notices(letters: &[Letter]) -> Vec<Notice> {
    letters.iter().map(Letter::notice).collect()
}

/// The letters that would read differently from those sent, and one to each who has dropped out since.
pub fn since(mut letters: Vec<Letter>, sent: &Sent, settings: &Settings) -> Vec<Letter> {
    let outdated_notices = sent.outdated_notices(&notices(&letters), settings);
    let changed: HashSet<(Party, &str)> = outdated_notices
        .iter()
        .map(|outdated| (outdated.notice.to, &*outdated.notice.id))
        .collect();
    letters.retain(|letter| changed.contains(&(letter.to, &letter.id)));
    for notice in outdated_notices
        .iter()
        .map(|outdated| &outdated.notice)
        .filter(|notice| notice.facts.is_empty())
    {
        let aside = notice.teachers_school().unwrap_or(&notice.id).to_owned();
        let Notice { to, id, name, email, .. } = notice.clone();
        letters.push(Letter {
            to,
            id,
            name,
            aside,
            email,
            opening: phrases::NO_LONGER[to as usize],
            sections: Vec::new(),
        });
    }
    letters
}
