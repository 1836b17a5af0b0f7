//! What a model is to decide, and which students are alike for that.

use std::collections::HashMap;

use super::merged_classes::{MergedClasses, SHARP};
use crate::cohort::{Cell, Cohort, Plan, SchoolIx, StudentIx};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Requirement {
    LeftOut,
    MayBePlaced,
    MustBePlaced,
    MustStayAt(SchoolIx),
}

/// What a model is to decide.
pub struct ModelOptions<'a> {
    pub cohort: &'a Cohort,
    pub seed: u64,
    /// Seats that are settled already.
    pub fixed: &'a Plan,
    /// The plan that moves are counted against.
    pub earlier: Option<&'a Plan>,
    pub duty: &'a dyn Fn(StudentIx) -> Requirement,
    pub extra_places: ExtraPlaces<'a>,
    /// Students who cannot keep their supervisor, in order.
    pub handed_over: &'a [StudentIx],
    /// Whether a class's places go to its luckiest members, whoever had them before.
    pub by_draw: bool,
    pub blur: &'a MergedClasses,
}

impl<'a> ModelOptions<'a> {
    /// With no earlier plan, no extra places and no blur.
    pub fn new(
        cohort: &'a Cohort,
        seed: u64,
        fixed: &'a Plan,
        duty: &'a dyn Fn(StudentIx) -> Requirement,
    ) -> Self {
        let extra_places = ExtraPlaces::default();
        Self {
            cohort,
            seed,
            fixed,
            earlier: None,
            duty,
            extra_places,
            handed_over: &[],
            by_draw: false,
            blur: &SHARP,
        }
    }
}

/// The places that a model may add. By default, none.
#[derive(Clone, Copy, Default)]
pub struct ExtraPlaces<'a> {
    /// To any one cell; and the most that any one seat may lack.
    pub most: u32,
    /// Cells that get none, in order.
    pub refused: &'a [Cell],
}

impl ExtraPlaces<'_> {
    pub(super) fn at(self, cell: Cell) -> u32 {
        if self.refused.binary_search(&cell).is_ok() { 0 } else { self.most }
    }
}

pub fn classes(brief: &ModelOptions) -> Vec<Vec<StudentIx>> {
    let mut classes: Vec<Vec<StudentIx>> = Vec::new();
    let mut class_of = HashMap::new();
    for index in brief.cohort.lottery_order(brief.seed) {
        let (student, duty) = (brief.blur.student(brief.cohort, index), (brief.duty)(index));
        if duty != Requirement::LeftOut && brief.fixed.seat(index).is_none() {
            // Under a draw, who may lose their place depends on the school that they had.
            let had =
                brief.earlier.filter(|_| brief.by_draw).and_then(|earlier| earlier.school(index));
            let standing =
                (student.priority, duty, had, brief.handed_over.binary_search(&index).is_ok());
            let class = *class_of.entry((student.class_key(), standing)).or_insert(classes.len());
            if class == classes.len() {
                classes.push(Vec::new());
            }
            classes[class].push(index);
        }
    }
    classes
}
