//! The two bottom lines: the status line, with a message or a conflict, and the key hints.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use crate::tui::commands::{Action, Hint};
use crate::tui::theme::{ACCENT, BAD, BOLD, DIM, HEADING};
use crate::tui::widgets::pane::fit;

pub fn draw_message(message: &str, area: Rect, buffer: &mut Buffer) {
    Span::styled(fit(&format!(" {message}"), area.width), BOLD).render(area, buffer);
}

/// Draws a conflict, and beside it the key that jumps there.
pub fn draw_conflict(conflict: &str, area: Rect, buffer: &mut Buffer) {
    let hint = Span::styled(format!("{} go there ", Action::NextConflict.key()), ACCENT);
    let widths = [Constraint::Fill(1), Constraint::Max(hint.width() as u16)];
    let [left, right] = area.layout(&Layout::horizontal(widths).spacing(1));
    Span::styled(fit(&format!(" ! {conflict}"), left.width), BAD).render(left, buffer);
    hint.render(right, buffer);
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
    hints.iter().map(|hint| hint.key.len() + hint.text.len() + 3).sum()
}
