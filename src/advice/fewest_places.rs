//! The fewest extra places that would place one more student, or all who are unplaced.
//!
//! A first plan simply gives the students seats and asks for whatever those lack. Unless that is
//! plainly the cheapest, a search then moves other students to need less.

use std::collections::{BTreeSet, HashMap};

use super::adviser::{Adviser, GaveUp};
use super::extra_places::{Extra, ExtraPlacesPlan};
use super::replan::{IfSomeWait, Replan, companions_objective, stage, waiting_objective};
use crate::cohort::{Cell, Cohort, Loads, Plan, SchoolIx, Seat, StudentIx};
use crate::model::{Column, Model};
use crate::optimise::Stage;
use crate::placement::{moves_objective, substitutions_objective};

// The positions of two of the search's stages.
const UNPLACED_STAGE: usize = 0;
const PLACES_STAGE: usize = 1;

/// The extra places that would place as many students as the schools can still be asked for.
pub struct PlaceEveryone {
    pub extra_places: ExtraPlacesPlan,
    pub left_out: Vec<StudentIx>,
    /// If it is false, the search gave up, and some of those left out might still be placed.
    pub is_complete: bool,
}

/// What has to be asked of the schools. Costs are compared by their places first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    places: u32,
    /// How many of the places need a supervisor whom the school does not have yet.
    new_supervisors: u32,
}

impl Cost {
    /// The cost of one more student in the seat, beside these loads.
    fn of_seat(cohort: &Cohort, loads: &Loads, seat: Seat) -> Self {
        let mut cost = Self { places: 0, new_supervisors: 0 };
        for cell in loads.blockers(cohort, seat) {
            cost.places += 1;
            cost.new_supervisors += u32::from(cohort.needs_new_supervisor(cell));
        }
        cost
    }
}

struct Cheapest {
    plan: ExtraPlacesPlan,
    /// Whether it is proven that no extra places could place more of the waiting students.
    places_the_most: bool,
}

/// A lower bound on the extra places that this many more students need.
///
/// Taking a place away again unseats one student. If that leaves their school below its minimum, it
/// unseats the others there too, who are fewer than that minimum.
fn fewest_places_for_students(cohort: &Cohort, students: usize) -> u32 {
    (students as u32).div_ceil(cohort.largest_minimum())
}

impl Adviser<'_> {
    /// One more place in each full cell of the student's cheapest seat. It is `None` where that
    /// might not be enough: if teachers share places, or pins overfill a cell.
    pub(super) fn places_without_moves(&self, student: StudentIx) -> Option<ExtraPlacesPlan> {
        let cohort = self.view.cohort;
        let loads = &self.view.loads;
        let seat = self.cheapest_seat(student, loads)?;
        let is_overfull = seat.cells().any(|cell| loads.is_overfull(cohort, cell));
        if is_overfull || cohort.schools[seat.school].shares_places() {
            return None;
        }
        let mut extra: Vec<Extra> =
            loads.blockers(cohort, seat).map(|cell| Extra { cell, add: 1 }).collect();
        Extra::sort(&mut extra, cohort);
        Some(ExtraPlacesPlan { extra, moves: vec![(student, seat)], least: self.is_maximum.into() })
    }

    /// Returns `None` if the student accepts no open school, or if refusals or minimums leave no
    /// way in.
    pub(super) fn fewest_places_for(
        &self,
        student: StudentIx,
    ) -> Result<Option<ExtraPlacesPlan>, GaveUp> {
        let Some(least) = self.least_cost(student) else { return Ok(None) };
        let mut plan = self.view.plan.clone();
        let Some(seat) = self.cheapest_seat(student, &self.view.loads) else {
            // Each of the student's seats needs a place that was refused, or other students. But
            // moving those, perhaps to extra places, may open one.
            let found = self.search(&plan, &[student], self.enough_for_any_cell(), least);
            return match found.plan.newly_placed(&plan) {
                0 if found.places_the_most => Ok(None),
                0 => Err(GaveUp),
                _ => Ok(Some(found.plan)),
            };
        };
        let cost = Cost::of_seat(self.view.cohort, &self.view.loads, seat);
        plan.set(student, Some(seat));
        if cost == least {
            return Ok(Some(self.places_needed_by(&plan, least.places)));
        }
        Ok(Some(self.search(&plan, &[], cost.places, least).plan))
    }

    /// Places everyone for whom places can be asked, and names the others.
    pub fn place_everyone(&self) -> PlaceEveryone {
        let cohort = self.view.cohort;
        let (start, mut waiting) = self.seat_everyone_greedily();
        if !waiting.is_empty() && cohort.has_minimums() {
            // A greedy seat may keep a student at a school whose minimum is needed for two others.
            waiting = self.view.unplaced().collect();
        }
        let least = fewest_places_for_students(cohort, start.placed().saturating_sub(self.bound));
        let mut found =
            Cheapest { plan: self.places_needed_by(&start, least), places_the_most: true };
        let most_places =
            if waiting.is_empty() { found.plan.places() } else { self.enough_for_any_cell() };
        if most_places > 0 {
            let least = Cost { places: least, new_supervisors: 0 };
            found = self.search(&start, &waiting, most_places, least);
        }
        let mut plan = self.view.plan.clone();
        plan.extend(found.plan.moves.iter().copied());
        PlaceEveryone {
            extra_places: found.plan,
            left_out: plan.unplaced(cohort).collect(),
            is_complete: waiting.is_empty() || found.places_the_most,
        }
    }

    /// No cell can need more extra places than there are students, and no seat more than three.
    fn enough_for_any_cell(&self) -> u32 {
        (self.view.cohort.active().count() as u32).max(3)
    }

    /// Gives each unplaced student their cheapest seat, whether or not it has room. Also returns,
    /// sorted, the students who have no such seat.
    fn seat_everyone_greedily(&self) -> (Plan, Vec<StudentIx>) {
        let cohort = self.view.cohort;
        let mut plan = self.view.plan.clone();
        let mut loads = self.view.loads.clone();
        let mut waiting = Vec::new();
        let mut last_seat_of_class: HashMap<usize, Seat> = HashMap::new();
        for student in cohort.lottery_order(self.seed) {
            if plan.seat(student).is_some() {
                continue;
            }
            // Trying every school takes long. Once time is up, classmates go to the same one.
            let class = self.class_of(student);
            let copied = match last_seat_of_class.get(&class) {
                Some(&seat) if self.view.stop.is_due() => self.copy_seat(seat, student),
                _ => None,
            };
            if let Some(seat) = copied.or_else(|| self.cheapest_seat(student, &loads)) {
                last_seat_of_class.insert(class, seat);
                plan.set(student, Some(seat));
                loads.add(seat);
            } else if !self.acceptable_seats(student).is_empty() {
                waiting.push(student);
            }
        }
        waiting.sort_unstable();
        (plan, waiting)
    }

    /// A classmate's seat for this student, unless it has a cell that was refused.
    fn copy_seat(&self, seat: Seat, student: StudentIx) -> Option<Seat> {
        let cohort = self.view.cohort;
        let taught = cohort.as_taught(&cohort.students[student], seat.taught)?;
        seat.cells().all(|cell| self.may_ask_for(cell)).then_some(Seat { taught, ..seat })
    }

    /// The seat that costs least if nobody moves, among those that need no refused place and
    /// no other student.
    fn cheapest_seat(&self, student: StudentIx, loads: &Loads) -> Option<Seat> {
        let cohort = self.view.cohort;
        self.acceptable_seats(student)
            .into_iter()
            .filter(|seat| !cohort.refuses_one_alone(loads, seat.school))
            .filter(|&seat| loads.blockers(cohort, seat).all(|cell| self.may_ask_for(cell)))
            .min_by_key(|&seat| Cost::of_seat(cohort, loads, seat))
    }

    /// A lower bound on each part of the student's cost: what a seat would need in an empty plan.
    /// It is `None` if the student has no acceptable seat.
    fn least_cost(&self, student: StudentIx) -> Option<Cost> {
        let cost_alone = |seat| Cost::of_seat(self.view.cohort, &self.view.empty_loads, seat);
        let costs: Vec<Cost> = self.acceptable_seats(student).into_iter().map(cost_alone).collect();
        let places = costs.iter().map(|cost| cost.places).min()?;
        Some(Cost {
            // If the plan is a largest one, at least one place is needed.
            places: places.max(self.is_maximum.into()),
            new_supervisors: costs.iter().map(|cost| cost.new_supervisors).min()?,
        })
    }

    /// Rearranges the students of `start`. It places as many of `waiting` as it can, and then
    /// minimises the extra places, the new supervisors, the moves and the substitutions.
    fn search(
        &self,
        start: &Plan,
        waiting: &[StudentIx],
        most_places: u32,
        least: Cost,
    ) -> Cheapest {
        if self.view.stop.is_due() {
            return Cheapest {
                plan: self.places_needed_by(start, least.places),
                places_the_most: false,
            };
        }
        let replan = Replan {
            cohort: self.view.cohort,
            start,
            waiting,
            most_extra_places: most_places,
            lowerable: &[],
        };
        let found = self.replan(&replan, IfSomeWait::Continue, |model| stages(model, least));
        let bound = |stage: usize| found.solution.stages.get(stage).and_then(|result| result.bound);
        // The model says nothing about plans that need more than `most_places`.
        let fewest_places = bound(PLACES_STAGE).map_or(least.places, |bound| bound as u32);
        let fewest_places = fewest_places.min(most_places + 1);
        let places_the_most =
            found.plan.is_some() && Some(found.still_waiting) <= bound(UNPLACED_STAGE);
        let plan = self.places_needed_by(found.plan.as_ref().unwrap_or(start), fewest_places);
        Cheapest { plan, places_the_most }
    }

    /// The extra places and the moves that lead from the adviser's plan to `plan`.
    fn places_needed_by(&self, plan: &Plan, least: u32) -> ExtraPlacesPlan {
        let cohort = self.view.cohort;
        let loads = Loads::new(cohort, plan);
        let moves = plan.new_seats(self.view.plan, cohort);
        let entered: BTreeSet<Cell> = moves.iter().flat_map(|(_, seat)| seat.cells()).collect();
        let schools: BTreeSet<SchoolIx> = entered.iter().map(|cell| cell.school).collect();
        let mut extra = Vec::new();
        for school in schools {
            for (cell, add) in loads.missing_places(cohort, school, |cell| self.may_ask_for(cell)) {
                // Pins may overfill a cell that has nothing to do with the moves.
                if entered.contains(&cell) || !self.view.loads.is_overfull(cohort, cell) {
                    extra.push(Extra { cell, add });
                }
            }
        }
        Extra::sort(&mut extra, cohort);
        ExtraPlacesPlan { extra, moves, least }
    }
}

/// The less a stage matters, the fewer rounds it gets.
fn stages(model: &Model, least: Cost) -> Vec<Stage> {
    let places = model.objective(|column| matches!(column, Column::Extra { .. }).into());
    let new_supervisors = model
        .objective(|column| matches!(column, Column::Extra { new_supervisor: true, .. }).into());
    let stage = |objective, rounds| stage(model, objective, rounds);
    vec![
        stage(waiting_objective(model), 5),
        Stage { known_bound: Some(least.places.into()), ..stage(places, 5) },
        Stage { known_bound: Some(least.new_supervisors.into()), ..stage(new_supervisors, 2) },
        stage(moves_objective(model), 2),
        stage(companions_objective(model), 1),
        stage(substitutions_objective(model), 1),
    ]
}
