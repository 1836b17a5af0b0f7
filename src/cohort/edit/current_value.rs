//! Reads from a cohort the value that an edit would overwrite.
//!
//! The value is returned as another edit. Comparing the two shows whether an edit changes anything.

use super::{Edit, StaffEdit};
use crate::cohort::{Choice, Cohort, Setting, SubjectIx, Teacher};

impl Edit {
    /// Whether the cohort already has the value that this edit sets.
    pub fn holds_in(&self, cohort: &Cohort) -> bool {
        self.value_in(cohort).as_ref() == Some(self)
    }

    /// The edit that sets the same target as this one to the value that it has in `cohort`. It is
    /// `None` if this edit adds something, or if its target is not in the cohort.
    pub fn value_in(&self, cohort: &Cohort) -> Option<Self> {
        let id = self.target().owner.to_owned();
        let school = || cohort.schools.iter().find(|school| school.id == id);
        let student = || cohort.students.iter().find(|student| student.id == id);
        Some(match self {
            Self::Places { subject, .. } => {
                let school = school()?;
                let index = cohort.find_subject(subject)?;
                let places = school.listed_places(index);
                let added = school.added_places(index);
                Self::Places { places, added, school: id, subject: subject.clone() }
            }
            Self::Total { .. } => Self::Total { total: school()?.total, school: id },
            Self::Minimum { .. } => Self::Minimum { minimum: school()?.minimum, school: id },
            Self::Close { .. } => Self::Close { closed: school()?.closed, school: id },
            Self::AddSchool { .. } | Self::AddStudent { .. } => return None,
            Self::Student { .. } => {
                let names = cohort.subject_names(student()?.subjects);
                let subjects = names.into_iter().map(String::from).collect();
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
            Self::Priority { .. } => Self::priority(&id, student()?.priority),
            Self::With { .. } => Self::With { with: student()?.with.clone(), student: id },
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
                let student = cohort.student_with_id(&id).ok()?;
                let subject_index = cohort.find_subject(subject)?;
                let staff = &cohort.schools[cohort.school_with_id(school).ok()?].staff;
                let appointment = staff
                    .appointments
                    .iter()
                    .find(|appointment| appointment.is_for(student, subject_index));
                let teacher = appointment.map(|appointment| appointment.teacher.clone());
                Self::Supervisor {
                    student: id,
                    school: school.clone(),
                    subject: subject.clone(),
                    teacher,
                }
            }
            Self::Own { column, .. } => {
                let mut values = cohort.student_columns.iter().zip(&student()?.extra);
                let found = values.find(|(header, _)| *header == column);
                let value = found.map(|(_, value)| value.clone()).unwrap_or_default();
                Self::Own { student: id, column: column.clone(), value }
            }
            Self::Visits { .. } => Self::Visits {
                allowed: !Choice::spellings(&cohort.no_visits, cohort).contains(&id),
                at: id,
            },
            Self::Rule { rule, .. } => {
                Self::Rule { on: cohort.office_rules.contains(rule), rule: rule.clone() }
            }
            Self::Exception { rule, .. } => {
                let exempt = student()?.exceptions.contains(rule);
                Self::Exception { student: id, rule: rule.clone(), exempt }
            }
            Self::Setting { .. } => {
                let value = Setting::parse(&id).map_or("", |setting| cohort.settings.get(setting));
                Self::Setting { value: value.to_owned(), setting: id }
            }
        })
    }
}

impl StaffEdit {
    /// Like `Edit::value_in`, for the teacher whom the edit is about.
    fn value_in(&self, cohort: &Cohort, teacher: &Teacher) -> Option<Self> {
        Some(match self {
            Self::Add { .. } => return None,
            Self::Absent { .. } => {
                Self::Absent { absent: teacher.absent, successor: teacher.successor.clone() }
            }
            Self::Places { subjects, .. } => {
                let wanted: Option<Vec<SubjectIx>> =
                    subjects.iter().map(|name| cohort.find_subject(name)).collect();
                Self::Places { subjects: subjects.clone(), places: teacher.places_of(&wanted?) }
            }
            Self::Total { .. } => Self::Total { total: teacher.total },
        })
    }
}
