//! Finds the students, schools and subjects that an edit refers to by id or name.

use std::sync::Arc;

use crate::cohort::{
    Choice, Cohort, School, SchoolIndex, SchoolIx, Student, StudentIx, SubjectIx, Subjects,
};
use crate::language::{Message, msg};
use crate::text::{self, number};

impl Cohort {
    /// Finds a school by its id. A school that is no longer in the lists is not found.
    pub(super) fn school_with_id(&self, id: &str) -> Result<SchoolIx, Message> {
        let found = self.schools.iter().position(|school| school.id == id && !school.gone);
        found.ok_or_else(|| msg!("edit-unknown-school", id))
    }

    pub(super) fn school_mut(&mut self, id: &str) -> Result<&mut School, Message> {
        let school = self.school_with_id(id)?;
        Ok(Arc::make_mut(&mut self.schools[school]))
    }

    pub(super) fn student_with_id(&self, id: &str) -> Result<StudentIx, Message> {
        self.students
            .iter()
            .position(|student| student.id == id)
            .ok_or_else(|| msg!("edit-unknown-student", id))
    }

    pub(super) fn student_mut(&mut self, id: &str) -> Result<&mut Student, Message> {
        let student = self.student_with_id(id)?;
        Ok(Arc::make_mut(&mut self.students[student]))
    }

    /// Reads a list of choices as `Choice::spelling` writes them, and drops duplicates.
    pub(super) fn parse_choices(&self, spellings: &[String]) -> Result<Vec<Choice>, Message> {
        let mut choices = Vec::new();
        for spelling in spellings {
            let choice = self.parse_choice(spelling)?;
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        Ok(choices)
    }

    /// A school's id is tried first, in case it looks like one of the other forms.
    pub(super) fn parse_choice(&self, spelling: &str) -> Result<Choice, Message> {
        let unknown_school = match self.school_with_id(spelling) {
            Ok(school) => return Ok(Choice::School(school)),
            Err(error) => error,
        };
        if spelling == "any" || spelling == "*" {
            return Ok(Choice::Any);
        }
        if let Ok(schools) = spelling.split(" = ").map(|id| self.school_with_id(id)).collect() {
            return Ok(Choice::equal(schools));
        }
        // A header may have a colon in it too.
        for (at, _) in spelling.match_indices(':') {
            if let Some(column) = self.school_column(&spelling[..at]) {
                return Ok(Choice::Matching(
                    SchoolIndex::new(self).select(&column, &spelling[at + 1..]),
                ));
            }
        }
        Err(unknown_school)
    }

    pub(super) fn find_or_add_subjects(&mut self, names: &[String]) -> Result<Subjects, Message> {
        if names.is_empty() && self.is_without_subjects() {
            return Ok(Subjects::NONE);
        }
        let subjects: Vec<SubjectIx> =
            names.iter().map(|name| self.find_or_add_subject(name)).collect();
        Subjects::from_slice(&subjects).ok_or_else(|| msg!("edit-student-needs-subjects"))
    }

    /// Returns the subject of this name, and adds it if it is new.
    ///
    /// A column of the grid that no student had as a subject was read as one of the user's own
    /// columns. If the new subject has its name, that column now becomes the subject's places.
    pub(super) fn find_or_add_subject(&mut self, name: &str) -> SubjectIx {
        if let Some(subject) = self.find_subject(name) {
            return subject;
        }
        let subject = self.subjects.len();
        let key = text::fold(name);
        match self.school_columns.iter().position(|header| text::fold(header) == key) {
            Some(column) => self.turn_column_into_subject(column),
            None => self.subjects.push(name.to_owned()),
        }
        subject
    }

    fn turn_column_into_subject(&mut self, column: usize) {
        let subject = self.subjects.len();
        self.subjects.push(self.school_columns.remove(column));
        for school in self.schools.iter_mut().filter(|school| column < school.extra.len()) {
            let school = Arc::make_mut(school);
            let value = school.extra.remove(column);
            // At a school with teachers, a number in the grid gives no place by itself.
            let places = match number::places(&value) {
                Ok(Some(places)) if !school.has_teachers() => places,
                _ => 0,
            };
            school.set_listed_places(subject, places);
        }
    }
}
