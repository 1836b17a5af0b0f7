//! A supervising teacher and their quotas.
//!
//! A teacher's places are counted in supervisions. A *supervision* is one student in one subject,
//! so a student who has the same teacher in two subjects uses two of that teacher's places.

use super::{MOST_PLACES, SubjectIx};

/// A teacher at a school who supervises students.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Teacher {
    /// The name is unique within the school. All rows that name no teacher are gathered into one
    /// teacher whose name is empty.
    pub name: String,
    /// No two quotas of a teacher have the same set of subjects.
    pub quotas: Vec<Quota>,
    /// The cap on supervisions over all quotas, if there is one.
    pub total: Option<u32>,
    /// An absent teacher has no places.
    pub absent: bool,
    /// The name of the teacher who takes over the students while this one is absent.
    pub successor: Option<String>,
    /// The values in the user's own columns, in the order of `Cohort::teacher_columns`.
    pub extra: Vec<String>,
}

/// A number of places that a teacher offers for a set of subjects together, such as "2 places for
/// Biology or Chemistry". It comes from a row of the teacher list.
#[derive(Clone, Debug, PartialEq)]
pub struct Quota {
    /// The subjects, sorted by index and without duplicates.
    pub subjects: Vec<SubjectIx>,
    pub places: u32,
}

impl Teacher {
    /// A teacher with this name and no places.
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn teaches(&self, subject: SubjectIx) -> bool {
        self.quotas.iter().any(|quota| quota.subjects.contains(&subject))
    }

    /// Whether the teacher can be named as a supervisor, or be asked to become one.
    pub fn is_available(&self) -> bool {
        !self.absent && !self.name.is_empty()
    }

    /// The subjects of all quotas, sorted by index and without duplicates.
    pub fn subjects(&self) -> Vec<SubjectIx> {
        let mut subjects: Vec<SubjectIx> =
            self.quotas.iter().flat_map(|quota| quota.subjects.clone()).collect();
        subjects.sort_unstable();
        subjects.dedup();
        subjects
    }

    /// The most supervisions that the teacher can take over all subjects.
    pub fn places(&self) -> u32 {
        self.places_in(|_| true)
    }

    /// The most supervisions that the teacher can take in the quotas that `is_included` selects.
    pub(super) fn places_in(&self, is_included: impl Fn(&Quota) -> bool) -> u32 {
        if self.absent {
            return 0;
        }
        let mut places = 0;
        for quota in &self.quotas {
            if is_included(quota) {
                places = MOST_PLACES.min(places + quota.places);
            }
        }
        places.min(self.total.unwrap_or(u32::MAX))
    }

    /// The places of the quota for exactly these subjects, or 0 if there is no such quota.
    pub fn places_of(&self, subjects: &[SubjectIx]) -> u32 {
        let has_same_subjects = |quota: &&Quota| {
            quota.subjects.len() == subjects.len()
                && subjects.iter().all(|subject| quota.subjects.contains(subject))
        };
        self.quotas.iter().find(has_same_subjects).map_or(0, |quota| quota.places)
    }

    /// The quota for exactly these subjects. If there is none, one is added with 0 places.
    pub fn quota_mut(&mut self, mut subjects: Vec<SubjectIx>) -> &mut Quota {
        subjects.sort_unstable();
        subjects.dedup();
        let existing = self.quotas.iter().position(|quota| quota.subjects == subjects);
        let index = existing.unwrap_or(self.quotas.len());
        if existing.is_none() {
            self.quotas.push(Quota { subjects, places: 0 });
        }
        &mut self.quotas[index]
    }

    /// Removes one place in the subject, and returns whether there was one. The place comes from
    /// the quota with the fewest subjects, which leaves the more flexible places free.
    pub(super) fn take_place(&mut self, subject: SubjectIx) -> bool {
        if self.absent || self.total == Some(0) {
            return false;
        }
        let usable = self
            .quotas
            .iter_mut()
            .filter(|quota| quota.places > 0 && quota.subjects.contains(&subject));
        let Some(quota) = usable.min_by_key(|quota| quota.subjects.len()) else { return false };
        quota.places -= 1;
        self.total = self.total.map(|total| total - 1);
        true
    }
}
