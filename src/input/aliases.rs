//! The user's other words for subjects, programmes, schools and towns.
//!
//! They come from the table of aliases and from the stored answers.

use std::collections::HashMap;

use super::answers::Answers;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::question::Question;
use super::table::Table;
use crate::language::msg;
use crate::text::fold;

/// A row of the table of aliases.
#[derive(Clone, Debug)]
pub struct Alias {
    pub text: String,
    pub means: String,
}

/// Maps the folded text of each alias to what it means.
#[derive(Clone, Default)]
pub struct Aliases(HashMap<String, String>);

/// The aliases for each kind of word. The rows of the table apply to every kind, and an answer
/// about one kind overrides them.
pub struct AliasesByKind {
    /// The rows that count, as they were written.
    pub rows: Vec<Alias>,
    /// The aliases of the table alone, without any answer.
    pub listed: Aliases,
    pub subjects: Aliases,
    pub schools: Aliases,
    pub towns: Aliases,
}

impl AliasesByKind {
    pub fn read(table: Option<&Table>, answers: &Answers, diagnostics: &mut Diagnostics) -> Self {
        let rows = table.map(|table| read_rows(table, diagnostics)).unwrap_or_default();
        let listed =
            Aliases(rows.iter().map(|alias| (fold(&alias.text), alias.means.clone())).collect());
        let mut all = Self {
            subjects: listed.clone(),
            schools: listed.clone(),
            towns: listed.clone(),
            listed,
            rows,
        };
        for (question, means) in answers.iter() {
            let aliases = match question {
                Question::Subject { .. } => &mut all.subjects,
                Question::School { .. } => &mut all.schools,
                Question::Town { .. } => &mut all.towns,
                Question::File { .. } | Question::Column { .. } | Question::Person { .. } => {
                    continue;
                }
            };
            aliases.0.insert(fold(question.text()), means.to_owned());
        }
        all
    }
}

/// Reads the table of aliases. If a text is listed twice, its first row counts.
fn read_rows(table: &Table, diagnostics: &mut Diagnostics) -> Vec<Alias> {
    let mut aliases = Vec::new();
    let mut meanings: HashMap<String, String> = HashMap::new();
    let column = table.column(Field::Text).unwrap_or(0);
    for row in &table.rows {
        let text = table.get(row, Field::Text);
        let means = table.get(row, Field::Means);
        if text.is_empty() || means.is_empty() {
            diagnostics.warn(table.on_line(row.line, msg!("input-alias-incomplete")));
            continue;
        }
        match meanings.get(&fold(text)) {
            Some(earlier) if *earlier == fold(means) => {}
            Some(_) => {
                let message = msg!("input-alias-twice", value = row.excerpt(column));
                diagnostics.warn(table.in_cell(row, column, message));
            }
            None => {
                meanings.insert(fold(text), fold(means));
                aliases.push(Alias { text: text.to_owned(), means: means.to_owned() });
            }
        }
    }
    aliases
}

impl Aliases {
    /// Each folded text, and what it means.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(text, means)| (text.as_str(), means.as_str()))
    }

    pub fn get(&self, text: &str) -> Option<&str> {
        // Most cohorts have no aliases, and then the text need not be folded.
        if self.0.is_empty() { None } else { self.0.get(&fold(text)).map(String::as_str) }
    }
}
