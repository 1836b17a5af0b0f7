//! What is settled before the search begins, and a valid plan to begin it from.

use std::collections::HashSet;

use super::Request;
use super::model::Requirement;
use crate::cohort::{Cohort, Loads, Plan, Seat, StudentIx};
use crate::rules::{self, Conflict};

pub struct Setup {
    /// Seats that the search may not change.
    pub fixed: Plan,
    pub start: Plan,
    /// Under `keep`, the seats whose school stays. What is taught there may still change.
    kept: Plan,
    /// Whether `keep` leaves students whose place is gone, or is one of too many.
    pub contested: bool,
}

impl Setup {
    pub fn new(cohort: &Cohort, request: &Request) -> Self {
        let mut start = cohort.seat_pins();
        let mut fixed = Self::fixed_pins(cohort, &start);
        let mut loads = Loads::new(cohort, &start);
        let surviving = |plan: &Plan| -> Vec<(StudentIx, Seat)> {
            let seats = cohort
                .lottery_order(request.seed)
                .into_iter()
                .filter_map(|student| Some((student, plan.seat(student)?)));
            seats
                .filter(|&(student, seat)| cohort.may_take(&cohort.students[student], seat))
                .collect()
        };
        let is_free = |&(student, _): &(StudentIx, Seat)| cohort.students[student].pin.is_none();
        let (mut kept, mut contested) = (Plan::default(), false);
        if let Some(earlier) = request.earlier.filter(|_| request.keep) {
            let claimed: Vec<_> = surviving(earlier).into_iter().filter(is_free).collect();
            let mut claims = loads.clone();
            claimed.iter().for_each(|&(_, seat)| claims.add(seat));
            for (student, seat) in claimed
                .into_iter()
                .filter(|(_, seat)| !seat.cells().any(|cell| claims.overfull(cohort, cell)))
            {
                let has_choice =
                    cohort.subject_variants(cohort.students[student].subjects).len() > 1;
                if has_choice { &mut kept } else { &mut fixed }.set(student, Some(seat));
                start.set(student, Some(seat));
                loads.add(seat);
            }
            contested = cohort
                .active()
                .any(|student| earlier.seat(student).is_some() && start.seat(student).is_none());
        }
        for plan in [request.start, request.earlier].into_iter().flatten() {
            for (student, seat) in surviving(plan) {
                let held = start.seat(student);
                // A pinned student keeps the subjects they taught, where there is a choice.
                if held.is_none()
                    || fixed.seat(student).is_none()
                        && !is_free(&(student, seat))
                        && std::ptr::eq(plan, request.start.unwrap_or(plan))
                {
                    held.into_iter().for_each(|held| loads.remove(held));
                    let seat = if loads.has_room(cohort, seat) { Some(seat) } else { held };
                    seat.into_iter().for_each(|seat| loads.add(seat));
                    start.set(student, seat);
                }
            }
        }
        Self { fixed, start, kept, contested }
    }

    /// The pinned seats about which there is no choice, and all those at a school where pins clash.
    pub fn fixed_pins(cohort: &Cohort, plan: &Plan) -> Plan {
        let clashing: HashSet<_> = rules::pin_clashes(cohort)
            .iter()
            .filter_map(Conflict::cell)
            .map(|cell| cell.school)
            .collect();
        let is_fixed = |&(student, seat): &(StudentIx, Seat)| {
            let student = &cohort.students[student];
            student.pin.is_some()
                && (clashing.contains(&seat.school)
                    || cohort.subject_variants(student.subjects).len() == 1)
        };
        plan.seats().filter(is_fixed).collect()
    }

    pub fn duty(&self, cohort: &Cohort, student: StudentIx) -> Requirement {
        self.kept
            .school(student)
            .map_or_else(|| Self::duty_by_pin(cohort, student), Requirement::MustStayAt)
    }

    pub fn duty_by_pin(cohort: &Cohort, student: StudentIx) -> Requirement {
        if cohort.students[student].pin.is_some() {
            Requirement::MustBePlaced
        } else {
            Requirement::MayBePlaced
        }
    }
}
