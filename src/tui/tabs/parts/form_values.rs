//! Parses values that the user types into a form. Each error is a sentence to show in the form.

use crate::cohort::{Cohort, Slot};
use crate::language::{Message, msg};
use crate::text;

/// Typed after a subject's name, this sign adds the subject even if it looks like a mistake.
const INSIST: char = '!';

/// Whether a form is meant for adding a subject. In any other, an unknown one is probably a typo.
#[derive(Clone, Copy, PartialEq)]
pub enum NewSubject {
    Expected,
    Unusual,
}

/// Returns the named subjects as the cohort spells them. Empty names are skipped. A new subject
/// keeps the typed spelling, and the edit that uses it adds it to the cohort.
pub fn parse_subjects(
    cohort: &Cohort,
    names: &[&str],
    new: NewSubject,
) -> Result<Vec<String>, Message> {
    let mut subjects = Vec::new();
    for typed in names {
        let subject = parse_subject(cohort, typed, new)?;
        // Files and flags use this name for a school's total, so a new subject must not take it.
        if text::fold(subject) == cohort.slot_name(Slot::Total)
            && cohort.find_subject(subject).is_none()
        {
            return Err(msg!("students-subject-reserved", value = subject));
        }
        if !subject.is_empty() {
            subjects.push(subject.to_owned());
        }
    }
    Ok(subjects)
}

fn parse_subject<'a>(
    cohort: &'a Cohort,
    typed: &'a str,
    new: NewSubject,
) -> Result<&'a str, Message> {
    if typed.is_empty() {
        return Ok(typed);
    }
    if let Ok(known) = cohort.subject_or_column(typed) {
        return Ok(known);
    }
    if let Some(name) = typed.strip_suffix(INSIST).map(str::trim_end) {
        return Ok(cohort.subject_or_column(name).unwrap_or(name));
    }
    let doubt = if typed.contains([',', ';', '|', '+', '/']) {
        Some(msg!("students-subject-several"))
    } else {
        let known = cohort.subjects.iter().chain(&cohort.school_columns);
        text::suggestion(typed, known.map(String::as_str))
    };
    if doubt.is_none() && (new == NewSubject::Expected || cohort.subjects.is_empty()) {
        return Ok(typed);
    }
    Err(msg!("students-subject-unknown", value = text::excerpt(typed))
        .followed_by(doubt)
        .followed_by(msg!("students-subject-insist", sign = INSIST)))
}
