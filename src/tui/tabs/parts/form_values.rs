//! Values typed into a form. Each error is a sentence to show in it.

use crate::cohort::Cohort;
use crate::text::number;

pub fn parse_places(typed: &str) -> Result<Option<u32>, String> {
    number::places(typed).map_err(|why| format!("\"{typed}\" {why}"))
}

/// The cohort's own spellings of those that are not empty.
pub fn parse_subjects(cohort: &Cohort, names: &[&str]) -> Result<Vec<String>, String> {
    let subject = |typed: &&str| {
        cohort
            .subject_or_column(typed)
            .map(String::from)
            .map_err(|why| format!("\"{typed}\" {why}"))
    };
    names.iter().filter(|typed| !typed.is_empty()).map(subject).collect()
}
