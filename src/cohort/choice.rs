//! The entries in a student's lists of schools.

use std::sync::Arc;

use super::{SchoolIx, Selector};

/// One entry in a list of schools, which stands for one school or for several.
///
/// In a student's list of acceptable schools, the position of an entry is the *rank* of all schools
/// that it stands for. Rank 0 is the best.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Choice {
    School(SchoolIx),
    /// Every school that the selector matches.
    Matching(Arc<Selector>),
    /// Every school that no other entry of the list stands for.
    Any,
}

impl Choice {
    /// The school, if the choice names a single one.
    pub fn school(&self) -> Option<SchoolIx> {
        if let Self::School(school) = *self { Some(school) } else { None }
    }

    pub fn selector(&self) -> Option<&Selector> {
        if let Self::Matching(selector) = self { Some(selector) } else { None }
    }

    /// Whether the choice stands for the school. `Any` covers every school here, because this method
    /// does not see the rest of the list.
    pub fn covers(&self, school: SchoolIx) -> bool {
        match self {
            Self::School(chosen) => *chosen == school,
            Self::Matching(selector) => selector.covers(school),
            Self::Any => true,
        }
    }
}
