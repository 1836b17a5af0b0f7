//! What-if changes to a cohort.

mod apply;
mod apply_staff;
mod constructors;
mod current_value;
mod describe;
mod own_columns;
mod types;

pub use types::{Edit, StaffEdit};
