//! Applies the edits that change a teacher or appoint a supervisor.

use std::sync::Arc;

use super::StaffEdit;
use super::own_columns::set_own_value;
use crate::cohort::{
    Appointment, Cohort, MOST_PLACES, Party, SchoolIx, StudentIx, SubjectIx, Teacher,
};
use crate::language::{Message, msg};
use crate::text::fold;

impl Cohort {
    pub(super) fn apply_staff_edit(
        &mut self,
        school: SchoolIx,
        name: &str,
        change: &StaffEdit,
    ) -> Result<(), Message> {
        let teachers = &self.schools[school].staff.teachers;
        let existing = teachers.iter().position(|teacher| fold(&teacher.name) == fold(name));
        let mut teacher = match (existing, change) {
            (Some(_), StaffEdit::Add { .. }) => {
                return Err(msg!("edit-teacher-exists", name));
            }
            (None, StaffEdit::Add { .. }) => Teacher::named(name),
            (Some(index), _) => teachers[index].clone(),
            (None, _) => return Err(msg!("edit-unknown-teacher", name)),
        };
        match change {
            StaffEdit::Add { own } => {
                for (header, value) in own {
                    let column = self.find_or_add_own_column(Party::Teacher, header);
                    set_own_value(&mut teacher.extra, column, value);
                }
            }
            StaffEdit::Absent { absent, successor } => {
                teacher.absent = *absent;
                teacher.successor = successor.clone();
            }
            StaffEdit::Places { subjects, .. } if subjects.is_empty() => {
                return Err(msg!("edit-teacher-needs-subject"));
            }
            StaffEdit::Places { subjects, places } => {
                let subjects = subjects.iter().map(|name| self.find_or_add_subject(name)).collect();
                teacher.quota_mut(subjects).places = (*places).min(MOST_PLACES);
            }
            StaffEdit::Total { total } => teacher.total = total.map(|total| total.min(MOST_PLACES)),
        }
        let staff = &mut Arc::make_mut(&mut self.schools[school]).staff;
        match existing {
            Some(index) => staff.teachers[index] = teacher,
            None => staff.teachers.push(teacher),
        }
        staff.recount();
        Ok(())
    }

    /// Appoints the student's supervisor in the subject. `None` removes the appointment, so that
    /// the program chooses the supervisor again.
    pub(super) fn appoint(
        &mut self,
        school: SchoolIx,
        student: StudentIx,
        subject: SubjectIx,
        teacher: Option<&str>,
    ) {
        let staff = &mut Arc::make_mut(&mut self.schools[school]).staff;
        staff.appointments.retain(|appointment| !appointment.is_for(student, subject));
        if let Some(teacher) = teacher {
            let teacher = teacher.to_owned();
            staff.appointments.push(Appointment { student, subject, teacher, in_force: false });
        }
        staff.recount();
        self.refresh_appointments();
    }

    /// Updates `Appointment::in_force` at every school. Call it when a student is pinned, unpinned
    /// or withdrawn, or gets other subjects.
    pub(super) fn refresh_appointments(&mut self) {
        for school in 0..self.schools.len() {
            let appointments = &self.schools[school].staff.appointments;
            if appointments.is_empty() {
                continue;
            }
            let in_force: Vec<bool> = appointments
                .iter()
                .map(|appointment| self.is_in_force(appointment, school))
                .collect();
            let staff = &mut Arc::make_mut(&mut self.schools[school]).staff;
            for (appointment, in_force) in staff.appointments.iter_mut().zip(in_force) {
                appointment.in_force = in_force;
            }
            staff.recount();
        }
    }

    fn is_in_force(&self, appointment: &Appointment, school: SchoolIx) -> bool {
        let student = &self.students[appointment.student];
        let variants = self.variants_with_substitution(student.subjects);
        let may_teach = variants.iter().any(|taught| taught.contains(&appointment.subject));
        student.pin == Some(school) && !student.withdrawn && may_teach
    }
}
