//! Reads the table of minutes between towns, and completes the cohort's geography.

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
use crate::cohort::{Cohort, Geography, Label, MOST_TRAVEL, School, Unit};
use crate::language::msg;
use crate::text::quantity;

/// The towns that the tables of locations and travel name. They help to recognise a column of
/// homes.
pub struct KnownTowns<'a> {
    pub gazetteer: &'a Gazetteer,
    pub geography: &'a Geography,
}

impl KnownTowns<'_> {
    pub fn contains(&self, text: &str) -> bool {
        let town = self.geography.town(text);
        self.geography.minutes.contains_key(&town.key)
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

/// Reads the travel table into a map from the key of one town to the key of another to the minutes
/// between them.
pub fn read_minutes(
    table: &Table,
    geography: &Geography,
    diagnostics: &mut Diagnostics,
) -> BTreeMap<String, BTreeMap<String, u32>> {
    let column = table.column(Field::Minutes).unwrap_or(0);
    let mut journeys: BTreeMap<String, BTreeMap<String, u32>> = BTreeMap::new();
    let mut has_warned_of_rounding = false;
    for row in &table.rows {
        let from = geography.town(table.get(row, Field::From)).key;
        let to = geography.town(table.get(row, Field::To)).key;
        if from.is_empty() || to.is_empty() {
            diagnostics.warn(table.on_line(row.line, msg!("input-travel-without-towns")));
            continue;
        }
        let Some(exact) = quantity::minutes(row.at(column)) else {
            let message = msg!("input-not-minutes", value = row.excerpt(column));
            diagnostics.warn(table.in_cell(row, column, message));
            continue;
        };
        let rounded = exact.round();
        if exact.fract() != 0.0 && !has_warned_of_rounding {
            has_warned_of_rounding = true;
            let message = msg!("input-minutes-rounded", value = row.excerpt(column), rounded);
            diagnostics.warn(table.in_cell(row, column, message));
        }
        let minutes = (rounded as u32).min(MOST_TRAVEL);
        let first_given = *journeys.entry(from).or_default().entry(to).or_insert(minutes);
        if first_given != minutes {
            let message = msg!("input-minutes-differ", value = row.excerpt(column));
            diagnostics.warn(table.in_cell(row, column, message));
        }
    }
    if journeys.is_empty() && !table.rows.is_empty() {
        diagnostics.warn(Diagnostic::in_file(&table.file, msg!("input-no-minutes")));
    }
    journeys
}

/// Chooses the unit of travel, and locates the homes that are given as addresses.
pub fn finish_geography(cohort: &mut Cohort, gazetteer: &Gazetteer, has_locations: bool) {
    let has_points = cohort.students.iter().any(|student| student.point.is_some())
        || cohort.schools.iter().any(|school| school.point.is_some());
    let geography = Arc::make_mut(&mut cohort.geography);
    geography.unit = if !geography.minutes.is_empty() {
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
