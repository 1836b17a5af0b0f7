//! Every cell in which one more place would raise the maximum.
//!
//! The dual bound rules most cells out. A cell that is all that keeps an unplaced student from a
//! seat is ruled in. Each of the rest is decided by solving the cohort with that place added.

use std::collections::BTreeSet;

use super::adviser::Adviser;
use super::extra_places::Extra;
use crate::cohort::{Cell, Loads, Plan, Slot};
use crate::model::{Column, ExtraPlaces, MergedClasses, ModelOptions};
use crate::optimise::columns_that_could_improve;
use crate::placement::{self, Request, unplaced_objective};
use crate::rules;
use crate::threads::in_parallel;

/// This many cells are solved in parallel. What they find may then rule other cells in.
const BATCH_SIZE: usize = 8;
/// Each larger plan is turned into this many other largest plans of the present cohort.
const PLANS_PER_SUCCESS: usize = 3;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SinglePlaces {
    pub cells: BTreeSet<Cell>,
    /// It is false if time ran out before every cell was decided. Those listed do help.
    pub complete: bool,
}

/// The result of solving with one more place.
enum Trial {
    Larger(Plan),
    NoLarger,
    Undecided,
}

impl Adviser<'_> {
    pub fn single_places(&self) -> SinglePlaces {
        let stop = self.view.stop;
        let mut found = SinglePlaces { cells: BTreeSet::new(), complete: self.is_maximum };
        if !self.is_maximum || self.view.unplaced().next().is_none() {
            return found;
        }
        self.add_sole_blockers(self.view.plan, &mut found.cells);
        let mut undecided = if stop.is_due() { Vec::new() } else { self.cells_that_could_help() };
        while !stop.is_due() {
            undecided.retain(|cell| !found.cells.contains(cell));
            if undecided.is_empty() {
                return found;
            }
            let batch = undecided.split_off(undecided.len().saturating_sub(BATCH_SIZE));
            let trials = in_parallel(&batch, |&cell| self.solve_with_one_more(cell));
            for (cell, trial) in batch.into_iter().zip(trials) {
                match trial {
                    Trial::Larger(plan) => self.add_from_larger_plan(cell, &plan, &mut found.cells),
                    Trial::NoLarger => {}
                    Trial::Undecided => found.complete = false,
                }
            }
        }
        SinglePlaces { complete: false, ..found }
    }

    /// Adds the cell that made this plan possible. Without any one student who uses that cell, the
    /// plan is a largest one of the present cohort if it keeps the minimum, and may show further
    /// cells.
    fn add_from_larger_plan(&self, cell: Cell, larger: &Plan, cells: &mut BTreeSet<Cell>) {
        cells.insert(cell);
        let is_unpinned = |&student: &usize| self.view.cohort.students[student].pin.is_none();
        for holder in larger.holders(cell).filter(is_unpinned).take(PLANS_PER_SUCCESS) {
            let mut largest = larger.clone();
            largest.set(holder, None);
            let at_school = largest.holders(Cell { slot: Slot::Total, ..cell });
            if self.view.cohort.keeps_minimum(&largest, cell.school, &Vec::from_iter(at_school)) {
                self.add_sole_blockers(&largest, cells);
            }
        }
    }

    /// Adds each cell that alone keeps an unplaced student from a seat in this largest plan.
    fn add_sole_blockers(&self, plan: &Plan, cells: &mut BTreeSet<Cell>) {
        let cohort = self.view.cohort;
        let loads = Loads::new(cohort, plan);
        let mut seen_classes = BTreeSet::new();
        for student in plan.unplaced(cohort) {
            if !seen_classes.insert(self.class_of(student)) {
                continue;
            }
            for seat in self.acceptable_seats(student) {
                let mut blockers = loads.blockers(cohort, seat);
                if let (Some(cell), None) = (blockers.next(), blockers.next())
                    && !loads.is_overfull(cohort, cell)
                    && !cohort.refuses_one_alone(&loads, cell.school)
                    && self.may_ask_for(cell)
                {
                    cells.insert(cell);
                }
            }
        }
    }

    fn solve_with_one_more(&self, cell: Cell) -> Trial {
        let mut cohort = self.view.cohort.clone();
        if cohort.apply(&Extra { cell, add: 1 }.edit(self.view.cohort)).is_err() {
            return Trial::Undecided;
        }
        let request = Request {
            start: Some(self.view.plan),
            at_least: Some(self.bound + 1),
            seed: self.seed,
            ..Request::default()
        };
        match placement::solve(&cohort, &request, self.view.stop) {
            Ok(outcome) if outcome.plan.placed() > self.bound => Trial::Larger(outcome.plan),
            Ok(outcome) if outcome.bound <= self.bound => Trial::NoLarger,
            _ => Trial::Undecided,
        }
    }

    /// The cells for which the dual bound, with one more place there, allows one more student.
    fn cells_that_could_help(&self) -> Vec<Cell> {
        let cohort = self.view.cohort;
        let fixed = rules::fixed_pins(cohort, self.view.plan);
        let requirement = |student| rules::requirement_by_pin(cohort, student);
        let held = self.view.plan.held_places();
        let merged = MergedClasses::where_worthwhile(cohort, None);
        let model = rules::build_model(&ModelOptions {
            extra_places: ExtraPlaces { most: 1, refused: &self.refused },
            merged: &merged,
            held: &held,
            ..ModelOptions::new(cohort, self.seed, &fixed, &requirement)
        });
        let cell_of = |column: usize| match model.columns[column] {
            Column::Extra { cell, .. } => Some(cell),
            _ => None,
        };
        let extra_columns = (0..model.columns.len()).filter(|&column| cell_of(column).is_some());
        let helpful = columns_that_could_improve(
            &model.program,
            unplaced_objective(&model),
            model.encode(self.view.plan),
            extra_columns.collect(),
            self.view.stop,
        );
        helpful.into_iter().filter_map(cell_of).collect()
    }
}
