//! A dialog of labelled text fields, with a note or an error below them.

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
    fields: Vec<Field>,
    /// The index of the field that receives keys.
    focus: usize,
    /// Whether the whole value is selected, so that typing replaces it. Only a form with a single
    /// field selects its value.
    value_selected: bool,
    note: String,
    /// An error is shown in place of the note.
    error: Option<String>,
}

#[derive(Clone)]
struct Field {
    label: String,
    input: Input,
}

impl Form {
    /// Creates a form from pairs of a label and an initial value. There must be at least one pair.
    pub fn new(title: impl Into<String>, fields: Vec<(&str, String)>, note: &str) -> Self {
        let fields: Vec<_> = fields
            .into_iter()
            .map(|(label, value)| Field {
                label: label.to_owned(),
                input: Input::new(printable(&value)),
            })
            .collect();
        Self {
            title: title.into(),
            value_selected: fields.len() == 1,
            fields,
            focus: 0,
            note: note.to_owned(),
            error: None,
        }
    }

    /// The trimmed text of each field.
    pub fn values(&self) -> Vec<&str> {
        self.fields.iter().map(|field| field.input.value().trim()).collect()
    }

    pub fn has_several_fields(&self) -> bool {
        self.fields.len() > 1
    }

    pub fn show_error(&mut self, error: String) {
        self.error = Some(error);
        self.value_selected = self.fields.len() == 1;
    }

    pub fn press(&mut self, key: KeyEvent) {
        let fields = self.fields.len();
        match Step::while_typing(key.code) {
            Some(Step::Up | Step::PageUp) => self.focus = (self.focus + fields - 1) % fields,
            Some(_) => self.focus = (self.focus + 1) % fields,
            None => {
                let typing = matches!(key.code, KeyCode::Char(_))
                    && !key.modifiers.contains(KeyModifiers::CONTROL);
                self.focused_input(typing).handle_event(&Event::Key(key));
            }
        }
    }

    pub fn paste(&mut self, pasted: &str) {
        search::paste(self.focused_input(true), pasted);
    }

    /// Ends the selection, and returns the input that has the focus. If the user is `typing`, a
    /// selected value is erased first.
    fn focused_input(&mut self, typing: bool) -> &mut Input {
        let input = &mut self.fields[self.focus].input;
        if self.value_selected && typing {
            input.reset();
        }
        self.value_selected = false;
        input
    }

    /// Draws the form in the centre of `over`.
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
        self.draw_fields(fields, buffer);
        Paragraph::new(note).render(below, buffer);
    }

    fn draw_fields(&self, area: Rect, buffer: &mut Buffer) {
        let label_width =
            self.fields.iter().map(|field| field.label.width() + 1).max().unwrap_or(0);
        let value_width = area.width.saturating_sub(label_width as u16 + 1);
        let mut rows = Vec::new();
        for index in page(self.focus, self.fields.len(), area.height.into()) {
            let Field { label, input } = &self.fields[index];
            if index == self.focus {
                let value = search::field(input, value_width, self.value_selected);
                rows.push(vec![Line::styled(label, HEADING), value]);
            } else {
                rows.push(vec![Line::styled(label, ACCENT), Line::raw(input.value())]);
            }
        }
        let columns = [Column::fixed("", label_width), Column::flexible("", 1)];
        table::draw(&columns, rows, Selection::None, area, buffer);
    }
}
