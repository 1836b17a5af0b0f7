//! Moving among rows.

use std::ops::Range;

use crossterm::event::KeyCode;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    First,
    Last,
}

impl Step {
    /// The steps that still work while letters go into a field.
    pub fn while_typing(key: KeyCode) -> Option<Self> {
        match key {
            KeyCode::Up | KeyCode::BackTab => Some(Self::Up),
            KeyCode::Down | KeyCode::Tab => Some(Self::Down),
            KeyCode::PageUp => Some(Self::PageUp),
            KeyCode::PageDown => Some(Self::PageDown),
            _ => None,
        }
    }

    /// The row after this step among `rows` rows.
    pub fn next_row(self, row: usize, rows: usize, page: usize) -> usize {
        let row = match self {
            Self::Up => row.saturating_sub(1),
            Self::Down => row + 1,
            Self::PageUp => row.saturating_sub(page),
            Self::PageDown => row + page,
            Self::First => 0,
            Self::Last => rows,
            Self::Left | Self::Right => row,
        };
        row.min(rows.saturating_sub(1))
    }

    /// The column after this step among `columns` columns.
    pub fn next_column(self, column: usize, columns: usize) -> usize {
        let column = match self {
            Self::Left => column.saturating_sub(1),
            Self::Right => column + 1,
            _ => column,
        };
        column.min(columns.saturating_sub(1))
    }
}

/// The rows to show. Turning whole pages keeps a cursor step small on a slow link.
pub fn page(cursor: usize, rows: usize, height: usize) -> Range<usize> {
    let top = cursor.min(rows.saturating_sub(1)) / height.max(1) * height.max(1);
    top..rows.min(top + height)
}
