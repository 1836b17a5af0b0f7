//! Refuses cohorts that are too large to solve.
//!
//! The size of a cohort is its number of *options*, which are the combinations of a class of
//! students, a school on their list and a variant of their subjects. Each may become a variable of
//! the model. A student who has a friend is a class alone, and each friend whom they name counts
//! like a further variant.

use std::collections::{HashMap, HashSet};

use super::{Choice, Cohort, Student, StudentIx, Tier};
use crate::language::{Message, msg};

/// Both limits are documented in docs/limits.md.
const MOST_OPTIONS: usize = 5_000_000;
/// Each tier has an objective with a cost for every option.
const MOST_OPTIONS_TIMES_TIERS: usize = 25_000_000;

impl Cohort {
    /// Fails if the cohort has too many options.
    pub fn check_size(&self) -> Result<(), Message> {
        if let Some(found) = self.options_beyond(MOST_OPTIONS) {
            return Err(msg!("cohort-too-large", found, limit = MOST_OPTIONS));
        }
        let tiers = self.tiers().len();
        if tiers > 1 && self.options_beyond(MOST_OPTIONS_TIMES_TIERS / tiers).is_some() {
            return Err(msg!("cohort-too-many-tiers", tiers));
        }
        Ok(())
    }

    /// The number of options if it is above `limit`, and otherwise `None`.
    pub fn options_beyond(&self, limit: usize) -> Option<usize> {
        // A quick upper bound settles the question for most cohorts.
        let most_variants = (self.substitutions.len() + 1).pow(2);
        let wishes: usize = self.students.iter().map(|student| student.with.len()).sum();
        if (self.students.len() + wishes) * self.schools.len() * most_variants <= limit {
            return None;
        }
        let mut classes = HashSet::new();
        let mut school_counts = HashMap::new();
        let mut options = 0;
        let paired: HashSet<StudentIx> = self.pairs().iter().flat_map(|pair| pair.0).collect();
        for (index, student) in self.students.iter().enumerate() {
            let later_tier = student.priority.filter(|&tier| tier != Tier::FIRST);
            if classes.insert((student.class_key(), later_tier, paired.get(&index))) {
                let schools = self.count_chosen_schools(student, &mut school_counts);
                options +=
                    schools * (self.subject_variants(student.subjects).len() + student.with.len());
            }
        }
        (options > limit).then_some(options)
    }

    /// An upper bound on the number of schools that the student's choices cover. `school_counts`
    /// caches the number of schools for each choice that can cover several.
    fn count_chosen_schools<'a>(
        &self,
        student: &'a Student,
        school_counts: &mut HashMap<&'a Choice, usize>,
    ) -> usize {
        if self.has_open_end(student) {
            return self.schools.len();
        }
        let mut total = 0;
        for choice in &student.choices {
            total += match choice {
                Choice::School(_) => 1,
                _ => *school_counts.entry(choice).or_insert_with(|| self.count_covered(choice)),
            };
        }
        total.min(self.schools.len())
    }

    fn count_covered(&self, choice: &Choice) -> usize {
        (0..self.schools.len()).filter(|&school| choice.covers(school)).count()
    }
}
