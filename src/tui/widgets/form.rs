//! A dialog of text fields.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::{Paragraph, Widget};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;
use unicode_width::UnicodeWidthStr;

use super::cursor::{Step, page};
use super::prose::{self, Para};
use super::table::{self, Column, Selection};
use super::{pane, search};
use crate::text::printable;
use crate::tui::theme::{ACCENT, BAD, DIM, HEADING};

#[derive(Clone)]
pub struct Form {
    title: String,
    fields: Vec<(String, Input)>,
    focus: usize,
    /// While set, typing replaces the value of a lone field.
    offered: bool,
    note: String,
    error: Option<String>,
}

impl Form {
    /// There must be a field.
    pub fn new(title: impl Into<String>, fields: Vec<(&str, String)>, note: &str) -> Self {
        let fields: Vec<_> = fields
            .into_iter()
            .map(|(label, value)| (label.to_owned(), Input::new(printable(&value))))
            .collect();
        Self {
            title: title.into(),
            offered: fields.len() == 1,
            fields,
            focus: 0,
            note: note.to_owned(),
            error: None,
        }
    }

    pub fn values(&self) -> Vec<&str> {
        self.fields.iter().map(|(_, input)| input.value().trim()).collect()
    }

    pub fn has_several_fields(&self) -> bool {
        self.fields.len() > 1
    }

    pub fn show_error(&mut self, error: String) {
        (self.error, self.offered) = (Some(error), self.fields.len() == 1);
    }

    pub fn press(&mut self, key: KeyEvent) {
        let fields = self.fields.len();
        match Step::while_typing(key.code) {
            Some(Step::Up | Step::PageUp) => self.focus = (self.focus + fields - 1) % fields,
            Some(_) => self.focus = (self.focus + 1) % fields,
            None => {
                let typing = matches!(key.code, KeyCode::Char(_))
                    && !key.modifiers.contains(KeyModifiers::CONTROL);
                self.input(typing).handle_event(&Event::Key(key));
            }
        }
    }

    pub fn paste(&mut self, pasted: &str) {
        search::paste(self.input(true), pasted);
    }

    fn input(&mut self, typing: bool) -> &mut Input {
        let input = &mut self.fields[self.focus].1;
        if std::mem::take(&mut self.offered) && typing {
            input.reset();
        }
        input
    }

    pub fn draw(&self, over: Rect, buffer: &mut Buffer) {
        let note = match &self.error {
            Some(error) => vec![Para::default(), Para::new(error).styled(BAD)],
            None if self.note.is_empty() => Vec::new(),
            None => vec![Para::default(), Para::new(&self.note).styled(DIM)],
        };
        let note = prose::lines(&note, pane::dialog_width(over));
        let area = pane::dialog_area(over, self.fields.len() + note.len(), buffer);
        let block = pane::focused(&self.title, area);
        let [fields, below] = block
            .inner(area)
            .layout(&Layout::vertical([Constraint::Min(1), Constraint::Length(note.len() as u16)]));
        block.render(area, buffer);
        let labels = self.fields.iter().map(|(label, _)| label.width() + 1).max().unwrap_or(0);
        let row = |index: usize| {
            let ((label, input), room) =
                (&self.fields[index], fields.width.saturating_sub(labels as u16 + 1));
            match index == self.focus {
                true => {
                    vec![Line::styled(label, HEADING), search::field(input, room, self.offered)]
                }
                false => vec![Line::styled(label, ACCENT), Line::raw(input.value())],
            }
        };
        let rows = page(self.focus, self.fields.len(), fields.height.into()).map(row).collect();
        table::draw(
            &[Column::fixed("", labels), Column::flexible("", 1)],
            rows,
            Selection::None,
            fields,
            buffer,
        );
        Paragraph::new(note).render(below, buffer);
    }
}
