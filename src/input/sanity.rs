//! Warns of oddities in the cohort as a whole, which suggest that a list was misread.

use super::diagnostics::{Diagnostic, Diagnostics};
use super::students::FirstUse;
use super::table::Table;
use crate::cohort::{Cohort, School, Student, SubjectIx};
use crate::language::{Message, msg};
use crate::text;

/// In a cohort with fewer students, it is no surprise if nobody can be placed.
const MIN_STUDENTS: usize = 4;
/// At most this many students are tested against every school.
const SAMPLE: usize = 100;

/// Warns if it seems that at most a quarter of the students can be placed, and names the likeliest
/// cause. This is judged from the number of places and a sample of the students, without solving.
pub fn warn_if_few_are_placeable(
    cohort: &Cohort,
    school_file: &str,
    diagnostics: &mut Diagnostics,
) {
    if let Some(cause) = why_few_are_placeable(cohort) {
        let message = Message::sentences([
            msg!("input-few-placeable"),
            cause,
            msg!("input-few-placeable-advice"),
        ]);
        diagnostics.warn(Diagnostic::in_file(school_file, message));
    }
}

fn why_few_are_placeable(cohort: &Cohort) -> Option<Message> {
    let students = cohort.active().count();
    if students < MIN_STUDENTS {
        return None;
    }
    let places_at = |school: &School| {
        if cohort.is_without_subjects() {
            school.total.map_or(students, |cap| cap as usize)
        } else {
            usable_places(school)
        }
    };
    let places: usize = cohort.schools.iter().map(|school| places_at(school)).sum();
    if places == 0 {
        return Some(msg!("input-cause-no-places"));
    }
    if 4 * places <= students {
        return Some(msg!("input-cause-few-places", count = places));
    }

    let step = students.div_ceil(SAMPLE);
    let sample: Vec<&Student> =
        cohort.active().step_by(step).map(|student| &*cohort.students[student]).collect();
    let subjects_at = |school: &School| school.listed.iter().filter(|&&places| places > 0).count();
    let cause =
        if over_a_quarter(&sample, |student| has_school(cohort, student, Schools::OnTheirList)) {
            return None;
        } else if over_a_quarter(&sample, |student| has_school(cohort, student, Schools::All)) {
            msg!("input-cause-wrong-choices")
        } else if cohort.schools.iter().all(|school| subjects_at(school) < 2) {
            msg!("input-cause-one-subject-each")
        } else {
            msg!("input-cause-no-pairs")
        };
    Some(cause)
}

/// The school's places in all subjects together, but no more than its cap.
fn usable_places(school: &School) -> usize {
    let places: usize = school.listed.iter().map(|&places| places as usize).sum();
    school.total.map_or(places, |cap| places.min(cap as usize))
}

/// Whether more than a quarter of the students pass the test. It stops as soon as that is known.
fn over_a_quarter(students: &[&Student], test: impl Fn(&Student) -> bool) -> bool {
    students.iter().filter(|student| test(student)).nth(students.len() / 4).is_some()
}

#[derive(Clone, Copy, PartialEq)]
enum Schools {
    OnTheirList,
    All,
}

/// Whether a school offers the student's subjects or their substitutes. `among` says which schools
/// count.
fn has_school(cohort: &Cohort, student: &Student, among: Schools) -> bool {
    let variants = cohort.subject_variants(student.subjects);
    cohort.schools.iter().enumerate().any(|(index, school)| {
        let is_accepted = among == Schools::All
            || cohort.has_open_end(student)
            || student.choices.iter().any(|choice| choice.covers(index));
        is_accepted && variants.iter().any(|taught| school.offers(taught))
    })
}

/// Warns of each subject that a student or a substitution names and that no school offers.
pub fn warn_of_subjects_not_offered(
    cohort: &Cohort,
    first_use: &FirstUse,
    substitution_table: Option<&Table>,
    diagnostics: &mut Diagnostics,
) {
    let is_offered: Vec<bool> = (0..cohort.subjects.len())
        .map(|subject| cohort.schools.iter().any(|school| school.places(subject) > 0))
        .collect();
    for subject in (0..cohort.subjects.len()).filter(|&subject| !is_offered[subject]) {
        let hint =
            if diagnostics.wants_hints() { hint(cohort, subject, &is_offered) } else { None };
        let rules = &cohort.substitutions;
        // A subject with an offered substitute is in order, unless its name looks like a typo.
        if hint.is_none() && rules.iter().any(|&(from, to)| from == subject && is_offered[to]) {
            continue;
        }
        if let Some(place) = first_use.get(&subject) {
            let affected =
                cohort.students.iter().filter(|student| student.subjects.contains(&subject));
            let message = msg!(
                "input-subject-not-offered",
                value = place.quoted_value(),
                count = affected.count()
            );
            diagnostics.warn(place.with_message(message.followed_by(hint)));
        } else if let Some(table) = substitution_table
            && rules.iter().any(|&(from, to)| from == subject || to == subject)
        {
            let name = &cohort.subjects[subject];
            let message = msg!("input-substitute-not-offered", value = text::excerpt(name));
            diagnostics.warn(Diagnostic {
                value: Some(name.clone()),
                ..Diagnostic::in_file(&table.file, message.followed_by(hint))
            });
        }
    }
}

/// Suggests an offered subject, or a carried column of the schools, with a similar name.
fn hint(cohort: &Cohort, subject: SubjectIx, is_offered: &[bool]) -> Option<Message> {
    let offered = (0..cohort.subjects.len())
        .filter(|&other| is_offered[other])
        .map(|other| &cohort.subjects[other]);
    let candidates = offered.chain(&cohort.school_columns).map(String::as_str);
    text::suggestion(&cohort.subjects[subject], candidates)
}
