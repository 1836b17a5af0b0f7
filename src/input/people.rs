//! Decides which rows of the student tables are which person.
//!
//! Rows with the same id are one person if the table has a row per choice, and otherwise a repeat
//! that the user must resolve. Rows that share only an e-mail address or a name get a warning.

use std::collections::{HashMap, HashSet};

use super::answers::{Answers, LATER_ROW, TWO_PEOPLE};
use super::columns::Field;
use super::diagnostics::{Diagnostic, Diagnostics};
use super::file_label::describe_file;
use super::files::sheet::Row;
use super::question::Question;
use super::table::Table;
use super::vocabulary::keywords;
use crate::language::{Message, msg};
use crate::text::{excerpt, fold, name_key};

/// An e-mail address on more rows than this is taken for an office's, and a name for a placeholder.
/// Neither gets a warning.
const MAX_RESPONSES: usize = 4;

pub struct Person<'a> {
    pub id: String,
    pub name: String,
    pub table: &'a Table,
    /// A person has several rows only in a table with a row per choice.
    pub rows: Vec<&'a Row>,
}

pub fn identify_people<'a>(
    tables: &'a [Table],
    answers: &Answers,
    diagnostics: &mut Diagnostics,
) -> Vec<Person<'a>> {
    let mut roster = Roster {
        people: Vec::new(),
        by_id: HashMap::new(),
        compared: HashSet::new(),
        answers,
        diagnostics,
    };
    for table in tables {
        let has_response_numbers = table.response_numbers().is_some();
        for row in &table.rows {
            roster.add(table, row, has_response_numbers);
        }
    }
    roster.check_repeated_emails();
    roster.check_repeated_names(tables);
    roster.people.into_iter().flatten().collect()
}

struct Roster<'a, 'b> {
    /// An entry is `None` if a later row has replaced the person.
    people: Vec<Option<Person<'a>>>,
    /// Finds a position in `people` by the person's id.
    by_id: HashMap<String, usize>,
    /// The pairs of people that have been found to share an e-mail address or a name.
    compared: HashSet<(usize, usize)>,
    answers: &'b Answers,
    diagnostics: &'b mut Diagnostics,
}

/// A value that two rows of one person would share, with the position of a person who has it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct KeyedPerson {
    key: String,
    index: usize,
}

/// What two rows have in common.
#[derive(Clone, Copy)]
enum Shared {
    Id,
    Email,
    Name,
}

/// Says that the row of `later`, who is quoted as `who`, shares something with that of `earlier`.
fn describe_repeat(shared: Shared, earlier: &Person, later: &Person, who: &str) -> Message {
    let value = excerpt(who);
    let line = earlier.rows[0].line;
    if earlier.table.file == later.table.file {
        return match shared {
            Shared::Id => msg!("input-repeated-id", value, line),
            Shared::Email => msg!("input-repeated-email", value, line),
            Shared::Name => msg!("input-repeated-name", value, line),
        };
    }
    let file = describe_file(&earlier.table.file);
    match shared {
        Shared::Id => msg!("input-repeated-id-in-file", value, line, file),
        Shared::Email => msg!("input-repeated-email-in-file", value, line, file),
        Shared::Name => msg!("input-repeated-name-in-file", value, line, file),
    }
}

impl<'a> Roster<'a, '_> {
    /// Adds the row's person. A student without an id has their name as the id.
    fn add(&mut self, table: &'a Table, row: &'a Row, has_response_numbers: bool) {
        let name = table.persons_name(row, Field::Name);
        let own_id = table.get(row, Field::Id);
        let id = if own_id.is_empty() { name.clone() } else { own_id.to_owned() };
        if id.is_empty() {
            let message = msg!("input-student-without-id");
            self.diagnostics.fault(table.in_cell(row, table.identifying_column(row), message));
            return;
        }
        let mut person = Person { id, name, table, rows: vec![row] };
        if let Some(&index) = self.by_id.get(&person.id)
            && let Some(earlier) = &mut self.people[index]
        {
            let has_row_per_choice = table.column(Field::Rank).is_some();
            if has_row_per_choice && earlier.table.file == table.file {
                earlier.rows.push(row);
                return;
            }
            let repeat = describe_repeat(Shared::Id, earlier, &person, &person.id);
            match self.answers.get(&Question::Person { person: person.id.clone() }) {
                Some(LATER_ROW) => self.people[index] = None,
                Some(TWO_PEOPLE) => person.id = self.unused_id(&person.id),
                // Anybody can send a form twice, so that must not stop the planning.
                _ if has_response_numbers && own_id.is_empty() => {
                    let message = repeat.followed_by(msg!("input-both-rows-count"));
                    self.diagnostics.warn(repeated_id(&person, message));
                    person.id = self.unused_id(&person.id);
                }
                _ => {
                    let advice = advice_on_repeated_id(&person.name, !own_id.is_empty());
                    self.diagnostics.fault(repeated_id(&person, repeat.followed_by(advice)));
                }
            }
        }
        self.by_id.insert(person.id.clone(), self.people.len());
        self.people.push(Some(person));
    }

    /// The id with a number added that makes it unique, as in "Eva Malá (2)".
    fn unused_id(&self, id: &str) -> String {
        // After a few small numbers the search jumps to the number of people, which is unlikely to
        // be taken. That keeps the search short when thousands of rows have one name.
        let numbers = (2..10).chain(self.people.len()..);
        numbers
            .map(|number| format!("{id} ({number})"))
            .find(|id| !self.by_id.contains_key(id))
            .unwrap_or_default()
    }

    /// The people who have not been replaced, with their positions.
    fn present(&self) -> impl Iterator<Item = (usize, &Person<'a>)> {
        self.people.iter().enumerate().filter_map(|(index, person)| Some((index, person.as_ref()?)))
    }

    /// Asks about each e-mail address that occurs under two ids or two spellings of a name.
    fn check_repeated_emails(&mut self) {
        let mut column_in_file: HashMap<&str, Option<usize>> = HashMap::new();
        let mut addresses = Vec::new();
        for (index, person) in self.present() {
            let column = column_in_file
                .entry(&person.table.file)
                .or_insert_with(|| email_column(person.table));
            let address = column.map_or("", |column| person.rows[0].at(column));
            if address.contains('@') {
                addresses.push(KeyedPerson { key: fold(address), index });
            }
        }
        self.ask_about_repeats(addresses, Shared::Email);
    }

    /// Asks about each name on two rows where the ids cannot be relied on to tell people apart. A
    /// form gives each response a new number, and a list without ids may spell one name in two
    /// ways.
    fn check_repeated_names(&mut self, tables: &[Table]) {
        let lacks_own_ids = |table: &&Table| table.is_form() || table.column(Field::Id).is_none();
        let files: Vec<&str> =
            tables.iter().filter(lacks_own_ids).map(|table| table.file.as_str()).collect();
        let mut names = Vec::new();
        for (index, person) in self.present() {
            if !person.name.is_empty() && files.contains(&person.table.file.as_str()) {
                names.push(KeyedPerson { key: name_key(&person.name), index });
            }
        }
        self.ask_about_repeats(names, Shared::Name);
    }

    /// Asks about each person who has the same key as an earlier one. `shared` says what the key
    /// is.
    fn ask_about_repeats(&mut self, mut people: Vec<KeyedPerson>, shared: Shared) {
        people.sort();
        for group in people.chunk_by(|a, b| a.key == b.key) {
            if group.len() > MAX_RESPONSES {
                continue;
            }
            for (earlier, later) in group.iter().zip(&group[1..]) {
                if self.compared.insert((earlier.index, later.index)) {
                    self.ask_about_pair(&earlier.key, earlier.index, later.index, shared);
                }
            }
        }
    }

    /// Applies the user's answer about two people who share `key`, or warns if there is none.
    fn ask_about_pair(
        &mut self,
        key: &str,
        earlier_index: usize,
        later_index: usize,
        shared: Shared,
    ) {
        let (Some(earlier), Some(later)) = (&self.people[earlier_index], &self.people[later_index])
        else {
            return;
        };
        // `add` has already dealt with a repeated id, and may have numbered it.
        let is_numbered_namesake =
            later.name == earlier.name && later.id.starts_with(&format!("{} (", later.name));
        if later.id == earlier.id || is_numbered_namesake {
            return;
        }
        let question = Question::Person { person: key.to_owned() };
        match self.answers.get(&question) {
            Some(LATER_ROW) => self.people[earlier_index] = None,
            Some(_) => {}
            None => {
                let table = later.table;
                let row = later.rows[0];
                let who = if later.name.is_empty() { &later.id } else { &later.name };
                let message = describe_repeat(shared, earlier, later, who)
                    .followed_by(msg!("input-both-rows-count"));
                self.diagnostics.warn(
                    table
                        .in_cell_part(row, table.identifying_column(row), who, message)
                        .asking(question),
                );
            }
        }
    }
}

/// A diagnostic about the person's id, which asks whether its two rows are one person.
fn repeated_id(person: &Person, message: Message) -> Diagnostic {
    let row = person.rows[0];
    let column = person.table.identifying_column(row);

    let question = Question::Person { person: person.id.clone() };
    person.table.in_cell_part(row, column, &person.id, message).asking(question)
}

fn advice_on_repeated_id(name: &str, has_own_id: bool) -> Message {
    if !has_own_id {
        return msg!("input-namesakes-need-ids");
    }
    let advice = msg!("input-one-row-for-each-student");
    if name.is_empty() { advice } else { msg!("input-row-belongs-to", name).followed_by(advice) }
}

fn email_column(table: &Table) -> Option<usize> {
    let holds_addresses = |&column: &usize| {
        keywords::EMAIL.is_in(&table.headers[column])
            && table.mostly(column, |cell| cell.contains('@'))
    };
    table.carried_columns().into_iter().find(holds_addresses)
}
