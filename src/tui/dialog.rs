//! The forms, pickers and texts that open over a tab, and the keys that they take.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use tui_input::backend::crossterm::EventHandler;
use tui_input::{Input, InputRequest};

use super::actions::{Pick, Purpose};
use super::app::App;
use super::commands::{self, Action, Step};
use super::keys;
use super::list::{matches, search_words, stepped};
use crate::text;

#[derive(Clone)]
pub enum Dialog {
    Search(Input),
    Form(Form),
    Picker(Picker),
    Text(Text),
}

#[derive(Clone)]
pub struct Form {
    pub title: String,
    pub fields: Vec<(&'static str, Input)>,
    pub focus: usize,
    /// While set, typing replaces the offered value.
    pub offered: bool,
    pub note: String,
    pub error: Option<String>,
    pub purpose: Purpose,
}

#[derive(Clone)]
pub struct Item {
    pub text: String,
    pub note: String,
    pub good: bool,
    pub pick: Pick,
}

#[derive(Clone)]
pub struct Picker {
    pub title: String,
    pub items: Vec<Item>,
    pub query: Input,
    /// The items that match the query.
    pub shown: Vec<usize>,
    pub cursor: usize,
}

#[derive(Clone)]
pub struct Text {
    pub title: String,
    pub paragraphs: Vec<String>,
    pub top: usize,
}

impl Item {
    pub fn new(text: impl Into<String>, note: impl Into<String>, pick: Pick) -> Self {
        Self { text: text.into(), note: note.into(), good: false, pick }
    }
}

impl Dialog {
    pub fn text(title: impl Into<String>, paragraphs: Vec<String>) -> Self {
        Self::Text(Text { title: title.into(), paragraphs, top: 0 })
    }

    pub fn picker(title: impl Into<String>, items: Vec<Item>) -> Self {
        Self::Picker(Picker {
            title: title.into(),
            shown: (0..items.len()).collect(),
            items,
            query: Input::default(),
            cursor: 0,
        })
    }

    pub fn form(title: impl Into<String>, fields: Vec<(&'static str, String)>, note: &str, purpose: Purpose) -> Self {
        let fields: Vec<_> =
            fields.into_iter().map(|(label, value)| (label, Input::new(text::printable(&value)))).collect();
        Self::Form(Form {
            title: title.into(),
            offered: fields.len() == 1,
            fields,
            focus: 0,
            note: note.to_owned(),
            error: None,
            purpose,
        })
    }

    fn input(&mut self, typing: bool) -> Option<&mut Input> {
        match self {
            Self::Search(input) | Self::Picker(Picker { query: input, .. }) => Some(input),
            Self::Form(form) => {
                let input = &mut form.fields[form.focus].1;
                if std::mem::take(&mut form.offered) && typing {
                    input.reset();
                }
                Some(input)
            }
            Self::Text(_) => None,
        }
    }
}

fn vertical(key: KeyCode) -> Option<Step> {
    match key {
        KeyCode::Up | KeyCode::BackTab => Some(Step::Up),
        KeyCode::Down | KeyCode::Tab => Some(Step::Down),
        KeyCode::PageUp => Some(Step::PageUp),
        KeyCode::PageDown => Some(Step::PageDown),
        _ => None,
    }
}

impl App {
    /// The dialog has been taken out of the app; it stays closed unless it is put back.
    pub fn dialog_key(&mut self, mut dialog: Dialog, key: KeyEvent) {
        match (&mut dialog, key.code, vertical(key.code)) {
            (Dialog::Text(text), ..) => return self.text_key(text.clone(), key),
            (Dialog::Search(_), KeyCode::Esc, _) => return self.act(Action::Clear),
            (_, KeyCode::Esc, _) | (Dialog::Search(_), KeyCode::Enter, _) => return,
            (Dialog::Search(_), _, Some(step)) => return self.step(step),
            (Dialog::Form(form), KeyCode::Enter, _) => {
                let values: Vec<&str> = form.fields.iter().map(|(_, input)| input.value().trim()).collect();
                let Err(error) = self.submit(&form.purpose, &values) else { return };
                (form.error, form.offered) = (Some(error), form.fields.len() == 1);
            }
            (Dialog::Form(form), _, Some(step)) => {
                let fields = form.fields.len();
                form.focus =
                    (form.focus + if matches!(step, Step::Up | Step::PageUp) { fields - 1 } else { 1 }) % fields;
            }
            (Dialog::Picker(picker), KeyCode::Enter, _) => {
                if let Some(&item) = picker.shown.get(picker.cursor) {
                    return self.pick(picker.items[item].pick.clone());
                }
            }
            (Dialog::Picker(picker), _, Some(step)) => {
                picker.cursor = stepped(picker.cursor, step, picker.shown.len(), 10)
            }
            _ => {
                let typing = matches!(key.code, KeyCode::Char(_)) && !key.modifiers.contains(KeyModifiers::CONTROL);
                dialog.input(typing).map(|input| input.handle_event(&Event::Key(key)));
                self.typed_into(&mut dialog);
            }
        }
        self.dialog = Some(dialog);
    }

    fn text_key(&mut self, mut text: Text, key: KeyEvent) {
        let (last_top, page) = super::view::text_scroll(self, &text);
        match (key.code, commands::find(&keys::name(key), self.tab)) {
            (_, Some(Action::Reload)) => return self.load(),
            (_, Some(Action::Quit)) => self.quit = true,
            (KeyCode::Esc | KeyCode::Enter | KeyCode::Char(' ' | '?'), _) if self.loaded => return,
            (_, Some(action @ (Action::Show(_) | Action::Palette))) if self.loaded => return self.act(action),
            (_, Some(Action::Go(step))) => text.top = stepped(text.top.min(last_top), step, last_top + 1, page),
            _ => {}
        }
        self.dialog = Some(Dialog::Text(text));
    }

    /// Pasted text only ever goes into a field. It is never run as keys.
    pub fn paste(&mut self, pasted: &str) {
        let Some(mut dialog) = self.dialog.take() else {
            self.message = "Text can be pasted into a search or a form.".to_owned();
            return;
        };
        if let Some(input) = dialog.input(true) {
            for letter in text::printable(pasted.trim()).chars().take(2_000) {
                input.handle(InputRequest::InsertChar(letter));
            }
        }
        self.typed_into(&mut dialog);
        self.dialog = Some(dialog);
    }

    fn typed_into(&mut self, dialog: &mut Dialog) {
        match dialog {
            Dialog::Search(input) => {
                let list = self.list_mut();
                (list.search, list.fresh) = (input.value().to_owned(), false);
            }
            Dialog::Picker(picker) => {
                let words = search_words(picker.query.value());
                let found = |&item: &usize| {
                    matches(&words, &format!("{} {}", picker.items[item].text, picker.items[item].note))
                };
                (picker.shown, picker.cursor) = ((0..picker.items.len()).filter(found).collect(), 0);
            }
            Dialog::Form(_) | Dialog::Text(_) => {}
        }
    }
}
