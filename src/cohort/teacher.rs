//! A supervising teacher and their quotas.

use super::{MOST_PLACES, SubjectIx};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Teacher {
    /// Unique within the school. The rows that have no name make one teacher with an empty one.
    pub name: String,
    pub quotas: Vec<Quota>,
    /// The most supervisions over all posts.
    pub total: Option<u32>,
    pub absent: bool,
    /// Who takes over the students of a teacher who is absent.
    pub successor: Option<String>,
    pub extra: Vec<String>,
}

/// Places that any of some subjects can use: one row of a teacher list.
#[derive(Clone, Debug, PartialEq)]
pub struct Quota {
    /// In order.
    pub subjects: Vec<SubjectIx>,
    pub places: u32,
}

impl Teacher {
    pub fn named(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn teaches(&self, subject: SubjectIx) -> bool {
        self.quotas.iter().any(|post| post.subjects.contains(&subject))
    }

    /// Whether they can be named as a supervisor, or asked to be one.
    pub fn is_available(&self) -> bool {
        !self.absent && !self.name.is_empty()
    }

    pub fn subjects(&self) -> Vec<SubjectIx> {
        let mut subjects: Vec<SubjectIx> =
            self.quotas.iter().flat_map(|post| post.subjects.clone()).collect();
        subjects.sort_unstable();
        subjects.dedup();
        subjects
    }

    /// The most supervisions in all.
    pub fn places(&self) -> u32 {
        self.places_in(|_| true)
    }

    pub(super) fn places_in(&self, counts: impl Fn(&Quota) -> bool) -> u32 {
        let places = self
            .quotas
            .iter()
            .filter(|post| counts(post))
            .fold(0, |sum, post| MOST_PLACES.min(sum + post.places));
        if self.absent { 0 } else { places.min(self.total.unwrap_or(u32::MAX)) }
    }

    /// Of the post for just these subjects.
    pub fn places_of(&self, subjects: &[SubjectIx]) -> u32 {
        let is_it = |post: &&Quota| {
            post.subjects.len() == subjects.len()
                && subjects.iter().all(|subject| post.subjects.contains(subject))
        };
        self.quotas.iter().find(is_it).map_or(0, |post| post.places)
    }

    /// The post for just these subjects, which is made if there is none.
    pub fn quota_mut(&mut self, mut subjects: Vec<SubjectIx>) -> &mut Quota {
        subjects.sort_unstable();
        subjects.dedup();
        let index =
            self.quotas.iter().position(|post| post.subjects == subjects).unwrap_or_else(|| {
                self.quotas.push(Quota { subjects, places: 0 });
                self.quotas.len() - 1
            });
        &mut self.quotas[index]
    }

    /// Takes one place in the subject away, if there is one. A post for that subject alone gives it first.
    pub(super) fn take_place(&mut self, subject: SubjectIx) -> bool {
        let is_free = !self.absent && self.total != Some(0);
        let posts = self
            .quotas
            .iter_mut()
            .filter(|post| is_free && post.places > 0 && post.subjects.contains(&subject));
        let Some(post) = posts.min_by_key(|post| post.subjects.len()) else { return false };
        post.places -= 1;
        self.total = self.total.map(|total| total - 1);
        true
    }
}
