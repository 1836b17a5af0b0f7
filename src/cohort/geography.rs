//! Where homes and schools are, and how far apart.

use std::collections::BTreeMap;

use super::{Cohort, Label, SchoolIx, Student};
use crate::text::{count, number, quantity};

const EARTH_RADIUS: f64 = 6_371.0;
/// Whole numbers can be compared and hashed, and these are a centimetre apart.
const STEPS_PER_DEGREE: f64 = 1e7;
/// A factor that ruled unknown journeys out altogether would grow with the cohort, and weaken the LP bound.
const UNKNOWN_JOURNEY_FACTOR: u32 = 10;
/// Any longer journey or limit is read as this. It is further than any two places on earth.
pub const MOST_TRAVEL: u32 = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Point([i32; 2]);

impl Point {
    pub fn new(lat: f64, lon: f64) -> Option<Self> {
        let steps = |degrees: f64| (degrees * STEPS_PER_DEGREE).round() as i32;
        (lat.abs() <= 90.0 && lon.abs() <= 180.0).then(|| Self([steps(lat), steps(lon)]))
    }

    /// Latitude and longitude.
    pub fn degrees(self) -> [f64; 2] {
        self.0.map(|steps| f64::from(steps) / STEPS_PER_DEGREE)
    }

    /// Along a great circle.
    pub fn kilometres_to(self, other: Self) -> u32 {
        let [[lat, lon], [other_lat, other_lon]] =
            [self, other].map(|point| point.degrees().map(f64::to_radians));
        let haversine = |angle: f64| (angle / 2.0).sin().powi(2);
        let half =
            haversine(other_lat - lat) + lat.cos() * other_lat.cos() * haversine(other_lon - lon);
        (2.0 * EARTH_RADIUS * half.sqrt().min(1.0).asin()).round() as u32
    }

    /// Kilometres east and north of `origin`, as on a flat map of the land around it.
    pub fn offset_from(self, origin: Self) -> [f64; 2] {
        let [[lat, lon], [origin_lat, origin_lon]] =
            [self, origin].map(|point| point.degrees().map(f64::to_radians));
        [EARTH_RADIUS * (lon - origin_lon) * origin_lat.cos(), EARTH_RADIUS * (lat - origin_lat)]
    }
}

/// What travel is counted in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    Minutes,
    /// In a straight line.
    Kilometres,
    /// With no distances, a school outside the home town counts 1.
    #[default]
    Towns,
}

/// A limit on travel as it was written.
pub struct TravelLimit {
    /// `None` for an empty cell or a dash.
    pub most: Option<u32>,
    /// `None` for a bare number.
    pub unit: Option<Unit>,
}

impl TravelLimit {
    /// Reads "30", "30 km" or "1 h 30 min". The error continues a sentence about the text.
    pub fn parse(typed: &str) -> Result<Self, &'static str> {
        if number::is_none(typed) {
            return Ok(Self { most: None, unit: None });
        }
        let typed = quantity::without_at_most(typed);
        let (most, unit) = if let Some(kilometres) = quantity::kilometres(typed) {
            (kilometres, Some(Unit::Kilometres))
        } else if let Some(minutes) = quantity::duration_in_minutes(typed) {
            (minutes, Some(Unit::Minutes))
        } else {
            (
                number::decimal(typed)
                    .filter(|&most| most >= 0.0)
                    .ok_or("is not a number. Write it as 30.")?,
                None,
            )
        };
        Ok(Self { most: Some((most as u32).min(MOST_TRAVEL)), unit })
    }

    /// As `parse`, but refuses a unit other than the one that the cohort counts travel in.
    pub fn parse_in(unit: Unit, typed: &str) -> Result<Option<u32>, &'static str> {
        let limit = Self::parse(typed)?;
        match (limit.unit, unit) {
            (Some(Unit::Kilometres), Unit::Minutes) => {
                Err("is in kilometres, but these lists give minutes.")
            }
            (Some(Unit::Minutes), Unit::Kilometres) => {
                Err("is in minutes, but these lists give kilometres.")
            }
            _ => Ok(limit.most),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Geography {
    pub unit: Unit,
    /// By the key of each town's name.
    pub towns: BTreeMap<String, Point>,
    /// By the keys of the town left and the town reached, as the office has listed them.
    pub minutes: BTreeMap<String, BTreeMap<String, u32>>,
    /// By the key of another word for a town, the town that it stands for.
    pub aliases: BTreeMap<String, Label>,
}

impl Geography {
    /// The town that a text names. Every home, school's town and end of a journey goes through here.
    pub fn town(&self, text: &str) -> Label {
        let written = Label::from(text);
        self.aliases.get(&written.key).cloned().unwrap_or(written)
    }
}

impl Unit {
    pub fn describe(self, travel: impl std::fmt::Display) -> String {
        match self {
            Self::Minutes => format!("{travel} min"),
            Self::Kilometres => format!("{travel} km"),
            Self::Towns => count(travel, "journey") + " out of town",
        }
    }
}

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn distances_are_along_a_great_circle() {
        let point = |lat, lon| Point::new(lat, lon).unwrap();
        assert_eq!(point(0.0, 0.0).kilometres_to(point(0.0, 180.0)), 20_015);
        assert_eq!(point(60.0, 179.5).kilometres_to(point(60.0, -179.5)), 56);
        assert_eq!([Point::new(91.0, 0.0), Point::new(f64::NAN, 0.0)], [None; 2]);
    }
}
