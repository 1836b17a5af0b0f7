//! Parses a list of choices such as `K01|town:Košice|any`.

use super::{Directory, SchoolColumns, UnknownSchool};
use crate::cohort::{Choice, SchoolColumn};
use crate::input::vocabulary::keywords;
use crate::language::msg;

/// Within a list, a school's name is recognised if it has at most this many commas.
const MAX_COMMAS: usize = 8;

impl Directory<'_> {
    /// Appends the choices in a cell, and returns the parts that name nothing. Choices are
    /// separated by bars, line breaks, commas or semicolons.
    pub fn read_list(&self, cell: &str, choices: &mut Vec<Choice>) -> Vec<UnknownSchool> {
        let mut unknown = Vec::new();
        // An id or a name may itself contain a bar or a line break.
        let is_one_name =
            self.ids.contains_key(cell) || cell.contains(['|', '\n']) && self.is_name(cell);
        for piece in cell.split(|letter| !is_one_name && matches!(letter, '|' | '\n')) {
            let mut rest = piece.trim();
            // The schools of one rank may have any number of commas in their names.
            if let Some(choice) = self.equal_schools(rest) {
                choices.push(choice);
                continue;
            }
            while !rest.is_empty() {
                let end = self.end_of_first_choice(rest, rest.len() == cell.len());
                if let Err(error) = self.read_part(rest[..end].trim(), choices) {
                    unknown.push(error);
                }
                rest = rest.get(end + 1..).unwrap_or_default().trim();
            }
        }
        unknown
    }

    /// Like `read_list`, but for schools that are ruled out. `any` is refused, as it would leave no
    /// school.
    pub fn read_exceptions(&self, cell: &str, choices: &mut Vec<Choice>) -> Vec<UnknownSchool> {
        let mut unknown = self.read_list(cell, choices);
        for _ in choices.extract_if(.., |choice| *choice == Choice::Any) {
            let value = "any";
            unknown.push((value.to_owned(), msg!("input-excludes-every-school", value)));
        }
        unknown
    }

    /// Whether a cell names a school, alone or in a list. A name that several schools have counts.
    pub(in crate::input) fn is_named_in(&self, cell: &str) -> bool {
        let mut choices = Vec::new();
        let had_hints = self.hints.replace(false);
        let unknown = self.read_list(cell, &mut choices);
        self.hints.set(had_hints);
        choices.iter().any(|choice| *choice != Choice::Any)
            || unknown
                .iter()
                .any(|(part, _)| self.matches(part).len() > 1 || self.selects_by_other_column(part))
    }

    /// Whether the text is a selector for a column that is read only after the students' columns
    /// have been recognised, so that its value cannot be checked yet.
    fn selects_by_other_column(&self, text: &str) -> bool {
        let selector = self.columns.as_ref().and_then(|columns| columns.split(text));
        matches!(selector, Some((SchoolColumn::Teacher | SchoolColumn::Own(_), _)))
    }

    /// Whether the text as a whole names a school, is an alias, or is a selector that matches.
    fn is_name(&self, text: &str) -> bool {
        let is_selector = |columns: &SchoolColumns| {
            columns
                .split(text)
                .is_some_and(|(column, value)| columns.index.column(&column).has_single(value))
        };
        !self.matches(text).is_empty()
            || self.aliases.get(text).is_some()
            || self.columns.as_ref().is_some_and(is_selector)
    }

    /// Where the first choice in `text` ends. A name may itself contain commas, so the longest run
    /// of parts that is a name wins. A whole cell is tried however many commas it has.
    fn end_of_first_choice(&self, text: &str, is_whole_cell: bool) -> usize {
        let commas = text.match_indices([',', ';']).map(|(at, _)| at);
        let mut ends: Vec<usize> = commas.take(MAX_COMMAS + 1).collect();
        if ends.len() <= MAX_COMMAS || is_whole_cell {
            ends.push(text.len());
        }
        let longest = ends[1..].iter().rev().find(|&&end| self.is_name(text[..end].trim()));
        *longest.unwrap_or(&ends[0])
    }

    /// Appends what one part of a list stands for, except choices that are there already.
    fn read_part(&self, part: &str, choices: &mut Vec<Choice>) -> Result<(), UnknownSchool> {
        let found = match self.one_choice(part) {
            Ok(choice) => vec![choice],
            Err(error) => self.other_choices(part).ok_or(error)?,
        };
        for choice in found {
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        Ok(())
    }

    /// Parses a school, a selector or `any`. A school of that very name takes precedence over the
    /// other two.
    fn one_choice(&self, typed: &str) -> Result<Choice, UnknownSchool> {
        if self.matches(typed).is_empty() {
            if let Some(columns) = &self.columns
                && let Some((column, wanted)) = columns.split(typed)
            {
                let selector = columns.select(&column, wanted, typed, self.hints.get());
                return selector
                    .map(Choice::Matching)
                    .map_err(|message| (typed.to_owned(), message));
            }
            if !self.is_dismissed(typed) && keywords::is_any(typed) {
                return Ok(Choice::Any);
            }
        }
        self.school(typed).map(Choice::School)
    }

    /// Parses several schools at one rank, such as `K01 = K02`.
    fn equal_schools(&self, text: &str) -> Option<Choice> {
        if !text.contains('=') || !self.matches(text).is_empty() {
            return None;
        }
        let only =
            |name: &str| if let [only] = self.matches(name.trim()) { Some(*only) } else { None };
        text.split('=').map(only).collect::<Option<_>>().map(Choice::equal)
    }

    /// Parses a part that is not a single choice. It may be a phrase such as "no preference", an
    /// alias for several choices, or ids with spaces between them.
    fn other_choices(&self, part: &str) -> Option<Vec<Choice>> {
        if keywords::is_no_choice(part) || self.is_dismissed(part) {
            return Some(Vec::new());
        }
        if let Some(choice) = self.equal_schools(part) {
            return Some(vec![choice]);
        }
        if let Some(means) = self.aliases.get(part) {
            return means.split('|').map(|text| self.one_choice(text.trim()).ok()).collect();
        }
        part.split_whitespace().map(|id| self.ids.get(id).copied().map(Choice::School)).collect()
    }
}
