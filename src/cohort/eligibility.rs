//! Where a student may go, and what they may teach there.

use super::{
    Choice, Cohort, Repeat, School, SchoolIx, Seat, Student, SubjectIx, Subjects, SupervisionFlow,
};

/// Why a school is not open to a student.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ineligibility {
    NotListed,
    TooFar,
    Excluded,
    /// They have been there, or at a school of its type.
    Repeats,
}

impl Cohort {
    /// The school's rank on the student's list from 0, or what keeps them from it.
    pub fn eligibility(&self, student: &Student, school: SchoolIx) -> Result<usize, Ineligibility> {
        if student.exclude.iter().any(|choice| choice.covers(school, &self.schools[school])) {
            return Err(Ineligibility::Excluded);
        }
        if self.would_repeat(student, school) {
            return Err(Ineligibility::Repeats);
        }
        let rank = self.rank_as_written(student, school).ok_or(Ineligibility::NotListed)?;
        let is_beyond = |limit| {
            !student.names(school)
                && self.travel(student, school).is_some_and(|travel| travel > limit)
        };
        if self.travel_limit(student).is_some_and(is_beyond) {
            Err(Ineligibility::TooFar)
        } else {
            Ok(rank)
        }
    }

    pub fn rank(&self, student: &Student, school: SchoolIx) -> Option<usize> {
        self.eligibility(student, school).ok()
    }

    /// By the list alone.
    pub fn rank_as_written(&self, student: &Student, school: SchoolIx) -> Option<usize> {
        let mut rank_of_any = self.has_open_end(student).then_some(student.choices.len());
        for (rank, choice) in student.choices.iter().enumerate() {
            match choice {
                Choice::Any => rank_of_any = Some(rank),
                _ if choice.covers(school, &self.schools[school]) => return Some(rank),
                _ => {}
            }
        }
        rank_of_any
    }

    /// Whether the student's list ends in an `any` that they have not written.
    pub fn has_open_end(&self, student: &Student) -> bool {
        student.choices.is_empty() || self.settings.policy().lists_are_wishes
    }

    fn would_repeat(&self, student: &Student, index: SchoolIx) -> bool {
        let (school, repeat) = (&self.schools[index], self.settings.policy().repeat);
        let is_same_kind = |choice: &Choice| match *choice {
            Choice::School(earlier) => {
                !school.school_type.key.is_empty()
                    && self.schools[earlier].school_type.key == school.school_type.key
            }
            _ => false,
        };
        let rules_out = |choice: &Choice| {
            choice.covers(index, school) || repeat == Repeat::SchoolType && is_same_kind(choice)
        };
        repeat != Repeat::Nothing && student.previous.iter().any(rules_out)
    }

    pub fn takes_visits(&self, school: SchoolIx) -> bool {
        !self.no_visits.iter().any(|place| place.covers(school, &self.schools[school]))
    }

    /// Whether a group could observe the subject there.
    pub fn can_host(&self, school: SchoolIx, subject: SubjectIx) -> bool {
        self.schools.get(school).is_some_and(|own| own.places(subject) > 0)
            && self.takes_visits(school)
    }

    /// The schools that the student accepts with their ranks, best first. Pins play no part.
    pub fn acceptable_schools(&self, student: &Student) -> Vec<(SchoolIx, usize)> {
        let ranked = |school| Some((school, self.rank(student, school)?));
        if let Some(named) = self.explicit_school_list(student) {
            let is_plain = student.exclude.is_empty() && student.previous.is_empty();
            return named
                .into_iter()
                .zip(0..)
                .filter(|&(school, _)| is_plain || ranked(school).is_some())
                .collect();
        }
        let mut schools: Vec<_> = (0..self.schools.len()).filter_map(ranked).collect();
        // Ties go by id, so that the order of the rows changes no advice.
        schools.sort_by_key(|&(school, rank)| (rank, &self.schools[school].id));
        schools
    }

    /// The student's list, if it names single schools and nothing else.
    pub(super) fn explicit_school_list(&self, student: &Student) -> Option<Vec<SchoolIx>> {
        student
            .choices
            .iter()
            .map(Choice::school)
            .collect::<Option<_>>()
            .filter(|_| !self.has_open_end(student))
    }

    /// The schools on the student's list that offer their subjects, and that a rule of the office's keeps them from.
    /// The nearest come first.
    pub fn barred_schools(&self, student: &Student) -> Vec<SchoolIx> {
        let variants = self.subject_variants(student.subjects);
        let mut schools =
            self.explicit_school_list(student).unwrap_or_else(|| (0..self.schools.len()).collect());
        schools.retain(|&school| {
            self.rank_as_written(student, school).is_some()
                && self
                    .eligibility(student, school)
                    .is_err_and(|bar| bar != Ineligibility::Excluded)
                && variants.iter().any(|taught| self.schools[school].offers(taught))
        });
        schools
            .sort_by_cached_key(|&school| (self.travel(student, school), &self.schools[school].id));
        schools
    }

    /// As `acceptable`, but only the pinned school for a student with a pin.
    pub fn open_to(&self, student: &Student) -> Vec<(SchoolIx, usize)> {
        student.pin.map_or_else(|| self.acceptable_schools(student), |pin| vec![(pin, 0)])
    }

    /// What a student of these subjects may teach, their own subjects first.
    pub fn subject_variants(&self, own: Subjects) -> Vec<Subjects> {
        if self.substitution_off { vec![own] } else { self.variants_with_substitution(own) }
    }

    /// As `variants`, even while substitution is switched off.
    pub fn variants_with_substitution(&self, own: Subjects) -> Vec<Subjects> {
        let firsts = self.subject_and_substitutes(own[0], own);
        let Some(&second) = own.get(1) else {
            return firsts.into_iter().map(Subjects::one).collect();
        };
        let seconds = self.subject_and_substitutes(second, own);
        let mut variants: Vec<Subjects> = Vec::new();
        for &first in &firsts {
            for taught in
                seconds.iter().filter_map(|&second| Subjects::from_slice(&[first, second]))
            {
                if !variants.iter().any(|known| known.sorted() == taught.sorted()) {
                    variants.push(taught);
                }
            }
        }
        variants
    }

    /// The subject itself, then the substitutes that are open to a student of `own`.
    pub(super) fn subject_and_substitutes(
        &self,
        subject: SubjectIx,
        own: Subjects,
    ) -> Vec<SubjectIx> {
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
        let variants = self.subject_variants(student.subjects);
        variants.into_iter().find(|variant| variant.sorted() == taught.sorted())
    }

    /// Whether the seat suits the student, leaving aside how full the school is.
    pub fn may_take(&self, student: &Student, seat: Seat) -> bool {
        let welcome = match student.pin {
            Some(pin) => pin == seat.school,
            None => self.rank(student, seat.school).is_some(),
        };
        welcome && !student.withdrawn && self.as_taught(student, seat.taught).is_some()
    }

    /// The seats that the student could take in an empty plan, best school first.
    pub fn options(&self, student: &Student) -> Vec<Seat> {
        let variants = self.subject_variants(student.subjects);
        let seats = |(school, _)| variants.iter().map(move |&taught| Seat { school, taught });
        let all = self.open_to(student).into_iter().flat_map(seats);
        all.filter(|seat| self.schools[seat.school].offers(&seat.taught)).collect()
    }
}

impl School {
    /// Whether one student could teach these subjects here if nobody else came.
    pub fn offers(&self, subjects: &[SubjectIx]) -> bool {
        self.cap() != Some(0)
            && subjects.iter().all(|&subject| self.places(subject) > 0)
            && self.has_a_place_each(subjects)
    }

    fn has_a_place_each(&self, subjects: &[SubjectIx]) -> bool {
        // Only subjects that have a single place can be after the same one.
        if !self.shares_places()
            || subjects.iter().any(|&subject| self.staff.teachable_places(subject) != 1)
        {
            return true;
        }
        let mut deal = SupervisionFlow::new(self);
        subjects.iter().all(|&subject| deal.assign(subject, 1) == 1)
    }
}
