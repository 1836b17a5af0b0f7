//! A page of rows under headings, whose columns come and go with the width.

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
    /// The narrowest table that has room for it.
    from_width: u16,
    alignment: Alignment,
}

impl Column {
    /// With a width of 0 it is left out.
    pub fn fixed(title: &str, width: usize) -> Self {
        let from_width = if width == 0 { u16::MAX } else { 0 };
        Self {
            title: title.to_owned(),
            width: Constraint::Length(width as u16),
            from_width,
            alignment: Alignment::Left,
        }
    }

    /// It gets this share of what the fixed columns leave.
    pub fn flexible(title: &str, share: u16) -> Self {
        Self { width: Constraint::Fill(share), ..Self::fixed(title, 1) }
    }

    pub fn number(title: &str, width: usize) -> Self {
        Self { alignment: Alignment::Right, ..Self::fixed(title, width) }
    }

    pub fn min_table_width(self, width: u16) -> Self {
        Self { from_width: self.from_width.max(width), ..self }
    }
}

#[derive(Clone, Copy)]
pub enum Selection {
    None,
    Row(usize),
    Cell(usize, usize),
}

/// Each row has a cell for every column, whether or not that shows.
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
    let cells = |mut row: Vec<Line<'_>>| {
        let cell = |(&column, area): (&usize, &Rect)| {
            fitted(std::mem::take(&mut row[column]), area.width)
                .alignment(columns[column].alignment)
        };
        Row::new(shown.iter().zip(areas.iter()).map(cell).collect::<Vec<_>>())
    };
    let mut table = Table::new(rows.into_iter().map(cells), areas.iter().map(|area| area.width));
    if columns.iter().any(|column| !column.title.is_empty()) {
        table = table.header(
            cells(columns.iter().map(|column| Line::from(column.title.clone())).collect())
                .style(BOLD),
        );
    }
    let mut state = TableState::new();
    match selection {
        Selection::None => {}
        Selection::Row(row) => {
            (table, state) = (table.row_highlight_style(CURSOR), state.with_selected(row))
        }
        Selection::Cell(row, column) => {
            table = table.cell_highlight_style(CURSOR);
            state.select_cell(
                shown.iter().position(|&own| own == column).map(|column| (row, column)),
            );
        }
    }
    table.render(area, buffer, &mut state);
}

/// The table would cut a long cell without saying so.
fn fitted(line: Line, width: u16) -> Line<'static> {
    let mut room = width;
    let span = |span: Span| {
        let span = Span::styled(fit(&span.content, room), span.style);
        room = room.saturating_sub(span.width() as u16);
        span
    };
    Line::from(line.spans.into_iter().map(span).collect::<Vec<_>>()).style(line.style)
}
