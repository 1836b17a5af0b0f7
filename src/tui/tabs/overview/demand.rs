//! The Overview's table of demand and supply, which has a stacked bar for each subject.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use crate::controller::Controller;
use crate::language::{MessageId, msg_id, tr};
use crate::report::listings::Demand;
use crate::tui::commands::Action;
use crate::tui::theme::{
    ACCENT, BAR, CHANGED, DIM, MISSING, MISSING_BAR, NOTHING, PLAIN, SUBSTITUTED_BAR,
};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane;
use crate::tui::widgets::table::{self, Column, Selection};

/// A subject's name is cut only if it would leave less than this for the bars.
const MIN_BAR_WIDTH: usize = 5;
const MIN_WIDTH_FOR_ALL_COLUMNS: u16 = 80;

/// One part of a stacked bar.
struct Segment {
    symbol: &'static str,
    name: MessageId,
    style: Style,
    /// Returns the number of students or places that the segment stands for.
    count: fn(&Demand) -> usize,
}

const SEGMENTS: [Segment; 4] = [
    Segment {
        symbol: BAR,
        name: msg_id!("overview-legend-placed"),
        style: ACCENT,
        count: |demand| demand.students - demand.unplaced - demand.substituted,
    },
    Segment {
        symbol: SUBSTITUTED_BAR,
        name: msg_id!("overview-legend-substitute"),
        style: CHANGED,
        count: |demand| demand.substituted,
    },
    Segment {
        symbol: MISSING_BAR,
        name: msg_id!("overview-legend-unplaced"),
        style: MISSING,
        count: |demand| demand.unplaced,
    },
    Segment {
        symbol: NOTHING,
        name: msg_id!("overview-legend-free"),
        style: DIM,
        count: |demand| demand.spare(),
    },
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
    let more = if below > 0 {
        tr!("overview-more-subjects", count = below, key = Action::Go(Step::Down).key())
    } else {
        String::new()
    };
    let block = pane::unfocused(&tr!("overview-demand"), area)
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
    let is_wide = width >= MIN_WIDTH_FOR_ALL_COLUMNS;
    let figures = [
        (tr!("overview-students"), true),
        (tr!("overview-places"), true),
        (tr!("overview-column-substitute"), is_wide),
        (tr!("overview-no-place"), is_wide),
    ];
    let mut columns = Vec::new();
    let mut room = usize::from(width);
    for (title, is_shown) in figures {
        columns.push(Column::number(&title, if is_shown { title.width() } else { 0 }));
        if is_shown {
            room = room.saturating_sub(title.width() + 1);
        }
    }
    let title = tr!("overview-column-subject");
    let widest_subject = subjects.iter().map(|name| name.width()).max().unwrap_or(0);
    let subject_width =
        widest_subject.min(room.saturating_sub(MIN_BAR_WIDTH + 1)).max(title.width());
    columns.insert(0, Column::fixed(&title, subject_width));
    columns.push(Column::flexible("", 1));
    (columns, room.saturating_sub(subject_width + 1))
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
