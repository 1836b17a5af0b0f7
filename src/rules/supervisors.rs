//! The rule that each named supervisor is present and has the places for their students.
//!
//! It needs no rows and excludes nobody. The capacity rule makes sure that supervisors can be
//! found, and they are named only after the search.

use std::collections::BTreeMap;

use super::conflict::Conflict;
use super::rule::Rule;
use crate::cohort::{Cohort, MinCostFlow, Plan, StudentIx, SubjectIx, Teacher};

pub struct Supervisors;

impl Rule for Supervisors {
    fn check(&self, cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
        check_appointments(cohort, conflicts);
        check_loads(cohort, plan, conflicts);
    }
}

/// Finds the supervisors whom the officer has chosen, and for whom no place could be kept.
fn check_appointments(cohort: &Cohort, conflicts: &mut Vec<Conflict>) {
    for (index, school) in cohort.schools.iter().enumerate() {
        if school.staff.appointments.is_empty() {
            continue;
        }
        let (_, kept) = school.staff.after_appointments();
        for appointment in &school.staff.appointments {
            if appointment.in_force && !kept.contains(&appointment) {
                conflicts.push(Conflict::CannotSupervise {
                    school: index,
                    teacher: appointment.teacher.clone(),
                    students: vec![appointment.student],
                    is_appointed: true,
                });
            }
        }
    }
}

/// Finds the teachers to whom the plan gives more than they can supervise.
fn check_loads(cohort: &Cohort, plan: &Plan, conflicts: &mut Vec<Conflict>) {
    for ((school, name), supervisions) in plan.by_teacher() {
        let (mut students, subjects): (Vec<StudentIx>, Vec<SubjectIx>) =
            supervisions.into_iter().unzip();
        let teacher = cohort.schools[school].staff.teacher(name);
        if !teacher.is_some_and(|teacher| can_supervise(teacher, &subjects)) {
            students.dedup();
            let teacher = name.to_owned();
            conflicts.push(Conflict::CannotSupervise {
                school,
                teacher,
                students,
                is_appointed: false,
            });
        }
    }
}

/// Whether the teacher's quotas can take a supervision in each of these subjects at once. That is a
/// maximum flow from the subjects through the quotas.
fn can_supervise(teacher: &Teacher, subjects: &[SubjectIx]) -> bool {
    let mut flow = MinCostFlow::new();
    let mut quota_nodes = Vec::new();
    for quota in &teacher.quotas {
        let node = flow.add_node();
        flow.add_arc(node, MinCostFlow::SINK, quota.places, 0);
        quota_nodes.push(node);
    }
    let mut needed: BTreeMap<SubjectIx, u32> = BTreeMap::new();
    for &subject in subjects {
        *needed.entry(subject).or_default() += 1;
    }
    for (subject, count) in needed {
        let source = flow.add_node();
        for (quota, &node) in teacher.quotas.iter().zip(&quota_nodes) {
            if quota.subjects.contains(&subject) {
                flow.add_arc(source, node, count, 0);
            }
        }
        if flow.push(source, count) < count {
            return false;
        }
    }
    subjects.len() <= teacher.places() as usize
}
