//! Edits: the changes that the user makes on top of the lists, such as adding a place or pinning a
//! student.
//!
//! The lists themselves are never changed. Edits are stored, and applied again whenever the lists
//! are read. They therefore refer to things by id and name rather than by index. They also set a
//! value rather than change it by an amount, so a later edit of the same value replaces an earlier
//! one.
//!
//! `types.rs` declares the edits, and each of the other files implements one operation on them.

mod apply;
mod apply_staff;
mod constructors;
mod current_value;
mod describe;
mod own_columns;
mod resolve;
mod types;

pub use types::{Edit, StaffEdit};
