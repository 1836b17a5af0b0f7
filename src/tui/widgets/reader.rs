//! A dialog that shows read-only text, which the user can scroll.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::{Paragraph, Widget};

use super::cursor::Step;
use super::pane;
use super::prose::{self, Para};
use crate::language::tr;

#[derive(Clone)]
pub struct Reader {
    title: String,
    paras: Vec<Para>,
    /// The index of the first visible line, after wrapping.
    top: usize,
}

impl Reader {
    pub fn new(title: impl Into<String>, paras: Vec<Para>) -> Self {
        Self { title: title.into(), paras, top: 0 }
    }

    /// Scrolls by one step. `over` is the area that the dialog is drawn in, which decides how the
    /// text wraps.
    pub fn scroll(&mut self, step: Step, over: Rect) {
        let height = usize::from(over.height.saturating_sub(pane::FRAME_HEIGHT)).max(1);
        let last_top =
            prose::lines(&self.paras, pane::dialog_width(over)).len().saturating_sub(height);
        self.top = step.next_row(self.top.min(last_top), last_top + 1, height);
    }

    /// Draws the dialog in the centre of `over`.
    pub fn draw(&self, over: Rect, buffer: &mut Buffer) {
        let lines = prose::lines(&self.paras, pane::dialog_width(over));
        let area = pane::dialog_area(over, lines.len(), buffer);
        let height = usize::from(area.height.saturating_sub(pane::FRAME_HEIGHT));
        let top = self.top.min(lines.len().saturating_sub(height));
        let shown = top..lines.len().min(top + height);
        let more = if shown.end < lines.len() { tr!("screen-more-below") } else { String::new() };
        let block = pane::focused(&self.title, area)
            .title_bottom(pane::caption(&more, area).right_aligned());
        Paragraph::new(lines[shown.clone()].to_vec()).block(block).render(area, buffer);
        pane::scrollbar(area, buffer, shown, lines.len());
    }
}
