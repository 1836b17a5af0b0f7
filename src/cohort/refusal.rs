//! Records that a school has said no to a request for more places, so that the advice does not
//! suggest asking it again.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Cell, Cohort, SchoolIx, Setting, Slot};

/// A school's refusal to add places, or to lower its minimum.
///
/// It is stored in files, so see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Refusal {
    /// The school's id.
    pub school: String,
    /// The name of a subject, `total` for the school's cap, or `minimum` for a lower minimum.
    /// `None` refuses every kind of place.
    pub subject: Option<String>,
}

impl Refusal {
    pub fn of_cell(cohort: &Cohort, cell: Cell) -> Self {
        Self {
            school: cohort.schools[cell.school].id.clone(),
            subject: Some(cohort.slot_name(cell.slot).to_owned()),
        }
    }

    pub fn of_minimum(cohort: &Cohort, school: SchoolIx) -> Self {
        let subject = Some(Setting::Minimum.name().to_owned());
        Self { school: cohort.schools[school].id.clone(), subject }
    }

    pub fn is_of_minimum(&self) -> bool {
        self.subject.as_deref() == Some(Setting::Minimum.name())
    }
}

impl Cohort {
    /// The schools that have a minimum and have not refused to lower it, sorted.
    pub fn lowerable_minimums(&self, refusals: &BTreeSet<Refusal>) -> Vec<SchoolIx> {
        let may_ask = |&school: &SchoolIx| {
            self.minimum(school) > 1 && !refusals.contains(&Refusal::of_minimum(self, school))
        };
        (0..self.schools.len()).filter(may_ask).collect()
    }

    /// The cells that the refusals cover, sorted. Refusals that name an unknown school or subject
    /// are ignored.
    pub fn refused_cells(&self, refusals: &BTreeSet<Refusal>) -> Vec<Cell> {
        if refusals.is_empty() {
            return Vec::new();
        }
        let schools = self.school_ids();
        let mut cells = BTreeSet::new();
        for refusal in refusals {
            let Some(&school) = schools.get(refusal.school.as_str()) else { continue };
            for slot in (0..self.subjects.len()).map(Slot::Subject).chain([Slot::Total]) {
                if refusal.subject.as_deref().is_none_or(|name| name == self.slot_name(slot)) {
                    cells.insert(Cell { school, slot });
                }
            }
        }
        cells.into_iter().collect()
    }
}
