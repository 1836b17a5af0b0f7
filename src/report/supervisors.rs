//! Names each placement's supervisors, where the schools come as a teacher list.

use std::collections::HashMap;

use crate::cohort::{Cohort, Plan, Seat, StudentIx, SubjectIx};

pub struct Supervisors<'a>(HashMap<(StudentIx, SubjectIx), &'a str>);

impl<'a> Supervisors<'a> {
    /// Each student goes to the teacher with the most places left. Places added beyond the teachers'
    /// own have no supervisor yet.
    pub fn new(cohort: &'a Cohort, plan: &Plan) -> Self {
        let mut seats: Vec<_> =
            plan.seats().filter(|(_, seat)| !cohort.schools[seat.school].teachers.is_empty()).collect();
        seats.sort_by_key(|&(student, _)| &cohort.students[student].id);
        let (mut names, mut used) = (HashMap::new(), HashMap::<(usize, usize), u32>::new());
        for (student, seat) in seats {
            let teachers = &cohort.schools[seat.school].teachers;
            for &subject in seat.taught.iter() {
                let left = |index: usize| teachers[index].places - used.get(&(seat.school, index)).unwrap_or(&0);
                let free = (0..teachers.len()).filter(|&index| teachers[index].subject == subject && left(index) > 0);
                let chosen = free.min_by_key(|&index| {
                    (teachers[index].name.is_empty(), std::cmp::Reverse(left(index)), &teachers[index].name)
                });
                chosen.into_iter().for_each(|index| *used.entry((seat.school, index)).or_default() += 1);
                let name = chosen.map(|index| teachers[index].name.as_str()).filter(|name| !name.is_empty());
                names.insert((student, subject), name.unwrap_or("(to be named)"));
            }
        }
        Self(names)
    }

    /// In the order of the subjects taught. Empty without a teacher list.
    pub fn names(&self, student: StudentIx, seat: Seat) -> Vec<&'a str> {
        seat.taught.iter().filter_map(|&subject| self.0.get(&(student, subject)).copied()).collect()
    }
}
