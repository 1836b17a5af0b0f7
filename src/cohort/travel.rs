//! The journeys from the homes of students to schools.

use std::collections::BTreeMap;

use super::{Cohort, Point, SchoolIx, Student, Unit};

/// A factor that ruled unknown journeys out altogether would grow with the cohort, and weaken the LP bound.
const UNKNOWN_JOURNEY_FACTOR: u32 = 10;

impl Cohort {
    pub fn has_homes(&self) -> bool {
        self.students.iter().any(|student| self.has_home(student))
    }

    pub(super) fn has_home(&self, student: &Student) -> bool {
        !student.home.key.is_empty()
            || student.point.is_some() && self.geography.unit == Unit::Kilometres
    }

    pub fn home_point(&self, student: &Student) -> Option<Point> {
        student.point.or_else(|| self.geography.towns.get(&student.home.key).copied())
    }

    pub fn school_point(&self, school: SchoolIx) -> Option<Point> {
        let school = &self.schools[school];
        school.point.or_else(|| self.geography.towns.get(&school.town.key).copied())
    }

    /// `None` for a student with no home, and for a journey that cannot be worked out.
    pub fn travel(&self, student: &Student, school: SchoolIx) -> Option<u32> {
        if !self.has_home(student) {
            return None;
        }
        let (home, town) = (&student.home.key, &self.schools[school].town.key);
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
        known.or((home == town && !home.is_empty()).then_some(0))
    }

    /// What the travel goal counts for a journey. A student without a home costs nothing.
    pub fn travel_cost(&self, student: &Student, school: SchoolIx) -> u32 {
        match self.travel(student, school) {
            Some(travel) => travel,
            None if self.has_home(student) => self.unknown_journey_cost(),
            None => 0,
        }
    }

    /// A journey that cannot be worked out counts as far longer than every known one. A plan then uses it only to
    /// save the others as much travel as several of the longest journeys.
    pub fn unknown_journey_cost(&self) -> u32 {
        UNKNOWN_JOURNEY_FACTOR * (self.journey_bound + 1)
    }

    /// Must be called when the unit, a home or a school's position has changed.
    pub fn update_journey_bound(&mut self) {
        self.journey_bound = match self.geography.unit {
            Unit::Minutes => self
                .geography
                .minutes
                .values()
                .flat_map(BTreeMap::values)
                .copied()
                .max()
                .unwrap_or(0),
            Unit::Kilometres => self.bound_in_kilometres(),
            Unit::Towns => 1,
        };
    }

    /// By the triangle inequality, no journey is longer than the longest way through one fixed point. This takes
    /// linear time, where the longest journey itself would take homes times schools.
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

    /// The student's own limit, or else the office's. Without a home there is none.
    pub fn travel_limit(&self, student: &Student) -> Option<u32> {
        student.max_travel.or(self.settings.policy().max_travel).filter(|_| self.has_home(student))
    }
}
