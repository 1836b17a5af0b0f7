//! The parts of the screen that surround the visible tab.
//!
//! From top to bottom, the screen has the header, the tab bar, the tab itself, any notices, the
//! status line and the hint line.

mod footer;
mod header;
mod layout;
mod notices;
mod tab_bar;

pub use footer::{draw_conflict, draw_hints, draw_message};
pub use header::draw_header;
pub use layout::{Areas, areas};
pub use notices::draw_notices;
pub use tab_bar::{TabTitle, draw_tabs};
