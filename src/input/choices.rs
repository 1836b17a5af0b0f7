//! Reads the cells in which a student names schools: choices, exclusions, earlier placements and
//! the pin.
//!
//! The choices can be one cell with a list, a column for each rank, a column for each school with
//! ranks in its cells, or a row for each choice.

use std::collections::HashMap;

use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::files::sheet::Row;
use super::people::Person;
use super::question::Question;
use super::student_finder::StudentFinder;
use super::table::Table;
use super::value_kind::ValueKind;
use super::vocabulary::keywords;
use crate::cohort::{Choice, SchoolIx, Student};
use crate::language::msg;
use crate::text;

struct ChoiceReader<'a> {
    table: &'a Table,
    directory: &'a Directory<'a>,
    /// The columns whose cells name schools, from the best rank to the worst.
    list_columns: Vec<usize>,
    rank_columns: Vec<RankColumn>,
    /// The cells that were parsed without a fault. Many students give the same list.
    parsed: HashMap<&'a str, Vec<Choice>>,
}

/// A column whose header names a school, and whose cells give that school's rank.
struct RankColumn {
    column: usize,
    school: SchoolIx,
}

/// Makes the diagnostic ask which school `text` stands for.
fn about_school(diagnostic: Diagnostic, text: &str) -> Diagnostic {
    diagnostic.asking(Question::School { text: text.to_owned() })
}

impl<'a> ChoiceReader<'a> {
    fn new(table: &'a Table, directory: &'a Directory<'a>, diagnostics: &mut Diagnostics) -> Self {
        let names_schools = |&column: &usize| {
            matches!(table.fields[column], Some(Field::Schools | Field::School | Field::Choice(_)))
        };
        let mut list_columns: Vec<usize> = (0..table.fields.len()).filter(names_schools).collect();
        list_columns.sort_by_key(|&column| table.fields[column]);
        let rank_columns = rank_columns(table, directory, diagnostics);
        Self { table, directory, list_columns, rank_columns, parsed: HashMap::new() }
    }

    /// One student's choices, best first. Several `rows` are read in the order of their ranks, and
    /// rows without a rank come last.
    fn choices(&mut self, rows: &[&'a Row], diagnostics: &mut Diagnostics) -> Vec<Choice> {
        let mut rows = rows.to_vec();
        if let Some(column) = self.table.column(Field::Rank) {
            rows.sort_by_cached_key(|row| self.rank(row, column, diagnostics).unwrap_or(u32::MAX));
        }
        let mut choices = Vec::new();
        for row in rows {
            for position in 0..self.list_columns.len() {
                self.append_list(row, self.list_columns[position], &mut choices, diagnostics);
            }
            self.append_ranked(row, &mut choices, diagnostics);
        }
        choices
    }

    /// Appends the schools that the row ranks. Equal ranks keep the order of their columns.
    fn append_ranked(&self, row: &Row, choices: &mut Vec<Choice>, diagnostics: &mut Diagnostics) {
        let mut ranked = Vec::new();
        for &RankColumn { column, school } in &self.rank_columns {
            if let Some(rank) = self.rank(row, column, diagnostics) {
                ranked.push((rank, school));
            }
        }
        ranked.sort_by_key(|&(rank, _)| rank);
        for (_, school) in ranked {
            append_new(choices, &[Choice::School(school)]);
        }
    }

    fn rank(&self, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> Option<u32> {
        // Elsewhere 0 means "not ranked". With a row per choice every row is ranked, so ranks may
        // count from 0.
        let cell = self.table.meant(column, row.at(column), ValueKind::Rank);
        if cell == "0" && self.table.fields[column] == Some(Field::Rank) {
            return Some(0);
        }
        keywords::rank_in_cell(cell).unwrap_or_else(|keywords::NotARank| {
            let message = msg!("input-not-a-rank", value = row.excerpt(column));
            diagnostics.fault(self.table.ask_about_cell(row, column, ValueKind::Rank, message));
            None
        })
    }

    /// The schools that the row rules out. `field` is `Exclude` or `Previous`.
    fn exceptions(&self, row: &Row, field: Field, diagnostics: &mut Diagnostics) -> Vec<Choice> {
        let mut choices = Vec::new();
        let Some(column) = self.table.column(field) else { return choices };
        self.directory.set_hints(diagnostics.wants_hints());
        for (part, message) in self.directory.read_exceptions(row.at(column), &mut choices) {
            let mut diagnostic =
                about_school(self.table.in_cell_part(row, column, &part, message), &part);
            // The school of an earlier term may well take no part in this one.
            if field == Field::Previous {
                diagnostic.append(msg!("input-rules-nothing-out"));
                diagnostics.warn(diagnostic);
            } else {
                diagnostics.fault(diagnostic);
            }
        }
        choices
    }

    /// Appends the choices that one cell names, and reports the parts of it that name no school.
    fn append_list(
        &mut self,
        row: &'a Row,
        column: usize,
        choices: &mut Vec<Choice>,
        diagnostics: &mut Diagnostics,
    ) {
        let cell = row.at(column);
        if let Some(parsed) = self.parsed.get(cell) {
            append_new(choices, parsed);
            return;
        }
        let mut parsed = Vec::new();
        self.directory.set_hints(diagnostics.wants_hints());
        let unknown = self.directory.read_list(cell, &mut parsed);
        append_new(choices, &parsed);
        let is_for_one_school =
            matches!(self.table.fields[column], Some(Field::Choice(_) | Field::School));
        match unknown.as_slice() {
            [] => {
                self.parsed.insert(cell, parsed);
            }
            // If no part of a cell for one school is known, it is one unknown name with commas in
            // it.
            [_, _, ..] if is_for_one_school && parsed.is_empty() => {
                if let Err((_, message)) = self.directory.school(cell) {
                    diagnostics.fault(about_school(self.table.in_cell(row, column, message), cell));
                }
            }
            parts => {
                for (part, message) in parts {
                    let fault = self.table.in_cell_part(row, column, part, message.clone());
                    diagnostics.fault(about_school(fault, part));
                }
            }
        }
    }

    fn pin(&self, row: &Row, diagnostics: &mut Diagnostics) -> Option<SchoolIx> {
        let column = self
            .table
            .column(Field::Pin)
            .filter(|&column| !text::number::is_none(row.at(column)))?;
        let cell = row.at(column);
        match self.directory.school(cell) {
            Err((_, message))
                if !keywords::is_no_choice(cell) && !self.directory.is_dismissed(cell) =>
            {
                diagnostics.fault(about_school(self.table.in_cell(row, column, message), cell));
                None
            }
            school => school.ok(),
        }
    }
}

/// Finds the school that the header of each column of ranks names.
fn rank_columns(
    table: &Table,
    directory: &Directory,
    diagnostics: &mut Diagnostics,
) -> Vec<RankColumn> {
    directory.set_hints(true);
    let mut columns = Vec::new();
    for column in 0..table.fields.len() {
        if table.fields[column] != Some(Field::SchoolRank) {
            continue;
        }
        match directory.in_header(&table.headers[column]) {
            Ok(school) => columns.push(RankColumn { column, school }),
            Err((name, _)) if directory.is_dismissed(&name) => {}
            Err((name, message)) => {
                let mut fault = about_school(table.ask_about_column(column, message), &name);
                fault.value = Some(name);
                diagnostics.fault(fault);
            }
        }
    }
    columns
}

/// Appends those of `more` that are not among the choices yet.
fn append_new(choices: &mut Vec<Choice>, more: &[Choice]) {
    for choice in more {
        if !choices.contains(choice) {
            choices.push(choice.clone());
        }
    }
}

/// Reads the cells of a student table that name schools. A person who has not become a student
/// because of a fault is read too, so that all their faults are reported.
pub fn read_named_schools(
    table: &Table,
    people: &[Person],
    directory: &Directory,
    students: &mut [Student],
    diagnostics: &mut Diagnostics,
) {
    let mut by_id: HashMap<String, &mut Student> =
        students.iter_mut().map(|student| (student.id.clone(), student)).collect();
    let mut reader = ChoiceReader::new(table, directory, diagnostics);
    for person in people.iter().filter(|person| std::ptr::eq(person.table, table)) {
        let row = person.rows[0];
        let choices = reader.choices(&person.rows, diagnostics);
        let exclude = reader.exceptions(row, Field::Exclude, diagnostics);
        let previous = reader.exceptions(row, Field::Previous, diagnostics);
        let pin = reader.pin(row, diagnostics);
        if let Some(student) = by_id.get_mut(&person.id) {
            student.choices = choices;
            student.exclude = exclude;
            student.previous = previous;
            student.pin = pin;
        }
    }
}

/// Gives the students their lists from the table of choices, which has a row per choice. A list in
/// the student table takes precedence.
pub fn read_choices(
    table: &Table,
    directory: &Directory,
    students: &mut [Student],
    diagnostics: &mut Diagnostics,
) {
    let column = table.column(Field::Id).unwrap_or(0);
    let rows_by_student = group_rows(table, column, students, diagnostics);
    let mut reader = ChoiceReader::new(table, directory, diagnostics);
    for (student, rows) in students.iter_mut().zip(rows_by_student) {
        let Some(first_row) = rows.first() else { continue };
        if student.choices.is_empty() {
            student.choices = reader.choices(&rows, diagnostics);
        } else {
            let message = msg!("input-choices-in-both-tables", value = first_row.excerpt(column));
            diagnostics.warn(table.in_cell(first_row, column, message));
        }
    }
}

/// The rows of each student. `column` holds an id or a name, and an empty cell means the student of
/// the row above.
fn group_rows<'a>(
    table: &'a Table,
    column: usize,
    students: &[Student],
    diagnostics: &mut Diagnostics,
) -> Vec<Vec<&'a Row>> {
    let finder = StudentFinder::new(students.iter());
    let mut rows_by_student = vec![Vec::new(); students.len()];
    let mut current = None;
    for row in &table.rows {
        let who = row.at(column);
        if !who.is_empty() {
            current = finder.find(who);
        }
        if let Some(student) = current {
            rows_by_student[student].push(row);
        } else {
            let message = if who.is_empty() {
                msg!("input-choices-without-student")
            } else {
                msg!("input-choices-of-unknown-student", value = row.excerpt(column))
            };
            diagnostics.warn(table.in_cell(row, column, message));
        }
    }
    rows_by_student
}
