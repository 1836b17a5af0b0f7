//! The `Cohort` struct, with the methods that look up its students, schools and subjects.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use super::column_cache::ColumnCache;
use super::{
    Cell, Choice, ContactColumn, Geography, Goals, OfficeRule, School, SchoolIx, Settings, Slot,
    Student, StudentIx, SubjectIx, Tier,
};
use crate::language::{Message, msg};
use crate::text;

/// Everything that is known about one term: the students, the schools and the office's rules.
///
/// Copies of a cohort share their rows through `Arc`, so it is cheap to copy one and try an edit.
///
/// The user's tables may have columns that the program gives no meaning to. These *own columns* are
/// carried through to the exports. Their headers are kept here, and their values in the field
/// `extra` of each row.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cohort {
    /// The names of the subjects, as the lists spell them.
    pub subjects: Vec<String>,
    pub schools: Vec<Arc<School>>,
    pub students: Vec<Arc<Student>>,
    /// The substitution rules, as pairs `(subject, substitute)`. A student of the subject may teach
    /// the substitute instead.
    pub substitutions: Vec<(SubjectIx, SubjectIx)>,
    /// Whether the user has switched off all substitution rules.
    pub substitution_off: bool,
    /// The schools and towns that no observation group may visit.
    pub no_visits: Vec<Choice>,
    /// The office's own rules. `Student::restrictions` has what they mean for each student.
    pub office_rules: Vec<OfficeRule>,
    pub settings: Settings,
    pub geography: Arc<Geography>,
    /// An upper bound on the length of every known journey from a home to a school.
    pub journey_bound: u32,
    /// Whether the teachers were read from a separate table beside the table of schools.
    pub has_separate_teacher_table: bool,
    /// The headers of the students' own columns.
    pub student_columns: Vec<String>,
    /// The headers of the schools' own columns.
    pub school_columns: Vec<String>,
    /// The headers of the teachers' own columns.
    pub teacher_columns: Vec<String>,
    /// The headers of the own columns in the table of substitutions.
    pub substitution_columns: Vec<String>,
    /// The own columns that hold phone numbers and addresses. If two columns hold the same detail,
    /// the earlier one is preferred.
    pub contact_columns: Vec<ContactColumn>,
    /// The values in `substitution_columns`, with one row for each rule.
    pub substitution_extra: Vec<Vec<String>>,
    pub column_cache: ColumnCache,
}

impl Cohort {
    /// The students who have not withdrawn. Only these are placed and counted.
    pub fn active(&self) -> impl Iterator<Item = StudentIx> + '_ {
        (0..self.students.len()).filter(|&student| !self.students[student].withdrawn)
    }

    /// A map from each student's id to their index.
    pub fn student_ids(&self) -> HashMap<&str, StudentIx> {
        self.students.iter().map(|student| student.id.as_str()).zip(0..).collect()
    }

    /// A map from each school's id to its index.
    pub fn school_ids(&self) -> HashMap<&str, SchoolIx> {
        self.schools.iter().map(|school| school.id.as_str()).zip(0..).collect()
    }

    /// Finds a subject by its exact name or, failing that, ignoring case and accents.
    pub fn find_subject(&self, name: &str) -> Option<SubjectIx> {
        let exact = self.subjects.iter().position(|subject| subject == name);
        exact.or_else(|| {
            let key = text::fold(name);
            self.subjects.iter().position(|subject| text::fold(subject) == key)
        })
    }

    /// Finds the subject that the user has typed, and returns its name as the lists spell it. An
    /// own column of the schools is also accepted, because an edit can turn it into a subject.
    pub fn subject_or_column(&self, typed: &str) -> Result<&str, Message> {
        let known = || self.subjects.iter().chain(&self.school_columns).map(String::as_str);
        let found = known().find(|name| text::fold(name) == text::fold(typed));
        found.ok_or_else(|| {
            msg!("cohort-unknown-subject", value = text::excerpt(typed))
                .followed_by(text::suggestion(typed, known()))
        })
    }

    /// The number of places in a cell, or `None` for the total of a school that has no cap.
    pub fn capacity(&self, cell: Cell) -> Option<u32> {
        let school = &self.schools[cell.school];
        match cell.slot {
            Slot::Subject(subject) => Some(school.places(subject)),
            Slot::Total => school.cap(),
        }
    }

    /// Whether the students are placed without subjects, by the schools' totals alone.
    pub fn is_without_subjects(&self) -> bool {
        self.students.first().is_some_and(|student| student.subjects.is_empty())
    }

    /// Whether the cohort has no subjects yet, as opposed to doing without them.
    pub fn awaits_subjects(&self) -> bool {
        self.subjects.is_empty() && !self.is_without_subjects()
    }

    /// Whether any school has a list of teachers.
    pub fn has_teachers(&self) -> bool {
        self.schools.iter().any(|school| school.has_teachers())
    }

    /// The tiers of the active students, in order.
    pub fn tiers(&self) -> BTreeSet<Tier> {
        self.active().filter_map(|student| self.students[student].priority).collect()
    }

    /// Whether priority is more than a yes or a no.
    pub fn has_tiers(&self) -> bool {
        self.students.iter().any(|student| student.priority > Some(Tier::FIRST))
    }

    /// The goals that the office has chosen, most important first.
    pub fn goals(&self) -> &Goals {
        &self.settings.policy().goals
    }

    /// Whether an extra place in this cell would need a supervisor whom the school does not have
    /// yet. That is not so if the school has a teacher for the subject and only its grid says 0,
    /// because that teacher can be asked.
    pub fn needs_new_supervisor(&self, cell: Cell) -> bool {
        let Slot::Subject(subject) = cell.slot else { return false };
        let school = &self.schools[cell.school];
        school.places(subject) == 0 && school.staff.teachable_places(subject) == 0
    }
}
