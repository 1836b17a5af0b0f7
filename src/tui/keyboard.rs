//! Turns the terminal's key events into the keys that the user really pressed.
//!
//! A terminal sends an arrow key as an escape sequence, such as Esc, `[`, `A`. A slow link can
//! deliver these as three separate keys, which would close a dialog and run two commands.
//! [`KeyDecoder`] joins them again. It passes Esc on at once, so that a real Esc has no delay, and
//! retracts it if the rest of a sequence follows.

use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use crate::language::tr;

/// How long after an Esc the second key of a split sequence may still arrive. The later keys have
/// no limit, because a late `A` must not be typed as the answer to a question.
const SPLIT_WINDOW: Duration = Duration::from_millis(1500);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keystroke {
    Key(KeyEvent),
    /// The last Esc was only the start of an escape sequence, so its effect must be undone.
    FalseEscape,
}

/// Reassembles escape sequences that arrive as separate keys.
#[derive(Default)]
pub struct KeyDecoder {
    pending: Option<PartialSequence>,
}

/// The part of an escape sequence that has arrived so far.
struct PartialSequence {
    last_key_at: Instant,
    /// The characters after the Esc.
    text: String,
}

impl PartialSequence {
    fn new(text: String) -> Self {
        Self { last_key_at: Instant::now(), text }
    }

    fn can_continue(&self) -> bool {
        !self.text.is_empty() || self.last_key_at.elapsed() < SPLIT_WINDOW
    }
}

impl KeyDecoder {
    /// Takes one key event, and returns the keystrokes that it completes.
    pub fn feed(&mut self, mut key: KeyEvent) -> Vec<Keystroke> {
        if key.kind == KeyEventKind::Release {
            return Vec::new();
        }
        if cfg!(windows) && key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) {
            // Windows reports AltGr as Ctrl with Alt.
            key.modifiers = KeyModifiers::NONE;
        } else if key.modifiers.contains(KeyModifiers::ALT) {
            // An Esc that is quickly followed by another key is reported as Alt with that key.
            key.modifiers -= KeyModifiers::ALT;
            return [self.feed(KeyCode::Esc.into()), self.feed(key)].concat();
        }
        let pending = self.pending.take().filter(PartialSequence::can_continue);
        match (key.code, pending) {
            (KeyCode::Esc, _) => self.pending = Some(PartialSequence::new(String::new())),
            // Some terminals send Ctrl-H for Backspace.
            (KeyCode::Char('h'), _) if key.modifiers == KeyModifiers::CONTROL => {
                key = KeyCode::Backspace.into()
            }
            (KeyCode::Char(start @ ('[' | 'O')), Some(sequence)) if sequence.text.is_empty() => {
                self.pending = Some(PartialSequence::new(start.into()));
                return vec![Keystroke::FalseEscape];
            }
            (KeyCode::Char(letter), Some(sequence)) if !sequence.text.is_empty() => {
                return self.continue_sequence(sequence.text, letter);
            }
            _ => {}
        }
        vec![Keystroke::Key(key)]
    }

    /// Adds a character to a sequence. Digits and `;` are parameters, and any other character ends
    /// the sequence. An unknown sequence is dropped.
    fn continue_sequence(&mut self, mut text: String, letter: char) -> Vec<Keystroke> {
        text.push(letter);
        if letter.is_ascii_digit() || letter == ';' {
            self.pending = Some(PartialSequence::new(text));
            return Vec::new();
        }
        match key_for_sequence(&text[1..]) {
            Some(code) => vec![Keystroke::Key(code.into())],
            None => Vec::new(),
        }
    }
}

/// The key that an escape sequence stands for. `sequence` is the part after `Esc [` or `Esc O`.
fn key_for_sequence(sequence: &str) -> Option<KeyCode> {
    Some(match sequence {
        "A" => KeyCode::Up,
        "B" => KeyCode::Down,
        "C" => KeyCode::Right,
        "D" => KeyCode::Left,
        "H" | "1~" => KeyCode::Home,
        "F" | "4~" => KeyCode::End,
        "5~" => KeyCode::PageUp,
        "6~" => KeyCode::PageDown,
        "P" | "11~" => KeyCode::F(1),
        "Q" | "12~" => KeyCode::F(2),
        "Z" => KeyCode::BackTab,
        _ => return None,
    })
}

/// The name of the key as a `Label` spells it, such as `x`, `Ctrl-Z` or `PageUp`.
pub fn name(key: KeyEvent) -> String {
    match key.code {
        KeyCode::Char(letter) if key.modifiers.contains(KeyModifiers::CONTROL) => {
            format!("Ctrl-{}", letter.to_ascii_uppercase())
        }
        KeyCode::Char(' ') => "Space".to_owned(),
        KeyCode::Char(letter) => letter.to_string(),
        KeyCode::BackTab => "Shift-Tab".to_owned(),
        KeyCode::F(number) => format!("F{number}"),
        other => format!("{other:?}"),
    }
}

/// What the screen calls the key with this [`name`]. Keys that have no word printed on them get a
/// word of the current language.
pub fn display_name(name: &str) -> String {
    match name {
        "Space" => tr!("command-key-space"),
        "Up" => tr!("command-key-up"),
        "Down" => tr!("command-key-down"),
        "Left" => tr!("command-key-left"),
        "Right" => tr!("command-key-right"),
        _ => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_end_of_an_arrow_key_is_not_typed_however_late_it_comes() {
        let sequence =
            PartialSequence { last_key_at: Instant::now() - 2 * SPLIT_WINDOW, text: "[".into() };
        let mut decoder = KeyDecoder { pending: Some(sequence) };
        assert_eq!(decoder.feed(KeyCode::Char('A').into()), [Keystroke::Key(KeyCode::Up.into())]);
    }
}
