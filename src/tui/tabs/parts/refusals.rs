//! Records that a school has refused a request, so that no remedy makes it again.

use crate::advice::Ask;
use crate::cohort::{Cohort, Refusal, Slot};
use crate::controller::{Command, Controller};
use crate::language::{Message, msg, msg_id, tr};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::widgets::picker::Item;

pub const SAID_NO: Label = Label::new("x", msg_id!("phone-said-no"));

/// The name of the school that refused, or its id if it is no longer in the lists.
pub fn school_label(cohort: &Cohort, refusal: &Refusal) -> String {
    match cohort.schools.iter().position(|school| school.id == refusal.school) {
        Some(school) => cohort.school_label(school),
        None => refusal.school.clone(),
    }
}

/// Whether the school refused to take more trainees in total, as opposed to more in one subject.
pub fn is_of_total(cohort: &Cohort, refusal: &Refusal) -> bool {
    refusal.subject.as_deref() == Some(cohort.slot_name(Slot::Total))
}

/// Describes a refusal, such as "ZŠ Pažitná has no more Geography places."
pub fn sentence(controller: &Controller, refusal: &Refusal) -> Message {
    let cohort = controller.cohort();
    let school = school_label(cohort, refusal);
    match &refusal.subject {
        None => msg!("phone-refused-anything", school),
        Some(_) if is_of_total(cohort, refusal) => msg!("phone-refused-total", school),
        Some(_) if refusal.is_of_minimum() => msg!("phone-refused-minimum", school),
        Some(subject) => msg!("phone-refused-subject", school, subject),
    }
}

/// Asks what was refused: one of the things that were `asked` for, or any place at all at a school
/// that was asked for places.
pub fn said_no(controller: &Controller, asked: &[Ask]) -> Response {
    let of_asks = asked.iter().map(|ask| ask.refusal(controller.cohort()));
    let of_places = of_asks.clone().filter(|refusal| !refusal.is_of_minimum());
    let mut of_schools: Vec<Refusal> =
        of_places.map(|refusal| Refusal { subject: None, ..refusal }).collect();
    of_schools.dedup();
    let item = |refusal: Refusal| {
        let text = sentence(controller, &refusal);
        let command = Command::Refuse {
            refusals: vec![refusal],
            refused: true,
            label: msg!("phone-refusal-noted").followed_by(text.clone()),
        };
        Item::new(text.to_string(), "", Response::Do(command))
    };
    Response::pick(tr!("phone-refusal-title"), of_asks.chain(of_schools).map(item).collect())
}
