//! Names of towns and school types.

use crate::text;

/// The name of a town or of a type of school. Both fields are empty if none was given.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label {
    /// The name as it was spelt, for display.
    pub text: String,
    /// The name without case and accents, for comparison.
    pub key: String,
}

impl From<&str> for Label {
    fn from(text: &str) -> Self {
        Self { text: text.to_owned(), key: text::fold(text) }
    }
}
