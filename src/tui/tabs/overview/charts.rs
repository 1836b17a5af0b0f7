//! Demand against supply, and the tallies beside it.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::symbols::bar;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Bar, BarChart, Widget};
use unicode_width::UnicodeWidthStr;

use crate::cohort::{Choice, Unit};
use crate::controller::Controller;
use crate::report::listings::{self, Demand};
use crate::report::words;
use crate::tui::theme::{
    ACCENT, BAR, CHANGED, DIM, GOOD, MISSING, MISSING_BAR, NOTHING, PLAIN, SUBSTITUTED_BAR, WARNING,
};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, FRAME_WIDTH, fit};
use crate::tui::widgets::table::{self, Column, Selection};

const MAX_PAIRS: usize = 12;
/// The histogram of travel has at most so many bars, each one of these steps wide.
const JOURNEY_BARS: u32 = 6;
const JOURNEY_STEPS: [u32; 9] = [1, 2, 5, 10, 15, 20, 30, 60, 120];

pub struct Histogram {
    title: &'static str,
    bars: Vec<(String, usize, Style)>,
}

pub fn histograms(controller: &Controller) -> Vec<Histogram> {
    let cohort = controller.cohort();
    let pair = |(pair, unplaced)| (cohort.subject_names(pair).join(", "), unplaced, MISSING);
    let pairs =
        listings::pairs_left_out(cohort, controller.plan()).into_iter().take(MAX_PAIRS).map(pair);
    let mut histograms = vec![
        choices(controller),
        journeys(controller),
        Histogram { title: "Left out most", bars: pairs.collect() },
    ];
    histograms.retain(|histogram| !histogram.bars.is_empty());
    histograms
}

fn choices(controller: &Controller) -> Histogram {
    let kinds = [
        ("First", GOOD),
        ("Second", ACCENT),
        ("Third", ACCENT),
        ("Lower", WARNING),
        ("No list", ACCENT),
        ("Any other", WARNING),
        ("Off list", WARNING),
        ("No place", MISSING),
    ];
    let (cohort, mut counts) = (controller.cohort(), [0; 8]);
    for student in cohort.active() {
        let person = &cohort.students[student];
        counts[match controller.plan().school(student).map(|school| cohort.rank(person, school)) {
            Some(Some(_)) if person.choices.is_empty() => 4,
            Some(Some(rank)) if matches!(person.choices.get(rank), None | Some(Choice::Any)) => 5,
            Some(Some(rank)) => rank.min(3),
            Some(None) => 6,
            None => 7,
        }] += 1;
    }
    let bars = kinds.into_iter().zip(counts).filter(|&(_, count)| count > 0);
    Histogram {
        title: "Which choice",
        bars: bars.map(|((name, style), count)| (name.to_owned(), count, style)).collect(),
    }
}

fn journeys(controller: &Controller) -> Histogram {
    let cohort = controller.cohort();
    let journeys: Vec<u32> = controller
        .plan()
        .seats()
        .filter_map(|(student, seat)| cohort.travel(&cohort.students[student], seat.school))
        .collect();
    let longest = journeys.iter().copied().max().unwrap_or(0);
    let step = JOURNEY_STEPS
        .into_iter()
        .find(|step| longest < step * JOURNEY_BARS)
        .unwrap_or(longest / JOURNEY_BARS + 1);
    let bar = |index: u32| {
        let name = match (cohort.geography.unit, index * step) {
            (Unit::Towns, from) => if from == 0 { "Home town" } else { "Other town" }.to_owned(),
            (_, from) if step == 1 => from.to_string(),
            (_, from) => format!("{from}-{}", from + step - 1),
        };
        (name, journeys.iter().filter(|&&travel| travel / step == index).count(), ACCENT)
    };
    let bars = (0..=longest / step).filter(|_| !journeys.is_empty()).map(bar);
    Histogram { title: words::travel_heading(cohort), bars: bars.collect() }
}

/// One under another, for as long as there is room.
pub fn draw_histograms(histograms: &[Histogram], mut area: Rect, buffer: &mut Buffer) {
    for (index, histogram) in histograms.iter().enumerate() {
        let needed = histogram.bars.len() as u16 + FRAME_HEIGHT;
        let is_last = index + 1 == histograms.len() || area.height < needed + FRAME_HEIGHT + 2;
        let height = if is_last { area.height } else { needed };
        let [own, rest] =
            area.layout(&Layout::vertical([Constraint::Length(height), Constraint::Fill(1)]));
        draw_histogram(histogram, own, buffer);
        if is_last {
            return;
        }
        area = rest;
    }
}

fn draw_histogram(histogram: &Histogram, area: Rect, buffer: &mut Buffer) {
    let digits = histogram.bars.iter().map(|bar| bar.1.to_string().len()).max().unwrap_or(0);
    let room = area.width.saturating_sub(FRAME_WIDTH) * 3 / 5;
    let longest =
        histogram.bars.iter().map(|bar| bar.0.width() as u16).max().unwrap_or(0).min(room);
    let bar = |(name, count, style): &(String, usize, Style)| {
        let name = fit(name, longest);
        let gap = " ".repeat(usize::from(longest).saturating_sub(name.width()));
        Bar::with_label(format!("{name}{gap} {count:>digits$}"), *count as u64)
            .text_value("")
            .style(*style)
    };
    let block = pane::unfocused(histogram.title, area);
    let inside = block.inner(area);
    block.render(area, buffer);
    if inside.width > longest + digits as u16 + 2 {
        let chart = BarChart::horizontal(histogram.bars.iter().map(bar).collect::<Vec<_>>());
        chart.bar_gap(0).bar_set(bar::Set { full: BAR, ..bar::NINE_LEVELS }).render(inside, buffer);
    }
}

pub fn draw_demand(
    controller: &Controller,
    demand: &[Demand],
    listing: &Listing,
    area: Rect,
    buffer: &mut Buffer,
) {
    let parts = [
        (BAR, "placed", ACCENT),
        (SUBSTITUTED_BAR, "by substitute", CHANGED),
        (MISSING_BAR, "out", MISSING),
        (NOTHING, "spare", DIM),
    ];
    let key = |(symbol, word, style): (&str, &str, Style)| {
        Span::styled(format!(" {symbol} {word} "), Style::reset().patch(style))
    };
    let more = listing.rows().len() - listing.page().end;
    let more = if more > 0 { format!("{more} more: Down") } else { String::new() };
    let block = pane::unfocused("Demand and supply", area)
        .title(pane::caption(&more, area).right_aligned());
    let block = block.title_bottom(parts.into_iter().map(key).collect::<Line>());
    let inside = block.inner(area);
    block.render(area, buffer);

    let name = controller
        .cohort()
        .subjects
        .iter()
        .map(|name| name.width())
        .max()
        .unwrap_or(0)
        .clamp(7, usize::from(inside.width / 4).max(7));
    let is_wide = inside.width >= 80;
    let figures = if is_wide { [4, 6, 10, 8] } else { [4, 6, 0, 0] };
    let room = usize::from(inside.width).saturating_sub(
        name + 1 + figures.iter().filter(|&&width| width > 0).map(|width| width + 1).sum::<usize>(),
    );
    let mut columns = vec![Column::fixed("Subject", name)];
    columns.extend(
        ["Need", "Places", "Substitute", "Left out"]
            .into_iter()
            .zip(figures)
            .map(|(title, width)| Column::number(title, width)),
    );
    columns.push(Column::flexible("", 1));
    // Plenty of spare places must not squeeze the demand out of sight.
    let longest = demand
        .iter()
        .map(|one| one.students + one.spare().min(one.students))
        .max()
        .unwrap_or(0)
        .max(1);
    let row = |&index: &usize| {
        let one = &demand[index];
        let figure = |number: usize, style| {
            if number > 0 { Line::styled(number.to_string(), style) } else { Line::default() }
        };
        let numbers = [
            one.students - one.unplaced - one.substituted,
            one.substituted,
            one.unplaced,
            one.spare(),
        ];
        let mut left = room;
        let segment = |((symbol, _, style), number): ((&str, &str, Style), usize)| {
            let cells = (number * room).div_ceil(longest).min(left);
            left -= cells;
            Span::styled(symbol.repeat(cells), style)
        };
        vec![
            Line::raw(controller.cohort().subjects[one.subject].clone()),
            Line::raw(one.students.to_string()),
            Line::styled(
                one.places.to_string(),
                if one.places < one.students { MISSING } else { PLAIN },
            ),
            figure(one.substituted, CHANGED),
            figure(one.unplaced, MISSING),
            parts.into_iter().zip(numbers).map(segment).collect(),
        ]
    };
    table::draw(
        &columns,
        listing.shown().iter().map(row).collect(),
        Selection::None,
        inside,
        buffer,
    );
    pane::scrollbar(area, buffer, listing.page(), listing.rows().len());
}
