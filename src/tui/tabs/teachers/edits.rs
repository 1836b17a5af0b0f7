//! Edits to a teacher.

use std::collections::BTreeMap;

use crate::cohort::{Cohort, Contacts, Detail, Edit, Party, Quota, SchoolIx, StaffEdit, Teacher};
use crate::controller::Controller;
use crate::report::words;
use crate::text::fold;
use crate::tui::response::Response;
use crate::tui::tabs::parts::form_values::{parse_places, parse_subjects};
use crate::tui::tabs::parts::supervisors;
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

/// The teacher under the cursor.
#[derive(Clone, Copy)]
pub struct SelectedTeacher<'a> {
    pub controller: &'a Controller,
    pub school: SchoolIx,
    pub teacher: &'a Teacher,
}

/// A teacher who comes back takes their places back from whoever replaced them.
pub fn absent(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    let cohort = controller.cohort();
    let successor =
        teacher.successor.as_ref().and_then(|name| cohort.schools[school].staff.teacher(name));
    let mut edits = successor
        .map(|successor| lend_places(cohort, school, teacher, successor, -1))
        .unwrap_or_default();
    edits.push(Edit::teacher(
        cohort,
        school,
        &teacher.name,
        StaffEdit::Absent { absent: !teacher.absent, successor: None },
    ));
    Response::edits(edits)
}

pub fn change_places(
    SelectedTeacher { controller, school, teacher }: SelectedTeacher,
    by: i32,
) -> Response {
    let change = |quota: &Quota| {
        Response::edits(Edit::teachers_places(
            controller.cohort(),
            school,
            teacher,
            &quota.subjects,
            by,
        ))
    };
    let quotas: Vec<&Quota> =
        teacher.quotas.iter().filter(|quota| by > 0 || quota.places > 0).collect();
    match *quotas {
        _ if teacher.absent => Response::Say(format!("{} is absent.", teacher.name)),
        [] => Response::say("There are no places to change; Enter sets some."),
        [only] => change(only),
        _ => Response::pick(
            "In which subject?",
            quotas
                .iter()
                .map(|quota| Item::new(controller.cohort().quota_label(quota), "", change(quota)))
                .collect(),
        ),
    }
}

fn parse_subject_list(cohort: &Cohort, typed: &str) -> Result<Vec<String>, String> {
    let names: Vec<&str> = if cohort.find_subject(typed).is_some() {
        vec![typed]
    } else {
        typed.split([',', '|', ';']).map(str::trim).collect()
    };
    let mut subjects = parse_subjects(cohort, &names)?;
    subjects.sort();
    subjects.dedup();
    Ok(subjects)
}

pub fn set_places(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    let quotas: Vec<Vec<String>> = teacher
        .quotas
        .iter()
        .map(|quota| controller.cohort().sorted_names(&quota.subjects))
        .collect();
    let labels: Vec<String> = quotas.iter().map(|subjects| subjects.join(" or ")).collect();
    let mut fields: Vec<(&str, String)> = labels
        .iter()
        .zip(&teacher.quotas)
        .map(|(label, quota)| (&**label, quota.places.to_string()))
        .collect();
    fields.extend([
        ("At most in all", teacher.total.map(|total| total.to_string()).unwrap_or_default()),
        ("Another subject", String::new()),
    ]);
    let (name, note) = (
        teacher.name.clone(),
        "Leave \"at most\" empty for no cap. Another subject starts with one place.",
    );
    Response::form(
        Form::new(format!("Places with {name}"), fields, note),
        move |controller, values| {
            let mut changes = vec![StaffEdit::Total { total: parse_places(values[quotas.len()])? }];
            for (subjects, typed) in quotas.iter().zip(values) {
                changes.push(StaffEdit::Places {
                    subjects: subjects.clone(),
                    places: parse_places(typed)?.unwrap_or(0),
                });
            }
            let subjects = parse_subject_list(controller.cohort(), values[quotas.len() + 1])?;
            changes.extend(
                (!subjects.is_empty() && !quotas.contains(&subjects))
                    .then_some(StaffEdit::Places { subjects, places: 1 }),
            );
            let edits = changes
                .into_iter()
                .map(|change| Edit::teacher(controller.cohort(), school, &name, change));
            Ok(Response::edits(
                edits
                    .filter(|edit| edit.value_in(controller.cohort()).as_ref() != Some(edit))
                    .collect(),
            ))
        },
    )
}

/// The edit that adds a teacher, from a name, a phone number and an e-mail address.
fn newcomer(
    cohort: &Cohort,
    school: SchoolIx,
    [name, phone, email]: [&str; 3],
) -> Result<Edit, String> {
    if fold(name).is_empty() {
        return Err("Give the teacher a name.".to_owned());
    }
    let mut own = BTreeMap::new();
    let contacts = Contacts::new(cohort);
    for (detail, value) in [(Detail::Phone, phone), (Detail::Email, email)] {
        let header = contacts.header(Party::Teacher, detail);
        contacts.check_typed(Party::Teacher, header, value)?;
        if !value.is_empty() {
            own.insert(header.to_owned(), value.to_owned());
        }
    }
    Ok(Edit::teacher(cohort, school, name, StaffEdit::Add { own }))
}

/// The school of the teacher under the cursor comes first.
pub fn add(controller: &Controller, near: Option<SchoolIx>) -> Response {
    let mut schools: Vec<SchoolIx> = (0..controller.cohort().schools.len())
        .filter(|&school| !controller.cohort().schools[school].gone)
        .collect();
    schools.sort_by_key(|&school| Some(school) != near);
    let item = |school| {
        Item::new(
            words::school_in_town(controller.cohort(), school),
            "",
            Response::later(move |controller| add_at(controller, school)),
        )
    };
    Response::pick("Add a teacher at", schools.into_iter().map(item).collect())
}

fn add_at(controller: &Controller, school: SchoolIx) -> Response {
    let fields = [("Name", ""), ("Subjects", ""), ("Places", "1"), ("Phone", ""), ("E-mail", "")]
        .map(|(label, value)| (label, value.to_owned()));
    let title = format!("Add a teacher at {}", controller.cohort().school_label(school));
    Response::form(
        Form::new(
            title,
            fields.into(),
            "Put commas between subjects. The places are for all of them together.",
        ),
        move |controller, values| {
            let (cohort, name) = (controller.cohort(), values[0]);
            let (subjects, places) =
                (parse_subject_list(cohort, values[1])?, parse_places(values[2])?.unwrap_or(1));
            let named = take_over_unstaffed(cohort, school, &subjects, places);
            let quota = Edit::teacher(cohort, school, name, StaffEdit::Places { subjects, places });
            Ok(Response::edits(
                [vec![newcomer(cohort, school, [name, values[3], values[4]])?, quota], named]
                    .concat(),
            ))
        },
    )
}

/// Places that were added with the supervisor still to be named become the new teacher's, and are not had twice.
fn take_over_unstaffed(
    cohort: &Cohort,
    school: SchoolIx,
    subjects: &[String],
    mut places: u32,
) -> Vec<Edit> {
    let (school, mut edits) = (&cohort.schools[school], Vec::new());
    for subject in subjects
        .iter()
        .filter_map(|name| cohort.find_subject(name))
        .filter(|_| school.staff.is_listed())
    {
        let taken = places.min(school.unstaffed(subject));
        places -= taken;
        if taken > 0 {
            let from_added = taken.min(school.added_places(subject));
            edits.push(Edit::Places {
                school: school.id.clone(),
                subject: cohort.subjects[subject].clone(),
                places: school.listed_places(subject) - (taken - from_added),
                added: school.added_places(subject) - from_added,
            });
        }
    }
    edits
}

pub fn replace(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    if let Some(successor) = &teacher.successor {
        return Response::Say(format!("{} is replaced by {successor} already.", teacher.name));
    }
    let (cohort, leaver) = (controller.cohort(), teacher.clone());
    let fields = ["Name", "Phone", "E-mail"].map(|label| (label, String::new()));
    let form = Form::new(
        format!("Instead of {}", teacher.name),
        fields.into(),
        "They get the same subjects, places and students.",
    );
    let somebody_new = Response::form(form, move |controller, values| {
        let added = newcomer(controller.cohort(), school, [values[0], values[1], values[2]])?;
        Ok(Response::edits(
            [
                vec![added],
                hand_over(controller.cohort(), school, &leaver, &Teacher::named(values[0])),
            ]
            .concat(),
        ))
    });
    let colleagues = cohort.schools[school]
        .staff
        .teachers
        .iter()
        .filter(|other| other.is_available() && other.name != teacher.name);
    let colleague = |other: &Teacher| {
        Item::new(
            &other.name,
            "takes these places as well as their own",
            Response::edits(hand_over(cohort, school, teacher, other)),
        )
    };
    let items =
        [Item::new("Somebody new", "", somebody_new)].into_iter().chain(colleagues.map(colleague));
    Response::pick(format!("Replace {} with", teacher.name), items.collect())
}

/// Adds the leaver's places to the successor's or, with a `sign` of -1, takes them off again.
fn lend_places(
    cohort: &Cohort,
    school: SchoolIx,
    leaver: &Teacher,
    successor: &Teacher,
    sign: i32,
) -> Vec<Edit> {
    let shifted = |own: u32, lent: u32| own.saturating_add_signed(sign * lent as i32);
    let mut changes = Vec::new();
    for quota in &leaver.quotas {
        let places = shifted(successor.places_of(&quota.subjects), quota.places);
        changes.push(StaffEdit::Places { subjects: cohort.sorted_names(&quota.subjects), places });
    }
    let [own, lent] =
        [successor, leaver].map(|teacher| Teacher { absent: false, ..teacher.clone() }.places());
    changes.extend(
        leaver
            .total
            .or(successor.total)
            .map(|_| StaffEdit::Total { total: Some(shifted(own, lent)) }),
    );
    changes
        .into_iter()
        .map(|change| Edit::teacher(cohort, school, &successor.name, change))
        .collect()
}

/// The successor gets the leaver's places, and with them the students.
fn hand_over(
    cohort: &Cohort,
    school: SchoolIx,
    leaver: &Teacher,
    successor: &Teacher,
) -> Vec<Edit> {
    let mut edits = lend_places(cohort, school, leaver, successor, 1);
    for own in
        cohort.schools[school].staff.appointments.iter().filter(|own| own.teacher == leaver.name)
    {
        edits.push(supervisors::appointment(
            cohort,
            own.student,
            school,
            own.subject,
            Some(&successor.name),
        ));
    }
    edits.push(Edit::teacher(
        cohort,
        school,
        &leaver.name,
        StaffEdit::Absent { absent: true, successor: Some(successor.name.clone()) },
    ));
    edits
}

pub fn take_student(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    let (cohort, plan, mut items) = (controller.cohort(), controller.plan(), Vec::new());
    for (student, seat) in plan.seats().filter(|(_, seat)| seat.school == school) {
        for &subject in seat.taught.iter().filter(|&&subject| teacher.teaches(subject)) {
            let note = format!(
                "{}, now with {}",
                cohort.subjects[subject],
                plan.supervisor(student, subject).unwrap_or(words::TO_BE_NAMED)
            );
            items.push(Item::new(
                cohort.students[student].label(),
                note,
                supervisors::appoint(cohort, student, school, subject, Some(&teacher.name)),
            ));
        }
    }
    match items.is_empty() {
        true => Response::say("No student at this school teaches their subjects."),
        false => Response::pick(format!("{} is to supervise", teacher.name), items),
    }
}
