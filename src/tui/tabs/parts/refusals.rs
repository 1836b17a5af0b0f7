//! Records that a school has refused extra places, so that no remedy asks for them again.

use crate::advice::Extra;
use crate::cohort::{Cohort, Refusal, Slot};
use crate::controller::{Command, Controller};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

pub const SAID_NO: Label =
    Label::untranslated("x", "they said no", "Note that the school said no, or take that back");

/// The name of the school that refused, or its id if it is no longer in the lists.
pub fn school_label(cohort: &Cohort, refusal: &Refusal) -> String {
    match cohort.schools.iter().position(|school| school.id == refusal.school) {
        Some(school) => cohort.school_label(school),
        None => refusal.school.clone(),
    }
}

/// Describes a refusal, such as "ZŠ Pažitná has no more Geography places".
pub fn sentence(controller: &Controller, refusal: &Refusal) -> String {
    let cohort = controller.cohort();
    let school = school_label(cohort, refusal);
    match refusal.subject.as_deref() {
        None => format!("{school} has no more places of any kind"),
        Some(total) if total == cohort.slot_name(Slot::Total) => {
            format!("{school} will not raise its total")
        }
        Some(subject) => format!("{school} has no more {subject} places"),
    }
}

/// Asks what was refused: one of the cells that were `asked` for, or anything at all at one of
/// their schools.
pub fn said_no(controller: &Controller, asked: &[Extra]) -> Response {
    let of_cells = asked.iter().map(|extra| Refusal::of_cell(controller.cohort(), extra.cell));
    let mut of_schools: Vec<Refusal> =
        of_cells.clone().map(|refusal| Refusal { subject: None, ..refusal }).collect();
    of_schools.dedup();
    let item = |refusal: Refusal| {
        let text = sentence(controller, &refusal);
        let command = Command::Refuse {
            refusals: vec![refusal],
            refused: true,
            label: format!("Noted: {text}").into(),
        };
        Item::new(text, "", Response::Do(command))
    };
    Response::pick(
        "What did they say? No advice will ask for it again",
        of_cells.chain(of_schools).map(item).collect(),
    )
}
