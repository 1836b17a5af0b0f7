//! The keys, hints and picture of whichever dialog is open.

use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Span;
use ratatui::widgets::Widget;
use tui_input::backend::crossterm::EventHandler;

use super::frame::Areas;
use super::response::{Dialog, Response};
use super::theme::HEADING;
use super::widgets::cursor::Step;
use super::widgets::search;
use crate::controller::Controller;

pub enum DialogReply {
    Stay,
    Close,
    /// The dialog closes, unless it is a form and the response fails.
    Done(Response),
    /// For the tab behind the dialog, which stays.
    Step(Step),
    /// The key means nothing here.
    Pass,
}

impl Dialog {
    /// `step` is what the key would do on a tab.
    pub fn press(
        &mut self,
        key: KeyEvent,
        step: Option<Step>,
        controller: &Controller,
        over: Rect,
    ) -> DialogReply {
        match (self, key.code) {
            (Self::Search(input), KeyCode::Esc) => {
                input.reset();
                return DialogReply::Close;
            }
            (_, KeyCode::Esc) | (Self::Search(_), KeyCode::Enter) => return DialogReply::Close,
            (Self::Search(input), code) => match Step::while_typing(code) {
                Some(step) => return DialogReply::Step(step),
                None => {
                    input.handle_event(&Event::Key(key));
                }
            },
            (Self::Form(form, submit), KeyCode::Enter) => {
                match submit(controller, &form.values()) {
                    Ok(response) => return DialogReply::Done(response),
                    Err(error) => form.show_error(error),
                }
            }
            (Self::Form(form, _), _) => form.press(key),
            (Self::Picker(picker), KeyCode::Enter) => {
                return picker.chosen().cloned().map_or(DialogReply::Stay, DialogReply::Done);
            }
            (Self::Picker(picker), _) => picker.press(key),
            (Self::Reader(_), KeyCode::Enter | KeyCode::Char(' ' | '?')) => {
                return DialogReply::Close;
            }
            (Self::Reader(reader), _) => match step {
                Some(step) => reader.scroll(step, over),
                None => return DialogReply::Pass,
            },
        }
        DialogReply::Stay
    }

    pub fn paste(&mut self, pasted: &str) {
        match self {
            Self::Search(input) => search::paste(input, pasted),
            Self::Form(form, _) => form.paste(pasted),
            Self::Picker(picker) => picker.paste(pasted),
            Self::Reader(_) => {}
        }
    }

    pub fn hints(&self) -> Vec<(&'static str, &'static str)> {
        match self {
            Self::Search(_) => vec![("Enter", "keep these rows"), ("Esc", "clear")],
            Self::Form(form, _) if form.has_several_fields() => {
                vec![("Tab", "next field"), ("Enter", "save"), ("Esc", "cancel")]
            }
            Self::Form(..) => vec![("Enter", "confirm"), ("Esc", "cancel")],
            Self::Picker(_) => {
                vec![
                    ("Up/Down", "choose"),
                    ("Type", "to narrow"),
                    ("Enter", "confirm"),
                    ("Esc", "cancel"),
                ]
            }
            Self::Reader(_) => vec![("Up/Down", "scroll"), ("Esc", "close")],
        }
    }

    pub fn draw(&self, areas: &Areas, buffer: &mut Buffer) {
        match self {
            Self::Search(input) => {
                let label = Span::styled(" Search: ", HEADING);
                let mut field = search::field(
                    input,
                    areas.status.width.saturating_sub(label.width() as u16),
                    false,
                );
                field.spans.insert(0, label);
                field.render(areas.status, buffer);
            }
            Self::Form(form, _) => form.draw(areas.body, buffer),
            Self::Picker(picker) => picker.draw(areas.body, buffer),
            Self::Reader(reader) => reader.draw(areas.body, buffer),
        }
    }
}
