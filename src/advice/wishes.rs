//! How many are unplaced only because the lists are short.

use std::sync::Arc;

use super::Adviser;
use crate::cohort::{Choice, Journeys, Setting};
use crate::placement::{self, Effort, Request};

/// How many more would fit if every list ended in `any`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WishGain {
    pub students: usize,
    /// If not, still more may.
    pub is_proven: bool,
}

impl Adviser<'_> {
    pub fn gain_from_wishes(&self) -> WishGain {
        let cohort = self.cohort;
        let is_closed = |student: usize| {
            let person = &cohort.students[student];
            !cohort.has_open_end(person) && !person.choices.contains(&Choice::Any)
        };
        if self.plan.unplaced(cohort).next().is_none() || !cohort.active().any(is_closed) {
            return WishGain { students: 0, is_proven: true };
        }
        self.search_with_open_lists().unwrap_or_default()
    }

    /// `None` if the search cannot be made, or if the plan is not known to be a largest one to begin with.
    fn search_with_open_lists(&self) -> Option<WishGain> {
        let cohort = self.cohort;
        if !self.is_maximum {
            return None;
        }
        let mut open = cohort.clone();
        open.settings.set(Setting::Lists, "wishes").ok()?;
        // The order of a list is nothing to the count, and without lists most students are alike. But a limit on
        // travel spares the schools that a list names.
        for student in
            open.students.iter_mut().filter(|student| cohort.travel_limit(student).is_none())
        {
            Arc::make_mut(student).choices.clear();
        }
        if self.stop.is_due()
            || open.check_size().is_err()
            || !open.gaps(Journeys::UnderLimits).is_empty()
        {
            return None;
        }
        let request = Request {
            start: Some(self.plan),
            count_only: true,
            effort: Effort::Quick,
            seed: self.seed,
            ..Request::default()
        };
        let outcome = placement::solve(&open, &request, self.stop).ok()?;
        let students = outcome.plan.placed().saturating_sub(self.plan.placed());
        Some(WishGain { students, is_proven: outcome.is_maximum() })
    }
}
