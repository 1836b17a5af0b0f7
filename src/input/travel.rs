//! Completes the cohort's geography: the aliases for towns, and the unit in which travel is counted.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use super::aliases::Aliases;
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::gazetteer::Gazetteer;
use super::subjects::SubjectRegistry;
use super::table::Table;
use super::vocabulary::keywords;
use crate::cohort::{Cohort, Geography, Label, School, Unit};
use crate::language::msg;

/// The towns that the tables of locations and travel name. They help to recognise a column of
/// homes.
pub struct KnownTowns<'a> {
    pub gazetteer: &'a Gazetteer,
    pub geography: &'a Geography,
    /// The keys of the origins in the table of travel times.
    pub origins: HashSet<String>,
}

impl<'a> KnownTowns<'a> {
    pub fn new(gazetteer: &'a Gazetteer, geography: &'a Geography, travel: Option<&Table>) -> Self {
        let cells = travel
            .into_iter()
            .flat_map(|table| table.rows.iter().map(|row| table.get(row, Field::From)));
        let origins = cells
            .collect::<HashSet<_>>()
            .into_iter()
            .map(|cell| geography.town(cell).key)
            .collect();
        Self { gazetteer, geography, origins }
    }

    pub fn contains(&self, text: &str) -> bool {
        let town = self.geography.town(text);
        self.origins.contains(&town.key)
            || self.gazetteer.knows(&town.text)
            || self.gazetteer.point_of_address(&town.text).is_some()
    }
}

/// Selects the aliases that can be about towns. "Sabinov means K05" is about a school, and must not
/// rename the town of Sabinov.
pub fn town_aliases(
    listed: &Aliases,
    schools: &[Arc<School>],
    subjects: &SubjectRegistry,
) -> BTreeMap<String, Label> {
    let directory = Directory::new(schools);
    let school_towns: HashSet<&str> =
        schools.iter().map(|school| school.town.key.as_str()).collect();
    let mut aliases = BTreeMap::new();
    for (key, means) in listed.iter() {
        let town = Label::from(means);
        let is_something_else = keywords::is_no_choice(means)
            || means.contains(':')
            || directory.is_named_in(means)
            || subjects.is_named_in(means);
        if school_towns.contains(town.key.as_str()) || !is_something_else {
            aliases.insert(key.to_owned(), town);
        }
    }
    aliases
}

/// Whether any student or school has coordinates of its own.
pub fn has_points(cohort: &Cohort) -> bool {
    cohort.students.iter().any(|student| student.point.is_some())
        || cohort.schools.iter().any(|school| school.point.is_some())
}

/// Chooses the unit of travel, and locates the homes that are given as addresses.
pub fn finish_geography(cohort: &mut Cohort, gazetteer: &Gazetteer, has_locations: bool) {
    let has_minutes = cohort.listed_journeys().next().is_some();
    let has_points = has_points(cohort);
    let geography = Arc::make_mut(&mut cohort.geography);
    geography.unit = if has_minutes {
        Unit::Minutes
    } else if has_locations || has_points {
        Unit::Kilometres
    } else {
        Unit::Towns
    };
    if has_locations {
        for home in cohort.students.iter().map(|student| &student.home) {
            if !geography.towns.contains_key(&home.key)
                && let Some(point) = gazetteer.point_of_address(&home.text)
            {
                geography.towns.insert(home.key.clone(), point);
            }
        }
    }
    cohort.update_journey_bound();
}

/// A travel limit that names its unit, such as "30 km". It is checked once the cohort's unit is
/// known.
pub struct StatedUnit {
    pub unit: Unit,
    /// The position of the cell, as a diagnostic without a message.
    pub place: Diagnostic,
}

/// Warns of each limit that is written in another unit than the one that the cohort uses.
pub fn warn_of_other_units(unit: Unit, stated: &[StatedUnit], diagnostics: &mut Diagnostics) {
    for StatedUnit { place, .. } in stated.iter().filter(|stated| stated.unit != unit) {
        let value = place.quoted_value();
        let message = match unit {
            Unit::Minutes => msg!("input-limit-read-as-minutes", value),
            Unit::Kilometres => msg!("input-limit-read-as-kilometres", value),
            Unit::Towns => return,
        };
        diagnostics.warn(place.with_message(message));
    }
}
