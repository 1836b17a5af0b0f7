//! The commands of the Teachers tab: absences, places, new teachers, replacements and supervisions.
//!
//! A teacher's places are held in quotas. A quota is a number of places that any of its subjects
//! can use.

use std::collections::{BTreeMap, HashSet};

use crate::cohort::{
    Cohort, ContactDetail, Contacts, Edit, Party, Quota, SchoolIx, StaffEdit, Teacher,
};
use crate::controller::Controller;
use crate::language::{Message, any_of, msg, msg_id, tr};
use crate::report::words;
use crate::text::{fold, number};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tabs::parts::form_values::{NewSubject, parse_subjects};
use crate::tui::tabs::parts::supervisors;
use crate::tui::tabs::schools::describe_quota;
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

pub const ABSENT: Label = Label::new("x", msg_id!("teachers-toggle-absent"));
pub const SET_PLACES: Label = Label::new("Enter", msg_id!("teachers-set-places"));

/// The selected teacher, whom a command acts on.
#[derive(Clone, Copy)]
pub struct SelectedTeacher<'a> {
    pub controller: &'a Controller,
    pub school: SchoolIx,
    pub teacher: &'a Teacher,
}

/// Marks the teacher absent, or present again. A teacher who returns takes their places back from
/// whoever replaced them.
pub fn toggle_absent(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    let cohort = controller.cohort();
    let mut edits = Vec::new();
    if let Some(name) = &teacher.successor
        && let Some(successor) = cohort.schools[school].staff.teacher(name)
    {
        edits = lend_places(cohort, school, teacher, successor, -1);
    }
    let change = StaffEdit::Absent { absent: !teacher.absent, successor: None };
    edits.push(Edit::teacher(cohort, school, &teacher.name, change));
    Response::edits(edits)
}

/// Changes one of the teacher's quotas by `by` places, and asks which if there are several.
pub fn change_places(
    SelectedTeacher { controller, school, teacher }: SelectedTeacher,
    by: i32,
) -> Response {
    if teacher.absent {
        return Response::Say(tr!("teachers-is-absent", name = teacher.name, key = ABSENT.key()));
    }
    let cohort = controller.cohort();
    let change = |quota: &Quota| {
        Response::edits(Edit::change_quota(cohort, school, teacher, &quota.subjects, by))
    };
    let quotas: Vec<&Quota> =
        teacher.quotas.iter().filter(|quota| by > 0 || quota.places > 0).collect();
    match *quotas {
        [] => Response::say(tr!("teachers-no-places", key = SET_PLACES.key())),
        [only] => change(only),
        _ => {
            let items = quotas
                .iter()
                .map(|quota| Item::new(describe_quota(cohort, quota), "", change(quota)));
            Response::pick(tr!("teachers-which-subject"), items.collect())
        }
    }
}

/// Parses subjects that are separated by `,`, `|` or `;`, and returns their sorted names. The whole
/// text is tried first, because a subject's name may contain a comma.
fn parse_subject_list(cohort: &Cohort, typed: &str) -> Result<Vec<String>, Message> {
    let names: Vec<&str> = if cohort.find_subject(typed).is_some() {
        vec![typed]
    } else {
        typed.split([',', '|', ';']).map(str::trim).collect()
    };
    let mut subjects = parse_subjects(cohort, &names, NewSubject::Unusual)?;
    // A new subject may have been typed twice, with other capitals or accents.
    let mut seen = HashSet::new();
    subjects.retain(|name| seen.insert(fold(name)));
    subjects.sort();
    Ok(subjects)
}

/// Opens a form with a field for each of the teacher's quotas, one for the cap on their total, and
/// one that adds a quota.
pub fn set_places(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    let cohort = controller.cohort();
    let quota_subjects: Vec<Vec<String>> =
        teacher.quotas.iter().map(|quota| cohort.sorted_names(&quota.subjects)).collect();
    let labels: Vec<String> =
        quota_subjects.iter().map(|subjects| any_of(subjects).to_string()).collect();
    let mut fields: Vec<(&str, String)> = Vec::new();
    for (label, quota) in labels.iter().zip(&teacher.quotas) {
        fields.push((label, quota.places.to_string()));
    }
    let total_label = tr!("teachers-field-total");
    let another_label = tr!("teachers-field-another-subject");
    fields.push((&total_label, teacher.total.map(|total| total.to_string()).unwrap_or_default()));
    fields.push((&another_label, String::new()));
    let name = teacher.name.clone();
    let form = Form::new(tr!("teachers-places-title", name), fields, &tr!("teachers-places-note"));
    Response::form(form, move |controller, values| {
        let cohort = controller.cohort();
        let edits = parse_places_form(cohort, &quota_subjects, values)?
            .into_iter()
            .map(|change| Edit::teacher(cohort, school, &name, change))
            .filter(|edit| !edit.holds_in(cohort));
        Ok(Response::edits(edits.collect()))
    })
}

/// Reads the form of [`set_places`]. `quota_subjects` has the subjects of each existing quota.
fn parse_places_form(
    cohort: &Cohort,
    quota_subjects: &[Vec<String>],
    values: &[&str],
) -> Result<Vec<StaffEdit>, Message> {
    let total = values[quota_subjects.len()];
    let new_subjects = values[quota_subjects.len() + 1];
    let mut changes = vec![StaffEdit::Total { total: number::places(total)? }];
    for (subjects, typed) in quota_subjects.iter().zip(values) {
        let places = number::places(typed)?.unwrap_or(0);
        changes.push(StaffEdit::Places { subjects: subjects.clone(), places });
    }
    let subjects = parse_subject_list(cohort, new_subjects)?;
    if !subjects.is_empty() && !quota_subjects.contains(&subjects) {
        changes.push(StaffEdit::Places { subjects, places: 1 });
    }
    Ok(changes)
}

/// The edit that adds a teacher who has no places yet. The contact details may be empty.
fn new_teacher(
    cohort: &Cohort,
    school: SchoolIx,
    name: &str,
    phone: &str,
    email: &str,
) -> Result<Edit, Message> {
    if fold(name).is_empty() {
        return Err(msg!("teachers-needs-name"));
    }
    let mut own = BTreeMap::new();
    let contacts = Contacts::new(cohort);
    for (detail, value) in [(ContactDetail::Phone, phone), (ContactDetail::Email, email)] {
        let header = contacts.header(Party::Teacher, detail);
        contacts.check_typed(Party::Teacher, header, value)?;
        if !value.is_empty() {
            own.insert(header.to_owned(), value.to_owned());
        }
    }
    Ok(Edit::teacher(cohort, school, name, StaffEdit::Add { own }))
}

/// Asks for a school, with `current` first, and then opens the form for a new teacher there.
pub fn add(controller: &Controller, current: Option<SchoolIx>) -> Response {
    let cohort = controller.cohort();
    let mut entries = Vec::new();
    for school in (0..cohort.schools.len()).filter(|&school| !cohort.schools[school].gone) {
        let open_form = Response::later(move |controller| add_at(controller, school));
        let item = Item::new(words::school_in_town(cohort, school), "", open_form);
        entries.push((Some(school) != current, item));
    }
    Response::pick_sorted(tr!("teachers-add-where"), entries)
}

fn add_at(controller: &Controller, school: SchoolIx) -> Response {
    let labels = [
        tr!("teachers-field-name"),
        tr!("teachers-subjects"),
        tr!("teachers-places"),
        tr!("teachers-field-phone"),
        tr!("teachers-field-email"),
    ];
    let values = ["", "", "1", "", ""].map(String::from);
    let fields = labels.iter().map(String::as_str).zip(values).collect();
    let title = tr!("teachers-add-title", school = controller.cohort().school_label(school));
    // Where the lists name no teachers, the new one takes over none of the school's places.
    let at = &controller.cohort().schools[school];
    let is_on_top = !at.staff.is_listed() && at.listed.iter().any(|&places| places > 0);
    let note =
        msg!("teachers-add-note").followed_by(is_on_top.then(|| msg!("teachers-places-on-top")));
    Response::form(Form::new(title, fields, &note.to_string()), move |controller, values| {
        let cohort = controller.cohort();
        let name = values[0];
        let teacher = new_teacher(cohort, school, name, values[3], values[4])?;
        let subjects = parse_subject_list(cohort, values[1])?;
        if subjects.is_empty() {
            return Err(msg!("teachers-needs-subject"));
        }
        let places = number::places(values[2])?.unwrap_or(1);
        let taken_over = take_over_unstaffed(cohort, school, &subjects, places);
        let mut edits = vec![
            teacher,
            Edit::teacher(cohort, school, name, StaffEdit::Places { subjects, places }),
        ];
        edits.extend(taken_over);
        Ok(Response::edits(edits))
    })
}

/// The edits that remove up to `places` of the school's places that have no supervisor yet. A new
/// teacher takes those over, so keeping them as well would count them twice.
fn take_over_unstaffed(
    cohort: &Cohort,
    school: SchoolIx,
    subjects: &[String],
    mut places: u32,
) -> Vec<Edit> {
    let school = &cohort.schools[school];
    let mut edits = Vec::new();
    if !school.staff.is_listed() {
        return edits;
    }
    for subject in subjects.iter().filter_map(|name| cohort.find_subject(name)) {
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

/// Asks who replaces the teacher: a new teacher, or a colleague at the same school.
pub fn replace(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    if let Some(successor) = &teacher.successor {
        return Response::Say(tr!("teachers-already-replaced", name = teacher.name, successor));
    }
    let cohort = controller.cohort();
    let mut items = vec![Item::new(
        tr!("teachers-somebody-new"),
        "",
        replace_with_new(school, teacher.clone()),
    )];
    for colleague in &cohort.schools[school].staff.teachers {
        if colleague.is_available() && colleague.name != teacher.name {
            let note = tr!("teachers-takes-over");
            let edits = hand_over(cohort, school, teacher, colleague);
            items.push(Item::new(&colleague.name, note, Response::edits(edits)));
        }
    }
    Response::pick(tr!("teachers-replace-title", name = teacher.name), items)
}

/// Opens the form for a new teacher who replaces `leaver`.
fn replace_with_new(school: SchoolIx, leaver: Teacher) -> Response {
    let labels =
        [tr!("teachers-field-name"), tr!("teachers-field-phone"), tr!("teachers-field-email")];
    let fields = labels.iter().map(|label| (label.as_str(), String::new())).collect();
    let title = tr!("teachers-replace-title", name = leaver.name);
    let form = Form::new(title, fields, &tr!("teachers-replace-note"));
    Response::form(form, move |controller, values| {
        let cohort = controller.cohort();
        let name = values[0];
        let mut edits = vec![new_teacher(cohort, school, name, values[1], values[2])?];
        edits.extend(hand_over(cohort, school, &leaver, &Teacher::named(name)));
        Ok(Response::edits(edits))
    })
}

/// The edits that add the leaver's places to the successor's (`sign` is 1), or that take them away
/// again (`sign` is -1).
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
    // If either teacher has a cap on their total, the successor's cap must cover both.
    if leaver.total.is_some() || successor.total.is_some() {
        let places_if_present =
            |teacher: &Teacher| Teacher { absent: false, ..teacher.clone() }.places();
        let total = shifted(places_if_present(successor), places_if_present(leaver));
        changes.push(StaffEdit::Total { total: Some(total) });
    }
    changes
        .into_iter()
        .map(|change| Edit::teacher(cohort, school, &successor.name, change))
        .collect()
}

/// The edits that mark the leaver absent, and give their places and appointed students to the
/// successor.
fn hand_over(
    cohort: &Cohort,
    school: SchoolIx,
    leaver: &Teacher,
    successor: &Teacher,
) -> Vec<Edit> {
    let mut edits = lend_places(cohort, school, leaver, successor, 1);
    for appointment in &cohort.schools[school].staff.appointments {
        if appointment.teacher == leaver.name {
            edits.push(supervisors::appointment(
                cohort,
                appointment.student,
                school,
                appointment.subject,
                Some(&successor.name),
            ));
        }
    }
    let absence = StaffEdit::Absent { absent: true, successor: Some(successor.name.clone()) };
    edits.push(Edit::teacher(cohort, school, &leaver.name, absence));
    edits
}

/// Asks which of the school's trainees the teacher is to supervise, and in which subject.
pub fn take_student(SelectedTeacher { controller, school, teacher }: SelectedTeacher) -> Response {
    let cohort = controller.cohort();
    let plan = controller.plan();
    let mut items = Vec::new();
    for (student, seat) in plan.seats().filter(|(_, seat)| seat.school == school) {
        for &subject in seat.taught.iter().filter(|&&subject| teacher.teaches(subject)) {
            let subject_name = &cohort.subjects[subject];
            let note = match plan.supervisor(student, subject) {
                Some(name) => tr!("teachers-supervised-by", subject = subject_name, name),
                None => tr!("teachers-not-supervised", subject = subject_name),
            };
            let appoint =
                supervisors::appoint(cohort, student, school, subject, Some(&teacher.name));
            items.push(Item::new(cohort.students[student].label(), note, appoint));
        }
    }
    if items.is_empty() {
        return Response::say(tr!("teachers-nobody-to-supervise"));
    }
    Response::pick(tr!("teachers-supervise-whom", name = teacher.name), items)
}
