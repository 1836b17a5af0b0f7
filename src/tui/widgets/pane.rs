//! Helpers for bordered panes and dialogs: borders, captions, scrollbars and truncated text.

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

/// The rows that a pane's border takes.
pub const FRAME_HEIGHT: u16 = 2;
/// The columns that a pane's border and padding take.
pub const FRAME_WIDTH: u16 = 4;
const MAX_DIALOG_WIDTH: u16 = 104;

/// The border of the pane that receives keys.
pub fn focused(title: &str, area: Rect) -> Block<'static> {
    framed().border_style(ACCENT).title(caption(title, area).style(HEADING))
}

/// The dimmed border of a pane that only displays information.
pub fn unfocused(title: &str, area: Rect) -> Block<'static> {
    framed()
        .border_style(DIM)
        .title(caption(title, area).style(BOLD.remove_modifier(DIM.add_modifier)))
}

fn framed() -> Block<'static> {
    Block::bordered().border_type(BorderType::Rounded).padding(Padding::horizontal(1))
}

/// Text for a pane's border, truncated to fit and with a space on each side.
pub fn caption(text: &str, area: Rect) -> Line<'static> {
    let text = fit(text, area.width.saturating_sub(FRAME_WIDTH));
    if text.is_empty() { Line::default() } else { Line::from(Span::raw(format!(" {text} "))) }
}

/// Draws a scrollbar on the pane's right border, unless all rows are shown.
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

/// The width of the contents of a dialog that is centred in `over`.
pub fn dialog_width(over: Rect) -> u16 {
    over.width.min(MAX_DIALOG_WIDTH).saturating_sub(FRAME_WIDTH)
}

/// Dims `over`, clears room in its centre for a dialog with this many lines, and returns that room.
pub fn dialog_area(over: Rect, lines: usize, buffer: &mut Buffer) -> Rect {
    let height = (lines + usize::from(FRAME_HEIGHT)).min(over.height.into()) as u16;
    let area = over.centered(Constraint::Length(MAX_DIALOG_WIDTH), Constraint::Length(height));
    buffer.set_style(over, DIM);
    Clear.render(area, buffer);
    area
}

/// Makes the text printable, and truncates it with an ellipsis if it is wider than `width` columns.
pub fn fit(text: &str, width: u16) -> String {
    let text = printable(text);
    let width = usize::from(width);
    if text.width() <= width {
        return text;
    }
    let mut truncated = String::new();
    if width == 0 {
        return truncated;
    }
    // One column is reserved for the ellipsis.
    let mut used = 1;
    for letter in text.chars() {
        used += letter.width().unwrap_or(0);
        if used > width {
            break;
        }
        truncated.push(letter);
    }
    truncated.push('…');
    truncated
}
