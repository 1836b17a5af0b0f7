//! Works out what the office's rules mean for each student.

use std::collections::HashMap;
use std::iter::once;
use std::sync::Arc;

use super::value_index::{Comparison, ValueIndex};
use super::{
    Cohort, OfficeRule, Restriction, SchoolColumn, SchoolCondition, SchoolIndex, SchoolIx,
    Selector, Student, StudentColumn, StudentCondition, Tier, Wanted,
};
use crate::text::{fold, number};

impl Cohort {
    /// The column of the students that has this standard name or header, spelt as the lists do.
    pub fn student_column(&self, name: &str) -> Option<StudentColumn> {
        let StudentColumn::Own(header) = StudentColumn::named(name) else {
            return Some(StudentColumn::named(name));
        };
        let found = self.student_columns.iter().find(|known| fold(known) == fold(&header));
        found.cloned().map(StudentColumn::Own)
    }

    /// The student's values in the column, which are none if the cell is blank.
    pub(super) fn student_cells(&self, student: &Student, column: &StudentColumn) -> Vec<String> {
        let subjects = self.subject_names(student.subjects);
        let cells: Vec<&str> = match column {
            StudentColumn::Id => vec![&student.id],
            StudentColumn::Name => vec![&student.name],
            StudentColumn::Subjects => subjects,
            StudentColumn::Subject1 => subjects.into_iter().take(1).collect(),
            StudentColumn::Subject2 => subjects.into_iter().skip(1).collect(),
            StudentColumn::Home => vec![&student.home.text],
            StudentColumn::Priority => {
                // "Yes" stands for every tier, so a later tier has two values.
                let answer = if student.priority.is_some() { "yes" } else { "no" };
                let later = student.priority.filter(|&tier| tier > Tier::FIRST);
                return once(answer.to_owned()).chain(later.map(Tier::spelling)).collect();
            }
            StudentColumn::Own(header) => {
                let mut cells = self.student_columns.iter().zip(&student.extra);
                Vec::from_iter(
                    cells.find(|(known, _)| *known == header).map(|(_, cell)| cell.as_str()),
                )
            }
        };
        cells.into_iter().filter(|cell| !number::is_none(cell)).map(str::to_owned).collect()
    }

    /// The students by their values in the column.
    pub fn student_values(&self, column: &StudentColumn) -> ValueIndex {
        let mut cells = Vec::new();
        for (index, student) in self.students.iter().enumerate() {
            cells.extend(self.student_cells(student, column).into_iter().map(|cell| (index, cell)));
        }
        let comparison = match column {
            StudentColumn::Name => Comparison::PersonsName,
            StudentColumn::Own(_) | StudentColumn::Priority => Comparison::List,
            _ => Comparison::Whole,
        };
        ValueIndex::new(cells, comparison, &self.geography)
    }

    /// Whether each student meets any of the conditions. Everybody meets an empty list.
    pub(super) fn students_meeting(&self, conditions: &[StudentCondition]) -> Vec<bool> {
        let mut is_met = vec![conditions.is_empty(); self.students.len()];
        for StudentCondition { column, value } in conditions {
            let index = self.student_values(column);
            if number::is_none(value) {
                for (is_met, is_filled) in
                    is_met.iter_mut().zip(index.filled_rows(self.students.len()))
                {
                    *is_met |= !is_filled;
                }
            }
            for value in index.values_in(value) {
                // In any other column, 1 is one more way to say yes.
                let is_first_tier = *column == StudentColumn::Priority && value == "1";
                for &student in index.get(&value).iter().flat_map(|found| found.rows.iter()) {
                    is_met[student] |=
                        !is_first_tier || self.students[student].priority == Some(Tier::FIRST);
                }
            }
        }
        is_met
    }

    /// The selectors that the conditions stand for in this student's case.
    pub(super) fn selectors_for(
        &self,
        student: &Student,
        conditions: &[SchoolCondition],
        index: &SchoolIndex,
    ) -> Vec<Arc<Selector>> {
        let mut selectors = Vec::new();
        for SchoolCondition { column, wanted } in conditions {
            let texts = match wanted {
                Wanted::Value(value) => vec![value.clone()],
                Wanted::SameAs(own) => self.student_cells(student, own),
            };
            for text in texts {
                let values = index.column(column).values_in(&text);
                selectors.extend(values.iter().map(|value| index.select(column, value)));
            }
        }
        selectors
    }

    /// Computes every student's `restrictions` again. Call it after a change to the rules, or to
    /// any cell that they read.
    pub fn update_restrictions(&mut self) {
        let index = SchoolIndex::new(self);
        let mut all: Vec<Vec<Arc<Restriction>>> = vec![Vec::new(); self.students.len()];
        for (position, rule) in self.office_rules.iter().enumerate() {
            let is_selected = self.students_meeting(&rule.who);
            // Students with the same cells share one restriction.
            let mut by_cells: HashMap<Vec<Vec<String>>, Arc<Restriction>> = HashMap::new();
            for (at, student) in self.students.iter().enumerate() {
                let cells: Vec<Vec<String>> = rule
                    .compared_columns()
                    .map(|column| self.student_cells(student, column))
                    .collect();
                if !is_selected[at]
                    || cells.iter().any(Vec::is_empty)
                    || student.exceptions.contains(rule)
                {
                    continue;
                }
                let restriction = by_cells.entry(cells).or_insert_with(|| {
                    let only = (!rule.only.is_empty())
                        .then(|| self.selectors_for(student, &rule.only, &index));
                    let never = self.selectors_for(student, &rule.never, &index);
                    Arc::new(Restriction { rule: position, only, never })
                });
                all[at].push(restriction.clone());
            }
        }
        for (student, restrictions) in self.students.iter_mut().zip(all) {
            if !restrictions.is_empty() || !student.restrictions.is_empty() {
                Arc::make_mut(student).restrictions = restrictions;
            }
        }
    }

    /// The columns of the schools that a rule or a selector reads, with repeats.
    pub fn selecting_columns(&self) -> impl Iterator<Item = &SchoolColumn> {
        let conditions = self.office_rules.iter().flat_map(OfficeRule::school_conditions);
        let of_rules = conditions.map(|condition| &condition.column);
        of_rules.chain(self.selectors().map(|selector| &selector.column))
    }

    /// Whether a rule reads the students' own column with this header.
    pub fn rules_read(&self, header: &str) -> bool {
        let mut columns = self.office_rules.iter().flat_map(OfficeRule::student_columns);
        columns.any(|column| matches!(column, StudentColumn::Own(own) if own == header))
    }
}

impl Student {
    /// The position of the first of the office's rules that keeps the student from the school.
    pub fn barring_rule(&self, school: SchoolIx) -> Option<usize> {
        let broken = self.restrictions.iter().find(|restriction| !restriction.allows(school));
        broken.map(|restriction| restriction.rule)
    }
}
