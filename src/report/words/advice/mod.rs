//! Puts the results of `crate::advice` into words.
//!
//! - `reasons` says why a student has no place, and why no more students fit.
//! - `remedies` says what could be done about it.
//! - `requests` says which school to phone and what to ask for.
//! - `obstacle` names what keeps a student from one school.
//! - `friends` says who goes with a friend, and why others do not.
//! - `placed` says why a placed student is not at a school higher on their list.

mod friends;
mod obstacle;
mod placed;
mod reasons;
mod remedies;
mod requests;

pub use obstacle::obstacle;
pub use placed::{holders, placed};
pub use reasons::{SHORT_LIST_LENGTH, bottlenecks, reason};
pub use remedies::{INCOMPLETE, remedy};
pub use requests::{calls, contact_for, school_to_phone};
