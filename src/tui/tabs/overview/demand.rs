//! The Overview's table of demand and supply, which has a stacked bar for each subject.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use crate::controller::Controller;
use crate::report::listings::Demand;
use crate::tui::theme::{
    ACCENT, BAR, CHANGED, DIM, MISSING, MISSING_BAR, NOTHING, PLAIN, SUBSTITUTED_BAR,
};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane;
use crate::tui::widgets::table::{self, Column, Selection};

const MIN_SUBJECT_WIDTH: usize = 7;
const MIN_WIDTH_FOR_ALL_COLUMNS: u16 = 80;

/// One part of a stacked bar.
struct Segment {
    symbol: &'static str,
    name: &'static str,
    style: Style,
    /// Returns the number of students or places that the segment stands for.
    count: fn(&Demand) -> usize,
}

const SEGMENTS: [Segment; 4] = [
    Segment {
        symbol: BAR,
        name: "placed",
        style: ACCENT,
        count: |demand| demand.students - demand.unplaced - demand.substituted,
    },
    Segment {
        symbol: SUBSTITUTED_BAR,
        name: "by substitute",
        style: CHANGED,
        count: |demand| demand.substituted,
    },
    Segment { symbol: MISSING_BAR, name: "out", style: MISSING, count: |demand| demand.unplaced },
    Segment { symbol: NOTHING, name: "spare", style: DIM, count: |demand| demand.spare() },
];

/// Draws the current page of `listing`, whose rows are indices into `demands`.
pub fn draw(
    controller: &Controller,
    demands: &[Demand],
    listing: &Listing,
    area: Rect,
    buffer: &mut Buffer,
) {
    let below = listing.rows().len() - listing.page().end;
    let more = if below > 0 { format!("{below} more: Down") } else { String::new() };
    let block = pane::unfocused("Demand and supply", area)
        .title(pane::caption(&more, area).right_aligned())
        .title_bottom(legend());
    let inside = block.inner(area);
    block.render(area, buffer);

    let subjects = &controller.cohort().subjects;
    let (columns, bar_width) = columns(subjects, inside.width);
    // The scale counts at most one spare place per student. Otherwise a subject with many spare
    // places would make the demand too small to see.
    let full_scale = demands
        .iter()
        .map(|demand| demand.students + demand.spare().min(demand.students))
        .max()
        .unwrap_or(0)
        .max(1);
    let mut rows = Vec::new();
    for &index in listing.shown() {
        let demand = &demands[index];
        let places_style = if demand.places < demand.students { MISSING } else { PLAIN };
        rows.push(vec![
            Line::raw(subjects[demand.subject].clone()),
            Line::raw(demand.students.to_string()),
            Line::styled(demand.places.to_string(), places_style),
            blank_if_zero(demand.substituted, CHANGED),
            blank_if_zero(demand.unplaced, MISSING),
            stacked_bar(demand, full_scale, bar_width),
        ]);
    }
    table::draw(&columns, rows, Selection::None, inside, buffer);
    pane::scrollbar(area, buffer, listing.page(), listing.rows().len());
}

fn legend() -> Line<'static> {
    let mut line = Line::default();
    for Segment { symbol, name, style, .. } in SEGMENTS {
        line.push_span(Span::styled(format!(" {symbol} {name} "), Style::reset().patch(style)));
    }
    line
}

/// The columns of a table of this width, and the width that remains for the bars in the last one.
fn columns(subjects: &[String], width: u16) -> (Vec<Column>, usize) {
    let widest_subject = subjects.iter().map(|name| name.width()).max().unwrap_or(0);
    let subject_width = widest_subject.min(usize::from(width / 4)).max(MIN_SUBJECT_WIDTH);
    let mut columns = vec![Column::fixed("Subject", subject_width)];
    let mut used = subject_width + 1;
    let is_wide = width >= MIN_WIDTH_FOR_ALL_COLUMNS;
    let figures = [
        ("Need", 4),
        ("Places", 6),
        ("Substitute", if is_wide { 10 } else { 0 }),
        ("Left out", if is_wide { 8 } else { 0 }),
    ];
    for (title, column_width) in figures {
        columns.push(Column::number(title, column_width));
        if column_width > 0 {
            used += column_width + 1;
        }
    }
    columns.push(Column::flexible("", 1));
    (columns, usize::from(width).saturating_sub(used))
}

fn blank_if_zero(number: usize, style: Style) -> Line<'static> {
    if number > 0 { Line::styled(number.to_string(), style) } else { Line::default() }
}

/// A bar in which `full_scale` students take `width` cells. Each segment is rounded up, so that
/// even a single student is visible.
fn stacked_bar(demand: &Demand, full_scale: usize, width: usize) -> Line<'static> {
    let mut bar = Line::default();
    let mut room = width;
    for segment in SEGMENTS {
        let cells = ((segment.count)(demand) * width).div_ceil(full_scale).min(room);
        room -= cells;
        bar.push_span(Span::styled(segment.symbol.repeat(cells), segment.style));
    }
    bar
}
