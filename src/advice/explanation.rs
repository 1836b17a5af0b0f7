//! An unplaced student's reason and remedies.
//!
//! A *quick* explanation needs no search: it has the reason, and the extra places that would do if
//! nobody moved. It is completed with the cheaper remedies while there is time. Each is computed
//! once for a class, and copied for its other members.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::adviser::{Adviser, GaveUp};
use super::remedy::Remedy;
use crate::cohort::StudentIx;
use crate::rules::{self, Reason};
use crate::threads::in_parallel;

#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    pub student: StudentIx,
    pub reason: Arc<Reason>,
    /// The cheapest comes first.
    pub remedies: Vec<Remedy>,
    /// If it is false, a search was cut short, and there may be other and cheaper remedies.
    pub is_complete: bool,
}

impl Adviser<'_> {
    pub fn explain(&self, student: StudentIx) -> Explanation {
        let quick = self.quick_explanation(self.class_of(student));
        self.for_classmate(&self.complete(&quick), student)
    }

    /// Explains every unplaced student. All get a quick explanation first, in case time runs out.
    pub fn explain_all(&self) -> Vec<Explanation> {
        let classes: BTreeSet<usize> =
            self.view.unplaced().map(|student| self.class_of(student)).collect();
        let classes = Vec::from_iter(classes);
        let quick = in_parallel(&classes, |&class| self.quick_explanation(class));
        let complete = in_parallel(&quick, |quick| self.complete(quick));
        let for_student = |student: StudentIx| {
            let index = classes.partition_point(|&class| class < self.class_of(student));
            self.for_classmate(&complete[index], student)
        };
        self.view.unplaced().map(for_student).collect()
    }

    /// Copies an explanation for another unplaced student of the same class.
    pub fn for_classmate(&self, known: &Explanation, student: StudentIx) -> Explanation {
        let copy = |remedy: &Remedy| remedy.for_classmate(self.view.cohort, known.student, student);
        Explanation {
            student,
            reason: known.reason.clone(),
            remedies: known.remedies.iter().map(copy).collect(),
            is_complete: known.is_complete,
        }
    }

    fn quick_explanation(&self, class: usize) -> Explanation {
        let student = self.view.representative(class);
        Explanation {
            student,
            remedies: Vec::from_iter(self.places_without_moves(student).map(Remedy::Extra)),
            reason: Arc::new(rules::reason(&self.view, student)),
            is_complete: false,
        }
    }

    /// Searches for every kind of remedy, and validates each. If time is up, it returns `quick`.
    fn complete(&self, quick: &Explanation) -> Explanation {
        let view = &self.view;
        if view.stop.is_due() {
            return quick.clone();
        }
        let mut explanation =
            Explanation { remedies: Vec::new(), is_complete: true, ..quick.clone() };
        for result in self.search_for_remedies(quick.student) {
            match result {
                Ok(Some(remedy)) if remedy.works(view.cohort, view.plan) => {
                    // If releasing pins is enough, those pins are the more precise reason.
                    if let Remedy::Unpin { pinned, .. } = &remedy {
                        explanation.reason = Arc::new(Reason::Pins { pinned: pinned.clone() });
                    }
                    explanation.remedies.push(remedy);
                }
                Ok(None) => {}
                Ok(Some(_)) | Err(GaveUp) => explanation.is_complete = false,
            }
        }
        explanation.is_complete &= !view.stop.is_due();
        explanation
    }

    /// The result of each search, cheapest kind first. `None` means that there is no such remedy.
    fn search_for_remedies(&self, student: StudentIx) -> Vec<Result<Option<Remedy>, GaveUp>> {
        let extra_places = self.fewest_places_for(student);
        let fits_already = matches!(&extra_places, Ok(Some(plan)) if plan.extra.is_empty());
        let mut results = Vec::new();
        if !fits_already {
            results.push(self.allow_substitution(student));
            results.push(self.unpin(student));
            results.push(self.travel_further(student));
            results.push(Ok(self.outside_list(student)));
            results.push(self.lower_minimums(student));
        }
        results.push(extra_places.map(|plan| plan.map(Remedy::Extra)));
        // The office would rather ask a school for a place than bend its own rule.
        if !fits_already {
            results.push(self.exception(student));
        }
        results
    }
}
