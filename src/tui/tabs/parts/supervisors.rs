//! Lets the user appoint the teacher who supervises a student in a subject.

use crate::cohort::{Cohort, Edit, Plan, SchoolIx, StudentIx, SubjectIx};
use crate::controller::Controller;
use crate::language::tr;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

/// The edit that appoints the named teacher or, with `None`, removes the appointment.
pub fn appointment(
    cohort: &Cohort,
    student: StudentIx,
    school: SchoolIx,
    subject: SubjectIx,
    teacher: Option<&String>,
) -> Edit {
    Edit::Supervisor {
        student: cohort.students[student].id.clone(),
        school: cohort.schools[school].id.clone(),
        subject: cohort.subjects[subject].clone(),
        teacher: teacher.cloned(),
    }
}

/// Applies an [`appointment`]. Appointing a teacher also pins the student, because the appointment
/// would mean nothing at another school.
pub fn appoint(
    cohort: &Cohort,
    student: StudentIx,
    school: SchoolIx,
    subject: SubjectIx,
    teacher: Option<&String>,
) -> Response {
    let mut edits = vec![appointment(cohort, student, school, subject, teacher)];
    if teacher.is_some() {
        edits.push(Edit::pin(cohort, student, Some(school)));
    }
    Response::edits(edits)
}

/// Offers each available teacher at the student's school, for each subject that the student
/// teaches.
pub fn choose_supervisor(controller: &Controller, student: StudentIx) -> Response {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let Some(seat) = plan.seat(student) else {
        return Response::say(tr!("students-supervisor-needs-place"));
    };
    let staff = &cohort.schools[seat.school].staff;
    let mut items = Vec::new();
    for &subject in seat.taught.iter() {
        let subject_name = &cohort.subjects[subject];
        for teacher in &staff.teachers {
            if !teacher.is_available() || !teacher.teaches(subject) {
                continue;
            }
            let note = if plan.supervisor(student, subject) == Some(&teacher.name) {
                tr!("students-supervisor-current")
            } else {
                let used = load(plan, seat.school, &teacher.name);
                tr!("students-supervisor-load", used, places = teacher.places())
            };
            let response = appoint(cohort, student, seat.school, subject, Some(&teacher.name));
            items.push(Item::new(format!("{subject_name}: {}", teacher.name), note, response));
        }
        let has_appointment = staff
            .appointments
            .iter()
            .any(|appointment| appointment.student == student && appointment.subject == subject);
        if has_appointment {
            let response = appoint(cohort, student, seat.school, subject, None);
            items.push(Item::new(
                tr!("students-supervisor-anybody", subject = subject_name),
                tr!("students-supervisor-anybody-note"),
                response,
            ));
        }
    }
    if items.is_empty() {
        return Response::say(tr!("students-supervisor-none"));
    }
    Response::pick(tr!("students-supervisor-title", name = cohort.students[student].label()), items)
}

/// The number of supervisions that the plan gives to a teacher.
fn load(plan: &Plan, school: SchoolIx, teacher: &str) -> usize {
    plan.supervisions().filter(|&(_, at, _, name)| at == school && name == teacher).count()
}
