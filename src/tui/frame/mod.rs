//! The parts of the screen that surround the visible tab.
//!
//! From top to bottom, the screen has the header, the tab bar, the tab itself, any notices, the
//! status line and the hint line.

mod footer;
mod header;
mod layout;
mod notices;
mod tab_bar;

pub use footer::{conflict_lines, draw_hints, message_lines};
pub use header::draw_header;
pub use layout::{Areas, Heights, areas};
pub use notices::notice_lines;
pub use tab_bar::{TabTitle, draw_tabs, tab_bar_height};
