//! Turns the terminal's key events into the keys that were really pressed.

use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

/// How long after an Esc the rest of a split sequence may still arrive.
const SPLIT_WINDOW: Duration = Duration::from_millis(1500);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keystroke {
    Key(KeyEvent),
    /// The last Esc was only the start of another key, so what it did should be taken back.
    FalseEscape,
}

/// A slow link can split an arrow key into Esc, `[` and `A`. This joins them again.
#[derive(Default)]
pub struct KeyDecoder {
    /// When the Esc came, and what has followed it.
    pending: Option<(Instant, String)>,
}

impl KeyDecoder {
    pub fn feed(&mut self, mut key: KeyEvent) -> Vec<Keystroke> {
        if key.kind == KeyEventKind::Release {
            return Vec::new();
        }
        // On Windows, Ctrl with Alt is AltGr. Anywhere else, Alt is a quick Esc and then a key.
        if cfg!(windows) && key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) {
            key.modifiers = KeyModifiers::NONE;
        } else if key.modifiers.contains(KeyModifiers::ALT) {
            key.modifiers -= KeyModifiers::ALT;
            return [self.feed(KeyCode::Esc.into()), self.feed(key)].concat();
        }
        let pending = self.pending.take().filter(|(since, _)| since.elapsed() < SPLIT_WINDOW);
        match (key.code, pending) {
            (KeyCode::Esc, _) => self.pending = Some((Instant::now(), String::new())),
            (KeyCode::Char('h'), _) if key.modifiers == KeyModifiers::CONTROL => {
                key = KeyCode::Backspace.into()
            }
            (KeyCode::Char(start @ ('[' | 'O')), Some((_, so_far))) if so_far.is_empty() => {
                self.pending = Some((Instant::now(), start.into()));
                return vec![Keystroke::FalseEscape];
            }
            (KeyCode::Char(letter), Some((_, mut so_far))) if !so_far.is_empty() => {
                so_far.push(letter);
                if letter.is_ascii_digit() || letter == ';' {
                    self.pending = Some((Instant::now(), so_far));
                    return Vec::new();
                }
                return joined(&so_far[1..])
                    .map(|code| Keystroke::Key(code.into()))
                    .into_iter()
                    .collect();
            }
            _ => {}
        }
        vec![Keystroke::Key(key)]
    }
}

fn joined(sequence: &str) -> Option<KeyCode> {
    Some(match sequence {
        "A" => KeyCode::Up,
        "B" => KeyCode::Down,
        "C" => KeyCode::Right,
        "D" => KeyCode::Left,
        "H" | "1~" => KeyCode::Home,
        "F" | "4~" => KeyCode::End,
        "5~" => KeyCode::PageUp,
        "6~" => KeyCode::PageDown,
        "Z" => KeyCode::BackTab,
        _ => return None,
    })
}

/// The key as the command table spells it.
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
