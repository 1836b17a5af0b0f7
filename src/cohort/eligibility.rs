//! The rules for which schools a student may go to, and which subjects they may teach there.
//!
//! Nothing here depends on a plan. `loads.rs` answers whether a school still has room.

use super::{
    Choice, Cohort, Repeat, School, SchoolIx, Seat, Student, SubjectIx, Subjects, SupervisionFlow,
};

/// The reason why a student may not go to a school.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ineligibility {
    /// None of the student's choices covers the school.
    NotListed,
    /// The journey is longer than the student's limit on travel.
    TooFar,
    /// The table of travel times says that there is no way to get there.
    Unreachable,
    /// The student has excluded the school.
    Excluded,
    /// An earlier placement at this school, or at one of its type, rules it out.
    Repeats,
    /// The rule at this position of `Cohort::office_rules` does not allow it.
    OfficeRule(usize),
}

impl Cohort {
    /// The rank of the school for the student, where 0 is best, or the reason why they may not go
    /// there. Pins and capacities are not considered.
    pub fn eligibility(&self, student: &Student, school: SchoolIx) -> Result<usize, Ineligibility> {
        if student.exclude.iter().any(|choice| choice.covers(school)) {
            return Err(Ineligibility::Excluded);
        }
        if self.would_repeat(student, school) {
            return Err(Ineligibility::Repeats);
        }
        let rank = self.rank_as_written(student, school).ok_or(Ineligibility::NotListed)?;
        if let Some(rule) = student.barring_rule(school) {
            return Err(Ineligibility::OfficeRule(rule));
        }
        // Travel never rules out a school that the student has chosen by name.
        if self.is_unreachable(student, school) && !student.chooses_by_name(school) {
            return Err(Ineligibility::Unreachable);
        }
        if let Some(limit) = self.travel_limit(student)
            && !student.chooses_by_name(school)
            && self.travel(student, school).is_some_and(|travel| travel > limit)
        {
            return Err(Ineligibility::TooFar);
        }
        Ok(rank)
    }

    /// The rank of the school for the student, or `None` if they may not go there.
    pub fn rank(&self, student: &Student, school: SchoolIx) -> Option<usize> {
        self.eligibility(student, school).ok()
    }

    /// The rank of the school by the student's choices alone, ignoring exclusions, earlier
    /// placements, the office's rules and travel.
    pub fn rank_as_written(&self, student: &Student, school: SchoolIx) -> Option<usize> {
        let mut rank_of_any = self.has_open_end(student).then_some(student.choices.len());
        for (rank, choice) in student.choices.iter().enumerate() {
            match choice {
                Choice::Any => rank_of_any = Some(rank),
                _ if choice.covers(school) => return Some(rank),
                _ => {}
            }
        }
        rank_of_any
    }

    /// Whether the student's choices end in an implicit `any`. That is so if they gave no choices,
    /// or if the office treats all lists as mere wishes.
    pub fn has_open_end(&self, student: &Student) -> bool {
        student.choices.is_empty() || self.settings.policy().lists_are_wishes
    }

    /// Whether one of the student's earlier placements rules the school out.
    fn would_repeat(&self, student: &Student, index: SchoolIx) -> bool {
        let school = &self.schools[index];
        let was_there = |earlier: &Choice| earlier.covers(index);
        let has_same_type = |earlier: &Choice| {
            let school_type = &school.school_type.key;
            let Some(earlier) = earlier.school() else { return false };
            !school_type.is_empty() && self.schools[earlier].school_type.key == *school_type
        };
        match self.settings.policy().repeat {
            Repeat::Nothing => false,
            Repeat::School => student.previous.iter().any(was_there),
            Repeat::SchoolType => {
                student.previous.iter().any(|earlier| was_there(earlier) || has_same_type(earlier))
            }
        }
    }

    /// Whether the office lets observation groups visit the school.
    pub fn takes_visits(&self, school: SchoolIx) -> bool {
        !self.no_visits.iter().any(|choice| choice.covers(school))
    }

    /// Whether a group could observe the subject at the school.
    pub fn can_host(&self, school: SchoolIx, subject: SubjectIx) -> bool {
        self.schools.get(school).is_some_and(|host| host.places(subject) > 0)
            && self.takes_visits(school)
    }

    /// The schools that the student may go to, each with its rank, best first. A pin is ignored.
    pub fn acceptable_schools(&self, student: &Student) -> Vec<(SchoolIx, usize)> {
        if let Some(listed) = self.explicit_school_list(student) {
            // Travel does not rule out schools that are chosen by name.
            let all_are_eligible = student.exclude.is_empty()
                && student.previous.is_empty()
                && student.restrictions.is_empty();
            let mut schools: Vec<(SchoolIx, usize)> = listed.into_iter().zip(0..).collect();
            if !all_are_eligible {
                schools.retain(|&(school, _)| self.rank(student, school).is_some());
            }
            return schools;
        }
        let with_rank = |school| Some((school, self.rank(student, school)?));
        let mut schools: Vec<_> = (0..self.schools.len()).filter_map(with_rank).collect();
        // Ties are broken by id, so that the order of the rows does not change the result.
        schools.sort_by_key(|&(school, rank)| (rank, &self.schools[school].id));
        schools
    }

    /// The student's choices as schools, if every choice names a single school and the list has no
    /// open end. Callers use it to avoid looking at every school.
    pub(super) fn explicit_school_list(&self, student: &Student) -> Option<Vec<SchoolIx>> {
        if self.has_open_end(student) {
            return None;
        }
        student.choices.iter().map(Choice::school).collect()
    }

    /// The schools that the student has chosen and that offer their subjects, but that
    /// travel, an earlier placement or a rule of the office rules out. The nearest come first.
    pub fn barred_schools(&self, student: &Student) -> Vec<SchoolIx> {
        let variants = self.subject_variants(student.subjects);
        let mut schools =
            self.explicit_school_list(student).unwrap_or_else(|| (0..self.schools.len()).collect());
        schools.retain(|&school| {
            self.rank_as_written(student, school).is_some()
                && self
                    .eligibility(student, school)
                    .is_err_and(|reason| reason != Ineligibility::Excluded)
                && variants.iter().any(|taught| self.schools[school].offers(taught))
        });
        schools
            .sort_by_cached_key(|&school| (self.travel(student, school), &self.schools[school].id));
        schools
    }

    /// Those of `barred_schools` that a rule of the office rules out, each after that rule's position.
    pub fn barred_by_rules(&self, student: &Student) -> Vec<(usize, SchoolIx)> {
        if student.restrictions.is_empty() || student.pin.is_some() {
            return Vec::new();
        }
        let with_rule = |school| match self.eligibility(student, school) {
            Err(Ineligibility::OfficeRule(rule)) => Some((rule, school)),
            _ => None,
        };
        self.barred_schools(student).into_iter().filter_map(with_rule).collect()
    }

    /// Like `acceptable_schools`, but a pinned student gets only the pinned school, with rank 0.
    pub fn open_to(&self, student: &Student) -> Vec<(SchoolIx, usize)> {
        match student.pin {
            Some(pin) => vec![(pin, 0)],
            None => self.acceptable_schools(student),
        }
    }

    /// The *variants* of a student who studies `own`: every combination of subjects that they may
    /// teach. The first is `own` itself, and the others contain substitutes.
    pub fn subject_variants(&self, own: Subjects) -> Vec<Subjects> {
        if self.substitution_off { vec![own] } else { self.variants_with_substitution(own) }
    }

    /// Like `subject_variants`, but it applies the rules even while substitution is switched off.
    pub fn variants_with_substitution(&self, own: Subjects) -> Vec<Subjects> {
        let Some(&first) = own.first() else { return vec![own] };
        let firsts = self.subject_and_substitutes(first, own);
        let Some(&second) = own.get(1) else {
            return firsts.into_iter().map(Subjects::one).collect();
        };
        let seconds = self.subject_and_substitutes(second, own);
        let mut variants: Vec<Subjects> = Vec::new();
        for &first in &firsts {
            for &second in &seconds {
                let Some(taught) = Subjects::from_slice(&[first, second]) else { continue };
                if !variants.iter().any(|known| known.sorted() == taught.sorted()) {
                    variants.push(taught);
                }
            }
        }
        variants
    }

    /// The subject itself, followed by the substitutes that a student who studies `own` may teach
    /// for it. A student who already studies one of the substitutes may use none of them.
    pub(super) fn subject_and_substitutes(
        &self,
        subject: SubjectIx,
        own: Subjects,
    ) -> Vec<SubjectIx> {
        let mut subjects = Vec::new();
        for &(replaced, substitute) in &self.substitutions {
            if replaced == subject {
                subjects.push(substitute);
            }
        }
        if subjects.iter().any(|substitute| own.contains(substitute)) {
            subjects.clear();
        }
        // They are sorted by name, so that the order of the rules does not change the plan.
        subjects.sort_by_key(|&substitute| &self.subjects[substitute]);
        subjects.insert(0, subject);
        subjects
    }

    /// Returns `taught` if the student may teach these subjects, reordered so that each is in the
    /// position of the own subject that it stands for.
    pub fn as_taught(&self, student: &Student, taught: Subjects) -> Option<Subjects> {
        if taught.sorted() == student.subjects.sorted() {
            return Some(student.subjects);
        }
        let variants = self.subject_variants(student.subjects);
        variants.into_iter().find(|variant| variant.sorted() == taught.sorted())
    }

    /// Whether the rules allow the student to take the seat. Capacities are not considered.
    pub fn may_take(&self, student: &Student, seat: Seat) -> bool {
        let school_is_allowed = match student.pin {
            Some(pin) => pin == seat.school,
            None => self.rank(student, seat.school).is_some(),
        };
        school_is_allowed && !student.withdrawn && self.as_taught(student, seat.taught).is_some()
    }

    /// The seats that the student could take if nobody else were placed, best school first.
    pub fn possible_seats(&self, student: &Student) -> Vec<Seat> {
        let variants = self.subject_variants(student.subjects);
        let mut seats = Vec::new();
        for (school, _) in self.open_to(student) {
            for &taught in &variants {
                if self.schools[school].offers(&taught) {
                    seats.push(Seat { school, taught });
                }
            }
        }
        seats
    }
}

impl School {
    /// Whether one student could teach these subjects here if nobody else came.
    pub fn offers(&self, subjects: &[SubjectIx]) -> bool {
        self.cap() != Some(0)
            && subjects.iter().all(|&subject| self.places(subject) > 0)
            && self.has_a_place_each(subjects)
    }

    /// Whether the subjects can all be supervised at once, given that each has a place by itself.
    fn has_a_place_each(&self, subjects: &[SubjectIx]) -> bool {
        // Two subjects can block each other only if the teachers have just one place for each.
        if !self.shares_places()
            || subjects.iter().any(|&subject| self.staff.teachable_places(subject) != 1)
        {
            return true;
        }
        let mut flow = SupervisionFlow::new(self);
        subjects.iter().all(|&subject| flow.assign(subject, 1) == 1)
    }
}
