//! The text that the commands, the full screen and the exports share.
//!
//! It is written for the placement officer, who is not a programmer, so it avoids the solvers'
//! terms. A function that returns a `String` writes it in the current language, so its result must
//! be shown at once. What has to be kept is data or a `Message`.

pub mod advice;
mod conflicts;
pub mod fairness;
pub mod goals;
pub mod groups;
mod labels;
pub mod steps;
mod summary;
#[cfg(test)]
mod tests;

pub use conflicts::{cohort_warnings, conflict, lifted_minimums, newly_lifted_minimum};
pub use labels::{
    TO_BE_NAMED, choice, contact, eligibility_note, journey, names, rule_with_exceptions,
    school_in_town, subjects, supervisor_names, supervisors, taught,
};
pub use summary::{carried_over, effect, headline, next_term, progress, verdict};
