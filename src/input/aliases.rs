//! The user's other words for subjects, programmes, schools, towns and the values of any column.
//!
//! They come from the table of aliases and from the stored answers. `table/aliased_cells.rs` applies
//! those for values.

use std::collections::HashMap;

use crate::text::fold;

/// A row of the table of aliases.
#[derive(Clone, Debug)]
pub struct Alias {
    pub text: String,
    pub means: String,
    /// The header of the only columns to which the row applies, or empty if it applies to all.
    pub column: String,
}

/// Maps the folded text of each alias to what it means.
#[derive(Clone, Default)]
pub struct Aliases(HashMap<String, String>);

/// The aliases for each kind of word. The rows of the table apply to every kind, and an answer
/// about one kind overrides them.
#[derive(Default)]
pub struct AliasesByKind {
    /// The rows that count, as they were written.
    pub rows: Vec<Alias>,
    /// The rows of the table that name no column, without any answer.
    pub listed: Aliases,
    pub subjects: Aliases,
    pub schools: Aliases,
    pub towns: Aliases,
}

impl Alias {
    pub fn as_pair(&self) -> (&str, &str) {
        (&self.text, &self.means)
    }
}

/// Collects pairs of a text and its meaning. Of two pairs with one text, the later counts.
impl<'a> FromIterator<(&'a str, &'a str)> for Aliases {
    fn from_iter<I: IntoIterator<Item = (&'a str, &'a str)>>(pairs: I) -> Self {
        Self(pairs.into_iter().map(|(text, means)| (fold(text), means.to_owned())).collect())
    }
}

impl Aliases {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn insert(&mut self, text: &str, means: &str) {
        self.0.insert(fold(text), means.to_owned());
    }

    /// Each folded text, and what it means.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(text, means)| (text.as_str(), means.as_str()))
    }

    pub fn get(&self, text: &str) -> Option<&str> {
        // Most cohorts have no aliases, and then the text need not be folded.
        if self.0.is_empty() { None } else { self.0.get(&fold(text)).map(String::as_str) }
    }
}
