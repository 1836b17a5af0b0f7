//! Splits a teacher's cell such as "Maths, Physics" or "M-F" into the names of its subjects.
//!
//! A name may itself contain a slash, a dash or the word "and", so the split depends on the names
//! that the other cells and tables use.

use std::collections::HashSet;

use crate::input::subjects::{SubjectRegistry, trim_separators};
use crate::text::fold;

/// Both sets hold folded names.
pub struct SubjectSplitter<'a> {
    /// The names that students give as one subject. They are never split.
    whole: &'a HashSet<String>,
    /// Every name that occurs by itself in a cell or a header.
    known: HashSet<String>,
}

impl<'a> SubjectSplitter<'a> {
    /// `cells` are all the cells that are going to be split.
    pub fn new<'c>(
        cells: impl Iterator<Item = &'c str>,
        whole: &'a HashSet<String>,
        registry: &SubjectRegistry,
    ) -> Self {
        let mut splitter = Self { whole, known: whole.clone() };
        splitter.known.extend(registry.entries.iter().map(|entry| fold(&entry.name)));
        for cell in cells {
            let names = splitter.split_at_separators(cell);
            splitter.known.extend(names.into_iter().map(fold));
        }
        splitter
    }

    pub fn split(&self, cell: &str) -> Vec<String> {
        let parts = self.split_at_separators(cell).into_iter();
        parts.flat_map(|part| self.split_at_joiners(part)).map(String::from).collect()
    }

    fn is_whole(&self, text: &str) -> bool {
        self.whole.contains(&fold(text))
    }

    /// Cuts at the marks that nearly always stand between subjects.
    fn split_at_separators<'c>(&self, cell: &'c str) -> Vec<&'c str> {
        let cell = if self.is_whole(cell) { cell } else { trim_separators(cell) };
        let mut names = Vec::new();
        for part in cell.split('|').map(str::trim) {
            if self.is_whole(part) {
                names.push(part);
            } else {
                names.extend(part.split([',', ';', '/', '+', '\n']).map(str::trim));
            }
        }
        names.retain(|name| !name.is_empty());
        names
    }

    /// Cuts at a dash or an "and", but only if the pieces look like subjects. Both can also occur
    /// within one name, as the Slovak "a" does in "Slovenský jazyk a literatúra".
    fn split_at_joiners<'c>(&self, text: &'c str) -> Vec<&'c str> {
        if self.is_whole(text) {
            return vec![text];
        }
        let are_known = |names: &[&str]| names.iter().all(|name| self.known.contains(&fold(name)));
        let are_capitalised =
            |names: &[&str]| names.iter().all(|name| name.starts_with(char::is_uppercase));
        for dash in [" - ", "-", "–", "—"] {
            if let Some(names) = cut(text, dash)
                && (are_known(&names) || are_capitalised(&names))
            {
                return names;
            }
        }
        for conjunction in [" and ", " a ", " und ", "&"] {
            if let Some(names) = cut(text, conjunction)
                && are_known(&names)
            {
                return names;
            }
        }
        vec![text]
    }
}

/// The pieces between the marks, if there are several and none is empty.
fn cut<'c>(text: &'c str, mark: &str) -> Option<Vec<&'c str>> {
    let names: Vec<&str> = text.split(mark).map(str::trim).collect();
    (names.len() > 1 && !names.contains(&"")).then_some(names)
}
