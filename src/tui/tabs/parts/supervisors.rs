//! Choosing a student's supervisor.

use crate::cohort::{Cohort, Edit, SchoolIx, StudentIx, SubjectIx};
use crate::controller::Controller;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

pub fn appointment(
    cohort: &Cohort,
    student: StudentIx,
    school: SchoolIx,
    subject: SubjectIx,
    teacher: Option<&String>,
) -> Edit {
    let (student, school) =
        (cohort.students[student].id.clone(), cohort.schools[school].id.clone());
    Edit::Supervisor {
        student,
        school,
        subject: cohort.subjects[subject].clone(),
        teacher: teacher.cloned(),
    }
}

/// A choice of supervisor would mean nothing at another school, so it pins the student too.
pub fn appoint(
    cohort: &Cohort,
    student: StudentIx,
    school: SchoolIx,
    subject: SubjectIx,
    teacher: Option<&String>,
) -> Response {
    let pin = teacher.map(|_| Edit::pin(cohort, student, Some(school)));
    Response::edits(
        [appointment(cohort, student, school, subject, teacher)].into_iter().chain(pin).collect(),
    )
}

pub fn choose_supervisor(controller: &Controller, student: StudentIx) -> Response {
    let (cohort, plan, mut items) = (controller.cohort(), controller.plan(), Vec::new());
    let Some(seat) = plan.seat(student) else {
        return Response::say("This student has no school.");
    };
    let staff = &cohort.schools[seat.school].staff;
    for &subject in seat.taught.iter() {
        let choose = |teacher| appoint(cohort, student, seat.school, subject, teacher);
        for teacher in staff
            .teachers
            .iter()
            .filter(|teacher| teacher.is_available() && teacher.teaches(subject))
        {
            let load = plan
                .supervisions()
                .filter(|&(_, school, _, name)| school == seat.school && name == teacher.name)
                .count();
            let state = if plan.supervisor(student, subject) == Some(&teacher.name) {
                "their supervisor now".to_owned()
            } else {
                format!("has {load} of {}", teacher.places())
            };
            items.push(Item::new(
                format!("{}: {}", cohort.subjects[subject], teacher.name),
                state,
                choose(Some(&teacher.name)),
            ));
        }
        if staff.appointments.iter().any(|own| (own.student, own.subject) == (student, subject)) {
            items.push(Item::new(
                format!("{}: anybody", cohort.subjects[subject]),
                "takes your choice back",
                choose(None),
            ));
        }
    }
    match items.is_empty() {
        true => Response::say("The lists name no teacher for this student's subjects there."),
        false => {
            Response::pick(format!("Supervisor of {}", cohort.students[student].label()), items)
        }
    }
}
