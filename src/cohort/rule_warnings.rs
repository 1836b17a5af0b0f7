//! Finds what may keep a rule of the office from working as it was meant to.

use std::collections::BTreeSet;

use super::value_index::ValueIndex;
use super::{
    Cohort, OfficeRule, SchoolColumn, SchoolCondition, SchoolIndex, StudentColumn, StudentIx,
    Wanted,
};
use crate::language::{Message, all_of, msg};
use crate::text::{excerpt, number, suggestion};

/// A warning names about this many schools, students or values.
const MOST_NAMED: usize = 5;

impl Cohort {
    /// A sentence for each value that matches nothing, and for the blank cells that the rule meets.
    pub fn rule_warnings(&self, rule: &OfficeRule, index: &SchoolIndex) -> Vec<Message> {
        let mut warnings = Vec::new();
        for condition in &rule.who {
            let values = self.student_values(&condition.column);
            if condition.column != StudentColumn::Priority {
                warnings.extend(unclear_answers(
                    &values,
                    &condition.value,
                    condition.column.label(),
                ));
            }
            if !self.students_meeting(std::slice::from_ref(condition)).contains(&true) {
                let hint = suggestion(&condition.value, values.values().map(|value| &*value.text));
                warnings.push(
                    msg!("rule-no-student", condition = condition.describe()).followed_by(hint),
                );
            }
        }
        let is_selected = self.students_meeting(&rule.who);
        let (selected, others): (Vec<StudentIx>, Vec<StudentIx>) =
            self.active().partition(|&student| is_selected[student]);
        for condition in rule.school_conditions() {
            warnings.extend(self.unmatched_values(condition, &selected, index));
            warnings.extend(self.blank_schools(&condition.column, index));
            warnings.extend(self.differing_teachers(&condition.column, index));
            if let Wanted::Value(value) = &condition.wanted {
                let values = index.column(&condition.column);
                warnings.extend(unclear_answers(&values, value, condition.column.label()));
            }
        }
        for condition in rule.who.iter().filter(|condition| !number::is_none(&condition.value)) {
            warnings.extend(self.blank_students(&condition.column, &others));
        }
        // A blank is normal in a column of schools to avoid, but not in one that is to be matched.
        for condition in &rule.only {
            if let Wanted::SameAs(column) = &condition.wanted {
                warnings.extend(self.blank_students(column, &selected));
            }
        }
        let mut distinct = Vec::new();
        for warning in warnings {
            if !distinct.contains(&warning) {
                distinct.push(warning);
            }
        }
        distinct
    }

    /// The warnings about the rules that were added by edits. The importer gives those about the
    /// rules in `lists`.
    pub fn added_rule_warnings(&self, lists: &Self) -> Vec<Message> {
        let index = SchoolIndex::new(self);
        let mut warnings = Vec::new();
        for rule in self.office_rules.iter().filter(|rule| !lists.office_rules.contains(rule)) {
            for warning in self.rule_warnings(rule, &index) {
                warnings.push(msg!("rule-sentence", rule = rule.describe()).followed_by(warning));
            }
        }
        warnings
    }

    fn unmatched_values(
        &self,
        condition: &SchoolCondition,
        students: &[StudentIx],
        index: &SchoolIndex,
    ) -> Option<Message> {
        let texts: BTreeSet<String> = match &condition.wanted {
            Wanted::Value(value) => [value.clone()].into(),
            Wanted::SameAs(column) => students
                .iter()
                .flat_map(|&student| self.student_cells(&self.students[student], column))
                .collect(),
        };
        let known = index.column(&condition.column);
        let values = texts.iter().flat_map(|text| known.values_in(text));
        let unmatched: BTreeSet<String> =
            values.filter(|value| known.get(value).is_none()).collect();
        let hint = suggestion(unmatched.first()?, known.values().map(|value| &*value.text));
        let advice = matches!(condition.wanted, Wanted::SameAs(_)).then(|| msg!("rule-map-values"));
        let values = all_of(unmatched.iter().map(|value| excerpt(value)), MOST_NAMED);
        Some(
            msg!("rule-no-school", column = condition.column.label(), values)
                .followed_by(hint)
                .followed_by(advice),
        )
    }

    fn blank_schools(&self, column: &SchoolColumn, index: &SchoolIndex) -> Option<Message> {
        if matches!(column, SchoolColumn::Teacher | SchoolColumn::Subject) {
            return None;
        }
        let is_filled = index.column(column).filled_rows(self.schools.len());
        let blank: Vec<String> = (0..self.schools.len())
            .filter(|&school| !is_filled[school] && !self.schools[school].closed)
            .map(|school| self.school_label(school))
            .collect();
        let count = blank.len();
        (count > 0).then(|| {
            msg!(
                "rule-blank-schools",
                column = column.label(),
                count,
                schools = all_of(blank, MOST_NAMED)
            )
        })
    }

    /// A rule selects schools, so it cannot tell two teachers of one school apart.
    fn differing_teachers(&self, column: &SchoolColumn, index: &SchoolIndex) -> Option<Message> {
        let SchoolColumn::Own(header) = column else { return None };
        let position = self.teacher_columns.iter().position(|known| known == header)?;
        let values = index.column(column);
        let differ = |&school: &usize| {
            let cells = self.schools[school].teachers_cells(position);
            let mut texts = cells.filter_map(|cell| values.get(cell)).map(|value| &value.text);
            texts.next().is_some_and(|first| texts.any(|other| other != first))
        };
        let schools: Vec<String> = (0..self.schools.len())
            .filter(differ)
            .map(|school| self.school_label(school))
            .collect();
        (!schools.is_empty()).then(|| {
            msg!("rule-teachers-differ", column = header, schools = all_of(schools, MOST_NAMED))
        })
    }

    fn blank_students(&self, column: &StudentColumn, among: &[StudentIx]) -> Option<Message> {
        let students = among.iter().map(|&student| &self.students[student]);
        let blank: Vec<String> = students
            .filter(|student| self.student_cells(student, column).is_empty())
            .map(|student| student.label())
            .collect();
        let count = blank.len();
        (count > 0).then(|| {
            msg!(
                "rule-blank-students",
                column = column.label(),
                count,
                students = all_of(blank, MOST_NAMED)
            )
        })
    }
}

/// Names the values that a condition on yes or no passes over, such as "sometimes".
fn unclear_answers(values: &ValueIndex, wanted: &str, column: Message) -> Option<Message> {
    let unclear = values.unclear_answers(wanted);
    (!unclear.is_empty()).then(|| {
        let values = all_of(unclear.into_iter().map(excerpt), MOST_NAMED);
        msg!("rule-unclear-answers", column, values)
    })
}
