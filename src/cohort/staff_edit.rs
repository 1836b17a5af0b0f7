//! What-if changes to one teacher.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::own_columns::set_own;
use super::{
    Appointment, Cohort, Edit, MOST_PLACES, Party, SchoolIx, StudentIx, SubjectIx, Teacher,
};
use crate::text::{count, fold};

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
    pub(super) fn target(&self) -> String {
        match self {
            Self::Add { .. } => "add".to_owned(),
            Self::Absent { .. } => "absent".to_owned(),
            Self::Places { subjects, .. } => format!("places {}", subjects.join("|")),
            Self::Total { .. } => "total".to_owned(),
        }
    }

    pub(super) fn value_in(&self, cohort: &Cohort, teacher: &Teacher) -> Option<Self> {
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

    /// It continues the teacher's name.
    pub(super) fn describe(&self) -> String {
        match self {
            Self::Add { .. } => "added".to_owned(),
            Self::Absent { absent: false, .. } => "is back".to_owned(),
            Self::Absent { successor: None, .. } => "is absent".to_owned(),
            Self::Absent { successor: Some(successor), .. } => {
                format!("is replaced by {successor}")
            }
            Self::Places { subjects, places } => {
                format!("has {} in {}", count(places, "place"), subjects.join(" or "))
            }
            Self::Total { total: None } => "has no cap in all".to_owned(),
            Self::Total { total: Some(total) } => format!("takes at most {total} in all"),
        }
    }
}

impl Edit {
    pub fn teacher(cohort: &Cohort, school: SchoolIx, teacher: &str, change: StaffEdit) -> Self {
        Self::Teacher {
            school: cohort.schools[school].id.clone(),
            teacher: teacher.to_owned(),
            change,
        }
    }

    /// Gives a teacher more places in these subjects, or fewer. A cap in all rises with them.
    pub fn teachers_places(
        cohort: &Cohort,
        school: SchoolIx,
        teacher: &Teacher,
        subjects: &[SubjectIx],
        by: i32,
    ) -> Vec<Self> {
        let places = teacher.places_of(subjects).saturating_add_signed(by);
        let subjects = cohort.sorted_names(subjects);
        let total = teacher.total.filter(|&total| by > 0 && total == teacher.places());
        let total =
            total.map(|total| StaffEdit::Total { total: Some(total.saturating_add_signed(by)) });
        let changes = [StaffEdit::Places { subjects, places }].into_iter().chain(total);
        changes.map(|change| Self::teacher(cohort, school, &teacher.name, change)).collect()
    }
}

impl Cohort {
    pub(super) fn change_teacher(
        &mut self,
        school: SchoolIx,
        name: &str,
        change: &StaffEdit,
    ) -> Result<(), String> {
        let known = self.schools[school]
            .staff
            .teachers
            .iter()
            .position(|teacher| fold(&teacher.name) == fold(name));
        let mut teacher = match (known, change) {
            (Some(_), StaffEdit::Add { .. }) => {
                return Err(format!("the school already has a teacher {name}"));
            }
            (None, StaffEdit::Add { .. }) => Teacher::named(name),
            (Some(known), _) => self.schools[school].staff.teachers[known].clone(),
            (None, _) => return Err(format!("teacher {name} is not in the lists")),
        };
        match change {
            StaffEdit::Add { own } => {
                for (header, value) in own {
                    set_own(&mut teacher.extra, self.own_column(Party::Teacher, header), value);
                }
            }
            StaffEdit::Absent { absent, successor } => {
                (teacher.absent, teacher.successor) = (*absent, successor.clone())
            }
            StaffEdit::Places { subjects, .. } if subjects.is_empty() => {
                return Err("a teacher needs a subject".to_owned());
            }
            StaffEdit::Places { subjects, places } => {
                let subjects = subjects.iter().map(|name| self.subject_or_new(name)).collect();
                teacher.quota_mut(subjects).places = (*places).min(MOST_PLACES);
            }
            StaffEdit::Total { total } => teacher.total = total.map(|total| total.min(MOST_PLACES)),
        }
        let staff = &mut Arc::make_mut(&mut self.schools[school]).staff;
        match known {
            Some(known) => staff.teachers[known] = teacher,
            None => staff.teachers.push(teacher),
        }
        staff.recount();
        Ok(())
    }

    /// `None` leaves the choice to the plan again.
    pub(super) fn appoint(
        &mut self,
        school: SchoolIx,
        student: StudentIx,
        subject: SubjectIx,
        teacher: Option<&String>,
    ) {
        let appointments = &mut Arc::make_mut(&mut self.schools[school]).staff.appointments;
        appointments.retain(|own| (own.student, own.subject) != (student, subject));
        appointments.extend(teacher.map(|teacher| Appointment {
            student,
            subject,
            teacher: teacher.clone(),
            in_force: false,
        }));
        Arc::make_mut(&mut self.schools[school]).staff.recount();
        self.review_appointments();
    }

    /// To be called when a student is pinned, unpinned or withdrawn, or gets other subjects.
    pub(super) fn review_appointments(&mut self) {
        for index in 0..self.schools.len() {
            let counts = |appointment: &Appointment| {
                let student = &self.students[appointment.student];
                let may_teach = self
                    .variants_by_the_rules(student.subjects)
                    .iter()
                    .any(|taught| taught.contains(&appointment.subject));
                student.pin == Some(index) && !student.withdrawn && may_teach
            };
            let in_force: Vec<bool> =
                self.schools[index].staff.appointments.iter().map(counts).collect();
            if !in_force.is_empty() {
                let staff = &mut Arc::make_mut(&mut self.schools[index]).staff;
                staff
                    .appointments
                    .iter_mut()
                    .zip(in_force)
                    .for_each(|(appointment, counts)| appointment.in_force = counts);
                staff.recount();
            }
        }
    }
}
