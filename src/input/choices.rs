//! A student's list of schools, in each of the shapes that it comes in.

use std::collections::HashMap;

use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::directory::Directory;
use super::files::sheet::Row;
use super::question::Question;
use super::table::Table;
use super::vocabulary::keywords;
use crate::cohort::{Choice, SchoolIx, Student};
use crate::text::{self, fold};

pub struct ChoiceReader<'a> {
    table: &'a Table,
    directory: &'a Directory<'a>,
    /// Best first.
    list_columns: Vec<usize>,
    rank_columns: Vec<(usize, SchoolIx)>,
    /// Many students give the same list.
    lists: HashMap<&'a str, Vec<Choice>>,
}

fn about_school(diagnostic: Diagnostic, text: &str) -> Diagnostic {
    diagnostic.asking(Question::School { text: text.to_owned() })
}

impl<'a> ChoiceReader<'a> {
    pub fn new(
        table: &'a Table,
        directory: &'a Directory<'a>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let columns = |is_wanted: fn(Field) -> bool| {
            (0..table.fields.len())
                .filter(move |&column| table.fields[column].is_some_and(is_wanted))
        };
        let mut list_columns: Vec<usize> =
            columns(|field| matches!(field, Field::Schools | Field::School | Field::Choice(_)))
                .collect();
        list_columns.sort_by_key(|&column| table.fields[column]);
        let mut rank_columns = Vec::new();
        directory.set_hints(true);
        for column in columns(|field| field == Field::SchoolRank) {
            match directory.in_header(&table.headers[column]) {
                Ok(school) => rank_columns.push((column, school)),
                Err((name, _)) if directory.is_dismissed(&name) => {}
                Err((name, message)) => diagnostics.fault(about_school(
                    Diagnostic {
                        value: Some(name.clone()),
                        ..table.ask_about_column(column, message)
                    },
                    &name,
                )),
            }
        }
        Self { table, directory, list_columns, rank_columns, lists: HashMap::new() }
    }

    /// Several rows are each a choice, in the order of their ranks and then as they stand.
    pub fn choices(&mut self, rows: &[&'a Row], diagnostics: &mut Diagnostics) -> Vec<Choice> {
        let mut rows = rows.to_vec();
        if let Some(column) = self.table.column(Field::Rank) {
            rows.sort_by_cached_key(|row| self.rank(row, column, diagnostics).unwrap_or(u32::MAX));
        }
        let mut choices = Vec::new();
        for row in rows {
            self.list_columns
                .clone()
                .into_iter()
                .for_each(|column| self.append(row, column, &mut choices, diagnostics));
            let ranked = self.rank_columns.iter().filter_map(|&(column, school)| {
                Some((self.rank(row, column, diagnostics)?, column, school))
            });
            let mut ranked: Vec<_> = ranked.collect();
            ranked.sort_unstable();
            ranked.into_iter().for_each(|(.., school)| add(&mut choices, &Choice::School(school)));
        }
        choices
    }

    fn rank(&self, row: &Row, column: usize, diagnostics: &mut Diagnostics) -> Option<u32> {
        // In a row per choice nothing is left unranked, so ranks may count from 0.
        if row.at(column) == "0" && self.table.fields[column] == Some(Field::Rank) {
            return Some(0);
        }
        keywords::rank_in_cell(row.at(column))
            .map_err(|why| diagnostics.fault(self.table.in_cell(row, column, why)))
            .ok()
            .flatten()
    }

    /// The schools in the column for `exclude` or `previous`.
    pub fn exceptions(
        &self,
        row: &Row,
        field: Field,
        diagnostics: &mut Diagnostics,
    ) -> Vec<Choice> {
        let mut choices = Vec::new();
        let Some(column) = self.table.column(field) else { return choices };
        self.directory.set_hints(diagnostics.wants_hints());
        for (part, message) in self.directory.read_exceptions(row.at(column), &mut choices) {
            let diagnostic =
                |message| about_school(self.table.in_cell_part(row, column, &part, message), &part);
            // The school of an earlier term may well take no part in this one.
            if field == Field::Previous {
                diagnostics.warn(diagnostic(message + " As it is, it rules nothing out."));
            } else {
                diagnostics.fault(diagnostic(message));
            }
        }
        choices
    }

    fn append(
        &mut self,
        row: &'a Row,
        column: usize,
        choices: &mut Vec<Choice>,
        diagnostics: &mut Diagnostics,
    ) {
        let cell = row.at(column);
        if let Some(known) = self.lists.get(cell) {
            return known.iter().for_each(|choice| add(choices, choice));
        }
        let mut own = Vec::new();
        self.directory.set_hints(diagnostics.wants_hints());
        let unknown = self.directory.read_list(cell, &mut own);
        own.iter().for_each(|choice| add(choices, choice));
        // Where no part of a single choice is known, its commas are those of one unknown name.
        let is_single = matches!(self.table.fields[column], Some(Field::Choice(_) | Field::School));
        match unknown.as_slice() {
            [] => drop(self.lists.insert(cell, own)),
            [(_, message), _, ..] if is_single && own.is_empty() => {
                diagnostics.fault(about_school(self.table.in_cell(row, column, message), cell))
            }
            parts => parts.iter().for_each(|(part, message)| {
                diagnostics
                    .fault(about_school(self.table.in_cell_part(row, column, part, message), part))
            }),
        }
    }

    pub fn pin(&self, row: &Row, diagnostics: &mut Diagnostics) -> Option<SchoolIx> {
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

fn add(choices: &mut Vec<Choice>, choice: &Choice) {
    if !choices.contains(choice) {
        choices.push(choice.clone());
    }
}

/// Gives the students their lists from the table that has a row per choice.
pub fn read_choices(
    table: &Table,
    directory: &Directory,
    students: &mut [Student],
    diagnostics: &mut Diagnostics,
) {
    let column = table.column(Field::Id).unwrap_or(0);
    let ids: HashMap<&str, usize> =
        students.iter().map(|student| student.id.as_str()).zip(0..).collect();
    let mut names: HashMap<String, Option<usize>> = HashMap::new();
    for (index, student) in
        students.iter().enumerate().filter(|(_, student)| !student.name.is_empty())
    {
        names.entry(fold(&student.name)).and_modify(|shared| *shared = None).or_insert(Some(index));
    }
    let (mut rows_of, mut above): (Vec<Vec<&Row>>, _) = (vec![Vec::new(); students.len()], None);
    for row in &table.rows {
        let who = row.at(column);
        if !who.is_empty() {
            above = ids.get(who).copied().or_else(|| *names.get(&fold(who))?);
        }
        match above {
            Some(student) => rows_of[student].push(row),
            None => diagnostics.warn(table.in_cell(
                row,
                column,
                "is not one student of the student list, so the row is skipped.",
            )),
        }
    }
    let mut reader = ChoiceReader::new(table, directory, diagnostics);
    for (student, rows) in students.iter_mut().zip(rows_of).filter(|(_, rows)| !rows.is_empty()) {
        if student.choices.is_empty() {
            student.choices = reader.choices(&rows, diagnostics);
        } else {
            diagnostics.warn(table.in_cell(
                rows[0],
                column,
                "has a list in the student table, which is the one that counts.",
            ));
        }
    }
}
