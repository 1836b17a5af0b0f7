//! Finds the schools that a selector stands for, and keeps the cohort's selectors up to date.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use super::value_index::{Comparison, ValueIndex};
use super::{Choice, Cohort, School, SchoolColumn, Selector};
use crate::text::fold;

/// The values in the columns of a cohort's schools. Each column is indexed when it is first used.
pub struct SchoolIndex<'a> {
    cohort: &'a Cohort,
    columns: RefCell<HashMap<SchoolColumn, Rc<ValueIndex>>>,
}

impl<'a> SchoolIndex<'a> {
    pub fn new(cohort: &'a Cohort) -> Self {
        Self { cohort, columns: RefCell::default() }
    }

    pub fn column(&self, column: &SchoolColumn) -> Rc<ValueIndex> {
        let mut columns = self.columns.borrow_mut();
        if let Some(index) = columns.get(column) {
            return index.clone();
        }
        let mut cells = Vec::new();
        for (index, school) in self.cohort.schools.iter().enumerate() {
            if !school.gone {
                cells.extend(self.cells(school, column).into_iter().map(|cell| (index, cell)));
            }
        }
        let comparison = match column {
            SchoolColumn::Teacher => Comparison::PersonsName,
            SchoolColumn::Type | SchoolColumn::Own(_) => Comparison::List,
            _ => Comparison::Whole,
        };
        let index = Rc::new(ValueIndex::new(cells, comparison, &self.cohort.geography));
        columns.insert(column.clone(), index.clone());
        index
    }

    fn cells(&self, school: &School, column: &SchoolColumn) -> Vec<String> {
        let subjects = &self.cohort.subjects;
        match column {
            SchoolColumn::Id => vec![school.id.clone()],
            SchoolColumn::Name => vec![school.name.clone()],
            SchoolColumn::Type => vec![school.school_type.text.clone()],
            SchoolColumn::Town => vec![school.town.text.clone()],
            SchoolColumn::Teacher => {
                school.staff.teachers.iter().map(|teacher| teacher.name.clone()).collect()
            }
            SchoolColumn::Subject => (0..subjects.len())
                .filter(|&subject| school.places_if_open(subject) > 0)
                .map(|subject| subjects[subject].clone())
                .collect(),
            SchoolColumn::Own(header) => self.own_cells(school, header),
        }
    }

    /// The school's cell and those of its teachers. Under a subject, it says whether there is a place.
    fn own_cells(&self, school: &School, header: &str) -> Vec<String> {
        let cohort = self.cohort;
        let position = |headers: &[String]| headers.iter().position(|known| known == header);
        let mut cells = Vec::new();
        if let Some(column) = position(&cohort.school_columns) {
            cells.extend(school.extra.get(column).cloned());
        }
        if let Some(column) = position(&cohort.teacher_columns) {
            cells.extend(school.teachers_cells(column).cloned());
        }
        if let Some(subject) = position(&cohort.subjects) {
            cells.push(if school.places_if_open(subject) > 0 { "yes" } else { "no" }.to_owned());
        }
        cells
    }

    /// The selector for a value, spelt as the schools spell it. It may match no school.
    pub fn select(&self, column: &SchoolColumn, value: &str) -> Arc<Selector> {
        let index = self.column(column);
        let (value, schools) = match index.get(value) {
            Some(found) => (found.text.as_str().into(), found.rows.clone()),
            None => (self.cohort.geography.town(value), Arc::default()),
        };
        Arc::new(Selector { column: column.clone(), value, schools })
    }

    /// The choices with their selectors matched again, or `None` if that changes nothing.
    fn updated(&self, choices: &[Choice]) -> Option<Vec<Choice>> {
        let mut updated: Option<Vec<Choice>> = None;
        for (position, choice) in choices.iter().enumerate() {
            let Choice::Matching(old) = choice else { continue };
            let schools = self.select(&old.column, &old.value.text).schools.clone();
            if schools != old.schools {
                let new =
                    Selector { column: old.column.clone(), value: old.value.clone(), schools };
                updated.get_or_insert_with(|| choices.to_vec())[position] =
                    Choice::Matching(Arc::new(new));
            }
        }
        updated
    }
}

impl School {
    /// The teachers' cells in one of their own columns. Those of absent teachers count only if all
    /// are absent, because the column may well describe the school.
    pub(super) fn teachers_cells(&self, column: usize) -> impl Iterator<Item = &String> {
        let teachers = &self.staff.teachers;
        let are_all_absent = teachers.iter().all(|teacher| teacher.absent);
        let counted = teachers.iter().filter(move |teacher| are_all_absent || !teacher.absent);
        counted.filter_map(move |teacher| teacher.extra.get(column))
    }
}

impl Cohort {
    /// The column of the schools that has this standard name or header, spelt as the lists do.
    pub fn school_column(&self, name: &str) -> Option<SchoolColumn> {
        let SchoolColumn::Own(header) = SchoolColumn::named(name) else {
            return Some(SchoolColumn::named(name));
        };
        let mut headers =
            self.school_columns.iter().chain(&self.teacher_columns).chain(&self.subjects);
        headers.find(|known| fold(known) == fold(&header)).cloned().map(SchoolColumn::Own)
    }

    /// Every selector in the students' lists and in `no_visits`, with repeats.
    pub fn selectors(&self) -> impl Iterator<Item = &Selector> {
        let lists = self
            .students
            .iter()
            .flat_map(|student| [&student.choices, &student.exclude, &student.previous]);
        lists.chain([&self.no_visits]).flatten().filter_map(Choice::selector)
    }

    /// Whether a change in a school's places can change which schools have a value in the column.
    pub(super) fn depends_on_places(&self, column: &SchoolColumn) -> bool {
        match column {
            SchoolColumn::Own(header) => self.subjects.contains(header),
            column => *column == SchoolColumn::Subject,
        }
    }

    /// Matches every selector with the schools again. Call it after a school has changed.
    pub(super) fn update_selectors(&mut self) {
        let before = self.clone();
        let index = SchoolIndex::new(&before);
        if let Some(choices) = index.updated(&self.no_visits) {
            self.no_visits = choices;
        }
        for student in &mut self.students {
            if let Some(choices) = index.updated(&student.choices) {
                Arc::make_mut(student).choices = choices;
            }
            if let Some(choices) = index.updated(&student.exclude) {
                Arc::make_mut(student).exclude = choices;
            }
            if let Some(choices) = index.updated(&student.previous) {
                Arc::make_mut(student).previous = choices;
            }
        }
    }
}
