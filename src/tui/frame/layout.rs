//! Divides the screen between the visible tab and the lines around it.

use ratatui::layout::{Constraint, Layout, Rect};

/// On a lower screen, the notices, the status line and the hints are hidden to make room.
const MIN_HEIGHT_FOR_FOOTER: u16 = 8;

pub struct Areas {
    pub header: Rect,
    pub tabs: Rect,
    /// The area of the visible tab.
    pub body: Rect,
    pub notices: Rect,
    pub status: Rect,
    pub hints: Rect,
}

/// The number of rows of each part whose height varies.
pub struct Heights {
    pub tabs: u16,
    pub notices: u16,
    pub status: u16,
}

pub fn areas(screen: Rect, heights: Heights) -> Areas {
    let in_footer = |rows| if screen.height >= MIN_HEIGHT_FOR_FOOTER { rows } else { 0 };
    let [header, tabs, body, notices, status, hints] = screen.layout(&Layout::vertical([
        Constraint::Length(1),
        Constraint::Length(heights.tabs),
        Constraint::Fill(1),
        Constraint::Length(in_footer(heights.notices)),
        Constraint::Length(in_footer(heights.status)),
        Constraint::Length(in_footer(1)),
    ]));
    Areas { header, tabs, body, notices, status, hints }
}

/// The most rows that one message or notice may take on this screen.
pub fn max_message_rows(screen: Rect) -> usize {
    match screen.height {
        ..16 => 1,
        16..24 => 2,
        24.. => 3,
    }
}
