//! How many students are unplaced only because their lists are short.

use std::sync::Arc;

use super::adviser::Adviser;
use crate::cohort::{Choice, Journey, Journeys, Setting, StudentIx};
use crate::placement::{self, Effort, Request};

/// How many more students would fit if every list were only a wish, and so ended in "any".
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WishGain {
    pub students: usize,
    /// If it is false, even more might fit.
    pub is_proven: bool,
}

impl Adviser<'_> {
    pub fn gain_from_wishes(&self) -> WishGain {
        let cohort = self.view.cohort;
        let has_closed_list = |student: StudentIx| {
            let student = &cohort.students[student];
            !cohort.has_open_end(student) && !student.choices.contains(&Choice::Any)
        };
        if self.view.unplaced().next().is_none() || !cohort.active().any(has_closed_list) {
            return WishGain { students: 0, is_proven: true };
        }
        self.search_with_open_lists().unwrap_or_default()
    }

    /// Returns `None` if the search cannot be made, or if the plan is not known to be a largest
    /// one.
    fn search_with_open_lists(&self) -> Option<WishGain> {
        if !self.is_maximum {
            return None;
        }
        let cohort = self.view.cohort;
        let mut open = cohort.clone();
        open.settings.set(Setting::Lists, "wishes").ok()?;
        // The order of a list does not affect the count, and without lists there are few classes. A
        // student whom travel can limit keeps theirs, since the schools that it names are exempt.
        let has_unreachable =
            cohort.listed_journeys().any(|journey| journey == Journey::Unreachable);
        for student in &mut open.students {
            if cohort.travel_limit(student).is_none() && !has_unreachable {
                Arc::make_mut(student).choices.clear();
            }
        }
        if self.view.stop.is_due()
            || open.check_size().is_err()
            || !open.travel_gaps(Journeys::UnderLimits).is_empty()
        {
            return None;
        }
        let request = Request {
            start: Some(self.view.plan),
            count_only: true,
            effort: Effort::Quick,
            seed: self.seed,
            ..Request::default()
        };
        let outcome = placement::solve(&open, &request, self.view.stop).ok()?;
        let students = outcome.plan.placed().saturating_sub(self.view.plan.placed());
        Some(WishGain { students, is_proven: outcome.is_maximum() })
    }
}
