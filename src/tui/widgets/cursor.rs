//! Cursor movement and paging, shared by all lists and dialogs.

use std::ops::Range;

use crossterm::event::KeyCode;

/// One movement of a cursor.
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
    /// The step for a key while a text field has the focus. The field needs the letters, Left,
    /// Right, Home and End for itself, so they are not steps here.
    pub fn while_typing(key: KeyCode) -> Option<Self> {
        match key {
            KeyCode::Up | KeyCode::BackTab => Some(Self::Up),
            KeyCode::Down | KeyCode::Tab => Some(Self::Down),
            KeyCode::PageUp => Some(Self::PageUp),
            KeyCode::PageDown => Some(Self::PageDown),
            _ => None,
        }
    }

    /// The row that this step leads to from `row`, in a list of `rows` rows with `page` on a page.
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

    /// The column that this step leads to from `column`, in a table of `columns` columns.
    pub fn next_column(self, column: usize, columns: usize) -> usize {
        let column = match self {
            Self::Left => column.saturating_sub(1),
            Self::Right => column + 1,
            _ => column,
        };
        column.min(columns.saturating_sub(1))
    }
}

/// The range of rows on the page that holds the cursor.
///
/// Lists turn by whole pages instead of scrolling. Most cursor steps then redraw only two rows,
/// which matters on a slow link.
pub fn page(cursor: usize, rows: usize, height: usize) -> Range<usize> {
    let cursor = cursor.min(rows.saturating_sub(1));
    let top = cursor - cursor % height.max(1);
    top..rows.min(top + height)
}

/// Divides columns of these widths into pages that fit in `room`, and returns the page that holds
/// the column `wanted`. Columns are one space apart, and a page has at least one.
pub fn page_of_columns(widths: &[usize], room: usize, wanted: usize) -> Range<usize> {
    let mut first = 0;
    let mut used = 0;
    for (column, width) in widths.iter().enumerate() {
        if used + width > room && column > first {
            if column > wanted {
                return first..column;
            }
            first = column;
            used = 0;
        }
        used += width + 1;
    }
    first..widths.len()
}
