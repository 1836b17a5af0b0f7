//! Divides the screen between the visible tab and the lines around it.

use ratatui::layout::{Constraint, Layout, Rect};

use super::notices::notices;
use crate::controller::Controller;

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

pub fn areas(controller: &Controller, screen: Rect) -> Areas {
    let footer_line = if screen.height >= MIN_HEIGHT_FOR_FOOTER { 1 } else { 0 };
    let [header, tabs, body, notices, status, hints] = screen.layout(&Layout::vertical([
        Constraint::Length(1),
        Constraint::Length(1),
        Constraint::Fill(1),
        Constraint::Length(footer_line * notices(controller).len() as u16),
        Constraint::Length(footer_line),
        Constraint::Length(footer_line),
    ]));
    Areas { header, tabs, body, notices, status, hints }
}
