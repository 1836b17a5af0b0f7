//! The subjects met so far, and how to find them in a cell such as `M-F` or `BCh`.

use std::collections::{HashMap, HashSet};

use super::aliases::Aliases;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::question::Question;
use super::table::Table;
use crate::cohort::SubjectIx;
use crate::text;

#[derive(Default)]
pub struct SubjectRegistry {
    pub entries: Vec<SubjectEntry>,
    /// By folded name, and by each spelling met, which saves folding it again.
    index: HashMap<String, SubjectIx>,
    aliases: Aliases,
}

pub struct SubjectEntry {
    pub name: String,
    /// The column of the school grid that has this header.
    pub column: Option<usize>,
    /// Whether anything but that header names it, which is what makes it a subject.
    pub is_subject: bool,
}

const JOINERS: [&str; 12] = ["-", "–", "—", "/", "+", ",", ";", "|", "&", " and ", " a ", "\n"];

impl SubjectRegistry {
    pub fn new(aliases: Aliases) -> Self {
        Self { aliases, ..Self::default() }
    }

    /// The subject that a code stands for, or else the name itself.
    fn resolve_alias<'a>(&'a self, name: &'a str) -> &'a str {
        self.aliases.get(name).filter(|means| !means.contains('|')).unwrap_or(name)
    }

    /// The subjects that an alias gives for a whole cell.
    pub fn subjects_of_alias(&self, cell: &str) -> Option<Vec<String>> {
        let means = self.aliases.get(cell)?;
        let pair =
            self.known_pairs(means).into_iter().next().filter(|_| self.find(means).is_none());
        let names = pair.map_or_else(|| means.split('|').collect(), Vec::from);
        Some(names.into_iter().map(|name: &str| name.trim().to_owned()).collect())
    }

    /// Whether a cell is a known subject, or two.
    pub fn is_named_in(&self, cell: &str) -> bool {
        let cell = trim_separators(cell);
        self.find(cell).is_some()
            || self
                .subjects_of_alias(cell)
                .is_some_and(|names| names.iter().any(|name| self.find(name).is_some()))
            || cell.len() < 80 && self.has_pair(cell)
    }

    /// As `known_pairs`, but quick to refuse a long text.
    fn has_pair(&self, cell: &str) -> bool {
        if cell.len() <= 8 {
            !self.known_pairs(cell).is_empty()
        } else {
            joined_pairs(cell).any(|pair| pair.iter().all(|name| self.find(name).is_some()))
        }
    }

    pub fn find(&self, name: &str) -> Option<SubjectIx> {
        let name = self.resolve_alias(name);
        self.index.get(name).or_else(|| self.index.get(&text::fold(name))).copied()
    }

    /// Notes a header of the school grid. `Err` is the earlier column with the same header.
    pub fn add_grid_header(&mut self, header: &str, column: usize) -> Result<(), usize> {
        if let Some(earlier) = self.find(header).and_then(|known| self.entries[known].column) {
            return Err(earlier);
        }
        let name = self.resolve_alias(header).to_owned();
        self.index.insert(text::fold(&name), self.entries.len());
        self.entries.push(SubjectEntry { name, column: Some(column), is_subject: false });
        Ok(())
    }

    /// Notes a header over ticks, which is a subject only if something else names it.
    pub fn add_tick_header(&mut self, header: &str) -> SubjectIx {
        self.find(header).unwrap_or_else(|| {
            let entry = self.add_subject(header);
            self.entries[entry].is_subject = false;
            entry
        })
    }

    pub fn add_subject(&mut self, name: &str) -> SubjectIx {
        let name = &self.resolve_alias(name).to_owned();
        let subject = self.index.get(name).copied().unwrap_or_else(|| {
            let subject = *self.index.entry(text::fold(name)).or_insert(self.entries.len());
            if subject == self.entries.len() {
                self.entries.push(SubjectEntry {
                    name: name.to_owned(),
                    column: None,
                    is_subject: true,
                });
            }
            self.index.insert(name.to_owned(), subject);
            subject
        });
        self.entries[subject].is_subject = true;
        subject
    }

    /// Warns of subjects that nobody studies and that look like one that somebody does. Their
    /// places or rules would otherwise be lost without a word.
    pub fn warn_of_typos(
        &self,
        table: &Table,
        is_studied: impl Fn(SubjectIx) -> bool,
        diagnostics: &mut Diagnostics,
    ) {
        let studied: Vec<&str> = (0..self.entries.len())
            .filter(|&entry| is_studied(entry))
            .map(|entry| self.entries[entry].name.as_str())
            .collect();
        let mut seen = HashSet::new();
        for column in
            [Field::Subject, Field::Substitute].into_iter().filter_map(|field| table.column(field))
        {
            for row in &table.rows {
                let unstudied = self
                    .find(row.at(column))
                    .is_some_and(|entry| !is_studied(entry) && seen.insert(entry));
                if let Some(meant) = (unstudied && diagnostics.wants_hints())
                    .then(|| text::near_miss(row.at(column), studied.iter().copied()))
                    .flatten()
                {
                    let diagnostic = table.in_cell(
                        row,
                        column,
                        format!("is studied by nobody. Did you mean \"{meant}\"?"),
                    );
                    diagnostics.warn(
                        diagnostic.asking(Question::Subject { text: row.at(column).to_owned() }),
                    );
                }
            }
        }
    }

    /// The ways to read a cell as two known subjects, joined by a mark, a space or nothing.
    pub fn known_pairs<'a>(&self, cell: &'a str) -> Vec<[&'a str; 2]> {
        let known = |pair: &[&str; 2]| pair.iter().all(|name| self.find(name).is_some());
        let mut pairs: Vec<[&str; 2]> = joined_pairs(cell).filter(known).collect();
        if pairs.is_empty() && cell.len() < 200 {
            pairs = cell
                .char_indices()
                .skip(1)
                .map(|(at, _)| [cell[..at].trim(), cell[at..].trim()])
                .filter(known)
                .collect();
        }
        pairs.dedup();
        pairs
    }

    /// The subject names in a cell that holds one or two. `Err` continues a sentence about the
    /// cell.
    pub fn split<'a>(&self, cell: &'a str, schools_known: bool) -> Result<Vec<&'a str>, String> {
        if self.find(cell).is_some() {
            return Ok(vec![cell]);
        }
        let mut pairs = self.known_pairs(cell);
        if pairs.is_empty() {
            pairs = joined_pairs(cell).collect();
            // In "Slovenský jazyk a literatúra - Dejepis" the mark joins the two, not the "a".
            if pairs.len() > 1 {
                pairs.retain(|[first, _]| {
                    !cell[first.len()..].trim_start().starts_with(char::is_alphabetic)
                });
                if pairs.len() != 1 {
                    return Err("seems to hold more than two subjects. Give one or two, as in \
                                M-F, or use the columns subject1 and subject2."
                        .to_owned());
                }
            }
        }
        match pairs.as_slice() {
            [] if !schools_known => Ok(split_at_capital(cell)),
            [] => Ok(vec![cell]),
            [only] => Ok(only.to_vec()),
            [first, second, ..] => Err(format!(
                "could be {} or {}. Put a dash between the two subjects.",
                first.join(" + "),
                second.join(" + ")
            )),
        }
    }
}

/// A form ends each ticked option with a separator, the last one too.
pub fn trim_separators(cell: &str) -> &str {
    cell.trim_matches([';', ',', '|', ' '])
}

fn joined_pairs(cell: &str) -> impl Iterator<Item = [&str; 2]> {
    let joints = JOINERS.iter().flat_map(|joiner| cell.match_indices(joiner).take(8));
    let pairs = joints.map(|(at, joiner)| [cell[..at].trim(), cell[at + joiner.len()..].trim()]);
    pairs.filter(|pair| pair.iter().all(|name| !name.is_empty()))
}

/// With no school list to name the codes, only the capitals of `MF` or `BCh` show where to split.
fn split_at_capital(cell: &str) -> Vec<&str> {
    let capitals: Vec<usize> =
        cell.char_indices().filter(|(_, letter)| letter.is_uppercase()).map(|(at, _)| at).collect();
    match *capitals {
        // CH is one letter of the Slovak and Czech alphabets.
        [0, second] if cell != "CH" && cell.chars().all(char::is_alphabetic) => {
            vec![&cell[..second], &cell[second..]]
        }
        _ => vec![cell],
    }
}
