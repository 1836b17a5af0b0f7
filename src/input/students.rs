//! Turns the rows of the student tables into students.
//!
//! Simple columns are parsed as `columns` declares them. This file adds what needs several columns
//! or the other tables: the subjects and the coordinates. `choices.rs` reads the references to schools.

use std::collections::HashMap;

use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::files::sheet::Row;
use super::people::Person;
use super::question::Question;
use super::subjects::{SubjectRegistry, trim_separators};
use super::table::Table;
use super::table::cell_parsers::CellParsers;
use super::travel::StatedUnit;
use super::vocabulary::keywords;
use crate::cohort::{Student, SubjectIx, Subjects, TravelLimit};
use crate::language::{Message, msg};
use crate::text::{self, number};

/// For each subject that a student studies, the cell that first names it, as a diagnostic without a
/// message.
pub type FirstUse = HashMap<SubjectIx, Diagnostic>;

pub struct StudentReader<'a> {
    /// Whether there is a school table, which tells what the subjects are.
    has_schools: bool,
    registry: &'a mut SubjectRegistry,
    diagnostics: &'a mut Diagnostics,
    /// The registry's entries from this index on were added by students, so no school offers them.
    first_unknown: SubjectIx,
    pub first_use: FirstUse,
    /// The headers of the carried columns of all the tables.
    pub carried_headers: Vec<String>,
    pub stated_units: Vec<StatedUnit>,
}

impl<'a> StudentReader<'a> {
    pub fn new(
        has_schools: bool,
        registry: &'a mut SubjectRegistry,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        Self {
            has_schools,
            first_unknown: registry.entries.len(),
            registry,
            diagnostics,
            first_use: FirstUse::new(),
            carried_headers: Vec::new(),
            stated_units: Vec::new(),
        }
    }

    /// Makes a student of each person whose subjects can be read.
    pub fn read(&mut self, tables: &'a [Table], people: &[Person<'a>]) -> Vec<Student> {
        for table in tables {
            let mut headers = table.headers_of(&table.carried_columns());
            headers.retain(|header| !self.carried_headers.contains(header));
            self.carried_headers.extend(headers);
        }
        let mut students = Vec::with_capacity(people.len());
        for table in tables {
            self.read_table(table, people, &mut students);
        }
        students
    }

    /// Appends the students for those of the `people` who are in this table.
    fn read_table(&mut self, table: &'a Table, people: &[Person<'a>], students: &mut Vec<Student>) {
        self.warn_of_columns(table);
        let carried_columns = self.locate_carried_headers(table);
        let parsers = CellParsers::new(table);
        for person in people.iter().filter(|person| std::ptr::eq(person.table, table)) {
            let row = person.rows[0];
            // A row with faulty subjects is still read to its end, so that all its faults are
            // reported. Subject 0 stands in meanwhile, and the student is then dropped.
            let subjects = self.read_subjects(table, row);
            let mut student =
                Student::new(&person.id, &person.name, subjects.unwrap_or(Subjects::one(0)));
            student.point = table.point(row, self.diagnostics);
            parsers.read(row, &mut student, self.diagnostics);
            self.note_stated_unit(table, row);
            student.extra = carried_columns
                .iter()
                .map(|column| column.map_or("", |column| row.at(column)).to_owned())
                .collect();
            if subjects.is_some() {
                students.push(student);
            }
        }
    }

    /// For each of `carried_headers`, its column in this table. A header can occur twice, so each
    /// column is used only once.
    fn locate_carried_headers(&self, table: &Table) -> Vec<Option<usize>> {
        let mut unused = table.carried_columns();
        let mut columns = Vec::new();
        for header in &self.carried_headers {
            let position = unused.iter().position(|&column| table.headers[column] == *header);
            columns.push(position.map(|position| unused.remove(position)));
        }
        columns
    }

    fn warn_of_columns(&mut self, table: &Table) {
        if let Some(column) = table.row_numbers() {
            let message = msg!("input-row-numbers-as-ids");
            self.diagnostics.warn(table.ask_about_column(column, message));
        }
        if let Some(column) = table.column(Field::Subject)
            && table.column(Field::Subject1).is_some()
        {
            let message = msg!("input-subject-column-unused");
            self.diagnostics.warn(table.ask_about_column(column, message));
        }
        table.warn_of_misspelt_headers(&table.carried_columns(), self.diagnostics);
    }

    /// The student's subjects, or `None` after a fault.
    fn read_subjects(&mut self, table: &Table, row: &Row) -> Option<Subjects> {
        if table.is_without_subjects {
            return Some(Subjects::NONE);
        }
        let first = table.subject_column()?;
        // A cell that is merged over both columns gives one subject.
        let second = table
            .column(Field::Subject2)
            .filter(|&second| !row.merged.contains(&second) || row.at(second) != row.at(first));
        let is_for_both = second.is_none() && table.fields[first] == Some(Field::Subject);
        let mut entries = Vec::new();
        let mut last_column = first;
        for column in [Some(first), second].into_iter().flatten() {
            let is_known = self.registry.find(row.at(column)).is_some();
            let cell = if is_known { row.at(column) } else { trim_separators(row.at(column)) };
            let says_no_second = column != first && !is_known && keywords::is_no_choice(cell);
            if number::is_none(cell) || says_no_second {
                continue;
            }
            match self.subject_names(cell, is_for_both) {
                Ok(names) => entries.extend(self.register(&names, table, row, column, cell)),
                Err(why) => {
                    let question = Question::Subject { text: cell.to_owned() };
                    self.diagnostics.fault(table.in_cell(row, column, why).asking(question));
                    return None;
                }
            }
            last_column = column;
        }
        let subjects = Subjects::from_slice(&entries);
        if subjects.is_none() {
            // Two entries are rejected only if they are the same subject.
            let (column, message) = match entries.len() {
                0 => (first, msg!("input-student-without-subject")),
                2 => (last_column, msg!("input-subject-twice", value = row.excerpt(last_column))),
                _ => (first, msg!("input-too-many-subjects", value = row.excerpt(first))),
            };
            self.diagnostics.fault(table.in_cell(row, column, message));
        }
        subjects
    }

    /// The names of the subjects in one cell. `is_for_both` says that the column is meant to hold
    /// both subjects.
    fn subject_names(&self, cell: &str, is_for_both: bool) -> Result<Vec<String>, Message> {
        if let Some(names) = self.registry.subjects_of_alias(cell) {
            return Ok(names);
        }
        let has_schools = self.has_schools;
        // In a column for one subject, a cell is split only if it is a pair of known subjects.
        let is_known_pair = || {
            has_schools
                && self.registry.find(cell).is_none()
                && !self.registry.known_pairs(cell).is_empty()
        };
        let names = if is_for_both || is_known_pair() {
            self.registry.split(cell, has_schools)?
        } else {
            vec![cell]
        };
        // If one of the names is itself an alias for two subjects, those two stand for the whole
        // cell. The user may have given that answer about one half of a programme's name.
        for name in &names {
            if let Some(both) = self.registry.subjects_of_alias(name)
                && both.len() > 1
            {
                return Ok(both);
            }
        }
        Ok(names.into_iter().map(String::from).collect())
    }

    /// Adds the subjects that were found in `cell` to the registry, and notes their first use.
    fn register(
        &mut self,
        names: &[String],
        table: &Table,
        row: &Row,
        column: usize,
        cell: &str,
    ) -> Vec<SubjectIx> {
        let entries: Vec<SubjectIx> =
            names.iter().map(|name| self.registry.add_subject(name)).collect();
        // "Teaching of maths and physics" is one unknown programme, not two unknown subjects.
        let is_unknown_programme = names.len() > 1
            && self.has_schools
            && entries.iter().all(|&entry| entry >= self.first_unknown);
        if is_unknown_programme {
            let mut sentences = vec![msg!("input-unknown-programme", value = row.excerpt(column))];
            sentences.extend(self.hints(names));
            sentences.push(msg!("input-unknown-programme-advice"));
            let message = Message::sentences(sentences);
            let question = Question::Subject { text: cell.to_owned() };
            self.diagnostics.warn(table.in_cell(row, column, message).asking(question));
            return entries;
        }
        for (&entry, name) in entries.iter().zip(names) {
            self.first_use.entry(entry).or_insert_with(|| {
                let question = Question::Subject { text: name.clone() };
                table.in_cell_part(row, column, name, Message::default()).asking(question)
            });
        }
        entries
    }

    /// A "Did you mean" sentence for each name that resembles a subject of the other tables.
    fn hints(&self, names: &[String]) -> Vec<Message> {
        if !self.diagnostics.wants_hints() {
            return Vec::new();
        }
        let known =
            self.registry.entries[..self.first_unknown].iter().map(|entry| entry.name.as_str());
        names.iter().filter_map(|name| text::suggestion(name, known.clone())).collect()
    }

    /// Remembers the unit of a travel limit such as "30 km", to compare it with the cohort's later.
    fn note_stated_unit(&mut self, table: &Table, row: &Row) {
        if let Some(column) = table.column(Field::MaxTravel)
            && let Ok(TravelLimit { unit: Some(unit), .. }) = TravelLimit::parse(row.at(column))
        {
            self.stated_units
                .push(StatedUnit { unit, place: table.in_cell(row, column, Message::default()) });
        }
    }
}
