//! The content of one letter, which is an opening sentence followed by a few small tables.

use std::collections::BTreeMap;

use super::columns::{Column, Detail};
use crate::cohort::{FactKind, NO_SCHOOL, Notice, Party};
use crate::language::MessageId;
use crate::text::join_filled;

pub struct Letter {
    pub to: Party,
    /// The recipient's id. For a teacher it is made by `Notice::teacher_id`.
    pub id: String,
    pub name: String,
    /// A second line that tells the recipient from others of the same name: a student's id, a
    /// school's address or a teacher's school.
    pub subtitle: String,
    pub email: String,
    /// The first sentence after the greeting.
    pub opening: MessageId,
    /// Whether the recipient is a student who has no school.
    pub is_unplaced: bool,
    pub sections: Vec<Section>,
}

/// One table in a letter. It may have no rows.
pub struct Section {
    pub heading: MessageId,
    pub kind: FactKind,
    pub columns: &'static [Column],
    /// How many of the first columns identify a row. The others are its details, which can change
    /// from one letter to the next.
    pub identifying: usize,
    pub rows: Vec<Vec<Detail>>,
}

impl Letter {
    /// The facts of the letter without its wording. They are stored when it is sent, so that a
    /// later letter can be compared with it.
    ///
    /// Each row is one fact. Its key is the section's kind and the identifying columns, such as
    /// "teaching Biology", and its value is the other columns. Rows with one key share a fact.
    pub fn notice(&self) -> Notice {
        let mut facts: BTreeMap<String, String> = BTreeMap::new();
        for section in &self.sections {
            for row in &section.rows {
                let values: Vec<_> = row.iter().map(Detail::stored).collect();
                let (identity, details) = values.split_at(section.identifying);
                let key = format!("{} {}", section.kind.key(), join_filled(identity, ", "));
                let value = facts.entry(key.trim_end().to_owned()).or_default();
                if !value.is_empty() {
                    value.push_str("; ");
                }
                value.push_str(&join_filled(details, ", "));
            }
        }
        // A notice with no facts would mean that the student takes no part at all.
        if self.is_unplaced {
            facts.insert(FactKind::School.key().to_owned(), NO_SCHOOL.to_owned());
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
