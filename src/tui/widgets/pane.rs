//! Titled panes with scrollbars, and text cut to fit them.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Margin, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{
    Block, BorderType, Clear, Padding, Scrollbar, ScrollbarOrientation, ScrollbarState,
    StatefulWidget, Widget,
};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::text::printable;
use crate::tui::theme::{ACCENT, BOLD, DIM, HEADING};

/// A pane's frame takes this many rows, and with its padding this many columns.
pub const FRAME_HEIGHT: u16 = 2;
pub const FRAME_WIDTH: u16 = 4;
const MAX_DIALOG_WIDTH: u16 = 104;

/// The pane that the keys work in.
pub fn focused(title: &str, area: Rect) -> Block<'static> {
    framed().border_style(ACCENT).title(caption(title, area).style(HEADING))
}

pub fn unfocused(title: &str, area: Rect) -> Block<'static> {
    framed()
        .border_style(DIM)
        .title(caption(title, area).style(BOLD.remove_modifier(DIM.add_modifier)))
}

fn framed() -> Block<'static> {
    Block::bordered().border_type(BorderType::Rounded).padding(Padding::horizontal(1))
}

/// Text for a pane's border.
pub fn caption(text: &str, area: Rect) -> Line<'static> {
    let text = fit(text, area.width.saturating_sub(FRAME_WIDTH));
    if text.is_empty() { Line::default() } else { Line::from(Span::raw(format!(" {text} "))) }
}

/// On the pane's right border, if there are rows that do not show.
pub fn scrollbar(area: Rect, buffer: &mut Buffer, shown: Range<usize>, rows: usize) {
    let track = area.inner(Margin::new(0, 1));
    if shown.len() < rows && !track.is_empty() {
        let positions = rows - shown.len() + 1;
        let mut state = ScrollbarState::new(positions)
            .position(shown.start)
            .viewport_content_length(shown.len());
        let bar = Scrollbar::new(ScrollbarOrientation::VerticalRight)
            .thumb_symbol("█")
            .thumb_style(ACCENT);
        bar.begin_symbol(None)
            .end_symbol(None)
            .track_symbol(None)
            .render(track, buffer, &mut state);
    }
}

/// The width inside a dialog over this area.
pub fn dialog_width(over: Rect) -> u16 {
    over.width.min(MAX_DIALOG_WIDTH).saturating_sub(FRAME_WIDTH)
}

/// Clears the room for a dialog of this many lines, and quietens all around it.
pub fn dialog_area(over: Rect, lines: usize, buffer: &mut Buffer) -> Rect {
    let height = (lines + usize::from(FRAME_HEIGHT)).min(over.height.into()) as u16;
    let area = over.centered(Constraint::Length(MAX_DIALOG_WIDTH), Constraint::Length(height));
    buffer.set_style(over, DIM);
    Clear.render(area, buffer);
    area
}

/// The text if it fits the width, else its start and an ellipsis.
pub fn fit(text: &str, width: u16) -> String {
    let (text, width) = (printable(text), usize::from(width));
    if text.width() <= width {
        return text;
    }
    let mut used = 1;
    let fits = |letter: &char| {
        used += letter.width().unwrap_or(0);
        used <= width
    };
    text.chars().take_while(fits).chain((width > 0).then_some('…')).collect()
}
