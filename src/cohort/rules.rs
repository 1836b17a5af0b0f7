//! Where a student may go, and what they may teach there.

use super::{Choice, Cohort, SchoolIx, Seat, Student, SubjectIx, Subjects};

impl Cohort {
    /// The school's rank on the student's list from 0, or `None` if they do not accept it.
    pub fn rank(&self, student: &Student, school: SchoolIx) -> Option<usize> {
        let covers = |choice: &Choice| choice.covers(school, &self.schools[school]);
        if self.excludes(student, school) {
            None
        } else if student.choices.is_empty() {
            Some(0)
        } else {
            student.choices.iter().position(covers)
        }
    }

    pub fn takes_visits(&self, school: SchoolIx) -> bool {
        !self.no_visits.iter().any(|place| place.covers(school, &self.schools[school]))
    }

    /// Whether a group could observe the subject there.
    pub fn can_host(&self, school: SchoolIx, subject: SubjectIx) -> bool {
        self.schools.get(school).is_some_and(|own| own.places(subject) > 0) && self.takes_visits(school)
    }

    pub fn excludes(&self, student: &Student, school: SchoolIx) -> bool {
        student.exclude.iter().any(|choice| choice.covers(school, &self.schools[school]))
    }

    /// The schools that the student accepts with their ranks, best first. Pins play no part.
    pub fn acceptable(&self, student: &Student) -> Vec<(SchoolIx, usize)> {
        let named: Option<Vec<(SchoolIx, usize)>> = (student.choices.iter().zip(0..))
            .map(|(choice, rank)| match choice {
                Choice::School(school) => Some((*school, rank)),
                _ => None,
            })
            .collect();
        let ranked = |school| Some((school, self.rank(student, school)?));
        match named {
            Some(named) if !named.is_empty() && student.exclude.is_empty() => named,
            _ => {
                let mut schools: Vec<_> = (0..self.schools.len()).filter_map(ranked).collect();
                // Ties go by id, so that the order of the rows changes no advice.
                schools.sort_by_key(|&(school, rank)| (rank, &self.schools[school].id));
                schools
            }
        }
    }

    /// As `acceptable`, but only the pinned school for a student with a pin.
    pub fn open_to(&self, student: &Student) -> Vec<(SchoolIx, usize)> {
        student.pin.map_or_else(|| self.acceptable(student), |pin| vec![(pin, 0)])
    }

    /// What a student of these subjects may teach, their own subjects first.
    pub fn variants(&self, own: Subjects) -> Vec<Subjects> {
        if self.substitution_off { vec![own] } else { self.variants_by_the_rules(own) }
    }

    /// As `variants`, even while substitution is switched off.
    pub fn variants_by_the_rules(&self, own: Subjects) -> Vec<Subjects> {
        let firsts = self.stand_ins(own[0], own);
        let Some(&second) = own.get(1) else {
            return firsts.into_iter().map(Subjects::one).collect();
        };
        let seconds = self.stand_ins(second, own);
        let mut variants: Vec<Subjects> = Vec::new();
        for &first in &firsts {
            for taught in seconds.iter().filter_map(|&second| Subjects::from_slice(&[first, second])) {
                if !variants.iter().any(|known| known.sorted() == taught.sorted()) {
                    variants.push(taught);
                }
            }
        }
        variants
    }

    /// The subject itself, then the substitutes that are open to a student of `own`.
    pub(super) fn stand_ins(&self, subject: SubjectIx, own: Subjects) -> Vec<SubjectIx> {
        let rules = self.substitutions.iter().filter(|rule| rule.0 == subject);
        let mut subjects: Vec<SubjectIx> = rules.map(|rule| rule.1).collect();
        if subjects.iter().any(|substitute| own.contains(substitute)) {
            subjects.clear();
        }
        // By name, so that the order of the rules changes no plan.
        subjects.sort_by_key(|&substitute| &self.subjects[substitute]);
        subjects.insert(0, subject);
        subjects
    }

    /// `taught` in the order of the student's own subjects, if they may teach it.
    pub fn as_taught(&self, student: &Student, taught: Subjects) -> Option<Subjects> {
        if taught.sorted() == student.subjects.sorted() {
            return Some(student.subjects);
        }
        let variants = self.variants(student.subjects);
        variants.into_iter().find(|variant| variant.sorted() == taught.sorted())
    }

    /// Whether the seat suits the student, leaving aside how full the school is.
    pub fn suits(&self, student: &Student, seat: Seat) -> bool {
        let welcome = match student.pin {
            Some(pin) => pin == seat.school,
            None => self.rank(student, seat.school).is_some(),
        };
        welcome && !student.withdrawn && self.as_taught(student, seat.taught).is_some()
    }

    /// The seats that the student could take in an empty plan, best school first.
    pub fn options(&self, student: &Student) -> Vec<Seat> {
        let variants = self.variants(student.subjects);
        let seats = |(school, _)| variants.iter().map(move |&taught| Seat { school, taught });
        let all = self.open_to(student).into_iter().flat_map(seats);
        all.filter(|seat| self.schools[seat.school].offers(&seat.taught)).collect()
    }
}
