//! What several tabs share.

pub mod finding;
pub mod map;
pub mod panes;
pub mod refusing;
pub mod student_details;
pub mod student_edits;
pub mod supervising;
pub mod typed;
pub mod views;
