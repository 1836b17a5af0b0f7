//! Edits to a school and its places.

use crate::cohort::{Cell, Edit, Slot};
use crate::desk::Desk;
use crate::text::{fold, number};
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::widgets::form::Form;

pub const CLOSE: Label = Label::new("x", "close", "Close or reopen the school");

pub fn close(desk: &Desk, cell: Cell) -> Response {
    let school = &desk.cohort().schools[cell.school];
    Response::edit(Edit::Close { school: school.id.clone(), closed: !school.closed })
}

/// `respond` gets the cell's capacity.
fn if_open(desk: &Desk, cell: Cell, respond: impl FnOnce(Option<u32>) -> Response) -> Response {
    if desk.cohort().schools[cell.school].closed {
        return Response::Say(format!("The school is closed; {} reopens it.", CLOSE.key()));
    }
    respond(desk.cohort().capacity(cell))
}

pub fn more(desk: &Desk, cell: Cell) -> Response {
    if_open(desk, cell, |places| match places {
        None => Response::say("The school has no cap on its total; Enter sets one."),
        Some(places) => Response::edit(Edit::capacity(desk.cohort(), cell, Some(places.saturating_add(1)))),
    })
}

pub fn fewer(desk: &Desk, cell: Cell) -> Response {
    if_open(desk, cell, |places| {
        if places == Some(0) {
            return Response::say("There are no places here to take away.");
        }
        let fewer = places.unwrap_or(desk.derived().loads.used(cell)).saturating_sub(1);
        Response::edit(Edit::capacity(desk.cohort(), cell, Some(fewer)))
    })
}

pub fn set(desk: &Desk, cell: Cell) -> Response {
    if_open(desk, cell, |places| {
        let (label, note) =
            if cell.slot == Slot::Total { ("Most trainees", "Leave it empty for no cap.") } else { ("Places", "") };
        let title = format!("{}: {}", desk.cohort().school_label(cell.school), desk.cohort().slot_name(cell.slot));
        let form = Form::new(title, vec![(label, places.map(|places| places.to_string()).unwrap_or_default())], note);
        Response::form(form, move |desk, values| {
            let places = number::places(values[0]).map_err(|why| format!("\"{}\" {why}", values[0]))?;
            let edit = Edit::capacity(desk.cohort(), cell, places);
            Ok(if edit.value_in(desk.cohort()).as_ref() == Some(&edit) {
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
        |desk, values| {
            let (schools, id) = (&desk.cohort().schools, if values[0].is_empty() { values[1] } else { values[0] });
            if id.is_empty() {
                return Err("Give the school an id or a name.".to_owned());
            }
            if schools.iter().any(|school| fold(&school.id) == fold(id)) {
                return Err(format!("There is already a school {id}."));
            }
            let [school, name, kind, town] = [id, values[1], values[2], values[3]].map(String::from);
            let first_cell = Target::Cell(Cell { school: schools.len(), slot: Slot::Subject(0) });
            Ok(Response::All(vec![
                Response::edit(Edit::AddSchool { school, name, kind, town }),
                Response::Reveal(first_cell),
            ]))
        },
    )
}
