//! Finds the school that a piece of typed text refers to: by id, by name or through an alias.
//!
//! The submodule `lists` builds on this to parse cells that name several schools.

mod lists;
mod selectors;

use std::cell::{Cell, OnceCell};
use std::collections::HashMap;
use std::sync::Arc;

pub use self::selectors::SchoolColumns;
use super::aliases::Aliases;
use super::columns::Field;
use super::table_kind::TableKind;
use super::vocabulary::keywords;
use crate::cohort::{School, SchoolIx};
use crate::language::{Message, all_of, msg};
use crate::text;

pub struct Directory<'a> {
    schools: &'a [Arc<School>],
    ids: HashMap<&'a str, SchoolIx>,
    /// It is built on first use, because most lists use exact ids and never need it.
    folded: OnceCell<FoldedIndex>,
    aliases: Aliases,
    /// Without them, a list cannot have selectors.
    columns: Option<SchoolColumns<'a>>,
    /// Whether errors suggest near misses, which takes a search of all schools.
    hints: Cell<bool>,
}

/// The schools by their ids and names without case and accents.
#[derive(Default)]
struct FoldedIndex {
    by_id: HashMap<String, Vec<SchoolIx>>,
    by_name: HashMap<String, Vec<SchoolIx>>,
}

impl FoldedIndex {
    fn new(schools: &[Arc<School>]) -> Self {
        let mut folded = Self::default();
        for (index, school) in schools.iter().enumerate() {
            folded.by_id.entry(text::fold(&school.id)).or_default().push(index);
            folded.by_name.entry(text::fold(&school.name)).or_default().push(index);
        }
        folded
    }
}

/// A text that names no school, and whole sentences that quote it and say what is wrong.
pub type UnknownSchool = (String, Message);

impl<'a> Directory<'a> {
    pub fn new(schools: &'a [Arc<School>]) -> Self {
        let ids = schools.iter().map(|school| school.id.as_str()).zip(0..).collect();
        Self {
            schools,
            ids,
            folded: OnceCell::new(),
            aliases: Aliases::default(),
            columns: None,
            hints: Cell::new(true),
        }
    }

    pub(super) fn with_aliases(self, aliases: Aliases) -> Self {
        Self { aliases, ..self }
    }

    pub fn with_selectors(self, columns: SchoolColumns<'a>) -> Self {
        Self { columns: Some(columns), ..self }
    }

    /// Switches the "Did you mean" hints in later errors on or off.
    pub(super) fn set_hints(&self, are_wanted: bool) {
        self.hints.set(are_wanted);
    }

    /// One school, by its id or by a name that no other school has.
    pub fn school(&self, typed: &str) -> Result<SchoolIx, UnknownSchool> {
        let message = match self.matches(typed) {
            [only] => return Ok(*only),
            [] => msg!("input-unknown-school", value = text::excerpt(typed))
                .followed_by(self.hint(typed))
                .followed_by(msg!("input-unknown-school-advice")),
            several => {
                let ids = several.iter().map(|&school| &self.schools[school].id);
                msg!("input-ambiguous-school", value = text::excerpt(typed), ids = all_of(ids, 8))
            }
        };
        Err((typed.to_owned(), message))
    }

    /// The school that a form's header ends in, as in "Rank the schools [ZŠ Pažitná]".
    pub(super) fn in_header(&self, header: &str) -> Result<SchoolIx, UnknownSchool> {
        // The candidates go from the most likely to the least.
        let mut candidates = Vec::new();
        if let Some((_, bracketed)) = header.strip_suffix(']').and_then(|rest| rest.split_once('['))
        {
            candidates.push(bracketed.trim());
        }
        for mark in ["->", " - ", ": ", "/"] {
            for (at, _) in header.match_indices(mark) {
                candidates.push(header[at + mark.len()..].trim());
            }
        }
        candidates.push(header.trim());
        let unique = candidates.iter().find(|name| self.matches(name).len() == 1);
        self.school(unique.unwrap_or(&candidates[0]))
    }

    /// Whether an alias or an answer says that the text stands for no school.
    pub(super) fn is_dismissed(&self, typed: &str) -> bool {
        self.aliases.get(typed).is_some_and(keywords::is_no_choice)
    }

    /// All schools that the text could mean. An exact id takes precedence over an alias.
    fn matches(&self, typed: &str) -> &[SchoolIx] {
        let alias = self.aliases.get(typed).filter(|_| !self.ids.contains_key(typed));
        let found = self.by_id_or_name(alias.unwrap_or(typed));
        if !found.is_empty() {
            return found;
        }
        self.by_two_parts(typed).map_or(&[], std::slice::from_ref)
    }

    /// Looks the text up as an exact id, then as a folded id, and then as a folded name.
    fn by_id_or_name(&self, typed: &str) -> &[SchoolIx] {
        if let Some(school) = self.ids.get(typed) {
            return std::slice::from_ref(school);
        }
        let key = text::fold(typed);
        if key.is_empty() {
            return &[];
        }
        let folded = self.folded.get_or_init(|| FoldedIndex::new(self.schools));
        folded.by_id.get(&key).or_else(|| folded.by_name.get(&key)).map_or(&[], Vec::as_slice)
    }

    /// Recognises a text in two parts, as the options of a form have it: "K01 - its name", "its
    /// name (K01)" or "its name, its town". It is cut at each mark in turn.
    fn by_two_parts(&self, typed: &str) -> Option<&SchoolIx> {
        const PADDING: [char; 5] = [' ', '-', '–', '—', ':'];
        for (at, mark) in typed.match_indices(['-', '–', '—', ':', '(', '[', ',', ' ']).take(30)
        {
            let left = typed[..at].trim_matches(PADDING);
            let right = typed[at + mark.len()..].trim_matches(PADDING);
            let unbracketed = right.trim_start_matches(['(', '[']).trim_end_matches([')', ']']);
            let found = self
                .described_as(left, right)
                .or_else(|| self.described_as(left, unbracketed))
                .or_else(|| self.described_as(unbracketed, left));
            if found.is_some() {
                return found;
            }
        }
        None
    }

    /// The only school that `id_or_name` matches and that `description` fits. The description is
    /// the school's town or, after an id, its name with or without the town.
    fn described_as(&self, id_or_name: &str, description: &str) -> Option<&SchoolIx> {
        let candidates = self.by_id_or_name(id_or_name);
        if candidates.is_empty() {
            return None;
        }
        let description = text::fold(description);
        let fits = |school: &School| {
            let name = text::fold(&school.name);
            let town = &school.town.key;
            let is_its_name = school.id == id_or_name
                && (description == name || description == format!("{name}, {town}"));
            !description.is_empty() && (is_its_name || description == *town)
        };
        let mut fitting = candidates.iter().filter(|&&index| fits(&self.schools[index]));
        let first = fitting.next()?;
        fitting.next().is_none().then_some(first)
    }

    /// A "Did you mean" sentence for a text that names no school, if one is wanted and found.
    fn hint(&self, typed: &str) -> Option<Message> {
        if !self.hints.get() {
            return None;
        }
        if let Some((prefix, _)) = typed.split_once(':')
            && let Some(hint) =
                self.columns.as_ref().and_then(|columns| columns.suggest_column(prefix))
        {
            return Some(hint);
        }
        let key = text::fold(typed);
        for school in self.schools {
            for (field, label) in [(Field::Type, &school.school_type), (Field::Town, &school.town)]
            {
                if label.key == key {
                    let prefix = TableKind::Schools.header_label(field);
                    return Some(msg!("input-did-you-mean-selector", prefix, label = label.text));
                }
            }
        }
        let without_zeros = typed.trim_start_matches('0');
        for school in self.schools {
            if school.id.trim_start_matches('0') == without_zeros {
                let hint = msg!("cohort-did-you-mean", name = school.id);
                return Some(hint.followed_by(msg!("input-leading-zeros")));
            }
        }
        if key.len() > 3
            && let Some(school) =
                self.schools.iter().find(|school| text::fold(&school.name).contains(&key))
        {
            return Some(msg!("cohort-did-you-mean", name = school.name));
        }
        let ids_and_names =
            self.schools.iter().flat_map(|school| [school.id.as_str(), &school.name]);
        text::suggestion(typed, ids_and_names)
    }
}
