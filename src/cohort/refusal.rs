//! Schools that have said no to a request for more places.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Cell, Cohort, Slot};

/// Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Refusal {
    pub school: String,
    /// A subject or `total`. Without one, the school takes nobody more at all.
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
    /// The cells that no advice may ask for, in order.
    pub fn refused_cells(&self, refusals: &BTreeSet<Refusal>) -> Vec<Cell> {
        if refusals.is_empty() {
            return Vec::new();
        }
        let (schools, mut cells) = (self.school_ids(), BTreeSet::new());
        for refusal in refusals {
            let Some(&school) = schools.get(refusal.school.as_str()) else { continue };
            let slots = (0..self.subjects.len()).map(Slot::Subject).chain([Slot::Total]);
            let named = |slot: &Slot| {
                refusal.subject.as_deref().is_none_or(|name| name == self.slot_name(*slot))
            };
            cells.extend(slots.filter(named).map(|slot| Cell { school, slot }));
        }
        cells.into_iter().collect()
    }
}
