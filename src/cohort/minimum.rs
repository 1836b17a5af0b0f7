//! A school's *minimum*: it takes nobody, or at least that many students.
//!
//! A student who is pinned to the school *lifts* its minimum, and so does one whose place there is
//! held (see `Plan::hold`). `rules::minimum` enforces all this.

use std::collections::HashSet;

use super::{Cell, Cohort, Loads, Plan, School, SchoolIx, Slot, StudentIx};

impl Cohort {
    /// The school's own minimum, or else that of the setting. It is 1 if there is none.
    pub fn minimum(&self, school: SchoolIx) -> u32 {
        self.schools[school].minimum.unwrap_or(self.settings.policy().minimum).max(1)
    }

    /// The largest minimum of any open school.
    pub fn largest_minimum(&self) -> u32 {
        let open = (0..self.schools.len()).filter(|&school| !self.schools[school].closed);
        open.map(|school| self.minimum(school)).max().unwrap_or(1)
    }

    pub fn has_minimums(&self) -> bool {
        self.largest_minimum() > 1
    }

    /// Whether the student, who is at this school in the plan, lifts its minimum.
    pub fn lifts_minimum(&self, plan: &Plan, student: StudentIx) -> bool {
        let pin = self.students[student].pin;
        plan.is_held(student) || (pin.is_some() && pin == plan.school(student))
    }

    /// The schools that an active student is pinned to. No minimum applies to them.
    pub fn pinned_schools(&self) -> HashSet<SchoolIx> {
        self.active().filter_map(|student| self.students[student].pin).collect()
    }

    /// Whether the school has nobody yet, and so cannot take just one student.
    pub fn refuses_one_alone(&self, loads: &Loads, school: SchoolIx) -> bool {
        self.minimum(school) > 1 && loads.used(Cell { school, slot: Slot::Total }) == 0
    }

    /// Whether the school may have just these students, of whom some may have no seat in the plan.
    pub fn keeps_minimum(&self, plan: &Plan, school: SchoolIx, students: &[StudentIx]) -> bool {
        !(1..self.minimum(school) as usize).contains(&students.len())
            || students.iter().any(|&student| self.lifts_minimum(plan, student))
    }

    /// For each school, an upper bound on the students that its places allow.
    pub fn most_trainees(&self) -> Vec<u32> {
        let subjects_each =
            self.active().map(|student| self.students[student].subjects.len()).min();
        let bound = |school: &School| {
            let cap = school.cap().unwrap_or(u32::MAX);
            match subjects_each {
                None | Some(0) => cap,
                Some(subjects) => cap.min(self.most_with_subjects(school, subjects as u64)),
            }
        };
        self.schools.iter().map(|school| bound(school)).collect()
    }

    /// The same for one school's places in the subjects, if each student takes this many of them.
    fn most_with_subjects(&self, school: &School, subjects_each: u64) -> u32 {
        let places = || (0..self.subjects.len()).map(|subject| u64::from(school.places(subject)));
        let mut supervisions: u64 = places().sum();
        // A student's two subjects differ, so one of them is not the school's largest.
        let outside_largest = supervisions - places().max().unwrap_or(0);
        if school.shares_places() {
            let present = school.staff.teachers.iter().filter(|teacher| !teacher.absent);
            let staffed = present.map(|teacher| teacher.places());
            let unstaffed = (0..self.subjects.len()).map(|subject| school.unstaffed(subject));
            supervisions = supervisions.min(staffed.chain(unstaffed).map(u64::from).sum());
        }
        let most =
            if subjects_each == 2 { outside_largest.min(supervisions / 2) } else { supervisions };
        u32::try_from(most).unwrap_or(u32::MAX)
    }
}
