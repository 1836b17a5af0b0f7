//! Finds the journeys whose length cannot be worked out, and says what the lists lack for them.
//!
//! Each missing piece of data is a [`Gap`]. There is at most one gap for each home, town or school,
//! and the search for a home's gap stops after a few missing journeys. The work is therefore close
//! to linear in the size of the lists, however much is missing.

use std::collections::{BTreeMap, HashSet};

use super::{Cohort, Label, SchoolIx, Student, Unit};
use crate::language::{Message, msg};

/// A gap names at most this many of the towns to which a home has no travel time.
const MOST_TOWNS_NAMED: usize = 5;

/// A piece of data that the lists lack, so that some journey cannot be worked out.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum TravelGap {
    /// This town, which is a student's home or a school's town, has no coordinates.
    Town(Label),
    /// The school with this id has no town, and no coordinates that would do instead.
    School(String),
    /// The table of travel times lacks the journeys from `home` to `towns`, and to further towns if
    /// `has_more` is set. The home can also be a student, and the towns can be schools.
    Minutes { home: Label, towns: Vec<String>, has_more: bool },
}

/// Which journeys to examine.
#[derive(Clone, Copy, PartialEq)]
pub enum Journeys {
    /// Every journey from a home to a school that the student accepts.
    All,
    /// Only the journeys that must be known in order to apply a limit on travel.
    UnderLimits,
}

impl TravelGap {
    /// Says what is missing and how to supply it.
    pub fn describe(&self) -> Message {
        match self {
            Self::Town(town) => msg!("cohort-gap-coordinates", town = town.text),
            Self::School(school) => msg!("cohort-gap-town", school),
            Self::Minutes { home, towns, has_more } => {
                msg!("cohort-gap-minutes", home = home.text, towns = towns.join(", "), has_more)
            }
        }
    }
}

impl Cohort {
    /// The gaps that affect the given journeys, without duplicates.
    pub fn travel_gaps(&self, journeys: Journeys) -> Vec<TravelGap> {
        if self.geography.unit == Unit::Towns {
            return Vec::new();
        }
        let mut search = GapSearch::new(self, journeys);
        let mut examined = HashSet::new();
        for student in self.active().map(|student| &*self.students[student]) {
            let is_limited = self.travel_limit(student).is_some() && student.pin.is_none();
            let is_wanted = self.has_home(student) && (is_limited || journeys == Journeys::All);
            if is_wanted && examined.insert(student.class_key()) {
                search.examine(student);
            }
        }
        search.gaps
    }
}

/// Collects gaps while the students are examined one by one.
struct GapSearch<'a> {
    cohort: &'a Cohort,
    journeys: Journeys,
    /// The schools to which a journey could be missing, grouped by town. A school without a town
    /// forms a group by itself.
    destinations: Vec<Vec<SchoolIx>>,
    /// The keys of the home towns that need no more work, because they have a gap already or lack
    /// nothing.
    finished_homes: HashSet<&'a str>,
    /// The same gaps as in `gaps`, for finding duplicates quickly.
    seen: HashSet<TravelGap>,
    gaps: Vec<TravelGap>,
}

impl<'a> GapSearch<'a> {
    fn new(cohort: &'a Cohort, journeys: Journeys) -> Self {
        let mut by_town: BTreeMap<(&str, &str), Vec<SchoolIx>> = BTreeMap::new();
        for (index, school) in cohort.schools.iter().enumerate() {
            let is_located =
                cohort.geography.unit == Unit::Kilometres && cohort.school_point(index).is_some();
            if !school.gone && !is_located {
                let town = school.town.key.as_str();
                let id = if town.is_empty() { school.id.as_str() } else { "" };
                by_town.entry((town, id)).or_default().push(index);
            }
        }
        let destinations = by_town.into_values().collect();
        Self {
            cohort,
            journeys,
            destinations,
            finished_homes: HashSet::new(),
            seen: HashSet::new(),
            gaps: Vec::new(),
        }
    }

    fn examine(&mut self, student: &'a Student) {
        if self.cohort.has_journeys_by_school(student) {
            self.examine_each_school(student);
        } else if self.cohort.geography.unit == Unit::Minutes {
            self.examine_minutes(student);
        } else if self.cohort.home_point(student).is_none() {
            self.examine_unlocated_home(student);
        } else if !self.destinations.is_empty() {
            self.examine_unlocated_schools(student);
        }
    }

    /// Reports the schools without coordinates that the student may go to.
    fn examine_unlocated_schools(&mut self, student: &Student) {
        for school in self.missing_journeys(student, usize::MAX) {
            let town = &self.cohort.schools[school].town;
            if town.key.is_empty() {
                self.add_school_without_town(school);
            } else {
                self.add(TravelGap::Town(town.clone()));
            }
        }
    }

    /// Reports the student's home, which has no coordinates, if any journey from it is needed.
    fn examine_unlocated_home(&mut self, student: &'a Student) {
        if !self.finished_homes.contains(student.home.key.as_str())
            && (0..self.cohort.schools.len()).any(|school| self.lacks_journey(student, school))
        {
            self.finished_homes.insert(&student.home.key);
            self.add(TravelGap::Town(student.home.clone()));
        }
    }

    /// Reports the schools to which the student, or else their home town, has no travel time.
    fn examine_each_school(&mut self, student: &'a Student) {
        let has_own_journeys = student.journeys.is_some();
        if !has_own_journeys && self.finished_homes.contains(student.home.key.as_str()) {
            return;
        }
        let missing =
            (0..self.cohort.schools.len()).filter(|&school| self.lacks_journey(student, school));
        let names: Vec<String> = missing
            .take(MOST_TOWNS_NAMED + 1)
            .map(|school| self.cohort.school_label(school))
            .collect();
        if names.is_empty() {
            return;
        }
        if has_own_journeys {
            self.add_missing_minutes(student.label().as_str().into(), names);
        } else {
            self.finished_homes.insert(&student.home.key);
            self.add_missing_minutes(student.home.clone(), names);
        }
    }

    fn add_missing_minutes(&mut self, home: Label, mut towns: Vec<String>) {
        let has_more = towns.len() > MOST_TOWNS_NAMED;
        towns.truncate(MOST_TOWNS_NAMED);
        self.add(TravelGap::Minutes { home, towns, has_more });
    }

    /// Reports the towns to which the student's home has no travel time.
    fn examine_minutes(&mut self, student: &'a Student) {
        let cohort = self.cohort;
        if self.finished_homes.contains(student.home.key.as_str()) {
            return;
        }
        if self.destinations.iter().all(|schools| cohort.travel(student, schools[0]).is_some()) {
            self.finished_homes.insert(&student.home.key);
            return;
        }
        let mut towns: Vec<String> = Vec::new();
        for school in self.missing_journeys(student, MOST_TOWNS_NAMED + 1) {
            let town = &cohort.schools[school].town;
            if town.key.is_empty() {
                self.add_school_without_town(school);
            } else if !towns.contains(&town.text) {
                towns.push(town.text.clone());
            }
        }
        if !towns.is_empty() {
            self.finished_homes.insert(&student.home.key);
            self.add_missing_minutes(student.home.clone(), towns);
        }
    }

    /// The schools that the student may go to but whose journey is unknown. For a student with an
    /// explicit list these are all such schools. Otherwise they are one school from each of up to
    /// `most` towns.
    fn missing_journeys(&self, student: &Student, most: usize) -> Vec<SchoolIx> {
        if let Some(mut listed) = self.cohort.explicit_school_list(student) {
            listed.retain(|&school| self.lacks_journey(student, school));
            return listed;
        }
        let mut missing = Vec::new();
        for schools in &self.destinations {
            if missing.len() == most {
                break;
            }
            // The schools of a group have the same journey, so the first can stand for all.
            if self.cohort.travel(student, schools[0]).is_none()
                && let Some(&school) =
                    schools.iter().find(|&&school| self.lacks_journey(student, school))
            {
                missing.push(school);
            }
        }
        missing
    }

    /// Whether the journey from the student's home to the school is needed but unknown.
    fn lacks_journey(&self, student: &Student, school: SchoolIx) -> bool {
        // A limit never rules out a school that the student has chosen by name, so the limit can be
        // applied without knowing that journey.
        let is_exempt = self.journeys == Journeys::UnderLimits && student.chooses_by_name(school);
        !is_exempt
            && !self.cohort.schools[school].gone
            && self.cohort.travel(student, school).is_none()
            && !self.cohort.is_unreachable(student, school)
            && self.cohort.rank(student, school).is_some()
    }

    fn add_school_without_town(&mut self, school: SchoolIx) {
        self.add(TravelGap::School(self.cohort.schools[school].id.clone()));
    }

    fn add(&mut self, gap: TravelGap) {
        if self.seen.insert(gap.clone()) {
            self.gaps.push(gap);
        }
    }
}
