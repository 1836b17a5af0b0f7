//! Code that several tabs share. Unlike `tui::widgets`, it knows about cohorts and the controller.

mod displacement;
pub mod finder;
pub mod form_values;
pub mod map;
pub mod marks;
pub mod panes;
pub mod refusals;
pub mod rule_builder;
pub mod student_details;
pub mod student_edits;
pub mod student_form;
pub mod supervisors;
pub mod views;
