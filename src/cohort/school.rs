//! A school and its places.

use super::{SchoolIx, SubjectIx};
use crate::text;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct School {
    pub id: String,
    pub name: String,
    pub name_repeats: bool,
    pub kind: Label,
    pub town: Label,
    pub total: Option<u32>,
    /// Places by subject as listed, whether or not the school is closed. May be short.
    pub listed: Vec<u32>,
    pub closed: bool,
    /// No longer in the lists. It stays, closed, so that those who were there count as moved.
    pub gone: bool,
    pub teachers: Vec<Teacher>,
    pub extra: Vec<String>,
}

/// A town or a type of school: shown as spelt, compared without case and accents.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label {
    pub text: String,
    pub key: String,
}

impl From<&str> for Label {
    fn from(text: &str) -> Self {
        Self { text: text.to_owned(), key: text::fold(text) }
    }
}

/// One row of a teacher list.
#[derive(Clone, Debug, PartialEq)]
pub struct Teacher {
    pub name: String,
    pub subject: SubjectIx,
    pub places: u32,
    pub extra: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Slot {
    Subject(SubjectIx),
    Total,
}

/// One capacity: a school's places in a subject, or its cap on trainees overall.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell {
    pub school: SchoolIx,
    pub slot: Slot,
}

impl School {
    pub fn gone(id: &str) -> Self {
        Self { id: id.to_owned(), closed: true, gone: true, ..Self::default() }
    }

    /// The id and the name, or just one where the name serves as the id.
    pub fn id_and_name(&self) -> String {
        if self.name.is_empty() || self.name == self.id {
            self.id.clone()
        } else {
            format!("{} {}", self.id, self.name)
        }
    }

    pub fn places(&self, subject: SubjectIx) -> u32 {
        if self.closed { 0 } else { self.listed_places(subject) }
    }

    pub fn listed_places(&self, subject: SubjectIx) -> u32 {
        self.listed.get(subject).copied().unwrap_or(0)
    }

    pub fn set_places(&mut self, subject: SubjectIx, places: u32) {
        if self.listed.len() <= subject {
            self.listed.resize(subject + 1, 0);
        }
        self.listed[subject] = places;
    }

    pub fn cap(&self) -> Option<u32> {
        if self.closed { Some(0) } else { self.total }
    }

    /// Whether one student could teach these subjects here if nobody else came.
    pub fn offers(&self, subjects: &[SubjectIx]) -> bool {
        self.cap() != Some(0) && subjects.iter().all(|&subject| self.places(subject) > 0)
    }
}
