//! A table that hides its less important columns in a narrow window, and truncates long cells.
//!
//! A column is at least as wide as its header, because headers differ in length between languages.

use ratatui::buffer::Buffer;
use ratatui::layout::{Alignment, Constraint, Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Row, StatefulWidget, Table, TableState};
use unicode_width::UnicodeWidthStr;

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
    /// A left-aligned column of a fixed width, or of its title's if that is more. A width of 0
    /// hides the column.
    pub fn fixed(title: &str, width: usize) -> Self {
        let from_width = if width == 0 { u16::MAX } else { 0 };
        Self {
            title: title.to_owned(),
            width: Constraint::Length(width.max(title.width()) as u16),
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

    /// The least width that leaves the header whole.
    fn min_width(&self) -> u16 {
        match self.width {
            Constraint::Length(width) => width,
            _ => self.title.width() as u16,
        }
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
    let shown = shown_columns(columns, area.width);
    let widths = column_widths(columns, &shown, area);
    let table_row = |mut row: Vec<Line<'_>>| {
        let mut cells = Vec::with_capacity(shown.len());
        for (&column, &width) in shown.iter().zip(&widths) {
            let cell = truncate(std::mem::take(&mut row[column]), width);
            cells.push(cell.alignment(columns[column].alignment));
        }
        Row::new(cells)
    };
    let mut table = Table::new(rows.into_iter().map(table_row), widths.iter().copied());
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

/// The indices of the columns to draw. If their headers do not all fit, the columns that need the
/// widest table are hidden first.
fn shown_columns(columns: &[Column], width: u16) -> Vec<usize> {
    let mut shown: Vec<usize> =
        (0..columns.len()).filter(|&column| columns[column].from_width <= width).collect();
    let needed = |shown: &[usize]| -> usize {
        shown.iter().map(|&column| usize::from(columns[column].min_width()) + 1).sum()
    };
    // The space after the last column does not need to fit.
    while needed(&shown) > usize::from(width) + 1 {
        let optional = shown.iter().copied().filter(|&column| columns[column].from_width > 0);
        let Some(hidden) = optional.max_by_key(|&column| columns[column].from_width) else { break };
        shown.retain(|&column| column != hidden);
    }
    shown
}

/// The width of each shown column. A flexible column whose share is too small for its header gets
/// the header's width instead, and the others share the rest.
fn column_widths(columns: &[Column], shown: &[usize], area: Rect) -> Vec<u16> {
    let mut constraints: Vec<Constraint> =
        shown.iter().map(|&column| columns[column].width).collect();
    let min_width = |position: usize| columns[shown[position]].min_width();
    loop {
        let areas = Layout::horizontal(&constraints).spacing(1).split(area);
        let too_narrow = (0..shown.len()).find(|&position| {
            constraints[position].is_fill() && areas[position].width < min_width(position)
        });
        match too_narrow {
            Some(position) => constraints[position] = Constraint::Length(min_width(position)),
            None => return areas.iter().map(|area| area.width).collect(),
        }
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    fn header(columns: &[Column], width: u16) -> String {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, 1));
        draw(columns, Vec::new(), Selection::None, buffer.area, &mut buffer);
        buffer.content.iter().map(|cell| cell.symbol()).collect()
    }

    #[test]
    fn a_header_is_never_cut() {
        let columns = [
            Column::flexible("Meno", 20),
            Column::flexible("Aprobácia", 1),
            Column::number("Dochádzka", 3),
            Column::fixed("Poznámky", 4).min_table_width(20),
        ];
        assert_eq!(header(&columns, 35), "Meno   Aprobácia Dochádzka Poznámky");
        assert_eq!(header(&columns, 26), "Meno   Aprobácia Dochádzka");
    }
}
