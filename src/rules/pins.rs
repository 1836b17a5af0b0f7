//! The rule that a pinned student must be placed, at the school that the officer has chosen.
//!
//! It needs no rows. A model's options say that such a student must be placed, or fix their seat.
//! Pins that overfill a cell *clash*. They stay as they are, and the others are planned around
//! them.

use std::collections::{BTreeSet, HashSet};

use super::conflict::Conflict;
use super::overfull::overfull_cells;
use super::plan_view::PlanView;
use super::reason::Reason;
use super::rule::Rule;
use crate::cohort::{Cell, Cohort, Plan, SchoolIx, Seat, Slot, StudentIx};
use crate::model::Requirement;

pub struct Pins;

impl Rule for Pins {
    fn check(&self, cohort: &Cohort, _plan: &Plan, conflicts: &mut Vec<Conflict>) {
        conflicts.extend(pin_clashes(cohort));
    }

    /// Pins are the reason if the pinned students alone fill every seat that is open to the
    /// student. Without the pins of all who are named, at least one of those seats is free.
    fn explain(&self, view: &PlanView, student: StudentIx) -> Option<Reason> {
        let seats = view.possible_seats(student);
        if seats.is_empty() {
            return None;
        }
        let full_cells = cells_filled_by_pins(view, seats)?;
        let competing = |&cell: &Cell| view.pinned_loads.with_competing_cells(view.cohort, cell);
        let pinned = pinned_holders(view, full_cells.iter().flat_map(competing));
        if seats.iter().any(|&seat| is_free_without(view, &pinned, seat)) {
            return Some(Reason::Pins { pinned });
        }
        // The teachers are needed in other subjects too, so every pin at these schools is in the
        // way.
        let totals = full_cells.iter().map(|&cell| Cell { slot: Slot::Total, ..cell });
        Some(Reason::Pins { pinned: pinned_holders(view, totals) })
    }
}

/// The cells that the pinned students overfill, whatever the plan.
pub fn pin_clashes(cohort: &Cohort) -> Vec<Conflict> {
    let overfull = overfull_cells(cohort, &cohort.seat_pins());
    overfull.into_iter().map(|(cell, students)| Conflict::PinsClash { cell, students }).collect()
}

pub fn schools_with_pin_clashes(cohort: &Cohort) -> HashSet<SchoolIx> {
    overfull_cells(cohort, &cohort.seat_pins()).into_keys().map(|cell| cell.school).collect()
}

/// The students who are pinned to a school that they do not accept. Such a pin still holds.
pub fn pins_outside_lists(cohort: &Cohort) -> impl Iterator<Item = (StudentIx, SchoolIx)> + '_ {
    let pins = cohort.active().filter_map(|student| Some((student, cohort.students[student].pin?)));
    pins.filter(|&(student, pin)| cohort.rank(&cohort.students[student], pin).is_none())
}

/// The seats of `plan` that a model must take as fixed: those of pinned students who have no choice
/// of subjects, and all pinned seats at a school where pins clash.
pub fn fixed_pins(cohort: &Cohort, plan: &Plan) -> Plan {
    let clashing = schools_with_pin_clashes(cohort);
    let is_fixed = |&(student, seat): &(StudentIx, Seat)| {
        let student = &cohort.students[student];
        let has_choice = || cohort.subject_variants(student.subjects).len() > 1;
        student.pin.is_some() && (clashing.contains(&seat.school) || !has_choice())
    };
    plan.seats().filter(is_fixed).collect()
}

pub fn requirement_by_pin(cohort: &Cohort, student: StudentIx) -> Requirement {
    match cohort.students[student].pin {
        Some(_) => Requirement::MustBePlaced,
        None => Requirement::MayBePlaced,
    }
}

/// The seats' cells that the pinned students fill. Returns `None` if some seat has no such cell.
fn cells_filled_by_pins(view: &PlanView, seats: &[Seat]) -> Option<BTreeSet<Cell>> {
    let mut full_cells = BTreeSet::new();
    for &seat in seats {
        let mut blockers = view.pinned_loads.blockers(view.cohort, seat).peekable();
        blockers.peek()?;
        full_cells.extend(blockers);
    }
    Some(full_cells)
}

fn pinned_holders(view: &PlanView, cells: impl Iterator<Item = Cell>) -> Vec<StudentIx> {
    let mut holders = view.holders(cells);
    holders.retain(|&holder| view.cohort.students[holder].pin.is_some());
    holders
}

/// Whether the seat is free beside the pinned students other than `unpinned`, which is sorted.
fn is_free_without(view: &PlanView, unpinned: &[StudentIx], seat: Seat) -> bool {
    let mut load = view.pinned_loads.school_load(view.cohort, seat.school);
    for &(holder, held) in &view.by_school[seat.school] {
        if unpinned.binary_search(&holder).is_ok() {
            load.remove(held);
        }
    }
    load.blockers(seat).is_empty()
}
