//! A school and its places.
//!
//! Say that the grid lists 2 places in Physics, and one teacher has 3 for Biology and Physics together. Physics then
//! has 2 places, and fewer while Biology uses the teacher. One added place raises the grid's limit to 3, and also gives
//! Physics a place that needs no listed teacher (an unstaffed place).

use super::staff::Baseline;
use super::{Label, MOST_PLACES, Point, Staff, SubjectIx};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct School {
    pub id: String,
    pub name: String,
    pub name_repeats: bool,
    pub school_type: Label,
    pub town: Label,
    /// It wins over the town's.
    pub point: Option<Point>,
    pub total: Option<u32>,
    /// Places by subject as listed or set, whether or not the school is closed or a teacher has changed. May be short.
    pub listed: Vec<u32>,
    /// Places by subject that were added on top of both the grid and the teachers. May be short.
    pub added: Vec<u32>,
    pub closed: bool,
    /// No longer in the lists. It stays, closed, so that those who were there count as moved.
    pub gone: bool,
    pub staff: Staff,
    pub extra: Vec<String>,
}

/// The two numbers that an edit sets for one subject of a school.
pub(super) struct PlaceCounts {
    pub listed: u32,
    pub added: u32,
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

    pub(super) fn has_id_or_name(&self, word: &str) -> bool {
        self.id.eq_ignore_ascii_case(word) || self.name.eq_ignore_ascii_case(word)
    }

    pub fn places(&self, subject: SubjectIx) -> u32 {
        if self.closed { 0 } else { self.places_if_open(subject) }
    }

    /// The most in this subject, if it had the teachers to itself.
    pub fn places_if_open(&self, subject: SubjectIx) -> u32 {
        if self.staff.teachers.is_empty() {
            return self.listed_places(subject) + self.added_places(subject);
        }
        (self.staff.teachable_places(subject) + self.unstaffed(subject)).min(self.ceiling(subject))
    }

    /// Places that were set beyond the teachers' own. Their supervisor is still to be named.
    pub fn unstaffed(&self, subject: SubjectIx) -> u32 {
        self.listed_places(subject).saturating_sub(self.staff.baseline(subject).staffed())
            + self.added_places(subject)
    }

    /// A grid beside the teachers, or fewer places set than they have. It rises with what they take on later.
    pub fn ceiling(&self, subject: SubjectIx) -> u32 {
        let (baseline, listed) = (self.staff.baseline(subject), self.listed_places(subject));
        if baseline.grid.is_some() || listed < baseline.teachable {
            listed + self.growth(subject) + self.added_places(subject)
        } else {
            MOST_PLACES
        }
    }

    fn growth(&self, subject: SubjectIx) -> u32 {
        self.staff.teachable_places(subject).saturating_sub(self.staff.baseline(subject).teachable)
    }

    /// What to set so that the subject has this many places, given the changes to its teachers.
    ///
    /// Raising a grid alone gives nothing while teachers who span subjects are busy in the others. So there, places
    /// beyond those that the lists give are added to both.
    pub(super) fn counts_for(&self, subject: SubjectIx, places: u32) -> PlaceCounts {
        if let Some(grid) = self.staff.baseline(subject).grid
            && self.staff.shared_places.covers(subject)
        {
            let by_the_lists =
                self.staff.teachable_places(subject).min(grid + self.growth(subject));
            if places >= by_the_lists {
                return PlaceCounts { listed: grid, added: places - by_the_lists };
            }
        }
        PlaceCounts { listed: self.listing_for(subject, places), added: 0 }
    }

    fn listing_for(&self, subject: SubjectIx, places: u32) -> u32 {
        let (baseline, teachable) =
            (self.staff.baseline(subject), self.staff.teachable_places(subject));
        match places.checked_sub(teachable) {
            None => places.saturating_sub(self.growth(subject)),
            Some(0) => {
                baseline.grid.unwrap_or(baseline.teachable).max(teachable.min(baseline.teachable))
            }
            Some(unstaffed) => baseline.staffed().saturating_add(unstaffed),
        }
    }

    /// Takes the teachers as those of the lists. `grid` has, by subject, the places that are listed beside them.
    pub fn settle_staff(&mut self, grid: &[Option<u32>]) {
        self.staff.recount();
        let baseline =
            |(subject, &grid)| Baseline { teachable: self.staff.teachable_places(subject), grid };
        let baselines: Vec<Baseline> = grid.iter().enumerate().map(baseline).collect();
        self.listed =
            baselines.iter().map(|baseline| baseline.grid.unwrap_or(baseline.teachable)).collect();
        if self.has_teachers() {
            self.staff.baselines = baselines;
        }
    }

    pub fn has_teachers(&self) -> bool {
        !self.staff.teachers.is_empty()
    }

    /// Whether a place here can go to one of several subjects.
    pub fn shares_places(&self) -> bool {
        !self.closed && !self.staff.shared_places.capacities.is_empty()
    }

    pub fn listed_places(&self, subject: SubjectIx) -> u32 {
        self.listed.get(subject).copied().unwrap_or(0)
    }

    pub fn added_places(&self, subject: SubjectIx) -> u32 {
        self.added.get(subject).copied().unwrap_or(0)
    }

    pub fn set_added_places(&mut self, subject: SubjectIx, places: u32) {
        if self.added_places(subject) != places {
            self.added.resize(self.added.len().max(subject + 1), 0);
            self.added[subject] = places;
        }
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
}
