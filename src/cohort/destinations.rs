//! The journeys that the table of travel times lists from one origin.

use std::collections::BTreeMap;

use super::School;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Journey {
    Minutes(u32),
    /// There is no way to get there.
    Unreachable,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Destinations {
    /// The journeys to towns, by their `Label::key`.
    pub towns: BTreeMap<String, Journey>,
    /// The journeys to single schools, by their ids.
    pub schools: BTreeMap<String, Journey>,
}

impl Journey {
    pub fn minutes(self) -> Option<u32> {
        if let Self::Minutes(minutes) = self { Some(minutes) } else { None }
    }

    /// The minutes, or a dash if there is no way.
    pub fn spelling(self) -> String {
        self.minutes().map_or_else(|| "-".to_owned(), |minutes| minutes.to_string())
    }
}

impl Destinations {
    /// The journey to the school itself, or else to its town.
    pub fn to(&self, school: &School) -> Option<Journey> {
        self.schools.get(&school.id).or_else(|| self.towns.get(&school.town.key)).copied()
    }

    pub fn journeys(&self) -> impl Iterator<Item = Journey> {
        self.towns.values().chain(self.schools.values()).copied()
    }
}
