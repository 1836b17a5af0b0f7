//! Edits to a school and its places.

use crate::cohort::{Cell, Choice, Edit, Seat, Slot};
use crate::controller::Controller;
use crate::report::words;
use crate::text::{fold, listing};
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tabs::parts::form_values::parse_places;
use crate::tui::widgets::form::Form;
use crate::tui::widgets::picker::Item;

pub const CLOSE: Label = Label::new("x", "close", "Close or reopen the school");

pub fn close(controller: &Controller, cell: Cell) -> Response {
    let school = &controller.cohort().schools[cell.school];
    Response::edit(Edit::Close { school: school.id.clone(), closed: !school.closed })
}

/// `respond` gets the cell's capacity.
fn if_open(
    controller: &Controller,
    cell: Cell,
    respond: impl FnOnce(Option<u32>) -> Response,
) -> Response {
    if controller.cohort().schools[cell.school].closed {
        return Response::Say(format!("The school is closed; {} reopens it.", CLOSE.key()));
    }
    respond(controller.cohort().capacity(cell))
}

pub fn more(controller: &Controller, cell: Cell) -> Response {
    if_open(controller, cell, |places| match places {
        None => Response::say("The school has no cap on its total; Enter sets one."),
        Some(places) => change_by(controller, cell, places, 1),
    })
}

pub fn fewer(controller: &Controller, cell: Cell) -> Response {
    if_open(controller, cell, |places| {
        if places == Some(0) {
            return Response::say("There are no places here to take away.");
        }
        change_by(controller, cell, places.unwrap_or(controller.derived().loads.used(cell)), -1)
    })
}

/// The place is a teacher's wherever it is the teachers who set the number. Of several, it asks which.
fn change_by(controller: &Controller, cell: Cell, places: u32, by: i32) -> Response {
    let (cohort, school, wanted) = (
        controller.cohort(),
        &controller.cohort().schools[cell.school],
        places.saturating_add_signed(by),
    );
    let unnamed = Response::edit(Edit::capacity(cohort, cell, Some(wanted)));
    let Slot::Subject(subject) = cell.slot else { return unnamed };
    let mut choices = Vec::new();
    for teacher in school.staff.teachers.iter().filter(|teacher| {
        teacher.is_available() && school.staff.teachable_places(subject) <= places
    }) {
        let has_it = |&(student, seat): &(usize, Seat)| {
            seat.school == cell.school
                && controller.plan().supervisor(student, subject) == Some(&teacher.name)
        };
        let students = listing(
            controller
                .plan()
                .seats()
                .filter(has_it)
                .map(|(student, _)| cohort.students[student].name_or_id()),
            2,
        );
        for quota in teacher
            .quotas
            .iter()
            .filter(|quota| quota.subjects.contains(&subject) && (by > 0 || quota.places > 0))
        {
            let note = format!(
                "{}; {}",
                cohort.quota_label(quota),
                if students.is_empty() { "no student" } else { &students }
            );
            choices.push((
                teacher.name.clone(),
                note,
                Response::edits(Edit::teachers_places(
                    cohort,
                    cell.school,
                    teacher,
                    &quota.subjects,
                    by,
                )),
            ));
        }
    }
    let has_unnamed = school.unstaffed(subject) > 0
        || school.staff.teacher("").is_some_and(|nameless| nameless.teaches(subject));
    if choices.is_empty() || by < 0 && has_unnamed {
        choices.push((words::TO_BE_NAMED.to_owned(), String::new(), unnamed));
    }
    if choices.len() == 1 {
        return choices.remove(0).2;
    }
    let title = if by > 0 { "Who takes one more?" } else { "Who takes one fewer?" };
    Response::pick(
        title,
        choices.into_iter().map(|(name, note, response)| Item::new(name, note, response)).collect(),
    )
}

pub fn keep_out_of_visits(controller: &Controller, cell: Cell) -> Response {
    let (cohort, school) = (controller.cohort(), &controller.cohort().schools[cell.school]);
    let town = (!school.town.text.is_empty()).then(|| {
        (Choice::Town(Box::new(school.town.clone())), format!("all of {}", school.town.text))
    });
    let item = |(place, name): (Choice, String)| {
        let (at, allowed) = (
            place.spelling(cohort),
            Choice::spellings(&cohort.no_visits, cohort).contains(&place.spelling(cohort)),
        );
        Item::new(
            format!("{} {name}", if allowed { "Visits again at" } else { "No visits at" }),
            "",
            Response::edit(Edit::Visits { at, allowed }),
        )
    };
    Response::pick(
        "Observation visits",
        [(Choice::School(cell.school), cohort.school_label(cell.school))]
            .into_iter()
            .chain(town)
            .map(item)
            .collect(),
    )
}

pub fn set(controller: &Controller, cell: Cell) -> Response {
    if_open(controller, cell, |places| {
        let (label, note) = if cell.slot == Slot::Total {
            ("Most trainees", "Leave it empty for no cap.")
        } else {
            ("Places", "")
        };
        let title = format!(
            "{}: {}",
            controller.cohort().school_label(cell.school),
            controller.cohort().slot_name(cell.slot)
        );
        let form = Form::new(
            title,
            vec![(label, places.map(|places| places.to_string()).unwrap_or_default())],
            note,
        );
        Response::form(form, move |controller, values| {
            let places = parse_places(values[0])?;
            let edit = Edit::capacity(controller.cohort(), cell, places);
            Ok(if edit.value_in(controller.cohort()).as_ref() == Some(&edit) {
                Response::Nothing
            } else {
                Response::edit(edit)
            })
        })
    })
}

pub fn add() -> Response {
    let fields = ["Id", "Name", "Type", "Town"].map(|label| (label, String::new()));
    Response::form(
        Form::new("Add a school", fields.into(), "Give it places in the grid afterwards."),
        |controller, values| {
            let (schools, id) = (
                &controller.cohort().schools,
                if values[0].is_empty() { values[1] } else { values[0] },
            );
            if id.is_empty() {
                return Err("Give the school an id or a name.".to_owned());
            }
            if schools.iter().any(|school| fold(&school.id) == fold(id)) {
                return Err(format!("There is already a school {id}."));
            }
            let [school, name, kind, town] =
                [id, values[1], values[2], values[3]].map(String::from);
            let first_cell = Target::Cell(Cell { school: schools.len(), slot: Slot::Subject(0) });
            Ok(Response::All(vec![
                Response::edit(Edit::AddSchool { school, name, kind, town }),
                Response::Reveal(first_cell),
            ]))
        },
    )
}
