//! Passes keys, pasted text and drawing on to the widget of the open [`Dialog`].

use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Span;
use ratatui::widgets::Widget;
use tui_input::backend::crossterm::EventHandler;

use super::commands::Hint;
use super::frame::Areas;
use super::keyboard;
use super::response::{Dialog, Response, yes_or_no_hint};
use super::theme::HEADING;
use super::widgets::cursor::Step;
use super::widgets::search;
use crate::controller::Controller;
use crate::language::tr;

/// What the app must do after a dialog has received a key.
pub enum DialogReply {
    Stay,
    Close,
    /// Carry out the response and close the dialog. A form stays open if the response fails.
    Done(Response),
    /// Move the cursor of the tab behind the dialog, which stays open.
    Step(Step),
    /// The dialog has no use for the key, so the app may run it as a command.
    Pass,
}

impl Dialog {
    /// Handles a key. `step` is the cursor movement that the keymap binds to the key, if any, and
    /// `over` is the area in which the dialog is centred.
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
                    Err(error) => form.show_error(error.to_string()),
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

    pub fn hints(&self) -> Vec<Hint> {
        let confirm = Hint::new("Enter", tr!("command-hint-confirm"));
        let cancel = Hint::new("Esc", tr!("command-hint-cancel"));
        let arrows = ["Up", "Down"].map(keyboard::display_name).join("/");
        match self {
            Self::Search(_) => vec![
                Hint::new("Enter", tr!("command-hint-keep-rows")),
                Hint::new("Esc", tr!("command-hint-clear")),
            ],
            Self::Form(form, _) if form.has_several_fields() => vec![
                Hint::new("Tab", tr!("command-hint-next-field")),
                Hint::new("Enter", tr!("command-hint-save")),
                cancel,
            ],
            Self::Form(..) => vec![confirm, cancel],
            Self::Picker(picker) => {
                let typing = if picker.is_yes_or_no {
                    yes_or_no_hint()
                } else {
                    Hint::new(tr!("command-key-typing"), tr!("command-hint-narrow"))
                };
                vec![Hint::new(arrows, tr!("command-hint-choose")), typing, confirm, cancel]
            }
            Self::Reader(_) => vec![
                Hint::new(arrows, tr!("command-hint-scroll")),
                Hint::new("Esc", tr!("command-hint-close")),
            ],
        }
    }

    pub fn draw(&self, areas: &Areas, buffer: &mut Buffer) {
        match self {
            Self::Search(input) => {
                let label = Span::styled(format!(" {}: ", tr!("screen-search")), HEADING);
                let width = areas.status.width.saturating_sub(label.width() as u16);
                let mut field = search::field(input, width, false);
                field.spans.insert(0, label);
                field.render(areas.status, buffer);
            }
            Self::Form(form, _) => form.draw(areas.body, buffer),
            Self::Picker(picker) => picker.draw(areas.body, buffer),
            Self::Reader(reader) => reader.draw(areas.body, buffer),
        }
    }
}
