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
use super::ranking::{Mark, Pattern, parse_mark};
use super::student_finder::StudentFinder;
use super::table::Table;
use super::value_kind::ValueKind;
use super::vocabulary::keywords;
use crate::cohort::{BestRank, Choice, SchoolIx, Setting, Student};
use crate::language::msg;
use crate::text;

struct ChoiceReader<'a> {
    table: &'a Table,
    directory: &'a Directory<'a>,
    /// The columns whose cells name schools, from the best rank to the worst.
    list_columns: Vec<usize>,
    rank_columns: Vec<RankColumn>,
    /// The value of the setting, if the user has set it.
    best_rank: Option<BestRank>,
    /// The cells that were parsed without a fault. Many students give the same list.
    parsed: HashMap<&'a str, Vec<Choice>>,
}

/// A column whose header names a school, and whose cells give that school's rank.
struct RankColumn {
    column: usize,
    school: SchoolIx,
}

/// One student's choices, best first, and the schools that they turn down without choosing any.
struct List {
    choices: Vec<Choice>,
    rejected: Vec<Choice>,
}

/// Makes the diagnostic ask which school `text` stands for.
fn about_school(diagnostic: Diagnostic, text: &str) -> Diagnostic {
    diagnostic.asking(Question::School { text: text.to_owned() })
}

impl<'a> ChoiceReader<'a> {
    fn new(
        table: &'a Table,
        directory: &'a Directory<'a>,
        best_rank: Option<BestRank>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let names_schools = |&column: &usize| {
            matches!(table.fields[column], Some(Field::Schools | Field::School | Field::Choice(_)))
        };
        let mut list_columns: Vec<usize> = (0..table.fields.len()).filter(names_schools).collect();
        list_columns.sort_by_key(|&column| table.fields[column]);
        let rank_columns = rank_columns(table, directory, diagnostics);
        Self { table, directory, list_columns, rank_columns, best_rank, parsed: HashMap::new() }
    }

    /// The list of each student, who has one row or, with a row per choice, several.
    fn lists(&mut self, students: &[&[&'a Row]], diagnostics: &mut Diagnostics) -> Vec<List> {
        let rank_column = self.table.column(Field::Rank);
        let mut pattern = Pattern::default();
        let mut parsed = Vec::with_capacity(students.len());
        for rows in students {
            let (named, marks) = self.read_rows(rows, rank_column, diagnostics);
            pattern.add(&marks);
            parsed.push((named, marks));
        }
        let scale = match rank_column {
            Some(_) => pattern.scale_of_rows(self.best_rank),
            None => pattern.scale_of_columns(self.best_rank),
        };
        if self.best_rank.is_none()
            && let Some(doubt) = pattern.doubt(scale)
        {
            let warning = self.table.on_line(self.table.header_line, doubt);
            diagnostics.warn(warning.asking(Question::setting(Setting::BestRank)));
        }
        let mut lists = Vec::with_capacity(students.len());
        for ((mut choices, marks), rows) in parsed.into_iter().zip(students) {
            append_new(&mut choices, &scale.order(&marks));
            let mut rejected = Vec::new();
            // An empty list accepts every school, but not one to which the student has said no.
            if choices.is_empty() {
                rejected.extend(
                    marks
                        .iter()
                        .filter(|mark| scale.rejects(mark))
                        .flat_map(|mark| mark.choices.clone()),
                );
                rejected.retain(|choice| *choice != Choice::Any);
            }
            if !rejected.is_empty() {
                diagnostics
                    .warn(self.table.on_line(rows[0].line, msg!("input-no-school-accepted")));
            }
            lists.push(List { choices, rejected });
        }
        lists
    }

    /// The choices that the rows name in their order, and those that they give a number to.
    fn read_rows(
        &mut self,
        rows: &[&'a Row],
        rank_column: Option<usize>,
        diagnostics: &mut Diagnostics,
    ) -> (Vec<Choice>, Vec<Mark>) {
        let mut named = Vec::new();
        let mut marks = Vec::new();
        for row in rows {
            for position in 0..self.list_columns.len() {
                self.append_list(row, self.list_columns[position], &mut named, diagnostics);
            }
            if let Some(column) = rank_column {
                let number = self.mark(row, column, diagnostics);
                marks.push(Mark { number, choices: std::mem::take(&mut named) });
            }
            for &RankColumn { column, school } in &self.rank_columns {
                if let number @ Some(_) = self.mark(row, column, diagnostics) {
                    marks.push(Mark { number, choices: vec![Choice::School(school)] });
                }
            }
        }
        (named, marks)
    }

    fn mark(&self, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> Option<f64> {
        let cell = self.table.meant(column, row.at(column), ValueKind::Rank);
        parse_mark(cell, self.best_rank.unwrap_or_default()).unwrap_or_else(|keywords::NotARank| {
            let message = msg!("input-not-a-rank", value = row.excerpt(column));
            let mut fault = self.table.ask_about_cell(row, column, ValueKind::Rank, message);
            if text::number::decimal(cell).is_some() {
                fault.append(msg!("input-set-highest"));
                fault = fault.asking(Question::setting(Setting::BestRank));
            }
            diagnostics.fault(fault);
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
    best_rank: Option<BestRank>,
    students: &mut [Student],
    diagnostics: &mut Diagnostics,
) {
    let mut by_id: HashMap<String, &mut Student> =
        students.iter_mut().map(|student| (student.id.clone(), student)).collect();
    let mut reader = ChoiceReader::new(table, directory, best_rank, diagnostics);
    let people: Vec<&Person> =
        people.iter().filter(|person| std::ptr::eq(person.table, table)).collect();
    let rows: Vec<&[&Row]> = people.iter().map(|person| &*person.rows).collect();
    for (person, List { choices, rejected }) in people.iter().zip(reader.lists(&rows, diagnostics))
    {
        let row = person.rows[0];
        let mut exclude = reader.exceptions(row, Field::Exclude, diagnostics);
        append_new(&mut exclude, &rejected);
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
    best_rank: Option<BestRank>,
    students: &mut [Student],
    diagnostics: &mut Diagnostics,
) {
    let column = table.column(Field::Id).unwrap_or(0);
    let rows_by_student = group_rows(table, column, students, diagnostics);
    let mut reader = ChoiceReader::new(table, directory, best_rank, diagnostics);
    let mut without_list = Vec::new();
    let mut their_rows: Vec<&[&Row]> = Vec::new();
    for (student, rows) in students.iter_mut().zip(&rows_by_student) {
        let Some(first_row) = rows.first() else { continue };
        if student.choices.is_empty() {
            without_list.push(student);
            their_rows.push(rows);
        } else {
            let message = msg!("input-choices-in-both-tables", value = first_row.excerpt(column));
            diagnostics.warn(table.in_cell(first_row, column, message));
        }
    }
    for (student, list) in without_list.into_iter().zip(reader.lists(&their_rows, diagnostics)) {
        student.choices = list.choices;
        append_new(&mut student.exclude, &list.rejected);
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
