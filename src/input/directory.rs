//! Finds the schools that typed text refers to.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::sync::Arc;

use super::vocabulary::{self, Field};
use crate::cohort::{Choice, School, SchoolIx};
use crate::text::{self, number};

pub struct Directory<'a> {
    schools: &'a [Arc<School>],
    ids: HashMap<&'a str, SchoolIx>,
    /// Folded ids, then folded names. Most lists use exact ids and never need them.
    folded: OnceCell<[HashMap<String, Vec<SchoolIx>>; 2]>,
    pub hints: std::cell::Cell<bool>,
}

/// The part of the text that names no school, and the rest of a sentence about it.
pub type Unknown = (String, String);

impl<'a> Directory<'a> {
    pub fn new(schools: &'a [Arc<School>]) -> Self {
        let ids = schools.iter().map(|school| school.id.as_str()).zip(0..).collect();
        Self { schools, ids, folded: OnceCell::new(), hints: true.into() }
    }

    fn matches(&self, typed: &str) -> &[SchoolIx] {
        if let Some(school) = self.ids.get(typed) {
            return std::slice::from_ref(school);
        }
        let folded = self.folded.get_or_init(|| {
            let mut folded: [HashMap<String, Vec<SchoolIx>>; 2] = Default::default();
            for (index, school) in self.schools.iter().enumerate() {
                folded[0].entry(text::fold(&school.id)).or_default().push(index);
                folded[1].entry(text::fold(&school.name)).or_default().push(index);
            }
            folded
        });
        let key = text::fold(typed);
        folded.iter().find_map(|by| by.get(&key).filter(|_| !key.is_empty())).map_or(&[], Vec::as_slice)
    }

    /// One school, by its id or by a name that no other school has.
    pub fn school(&self, typed: &str) -> Result<SchoolIx, Unknown> {
        let message = match self.matches(typed) {
            [only] => return Ok(*only),
            [] => format!("is not in the school list.{} Use a school's id or name.", self.hint(typed)),
            several => {
                let ids = several.iter().map(|&school| &self.schools[school].id);
                format!("is the name of the schools {}. Use the id of the one you mean.", text::listing(ids, 8))
            }
        };
        Err((typed.to_owned(), message))
    }

    fn hint(&self, typed: &str) -> String {
        if !self.hints.get() {
            return String::new();
        }
        match self.schools.iter().find(|school| school.id.trim_start_matches('0') == typed.trim_start_matches('0')) {
            Some(school) => {
                format!(" Did you mean \"{}\"? Spreadsheets drop leading zeros unless the column is text.", school.id)
            }
            None => {
                let key = text::fold(typed);
                match self.schools.iter().find(|school| key.len() > 3 && text::fold(&school.name).contains(&key)) {
                    Some(school) => format!(" Did you mean \"{}\"?", school.name),
                    None => text::did_you_mean(
                        typed,
                        self.schools.iter().flat_map(|school| [school.id.as_str(), &school.name]),
                    ),
                }
            }
        }
    }

    fn choice(&self, typed: &str) -> Result<Choice, Unknown> {
        let selector =
            typed.split_once(':').and_then(|(prefix, rest)| Some((vocabulary::selector(prefix)?, rest.trim())));
        let Some((field, wanted)) = selector.filter(|_| self.matches(typed).is_empty()) else {
            return self.school(typed).map(Choice::School);
        };
        let labels =
            || self.schools.iter().map(|school| if field == Field::Town { &school.town } else { &school.kind });
        let key = text::fold(wanted);
        match labels().find(|label| label.key == key && !key.is_empty()) {
            Some(label) if field == Field::Town => Ok(Choice::Town(Box::new(label.clone()))),
            Some(label) => Ok(Choice::Kind(Box::new(label.clone()))),
            None => {
                let hint = if self.hints.get() {
                    text::did_you_mean(wanted, labels().map(|label| label.text.as_str()))
                } else {
                    String::new()
                };
                Err((typed.to_owned(), format!("matches no school.{hint} Spell it as the school list does.")))
            }
        }
    }

    /// Appends the choices in a cell, and returns the parts that name nothing.
    pub fn read_list(&self, cell: &str, choices: &mut Vec<Choice>) -> Vec<Unknown> {
        let mut unknown = Vec::new();
        let whole = self.ids.contains_key(cell);
        for piece in cell.split(|letter| !whole && matches!(letter, '|' | '\n')) {
            // A name may itself hold a comma, so the longest run of parts that names a school wins.
            let mut rest = piece.trim();
            while !number::is_none(rest) {
                let mut ends: Vec<usize> = rest.match_indices([',', ';']).map(|(end, _)| end).take(4).collect();
                if ends.len() < 4 {
                    ends.push(rest.len());
                }
                let longer = ends[1..].iter().rev().find(|&&end| !self.matches(rest[..end].trim()).is_empty());
                let end = *longer.unwrap_or(&ends[0]);
                self.read_part(rest[..end].trim(), choices, &mut unknown);
                rest = rest.get(end + 1..).unwrap_or_default().trim();
            }
        }
        unknown
    }

    fn read_part(&self, part: &str, choices: &mut Vec<Choice>, unknown: &mut Vec<Unknown>) {
        let mut add = |choice: Choice| {
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        };
        match self.choice(part) {
            Ok(choice) => add(choice),
            Err(_) if part.is_empty() => {}
            Err(fault) => match part.split_whitespace().map(|id| self.ids.get(id)).collect::<Option<Vec<_>>>() {
                Some(schools) => schools.into_iter().for_each(|&school| add(Choice::School(school))),
                None => unknown.push(fault),
            },
        }
    }
}
