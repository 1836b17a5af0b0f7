//! What is odd about the cohort as a whole, and so points to a misreading.

use std::collections::HashMap;

use super::diagnostics::{Diagnostic, Diagnostics};
use super::table::Table;
use crate::cohort::{Cohort, School, Student, SubjectIx};
use crate::text;

/// Fewer students than this may well have nowhere to go.
const LEAST_STUDENTS: usize = 4;
const SAMPLE: usize = 100;

/// Warns if no more than a quarter of the students could be placed, with the likeliest cause.
pub fn warn_if_few_are_placeable(
    cohort: &Cohort,
    school_file: &str,
    diagnostics: &mut Diagnostics,
) {
    let students: Vec<usize> = cohort.active().collect();
    let sample: Vec<_> = students
        .iter()
        .step_by(students.len().div_ceil(SAMPLE).max(1))
        .map(|&index| &*cohort.students[index])
        .collect();
    let with_a_school = |heeds_lists: bool| {
        let has_school = |student: &&&Student| {
            let variants = cohort.subject_variants(student.subjects);
            cohort.schools.iter().enumerate().any(|(index, school)| {
                let is_listed = || {
                    cohort.has_open_end(student)
                        || student.choices.iter().any(|choice| choice.covers(index, school))
                };
                (!heeds_lists || is_listed()) && variants.iter().any(|taught| school.offers(taught))
            })
        };
        sample.iter().filter(has_school).take(sample.len() / 4 + 1).count()
    };
    let seats = |school: &School| {
        school
            .listed
            .iter()
            .map(|&places| places as usize)
            .sum::<usize>()
            .min(school.total.map_or(usize::MAX, |cap| cap as usize))
    };
    let seats: usize = cohort.schools.iter().map(|school| seats(school)).sum();
    let is_few = |part: usize, whole: usize| 4 * part <= whole;
    let subjects_at = |school: &School| school.listed.iter().filter(|&&places| places > 0).count();
    let cause = match () {
        _ if students.len() < LEAST_STUDENTS => return,
        _ if seats == 0 => "no school has a place in the students' subjects. The subjects may be \
                            spelt otherwise, or their column not known"
            .to_owned(),
        _ if is_few(seats, students.len()) => format!(
            "the schools have {} in all. A column of \
             places may be unread, or a cap misread",
            text::count(seats, "place")
        ),
        _ if !is_few(with_a_school(true), sample.len()) => return,
        _ if !is_few(with_a_school(false), sample.len()) => "hardly any list has a school with \
             the student's subjects. The wrong column may be taken for the lists"
            .to_owned(),
        _ if cohort.schools.iter().all(|school| subjects_at(school) < 2) => "no school has two \
             subjects. The column that is taken for the school may name the teacher"
            .to_owned(),
        _ => "hardly any school has both subjects of a student. The subjects may be spelt \
              otherwise in the two lists"
            .to_owned(),
    };
    let message = format!(
        "almost nobody can be placed, as {cause}. `praktika check` shows how the lists were read."
    );
    diagnostics.warn(Diagnostic::in_file(school_file, message));
}

pub fn warn_of_subjects_not_offered(
    cohort: &Cohort,
    first_use: &HashMap<SubjectIx, Diagnostic>,
    rules: Option<&Table>,
    diagnostics: &mut Diagnostics,
) {
    let offered: Vec<bool> = (0..cohort.subjects.len())
        .map(|subject| cohort.schools.iter().any(|school| school.places(subject) > 0))
        .collect();
    for (subject, name) in
        cohort.subjects.iter().enumerate().filter(|&(subject, _)| !offered[subject])
    {
        let others = cohort
            .subjects
            .iter()
            .zip(&offered)
            .filter(|(_, offered)| **offered)
            .map(|(name, _)| name);
        let hint = if diagnostics.wants_hints() {
            text::did_you_mean(name, others.chain(&cohort.school_columns).map(String::as_str))
        } else {
            String::new()
        };
        let has_substitute =
            cohort.substitutions.iter().any(|rule| rule.0 == subject && offered[rule.1]);
        let in_rules =
            cohort.substitutions.iter().any(|rule| rule.0 == subject || rule.1 == subject);
        match (first_use.get(&subject), rules) {
            (Some(_), _) if has_substitute && hint.is_empty() => {}
            (Some(place), _) => {
                let students = text::count(
                    cohort
                        .students
                        .iter()
                        .filter(|student| student.subjects.contains(&subject))
                        .count(),
                    "student",
                );
                diagnostics.warn(Diagnostic {
                    message: format!("is offered by no school, which affects {students}.{hint}"),
                    ..place.clone()
                });
            }
            (None, Some(table)) if in_rules && (!has_substitute || !hint.is_empty()) => {
                diagnostics.warn(Diagnostic {
                    value: Some(name.clone()),
                    ..Diagnostic::in_file(&table.file, format!("is offered by no school.{hint}"))
                });
            }
            _ => {}
        }
    }
}
