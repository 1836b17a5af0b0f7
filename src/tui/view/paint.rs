//! Putting text on the screen: measured by display width, clipped, and free of control characters.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use unicode_normalization::UnicodeNormalization;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::text::printable;

// Only named colours on the default background, and never a colour without a mark or a word.
pub const PLAIN: Style = Style::new();
pub const BOLD: Style = Style::new().add_modifier(Modifier::BOLD);
pub const CURSOR: Style = Style::new().add_modifier(Modifier::REVERSED);
pub const BAD: Style = BOLD.fg(Color::Red);
pub const GOOD: Style = Style::new().fg(Color::Green);
pub const CHANGED: Style = Style::new().fg(Color::Magenta);
pub const ACCENT: Style = Style::new().fg(Color::Cyan);

/// Writes along one row, from left to right.
pub struct Pen<'a> {
    buffer: &'a mut Buffer,
    x: u16,
    y: u16,
    end: u16,
    base: Style,
}

impl<'a> Pen<'a> {
    /// Rows outside the area take nothing.
    pub fn new(buffer: &'a mut Buffer, area: Rect, row: usize) -> Self {
        let area = area.intersection(buffer.area);
        let end = if row < area.height.into() { area.right() } else { area.x };
        Self { buffer, x: area.x, y: area.y.saturating_add(row as u16), end, base: PLAIN }
    }

    /// Marks the rest of the row as the cursor's. Colours are left off it, where they would turn into backgrounds.
    pub fn selected(mut self, selected: bool) -> Self {
        if selected && self.room() > 0 {
            self.base = CURSOR;
            self.buffer.set_style(Rect::new(self.x, self.y, self.end - self.x, 1), CURSOR);
        }
        self
    }

    pub fn room(&self) -> usize {
        self.end.saturating_sub(self.x).into()
    }

    pub fn put(&mut self, text: &str, style: Style) -> &mut Self {
        if self.room() > 0 {
            let style = if self.base == CURSOR { CURSOR } else { style };
            self.x = self.buffer.set_stringn(self.x, self.y, fit(text, self.room()), self.room(), style).0;
        }
        self
    }

    /// A column of this width, and a space after it.
    pub fn cell(&mut self, text: &str, width: usize, style: Style) -> &mut Self {
        let next = usize::from(self.x) + width + 1;
        self.put(&fit(text, width), style);
        self.x = next.min(self.end.into()) as u16;
        self
    }

    /// As `cell`, aligned to the right.
    pub fn number(&mut self, text: impl ToString, width: usize, style: Style) -> &mut Self {
        let text = text.to_string();
        self.cell(&(" ".repeat(width.saturating_sub(text.width())) + &text), width, style)
    }

    /// At the far end of the row, if there is room for all of it.
    pub fn right(&mut self, text: &str, style: Style) {
        if let Some(gap) = self.room().checked_sub(text.width() + 2) {
            self.x += gap as u16 + 1;
            self.put(text, style);
        }
    }
}

/// The text if it fits the width, else its start and an ellipsis.
pub fn fit(text: &str, width: usize) -> String {
    let text = printable(text);
    if text.width() <= width {
        return text;
    }
    let mut used = 1;
    let fits = |letter: &char| {
        used += letter.width().unwrap_or(0);
        used <= width
    };
    text.chars().take_while(fits).chain((width > 0).then_some('…')).collect()
}

/// Breaks at spaces. Lines after the first are indented past a leading mark such as "- " or "> 1. ".
pub fn wrap(paragraph: &str, width: usize) -> Vec<String> {
    let paragraph = printable(paragraph);
    let marks = paragraph.chars().take_while(|letter| " ->!".contains(*letter)).count();
    let numbered = paragraph[marks..].split_once(". ").filter(|(number, _)| number.len() == 1).map_or(0, |_| 3);
    let indent = " ".repeat((marks + numbered).min(width / 2));
    let (mut lines, mut line) = (Vec::new(), String::new());
    for word in paragraph.split_inclusive(' ') {
        if line.width() + word.trim_end().width() > width && line.len() > indent.len() {
            lines.push(std::mem::replace(&mut line, indent.clone()));
        }
        for letter in word.chars() {
            if letter != ' ' && word.width() + indent.len() > width && line.width() >= width.max(indent.len() + 1) {
                lines.push(std::mem::replace(&mut line, indent.clone()));
            }
            line.push(letter);
        }
    }
    lines.push(line);
    lines.iter_mut().for_each(|line| line.truncate(line.trim_end().len()));
    lines
}

/// Wraps the paragraphs into the area, the first in bold. Returns whether all of them fitted.
pub fn paragraphs(buffer: &mut Buffer, area: Rect, paragraphs: &[String]) -> bool {
    let mut row = 0;
    for (index, paragraph) in paragraphs.iter().enumerate() {
        let style = match paragraph.chars().next() {
            Some('!') => BAD,
            Some('>') => BOLD,
            _ if index == 0 => BOLD,
            _ => PLAIN,
        };
        for line in wrap(paragraph, area.width.into()) {
            if row == usize::from(area.height) {
                return false;
            }
            Pen::new(buffer, area, row).put(&line, style);
            row += 1;
        }
    }
    true
}

/// The rows to show. Turning whole pages keeps a cursor step small on a slow link.
pub fn page(cursor: usize, rows: usize, height: usize) -> std::ops::Range<usize> {
    let top = cursor.min(rows) / height.max(1) * height.max(1);
    top..rows.min(top + height)
}

pub fn bar(value: usize, most: usize, width: usize) -> usize {
    (value.min(most) * width).div_ceil(most.max(1))
}

/// What the terminal can show.
#[derive(Clone, Copy)]
pub struct Look {
    pub colour: bool,
    pub ascii: bool,
}

impl Look {
    /// With NO_COLOR, crossterm's colour commands would also reset reverse and bold, so none may be sent.
    pub fn apply(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            if !self.colour {
                cell.fg = Color::Reset;
            }
            if self.ascii && !cell.symbol().is_ascii() {
                cell.set_char(match cell.symbol() {
                    "█" => '#',
                    "▒" => 'x',
                    "░" | "…" => '.',
                    "─" => '-',
                    "│" => '|',
                    "┌" | "┐" | "└" | "┘" => '+',
                    other => other.nfd().next().filter(char::is_ascii).unwrap_or('?'),
                });
            }
        }
    }
}
