//! How the parts of a cohort are named in messages and edits.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Choice, Cohort, Quota, SchoolIx, Slot, SubjectIx, Subjects};
use crate::language::{Message, msg};

impl Cohort {
    /// The name of the subject, or "total".
    pub fn slot_name(&self, slot: Slot) -> &str {
        match slot {
            Slot::Subject(subject) => &self.subjects[subject],
            Slot::Total => "total",
        }
    }

    /// The slot as the user reads it. `slot_name` is for files, flags and JSON.
    pub fn slot_label(&self, slot: Slot) -> Message {
        match slot {
            Slot::Subject(subject) => Message::verbatim(&self.subjects[subject]),
            Slot::Total => msg!("cohort-slot-total"),
        }
    }

    pub fn subject_names(&self, subjects: Subjects) -> Vec<&str> {
        subjects.iter().map(|&subject| self.subjects[subject].as_str()).collect()
    }

    /// The names of the subjects in alphabetical order, which is how an edit identifies a quota.
    pub fn sorted_names(&self, subjects: &[SubjectIx]) -> Vec<String> {
        let mut names: Vec<String> =
            subjects.iter().map(|&subject| self.subjects[subject].clone()).collect();
        names.sort_unstable();
        names
    }

    /// A quota as text, such as "Biology or Chemistry: 2". It goes into stored work and into
    /// fingerprints, so it is always in English and must not change.
    pub fn quota_label(&self, quota: &Quota) -> String {
        format!("{}: {}", self.sorted_names(&quota.subjects).join(" or "), quota.places)
    }

    /// The school's name, followed by its id if another school has the same name. A school without
    /// a name is shown by its id.
    pub fn school_label(&self, school: SchoolIx) -> String {
        let school = &self.schools[school];
        if school.id_includes_name() {
            school.id.clone()
        } else if school.name_repeats {
            format!("{} ({})", school.name, school.id)
        } else {
            school.name.clone()
        }
    }

    /// Sets `School::name_repeats` on the schools that share a name. Call it after adding schools.
    pub fn mark_repeated_school_names(&mut self) {
        let mut uses: HashMap<String, usize> = HashMap::new();
        for school in &self.schools {
            *uses.entry(school.name.clone()).or_default() += 1;
        }
        for school in self.schools.iter_mut().filter(|school| uses[&school.name] > 1) {
            Arc::make_mut(school).name_repeats = true;
        }
    }
}

impl Choice {
    /// The choice as it is written in the students' column `schools`. `Any` is written as `*` if a
    /// school happens to be called "any".
    pub fn spelling(&self, cohort: &Cohort) -> String {
        match self {
            Self::School(school) => cohort.schools[*school].id.clone(),
            Self::Equal(schools) => {
                let mut ids: Vec<&str> =
                    schools.iter().map(|&school| &*cohort.schools[school].id).collect();
                ids.sort_unstable();
                ids.join(" = ")
            }
            Self::Matching(selector) => selector.spelling(),
            Self::Any if cohort.schools.iter().any(|school| school.has_id_or_name("any")) => {
                "*".to_owned()
            }
            Self::Any => "any".to_owned(),
        }
    }

    pub fn spellings(choices: &[Self], cohort: &Cohort) -> Vec<String> {
        choices.iter().map(|choice| choice.spelling(cohort)).collect()
    }
}
