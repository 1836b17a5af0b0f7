//! The plan that advice is given on, and what is known about it.

use std::collections::BTreeSet;

use crate::cohort::{Cell, Cohort, Plan, Refusal, SchoolIx, Seat, StudentIx};
use crate::placement::{self, CauseDetail, Decision, ExclusionCause, ExclusionCauses};
use crate::rules::PlanView;
use crate::sat::Stop;

/// The bound to give an `Adviser`. One that was found with `keep` says nothing about plans that
/// move students, so it is dropped.
pub fn overall_bound(bound: usize, keep: bool) -> usize {
    if keep { usize::MAX } else { bound }
}

/// Answers questions about one plan, which must break no rule other than by clashing pins.
pub struct Adviser<'a> {
    pub(super) view: PlanView<'a>,
    /// No plan places more students.
    pub(super) bound: usize,
    /// Whether the plan reaches the bound.
    pub(super) is_maximum: bool,
    pub(super) seed: u64,
    /// The cells for which no extra place may be asked, sorted.
    pub(super) refused: Vec<Cell>,
    /// The schools that may be asked to lower their minimums, sorted.
    pub(super) lowerable: Vec<SchoolIx>,
}

/// A search ended with neither a result nor a proof that there is none.
#[derive(Debug)]
pub struct GaveUp;

impl<'a> Adviser<'a> {
    pub fn new(
        cohort: &'a Cohort,
        plan: &'a Plan,
        bound: usize,
        seed: u64,
        stop: &'a Stop,
    ) -> Self {
        let view = PlanView::new(cohort, plan, stop);
        let is_maximum = plan.placed() >= bound;
        let lowerable = cohort.lowerable_minimums(&BTreeSet::new());
        Self { view, bound, is_maximum, seed, refused: Vec::new(), lowerable }
    }

    /// The advice then asks for nothing that the schools have refused.
    pub fn with_refusals(self, refusals: &BTreeSet<Refusal>) -> Self {
        let cohort = self.view.cohort;
        let lowerable = cohort.lowerable_minimums(refusals);
        Self { refused: cohort.refused_cells(refusals), lowerable, ..self }
    }

    /// Whether it is proven that no plan places more students.
    pub fn is_maximum(&self) -> bool {
        self.is_maximum
    }

    /// Unplaced students of one class have the same explanation.
    pub fn class_of(&self, student: StudentIx) -> usize {
        self.view.class_of[student]
    }

    /// The seats that the student could take in an empty plan.
    pub fn possible_seats(&self, student: StudentIx) -> &[Seat] {
        self.view.possible_seats(student)
    }

    /// What decided that each unplaced student has no place. If the plan is not known to be a
    /// largest one, only those with no possible seat get a cause.
    pub fn exclusion_causes(&self, decision: &Decision, detail: CauseDetail) -> ExclusionCauses {
        let PlanView { cohort, plan, stop, .. } = self.view;
        let mut causes = ExclusionCauses::new();
        if self.is_maximum {
            causes = placement::exclusion_causes(cohort, plan, decision, detail, stop);
        }
        for student in self.view.unplaced() {
            if self.view.possible_seats(student).is_empty() {
                causes.insert(student, ExclusionCause::NoRoom);
            }
        }
        causes
    }

    pub(super) fn may_ask_for(&self, cell: Cell) -> bool {
        self.refused.binary_search(&cell).is_err()
    }

    /// Every seat at an open school that the student accepts, even one that has no places at all.
    pub(super) fn acceptable_seats(&self, student: StudentIx) -> Vec<Seat> {
        let cohort = self.view.cohort;
        let student = &cohort.students[student];
        let variants = cohort.subject_variants(student.subjects);
        let mut seats = Vec::new();
        for (school, _) in cohort.acceptable_schools(student) {
            if !cohort.schools[school].closed {
                seats.extend(variants.iter().map(|&taught| Seat { school, taught }));
            }
        }
        seats
    }
}
