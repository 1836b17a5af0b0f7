//! Noting that a school has said no.

use crate::advice::Extra;
use crate::cohort::{Refusal, Slot};
use crate::controller::{Command, Controller};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

pub const SAID_NO: Label =
    Label::new("x", "they said no", "Note that the school said no, or take that back");

/// "ZŠ Pažitná has no more Geography places".
pub fn sentence(controller: &Controller, refusal: &Refusal) -> String {
    let cohort = controller.cohort();
    let school = cohort.schools.iter().position(|school| school.id == refusal.school);
    let school = school.map_or(refusal.school.clone(), |school| cohort.school_label(school));
    match refusal.subject.as_deref() {
        None => format!("{school} has no more places of any kind"),
        Some(total) if total == cohort.slot_name(Slot::Total) => {
            format!("{school} will not raise its total")
        }
        Some(subject) => format!("{school} has no more {subject} places"),
    }
}

/// Asks which part of a request was refused.
pub fn said_no(controller: &Controller, asked: &[Extra]) -> Response {
    let of_cells = asked.iter().map(|extra| Refusal::of_cell(controller.cohort(), extra.cell));
    let mut of_schools: Vec<Refusal> =
        of_cells.clone().map(|refusal| Refusal { subject: None, ..refusal }).collect();
    of_schools.dedup();
    let item = |refusal: Refusal| {
        let text = sentence(controller, &refusal);
        let order = Command::Refuse {
            refusals: vec![refusal],
            refused: true,
            label: format!("Noted: {text}"),
        };
        Item::new(text, "", Response::Do(order))
    };
    Response::pick(
        "What did they say? No advice will ask for it again",
        of_cells.chain(of_schools).map(item).collect(),
    )
}
