//! Matches students and schools against a search, fast enough to run after every key.

use std::cell::LazyCell;

use crate::cohort::{School, SchoolIx, StudentIx};
use crate::controller::Controller;
use crate::text::fold;
use crate::tui::widgets::search::SearchTerms;

/// A search that is prepared for one cohort.
///
/// Many students share a school or a subject, so each of those is matched only once, in advance.
/// Folding the case and accents of a text is the costly step, so it is done lazily.
pub struct Finder<'a> {
    controller: &'a Controller,
    terms: Vec<Term>,
}

/// One word of the search.
struct Term {
    word: String,
    /// For each subject, whether its name contains the word.
    in_subject: Vec<bool>,
    /// For each school, whether its id, name, town or type contains the word.
    in_school: Vec<bool>,
}

impl<'a> Finder<'a> {
    pub fn new(controller: &'a Controller, search: SearchTerms) -> Self {
        let mut terms = Vec::new();
        if !search.is_empty() {
            let cohort = controller.cohort();
            let subjects: Vec<String> = cohort.subjects.iter().map(|name| fold(name)).collect();
            let schools: Vec<String> =
                cohort.schools.iter().map(|school| searchable_text(school)).collect();
            for word in search.iter() {
                terms.push(Term {
                    word: word.to_owned(),
                    in_subject: subjects.iter().map(|text| text.contains(word)).collect(),
                    in_school: schools.iter().map(|text| text.contains(word)).collect(),
                });
            }
        }
        Self { controller, terms }
    }

    /// Whether every word occurs in the school's id, name, town or type, or in a teacher's name.
    pub fn finds_school(&self, school: SchoolIx) -> bool {
        let teachers = &self.controller.cohort().schools[school].staff.teachers;
        let names = LazyCell::new(|| {
            teachers.iter().map(|teacher| fold(&teacher.name)).collect::<Vec<_>>()
        });
        self.terms.iter().all(|term| term.in_school[school] || term.occurs_in(&names))
    }

    /// Whether every word occurs in the student's subjects, school, name, id or supervisors.
    pub fn finds_student(&self, student: StudentIx) -> bool {
        let person = &self.controller.cohort().students[student];
        let school = self.controller.plan().school(student);
        let name_and_id = LazyCell::new(|| [fold(&person.name), fold(&person.id)]);
        let supervisors = LazyCell::new(|| self.folded_supervisors(student));
        self.terms.iter().all(|term| {
            person.subjects.iter().any(|&subject| term.in_subject[subject])
                || school.is_some_and(|school| term.in_school[school])
                || term.occurs_in(&*name_and_id)
                || term.occurs_in(&supervisors)
        })
    }

    fn folded_supervisors(&self, student: StudentIx) -> Vec<String> {
        let plan = self.controller.plan();
        let Some(seat) = plan.seat(student) else { return Vec::new() };
        seat.taught
            .iter()
            .filter_map(|&subject| plan.supervisor(student, subject))
            .map(fold)
            .collect()
    }
}

impl Term {
    fn occurs_in(&self, texts: &[String]) -> bool {
        texts.iter().any(|text| text.contains(self.word.as_str()))
    }
}

fn searchable_text(school: &School) -> String {
    let texts = [&school.id, &school.name, &school.town.text, &school.school_type.text];
    fold(&texts.map(String::as_str).join(" "))
}
