//! Reads from a cohort the value that an edit would overwrite.

use super::{Edit, StaffEdit};
use crate::cohort::{Choice, Cohort, Setting, SubjectIx, Teacher};

impl Edit {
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

impl StaffEdit {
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
