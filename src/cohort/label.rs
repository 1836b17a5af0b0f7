//! Names of towns and school types.

use crate::text;

/// A town or a type of school: shown as spelt, compared without case and accents.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label {
    pub text: String,
    pub key: String,
}

impl From<&str> for Label {
    fn from(text: &str) -> Self {
        Self { text: text.to_owned(), key: text::fold(text) }
    }
}
