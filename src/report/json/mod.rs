//! The output of the commands under `--json`.
//!
//! Users' scripts depend on it, so fields may be added but never renamed or removed. Students and
//! schools appear by the ids from the input lists, and fields keep the order in which they are set.
//! Only sentences, such as those in `text`, follow the language.

mod advice;
mod groups;
mod plan;
#[cfg(test)]
mod tests;

pub use advice::{explained, extra, extras};
pub use groups::groups;
pub use plan::{conflicts, ids, outcome, placement_steps, placements};
