//! Seats the pinned students, substituting where that makes them fit.

use std::collections::{BTreeMap, HashSet};

use super::{Cohort, Deal, Plan, School, SchoolIx, Seat, StudentIx, SubjectIx, Subjects};
use crate::sorting::OrderBy;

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
            students.order_by(|&student| &self.students[student].id);
            let mut matching = Matching::new(self, &self.schools[school], &students);
            for need in 0..matching.needs.len() {
                matching.meet(need, &mut HashSet::new());
            }
            let mut taught: Vec<Subjects> = students.iter().map(|&student| matching.taught(self, student)).collect();
            if self.schools[school].shares_places() {
                let mut search = Search {
                    cohort: self,
                    school: &self.schools[school],
                    students: &students,
                    taught: Vec::new(),
                    steps_left: MOST_STEPS,
                };
                taught = if search.extend() { search.taught } else { taught };
            }
            plan.extend(students.into_iter().zip(taught).map(|(student, taught)| (student, Seat { school, taught })));
        }
        plan
    }
}

/// Enough for a dozen students pinned to one school who all have a choice of subjects.
const MOST_STEPS: usize = 20_000;

/// Where teachers span subjects it is no plain matching, so the choices are tried in turn.
struct Search<'a> {
    cohort: &'a Cohort,
    school: &'a School,
    students: &'a [StudentIx],
    taught: Vec<Subjects>,
    steps_left: usize,
}

impl Search<'_> {
    fn extend(&mut self) -> bool {
        // By student, the next of their variants to try.
        let mut next = vec![0];
        while let Some(&student) = self.students.get(self.taught.len()) {
            let (variants, at) = (self.cohort.variants(self.cohort.students[student].subjects), self.taught.len());
            next.resize(at + 1, 0);
            next[at] += 1;
            self.taught.extend(variants.get(next[at] - 1));
            let must_go_back = self.taught.len() == at || !self.fits();
            self.steps_left -= 1;
            if must_go_back && self.taught.pop().is_none() || self.steps_left == 0 {
                return false;
            }
        }
        true
    }

    fn fits(&self) -> bool {
        let mut used: BTreeMap<SubjectIx, u32> = BTreeMap::new();
        self.taught.iter().flat_map(|taught| taught.iter()).for_each(|&subject| *used.entry(subject).or_default() += 1);
        let mut deal = Deal::new(self.school);
        used.into_iter()
            .all(|(subject, used)| used <= self.school.places(subject) && deal.take_on(subject, used) == used)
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
