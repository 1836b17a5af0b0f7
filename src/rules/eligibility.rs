//! The rule that each student's seat is one that they may take: at a school that is open to them,
//! or that they are pinned to, and in subjects that they may teach.
//!
//! `cohort` defines which seats those are. The rule needs no rows, since the model has no columns
//! for other seats.

use super::conflict::Conflict;
use super::plan_view::PlanView;
use super::reason::Reason;
use super::rule::Rule;
use crate::cohort::{Cohort, Plan, Seat, Slot, Student, StudentIx};

pub struct Eligibility;

impl Rule for Eligibility {
    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
        for student in 0..cohort.students.len() {
            conflicts.extend(seat_conflict(cohort, plan, student));
        }
    }

    fn explain(&self, view: &PlanView, student: StudentIx) -> Option<Reason> {
        if !view.possible_seats(student).is_empty() {
            return None;
        }
        let student = &view.cohort.students[student];
        Some(Reason::NoSchool {
            near_misses: near_misses(view, student),
            barred: view.cohort.barred_schools(student),
            accepts_some: !view.cohort.acceptable_schools(student).is_empty(),
        })
    }
}

fn seat_conflict(cohort: &Cohort, plan: &Plan, student: StudentIx) -> Option<Conflict> {
    let person = &cohort.students[student];
    if person.withdrawn {
        return plan.seat(student).map(|_| Conflict::Withdrawn { student });
    }
    if let Some(pin) = person.pin
        && plan.school(student) != Some(pin)
    {
        return Some(Conflict::AwayFromPin { student, pin });
    }
    let seat = plan.seat(student)?;
    if person.pin.is_none() && cohort.rank(person, seat.school).is_none() {
        return Some(Conflict::NotAccepted { student, school: seat.school });
    }
    cohort.as_taught(person, seat.taught).is_none().then_some(Conflict::MayNotTeach { student })
}

/// At each acceptable school, the first seat that lacks places in exactly one slot, even in an
/// empty plan.
fn near_misses(view: &PlanView, student: &Student) -> Vec<(Seat, Slot)> {
    let variants = view.cohort.subject_variants(student.subjects);
    let mut near_misses = Vec::new();
    for (school, _) in view.cohort.acceptable_schools(student) {
        for &taught in &variants {
            let seat = Seat { school, taught };
            let mut lacking = view.empty_loads.blockers(view.cohort, seat);
            if let (Some(only), None) = (lacking.next(), lacking.next()) {
                near_misses.push((seat, only.slot));
                break;
            }
        }
    }
    near_misses
}
