//! The forms of the Schools tab that add a school or a subject.

use crate::cohort::{Cell, Cohort, Edit, SchoolIx, Slot};
use crate::controller::Controller;
use crate::language::{Message, msg, msg_id, tr};
use crate::text::{excerpt, fold, number};
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tabs::parts::form_values::{NewSubject, parse_subjects};
use crate::tui::widgets::form::Form;

pub const ADD_SCHOOL: Label = Label::new("a", msg_id!("schools-add"));
pub const ADD_SUBJECT: Label = Label::new("p", msg_id!("schools-add-subject"));

/// Opens the form for a new school, and selects the school once it is added.
pub fn add_school() -> Response {
    let labels = [tr!("schools-id"), tr!("schools-name"), tr!("schools-type"), tr!("schools-town")];
    let fields = labels.iter().map(|label| (label.as_str(), String::new())).collect();
    let form =
        Form::new(tr!("schools-add"), fields, &tr!("schools-add-note", key = ADD_SUBJECT.key()));
    Response::form(form, |controller, values| {
        let schools = &controller.cohort().schools;
        let name = values[1];
        let id = if values[0].is_empty() { name } else { values[0] };
        if id.is_empty() {
            return Err(msg!("schools-needs-name"));
        }
        if schools.iter().any(|school| fold(&school.id) == fold(id)) {
            return Err(msg!("schools-already-exists", value = excerpt(id)));
        }
        let edit = Edit::AddSchool {
            school: id.to_owned(),
            name: name.to_owned(),
            kind: values[2].to_owned(),
            town: values[3].to_owned(),
        };
        let first_cell = Target::Cell(Cell { school: schools.len(), slot: Slot::Subject(0) });
        Ok(Response::All(vec![Response::edit(edit), Response::Reveal(first_cell)]))
    })
}

/// Opens a form for a subject and its places at the school. The subject may be new to the cohort.
pub fn add_subject(controller: &Controller, school: SchoolIx) -> Response {
    let title = tr!("schools-add-subject-title", school = controller.cohort().school_label(school));
    let subject_label = tr!("schools-field-subject");
    let places_label = tr!("schools-places");
    let fields = vec![(&*subject_label, String::new()), (&*places_label, String::new())];
    let form = Form::new(title, fields, &tr!("schools-add-subject-note"));
    Response::form(form, move |controller, values| {
        submit_subject(controller.cohort(), school, values[0], values[1])
    })
}

/// Gives the school its places in the subject, and selects their cell.
fn submit_subject(
    cohort: &Cohort,
    school: SchoolIx,
    name: &str,
    places: &str,
) -> Result<Response, Message> {
    let Some(name) = parse_subjects(cohort, &[name], NewSubject::Expected)?.pop() else {
        return Err(msg!("schools-subject-needs-name"));
    };
    let places = number::places(places)?.unwrap_or(1);
    let known = cohort.find_subject(&name);
    // A new subject goes after all the others.
    let cell = Cell { school, slot: Slot::Subject(known.unwrap_or(cohort.subjects.len())) };
    let edit = match known {
        Some(subject) if cohort.schools[school].places(subject) > 0 => {
            return Err(msg!("schools-has-subject", subject = name));
        }
        Some(_) => Edit::capacity(cohort, cell, Some(places)),
        None => Edit::Places {
            school: cohort.schools[school].id.clone(),
            subject: name,
            places,
            added: 0,
        },
    };
    Ok(Response::All(vec![Response::edit(edit), Response::Reveal(Target::Cell(cell))]))
}
