//! The bottom of the screen: the status, with a message or a conflict, and the key hints.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::layout::max_message_rows;
use crate::language::tr;
use crate::tui::commands::{Action, Hint};
use crate::tui::theme::{ACCENT, BAD, DIM, HEADING};
use crate::tui::widgets::prose;

/// Wraps a message to the width of the screen. Even an empty message takes one line.
pub fn message_lines(message: &str, style: Style, screen: Rect) -> Vec<Line<'static>> {
    let rows = prose::wrap(message, screen.width.saturating_sub(1), max_message_rows(screen));
    rows.into_iter().map(|row| Line::styled(format!(" {row}"), style)).collect()
}

/// The lines of a conflict, and after the last one the key that jumps there.
pub fn conflict_lines(conflict: &str, screen: Rect) -> Vec<Line<'static>> {
    let hint = tr!("screen-go-to-conflict", key = Action::NextConflict.key());
    let width = screen.width.saturating_sub(hint.width() as u16 + 2);
    let mut lines = message_lines(&format!("! {conflict}"), BAD, Rect { width, ..screen });
    if let Some(last) = lines.last_mut() {
        let padding = " ".repeat(usize::from(width).saturating_sub(last.width()));
        last.push_span(Span::styled(format!("{padding} {hint}"), ACCENT));
    }
    lines
}

/// Draws as many hints as fit. Hints are dropped from the right, but the last two always stay,
/// because they usually say how to get help and how to leave.
pub fn draw_hints(mut hints: Vec<Hint>, area: Rect, buffer: &mut Buffer) {
    // The space after the last hint does not need to fit.
    while hints.len() > 2 && total_width(&hints) > usize::from(area.width) + 1 {
        hints.remove(hints.len() - 3);
    }
    let mut line = Line::default();
    for Hint { key, text } in hints {
        line.push_span(Span::styled(format!(" {key}"), HEADING));
        line.push_span(Span::styled(format!(" {text} "), DIM));
    }
    line.render(area, buffer);
}

/// The width of the hints, including the three spaces that each one is drawn with.
fn total_width(hints: &[Hint]) -> usize {
    hints.iter().map(|hint| hint.key.width() + hint.text.width() + 3).sum()
}
