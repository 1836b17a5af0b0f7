//! The rule that a school takes nobody, or at least its minimum. A pin or a held place lifts it.
//!
//! `rows` builds its constraints.

mod rows;

use super::conflict::Conflict;
use super::plan_view::PlanView;
use super::reason::{Reason, UnmetMinimum};
use super::rule::Rule;
use crate::cohort::{Cohort, HeldPlaces, Loads, Plan, SchoolIx, StudentIx};
use crate::model::Model;

pub struct Minimum;

/// A school that has students, but fewer than its minimum.
pub struct BelowMinimum {
    pub school: SchoolIx,
    pub students: Vec<StudentIx>,
    /// The first of those students who lifts the minimum, if any does.
    pub lifted_by: Option<StudentIx>,
}

impl Rule for Minimum {
    fn add_constraints(&self, model: &mut Model, _fixed_loads: &Loads) {
        rows::add_rows(model);
    }

    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
        for BelowMinimum { school, students, lifted_by } in schools_below_minimum(cohort, plan) {
            if lifted_by.is_none() {
                conflicts.push(Conflict::BelowMinimum { school, students });
            }
        }
    }

    /// The minimums are the reason if the student has free seats, and could take none of them
    /// alone.
    fn explain(&self, view: &PlanView, student: StudentIx) -> Option<Reason> {
        if !view.cohort.has_minimums() {
            return None;
        }
        let by_school = view.full_cells_by_school(view.possible_seats(student));
        let (free, blocked): (Vec<_>, Vec<_>) =
            by_school.into_iter().partition(|(_, full)| full.is_empty());
        let refuses =
            |&(school, _): &(SchoolIx, _)| view.cohort.refuses_one_alone(&view.loads, school);
        if free.is_empty() || !free.iter().all(refuses) {
            return None;
        }
        let all_schools = view.unmet_minimums.get_or_init(|| count_candidates(view));
        let unmet = free.iter().map(|&(school, _)| all_schools[school]).collect();
        Some(Reason::Minimum { unmet, blocked })
    }

    fn repair(&self, cohort: &Cohort, plan: &mut Plan) {
        for below in schools_below_minimum(cohort, plan) {
            if below.lifted_by.is_none() {
                for student in below.students {
                    plan.set(student, None);
                }
            }
        }
    }
}

/// The figures of an `UnmetMinimum` for each school.
fn count_candidates(view: &PlanView) -> Vec<UnmetMinimum> {
    let mut schools = Vec::new();
    for (school, most_trainees) in view.cohort.most_trainees().into_iter().enumerate() {
        schools.push(UnmetMinimum { school, candidates: 0, most_trainees });
    }
    for student in view.cohort.active() {
        for at_one_school in view.possible_seats(student).chunk_by(|a, b| a.school == b.school) {
            schools[at_one_school[0].school].candidates += 1;
        }
    }
    schools
}

pub fn schools_below_minimum(cohort: &Cohort, plan: &Plan) -> Vec<BelowMinimum> {
    let mut found = Vec::new();
    if !cohort.has_minimums() {
        return found;
    }
    for (school, trainees) in plan.by_school(cohort).into_iter().enumerate() {
        let students: Vec<StudentIx> = trainees.into_iter().map(|(student, _)| student).collect();
        let is_below = (1..cohort.minimum(school) as usize).contains(&students.len());
        // Anybody at a closed school is a conflict of capacity already.
        if is_below && !cohort.schools[school].closed {
            let lifted_by =
                students.iter().copied().find(|&student| cohort.lifts_minimum(plan, student));
            found.push(BelowMinimum { school, students, lifted_by });
        }
    }
    found
}

/// Marks those of these places as held that keep a school of the plan from breaking its minimum.
pub fn hold_places(cohort: &Cohort, held: &HeldPlaces, plan: &mut Plan) {
    if held.is_empty() {
        return;
    }
    for below in
        schools_below_minimum(cohort, plan).into_iter().filter(|below| below.lifted_by.is_none())
    {
        for student in below.students {
            if held.get(&student) == Some(&below.school) {
                plan.hold(student);
            }
        }
    }
}
