//! The rule that a school takes nobody, or at least its minimum. A pin or a held place lifts it.
//!
//! `rows` builds its constraints.

mod rows;

use super::conflict::Conflict;
use super::rule::Rule;
use crate::cohort::{Cohort, HeldPlaces, Loads, Plan, SchoolIx, StudentIx};
use crate::model::Model;

pub struct Minimum;

/// A school that has students, but fewer than its minimum.
pub struct BelowMinimum {
    pub school: SchoolIx,
    pub students: Vec<StudentIx>,
    pub is_lifted: bool,
}

impl Rule for Minimum {
    fn add_constraints(&self, model: &mut Model, _fixed_loads: &Loads) {
        rows::add_rows(model);
    }

    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
        for BelowMinimum { school, students, is_lifted } in schools_below_minimum(cohort, plan) {
            if !is_lifted {
                conflicts.push(Conflict::BelowMinimum { school, students });
            }
        }
    }

    fn repair(&self, cohort: &Cohort, plan: &mut Plan) {
        for below in schools_below_minimum(cohort, plan) {
            if !below.is_lifted {
                for student in below.students {
                    plan.set(student, None);
                }
            }
        }
    }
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
            let is_lifted = students.iter().any(|&student| cohort.lifts_minimum(plan, student));
            found.push(BelowMinimum { school, students, is_lifted });
        }
    }
    found
}

/// Marks those of these places as held that keep a school of the plan from breaking its minimum.
pub fn hold_places(cohort: &Cohort, held: &HeldPlaces, plan: &mut Plan) {
    if held.is_empty() {
        return;
    }
    for below in schools_below_minimum(cohort, plan).into_iter().filter(|below| !below.is_lifted) {
        for student in below.students {
            if held.get(&student) == Some(&below.school) {
                plan.hold(student);
            }
        }
    }
}
