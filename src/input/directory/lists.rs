//! Parses a list of choices such as `K01|town:Košice|any`.

use super::{Directory, UnknownSchool};
use crate::cohort::{Choice, Label, School};
use crate::input::columns::Field;
use crate::input::table_kind::TableKind;
use crate::input::vocabulary::keywords;
use crate::language::{Message, msg};
use crate::text;

/// Within a list, a school's name is recognised if it has at most this many commas.
const MAX_COMMAS: usize = 8;

/// What the prefix in `town:Košice` or `typ:gymnázium` selects schools by.
#[derive(Clone, Copy)]
enum Selector {
    Town,
    Type,
}

impl Selector {
    /// The prefix can be any header of that column of the school table.
    fn parse(prefix: &str) -> Option<Self> {
        let field = TableKind::Schools.match_header(prefix)?.field;
        [Self::Town, Self::Type].into_iter().find(|selector| selector.field() == field)
    }

    fn field(self) -> Field {
        match self {
            Self::Town => Field::Town,
            Self::Type => Field::Type,
        }
    }

    fn label(self, school: &School) -> &Label {
        match self {
            Self::Town => &school.town,
            Self::Type => &school.school_type,
        }
    }

    fn choice(self, label: &Label) -> Choice {
        let label = Box::new(label.clone());
        match self {
            Self::Town => Choice::Town(label),
            Self::Type => Choice::SchoolType(label),
        }
    }
}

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
            || unknown.iter().any(|(part, _)| self.matches(part).len() > 1)
    }

    /// Whether the text as a whole names a school or is an alias.
    fn is_name(&self, text: &str) -> bool {
        !self.matches(text).is_empty() || self.aliases.get(text).is_some()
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
            if let Some((prefix, wanted)) = typed.split_once(':')
                && let Some(selector) = Selector::parse(prefix)
            {
                return self
                    .select(selector, wanted.trim(), typed)
                    .map_err(|message| (typed.to_owned(), message));
            }
            if !self.is_dismissed(typed) && keywords::is_any(typed) {
                return Ok(Choice::Any);
            }
        }
        self.school(typed).map(Choice::School)
    }

    /// The choice of all schools in the `wanted` town or of the `wanted` type, if there are any.
    /// The error quotes `typed`, which includes the prefix.
    fn select(&self, selector: Selector, wanted: &str, typed: &str) -> Result<Choice, Message> {
        let labels = || self.schools.iter().map(|school| selector.label(school));
        let find = |text: &str| {
            let key = text::fold(text);
            labels().find(|label| label.key == key && !key.is_empty())
        };
        if let Some(label) = find(wanted).or_else(|| find(self.aliases.get(wanted)?)) {
            return Ok(selector.choice(label));
        }
        let value = text::excerpt(typed);
        if labels().all(|label| label.key.is_empty()) {
            let header = TableKind::Schools.header_label(selector.field());
            return Err(msg!("input-selector-without-column", value, header));
        }
        let mut message = msg!("input-selector-matches-nothing", value);
        if self.hints.get() {
            message = message
                .followed_by(text::suggestion(wanted, labels().map(|label| label.text.as_str())));
        }
        Err(message.followed_by(msg!("input-selector-advice")))
    }

    /// Parses a part that is not a single choice. It may be a phrase such as "no preference", an
    /// alias for several choices, or ids with spaces between them.
    fn other_choices(&self, part: &str) -> Option<Vec<Choice>> {
        if keywords::is_no_choice(part) || self.is_dismissed(part) {
            return Some(Vec::new());
        }
        if let Some(means) = self.aliases.get(part) {
            return means.split('|').map(|text| self.one_choice(text.trim()).ok()).collect();
        }
        part.split_whitespace().map(|id| self.ids.get(id).copied().map(Choice::School)).collect()
    }
}
