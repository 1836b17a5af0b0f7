//! Writes files safely. A killed process or a full disk must not destroy the old contents, and a
//! save must not lock colleagues out of a shared file.
//!
//! `replace.rs` replaces a single file, and `folder.rs` replaces a set of files together.

mod folder;
mod replace;
#[cfg(test)]
mod tests;

pub use folder::{Files, finish_writes, replace_all_or_none, write_all_or_none};
pub use replace::{clear_leftovers, link_target, replace_file};
