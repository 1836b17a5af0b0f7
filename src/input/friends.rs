//! Finds the students whom a cell of the column `with` names.

use std::collections::HashMap;

use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::people::Person;
use super::vocabulary::keywords;
use crate::cohort::Student;
use crate::language::{Message, all_of, msg};
use crate::text::{self, excerpt, fold, name_key, number, yes_or_no};

/// A cell is split at each of these in turn, as long as a part names nobody. A comma comes late,
/// because it may stand between a surname and a first name.
const SEPARATORS: [&str; 10] = ["|", "\n", ";", "&", "+", " and ", " und ", " a ", ",", "/"];
/// The most namesakes that a message lists.
const MOST_NAMESAKES: usize = 4;

pub struct FriendFinder<'a> {
    students: Vec<&'a Student>,
    /// The students by their exact id.
    by_id: HashMap<&'a str, &'a Student>,
    /// The students by their folded id, and by the key of their name.
    by_key: HashMap<String, Vec<&'a Student>>,
}

/// What one cell names.
#[derive(Default)]
pub struct Friends {
    pub ids: Vec<String>,
    /// A message for each entry that names nobody, several students, or the student themselves.
    pub problems: Vec<Message>,
}

impl<'a> FriendFinder<'a> {
    pub fn new(students: impl Iterator<Item = &'a Student>) -> Self {
        let students: Vec<&Student> = students.collect();
        let mut by_key: HashMap<String, Vec<&Student>> = HashMap::new();
        for &student in &students {
            let mut keys = vec![fold(&student.id), name_key(&student.name)];
            keys.dedup();
            for key in keys.into_iter().filter(|key| !key.is_empty()) {
                by_key.entry(key).or_default().push(student);
            }
        }
        let by_id = students.iter().map(|&student| (student.id.as_str(), student)).collect();
        Self { students, by_id, by_key }
    }

    /// Reads the cell of the student with the id `own_id`. Looking for similar names takes time, so
    /// it is done only if `wants_hints`.
    pub fn read(&self, own_id: &str, cell: &str, wants_hints: bool) -> Friends {
        let mut friends = Friends::default();
        for entry in self.entries(cell, &SEPARATORS) {
            let value = excerpt(entry);
            let matches = self.matches(entry);
            let others: Vec<&Student> =
                matches.iter().copied().filter(|other| other.id != own_id).collect();
            match others[..] {
                [friend] if friends.ids.contains(&friend.id) => {}
                [friend] => friends.ids.push(friend.id.clone()),
                [] if !matches.is_empty() => friends.problems.push(msg!("input-own-friend", value)),
                [] if keywords::is_no_choice(entry) || yes_or_no(entry) == Some(false) => {}
                [] => {
                    let names = self.students.iter().map(|student| student.name_or_id());
                    let hint = wants_hints.then(|| text::suggestion(entry, names)).flatten();
                    friends.problems.push(msg!("input-unknown-friend", value).followed_by(hint));
                }
                _ => {
                    let names = all_of(others.iter().map(|other| other.label()), MOST_NAMESAKES);
                    friends.problems.push(msg!("input-ambiguous-friend", value, names));
                }
            }
        }
        friends
    }

    fn entries<'t>(&self, text: &'t str, separators: &[&str]) -> Vec<&'t str> {
        let text = text.trim();
        if number::is_none(text) {
            return Vec::new();
        }
        if !self.matches(text).is_empty() && !text.contains('|') {
            return vec![text];
        }
        match separators {
            [first, rest @ ..] => {
                text.split(first).flat_map(|part| self.entries(part, rest)).collect()
            }
            [] if text.split(' ').all(|word| self.by_id.contains_key(word)) => {
                text.split(' ').collect()
            }
            [] => vec![text],
        }
    }

    /// An id wins over a name, in which case, accents, titles and the order of words do not count.
    fn matches(&self, text: &str) -> Vec<&'a Student> {
        // Without a column of ids, each name is one, and a namesake's id is "Eva Malá (2)".
        if let Some(&student) = self.by_id.get(text)
            && student.id != student.name
        {
            return vec![student];
        }
        let found = self.by_key.get(&name_key(text)).or_else(|| self.by_key.get(&fold(text)));
        found.cloned().unwrap_or_default()
    }
}

/// Reads the column `with` of all student tables. A wish that cannot be read is only a warning,
/// because the plan is valid without it.
pub fn read_friends(people: &[Person], students: &mut [Student], diagnostics: &mut Diagnostics) {
    if people.iter().all(|person| person.table.column(Field::With).is_none()) {
        return;
    }
    let finder = FriendFinder::new(students.iter());
    let mut wishes: HashMap<&str, Vec<String>> = HashMap::new();
    for person in people {
        let Some(column) = person.table.column(Field::With) else { continue };
        let own = wishes.entry(&person.id).or_default();
        // With a row per choice, any of a student's rows may name their friends.
        let mut rows = person.rows.clone();
        rows.dedup_by_key(|row| row.at(column));
        for row in rows {
            let friends = finder.read(&person.id, row.at(column), diagnostics.wants_hints());
            for problem in friends.problems {
                let message = problem.followed_by(msg!("input-friend-unused"));
                diagnostics.warn(person.table.in_cell(row, column, message));
            }
            let new: Vec<String> = friends.ids.into_iter().filter(|id| !own.contains(id)).collect();
            own.extend(new);
        }
    }
    for student in students {
        student.with = wishes.remove(student.id.as_str()).unwrap_or_default();
    }
}
