//! The student table.

use std::collections::HashMap;

use super::choices::ChoiceReader;
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::files::sheet::Row;
use super::people::Person;
use super::question::Question;
use super::subjects::{SubjectRegistry, trim_separators};
use super::table::Table;
use super::table::cell_parsers::CellParsers;
use super::travel::StatedUnit;
use super::vocabulary::keywords;
use crate::cohort::{Student, SubjectIx, Subjects, TravelLimit};
use crate::text::{self, number};

/// For each subject that a student studies, the cell that first names it, as a diagnostic without a
/// message.
pub type FirstUse = HashMap<SubjectIx, Diagnostic>;

pub struct StudentReader<'a> {
    /// `None` without a school list, when lists and pins cannot be checked and play no part.
    directory: Option<&'a Directory<'a>>,
    registry: &'a mut SubjectRegistry,
    diagnostics: &'a mut Diagnostics,
    /// The subjects from this one on were first named by a student.
    first_unknown: SubjectIx,
    /// Where each subject was first named.
    pub first_use: HashMap<SubjectIx, Diagnostic>,
    /// The headers of the columns that are carried along, over all the tables.
    pub carried_headers: Vec<String>,
    /// The limits on travel that name their unit.
    pub stated_units: Vec<StatedUnit>,
}

impl<'a> StudentReader<'a> {
    pub fn new(
        directory: Option<&'a Directory<'a>>,
        registry: &'a mut SubjectRegistry,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        let first_unknown = registry.entries.len();
        let (first_use, carried_headers, stated_units) = Default::default();
        Self {
            directory,
            registry,
            diagnostics,
            first_unknown,
            first_use,
            carried_headers,
            stated_units,
        }
    }

    pub fn read(&mut self, tables: &'a [Table], people: &[Person<'a>]) -> Vec<Student> {
        for table in tables {
            let new = table
                .headers_of(&table.carried_columns())
                .into_iter()
                .filter(|header| !self.carried_headers.contains(header));
            self.carried_headers.extend(new.collect::<Vec<_>>());
        }
        let of_table = |table: &'a Table| {
            people.iter().filter(move |person| std::ptr::eq(person.table, table))
        };
        tables.iter().flat_map(|table| self.read_table(table, of_table(table))).collect()
    }

    fn read_table<'p>(
        &mut self,
        table: &'a Table,
        people: impl Iterator<Item = &'p Person<'a>>,
    ) -> Vec<Student>
    where
        'a: 'p,
    {
        self.warn_of_columns(table);
        let mut unused = table.carried_columns();
        let mut column_of = |header: &String| {
            Some(unused.remove(unused.iter().position(|&column| table.headers[column] == *header)?))
        };
        let carried_columns: Vec<Option<usize>> =
            self.carried_headers.iter().map(&mut column_of).collect();
        let mut choice_reader =
            self.directory.map(|directory| ChoiceReader::new(table, directory, self.diagnostics));
        let parsers = CellParsers::new(table);
        let mut students = Vec::with_capacity(table.rows.len());
        for person in people {
            let row = person.rows[0];
            let subjects = self.subjects(table, row);
            let mut student = Student {
                point: table.point(row, self.diagnostics),
                extra: carried_columns
                    .iter()
                    .map(|column| column.map_or("", |column| row.at(column)).to_owned())
                    .collect(),
                ..Student::new(&person.id, &person.name, subjects.unwrap_or(Subjects::one(0)))
            };
            parsers.read(row, &mut student, self.diagnostics);
            self.note_stated_unit(table, row);
            if let Some(choice_reader) = &mut choice_reader {
                student.choices = choice_reader.choices(&person.rows, self.diagnostics);
                student.exclude = choice_reader.exceptions(row, Field::Exclude, self.diagnostics);
                student.previous = choice_reader.exceptions(row, Field::Previous, self.diagnostics);
                student.pin = choice_reader.pin(row, self.diagnostics);
            }
            students.extend(subjects.map(|_| student));
        }
        students
    }

    fn warn_of_columns(&mut self, table: &Table) {
        if let Some(column) = table.row_numbers() {
            let message = "is taken for the id, but looks like row numbers. Pins and places \
                           follow the id, so never renumber it; better, add an id column.";
            self.diagnostics.warn(table.ask_about_column(column, message));
        }
        if let Some((column, _)) = table.column(Field::Subject).zip(table.column(Field::Subject1)) {
            let message = "is not read, as there is a column for subject 1. If it holds another \
                           subject, rename it to subject2.";
            self.diagnostics.warn(table.ask_about_column(column, message));
        }
        table.warn_of_misspelt_headers(&table.carried_columns(), self.diagnostics);
    }

    /// The names in one cell. `Err` continues a sentence about it.
    fn names_in(&self, cell: &str, is_for_both: bool) -> Result<Vec<String>, String> {
        if let Some(names) = self.registry.subjects_of_alias(cell) {
            return Ok(names);
        }
        // In a column for one subject, only a pair of subjects that schools offer is split.
        let is_pair = || {
            self.directory.is_some()
                && self.registry.find(cell).is_none()
                && !self.registry.known_pairs(cell).is_empty()
        };
        let names = if is_for_both || is_pair() {
            self.registry.split(cell, self.directory.is_some())?
        } else {
            vec![cell]
        };
        // Half of a programme's name may have been given the meaning of all of it.
        let is_answered =
            |name: &&str| self.registry.subjects_of_alias(name).filter(|both| both.len() > 1);
        Ok(names
            .iter()
            .find_map(is_answered)
            .unwrap_or_else(|| names.into_iter().map(String::from).collect()))
    }

    fn subjects(&mut self, table: &Table, row: &Row) -> Option<Subjects> {
        let first = table.subject_column()?;
        let second = table
            .column(Field::Subject2)
            .filter(|&second| !row.merged.contains(&second) || row.at(second) != row.at(first));
        let mut named: Vec<(usize, SubjectIx)> = Vec::new();
        for column in [Some(first), second].into_iter().flatten() {
            let is_known = self.registry.find(row.at(column)).is_some();
            let cell = if is_known { row.at(column) } else { trim_separators(row.at(column)) };
            if number::is_none(cell) || !is_known && column != first && keywords::is_no_choice(cell)
            {
                continue;
            }
            let question = || Question::Subject { text: cell.to_owned() };
            let names = self
                .names_in(cell, second.is_none() && table.fields[column] == Some(Field::Subject));
            let names = names
                .map_err(|why| {
                    self.diagnostics.fault(table.in_cell(row, column, why).asking(question()))
                })
                .ok()?;
            let subjects: Vec<SubjectIx> =
                names.iter().map(|name| self.registry.add_subject(name)).collect();
            // "Teaching of maths and physics" is one unknown programme, not two unknown subjects.
            let is_programme = names.len() > 1
                && self.directory.is_some()
                && subjects.iter().all(|&subject| subject >= self.first_unknown);
            if is_programme {
                let hints = names
                    .iter()
                    .filter(|_| self.diagnostics.wants_hints())
                    .map(|name| self.hint(name));
                let message = format!(
                    "names no subject that a school offers.{} Say what it means: on the full \
                     screen, or in a table aliases.",
                    hints.collect::<String>()
                );
                self.diagnostics.warn(table.in_cell(row, column, message).asking(question()));
            }
            for (&subject, name) in subjects.iter().zip(&names).filter(|_| !is_programme) {
                let place = || {
                    table
                        .in_cell_part(row, column, name, "")
                        .asking(Question::Subject { text: name.clone() })
                };
                self.first_use.entry(subject).or_insert_with(place);
            }
            named.extend(subjects.into_iter().map(|subject| (column, subject)));
        }
        let read =
            Subjects::from_slice(&named.iter().map(|&(_, subject)| subject).collect::<Vec<_>>());
        if read.is_none() {
            self.diagnostics.fault(match *named {
                [] => table.in_cell(
                    row,
                    first,
                    "gives no subject. Give the student one or two, or remove the row.",
                ),
                [_, (column, _)] => table.in_cell(
                    row,
                    column,
                    "is given twice. Name two different subjects, or just one.",
                ),
                _ => table.in_cell(row, first, "makes more than two subjects. Give one or two."),
            });
        }
        read
    }

    fn hint(&self, name: &str) -> String {
        text::did_you_mean(
            name,
            self.registry.entries[..self.first_unknown].iter().map(|entry| entry.name.as_str()),
        )
    }

    /// Remembers the unit of a travel limit such as "30 km", to compare it with the cohort's later.
    fn note_stated_unit(&mut self, table: &Table, row: &Row) {
        if let Some(column) = table.column(Field::MaxTravel)
            && let Ok(TravelLimit { unit: Some(unit), .. }) = TravelLimit::parse(row.at(column))
        {
            self.stated_units.push(StatedUnit { unit, place: table.in_cell(row, column, "") });
        }
    }
}
