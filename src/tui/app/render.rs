//! Draws the whole screen: the frame, the visible tab and any open dialog.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{Paragraph, Widget};

use super::state::App;
use crate::language::tr;
use crate::tui::commands::{Action, Hint, next_language};
use crate::tui::conflicts;
use crate::tui::frame::{self, Areas, Heights, TabTitle};
use crate::tui::response::Dialog;
use crate::tui::theme::BOLD;

impl App {
    /// Updates the visible tab and draws a screen of this size into a new buffer.
    pub fn render(&mut self, screen: Rect) -> Buffer {
        self.screen = screen;
        let areas = self.areas();
        self.prepare_tab_for(areas.body);
        if let Some(student) = self.tab().student() {
            self.controller.explain_first(student);
        }
        let mut buffer = Buffer::empty(screen);
        self.draw(&areas, &mut buffer);
        buffer
    }

    /// Divides the screen, for the notices and the status as they are now.
    pub(super) fn areas(&self) -> Areas {
        let heights = Heights {
            tabs: frame::tab_bar_height(self.tabs.iter().map(|tab| tab.label()), self.screen),
            notices: frame::notice_lines(&self.controller, self.screen).len() as u16,
            status: self.status_lines().len() as u16,
        };
        frame::areas(self.screen, heights)
    }

    fn draw(&self, areas: &Areas, buffer: &mut Buffer) {
        let controller = &self.controller;
        frame::draw_header(controller, areas.header, buffer);
        self.draw_tab_bar(areas.tabs, buffer);
        self.tabs[self.current_tab].draw(controller, areas.body, buffer);
        Paragraph::new(frame::notice_lines(controller, self.screen)).render(areas.notices, buffer);
        Paragraph::new(self.status_lines()).render(areas.status, buffer);
        frame::draw_hints(self.hints(), areas.hints, buffer);
        if let Some(dialog) = &self.dialog {
            dialog.draw(areas, buffer);
        }
    }

    fn draw_tab_bar(&self, area: Rect, buffer: &mut Buffer) {
        if !self.controller.has_lists() {
            let lines = frame::message_lines(&tr!("screen-faults-first"), BOLD, self.screen);
            Paragraph::new(lines).render(area, buffer);
            return;
        }
        let titles: Vec<TabTitle> = self
            .tabs
            .iter()
            .map(|tab| TabTitle { label: tab.label(), badge: tab.badge(&self.controller) })
            .collect();
        frame::draw_tabs(&titles, self.current_tab, area, buffer);
    }

    /// The current conflict if there is one, and otherwise the last message.
    fn status_lines(&self) -> Vec<Line<'static>> {
        // The search dialog draws its field on this line.
        if matches!(self.dialog, Some(Dialog::Search(_))) {
            return vec![Line::default()];
        }
        let conflict_count = self.controller.derived().conflict_count();
        let index = self.current_conflict.unwrap_or(0).checked_rem(conflict_count);
        match index.and_then(|index| conflicts::text(&self.controller, index)) {
            Some(conflict) if !self.status.hides_conflict => {
                frame::conflict_lines(&conflict, self.screen)
            }
            _ => frame::message_lines(&self.status.text, BOLD, self.screen),
        }
    }

    fn hints(&self) -> Vec<Hint> {
        if let Some(dialog) = &self.dialog {
            return dialog.hints();
        }
        let mut hints = Vec::new();
        if self.controller.has_lists() {
            if self.controller.progress().is_some() {
                hints.push(Hint::new(Action::StopSearch.key(), tr!("command-hint-stop-search")));
            }
            hints.extend(self.keymap.hints(self.current_tab));
        } else {
            for key in self.tabs[self.current_tab].keys() {
                hints.push(Hint::new(key.label.key(), key.label.hint().unwrap_or_default()));
            }
            hints.push(Hint::new(Action::Reload.key(), tr!("command-hint-reload")));
            hints.push(Hint::new(Action::SwitchLanguage.key(), next_language().own_name()));
            hints.push(Hint::new(Action::Quit.key(), tr!("command-hint-quit")));
        }
        hints
    }
}
