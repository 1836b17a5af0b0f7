//! What format 1 did not store, worked out as release 0.1.0 showed it.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::cohort::{Cohort, Plan};
use crate::sorting::OrderBy;

/// In the order of their ids, each student went to the teacher with the most places left in the subject.
pub fn name_as_in_format_1(cohort: &Cohort, plan: &mut Plan) {
    let mut seats: Vec<_> = plan.seats().filter(|(_, seat)| cohort.schools[seat.school].has_teachers()).collect();
    seats.order_by(|&(student, _)| &cohort.students[student].id);
    let mut used = HashMap::new();
    for (student, seat) in seats {
        for &subject in seat.taught.iter() {
            let teachers = cohort.schools[seat.school].staff.teachers.iter().filter(|teacher| !teacher.name.is_empty());
            let free = teachers.filter_map(|teacher| {
                let places = teacher.posts.iter().find(|post| post.subjects == [subject])?.places;
                let left = places - used.get(&(seat.school, subject, &teacher.name)).unwrap_or(&0);
                (left > 0).then_some((Reverse(left), &teacher.name))
            });
            if let Some((_, name)) = free.min() {
                *used.entry((seat.school, subject, name)).or_default() += 1;
                plan.set_supervisor(student, subject, name);
            }
        }
    }
}
