//! Keeps the model small when thousands of students differ only in a school or two that each of
//! them excludes.
//!
//! The model then sees a *relaxed* student, without those exclusions, so that many classes merge
//! into one. That only adds solutions, so every bound still holds. The exclusions are applied when
//! a class's seats are assigned to its members. If that leaves a member *unseated*, the class is
//! split up again and the model is solved once more.

use std::collections::{HashMap, HashSet};

use crate::cohort::{Choice, Cohort, Plan, Repeat, SchoolIx, Student, StudentIx};
use crate::sat::Stop;

/// A merged class must replace at least this many. Then a seat that one member excludes can nearly
/// always be exchanged with another member.
const LEAST_CLASSES_MERGED: usize = 40;
/// For the same reason, a member may exclude only one in this many of the class's schools.
const SCHOOLS_PER_EXCLUSION: usize = 10;
/// With a smaller saving, the exact model is fast enough, and it gives better explanations.
const LEAST_COLUMNS_SAVED: usize = 150_000;

#[derive(Default)]
pub struct MergedClasses {
    /// For each student, the relaxed student that the model sees instead, if any. The list is empty
    /// if nobody is relaxed.
    relaxed: Vec<Option<Student>>,
}

pub static NOT_MERGED: MergedClasses = MergedClasses { relaxed: Vec::new() };

/// The result of solving a model that may have merged classes.
pub struct Attempt<T> {
    pub result: T,
    /// The students who have a seat in the solution, but could not be given one in the plan.
    pub unseated: Vec<StudentIx>,
}

impl MergedClasses {
    /// Merges classes only where that saves many columns. `earlier` is the plan that moves are
    /// counted against.
    pub fn where_worthwhile(cohort: &Cohort, earlier: Option<&Plan>) -> Self {
        // Every search and every remedy calls this, and this quick test nearly always ends it.
        let excluding = cohort.students.iter().filter(|student| has_exclusions(cohort, student));
        if excluding.count() * cohort.schools.len() < LEAST_COLUMNS_SAVED {
            return Self::default();
        }
        let mut merged = Self::wherever_possible(cohort, earlier);
        let mut is_worth_merging = vec![false; cohort.students.len()];
        let mut columns_saved = 0;
        for mut members in merged.classes() {
            if members.len() < LEAST_CLASSES_MERGED {
                continue;
            }
            let schools = cohort.acceptable_schools(merged.student(cohort, members[0])).len();
            members.retain(|&member| {
                let exclusions = excluded_schools(cohort, &cohort.students[member]).count();
                exclusions * SCHOOLS_PER_EXCLUSION <= schools
            });
            let exact_classes: HashSet<_> =
                members.iter().map(|&member| cohort.students[member].class_key()).collect();
            if exact_classes.len() >= LEAST_CLASSES_MERGED {
                columns_saved += exact_classes.len() * schools;
                for member in members {
                    is_worth_merging[member] = true;
                }
            }
        }
        if columns_saved < LEAST_COLUMNS_SAVED {
            return Self::default();
        }
        for (relaxed, is_worth_merging) in merged.relaxed.iter_mut().zip(is_worth_merging) {
            if !is_worth_merging {
                *relaxed = None;
            }
        }
        merged
    }

    /// Relaxes every student who has exclusions, unless that would make the model wrong.
    pub fn wherever_possible(cohort: &Cohort, earlier: Option<&Plan>) -> Self {
        let relax = |index: StudentIx| {
            let student = &cohort.students[index];
            // A student who may no longer go to their earlier school is not relaxed, because the
            // model could then count them as staying there.
            let earlier_school = earlier.and_then(|earlier| earlier.school(index));
            let must_leave =
                earlier_school.is_some_and(|school| cohort.rank(student, school).is_none());
            let can_relax = has_exclusions(cohort, student) && student.pin.is_none() && !must_leave;
            can_relax.then(|| without_single_exclusions(cohort, student))
        };
        Self { relaxed: (0..cohort.students.len()).map(relax).collect() }
    }

    /// Calls `solve` until it leaves nobody unseated or time is up. After each failure, the classes
    /// of the unseated students are split.
    pub fn solve_until_exact<T>(
        mut self,
        stop: &Stop,
        mut solve: impl FnMut(&Self) -> Attempt<T>,
    ) -> T {
        loop {
            let Attempt { result, unseated } = solve(&self);
            if unseated.is_empty() || stop.is_due() {
                return result;
            }
            for student in unseated {
                self.split_class_of(student);
            }
        }
    }

    /// The student as the model sees them.
    pub fn student<'a>(&'a self, cohort: &'a Cohort, student: StudentIx) -> &'a Student {
        self.relaxed(student).unwrap_or(&cohort.students[student])
    }

    /// The schools that these students exclude and their relaxed forms do not. The list is sorted,
    /// and has each school once for each student who excludes it.
    pub(super) fn hidden_exclusions(
        &self,
        cohort: &Cohort,
        members: &[StudentIx],
    ) -> Vec<SchoolIx> {
        let mut schools = Vec::new();
        for &member in members.iter().filter(|&&member| self.relaxed(member).is_some()) {
            let mut own: Vec<SchoolIx> =
                excluded_schools(cohort, &cohort.students[member]).collect();
            own.sort_unstable();
            own.dedup();
            schools.extend(own);
        }
        schools.sort_unstable();
        schools
    }

    fn relaxed(&self, student: StudentIx) -> Option<&Student> {
        self.relaxed.get(student)?.as_ref()
    }

    /// The relaxed students, grouped by class.
    fn classes(&self) -> Vec<Vec<StudentIx>> {
        let mut classes: HashMap<_, Vec<StudentIx>> = HashMap::new();
        for (index, relaxed) in self.relaxed.iter().enumerate() {
            if let Some(relaxed) = relaxed {
                classes.entry(relaxed.class_key()).or_default().push(index);
            }
        }
        classes.into_values().collect()
    }

    fn split_class_of(&mut self, student: StudentIx) {
        if let Some(own) = self.relaxed(student).cloned() {
            for relaxed in &mut self.relaxed {
                relaxed.take_if(|relaxed| relaxed.class_key() == own.class_key());
            }
        }
    }
}

/// The single schools that a student excludes, or may not go back to.
fn excluded_schools<'a>(
    cohort: &Cohort,
    student: &'a Student,
) -> impl Iterator<Item = SchoolIx> + use<'a> {
    let previous: &[Choice] = match cohort.settings.policy().repeat {
        Repeat::Nothing => &[],
        Repeat::School | Repeat::SchoolType => &student.previous,
    };
    student.exclude.iter().chain(previous).filter_map(Choice::school)
}

fn has_exclusions(cohort: &Cohort, student: &Student) -> bool {
    excluded_schools(cohort, student).next().is_some()
}

/// The student without their exclusions of single schools. Exclusions by a selector are kept.
/// Where a previous school rules out its whole type, it is replaced by the
/// first school of that type.
fn without_single_exclusions(cohort: &Cohort, student: &Student) -> Student {
    let excludes_types = cohort.settings.policy().repeat == Repeat::SchoolType;
    let mut previous = Vec::new();
    for choice in &student.previous {
        match choice.school().map(|school| &cohort.schools[school].school_type) {
            None => previous.push(choice.clone()),
            Some(school_type) if excludes_types && !school_type.key.is_empty() => {
                let first = cohort
                    .schools
                    .iter()
                    .position(|school| school.school_type.key == school_type.key);
                previous.extend(first.map(Choice::School));
            }
            Some(_) => {}
        }
    }
    let exclude =
        student.exclude.iter().filter(|choice| choice.school().is_none()).cloned().collect();
    Student { exclude, previous, ..student.clone() }
}
