//! Where homes and schools are, and how far apart.

use std::collections::BTreeMap;

use super::{Label, Point};
use crate::text::{count, number, quantity};

/// Any longer journey or limit is read as this. It is further than any two places on earth.
pub const MOST_TRAVEL: u32 = 100_000;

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
