//! A cohort as an integer program, and the way back from a solution to a plan.
//!
//! Interchangeable students form a *class*, and a column counts how many of a class take one seat.
//! Classes, columns and rows are ordered by lottery and by name, so the order of the input rows
//! changes nothing. The rows that tie classes together come from `rules`.
//!
//! `options` says what is to be decided, `classes` groups the students, and `build` creates the
//! columns. `encode` turns a plan into a solution, and `decode` turns a solution into a plan.

mod build;
mod classes;
mod decode;
mod encode;
mod merged_classes;
mod options;
mod seat_assignment;
mod types;

pub use classes::can_split_by_earlier_school;
pub use decode::Decoded;
pub use merged_classes::{Attempt, MergedClasses};
pub use options::{ExtraPlaces, ModelOptions, Requirement};
pub use types::{AuxiliaryColumns, Column, Model};
