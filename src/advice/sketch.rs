//! What can be said of an unplaced student without a search, which is all that there is once time has run out.

use std::sync::Arc;

use super::{Adviser, Explanation, Extra, ExtraPlacesPlan, Remedy};
use crate::cohort::StudentIx;

impl Adviser<'_> {
    pub(super) fn sketch(&self, student: StudentIx) -> Explanation {
        let remedies = Vec::from_iter(self.plain_purchase(student).map(Remedy::Extra));
        Explanation {
            student,
            reason: Arc::new(self.reason(student)),
            remedies,
            is_complete: false,
        }
    }

    /// One more place in each full cell of a seat. Only where teachers share places could that fail to do.
    fn plain_purchase(&self, student: StudentIx) -> Option<ExtraPlacesPlan> {
        let (cohort, seat) = (self.cohort, self.direct_seat(student, &self.loads)?);
        let is_overfull = seat.cells().any(|cell| self.loads.overfull(cohort, cell));
        let mut extra: Vec<Extra> =
            self.loads.blockers(cohort, seat).map(|cell| Extra { cell, add: 1 }).collect();
        Extra::sort(&mut extra, cohort);
        let purchase =
            ExtraPlacesPlan { extra, moves: vec![(student, seat)], least: self.is_maximum.into() };
        (!is_overfull && !cohort.schools[seat.school].shares_places()).then_some(purchase)
    }
}
