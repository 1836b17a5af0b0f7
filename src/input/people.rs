//! Which rows of the student tables are which person.

use std::collections::{HashMap, HashSet};

use super::answers::{Answers, LATER_ROW, TWO_PEOPLE};
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::files::sheet::Row;
use super::question::Question;
use super::table::Table;
use super::vocabulary::keywords;
use crate::text::{fold, name_key};

/// An address on more rows than this is an office's, and a name on more rows is a placeholder.
const MAX_RESPONSES: usize = 4;

pub struct Person<'a> {
    pub id: String,
    pub name: String,
    pub table: &'a Table,
    /// Several only where there is a row per choice.
    pub rows: Vec<&'a Row>,
}

pub fn identify_people<'a>(
    tables: &'a [Table],
    answers: &Answers,
    diagnostics: &mut Diagnostics,
) -> Vec<Person<'a>> {
    let mut register = Register {
        people: Vec::new(),
        by_key: HashMap::new(),
        compared: HashSet::new(),
        answers,
        diagnostics,
    };
    for table in tables {
        let is_form = table.response_numbers().is_some();
        table.rows.iter().for_each(|row| register.add(table, row, is_form));
    }
    register.match_addresses();
    register.match_names(tables);
    register.people.into_iter().flatten().collect()
}

struct Register<'a, 'b> {
    /// `None` where a later row has replaced the person.
    people: Vec<Option<Person<'a>>>,
    by_key: HashMap<String, usize>,
    /// The pairs of people that have been found to share an e-mail address or a name.
    compared: HashSet<(usize, usize)>,
    answers: &'b Answers,
    diagnostics: &'b mut Diagnostics,
}

fn place_of(earlier: &Person, table: &Table) -> String {
    let file = if earlier.table.file == table.file {
        String::new()
    } else {
        format!(" of {}", earlier.table.file)
    };
    format!("line {}{file}", earlier.rows[0].line)
}

impl<'a> Register<'a, '_> {
    fn add(&mut self, table: &'a Table, row: &'a Row, is_form: bool) {
        let (name, own_id) = (table.persons_name(row, Field::Name), table.get(row, Field::Id));
        let mut id = if own_id.is_empty() { name.clone() } else { own_id.to_owned() };
        let column = table.identifying_column(row);
        if id.is_empty() {
            return self.diagnostics.fault(table.in_cell(
                row,
                column,
                "is empty. Give the student an id or a name.",
            ));
        }
        if let Some(&index) = self.by_key.get(&id)
            && let Some(earlier) = &mut self.people[index]
        {
            if table.column(Field::Rank).is_some() && earlier.table.file == table.file {
                return earlier.rows.push(row);
            }
            let (question, place) =
                (Question::Person { person: id.clone() }, place_of(earlier, table));
            let said = |message: String| {
                table.in_cell_part(row, column, &id, message).asking(question.clone())
            };
            match self.answers.get(&question) {
                Some(LATER_ROW) => self.people[index] = None,
                Some(TWO_PEOPLE) => id = self.numbered(&id),
                _ if is_form && own_id.is_empty() => {
                    self.diagnostics.warn(said(format!(
                        "is also on {place}, and both rows get a place. If it is one person, \
                         keep one row."
                    )));
                    id = self.numbered(&id);
                }
                _ if own_id.is_empty() => self.diagnostics.fault(said(format!(
                    "is also on {place}. If it is one person, keep one row. Two people of one \
                     name need an id column."
                ))),
                _ => {
                    let who = if name.is_empty() {
                        String::new()
                    } else {
                        format!(" This row is {name}'s.")
                    };
                    self.diagnostics.fault(said(format!(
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
        numbers
            .map(|number| format!("{id} ({number})"))
            .find(|id| !self.by_key.contains_key(id))
            .unwrap_or_default()
    }

    /// The people who have not been replaced, with their positions.
    fn present(&self) -> impl Iterator<Item = (usize, &Person<'a>)> {
        self.people.iter().enumerate().filter_map(|(index, person)| Some((index, person.as_ref()?)))
    }

    /// Finds one e-mail address under two ids or two spellings of a name.
    fn match_addresses(&mut self) {
        let mut column_in: HashMap<&str, Option<usize>> = HashMap::new();
        let mut addresses = Vec::new();
        for (index, person) in self.present() {
            if let Some(column) =
                *column_in.entry(&person.table.file).or_insert_with(|| email_column(person.table))
                && person.rows[0].at(column).contains('@')
            {
                addresses.push((fold(person.rows[0].at(column)), index));
            }
        }
        self.ask_about_repeats(addresses, "e-mail");
    }

    /// Finds one name on two rows where the ids cannot be relied on to tell people apart. A form
    /// gives each response a new number, and a list without ids may spell one name in two ways.
    fn match_names(&mut self, tables: &[Table]) {
        let lacks_own_ids = |table: &&Table| table.is_form() || table.column(Field::Id).is_none();
        let files: Vec<&str> =
            tables.iter().filter(lacks_own_ids).map(|table| table.file.as_str()).collect();
        let mut names = Vec::new();
        for (index, person) in self.present() {
            if !person.name.is_empty() && files.contains(&person.table.file.as_str()) {
                names.push((name_key(&person.name), index));
            }
        }
        self.ask_about_repeats(names, "name");
    }

    /// `keys` pairs a value with the position of the person who has it. `what` names the value in
    /// the warning.
    fn ask_about_repeats(&mut self, mut keys: Vec<(String, usize)>, what: &str) {
        keys.sort();
        for same in keys.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() <= MAX_RESPONSES) {
            for pair in same.windows(2) {
                let (key, earlier, later) = (&pair[0].0, pair[0].1, pair[1].1);
                if self.compared.insert((earlier, later)) {
                    self.ask_about_pair(key, earlier, later, what);
                }
            }
        }
    }

    fn ask_about_pair(&mut self, key: &str, earlier_index: usize, later_index: usize, what: &str) {
        let (Some(earlier), Some(later)) = (&self.people[earlier_index], &self.people[later_index])
        else {
            return;
        };
        // `add` has already dealt with a repeated id.
        if later.id == earlier.id
            || later.id.starts_with(&format!("{} (", later.name)) && later.name == earlier.name
        {
            return;
        }
        let question = Question::Person { person: key.to_owned() };
        match self.answers.get(&question) {
            Some(LATER_ROW) => self.people[earlier_index] = None,
            Some(_) => {}
            None => {
                let (table, row) = (later.table, later.rows[0]);
                let place = place_of(earlier, table);
                let message = format!(
                    "has the {what} of {place}, and both rows get a place. If it is one person, \
                     keep one row."
                );
                let who = if later.name.is_empty() { &later.id } else { &later.name };
                self.diagnostics.warn(
                    table
                        .in_cell_part(row, table.identifying_column(row), who, message)
                        .asking(question),
                );
            }
        }
    }
}

fn email_column(table: &Table) -> Option<usize> {
    let holds_addresses = |&column: &usize| {
        keywords::EMAIL.is_in(&table.headers[column])
            && table.mostly(column, |cell| cell.contains('@'))
    };
    table.carried_columns().into_iter().find(holds_addresses)
}
