//! Reads the table of travel times, which is a list of journeys or a matrix.
//!
//! An origin is a town or a student, and a destination is a town or a school. A text that is the
//! name of a town in the lists is always taken for that town.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::files::sheet::Row;
use super::question::Question;
use super::student_finder::StudentFinder;
use super::table::Table;
use super::vocabulary::keywords;
use crate::cohort::{Cohort, Destinations, Journey, MOST_TRAVEL, SchoolIx, StudentIx};
use crate::language::{all_of, msg};
use crate::text::quantity;

/// What a text in the table can stand for. Students and schools may have the same ids.
#[derive(Clone)]
struct Place {
    town: String,
    student: Option<StudentIx>,
    school: Option<SchoolIx>,
}

struct TravelReader<'a> {
    table: &'a Table,
    cohort: &'a Cohort,
    directory: &'a Directory<'a>,
    students: StudentFinder<'a>,
    /// The keys of the homes and of the schools' towns.
    towns: HashSet<&'a str>,
    places: HashMap<&'a str, Place>,
    has_warned_of_rounding: bool,
}

/// Adds the table's journeys to `target`, which is a copy of `cohort`.
pub fn read_travel_times(
    table: &Table,
    cohort: &Cohort,
    directory: &Directory,
    target: &mut Cohort,
    diagnostics: &mut Diagnostics,
) {
    let homes = cohort.students.iter().map(|student| &*student.home.key);
    let mut reader = TravelReader {
        table,
        cohort,
        directory,
        students: StudentFinder::new(cohort.students.iter().map(|student| &**student)),
        towns: homes.chain(cohort.schools.iter().map(|school| &*school.town.key)).collect(),
        places: HashMap::new(),
        has_warned_of_rounding: false,
    };
    directory.set_hints(false);
    for row in &table.rows {
        reader.read_row(row, target, diagnostics);
    }
}

impl<'a> TravelReader<'a> {
    fn read_row(&mut self, row: &'a Row, target: &mut Cohort, diagnostics: &mut Diagnostics) {
        let table = self.table;
        let from = table.get(row, Field::From);
        for (column, field) in table.fields.iter().enumerate() {
            let to = match field {
                Some(Field::Minutes) => table.get(row, Field::To),
                Some(Field::Destination) if !row.at(column).is_empty() => &table.headers[column],
                _ => continue,
            };
            if from.is_empty() || to.is_empty() {
                return diagnostics
                    .warn(table.on_line(row.line, msg!("input-travel-without-towns")));
            }
            let Some(journey) = self.journey(row, column, diagnostics) else { continue };
            let (from, to) = (self.place(from), self.place(to));
            // A matrix often has dashes on its diagonal.
            if journey == Journey::Unreachable && from.town == to.town && to.school.is_none() {
                continue;
            }
            if self.store(from, to, journey, target) != journey {
                let message = msg!("input-minutes-differ", value = row.excerpt(column));
                diagnostics.warn(table.in_cell(row, column, message));
            }
        }
    }

    fn journey(
        &mut self,
        row: &Row,
        column: usize,
        diagnostics: &mut Diagnostics,
    ) -> Option<Journey> {
        let table = self.table;
        let cell = row.at(column);
        let cell =
            table.general_alias(cell).filter(|_| quantity::minutes(cell).is_none()).unwrap_or(cell);
        if keywords::is_unreachable(cell) {
            return Some(Journey::Unreachable);
        }
        let Some(exact) = quantity::minutes(cell) else {
            let message = msg!("input-not-minutes", value = row.excerpt(column));
            diagnostics.warn(table.in_cell(row, column, message));
            return None;
        };
        let rounded = exact.round();
        if exact.fract() != 0.0 && !self.has_warned_of_rounding {
            self.has_warned_of_rounding = true;
            let message = msg!("input-minutes-rounded", value = row.excerpt(column), rounded);
            diagnostics.warn(table.in_cell(row, column, message));
        }
        Some(Journey::Minutes((rounded as u32).min(MOST_TRAVEL)))
    }

    fn place(&mut self, text: &'a str) -> Place {
        let find = || {
            let town = self.cohort.geography.town(text).key;
            if self.towns.contains(town.as_str()) {
                return Place { town, student: None, school: None };
            }
            Place {
                town,
                student: self.students.find(text),
                school: self.directory.school(text).ok(),
            }
        };
        self.places.entry(text).or_insert_with(find).clone()
    }

    /// Stores the journey unless one is there already, and returns the one that counts.
    fn store(
        &self,
        mut from: Place,
        mut to: Place,
        journey: Journey,
        target: &mut Cohort,
    ) -> Journey {
        // The table may lead from the schools to the students.
        let starts_at_school = from.school.is_some() && from.student.is_none();
        let ends_at_student = to.student.is_some() && to.school.is_none();
        if starts_at_school && to.school.is_none() || ends_at_student && from.student.is_none() {
            std::mem::swap(&mut from, &mut to);
        }
        let destinations: &mut Destinations = match from.student {
            Some(student) => Arc::make_mut(
                Arc::make_mut(&mut target.students[student]).journeys.get_or_insert_default(),
            ),
            None => Arc::make_mut(&mut target.geography).minutes.entry(from.town).or_default(),
        };
        let entry = match to.school {
            Some(school) => destinations.schools.entry(self.cohort.schools[school].id.clone()),
            None => destinations.towns.entry(to.town),
        };
        *entry.or_insert(journey)
    }
}

/// Whether the table gives any student's journey to any school.
pub fn matches_anything(cohort: &Cohort) -> bool {
    let mut seen_homes = HashSet::new();
    let mut students = cohort
        .students
        .iter()
        .filter(|student| student.journeys.is_some() || seen_homes.insert(&student.home.key));
    students.any(|student| {
        (0..cohort.schools.len()).any(|school| cohort.listed_journey(student, school).is_some())
    })
}

/// The warning about a table that matches nothing.
pub fn unmatched(table: &Table) -> Diagnostic {
    Diagnostic::in_file(&table.file, msg!("input-travel-matches-nothing"))
        .asking(Question::File { file: table.file.clone() })
}

/// Where other students have journeys of their own, warns of those who have neither those nor a home.
pub fn warn_of_students_without_journeys(
    cohort: &Cohort,
    table: &Table,
    diagnostics: &mut Diagnostics,
) {
    if cohort.students.iter().all(|student| student.journeys.is_none()) {
        return;
    }
    let students = cohort.active().map(|student| &cohort.students[student]);
    let without: Vec<String> = students
        .filter(|student| student.journeys.is_none() && student.home.key.is_empty())
        .map(|student| student.label())
        .collect();
    if !without.is_empty() {
        let message = msg!("input-travel-lacks-students", students = all_of(without, 6));
        diagnostics.warn(Diagnostic::in_file(&table.file, message));
    }
}
