//! The kinds of edit, and what each one refers to.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::cohort::{OfficeRule, Tier};

/// One change to a cohort. The fields `school` and `student` hold ids, and `subject` holds a name.
///
/// Edits are stored in files, so see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "edit", rename_all = "kebab-case")]
pub enum Edit {
    /// Sets a school's places in one subject.
    Places {
        school: String,
        subject: String,
        /// The new value of `School::listed`.
        places: u32,
        /// The new value of `School::added`: further places that count on top of both the grid and
        /// the teachers.
        #[serde(default, skip_serializing_if = "is_zero")]
        added: u32,
    },
    /// Sets or lifts a school's cap on students over all subjects.
    Total { school: String, total: Option<u32> },
    /// Sets a school's own minimum, or leaves it to the setting.
    Minimum { school: String, minimum: Option<u32> },
    /// Closes or reopens a school.
    Close { school: String, closed: bool },
    /// Adds a school that has no places yet.
    AddSchool {
        school: String,
        name: String,
        #[serde(rename = "type")]
        kind: String,
        town: String,
    },
    /// Adds a student who accepts any school.
    AddStudent { student: String, name: String, subjects: Vec<String> },
    /// Changes a student's name and subjects.
    Student { student: String, name: String, subjects: Vec<String> },
    /// Sets the schools that a student accepts and excludes, as `Choice::spelling` writes them.
    List { student: String, schools: Vec<String>, exclude: Vec<String> },
    /// Sets the schools of a student's earlier placements.
    Previous { student: String, schools: Vec<String> },
    /// Sets a student's home town.
    Home { student: String, home: String },
    /// Sets or lifts a student's own limit on travel.
    MaxTravel { student: String, most: Option<u32> },
    /// Withdraws a student, or brings them back.
    Withdraw { student: String, withdrawn: bool },
    /// Gives a student priority, or takes it away.
    Priority {
        student: String,
        priority: bool,
        /// It is `None` for the first tier. Formats 1 and 2 do not have this field.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        tier: Option<Tier>,
    },
    /// Sets the ids of the students whom a student asks to be placed with.
    With { student: String, with: Vec<String> },
    /// Pins a student to a school, or unpins them.
    Pin { student: String, school: Option<String> },
    /// Switches all substitution rules on or off.
    Substitution { on: bool },
    /// Adds or changes the teacher of this name.
    Teacher {
        school: String,
        teacher: String,
        #[serde(flatten)]
        change: StaffEdit,
    },
    /// Appoints a student's supervisor in one subject, or removes the appointment. It counts only
    /// while the student is pinned to the school.
    Supervisor { student: String, school: String, subject: String, teacher: Option<String> },
    /// Sets a student's value in one of the user's own columns.
    Own { student: String, column: String, value: String },
    /// Allows or forbids visits by observation groups. `at` is a school or a town, as
    /// `Choice::spelling` writes it.
    Visits { at: String, allowed: bool },
    /// Sets a setting. An empty value restores its default.
    Setting { setting: String, value: String },
    /// Adds a rule of the office, or removes it.
    Rule { rule: OfficeRule, on: bool },
    /// Exempts a student from a rule of the office, or ends that exception.
    Exception { student: String, rule: OfficeRule, exempt: bool },
}

/// Identifies the value that an edit sets, among edits of the same variant.
#[derive(PartialEq)]
pub(super) struct Target<'a> {
    /// The id of the student or school, or the name of the setting.
    pub owner: &'a str,
    /// Which of the owner's values is meant, if the variant can set several.
    part: String,
}

fn is_zero(number: &u32) -> bool {
    *number == 0
}

impl Edit {
    /// Whether the two edits set the same thing, so that the later one replaces the earlier.
    pub fn same_target(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
            && self.target() == other.target()
    }

    pub(super) fn target(&self) -> Target<'_> {
        let (owner, part): (&str, String) = match self {
            Self::Places { school, subject, .. } => (school, subject.clone()),
            Self::Teacher { school, teacher, change } => {
                (school, format!("{teacher}/{}", change.target()))
            }
            Self::Supervisor { student, school, subject, .. } => {
                (student, format!("{school}/{subject}"))
            }
            Self::Own { student, column, .. } => (student, column.clone()),
            Self::Total { school: id, .. }
            | Self::Minimum { school: id, .. }
            | Self::Close { school: id, .. }
            | Self::AddSchool { school: id, .. }
            | Self::AddStudent { student: id, .. }
            | Self::Student { student: id, .. }
            | Self::List { student: id, .. }
            | Self::Previous { student: id, .. }
            | Self::Home { student: id, .. }
            | Self::MaxTravel { student: id, .. }
            | Self::Withdraw { student: id, .. }
            | Self::Priority { student: id, .. }
            | Self::With { student: id, .. }
            | Self::Pin { student: id, .. }
            | Self::Visits { at: id, .. }
            | Self::Setting { setting: id, .. } => (id, String::new()),
            Self::Rule { rule, .. } => ("", format!("{:?}", rule.spelling())),
            Self::Exception { student, rule, .. } => (student, format!("{:?}", rule.spelling())),
            Self::Substitution { .. } => ("", String::new()),
        };
        Target { owner, part }
    }

    /// The id of the student whom the edit is about, so that the caller can rename them.
    pub fn student_id_mut(&mut self) -> Option<&mut String> {
        match self {
            Self::AddStudent { student, .. }
            | Self::Student { student, .. }
            | Self::List { student, .. }
            | Self::Previous { student, .. }
            | Self::Home { student, .. }
            | Self::MaxTravel { student, .. }
            | Self::Withdraw { student, .. }
            | Self::Priority { student, .. }
            | Self::With { student, .. }
            | Self::Pin { student, .. }
            | Self::Supervisor { student, .. }
            | Self::Exception { student, .. }
            | Self::Own { student, .. } => Some(student),
            _ => None,
        }
    }

    /// Every text in the edit that may be a school's id, so that the caller can rename the school.
    pub fn school_ids_mut(&mut self) -> Vec<&mut String> {
        match self {
            Self::Places { school, .. }
            | Self::Total { school, .. }
            | Self::Minimum { school, .. }
            | Self::Close { school, .. }
            | Self::AddSchool { school, .. }
            | Self::Teacher { school, .. }
            | Self::Supervisor { school, .. }
            | Self::Visits { at: school, .. } => vec![school],
            Self::List { schools, exclude, .. } => schools.iter_mut().chain(exclude).collect(),
            Self::Previous { schools, .. } => schools.iter_mut().collect(),
            Self::Pin { school, .. } => school.iter_mut().collect(),
            _ => Vec::new(),
        }
    }
}

/// One change to a teacher.
///
/// It is stored in files, so see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "change", rename_all = "kebab-case")]
pub enum StaffEdit {
    /// Adds a teacher who has no places yet. `own` has the values of the user's own columns, by
    /// header.
    Add { own: BTreeMap<String, String> },
    /// Marks the teacher as absent or present. A successor takes over their students.
    Absent { absent: bool, successor: Option<String> },
    /// Sets the places of the quota for exactly these subjects.
    Places { subjects: Vec<String>, places: u32 },
    /// Sets or lifts the teacher's cap over all quotas.
    Total { total: Option<u32> },
}

impl StaffEdit {
    /// Identifies which of the teacher's properties the edit sets.
    fn target(&self) -> String {
        match self {
            Self::Add { .. } => "add".to_owned(),
            Self::Absent { .. } => "absent".to_owned(),
            Self::Places { subjects, .. } => format!("places {}", subjects.join("|")),
            Self::Total { .. } => "total".to_owned(),
        }
    }
}
