//! Keeps the model small where thousands of students differ only in a school or two that each has ruled out.
//!
//! The model takes them for alike. That only adds plans, so its bounds hold. Handing out the seats heeds every
//! exclusion; where it cannot, the class is told apart and solved again.

use std::collections::{HashMap, HashSet};

use crate::cohort::{Choice, Cohort, Plan, Repeat, SchoolIx, Student, StudentIx};
use crate::sat::Stop;

/// In a class of this many, who each rule out few of its schools, a seat that one refuses nearly always finds a taker.
const LEAST_CLASS: usize = 40;
const SCHOOLS_PER_EXCLUSION: usize = 10;
/// Below this the exact model is quick, and lets more be said about who is left out.
const LEAST_COLUMNS_SAVED: usize = 150_000;

/// For some students an outline: themselves without the single schools that they rule out.
#[derive(Default)]
pub struct MergedClasses(Vec<Option<Student>>);

pub static SHARP: MergedClasses = MergedClasses(Vec::new());

impl MergedClasses {
    /// `earlier` is the plan that moves are counted against.
    pub fn where_it_pays(cohort: &Cohort, earlier: Option<&Plan>) -> Self {
        // Every search and every remedy asks, and nearly always this settles it.
        let with_any = cohort
            .students
            .iter()
            .filter(|person| ruled_out(cohort, person).next().is_some())
            .count();
        if with_any * cohort.schools.len() < LEAST_COLUMNS_SAVED {
            return Self::default();
        }
        let Self(outlines) = Self::everyone(cohort, earlier);
        let mut classes: HashMap<_, Vec<StudentIx>> = HashMap::new();
        for (student, outline) in outlines.iter().enumerate() {
            outline
                .iter()
                .for_each(|outline| classes.entry(outline.class_key()).or_default().push(student));
        }
        let (mut blurred, mut columns_saved) = (vec![false; outlines.len()], 0);
        for mut class in classes.into_values().filter(|class| class.len() >= LEAST_CLASS) {
            let schools = outlines[class[0]]
                .as_ref()
                .map_or(0, |outline| cohort.acceptable_schools(outline).len());
            class.retain(|&member| {
                SCHOOLS_PER_EXCLUSION * ruled_out(cohort, &cohort.students[member]).count()
                    <= schools
            });
            let kinds: HashSet<_> =
                class.iter().map(|&member| cohort.students[member].class_key()).collect();
            if kinds.len() >= LEAST_CLASS {
                columns_saved += kinds.len() * schools;
                class.iter().for_each(|&member| blurred[member] = true);
            }
        }
        if columns_saved < LEAST_COLUMNS_SAVED {
            return Self::default();
        }
        Self(
            outlines
                .into_iter()
                .zip(blurred)
                .map(|(outline, is_blurred)| outline.filter(|_| is_blurred))
                .collect(),
        )
    }

    /// Tries again with the misfits' classes told apart, until there are none or time is up.
    pub fn until_all_fit<T>(
        mut self,
        stop: &Stop,
        mut attempt: impl FnMut(&Self) -> (T, Vec<StudentIx>),
    ) -> T {
        loop {
            let (result, misfits) = attempt(&self);
            if misfits.is_empty() || stop.is_due() {
                return result;
            }
            misfits.into_iter().for_each(|misfit| self.sharpen(misfit));
        }
    }

    pub(super) fn everyone(cohort: &Cohort, earlier: Option<&Plan>) -> Self {
        let outline = |student: StudentIx| {
            let (person, had) =
                (&cohort.students[student], earlier.and_then(|earlier| earlier.school(student)));
            // The model would count them as staying at a school that is now closed to them.
            let must_leave = had.is_some_and(|school| cohort.rank(person, school).is_none());
            let has_any = ruled_out(cohort, person).next().is_some();
            (has_any && person.pin.is_none() && !must_leave).then(|| outline_of(cohort, person))
        };
        Self((0..cohort.students.len()).map(outline).collect())
    }

    fn outline(&self, student: StudentIx) -> Option<&Student> {
        self.0.get(student)?.as_ref()
    }

    /// The student as the model sees them.
    pub fn student<'a>(&'a self, cohort: &'a Cohort, student: StudentIx) -> &'a Student {
        self.outline(student).unwrap_or(&cohort.students[student])
    }

    /// The schools that the members' outlines hide, in order, once for each member who rules them out.
    pub fn hidden(&self, cohort: &Cohort, members: &[StudentIx]) -> Vec<SchoolIx> {
        let blurred = members.iter().filter(|&&member| self.outline(member).is_some());
        let pairs = blurred.flat_map(|&member| {
            ruled_out(cohort, &cohort.students[member]).map(move |school| (school, member))
        });
        let mut pairs: Vec<_> = pairs.collect();
        pairs.sort_unstable();
        pairs.dedup();
        pairs.into_iter().map(|(school, _)| school).collect()
    }

    /// Tells this student apart again, and all who have the same outline.
    fn sharpen(&mut self, student: StudentIx) {
        if let Some(own) = self.outline(student).cloned() {
            for outline in &mut self.0 {
                outline.take_if(|outline| outline.class_key() == own.class_key());
            }
        }
    }
}

fn ruled_out<'a>(cohort: &Cohort, person: &'a Student) -> impl Iterator<Item = SchoolIx> + use<'a> {
    let previous =
        if cohort.settings.policy().repeat == Repeat::Nothing { &[][..] } else { &person.previous };
    person.exclude.iter().chain(previous).filter_map(Choice::school)
}

fn outline_of(cohort: &Cohort, person: &Student) -> Student {
    let bars_type = cohort.settings.policy().repeat == Repeat::SchoolType;
    let broadly =
        |choice: &Choice| match choice.school().map(|school| &cohort.schools[school].school_type) {
            None => Some(choice.clone()),
            Some(kind) => (bars_type && !kind.key.is_empty())
                .then(|| Choice::SchoolType(Box::new(kind.clone()))),
        };
    Student {
        exclude: person
            .exclude
            .iter()
            .filter(|choice| choice.school().is_none())
            .cloned()
            .collect(),
        previous: person.previous.iter().filter_map(broadly).collect(),
        ..person.clone()
    }
}
