//! Writing files so that nothing is lost: not by a kill, a full disk or a colleague's permissions.

mod folder;
mod replace;
#[cfg(test)]
mod tests;

pub use folder::{Files, finish_writes, replace_all_or_none, write_all_or_none};
pub use replace::{clear_leftovers, link_target, replace_file};
