//! General-purpose widgets built on ratatui. They know nothing of cohorts or of the controller.

pub mod cursor;
pub mod form;
pub mod listing;
pub mod pane;
pub mod picker;
pub mod prose;
pub mod reader;
pub mod search;
pub mod table;
