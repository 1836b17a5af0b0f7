//! Draws the whole screen: the frame, the visible tab and any open dialog.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::state::App;
use crate::tui::commands::{Action, Hint};
use crate::tui::conflicts;
use crate::tui::frame::{self, TabTitle};
use crate::tui::response::Dialog;

impl App {
    /// Updates the visible tab and draws a screen of this size into a new buffer.
    pub fn render(&mut self, screen: Rect) -> Buffer {
        self.screen = screen;
        self.prepare_tab();
        if let Some(student) = self.tab().student() {
            self.controller.explain_first(student);
        }
        let mut buffer = Buffer::empty(screen);
        self.draw(&mut buffer);
        buffer
    }

    fn draw(&self, buffer: &mut Buffer) {
        let controller = &self.controller;
        let areas = frame::areas(controller, self.screen);
        frame::draw_header(controller, areas.header, buffer);
        self.draw_tab_bar(areas.tabs, buffer);
        self.tabs[self.current_tab].draw(controller, areas.body, buffer);
        frame::draw_notices(controller, areas.notices, buffer);
        self.draw_status_line(areas.status, buffer);
        frame::draw_hints(self.hints(), areas.hints, buffer);
        if let Some(dialog) = &self.dialog {
            dialog.draw(&areas, buffer);
        }
    }

    fn draw_tab_bar(&self, area: Rect, buffer: &mut Buffer) {
        if !self.controller.has_lists() {
            let text =
                "Nothing is planned until the faults are settled, here or in the spreadsheet.";
            frame::draw_message(text, area, buffer);
            return;
        }
        let titles: Vec<TabTitle> = self
            .tabs
            .iter()
            .map(|tab| TabTitle { label: tab.label(), badge: tab.badge(&self.controller) })
            .collect();
        frame::draw_tabs(&titles, self.current_tab, area, buffer);
    }

    /// Draws the current conflict if there is one, and otherwise the last message.
    fn draw_status_line(&self, area: Rect, buffer: &mut Buffer) {
        // The search dialog draws its field on this line.
        if matches!(self.dialog, Some(Dialog::Search(_))) {
            return;
        }
        let conflict_count = self.controller.derived().conflict_count();
        let index = self.current_conflict.unwrap_or(0).checked_rem(conflict_count);
        match index.and_then(|index| conflicts::text(&self.controller, index)) {
            // A conflict must not hide the message that the plan was not accepted.
            Some(conflict) if !self.message.starts_with("Not accepted") => {
                frame::draw_conflict(&conflict, area, buffer)
            }
            _ => frame::draw_message(&self.message, area, buffer),
        }
    }

    fn hints(&self) -> Vec<Hint> {
        if let Some(dialog) = &self.dialog {
            return dialog.hints();
        }
        let mut hints = Vec::new();
        if self.controller.has_lists() {
            if self.controller.progress().is_some() {
                hints.push(Hint::new(Action::StopSearch.key(), "stop search"));
            }
            hints.extend(self.keymap.hints(self.current_tab));
        } else {
            for key in self.tabs[self.current_tab].keys() {
                hints.push(Hint::new(key.label.key(), key.label.hint().unwrap_or_default()));
            }
            hints.push(Hint::new(Action::Reload.key(), "read again"));
            hints.push(Hint::new(Action::Quit.key(), "quit"));
        }
        hints
    }
}
