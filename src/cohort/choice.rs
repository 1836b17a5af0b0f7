//! The entries in a student's lists of schools.

use super::{Label, School, SchoolIx};

/// One entry in a list of schools, which stands for one school or for several.
///
/// In a student's list of acceptable schools, the position of an entry is the *rank* of all schools
/// that it stands for. Rank 0 is the best.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Choice {
    School(SchoolIx),
    /// Every school in this town.
    Town(Box<Label>),
    /// Every school of this type.
    SchoolType(Box<Label>),
    /// Every school that no other entry of the list stands for.
    Any,
}

impl Choice {
    /// The school, if the choice names a single one.
    pub fn school(&self) -> Option<SchoolIx> {
        if let Self::School(school) = *self { Some(school) } else { None }
    }

    /// Whether the choice stands for `school`, whose index is `index`. `Any` covers every school
    /// here, because this method does not see the rest of the list.
    pub fn covers(&self, index: SchoolIx, school: &School) -> bool {
        match self {
            Self::School(chosen) => *chosen == index,
            Self::Town(town) => town.key == school.town.key,
            Self::SchoolType(school_type) => school_type.key == school.school_type.key,
            Self::Any => true,
        }
    }
}
