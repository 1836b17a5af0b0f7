//! The registry of the subjects met so far, and how to find them in a cell such as `M-F` or `BCh`.
//!
//! The schools are read before the students, and at that point it is not known which of their
//! columns are subjects. So every candidate header gets an entry, and an entry becomes a subject
//! once a cell names it. While the lists are read, a `SubjectIx` is the index of an entry.
//! `assemble` renumbers the subjects at the end.

use std::collections::{HashMap, HashSet};

use super::aliases::Aliases;
use super::columns::Field;
use super::diagnostics::Diagnostics;
use super::question::Question;
use super::table::Table;
use crate::cohort::SubjectIx;
use crate::language::{Message, msg};
use crate::text;

#[derive(Default)]
pub struct SubjectRegistry {
    pub entries: Vec<SubjectEntry>,
    /// Finds an entry by its folded name. Each spelling that was met is a key too, which saves
    /// folding it again.
    index: HashMap<String, SubjectIx>,
    aliases: Aliases,
}

pub struct SubjectEntry {
    pub name: String,
    /// The column of the school grid that has this header.
    pub column: Option<usize>,
    /// Whether a student, a teacher or a substitution names it. A header alone makes no subject.
    pub is_subject: bool,
}

/// Maps the entries of the registry to the subjects of the cohort, leaving out the headers that
/// nothing has named.
pub struct Renumbering(Vec<SubjectIx>);

impl Renumbering {
    /// The entry of each subject, in increasing order.
    pub fn entries(&self) -> &[SubjectIx] {
        &self.0
    }

    /// The subject of an entry that is known to be one.
    pub fn subject(&self, entry: SubjectIx) -> SubjectIx {
        self.0.partition_point(|&other| other < entry)
    }

    /// The subject of an entry, or `None` if the entry is only a header.
    pub fn find(&self, entry: SubjectIx) -> Option<SubjectIx> {
        self.0.binary_search(&entry).ok()
    }
}

/// What can stand between two subjects in one cell. " a " is Slovak and Czech for "and".
const JOINERS: [&str; 12] = ["-", "–", "—", "/", "+", ",", ";", "|", "&", " and ", " a ", "\n"];
/// `is_named_in` looks for two subjects only in a cell with fewer bytes than this.
const PAIR_LENGTH_LIMIT: usize = 80;
/// A cell of up to this many bytes may be two codes with nothing between them, such as `BCh`.
const LONGEST_CODE: usize = 8;
/// `known_pairs` tries a cut at every position only in a cell with fewer bytes than this.
const CUT_LENGTH_LIMIT: usize = 200;
/// A cell is cut at no more than this many occurrences of each joiner.
const MOST_CUTS_PER_JOINER: usize = 8;

impl SubjectRegistry {
    pub fn new(aliases: Aliases) -> Self {
        Self { aliases, ..Self::default() }
    }

    /// What the name stands for if it is an alias for a single subject, or else the name itself.
    fn resolve_alias<'a>(&'a self, name: &'a str) -> &'a str {
        self.aliases.get(name).filter(|means| !means.contains('|')).unwrap_or(name)
    }

    /// The one or two subjects that the cell stands for, if it is an alias such as a programme's
    /// name.
    pub fn subjects_of_alias(&self, cell: &str) -> Option<Vec<String>> {
        let means = self.aliases.get(cell)?;
        let names: Vec<&str> = match self.known_pairs(means).first() {
            Some(pair) if self.find(means).is_none() => pair.to_vec(),
            _ => means.split('|').collect(),
        };
        Some(names.into_iter().map(|name| name.trim().to_owned()).collect())
    }

    /// Whether the cell names one or two known entries, directly or through an alias.
    pub fn is_named_in(&self, cell: &str) -> bool {
        let cell = trim_separators(cell);
        self.find(cell).is_some()
            || self
                .subjects_of_alias(cell)
                .is_some_and(|names| names.iter().any(|name| self.find(name).is_some()))
            || cell.len() < PAIR_LENGTH_LIMIT && self.has_pair(cell)
    }

    /// Whether the cell is two known entries. Only a short code is tried at every position, so that
    /// long texts are rejected quickly.
    fn has_pair(&self, cell: &str) -> bool {
        if cell.len() <= LONGEST_CODE {
            !self.known_pairs(cell).is_empty()
        } else {
            joined_pairs(cell).any(|pair| pair.iter().all(|name| self.find(name).is_some()))
        }
    }

    pub fn find(&self, name: &str) -> Option<SubjectIx> {
        let name = self.resolve_alias(name);
        self.index.get(name).or_else(|| self.index.get(&text::fold(name))).copied()
    }

    /// Adds a header of the school grid as a possible subject. Returns false, and adds nothing, if
    /// an earlier column has the same header.
    pub fn add_grid_header(&mut self, header: &str, column: usize) -> bool {
        if self.find(header).is_some_and(|known| self.entries[known].column.is_some()) {
            return false;
        }
        let name = self.resolve_alias(header).to_owned();
        self.index.insert(text::fold(&name), self.entries.len());
        self.entries.push(SubjectEntry { name, column: Some(column), is_subject: false });
        true
    }

    /// Adds the header of a teacher list's column of ticks as a possible subject.
    pub fn add_tick_header(&mut self, header: &str) -> SubjectIx {
        self.find(header).unwrap_or_else(|| {
            let entry = self.add_subject(header);
            self.entries[entry].is_subject = false;
            entry
        })
    }

    /// Finds or adds the entry with this name, and marks it as a subject.
    pub fn add_subject(&mut self, name: &str) -> SubjectIx {
        let name = self.resolve_alias(name).to_owned();
        let entry = match self.index.get(&name) {
            Some(&entry) => entry,
            None => self.add_spelling(name),
        };
        self.entries[entry].is_subject = true;
        entry
    }

    /// Indexes a new spelling, and adds an entry unless one has the same folded name.
    fn add_spelling(&mut self, name: String) -> SubjectIx {
        let entry = *self.index.entry(text::fold(&name)).or_insert(self.entries.len());
        if entry == self.entries.len() {
            self.entries.push(SubjectEntry { name: name.clone(), column: None, is_subject: false });
        }
        self.index.insert(name, entry);
        entry
    }

    /// Numbers the entries that have become subjects. Call it after all tables have been
    /// registered.
    pub fn renumbering(&self) -> Renumbering {
        Renumbering(
            (0..self.entries.len()).filter(|&entry| self.entries[entry].is_subject).collect(),
        )
    }

    /// The names of the entries that pass the test.
    pub fn names_where(&self, is_wanted: impl Fn(SubjectIx) -> bool) -> Vec<&str> {
        (0..self.entries.len())
            .filter(|&entry| is_wanted(entry))
            .map(|entry| self.entries[entry].name.as_str())
            .collect()
    }

    /// Warns of each subject in the table that nobody studies and that resembles one that somebody
    /// does. Its places or substitutions would otherwise be lost unnoticed.
    pub fn warn_of_typos(
        &self,
        table: &Table,
        is_studied: impl Fn(SubjectIx) -> bool,
        diagnostics: &mut Diagnostics,
    ) {
        let studied = self.names_where(&is_studied);
        let mut seen = HashSet::new();
        for field in [Field::Subject, Field::Substitute] {
            let Some(column) = table.column(field) else { continue };
            for row in &table.rows {
                let cell = row.at(column);
                if let Some(entry) = self.find(cell)
                    && !is_studied(entry)
                    && seen.insert(entry)
                    && diagnostics.wants_hints()
                    && let Some(meant) = text::near_miss(cell, studied.iter().copied())
                {
                    let message =
                        msg!("input-subject-not-studied", value = row.excerpt(column), meant);
                    let question = Question::Subject { text: cell.to_owned() };
                    diagnostics.warn(table.in_cell(row, column, message).asking(question));
                }
            }
        }
    }

    /// The ways to read a cell as two known entries. Cuts at the `JOINERS` are tried first. Only if
    /// none fits may the two be joined by a space or by nothing.
    pub fn known_pairs<'a>(&self, cell: &'a str) -> Vec<[&'a str; 2]> {
        let known = |pair: &[&str; 2]| pair.iter().all(|name| self.find(name).is_some());
        let mut pairs: Vec<[&str; 2]> = joined_pairs(cell).filter(known).collect();
        if pairs.is_empty() && cell.len() < CUT_LENGTH_LIMIT {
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

    /// Splits a cell that holds one or two subjects into their names.
    pub fn split<'a>(&self, cell: &'a str, schools_known: bool) -> Result<Vec<&'a str>, Message> {
        if self.find(cell).is_some() {
            return Ok(vec![cell]);
        }
        let mut pairs = self.known_pairs(cell);
        if pairs.is_empty() {
            pairs = joined_pairs(cell).collect();
            // In "Slovenský jazyk a literatúra - Dejepis" the dash joins the two subjects, so cuts
            // at a word such as "a" are dropped.
            if pairs.len() > 1 {
                pairs.retain(|[first, _]| {
                    !cell[first.len()..].trim_start().starts_with(char::is_alphabetic)
                });
                if pairs.len() != 1 {
                    return Err(msg!("input-cell-with-many-subjects", value = text::excerpt(cell)));
                }
            }
        }
        match pairs.as_slice() {
            [] if !schools_known => Ok(split_at_capital(cell)),
            [] => Ok(vec![cell]),
            [only] => Ok(only.to_vec()),
            [first, second, ..] => Err(msg!(
                "input-ambiguous-subjects",
                value = text::excerpt(cell),
                first = first.join(" + "),
                second = second.join(" + ")
            )),
        }
    }
}

/// Removes separators from both ends. Forms put one after each ticked option, even the last.
pub fn trim_separators(cell: &str) -> &str {
    cell.trim_matches([';', ',', '|', ' '])
}

/// The ways to cut the cell in two at one of the `JOINERS`.
fn joined_pairs(cell: &str) -> impl Iterator<Item = [&str; 2]> {
    let joints =
        JOINERS.iter().flat_map(|joiner| cell.match_indices(joiner).take(MOST_CUTS_PER_JOINER));
    let pairs = joints.map(|(at, joiner)| [cell[..at].trim(), cell[at + joiner.len()..].trim()]);
    pairs.filter(|pair| pair.iter().all(|name| !name.is_empty()))
}

/// Splits a code such as `MF` or `BCh` at its second capital. Without a school list, nothing else
/// shows where one subject ends.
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
