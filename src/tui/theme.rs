//! Every colour and mark. Only named colours are used, so that they suit light and dark terminals alike,
//! and never a colour without a mark or a word.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};
use unicode_normalization::UnicodeNormalization;

use crate::text::printable;

pub const PLAIN: Style = Style::new();
/// Dimmed, not grey: grey vanishes on one background or another.
pub const DIM: Style = PLAIN.add_modifier(Modifier::DIM);
pub const BOLD: Style = PLAIN.add_modifier(Modifier::BOLD);
pub const ACCENT: Style = PLAIN.fg(Color::Cyan);
pub const HEADING: Style = BOLD.fg(Color::Cyan);
pub const GOOD: Style = PLAIN.fg(Color::Green);
pub const WARNING: Style = PLAIN.fg(Color::Yellow);
pub const BAD: Style = BOLD.fg(Color::Red);
pub const MISSING: Style = PLAIN.fg(Color::Red);
pub const CHANGED: Style = PLAIN.fg(Color::Magenta);
/// It wipes out what lies under it, since reversing would turn each colour into a background.
pub const CURSOR: Style =
    ACCENT.bg(Color::Reset).remove_modifier(Modifier::DIM).add_modifier(Modifier::REVERSED);

pub const FREE_CELL: Style = GOOD;
pub const FULL_CELL: Style = PLAIN;
pub const SHORT_CELL: Style = PLAIN.fg(Color::Black).bg(Color::Yellow);
pub const OVERFULL_CELL: Style = BOLD.fg(Color::White).bg(Color::Red);

/// Lower than its row, so that bars do not merge into a slab.
pub const BAR: &str = "▆";
pub const SUBSTITUTED_BAR: &str = "▂";
pub const MISSING_BAR: &str = "×";
pub const NOTHING: &str = "·";
pub const FULL: &str = "▪";

/// What the terminal can show.
#[derive(Clone, Copy)]
pub struct Capabilities {
    pub colour: bool,
    pub ascii: bool,
}

impl Capabilities {
    /// The last step before the terminal, which no control character gets past.
    pub fn apply(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            // With NO_COLOR, crossterm's colour commands would also reset reverse and bold, so none may be sent.
            if !self.colour {
                (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
            }
            if !matches!(cell.symbol().as_bytes(), [b' '..=b'~']) {
                let symbol = printable(cell.symbol());
                if self.ascii {
                    cell.set_char(in_ascii(&symbol))
                } else {
                    cell.set_symbol(&symbol)
                };
            }
        }
    }
}

fn in_ascii(symbol: &str) -> char {
    match symbol {
        BAR | FULL | "█" => '#',
        SUBSTITUTED_BAR | "━" => '=',
        MISSING_BAR => 'x',
        NOTHING | "…" => '.',
        "─" => '-',
        "│" => '|',
        "╭" | "╮" | "╰" | "╯" => '+',
        "›" | "→" => '>',
        "‹" => '<',
        other => other.nfd().next().filter(char::is_ascii).unwrap_or('?'),
    }
}
