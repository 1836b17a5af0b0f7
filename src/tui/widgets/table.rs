//! A table that hides its less important columns in a narrow window, and truncates long cells.

use ratatui::buffer::Buffer;
use ratatui::layout::{Alignment, Constraint, Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Row, StatefulWidget, Table, TableState};

use super::pane::fit;
use crate::tui::theme::{BOLD, CURSOR};

#[derive(Clone)]
pub struct Column {
    title: String,
    width: Constraint,
    /// The column is hidden in a table that is narrower than this.
    from_width: u16,
    alignment: Alignment,
}

impl Column {
    /// A left-aligned column of a fixed width. A width of 0 hides the column.
    pub fn fixed(title: &str, width: usize) -> Self {
        let from_width = if width == 0 { u16::MAX } else { 0 };
        Self {
            title: title.to_owned(),
            width: Constraint::Length(width as u16),
            from_width,
            alignment: Alignment::Left,
        }
    }

    /// A column that gets a part of the width that the fixed columns leave, in proportion to
    /// `share`.
    pub fn flexible(title: &str, share: u16) -> Self {
        Self { width: Constraint::Fill(share), ..Self::fixed(title, 1) }
    }

    /// A right-aligned column of a fixed width.
    pub fn number(title: &str, width: usize) -> Self {
        Self { alignment: Alignment::Right, ..Self::fixed(title, width) }
    }

    /// Hides the column in a table that is narrower than `width`.
    pub fn min_table_width(self, width: u16) -> Self {
        Self { from_width: self.from_width.max(width), ..self }
    }
}

/// What to highlight. Rows are counted from the first one drawn, and columns include hidden ones.
#[derive(Clone, Copy)]
pub enum Selection {
    None,
    Row(usize),
    Cell { row: usize, column: usize },
}

/// Draws one page of rows, under a header if any column has a title. Each row must have a cell for
/// every column, including the hidden ones.
pub fn draw(
    columns: &[Column],
    rows: Vec<Vec<Line>>,
    selection: Selection,
    area: Rect,
    buffer: &mut Buffer,
) {
    let shown: Vec<usize> =
        (0..columns.len()).filter(|&column| columns[column].from_width <= area.width).collect();
    let areas = Layout::horizontal(shown.iter().map(|&column| columns[column].width))
        .spacing(1)
        .split(area);
    let table_row = |mut row: Vec<Line<'_>>| {
        let mut cells = Vec::with_capacity(shown.len());
        for (&column, area) in shown.iter().zip(areas.iter()) {
            let cell = truncate(std::mem::take(&mut row[column]), area.width);
            cells.push(cell.alignment(columns[column].alignment));
        }
        Row::new(cells)
    };
    let mut table =
        Table::new(rows.into_iter().map(table_row), areas.iter().map(|area| area.width));
    if columns.iter().any(|column| !column.title.is_empty()) {
        let titles = columns.iter().map(|column| Line::from(column.title.clone())).collect();
        table = table.header(table_row(titles).style(BOLD));
    }
    let mut state = TableState::new();
    match selection {
        Selection::None => {}
        Selection::Row(row) => {
            table = table.row_highlight_style(CURSOR);
            state.select(Some(row));
        }
        Selection::Cell { row, column } => {
            table = table.cell_highlight_style(CURSOR);
            if let Some(position) = shown.iter().position(|&other| other == column) {
                state.select_cell(Some((row, position)));
            }
        }
    }
    table.render(area, buffer, &mut state);
}

/// Truncates a cell with an ellipsis. Ratatui would cut it off without any sign.
fn truncate(line: Line, width: u16) -> Line<'static> {
    let mut room = width;
    let mut spans = Vec::with_capacity(line.spans.len());
    for span in line.spans {
        let span = Span::styled(fit(&span.content, room), span.style);
        room = room.saturating_sub(span.width() as u16);
        spans.push(span);
    }
    Line::from(spans).style(line.style)
}
