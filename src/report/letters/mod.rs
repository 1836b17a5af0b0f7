//! The letters to students, schools and teachers, as data.
//!
//! `compose` decides what each letter says, and `phrases` has its fixed words in each language.
//! `changes` finds the letters that differ from those already sent. The layout as HTML or as a mail
//! merge is left to `report::export`.

mod changes;
mod compose;
mod letter;
pub mod phrases;

pub use changes::{changed_since, notices};
pub use compose::compose;
pub use letter::{Letter, Section};
