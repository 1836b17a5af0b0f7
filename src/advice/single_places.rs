//! Every cell where one more place raises the maximum.
//!
//! Prices rule most cells out, and a waiting student who lacks only that place rules many in. Each of
//! the rest is settled by solving the cohort with the place added.

use std::collections::BTreeSet;

use super::{Adviser, Extra};
use crate::cohort::{Cell, Loads, Plan, Seat};
use crate::optimise::{DualBound, PdhgWithCuts, Range, Role, Search};
use crate::placement::model::{Column, ExtraPlaces, Model, ModelOptions};
use crate::placement::{self, MergedClasses, Request, Setup};
use crate::threads::in_parallel;

/// A further pass costs more than solving the few cells that it would rule out.
const PRICING_PASSES: usize = 8;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SinglePlaces {
    pub cells: BTreeSet<Cell>,
    /// False if time ran out before every cell was settled. Those listed do help.
    pub complete: bool,
}

impl Adviser<'_> {
    pub fn single_places(&self) -> SinglePlaces {
        let mut found = SinglePlaces { cells: BTreeSet::new(), complete: self.is_maximum };
        if !found.complete || self.plan.unplaced(self.cohort).next().is_none() {
            return found;
        }
        self.note_near_seats(self.plan, &mut found.cells);
        let mut open = if self.stop.is_due() { Vec::new() } else { self.cells_worth_a_student() };
        while !self.stop.is_due() {
            open.retain(|cell| !found.cells.contains(cell));
            if open.is_empty() {
                return found;
            }
            let batch = open.split_off(open.len().saturating_sub(8));
            for (&cell, answer) in
                batch.iter().zip(in_parallel(&batch, |&cell| self.with_one_more(cell)))
            {
                match answer {
                    Some(Some(larger)) => {
                        found.cells.insert(cell);
                        // Without any one holder of the new place, this is another largest plan of today's cohort.
                        for holder in larger
                            .holders(cell)
                            .filter(|&holder| self.cohort.students[holder].pin.is_none())
                            .take(3)
                        {
                            let mut other = larger.clone();
                            other.set(holder, None);
                            self.note_near_seats(&other, &mut found.cells);
                        }
                    }
                    Some(None) => {}
                    None => found.complete = false,
                }
            }
        }
        SinglePlaces { complete: false, ..found }
    }

    /// Notes the cells that alone keep a waiting student out of a largest plan.
    fn note_near_seats(&self, plan: &Plan, cells: &mut BTreeSet<Cell>) {
        let (loads, mut kinds) = (Loads::new(self.cohort, plan), BTreeSet::new());
        for student in
            plan.unplaced(self.cohort).filter(|&student| kinds.insert(self.kind_of[student]))
        {
            let sole_blocker = |seat: Seat| {
                let mut blockers = loads.blockers(self.cohort, seat);
                blockers
                    .next()
                    .filter(|&cell| blockers.next().is_none() && !loads.overfull(self.cohort, cell))
            };
            let blockers = self.conceivable_seats(student).into_iter().filter_map(sole_blocker);
            cells.extend(blockers.filter(|&cell| self.may_ask_for(cell)));
        }
    }

    /// A larger plan, if the place allows one. `None` if that was not settled in time.
    fn with_one_more(&self, cell: Cell) -> Option<Option<Plan>> {
        let mut cohort = self.cohort.clone();
        cohort.apply(&Extra { cell, add: 1 }.edit(self.cohort)).ok()?;
        let request = Request {
            start: Some(self.plan),
            at_least: Some(self.bound + 1),
            seed: self.seed,
            ..Request::default()
        };
        let outcome = placement::solve(&cohort, &request, self.stop).ok()?;
        if outcome.plan.placed() > self.bound {
            Some(Some(outcome.plan))
        } else {
            (outcome.bound <= self.bound).then_some(None)
        }
    }

    /// The cells for which the price bound, with one more place there, allows one more student.
    fn cells_worth_a_student(&self) -> Vec<Cell> {
        let fixed = Setup::fixed_pins(self.cohort, self.plan);
        let duty = |student| Setup::duty_by_pin(self.cohort, student);
        let extra_places = ExtraPlaces { most: 1, refused: &self.refused };
        let blur = &MergedClasses::where_it_pays(self.cohort, None);
        let model = Model::new(&ModelOptions {
            extra_places,
            blur,
            ..ModelOptions::new(self.cohort, self.seed, &fixed, &duty)
        });
        let extras = model.columns.iter().enumerate().filter_map(|(index, column)| match *column {
            Column::Extra { cell, .. } => Some((index, cell)),
            _ => None,
        });
        let mut open: Vec<(usize, Cell)> = extras.collect();
        let mut program = model.program.clone();
        open.iter().for_each(|&(column, _)| program.columns[column] = Range::exactly(0));
        let mut search =
            Search::new(program, vec![model.unplaced_goal()], model.values(self.plan), self.stop);
        let mut iteration = PdhgWithCuts::new(&search);
        // The bound is met early, but later prices are sharper and rule out more.
        for _ in (0..PRICING_PASSES).take_while(|_| !self.stop.is_due()) {
            iteration.run_pass(&mut search, usize::MAX);
            let bound = DualBound::new(
                search.program(),
                search.objective(),
                &lowest_prices(&search, &iteration),
            );
            open.retain(|&(column, _)| bound.bound_with_column_at_one(column) < search.value());
        }
        open.into_iter().map(|(_, cell)| cell).collect()
    }
}

/// A cell without places can carry any price, so it gets the lowest that keeps its seats unused.
fn lowest_prices(search: &Search, iteration: &PdhgWithCuts) -> Vec<f64> {
    let mut polished = iteration.solution().clone();
    polished.duals = iteration.duals(search);
    polished.update_reduced_costs(search.program(), search.objective());
    for (row, price) in search.program().rows.iter().zip(&mut polished.duals) {
        if matches!(row.role, Role::Capacity { .. }) && row.range.high == 0 {
            let seats = row.terms.iter().filter(|term| term.coefficient > 0);
            let cheapest = seats
                .map(|&crate::optimise::Term { column: seat, .. }| {
                    polished.reduced_costs[seat as usize]
                })
                .fold(f64::MAX, f64::min);
            *price = (*price + cheapest).min(0.0);
        }
    }
    polished.duals
}
