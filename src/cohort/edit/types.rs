//! What-if changes to a cohort. They name things by id, so that they outlive a change to the lists.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::cohort::Setting;

/// Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "edit", rename_all = "kebab-case")]
pub enum Edit {
    Places {
        school: String,
        subject: String,
        places: u32,
        /// Further places for this subject alone, which count on top of both a grid and the teachers.
        #[serde(default, skip_serializing_if = "is_zero")]
        added: u32,
    },
    Total {
        school: String,
        total: Option<u32>,
    },
    Close {
        school: String,
        closed: bool,
    },
    AddSchool {
        school: String,
        name: String,
        #[serde(rename = "type")]
        kind: String,
        town: String,
    },
    AddStudent {
        student: String,
        name: String,
        subjects: Vec<String>,
    },
    Student {
        student: String,
        name: String,
        subjects: Vec<String>,
    },
    List {
        student: String,
        schools: Vec<String>,
        exclude: Vec<String>,
    },
    Previous {
        student: String,
        schools: Vec<String>,
    },
    Home {
        student: String,
        home: String,
    },
    MaxTravel {
        student: String,
        most: Option<u32>,
    },
    Withdraw {
        student: String,
        withdrawn: bool,
    },
    Priority {
        student: String,
        priority: bool,
    },
    Pin {
        student: String,
        school: Option<String>,
    },
    Substitution {
        on: bool,
    },
    Teacher {
        school: String,
        teacher: String,
        #[serde(flatten)]
        change: StaffEdit,
    },
    /// It counts while the student is pinned to the school.
    Supervisor {
        student: String,
        school: String,
        subject: String,
        teacher: Option<String>,
    },
    /// A value in one of the user's own columns.
    Own {
        student: String,
        column: String,
        value: String,
    },
    /// `at` is a school or a town, as a list spells it.
    Visits {
        at: String,
        allowed: bool,
    },
    Setting {
        setting: String,
        value: String,
    },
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

    /// Whose it is, and what of theirs it sets.
    pub(super) fn target(&self) -> (&str, String) {
        match self {
            Self::Places { school, subject, .. } => (school, subject.clone()),
            Self::Teacher { school, teacher, change } => {
                (school, format!("{teacher}/{}", change.target()))
            }
            Self::Supervisor { student, school, subject, .. } => {
                (student, format!("{school}/{subject}"))
            }
            Self::Own { student, column, .. } => (student, column.clone()),
            Self::Total { school: id, .. }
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
            | Self::Pin { student: id, .. }
            | Self::Visits { at: id, .. }
            | Self::Setting { setting: id, .. } => (id, String::new()),
            Self::Substitution { .. } => ("", String::new()),
        }
    }

    /// The id of the student whom the edit is about, to be renamed.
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
            | Self::Pin { student, .. }
            | Self::Supervisor { student, .. }
            | Self::Own { student, .. } => Some(student),
            _ => None,
        }
    }

    /// Every text in the edit that can be a school's id, to be renamed.
    pub fn school_ids_mut(&mut self) -> Vec<&mut String> {
        match self {
            Self::Places { school, .. }
            | Self::Total { school, .. }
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

    /// Whether a plan may have to be made again after it.
    pub fn affects_plan(&self) -> bool {
        match self {
            Self::Setting { setting, .. } => {
                Setting::parse(setting).is_ok_and(Setting::affects_plan)
            }
            _ => !matches!(self, Self::Own { .. } | Self::Visits { .. }),
        }
    }
}

/// Stored as it is: see docs/storage.md before changing a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "change", rename_all = "kebab-case")]
pub enum StaffEdit {
    /// With no places yet. `own` has the values of the user's own columns, by header.
    Add {
        own: BTreeMap<String, String>,
    },
    Absent {
        absent: bool,
        successor: Option<String>,
    },
    /// Of the post for just these subjects.
    Places {
        subjects: Vec<String>,
        places: u32,
    },
    Total {
        total: Option<u32>,
    },
}

impl StaffEdit {
    /// What it sets, among the things that one teacher has.
    fn target(&self) -> String {
        match self {
            Self::Add { .. } => "add".to_owned(),
            Self::Absent { .. } => "absent".to_owned(),
            Self::Places { subjects, .. } => format!("places {}", subjects.join("|")),
            Self::Total { .. } => "total".to_owned(),
        }
    }
}
