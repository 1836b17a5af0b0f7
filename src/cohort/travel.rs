//! Works out the journey from a student's home to a school, and what it costs in the goal `travel`.

use super::{Cohort, Destinations, Journey, Point, SchoolIx, Student, Unit};

/// An unknown journey costs this many times the bound on the known ones. A factor that ruled
/// unknown journeys out altogether would have to grow with the cohort, and would weaken the LP
/// bound.
const UNKNOWN_JOURNEY_FACTOR: u32 = 10;

impl Cohort {
    /// Whether any student has a home, without which there is no travel to measure.
    pub fn has_homes(&self) -> bool {
        self.students.iter().any(|student| self.has_home(student))
    }

    /// Whether the student has a home town, journeys of their own, or coordinates that the cohort's
    /// unit can use.
    pub(super) fn has_home(&self, student: &Student) -> bool {
        !student.home.key.is_empty()
            || student.journeys.is_some()
            || (student.point.is_some() && self.geography.unit == Unit::Kilometres)
    }

    /// The student's own coordinates, or else those of their home town.
    pub fn home_point(&self, student: &Student) -> Option<Point> {
        student.point.or_else(|| self.geography.towns.get(&student.home.key).copied())
    }

    /// The school's own coordinates, or else those of its town.
    pub fn school_point(&self, school: SchoolIx) -> Option<Point> {
        let school = &self.schools[school];
        school.point.or_else(|| self.geography.towns.get(&school.town.key).copied())
    }

    /// The length of the journey in the cohort's unit. It is `None` if the student has no home,
    /// if the lists lack the coordinates or the travel time, or if the school is unreachable.
    pub fn travel(&self, student: &Student, school: SchoolIx) -> Option<u32> {
        if !self.has_home(student) {
            return None;
        }
        let home = &student.home.key;
        let town = &self.schools[school].town.key;
        let known = match self.geography.unit {
            Unit::Minutes => match self.listed_journey(student, school) {
                Some(journey) => return journey.minutes(),
                None => None,
            },
            Unit::Kilometres => self
                .home_point(student)
                .zip(self.school_point(school))
                .map(|(from, to)| from.kilometres_to(to)),
            Unit::Towns => Some(u32::from(home != town)),
        };
        // A journey within one town counts 0 unless the lists say otherwise. Among journeys to single
        // schools, a missing one must not become the shortest in that way.
        let is_within_town =
            || home == town && !home.is_empty() && !self.has_journeys_by_school(student);
        known.or_else(|| is_within_town().then_some(0))
    }

    /// The most specific entry of the table of travel times. The student's own entries come before
    /// those of their home town, and an entry for the school before one for its town.
    pub fn listed_journey(&self, student: &Student, school: SchoolIx) -> Option<Journey> {
        let school = &self.schools[school];
        let minutes = &self.geography.minutes;
        let own = student.journeys.as_ref().and_then(|own| own.to(school));
        own.or_else(|| minutes.get(&student.home.key)?.to(school))
            .or_else(|| minutes.get(&school.town.key)?.towns.get(&student.home.key).copied())
    }

    pub fn is_unreachable(&self, student: &Student, school: SchoolIx) -> bool {
        self.geography.unit == Unit::Minutes
            && self.listed_journey(student, school) == Some(Journey::Unreachable)
    }

    /// Whether the student's journeys are listed more finely than from town to town.
    pub(super) fn has_journeys_by_school(&self, student: &Student) -> bool {
        student.journeys.is_some()
            || self
                .geography
                .minutes
                .get(&student.home.key)
                .is_some_and(|from| !from.schools.is_empty())
    }

    /// Every entry of the table of travel times.
    pub fn listed_journeys(&self) -> impl Iterator<Item = Journey> {
        let own = self.students.iter().filter_map(|student| student.journeys.as_deref());
        self.geography.minutes.values().chain(own).flat_map(Destinations::journeys)
    }

    /// What the travel goal counts for a journey. A student without a home costs nothing.
    pub fn travel_cost(&self, student: &Student, school: SchoolIx) -> u32 {
        match self.travel(student, school) {
            Some(travel) => travel,
            None if self.has_home(student) => self.unknown_journey_cost(),
            None => 0,
        }
    }

    /// The cost of a journey whose length is unknown. It is far above that of every known journey,
    /// so a plan includes one only if that saves the other students a great deal of travel.
    pub fn unknown_journey_cost(&self) -> u32 {
        UNKNOWN_JOURNEY_FACTOR * (self.journey_bound + 1)
    }

    /// Computes `journey_bound` again. Call it whenever the unit, a home or a school's position
    /// changes.
    pub fn update_journey_bound(&mut self) {
        self.journey_bound = match self.geography.unit {
            Unit::Minutes => self.listed_journeys().filter_map(Journey::minutes).max().unwrap_or(0),
            Unit::Kilometres => self.bound_in_kilometres(),
            Unit::Towns => 1,
        };
    }

    /// By the triangle inequality, no journey is longer than the longest detour through one fixed
    /// point. That bound takes a single pass, whereas the exact maximum would need every pair of a
    /// home and a school.
    fn bound_in_kilometres(&self) -> u32 {
        let mut schools: Vec<Point> =
            (0..self.schools.len()).filter_map(|school| self.school_point(school)).collect();
        schools.sort_unstable();
        let Some(&middle) = schools.get(schools.len() / 2) else { return 0 };
        let homes = self.students.iter().filter_map(|student| self.home_point(student));
        let furthest_home = homes.map(|home| home.kilometres_to(middle)).max().unwrap_or(0);
        let furthest_school =
            schools.iter().map(|school| school.kilometres_to(middle)).max().unwrap_or(0);
        // Both distances may have been rounded down.
        furthest_home + furthest_school + 1
    }

    /// The student's own limit on travel, or else the office's. A student without a home has no
    /// limit.
    pub fn travel_limit(&self, student: &Student) -> Option<u32> {
        student.max_travel.or(self.settings.policy().max_travel).filter(|_| self.has_home(student))
    }
}
