//! What a model is to decide.

use super::merged_classes::{MergedClasses, NOT_MERGED};
use crate::cohort::{Cell, Cohort, HeldPlaces, Pair, Plan, SchoolIx, StudentIx};

static NONE_HELD: HeldPlaces = HeldPlaces::new();

/// What every solution must do with one student.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Requirement {
    /// The student is not part of the model.
    LeftOut,
    MayBePlaced,
    /// As `MayBePlaced`, but the student is in the model only to help a school reach its minimum.
    MayAccompany,
    MustBePlaced,
    /// The school is fixed, but the subjects taught there are not.
    MustStayAt(SchoolIx),
}

#[derive(Clone, Copy)]
pub struct ModelOptions<'a> {
    pub cohort: &'a Cohort,
    /// The seed of the lottery, which orders the students and the schools.
    pub seed: u64,
    /// These students get no columns, and their seats are taken off the capacities.
    pub fixed: &'a Plan,
    pub requirement: &'a dyn Fn(StudentIx) -> Requirement,
    /// The plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    /// The students of the earlier plan who cannot keep their supervisor, sorted.
    pub handed_over: &'a [StudentIx],
    /// The places that lift their school's minimum if their students stay in them.
    pub held: &'a HeldPlaces,
    /// The friends whom a goal wants together. Each of them gets a class of their own.
    pub pairs: &'a [Pair],
    pub extra_places: ExtraPlaces<'a>,
    /// The schools whose minimums a remedy may lower, sorted.
    pub lowerable: &'a [SchoolIx],
    /// Whether a class's seats go to its first members in the draw, whoever had them before.
    pub by_draw: bool,
    pub merged: &'a MergedClasses,
}

impl<'a> ModelOptions<'a> {
    /// Options with no earlier plan, no extra places and no merged classes.
    pub fn new(
        cohort: &'a Cohort,
        seed: u64,
        fixed: &'a Plan,
        requirement: &'a dyn Fn(StudentIx) -> Requirement,
    ) -> Self {
        Self {
            cohort,
            seed,
            fixed,
            requirement,
            earlier: None,
            handed_over: &[],
            held: &NONE_HELD,
            pairs: &[],
            extra_places: ExtraPlaces::default(),
            lowerable: &[],
            by_draw: false,
            merged: &NOT_MERGED,
        }
    }

    /// Whether the model may ask the schools for anything.
    pub fn is_for_remedy(&self) -> bool {
        self.extra_places.most > 0 || !self.lowerable.is_empty()
    }

    pub fn earlier_school(&self, student: StudentIx) -> Option<SchoolIx> {
        self.earlier?.school(student)
    }

    pub fn is_handed_over(&self, student: StudentIx) -> bool {
        self.handed_over.binary_search(&student).is_ok()
    }
}

/// The places that a remedy's model may add to the schools. By default there are none.
#[derive(Clone, Copy, Default)]
pub struct ExtraPlaces<'a> {
    /// The most for any one cell. A seat that needs more extra places than this gets no column.
    pub most: u32,
    /// The cells that get none, sorted.
    pub refused: &'a [Cell],
}

impl ExtraPlaces<'_> {
    pub fn most_at(self, cell: Cell) -> u32 {
        if self.refused.binary_search(&cell).is_ok() { 0 } else { self.most }
    }
}
