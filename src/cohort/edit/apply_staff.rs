//! What-if changes to one teacher.

use std::sync::Arc;

use super::StaffEdit;
use super::own_columns::set_own_value;
use crate::cohort::{
    Appointment, Cohort, MOST_PLACES, Party, SchoolIx, StudentIx, SubjectIx, Teacher,
};
use crate::text::fold;

impl Cohort {
    pub(super) fn apply_staff_edit(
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
                    set_own_value(
                        &mut teacher.extra,
                        self.find_or_add_own_column(Party::Teacher, header),
                        value,
                    );
                }
            }
            StaffEdit::Absent { absent, successor } => {
                (teacher.absent, teacher.successor) = (*absent, successor.clone())
            }
            StaffEdit::Places { subjects, .. } if subjects.is_empty() => {
                return Err("a teacher needs a subject".to_owned());
            }
            StaffEdit::Places { subjects, places } => {
                let subjects = subjects.iter().map(|name| self.find_or_add_subject(name)).collect();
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
        self.refresh_appointments();
    }

    /// To be called when a student is pinned, unpinned or withdrawn, or gets other subjects.
    pub(super) fn refresh_appointments(&mut self) {
        for index in 0..self.schools.len() {
            let counts = |appointment: &Appointment| {
                let student = &self.students[appointment.student];
                let may_teach = self
                    .variants_with_substitution(student.subjects)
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
