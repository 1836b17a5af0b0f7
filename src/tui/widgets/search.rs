//! Finding rows by words, ignoring case and accents, and showing the field that they are typed into.

use ratatui::text::{Line, Span};
use tui_input::{Input, InputRequest};
use unicode_width::UnicodeWidthStr;

use crate::text::{fold, printable};
use crate::tui::theme::{CURSOR, PLAIN};

/// No field needs more, and a whole file pasted by mistake would hold up the screen.
const MAX_PASTE_LENGTH: usize = 2_000;

pub struct SearchTerms(Vec<String>);

impl SearchTerms {
    pub fn new(search: &str) -> Self {
        Self(search.split_whitespace().map(fold).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn each(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }

    /// Whether every word is in the text, which is only put together if there are any.
    pub fn all_occur_in(&self, text: impl FnOnce() -> String) -> bool {
        self.is_empty() || {
            let text = fold(&text());
            self.each().all(|word| text.contains(word))
        }
    }
}

pub fn paste(input: &mut Input, pasted: &str) {
    for letter in printable(pasted.trim()).chars().take(MAX_PASTE_LENGTH) {
        input.handle(InputRequest::InsertChar(letter));
    }
}

/// An input, scrolled to its caret. A value that is `offered` shows as selected, since typing replaces it.
pub fn field(input: &Input, width: u16, offered: bool) -> Line<'static> {
    let mut letters = input.value().chars();
    let mut before: String = letters.by_ref().take(input.cursor()).collect();
    while before.width() + 2 > width.into() && !before.is_empty() {
        before.remove(0);
    }
    let caret = letters.next().unwrap_or(' ');
    Line::from(vec![
        Span::styled(before, if offered { CURSOR } else { PLAIN }),
        Span::styled(caret.to_string(), CURSOR),
        Span::raw(letters.as_str().to_owned()),
    ])
}
