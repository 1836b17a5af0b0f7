//! How large a problem a cohort is.

use std::collections::{HashMap, HashSet};

use super::{Choice, Cohort};

/// docs/limits.md lists it with the limits on the tables.
const MOST_OPTIONS: usize = 5_000_000;

impl Cohort {
    /// The error is a sentence without its full stop.
    pub fn check_size(&self) -> Result<(), String> {
        match self.options_beyond(MOST_OPTIONS) {
            Some(found) => Err(format!(
                "there are {found} combinations of a student, a school and subjects, and the limit is {MOST_OPTIONS}"
            )),
            None => Ok(()),
        }
    }

    /// Schools times subject variants over all students, those who are alike counting once, if that is above `limit`.
    pub fn options_beyond(&self, limit: usize) -> Option<usize> {
        let schools = self.schools.len();
        if self.students.len() * schools * (self.substitutions.len() + 1).pow(2) <= limit {
            return None;
        }
        let (mut kinds, mut by_selector, mut options) =
            (HashSet::new(), HashMap::<&Choice, usize>::new(), 0);
        for student in self.students.iter().filter(|student| kinds.insert(student.class_key())) {
            let covered = student.choices.iter().map(|choice| match choice {
                Choice::School(_) => 1,
                _ => *by_selector.entry(choice).or_insert_with(|| {
                    (0..schools)
                        .filter(|&school| choice.covers(school, &self.schools[school]))
                        .count()
                }),
            });
            let open = if self.has_open_end(student) {
                schools
            } else {
                covered.sum::<usize>().min(schools)
            };
            options += open * self.subject_variants(student.subjects).len();
        }
        Some(options).filter(|&options| options > limit)
    }
}
