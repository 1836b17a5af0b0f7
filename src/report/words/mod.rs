//! The English text that the commands, the full screen and the exports share.
//!
//! It is written for the placement officer, who is not a programmer, so it avoids the solvers'
//! terms. Most functions return a phrase without a full stop, for the caller to fit into a line.

pub mod advice;
mod conflicts;
pub mod fairness;
pub mod goals;
pub mod groups;
mod labels;
pub mod steps;
mod summary;

pub use conflicts::{conflict, pin_warnings};
pub use labels::{
    TO_BE_NAMED, choice, contact, eligibility_note, journey, names, school_in_town, subjects,
    supervisors, taught, travel_heading,
};
pub use summary::{carried_over, effect, headline, next_term, progress, verdict};
