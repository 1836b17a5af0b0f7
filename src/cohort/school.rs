//! A school, and how many places it has in each subject.
//!
//! The places can come from two tables. The *grid* is the table of schools with a column of numbers
//! for each subject. The teacher list gives each teacher's quotas (see `teacher.rs`). If a school
//! is in both tables, both limits hold.
//!
//! For example, the grid lists 2 places in Physics, and one teacher has 3 for Biology and Physics
//! together. Physics then has 2 places, and fewer while Biology uses the teacher. If the user adds
//! a place, the grid's limit rises to 3, and Physics also gets a place that needs no listed
//! teacher. That is an *unstaffed* place, whose supervisor is still to be named.

use std::cmp::Ordering;

use super::staff::Baseline;
use super::{Label, MOST_PLACES, Point, Staff, SubjectIx};

/// A school that takes trainee teachers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct School {
    /// The id is unique within the cohort. Edits and stored plans refer to the school by it.
    pub id: String,
    pub name: String,
    /// Whether another school has the same name, so that the id must be shown too.
    pub name_repeats: bool,
    pub school_type: Label,
    pub town: Label,
    /// The coordinates of the school. If given, they are used instead of those of the town.
    pub point: Option<Point>,
    /// The cap on the number of students over all subjects, if there is one.
    pub total: Option<u32>,
    /// The school takes nobody, or at least this many. Without a value, the setting applies.
    pub minimum: Option<u32>,
    /// The places in each subject, as the lists gave them or an edit set them. Closing the school
    /// or editing a teacher does not change them. Subjects past the end of the vector have 0.
    pub listed: Vec<u32>,
    /// The places in each subject that were added on top of both the grid and the teachers.
    /// Subjects past the end of the vector have 0.
    pub added: Vec<u32>,
    /// A closed school takes no students and no visits.
    pub closed: bool,
    /// Whether the school is known only from a plan, and is no longer in the lists. It is kept as a
    /// closed school, so that the students who were there count as moved.
    pub gone: bool,
    pub staff: Staff,
    /// The values in the user's own columns, in the order of `Cohort::school_columns`.
    pub extra: Vec<String>,
}

/// The values of `School::listed` and `School::added` for one subject.
pub(super) struct PlaceCounts {
    pub listed: u32,
    pub added: u32,
}

impl School {
    /// A placeholder for a school that a plan names but the lists no longer have.
    pub fn gone(id: &str) -> Self {
        Self { id: id.to_owned(), closed: true, gone: true, ..Self::default() }
    }

    /// The id followed by the name, or only the id if that includes the name.
    pub fn id_and_name(&self) -> String {
        if self.id_includes_name() { self.id.clone() } else { format!("{} {}", self.id, self.name) }
    }

    /// Whether the name adds nothing to the id. A school without an id of its own has its name as
    /// one, followed by its town if another school has the same name.
    pub(super) fn id_includes_name(&self) -> bool {
        let rest = self.id.strip_prefix(&self.name);
        self.name.is_empty() || rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(", "))
    }

    pub(super) fn has_id_or_name(&self, word: &str) -> bool {
        self.id.eq_ignore_ascii_case(word) || self.name.eq_ignore_ascii_case(word)
    }

    /// The number of places in the subject, which is 0 while the school is closed.
    pub fn places(&self, subject: SubjectIx) -> u32 {
        if self.closed { 0 } else { self.places_if_open(subject) }
    }

    /// The number of places that the subject has if the school is open and no other subject uses
    /// its teachers.
    pub fn places_if_open(&self, subject: SubjectIx) -> u32 {
        if !self.has_teachers() {
            return self.listed_places(subject) + self.added_places(subject);
        }
        let offered = self.staff.teachable_places(subject) + self.unstaffed(subject);
        offered.min(self.ceiling(subject))
    }

    /// The places in the subject that need no listed teacher, because they were set or added beyond
    /// what the lists gave.
    pub fn unstaffed(&self, subject: SubjectIx) -> u32 {
        let staffed = self.staff.baseline(subject).staffed();
        self.listed_places(subject).saturating_sub(staffed) + self.added_places(subject)
    }

    /// The limit on the subject's places that holds however many the teachers offer.
    ///
    /// There is one if the school has a grid beside its teachers, or if an edit has set fewer
    /// places than the teachers gave. Otherwise this returns `MOST_PLACES`. The limit rises with
    /// the places that the teachers gain through edits.
    pub fn ceiling(&self, subject: SubjectIx) -> u32 {
        let baseline = self.staff.baseline(subject);
        let listed = self.listed_places(subject);
        if baseline.grid.is_some() || listed < baseline.teachable {
            listed + self.growth(subject) + self.added_places(subject)
        } else {
            MOST_PLACES
        }
    }

    /// The places in the subject that the teachers have gained since the lists were read.
    fn growth(&self, subject: SubjectIx) -> u32 {
        self.staff.teachable_places(subject).saturating_sub(self.staff.baseline(subject).teachable)
    }

    /// The counts that an edit must set for the subject to have exactly `places` places.
    ///
    /// If the subject has a grid and shares its teachers with other subjects, raising the grid
    /// alone would give nothing while those teachers are busy. Places beyond those from the lists
    /// then become added places, which count on top of both.
    pub(super) fn counts_for(&self, subject: SubjectIx, places: u32) -> PlaceCounts {
        if let Some(grid) = self.staff.baseline(subject).grid
            && self.staff.shared_places.covers(subject)
        {
            let from_lists = self.staff.teachable_places(subject).min(grid + self.growth(subject));
            if places >= from_lists {
                return PlaceCounts { listed: grid, added: places - from_lists };
            }
        }
        PlaceCounts { listed: self.listed_for(subject, places), added: 0 }
    }

    /// The value of `listed` that gives the subject exactly `places` places if none are added.
    fn listed_for(&self, subject: SubjectIx, places: u32) -> u32 {
        let baseline = self.staff.baseline(subject);
        let teachable = self.staff.teachable_places(subject);
        match places.cmp(&teachable) {
            // The ceiling must hold the teachers back, and it includes their growth.
            Ordering::Less => places.saturating_sub(self.growth(subject)),
            // The value from the lists will do, unless it would hold the teachers back.
            Ordering::Equal => baseline.listed().max(teachable.min(baseline.teachable)),
            // The places that the teachers cannot take become unstaffed places.
            Ordering::Greater => baseline.staffed().saturating_add(places - teachable),
        }
    }

    /// Records the current teachers as the baseline that later edits are measured against, and sets
    /// the listed places. Call it once the school's teachers have been read.
    ///
    /// `grid` has an entry for every subject, which is `None` if the grid gives no number for it.
    pub fn settle_staff(&mut self, grid: &[Option<u32>]) {
        self.staff.recount();
        let mut baselines = Vec::with_capacity(grid.len());
        for (subject, &grid) in grid.iter().enumerate() {
            baselines.push(Baseline { teachable: self.staff.teachable_places(subject), grid });
        }
        self.listed = baselines.iter().map(|baseline| baseline.listed()).collect();
        if self.has_teachers() {
            self.staff.baselines = baselines;
        }
    }

    pub fn has_teachers(&self) -> bool {
        !self.staff.teachers.is_empty()
    }

    /// Whether the school is open and has places that several subjects compete for.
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

    /// Sets the listed places of the subject.
    pub fn set_listed_places(&mut self, subject: SubjectIx, places: u32) {
        if self.listed.len() <= subject {
            self.listed.resize(subject + 1, 0);
        }
        self.listed[subject] = places;
    }

    /// The cap on the number of students over all subjects, which is 0 while the school is closed.
    pub fn cap(&self) -> Option<u32> {
        if self.closed { Some(0) } else { self.total }
    }
}
