//! Parses values that the user types into a form. Each error is a sentence to show in the form.

use crate::cohort::Cohort;
use crate::language::Message;
use crate::text::number;

/// Parses a number of places. An empty field gives `None`.
pub fn parse_places(typed: &str) -> Result<Option<u32>, Message> {
    number::places(typed)
}

/// Looks up the named subjects, and returns them as the cohort spells them. Empty names are
/// skipped.
pub fn parse_subjects(cohort: &Cohort, names: &[&str]) -> Result<Vec<String>, Message> {
    let mut subjects = Vec::new();
    for typed in names.iter().filter(|typed| !typed.is_empty()) {
        let subject = cohort.subject_or_column(typed)?;
        subjects.push(String::from(subject));
    }
    Ok(subjects)
}
