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
    /// Several schools that the student names and likes equally, in increasing order.
    Equal(Arc<[SchoolIx]>),
    /// Every school that the selector matches.
    Matching(Arc<Selector>),
    /// Every school that no other entry of the list stands for.
    Any,
}

impl Choice {
    /// The choice of all these schools at one rank.
    pub fn equal(mut schools: Vec<SchoolIx>) -> Self {
        schools.sort_unstable();
        schools.dedup();
        if let [only] = *schools { Self::School(only) } else { Self::Equal(schools.into()) }
    }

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
            Self::Equal(schools) => schools.binary_search(&school).is_ok(),
            Self::Matching(selector) => selector.covers(school),
            Self::Any => true,
        }
    }
}
