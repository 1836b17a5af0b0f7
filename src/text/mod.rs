//! Helpers for text that people have typed or will read. Nothing here knows about cohorts.

pub mod answers;
mod characters;
mod compare;
pub mod number;
mod phrases;
pub mod quantity;
mod ticks;

pub use characters::{excerpt, printable, visible_start, without_controls};
pub use compare::{fold, key, name_key, near_miss, suggestion, words};
pub use phrases::join_filled;
pub use ticks::yes_or_no;
