//! Reads the tables of locations and travel times.

use std::sync::Arc;

use super::Assembly;
use crate::cohort::Geography;
use crate::input::columns::Field;
use crate::input::directory::Directory;
use crate::input::journey_checks::check_journeys;
use crate::input::table::Table;
use crate::input::table_kind::TableKind;
use crate::input::{travel, travel_times};

impl Assembly<'_> {
    /// Reads the tables of locations.
    pub(super) fn read_geography(&mut self) {
        let mut geography = Geography {
            aliases: travel::town_aliases(
                &self.aliases.listed,
                &self.cohort.schools,
                &self.registry,
            ),
            ..Geography::default()
        };
        while self.has_sheet(TableKind::Locations) {
            if let Some(table) = self.take_readable_table(TableKind::Locations) {
                self.gazetteer.read(&table, &mut self.diagnostics);
            }
        }
        geography.towns = self.gazetteer.points(&self.aliases.towns);
        self.cohort.geography = Arc::new(geography);
    }

    /// Reads the travel times, which can name students and schools, and checks the journeys.
    pub(super) fn finish_travel(&mut self, table: Option<&Table>) {
        let has_locations = self.detected.found.contains(&TableKind::Locations);
        if let Some(table) = table.filter(|table| !table.rows.is_empty()) {
            self.read_travel_times(table, has_locations);
        }
        travel::finish_geography(&mut self.cohort, &self.gazetteer, has_locations);
        let unit = self.cohort.geography.unit;
        travel::warn_of_other_units(unit, &self.stated_units, &mut self.diagnostics);
        self.report.namesakes =
            check_journeys(&self.cohort, &self.gazetteer, &mut self.diagnostics);
    }

    fn read_travel_times(&mut self, table: &Table, has_locations: bool) {
        let before = self.cohort.clone();
        let directory = Directory::new(&before.schools).with_aliases(self.aliases.schools.clone());
        travel_times::read_travel_times(
            table,
            &before,
            &directory,
            &mut self.cohort,
            &mut self.diagnostics,
        );
        if before.students.is_empty() || travel_times::matches_anything(&self.cohort) {
            return travel_times::warn_of_students_without_journeys(
                &self.cohort,
                table,
                &mut self.diagnostics,
            );
        }
        self.diagnostics.warn(travel_times::unmatched(table));
        self.detected.failed.push(table.file.clone());
        // Without coordinates to fall back on, a list stays in force, so that a limit on travel is
        // not dropped. A matrix that matches nothing may well be some other table of numbers.
        if has_locations || travel::has_points(&before) || table.column(Field::Minutes).is_none() {
            self.cohort = before;
        }
    }
}
