//! Finds the schools that typed text refers to.

use std::cell::{Cell, OnceCell};
use std::collections::HashMap;
use std::sync::Arc;

use super::aliases::Aliases;
use super::columns::Field;
use super::header_match;
use super::vocabulary::keywords;
use crate::cohort::{Choice, School, SchoolIx};
use crate::text;

pub struct Directory<'a> {
    schools: &'a [Arc<School>],
    ids: HashMap<&'a str, SchoolIx>,
    /// Folded ids, then folded names. Most lists use exact ids and never need them.
    folded: OnceCell<[HashMap<String, Vec<SchoolIx>>; 2]>,
    aliases: Aliases,
    /// Whether errors suggest near misses, which takes a search of all schools.
    hints: Cell<bool>,
}

/// Of the commas in a list, a school's name may hold this many.
const MAX_COMMAS: usize = 8;

/// The part of the text that names no school, and the rest of a sentence about it.
pub type Unknown = (String, String);

impl<'a> Directory<'a> {
    pub fn new(schools: &'a [Arc<School>]) -> Self {
        let ids = schools.iter().map(|school| school.id.as_str()).zip(0..).collect();
        Self {
            schools,
            ids,
            folded: OnceCell::new(),
            aliases: Aliases::default(),
            hints: true.into(),
        }
    }

    pub(super) fn with_aliases(self, aliases: Aliases) -> Self {
        Self { aliases, ..self }
    }

    /// Switches the "Did you mean" hints in later errors on or off.
    pub(super) fn set_hints(&self, are_wanted: bool) {
        self.hints.set(are_wanted);
    }

    fn matches(&self, typed: &str) -> &[SchoolIx] {
        let plain = self.plain_matches(
            self.aliases.get(typed).filter(|_| !self.ids.contains_key(typed)).unwrap_or(typed),
        );
        if plain.is_empty() { self.by_two_names(typed).unwrap_or_default() } else { plain }
    }

    /// "K01 - its name" or "its name (K01)", as a form's options have it. The town may stand for
    /// the id.
    fn by_two_names(&self, typed: &str) -> Option<&[SchoolIx]> {
        let marks = typed.match_indices(['-', '–', '—', ':', '(', '[', ',', ' ']).take(30);
        let halves = marks.map(|(at, mark)| {
            [&typed[..at], &typed[at + mark.len()..]]
                .map(|half| half.trim_matches([' ', '-', '–', '—', ':']))
        });
        let ways = halves.flat_map(|[left, right]| {
            let unbracketed = right.trim_start_matches(['(', '[']).trim_end_matches([')', ']']);
            [[left, right], [left, unbracketed], [unbracketed, left]]
        });
        ways.into_iter().find_map(|[one, other]| {
            let candidates = Some(self.plain_matches(one)).filter(|found| !found.is_empty())?;
            let other = text::fold(other);
            let describes = |&&index: &&SchoolIx| {
                let school = &self.schools[index];
                let (name, town) = (text::fold(&school.name), &school.town.key);
                let is_its_name =
                    school.id == one && (other == name || other == format!("{name}, {town}"));
                !other.is_empty() && (is_its_name || other == *town)
            };
            let mut described = candidates.iter().filter(describes);
            described.next().filter(|_| described.next().is_none()).map(std::slice::from_ref)
        })
    }

    /// Whether a cell names a school, alone or in a list.
    pub(super) fn is_named_in(&self, cell: &str) -> bool {
        let (mut choices, wanted_hints) = (Vec::new(), self.hints.replace(false));
        let unknown = self.read_list(cell, &mut choices);
        self.hints.set(wanted_hints);
        choices.iter().any(|choice| *choice != Choice::Any)
            || unknown.iter().any(|(part, _)| self.matches(part).len() > 1)
    }

    /// The school that a header ends in, as in "Rank the schools [ZŠ Pažitná]".
    pub(super) fn in_header(&self, header: &str) -> Result<SchoolIx, Unknown> {
        let bracketed = header
            .strip_suffix(']')
            .and_then(|rest| rest.split_once('['))
            .map(|(_, inside)| inside);
        let tails = ["->", " - ", ": "].into_iter().flat_map(|mark| {
            header.match_indices(mark).map(|(at, mark)| &header[at + mark.len()..])
        });
        let mut names =
            bracketed.into_iter().chain(tails).chain([header]).map(str::trim).peekable();
        let likeliest = names.peek().copied().unwrap_or(header);
        self.school(names.find(|name| self.matches(name).len() == 1).unwrap_or(likeliest))
    }

    /// Whether an answer says that the text stands for no school.
    pub(super) fn is_dismissed(&self, typed: &str) -> bool {
        self.aliases.get(typed).is_some_and(keywords::is_no_choice)
    }

    fn plain_matches(&self, typed: &str) -> &[SchoolIx] {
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
        folded
            .iter()
            .find_map(|by| by.get(&key).filter(|_| !key.is_empty()))
            .map_or(&[], Vec::as_slice)
    }

    /// One school, by its id or by a name that no other school has.
    pub fn school(&self, typed: &str) -> Result<SchoolIx, Unknown> {
        let message = match self.matches(typed) {
            [only] => return Ok(*only),
            [] => {
                format!("is not in the school list.{} Use a school's id or name.", self.hint(typed))
            }
            several => {
                let ids = several.iter().map(|&school| &self.schools[school].id);
                format!(
                    "is the name of the schools {}. Use the id of the one you mean.",
                    text::listing(ids, 8)
                )
            }
        };
        Err((typed.to_owned(), message))
    }

    fn hint(&self, typed: &str) -> String {
        if !self.hints.get() {
            return String::new();
        }
        let key = text::fold(typed);
        let labels = self
            .schools
            .iter()
            .flat_map(|school| [("type", &school.school_type), ("town", &school.town)]);
        if let Some((prefix, label)) = labels.into_iter().find(|(_, label)| label.key == key) {
            return format!(" Did you mean {prefix}:{}?", label.text);
        }
        match self
            .schools
            .iter()
            .find(|school| school.id.trim_start_matches('0') == typed.trim_start_matches('0'))
        {
            Some(school) => {
                format!(
                    " Did you mean \"{}\"? Spreadsheets drop leading zeros unless the column is \
                     text.",
                    school.id
                )
            }
            None => match self
                .schools
                .iter()
                .find(|school| key.len() > 3 && text::fold(&school.name).contains(&key))
            {
                Some(school) => format!(" Did you mean \"{}\"?", school.name),
                None => text::did_you_mean(
                    typed,
                    self.schools.iter().flat_map(|school| [school.id.as_str(), &school.name]),
                ),
            },
        }
    }

    fn choice(&self, typed: &str) -> Result<Choice, Unknown> {
        let selector = typed
            .split_once(':')
            .and_then(|(prefix, rest)| Some((header_match::selector(prefix)?, rest.trim())));
        let Some((field, wanted)) = selector.filter(|_| self.matches(typed).is_empty()) else {
            let is_any = self.matches(typed).is_empty()
                && !self.is_dismissed(typed)
                && keywords::is_any(typed);
            return if is_any { Ok(Choice::Any) } else { self.school(typed).map(Choice::School) };
        };
        let labels = || {
            self.schools
                .iter()
                .map(|school| if field == Field::Town { &school.town } else { &school.school_type })
        };
        let find = |text: &str| {
            let key = text::fold(text);
            labels().find(|label| label.key == key && !key.is_empty())
        };
        match find(wanted).or_else(|| find(self.aliases.get(wanted)?)) {
            Some(label) if field == Field::Town => Ok(Choice::Town(Box::new(label.clone()))),
            Some(label) => Ok(Choice::SchoolType(Box::new(label.clone()))),
            None if labels().all(|label| label.key.is_empty()) => {
                let column = if field == Field::Town { "town" } else { "type" };
                Err((
                    typed.to_owned(),
                    format!(
                        "matches no school, as there is no {column} column in the school list."
                    ),
                ))
            }
            None => {
                let hint = if self.hints.get() {
                    text::did_you_mean(wanted, labels().map(|label| label.text.as_str()))
                } else {
                    String::new()
                };
                Err((
                    typed.to_owned(),
                    format!("matches no school.{hint} Spell it as the school list does."),
                ))
            }
        }
    }

    /// Appends the choices in a cell, and returns the parts that name nothing.
    pub fn read_list(&self, cell: &str, choices: &mut Vec<Choice>) -> Vec<Unknown> {
        let mut unknown = Vec::new();
        let is_whole =
            |text: &str| !self.matches(text).is_empty() || self.aliases.get(text).is_some();
        let whole = self.ids.contains_key(cell) || cell.contains(['|', '\n']) && is_whole(cell);
        for piece in cell.split(|letter| !whole && matches!(letter, '|' | '\n')) {
            // A name may itself hold a comma, so the longest run of parts that names a school wins.
            let mut rest = piece.trim();
            while !rest.is_empty() {
                let mut ends: Vec<usize> = rest
                    .match_indices([',', ';'])
                    .map(|(end, _)| end)
                    .take(MAX_COMMAS + 1)
                    .collect();
                if ends.len() <= MAX_COMMAS || rest.len() == cell.len() {
                    ends.push(rest.len());
                }
                let longer = ends[1..].iter().rev().find(|&&end| is_whole(rest[..end].trim()));
                let end = *longer.unwrap_or(&ends[0]);
                self.read_part(rest[..end].trim(), choices, &mut unknown);
                rest = rest.get(end + 1..).unwrap_or_default().trim();
            }
        }
        unknown
    }

    /// As `read_list`, for schools that are ruled out, where `any` would leave nothing.
    pub fn read_exceptions(&self, cell: &str, choices: &mut Vec<Choice>) -> Vec<Unknown> {
        let mut unknown = self.read_list(cell, choices);
        let any = choices.extract_if(.., |choice| *choice == Choice::Any);
        unknown.extend(any.map(|_| {
            ("any".to_owned(), "would rule every school out. Name the schools.".to_owned())
        }));
        unknown
    }

    fn read_part(&self, part: &str, choices: &mut Vec<Choice>, unknown: &mut Vec<Unknown>) {
        let found = self
            .choice(part)
            .map(|choice| vec![choice])
            .or_else(|fault| self.several(part).ok_or(fault));
        for choice in found.map_err(|fault| unknown.push(fault)).unwrap_or_default() {
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        }
    }

    /// Text that is not one choice may be none, an alias for several, or ids with spaces between
    /// them.
    fn several(&self, part: &str) -> Option<Vec<Choice>> {
        match self.aliases.get(part) {
            _ if keywords::is_no_choice(part) || self.is_dismissed(part) => Some(Vec::new()),
            Some(means) => means.split('|').map(|text| self.choice(text.trim()).ok()).collect(),
            None => part
                .split_whitespace()
                .map(|id| self.ids.get(id).map(|&school| Choice::School(school)))
                .collect(),
        }
    }
}
