//! The fixed words in the facts of a `Notice`.
//!
//! They are stored and compared, so they are always in English and must never change.

use strum::VariantArray;

/// The value of the fact `school` for a student who has none.
pub const NO_SCHOOL: &str = "none";
/// This stands in a value for a supervisor who has not been chosen yet.
pub const TO_BE_NAMED: &str = "to be named";

/// What a fact is about. Each table of a letter gives facts of one kind.
#[derive(Clone, Copy, PartialEq, VariantArray)]
pub enum FactKind {
    School,
    Teaching,
    Group,
    Visit,
    Travel,
    Trainee,
}

impl FactKind {
    /// The first word in the key of a fact, and in the name of a column of a mail merge.
    pub fn key(self) -> &'static str {
        match self {
            Self::School => "school",
            Self::Teaching => "teaching",
            Self::Group => "group",
            Self::Visit => "visit",
            Self::Travel => "travel",
            Self::Trainee => "trainee",
        }
    }
}
