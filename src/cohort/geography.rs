//! What the lists say about towns and travel times, and the units and limits of travel.
//!
//! `travel.rs` uses these to work out the journey from a student's home to a school.

use std::collections::BTreeMap;

use super::{Destinations, Label, Point};
use crate::language::{Message, ToArgument, msg};
use crate::text::{excerpt, number, quantity};

/// Longer journeys and limits are reduced to this. It exceeds any distance on earth in kilometres.
pub const MOST_TRAVEL: u32 = 100_000;

/// The unit in which a cohort measures travel. It depends on what the lists provide.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    /// Minutes from the office's table of travel times.
    Minutes,
    /// Kilometres in a straight line between coordinates.
    Kilometres,
    /// The lists give no distances, so a school counts 0 in the home town and 1 elsewhere.
    #[default]
    Towns,
}

/// A limit on travel as the user wrote it.
pub struct TravelLimit {
    /// The longest journey allowed, or `None` if the text was empty or a dash.
    pub most: Option<u32>,
    /// The unit that the text named, or `None` if it was a bare number.
    pub unit: Option<Unit>,
}

impl TravelLimit {
    /// Reads a limit such as "30", "30 km" or "1 h 30 min".
    pub fn parse(typed: &str) -> Result<Self, Message> {
        if number::is_none(typed) {
            return Ok(Self { most: None, unit: None });
        }
        let amount = quantity::without_at_most(typed);
        let (most, unit) = if let Some(kilometres) = quantity::kilometres(amount) {
            (kilometres, Some(Unit::Kilometres))
        } else if let Some(minutes) = quantity::duration_in_minutes(amount) {
            (minutes, Some(Unit::Minutes))
        } else {
            let bare = number::decimal(amount).filter(|&most| most >= 0.0);
            (bare.ok_or_else(|| msg!("cohort-limit-unreadable", value = excerpt(typed)))?, None)
        };
        Ok(Self { most: Some((most as u32).min(MOST_TRAVEL)), unit })
    }

    /// Like `parse`, but it refuses a limit in minutes where `unit` is kilometres, and the reverse.
    pub fn parse_in(unit: Unit, typed: &str) -> Result<Option<u32>, Message> {
        let limit = Self::parse(typed)?;
        match (limit.unit, unit) {
            (Some(Unit::Kilometres), Unit::Minutes) => {
                Err(msg!("cohort-limit-in-kilometres", value = excerpt(typed)))
            }
            (Some(Unit::Minutes), Unit::Kilometres) => {
                Err(msg!("cohort-limit-in-minutes", value = excerpt(typed)))
            }
            _ => Ok(limit.most),
        }
    }
}

/// The tables about towns. Every map is indexed by the `Label::key` of a town.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Geography {
    pub unit: Unit,
    /// The coordinates of each town.
    pub towns: BTreeMap<String, Point>,
    /// The journeys from each town. Between two towns, only one direction may be listed.
    pub minutes: BTreeMap<String, Destinations>,
    /// The town that each alias, such as an abbreviation, stands for. These are all the aliases that
    /// mean neither a school nor a subject, so they serve for types and for selectors too.
    pub aliases: BTreeMap<String, Label>,
}

impl Geography {
    /// The town that a text names, with aliases resolved. Every town that is read or typed must
    /// pass through here, so that equal towns get equal keys.
    pub fn town(&self, text: &str) -> Label {
        let written = Label::from(text);
        self.aliases.get(&written.key).cloned().unwrap_or(written)
    }
}

impl Unit {
    /// An amount of travel with its unit, such as "30 min".
    pub fn describe(self, travel: impl ToArgument) -> Message {
        match self {
            Self::Minutes => msg!("cohort-minutes", travel),
            Self::Kilometres => msg!("cohort-kilometres", travel),
            Self::Towns => msg!("cohort-journeys-out-of-town", travel),
        }
    }
}
