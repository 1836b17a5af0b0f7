//! The letters to students, schools and teachers, as data.
//!
//! `compose` decides what each letter says, and the catalogue `letter.ftl` has its fixed words.
//! `changes` finds the letters that differ from those already sent. The layout as HTML or as a mail
//! merge is left to `report::export`.

mod changes;
mod columns;
mod compose;
mod letter;

pub use changes::{changed_since, notices};
pub use compose::compose;
pub use letter::{Letter, Section};
