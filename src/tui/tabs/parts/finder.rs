//! Searching students and schools, quickly enough to do at every key.

use std::cell::LazyCell;

use crate::cohort::{SchoolIx, StudentIx};
use crate::controller::Controller;
use crate::text::fold;
use crate::tui::widgets::search::SearchTerms;

/// Each school's and subject's name is searched once, however many students have it.
pub struct Finder<'a> {
    controller: &'a Controller,
    words: SearchTerms,
    /// By word, and then by subject or by school.
    in_subject: Vec<Vec<bool>>,
    in_school: Vec<Vec<bool>>,
}

impl<'a> Finder<'a> {
    pub fn new(controller: &'a Controller, words: SearchTerms) -> Self {
        let cohort = controller.cohort();
        let subjects =
            LazyCell::new(|| cohort.subjects.iter().map(|name| fold(name)).collect::<Vec<_>>());
        let schools = LazyCell::new(|| {
            let texts = cohort.schools.iter().map(|school| {
                [&school.id, &school.name, &school.town.text, &school.school_type.text]
            });
            texts.map(|texts| fold(&texts.map(String::as_str).join(" "))).collect::<Vec<_>>()
        });
        let found_in =
            |names: &[String], word: &str| names.iter().map(|name| name.contains(word)).collect();
        let in_subject = words.each().map(|word| found_in(&subjects, word)).collect();
        let in_school = words.each().map(|word| found_in(&schools, word)).collect();
        Self { controller, words, in_subject, in_school }
    }

    /// By its name, id, town, type or teachers.
    pub fn finds_school(&self, school: SchoolIx) -> bool {
        let teachers = &self.controller.cohort().schools[school].staff.teachers;
        let names = LazyCell::new(|| {
            teachers.iter().map(|teacher| fold(&teacher.name)).collect::<Vec<_>>()
        });
        self.words
            .each()
            .zip(&self.in_school)
            .all(|(word, found)| found[school] || names.iter().any(|name| name.contains(word)))
    }

    /// By their name, id, subjects, school or supervisors.
    pub fn finds_student(&self, index: StudentIx) -> bool {
        let student = &self.controller.cohort().students[index];
        let own = LazyCell::new(|| [fold(&student.name), fold(&student.id)]);
        let plan = self.controller.plan();
        let supervisors = LazyCell::new(|| {
            let taught = plan.seat(index).map(|seat| seat.taught);
            taught
                .iter()
                .flat_map(|taught| taught.iter())
                .filter_map(|&subject| plan.supervisor(index, subject))
                .map(fold)
                .collect::<Vec<_>>()
        });
        self.words.each().enumerate().all(|(number, word)| {
            student.subjects.iter().any(|&subject| self.in_subject[number][subject])
                || self
                    .controller
                    .plan()
                    .school(index)
                    .is_some_and(|school| self.in_school[number][school])
                || own.iter().any(|text| text.contains(word))
                || supervisors.iter().any(|name| name.contains(word))
        })
    }
}
