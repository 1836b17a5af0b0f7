//! Records that a school has said no to a request for more places, so that the advice does not
//! suggest asking it again.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Cell, Cohort, Slot};

/// A school's refusal to add places.
///
/// It is stored in files, so see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Refusal {
    /// The school's id.
    pub school: String,
    /// The name of a subject, or `total` for the school's cap. `None` refuses every kind of place.
    pub subject: Option<String>,
}

impl Refusal {
    pub fn of_cell(cohort: &Cohort, cell: Cell) -> Self {
        Self {
            school: cohort.schools[cell.school].id.clone(),
            subject: Some(cohort.slot_name(cell.slot).to_owned()),
        }
    }
}

impl Cohort {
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
