//! The office's other words for subjects, programmes and schools.

use std::collections::HashMap;

use super::answers::{Answers, Question};
use super::findings::Findings;
use super::table::Table;
use super::vocabulary::Field;
use crate::text::fold;

#[derive(Clone, Default)]
pub struct Aliases(HashMap<String, String>);

impl Aliases {
    /// Those for subjects, schools and towns. A row of the table serves for all; an answer wins over it.
    pub fn read(table: Option<&Table>, answers: &Answers, findings: &mut Findings) -> [Self; 3] {
        let mut listed = Self::default();
        for (table, row) in table.into_iter().flat_map(|table| table.rows.iter().map(move |row| (table, row))) {
            let (text, means) = (table.get(row, Field::Text), table.get(row, Field::Means));
            let column = table.column(Field::Text).unwrap_or(0);
            if text.is_empty() || means.is_empty() {
                findings.warn(table.on_line(row.line, "needs both a text and what it means, so it is skipped."));
            } else if fold(listed.0.entry(fold(text)).or_insert(means.to_owned())) != fold(means) {
                findings.warn(table.at(row, column, "has another meaning further up, which is the one that counts."));
            }
        }
        let [mut subjects, mut schools, mut towns] = [listed.clone(), listed.clone(), listed];
        for (question, means) in answers.iter() {
            match question {
                Question::Subject { text } => subjects.0.insert(fold(text), means.to_owned()),
                Question::School { text } => schools.0.insert(fold(text), means.to_owned()),
                Question::Town { text } => towns.0.insert(fold(text), means.to_owned()),
                _ => None,
            };
        }
        [subjects, schools, towns]
    }

    /// Each folded text, and what it means.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(text, means)| (text.as_str(), means.as_str()))
    }

    pub fn get(&self, text: &str) -> Option<&str> {
        if self.0.is_empty() { None } else { self.0.get(&fold(text)).map(String::as_str) }
    }
}
