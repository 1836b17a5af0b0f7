//! What-if changes to a cohort. They name things by id, so that they outlive a change to the lists.

use serde::{Deserialize, Serialize};

use super::{Cell, Choice, Cohort, SchoolIx, Setting, Slot, StaffEdit, StudentIx};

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
    /// Sets a cell's capacity. `None` lifts a cap, or empties a subject.
    pub fn capacity(cohort: &Cohort, cell: Cell, places: Option<u32>) -> Self {
        let school = cohort.schools[cell.school].id.clone();
        match cell.slot {
            Slot::Total => Self::Total { school, total: places },
            Slot::Subject(subject) => {
                let counts = cohort.schools[cell.school].counts_for(subject, places.unwrap_or(0));
                let subject = cohort.subjects[subject].clone();
                Self::Places { school, subject, places: counts.listed, added: counts.added }
            }
        }
    }

    /// Adds places to a cell. Each takes one more student in that subject, however busy the teachers are.
    pub fn extra_places(cohort: &Cohort, cell: Cell, more: u32) -> Self {
        let school = &cohort.schools[cell.school];
        match cell.slot {
            Slot::Subject(subject) if school.staff.shared_places.covers(subject) => Self::Places {
                school: school.id.clone(),
                subject: cohort.subjects[subject].clone(),
                places: school.listed_places(subject),
                added: school.added_places(subject) + more,
            },
            _ => Self::capacity(cohort, cell, cohort.capacity(cell).map(|places| places + more)),
        }
    }

    /// `None` unpins.
    pub fn pin(cohort: &Cohort, student: StudentIx, school: Option<SchoolIx>) -> Self {
        Self::Pin {
            student: cohort.students[student].id.clone(),
            school: school.map(|school| cohort.schools[school].id.clone()),
        }
    }

    pub fn setting(setting: Setting, value: impl ToString) -> Self {
        Self::Setting { setting: setting.name().to_owned(), value: value.to_string() }
    }

    /// What `--seed` comes to under a draw, unless it changes nothing.
    pub fn of_seed(cohort: &Cohort, seed: u64) -> Option<Self> {
        (cohort.seed(Some(seed)) != seed).then(|| Self::setting(Setting::Seed, seed))
    }

    /// Whether the two edits set the same thing, so that the later one replaces the earlier.
    pub fn same_target(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
            && self.target() == other.target()
    }

    /// Whose it is, and what of theirs it sets.
    fn target(&self) -> (&str, String) {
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

    /// The edit that would set the same thing to the value that it has in `cohort`.
    pub fn value_in(&self, cohort: &Cohort) -> Option<Self> {
        let id = self.target().0.to_owned();
        let school = || cohort.schools.iter().find(|school| school.id == id);
        let student = || cohort.students.iter().find(|student| student.id == id);
        Some(match self {
            Self::Places { subject, .. } => {
                let (own, index) = (school()?, cohort.find_subject(subject)?);
                let (places, added) = (own.listed_places(index), own.added_places(index));
                Self::Places { places, added, school: id, subject: subject.clone() }
            }
            Self::Total { .. } => Self::Total { total: school()?.total, school: id },
            Self::Close { .. } => Self::Close { closed: school()?.closed, school: id },
            Self::AddSchool { .. } | Self::AddStudent { .. } => return None,
            Self::Student { .. } => {
                let subjects = cohort
                    .subject_names(student()?.subjects)
                    .into_iter()
                    .map(String::from)
                    .collect();
                Self::Student { name: student()?.name.clone(), subjects, student: id }
            }
            Self::List { .. } => Self::List {
                schools: Choice::spellings(&student()?.choices, cohort),
                exclude: Choice::spellings(&student()?.exclude, cohort),
                student: id,
            },
            Self::Previous { .. } => Self::Previous {
                schools: Choice::spellings(&student()?.previous, cohort),
                student: id,
            },
            Self::Home { .. } => Self::Home { home: student()?.home.text.clone(), student: id },
            Self::MaxTravel { .. } => Self::MaxTravel { most: student()?.max_travel, student: id },
            Self::Withdraw { .. } => {
                Self::Withdraw { withdrawn: student()?.withdrawn, student: id }
            }
            Self::Priority { .. } => Self::Priority { priority: student()?.priority, student: id },
            Self::Pin { .. } => Self::Pin {
                school: student()?.pin.map(|pin| cohort.schools[pin].id.clone()),
                student: id,
            },
            Self::Substitution { .. } => Self::Substitution { on: !cohort.substitution_off },
            Self::Teacher { teacher, change, .. } => {
                let change = change.value_in(cohort, school()?.staff.teacher(teacher)?)?;
                Self::Teacher { teacher: teacher.clone(), change, school: id }
            }
            Self::Supervisor { school, subject, .. } => {
                let wanted = (cohort.student_with_id(&id).ok()?, cohort.find_subject(subject)?);
                let appointments =
                    &cohort.schools[cohort.school_with_id(school).ok()?].staff.appointments;
                let teacher = appointments
                    .iter()
                    .find(|own| (own.student, own.subject) == wanted)
                    .map(|own| own.teacher.clone());
                Self::Supervisor {
                    student: id,
                    school: school.clone(),
                    subject: subject.clone(),
                    teacher,
                }
            }
            Self::Own { column, .. } => {
                let value = cohort
                    .student_columns
                    .iter()
                    .zip(&student()?.extra)
                    .find(|(header, _)| *header == column);
                Self::Own {
                    value: value.map(|(_, value)| value.clone()).unwrap_or_default(),
                    student: id,
                    column: column.clone(),
                }
            }
            Self::Visits { .. } => Self::Visits {
                allowed: !Choice::spellings(&cohort.no_visits, cohort).contains(&id),
                at: id,
            },
            Self::Setting { .. } => {
                let value = Setting::parse(&id).map_or("", |setting| cohort.settings.get(setting));
                Self::Setting { value: value.to_owned(), setting: id }
            }
        })
    }
}
