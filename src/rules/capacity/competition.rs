//! Explains a student who has possible seats, but finds all of them full.

use super::matching::worst_shortage;
use crate::cohort::{Cell, Seat, StudentIx};
use crate::rules::plan_view::PlanView;
use crate::rules::reason::Reason;

/// A student may have thousands of seats, and the best of the first ones is good enough.
const MOST_SEATS_TRIED: usize = 200;

pub fn explain(view: &PlanView, student: StudentIx) -> Option<Reason> {
    let seats = view.possible_seats(student);
    if seats.is_empty() {
        return None;
    }
    let shortage = worst_shortage(view, student);
    if shortage.is_none() && view.stop.is_due() {
        return Some(Reason::NotWorkedOut);
    }
    let mut blocked = view.full_cells_by_school(seats);
    blocked.retain(|(school, _)| !view.cohort.refuses_one_alone(&view.loads, *school));
    let mut holders = Vec::new();
    if shortage.is_none() {
        let full_cells = blocked.iter().flat_map(|(_, cells)| cells);
        let competing = |&cell: &Cell| view.loads.with_competing_cells(view.cohort, cell);
        holders = view.holders(full_cells.flat_map(competing));
    }
    Some(Reason::Competition {
        shortage,
        blocked,
        holders,
        swap: cheapest_swap(view, student, seats),
    })
}

/// The seat that displaces the fewest students, and then the fewest who have priority.
fn cheapest_swap(
    view: &PlanView,
    student: StudentIx,
    seats: &[Seat],
) -> Option<(Seat, Vec<StudentIx>)> {
    let has_priority = |student: &&StudentIx| view.cohort.students[**student].priority.is_some();
    seats
        .iter()
        .take(MOST_SEATS_TRIED)
        .filter_map(|&seat| Some((seat, displaced_by(view, student, seat)?)))
        .min_by_key(|(_, displaced)| {
            (displaced.len(), displaced.iter().filter(has_priority).count())
        })
}

/// Unpinned students whose leaving would free the seat. It chooses greedily: whoever frees the most
/// cells, and then someone with the least priority. It fails if the school would end below its
/// minimum.
fn displaced_by(view: &PlanView, newcomer: StudentIx, seat: Seat) -> Option<Vec<StudentIx>> {
    let cohort = view.cohort;
    let mut candidates = view.by_school[seat.school].clone();
    candidates.retain(|&(student, _)| cohort.students[student].pin.is_none());
    let mut load = view.loads.school_load(cohort, seat.school);
    let mut displaced = Vec::new();
    loop {
        let full_cells = load.blockers(seat).len();
        if full_cells == 0 {
            let others = view.by_school[seat.school].iter().map(|&(other, _)| other);
            let staying = others.filter(|other| !displaced.contains(other));
            let after: Vec<StudentIx> = staying.chain([newcomer]).collect();
            return cohort.keeps_minimum(view.plan, seat.school, &after).then_some(displaced);
        }
        let cells_freed =
            |held: Seat| full_cells.saturating_sub(load.blockers_without(held, seat).len());
        let best = (0..candidates.len()).max_by_key(|&index| {
            let (student, held) = candidates[index];
            let student = &cohort.students[student];
            (cells_freed(held), student.priority.is_none(), student.priority, &student.id)
        })?;
        let (student, held) = candidates.swap_remove(best);
        if cells_freed(held) == 0 {
            return None;
        }
        load.remove(held);
        displaced.push(student);
    }
}
