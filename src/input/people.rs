//! Which rows of the student tables are which person.

use std::collections::HashMap;

use super::answers::{Answers, LATER_ROW, Question, TWO_PEOPLE};
use super::files::sheet::Row;
use super::findings::Findings;
use super::table::Table;
use super::vocabulary::{Field, hints};
use crate::text::fold;

/// An address on more rows than this is an office's.
const MOST_RESPONSES: usize = 4;

pub struct Person<'a> {
    pub id: String,
    pub name: String,
    pub table: &'a Table,
    /// Several only where there is a row per choice.
    pub rows: Vec<&'a Row>,
}

pub fn people<'a>(tables: &'a [Table], answers: &Answers, findings: &mut Findings) -> Vec<Person<'a>> {
    let mut register = Register { people: Vec::new(), by_key: HashMap::new(), answers, findings };
    for table in tables {
        let is_form = table.response_numbers().is_some();
        table.rows.iter().for_each(|row| register.add(table, row, is_form));
    }
    register.match_addresses();
    register.people.into_iter().flatten().collect()
}

struct Register<'a, 'b> {
    /// `None` where a later row has replaced the person.
    people: Vec<Option<Person<'a>>>,
    by_key: HashMap<String, usize>,
    answers: &'b Answers,
    findings: &'b mut Findings,
}

fn place_of(earlier: &Person, table: &Table) -> String {
    let file = if earlier.table.file == table.file { String::new() } else { format!(" of {}", earlier.table.file) };
    format!("line {}{file}", earlier.rows[0].line)
}

impl<'a> Register<'a, '_> {
    fn add(&mut self, table: &'a Table, row: &'a Row, is_form: bool) {
        let (name, own_id) = (table.persons_name(row, Field::Name), table.get(row, Field::Id));
        let mut id = if own_id.is_empty() { name.clone() } else { own_id.to_owned() };
        let column = table.identifying_column(row);
        if id.is_empty() {
            return self.findings.fault(table.at(row, column, "is empty. Give the student an id or a name."));
        }
        if let Some(&index) = self.by_key.get(&id)
            && let Some(earlier) = &mut self.people[index]
        {
            if table.column(Field::Rank).is_some() && earlier.table.file == table.file {
                return earlier.rows.push(row);
            }
            let (question, place) = (Question::Person { person: id.clone() }, place_of(earlier, table));
            let said = |message: String| table.part_at(row, column, &id, message).asking(question.clone());
            match self.answers.get(&question) {
                Some(LATER_ROW) => self.people[index] = None,
                Some(TWO_PEOPLE) => id = self.numbered(&id),
                _ if is_form && own_id.is_empty() => {
                    self.findings.warn(said(format!(
                        "is also on {place}, and both rows get a place. If it is one person, keep one row."
                    )));
                    id = self.numbered(&id);
                }
                _ if own_id.is_empty() => self.findings.fault(said(format!(
                    "is also on {place}. Names may repeat only where an id column tells the students apart."
                ))),
                _ => {
                    let who = if name.is_empty() { String::new() } else { format!(" This row is {name}'s.") };
                    self.findings.fault(said(format!(
                        "is also on {place}.{who} Give each student one row and an id of their own."
                    )));
                }
            }
        }
        self.by_key.insert(id.clone(), self.people.len());
        self.people.push(Some(Person { id, name, table, rows: vec![row] }));
    }

    fn numbered(&self, id: &str) -> String {
        // The last number tried comes after all the people, so it is free.
        let numbers = (2..10).chain(self.people.len()..);
        numbers.map(|number| format!("{id} ({number})")).find(|id| !self.by_key.contains_key(id)).unwrap_or_default()
    }

    /// One e-mail address under two ids or two spellings of a name.
    fn match_addresses(&mut self) {
        let mut by_address: Vec<(String, usize)> = Vec::new();
        let mut column_in: HashMap<&str, Option<usize>> = HashMap::new();
        for (index, person) in
            self.people.iter().enumerate().filter_map(|(index, person)| Some((index, person.as_ref()?)))
        {
            let table = person.table;
            let holds_addresses = |&column: &usize| {
                hints::EMAIL.is_in(&table.headers[column]) && table.mostly(column, |cell| cell.contains('@'))
            };
            let column =
                *column_in.entry(&table.file).or_insert_with(|| table.own_columns().into_iter().find(holds_addresses));
            by_address.extend(
                column
                    .map(|column| (fold(person.rows[0].at(column)), index))
                    .filter(|(address, _)| address.contains('@')),
            );
        }
        by_address.sort();
        for pair in by_address
            .chunk_by(|a, b| a.0 == b.0)
            .filter(|same| same.len() <= MOST_RESPONSES)
            .flat_map(|same| same.windows(2))
        {
            let (Some(earlier), Some(later)) = (&self.people[pair[0].1], &self.people[pair[1].1]) else { continue };
            let was_named = later.id == earlier.id
                || later.id.starts_with(&format!("{} (", later.name)) && later.name == earlier.name;
            let question = Question::Person { person: pair[0].0.clone() };
            match self.answers.get(&question) {
                _ if was_named => {}
                Some(LATER_ROW) => self.people[pair[0].1] = None,
                Some(_) => {}
                None => {
                    let (table, row) = (later.table, later.rows[0]);
                    let message = format!(
                        "has the e-mail of {}, and both rows get a place. If it is one person, keep one row.",
                        place_of(earlier, table)
                    );
                    let who = if later.name.is_empty() { &later.id } else { &later.name };
                    self.findings
                        .warn(table.part_at(row, table.identifying_column(row), who, message).asking(question));
                }
            }
        }
    }
}
