//! Seats the pinned students, substituting where that makes them fit.

use std::collections::{BTreeMap, HashSet};

use super::{Cohort, Plan, School, SchoolIx, Seat, StudentIx, SubjectIx, Subjects};

impl Cohort {
    /// A seat for every pinned student. It overfills a school only if no choice of subjects fits.
    pub fn seat_pins(&self) -> Plan {
        let mut pinned: BTreeMap<SchoolIx, Vec<StudentIx>> = BTreeMap::new();
        for student in self.active() {
            if let Some(school) = self.students[student].pin {
                pinned.entry(school).or_default().push(student);
            }
        }
        let mut plan = Plan::default();
        for (school, mut students) in pinned {
            students.sort_by_key(|&student| &self.students[student].id);
            let mut matching = Matching::new(self, &self.schools[school], &students);
            for need in 0..matching.needs.len() {
                matching.meet(need, &mut HashSet::new());
            }
            plan.extend(
                students.iter().map(|&student| (student, Seat { school, taught: matching.taught(self, student) })),
            );
        }
        plan
    }
}

/// One of a pinned student's subjects, to be met by itself or by a substitute.
struct Need {
    student: StudentIx,
    choices: Vec<SubjectIx>,
    chosen: Option<SubjectIx>,
}

/// Matches needs to one school's places along augmenting paths.
struct Matching<'a> {
    school: &'a School,
    needs: Vec<Need>,
}

impl<'a> Matching<'a> {
    fn new(cohort: &Cohort, school: &'a School, students: &[StudentIx]) -> Self {
        let mut needs = Vec::new();
        for &student in students {
            let own = cohort.students[student].subjects;
            for &subject in own.iter() {
                let choices = if cohort.substitution_off { vec![subject] } else { cohort.stand_ins(subject, own) };
                needs.push(Need { student, choices, chosen: None });
            }
        }
        Self { school, needs }
    }

    fn meet(&mut self, need: usize, tried: &mut HashSet<(Option<StudentIx>, SubjectIx)>) -> bool {
        let student = self.needs[need].student;
        for subject in self.needs[need].choices.clone() {
            if self.needs[need].chosen == Some(subject) {
                continue;
            }
            let holders: Vec<usize> =
                (0..self.needs.len()).filter(|&other| self.needs[other].chosen == Some(subject)).collect();
            // A student teaches a subject once, so their other need must give way, room or not.
            let freed = match holders.iter().find(|&&other| self.needs[other].student == student) {
                Some(&twin) => tried.insert((Some(student), subject)) && self.meet(twin, tried),
                None => {
                    holders.len() < self.school.places(subject) as usize
                        || (tried.insert((None, subject))
                            && holders.iter().any(|&other| {
                                tried.insert((Some(self.needs[other].student), subject)) && self.meet(other, tried)
                            }))
                }
            };
            if freed {
                self.needs[need].chosen = Some(subject);
                return true;
            }
        }
        false
    }

    fn taught(&self, cohort: &Cohort, student: StudentIx) -> Subjects {
        let needs = self.needs.iter().filter(|need| need.student == student);
        let subjects: Vec<SubjectIx> = needs.map(|need| need.chosen.unwrap_or(need.choices[0])).collect();
        let student = &cohort.students[student];
        let taught = Subjects::from_slice(&subjects).and_then(|taught| cohort.as_taught(student, taught));
        taught.unwrap_or(student.subjects)
    }
}
