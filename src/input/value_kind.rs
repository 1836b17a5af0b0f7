//! The kinds of value that a column can be expected to hold.

use super::ranking::parse_mark;
use crate::cohort::{BestRank, Tier};
use crate::text::{number, yes_or_no};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ValueKind {
    YesOrNo,
    /// A teacher's cell under a subject, which is a yes, a no or a number of places.
    Tick,
    Places,
    /// A yes, a no or the number of a tier of priority.
    Tier,
    Rank,
    /// Anything else. The table's reader decides whether it can use the text.
    Text,
}

impl ValueKind {
    /// Whether the text is a value of this kind.
    pub fn accepts(self, text: &str) -> bool {
        match self {
            Self::YesOrNo => yes_or_no(text).is_some(),
            Self::Tick => Self::Places.accepts(text) || Self::YesOrNo.accepts(text),
            Self::Places => number::places(text).is_ok(),
            Self::Tier => Tier::parse(text).is_some(),
            Self::Rank => parse_mark(text, BestRank::Highest).is_ok(),
            Self::Text => true,
        }
    }

    /// Whether an alias that names no column applies to a cell of this kind.
    ///
    /// The alias may be about a school or a subject, as "1 means 2" can be. So it applies only if
    /// the cell needs it, or if it means yes or no in so many words.
    pub(super) fn takes_alias(self, cell: &str, means: &str) -> bool {
        let is_word_for_yes_or_no =
            means.len() > 1 && means.starts_with(char::is_alphabetic) && yes_or_no(means).is_some();
        self != Self::Text && self.accepts(means) && (!self.accepts(cell) || is_word_for_yes_or_no)
    }
}
