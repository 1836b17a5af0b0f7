//! Works out the journey from a student's home to a school, and what it costs in the goal `travel`.

use std::collections::BTreeMap;

use super::{Cohort, Point, SchoolIx, Student, Unit};

/// An unknown journey costs this many times the bound on the known ones. A factor that ruled
/// unknown journeys out altogether would have to grow with the cohort, and would weaken the LP
/// bound.
const UNKNOWN_JOURNEY_FACTOR: u32 = 10;

impl Cohort {
    /// Whether any student has a home, without which there is no travel to measure.
    pub fn has_homes(&self) -> bool {
        self.students.iter().any(|student| self.has_home(student))
    }

    /// Whether the student has a home town, or coordinates that the cohort's unit can use.
    pub(super) fn has_home(&self, student: &Student) -> bool {
        !student.home.key.is_empty()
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

    /// The length of the journey in the cohort's unit. It is `None` if the student has no home, or
    /// if the lists lack the coordinates or the travel time.
    pub fn travel(&self, student: &Student, school: SchoolIx) -> Option<u32> {
        if !self.has_home(student) {
            return None;
        }
        let home = &student.home.key;
        let town = &self.schools[school].town.key;
        let minutes =
            |from: &String, to: &String| self.geography.minutes.get(from)?.get(to).copied();
        let known = match self.geography.unit {
            Unit::Minutes => minutes(home, town).or_else(|| minutes(town, home)),
            Unit::Kilometres => self
                .home_point(student)
                .zip(self.school_point(school))
                .map(|(from, to)| from.kilometres_to(to)),
            Unit::Towns => Some(u32::from(home != town)),
        };
        // A journey within one town counts 0 unless the lists say otherwise.
        let is_same_town = home == town && !home.is_empty();
        if known.is_none() && is_same_town { Some(0) } else { known }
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
            Unit::Minutes => {
                let times = self.geography.minutes.values().flat_map(BTreeMap::values);
                times.copied().max().unwrap_or(0)
            }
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
