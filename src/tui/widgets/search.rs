//! Text search that ignores case and accents, and the one-line text field that all dialogs use.

use ratatui::text::{Line, Span};
use tui_input::{Input, InputRequest};
use unicode_width::UnicodeWidthStr;

use crate::language::Language;
use crate::text::{fold, printable};
use crate::tui::theme::{CURSOR, PLAIN};

/// Pasted text is cut to this many characters. No field needs more, and a whole file that was
/// pasted by mistake would freeze the screen.
const MAX_PASTE_LENGTH: usize = 2_000;

/// The words of a search, in lower case and without accents.
pub struct SearchTerms {
    words: Vec<String>,
}

impl SearchTerms {
    pub fn new(search: &str) -> Self {
        Self { words: search.split_whitespace().map(fold).collect() }
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.words.iter().map(String::as_str)
    }

    /// Whether every word begins a word of the text.
    pub fn all_begin_words_in(&self, text: &str) -> bool {
        let text = fold(text);
        let begins_word = |start: usize| !text[..start].ends_with(char::is_alphanumeric);
        self.iter().all(|word| text.match_indices(word).any(|(start, _)| begins_word(start)))
    }

    /// Whether every word is one of the text's words, which are separated by spaces.
    pub fn all_are_words_of(&self, text: &str) -> bool {
        let text = fold(text);
        self.iter().all(|word| text.split(' ').any(|own| own == word))
    }

    /// Whether every word occurs in the text. The text is built lazily, because an empty search
    /// matches everything.
    pub fn all_occur_in(&self, text: impl FnOnce() -> String) -> bool {
        if self.is_empty() {
            return true;
        }
        let text = fold(&text());
        self.iter().all(|word| text.contains(word))
    }
}

/// The text in each language of the screen, so that the user can type in any of them.
pub fn in_every_language(text: impl Fn() -> String) -> String {
    Language::COMPLETE.map(|language| language.scope(&text)).join(" ")
}

/// Inserts pasted text at the caret, without its control characters.
pub fn paste(input: &mut Input, pasted: &str) {
    for letter in printable(pasted.trim()).chars().take(MAX_PASTE_LENGTH) {
        input.handle(InputRequest::InsertChar(letter));
    }
}

/// Renders a text field, scrolled so that the caret is visible. If `selected` is set, the text is
/// highlighted to show that typing will replace it.
pub fn field(input: &Input, width: u16, selected: bool) -> Line<'static> {
    let mut letters = input.value().chars();
    let mut before: String = letters.by_ref().take(input.cursor()).collect();
    while before.width() + 2 > width.into() && !before.is_empty() {
        before.remove(0);
    }
    let caret = letters.next().unwrap_or(' ');
    Line::from(vec![
        Span::styled(before, if selected { CURSOR } else { PLAIN }),
        Span::styled(caret.to_string(), CURSOR),
        Span::raw(letters.as_str().to_owned()),
    ])
}
