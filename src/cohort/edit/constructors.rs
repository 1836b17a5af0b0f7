//! Builds edits from the indices of a cohort.

use super::{Edit, StaffEdit};
use crate::cohort::{Cell, Cohort, SchoolIx, Setting, Slot, StudentIx, SubjectIx, Teacher};

impl Edit {
    /// Sets a cell's capacity. `None` lifts a cap, or empties a subject.
    pub fn capacity(cohort: &Cohort, cell: Cell, places: Option<u32>) -> Self {
        let school = cohort.schools[cell.school].id.clone();
        match cell.slot {
            Slot::Total => Self::Total { school, total: places },
            Slot::Subject(subject) => {
                let counts = cohort.schools[cell.school].counts_for(subject, places.unwrap_or(0));
                let subject = cohort.subjects[subject].clone();
                Self::Places { school, subject, places: counts.listed, added: counts.added }
            }
        }
    }

    /// Adds places to a cell. Each takes one more student in that subject, however busy the teachers are.
    pub fn extra_places(cohort: &Cohort, cell: Cell, more: u32) -> Self {
        let school = &cohort.schools[cell.school];
        match cell.slot {
            Slot::Subject(subject) if school.staff.shared_places.covers(subject) => Self::Places {
                school: school.id.clone(),
                subject: cohort.subjects[subject].clone(),
                places: school.listed_places(subject),
                added: school.added_places(subject) + more,
            },
            _ => Self::capacity(cohort, cell, cohort.capacity(cell).map(|places| places + more)),
        }
    }

    /// `None` unpins.
    pub fn pin(cohort: &Cohort, student: StudentIx, school: Option<SchoolIx>) -> Self {
        Self::Pin {
            student: cohort.students[student].id.clone(),
            school: school.map(|school| cohort.schools[school].id.clone()),
        }
    }

    pub fn setting(setting: Setting, value: impl ToString) -> Self {
        Self::Setting { setting: setting.name().to_owned(), value: value.to_string() }
    }

    /// What `--seed` comes to under a draw, unless it changes nothing.
    pub fn of_seed(cohort: &Cohort, seed: u64) -> Option<Self> {
        (cohort.seed(Some(seed)) != seed).then(|| Self::setting(Setting::Seed, seed))
    }

    pub fn teacher(cohort: &Cohort, school: SchoolIx, teacher: &str, change: StaffEdit) -> Self {
        Self::Teacher {
            school: cohort.schools[school].id.clone(),
            teacher: teacher.to_owned(),
            change,
        }
    }

    /// Gives a teacher more places in these subjects, or fewer. A cap in all rises with them.
    pub fn teachers_places(
        cohort: &Cohort,
        school: SchoolIx,
        teacher: &Teacher,
        subjects: &[SubjectIx],
        by: i32,
    ) -> Vec<Self> {
        let places = teacher.places_of(subjects).saturating_add_signed(by);
        let subjects = cohort.sorted_names(subjects);
        let total = teacher.total.filter(|&total| by > 0 && total == teacher.places());
        let total =
            total.map(|total| StaffEdit::Total { total: Some(total.saturating_add_signed(by)) });
        let changes = [StaffEdit::Places { subjects, places }].into_iter().chain(total);
        changes.map(|change| Self::teacher(cohort, school, &teacher.name, change)).collect()
    }
}
