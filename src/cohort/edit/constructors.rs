//! Builds edits for callers that know a cohort's students, schools and subjects by index.

use super::{Edit, StaffEdit};
use crate::cohort::{Cell, Cohort, SchoolIx, Setting, Slot, StudentIx, SubjectIx, Teacher, Tier};

impl Edit {
    /// An edit that gives the cell this many places. `None` lifts a school's cap, or sets a subject
    /// to 0.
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

    /// An edit that adds `more` places to the cell. Each takes one more student, even if other
    /// subjects keep the teachers busy.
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

    pub fn minimum(cohort: &Cohort, school: SchoolIx, minimum: Option<u32>) -> Self {
        Self::Minimum { school: cohort.schools[school].id.clone(), minimum }
    }

    pub fn priority(student: &str, tier: Option<Tier>) -> Self {
        let later_tier = tier.filter(|&tier| tier != Tier::FIRST);
        Self::Priority { student: student.to_owned(), priority: tier.is_some(), tier: later_tier }
    }

    /// An edit that pins the student to the school, or unpins them if it is `None`.
    pub fn pin(cohort: &Cohort, student: StudentIx, school: Option<SchoolIx>) -> Self {
        Self::Pin {
            student: cohort.students[student].id.clone(),
            school: school.map(|school| cohort.schools[school].id.clone()),
        }
    }

    pub fn setting(setting: Setting, value: impl ToString) -> Self {
        Self::Setting { setting: setting.name().to_owned(), value: value.to_string() }
    }

    /// The edit that makes the flag `--seed` take effect in a draw, which reads only the setting.
    /// It is `None` if that seed is used anyway.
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

    /// The edits that change the teacher's quota for these subjects by `by` places. If places are
    /// added to a teacher who is at their cap, the cap rises too.
    pub fn change_quota(
        cohort: &Cohort,
        school: SchoolIx,
        teacher: &Teacher,
        subjects: &[SubjectIx],
        by: i32,
    ) -> Vec<Self> {
        let places = teacher.places_of(subjects).saturating_add_signed(by);
        let subjects = cohort.sorted_names(subjects);
        let edit = |change| Self::teacher(cohort, school, &teacher.name, change);
        let mut edits = vec![edit(StaffEdit::Places { subjects, places })];
        if let Some(total) = teacher.total
            && by > 0
            && total == teacher.places()
        {
            edits.push(edit(StaffEdit::Total { total: Some(total.saturating_add_signed(by)) }));
        }
        edits
    }
}
