//! The styles and symbols of the interface, and their fallbacks for limited terminals.
//!
//! Only the terminal's named colours are used, so that both light and dark themes work. A colour
//! always comes with a symbol or a word, so that no information is lost without colour.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};
use unicode_normalization::UnicodeNormalization;

use crate::text::printable;

pub const PLAIN: Style = Style::new();
/// Secondary text is dimmed rather than grey, because any grey is invisible on some background.
pub const DIM: Style = PLAIN.add_modifier(Modifier::DIM);
pub const BOLD: Style = PLAIN.add_modifier(Modifier::BOLD);
pub const ACCENT: Style = PLAIN.fg(Color::Cyan);
pub const HEADING: Style = BOLD.fg(Color::Cyan);
pub const GOOD: Style = PLAIN.fg(Color::Green);
pub const WARNING: Style = PLAIN.fg(Color::Yellow);
pub const BAD: Style = BOLD.fg(Color::Red);
pub const MISSING: Style = PLAIN.fg(Color::Red);
pub const CHANGED: Style = PLAIN.fg(Color::Magenta);
/// The selected row or cell. It overrides the colours under it, because reverse video would turn
/// each of them into a different background.
pub const CURSOR: Style =
    ACCENT.bg(Color::Reset).remove_modifier(Modifier::DIM).add_modifier(Modifier::REVERSED);

/// This style and the next three are for the cells of the grid on the Schools tab.
pub const FREE_CELL: Style = GOOD;
pub const FULL_CELL: Style = PLAIN;
pub const SHORT_CELL: Style = PLAIN.fg(Color::Black).bg(Color::Yellow);
pub const OVERFULL_CELL: Style = BOLD.fg(Color::White).bg(Color::Red);

/// The symbol for bar charts. It is lower than a row, so that neighbouring bars stay distinct.
pub const BAR: &str = "▆";
pub const SUBSTITUTED_BAR: &str = "▂";
pub const MISSING_BAR: &str = "×";
pub const NOTHING: &str = "·";
pub const FULL: &str = "▪";

/// What the terminal can show.
#[derive(Clone, Copy)]
pub struct Capabilities {
    pub colour: bool,
    /// Whether the terminal is limited to ASCII.
    pub ascii: bool,
}

impl Capabilities {
    /// Removes from a finished frame whatever the terminal cannot show. It also replaces control
    /// characters, so that text from the lists cannot send commands to the terminal.
    pub fn apply(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            // With NO_COLOR, crossterm's colour commands also reset reverse and bold, so no colour
            // may be left in the frame.
            if !self.colour {
                cell.fg = Color::Reset;
                cell.bg = Color::Reset;
            }
            let is_printable_ascii = matches!(cell.symbol().as_bytes(), [b' '..=b'~']);
            if !is_printable_ascii {
                let symbol = printable(cell.symbol());
                if self.ascii {
                    cell.set_char(to_ascii(&symbol));
                } else {
                    cell.set_symbol(&symbol);
                }
            }
        }
    }
}

/// The ASCII character that is closest to a symbol. A letter loses its accent.
fn to_ascii(symbol: &str) -> char {
    match symbol {
        BAR | FULL | "█" => '#',
        SUBSTITUTED_BAR | "━" => '=',
        MISSING_BAR => 'x',
        NOTHING | "…" => '.',
        "─" | "–" | "—" => '-',
        "│" => '|',
        "╭" | "╮" | "╰" | "╯" => '+',
        "›" | "→" => '>',
        "‹" | "←" => '<',
        "„" | "“" | "”" | "«" | "»" => '"',
        "‚" | "‘" | "’" => '\'',
        "€" => 'E',
        "ß" => 's',
        other => other.nfkd().next().filter(char::is_ascii).unwrap_or('?'),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slovak_text_stays_readable_in_ascii() {
        let text = "„Ľúbostná päť“ – ôsmy\u{a0}vŕšok, ďateľ";
        let ascii: String = text.chars().map(|letter| to_ascii(&letter.to_string())).collect();
        assert_eq!(ascii, "\"Lubostna pat\" - osmy vrsok, datel");
    }
}
