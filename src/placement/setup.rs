//! What is decided before a search begins, and a valid plan to begin it from.

use super::request::Request;
use crate::cohort::{Cohort, HeldPlaces, Loads, Plan, Seat, StudentIx};
use crate::model::Requirement;
use crate::rules;

pub struct Setup {
    /// The seats that the search may not change.
    pub fixed: Plan,
    /// The pins, and as much of the request's plans as still fits.
    pub start: Plan,
    /// With `Request::keep`, the seats whose school is fixed but whose subjects may change.
    kept: Plan,
    /// The places that lift their school's minimum: those held in the earlier plan and, with
    /// `Request::keep`, all others in it.
    pub held: HeldPlaces,
    /// Whether `Request::keep` could not simply keep everyone, because a place is gone or a cell
    /// has become too small. The search then decides who stays, before it works on the count.
    pub is_contested: bool,
}

impl Setup {
    pub fn new(cohort: &Cohort, request: &Request) -> Self {
        let start = cohort.seat_pins();
        let mut loads = Loads::new(cohort, &start);
        let fixed = rules::fixed_pins(cohort, &start);
        let held = request.earlier.or(request.start).map(Plan::held_places).unwrap_or_default();
        let mut setup = Self { fixed, start, kept: Plan::default(), held, is_contested: false };
        if request.keep
            && let Some(earlier) = request.earlier
        {
            setup.keep_places(cohort, allowed_seats(cohort, earlier, request.seed), &mut loads);
            let is_waiting =
                |student| earlier.seat(student).is_some() && setup.start.seat(student).is_none();
            setup.is_contested = cohort.active().any(is_waiting);
            let at_minimums = earlier.seats().filter(|(_, seat)| cohort.minimum(seat.school) > 1);
            setup.held.extend(at_minimums.map(|(student, seat)| (student, seat.school)));
        }
        let preferred = request.start.or(request.earlier);
        for plan in [request.start, request.earlier].into_iter().flatten() {
            let is_preferred = preferred.is_some_and(|preferred| std::ptr::eq(plan, preferred));
            for (student, seat) in allowed_seats(cohort, plan, request.seed) {
                // A pinned student has a seat already, but takes the subjects of the preferred
                // plan.
                let is_pinned = cohort.students[student].pin.is_some();
                let may_change = is_pinned && is_preferred && setup.fixed.seat(student).is_none();
                if may_change || setup.start.seat(student).is_none() {
                    setup.start_with_if_free(cohort, student, seat, &mut loads);
                }
            }
        }
        rules::hold_places(cohort, &setup.held, &mut setup.start);
        rules::repair(cohort, &mut setup.start);
        setup
    }

    pub fn requirement(&self, cohort: &Cohort, student: StudentIx) -> Requirement {
        match self.kept.school(student) {
            Some(school) => Requirement::MustStayAt(school),
            None => rules::requirement_by_pin(cohort, student),
        }
    }

    /// Keeps each of the earlier seats whose cells have room for all who had them.
    fn keep_places(
        &mut self,
        cohort: &Cohort,
        mut seats: Vec<(StudentIx, Seat)>,
        loads: &mut Loads,
    ) {
        seats.retain(|&(student, _)| cohort.students[student].pin.is_none());
        let mut loads_if_all_stay = loads.clone();
        for &(_, seat) in &seats {
            loads_if_all_stay.add(seat);
        }
        for (student, seat) in seats {
            if seat.cells().any(|cell| loads_if_all_stay.is_overfull(cohort, cell)) {
                continue;
            }
            if cohort.subject_variants(cohort.students[student].subjects).len() > 1 {
                self.kept.set(student, Some(seat));
            } else {
                self.fixed.set(student, Some(seat));
            }
            self.start.set(student, Some(seat));
            loads.add(seat);
        }
    }

    /// Gives the student this seat in the starting plan if it has room. Otherwise nothing changes.
    fn start_with_if_free(
        &mut self,
        cohort: &Cohort,
        student: StudentIx,
        seat: Seat,
        loads: &mut Loads,
    ) {
        let held = self.start.seat(student);
        if let Some(held) = held {
            loads.remove(held);
        }
        let chosen = if loads.has_room(cohort, seat) { Some(seat) } else { held };
        if let Some(chosen) = chosen {
            loads.add(chosen);
        }
        self.start.set(student, chosen);
    }
}

/// The plan's seats that their students may still take, in the order of the lottery.
fn allowed_seats(cohort: &Cohort, plan: &Plan, seed: u64) -> Vec<(StudentIx, Seat)> {
    let mut seats = Vec::new();
    for student in cohort.lottery_order(seed) {
        if let Some(seat) = plan.seat(student)
            && cohort.may_take(&cohort.students[student], seat)
        {
            seats.push((student, seat));
        }
    }
    seats
}
