//! The Overview's histograms: which choice students got, how far they travel, and which subject
//! pairs are left out most often.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::symbols::bar;
use ratatui::widgets::{Bar, BarChart, Widget};
use unicode_width::UnicodeWidthStr;

use super::summary;
use crate::cohort::{Choice, StudentIx, Unit};
use crate::controller::Controller;
use crate::language::{MessageId, msg_id, tr};
use crate::report::{column, listings};
use crate::tui::tab::Section;
use crate::tui::theme::{ACCENT, BAR, GOOD, MISSING, WARNING};
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, fit};
use crate::tui::widgets::prose::Para;

const MAX_PAIRS: usize = 12;
/// A bin's name is cut only if it would leave less than this for the bars.
const MIN_BAR_WIDTH: u16 = 4;
const MAX_JOURNEY_BINS: u32 = 6;
/// The bin widths to try for journeys. The first that gives few enough bins is used.
const JOURNEY_BIN_WIDTHS: [u32; 9] = [1, 2, 5, 10, 15, 20, 30, 60, 120];

pub struct Histogram {
    title: String,
    bins: Vec<Bin>,
}

impl Histogram {
    /// The figures as text, for a window that has no room to draw them all.
    pub fn section(&self) -> Section {
        let paras = self.bins.iter().map(|bin| Para::labelled(&bin.name, bin.count.to_string()));
        Section::new(&self.title, paras)
    }
}

struct Bin {
    name: String,
    count: usize,
    style: Style,
}

/// The histograms that have anything to show.
pub fn all(controller: &Controller) -> Vec<Histogram> {
    let mut histograms =
        vec![choices(controller), journeys(controller), pairs_left_out(controller)];
    histograms.retain(|histogram| !histogram.bins.is_empty());
    histograms
}

/// What a student got, compared with their list of choices.
#[derive(Clone, Copy)]
enum Outcome {
    First,
    Second,
    Third,
    Lower,
    NoList,
    AnyOther,
    OffList,
    NoPlace,
}

const OUTCOMES: [(Outcome, MessageId, Style); 8] = [
    (Outcome::First, msg_id!("overview-first-choice"), GOOD),
    (Outcome::Second, msg_id!("overview-second-choice"), ACCENT),
    (Outcome::Third, msg_id!("overview-third-choice"), ACCENT),
    (Outcome::Lower, msg_id!("overview-later-choice"), WARNING),
    (Outcome::NoList, msg_id!("overview-no-choices"), ACCENT),
    (Outcome::AnyOther, msg_id!("overview-any-other-school"), WARNING),
    (Outcome::OffList, msg_id!("overview-not-chosen"), WARNING),
    (Outcome::NoPlace, msg_id!("overview-no-place"), MISSING),
];

fn outcome(controller: &Controller, student: StudentIx) -> Outcome {
    let cohort = controller.cohort();
    let person = &cohort.students[student];
    let Some(school) = controller.plan().school(student) else { return Outcome::NoPlace };
    let Some(rank) = cohort.rank(person, school) else { return Outcome::OffList };
    if person.choices.is_empty() {
        return Outcome::NoList;
    }
    if matches!(person.choices.get(rank), None | Some(Choice::Any)) {
        return Outcome::AnyOther;
    }
    match rank {
        0 => Outcome::First,
        1 => Outcome::Second,
        2 => Outcome::Third,
        _ => Outcome::Lower,
    }
}

fn choices(controller: &Controller) -> Histogram {
    let mut counts = [0; OUTCOMES.len()];
    for student in controller.cohort().active() {
        counts[outcome(controller, student) as usize] += 1;
    }
    let mut bins = Vec::new();
    for (outcome, name, style) in OUTCOMES {
        let count = counts[outcome as usize];
        if count > 0 {
            bins.push(Bin { name: name.to_string(), count, style });
        }
    }
    Histogram { title: tr!("overview-which-choice"), bins }
}

fn journeys(controller: &Controller) -> Histogram {
    let cohort = controller.cohort();
    let journeys: Vec<u32> = controller
        .plan()
        .seats()
        .filter_map(|(student, seat)| cohort.travel(&cohort.students[student], seat.school))
        .collect();
    let mut bins = Vec::new();
    if let Some(&longest) = journeys.iter().max() {
        let width = JOURNEY_BIN_WIDTHS
            .into_iter()
            .find(|width| longest < width * MAX_JOURNEY_BINS)
            .unwrap_or(longest / MAX_JOURNEY_BINS + 1);
        for index in 0..=longest / width {
            let from = index * width;
            let name = match cohort.geography.unit {
                Unit::Towns if from == 0 => tr!("overview-home-town"),
                Unit::Towns => tr!("overview-other-town"),
                _ if width == 1 => from.to_string(),
                _ => format!("{from}-{}", from + width - 1),
            };
            let count = journeys.iter().filter(|&&travel| travel / width == index).count();
            bins.push(Bin { name, count, style: ACCENT });
        }
    }
    Histogram { title: column::travel(cohort).to_string(), bins }
}

fn pairs_left_out(controller: &Controller) -> Histogram {
    let cohort = controller.cohort();
    let pairs = listings::pairs_left_out(cohort, controller.plan());
    let mut bins = Vec::new();
    for (pair, count) in pairs.into_iter().filter(|(pair, _)| !pair.is_empty()).take(MAX_PAIRS) {
        bins.push(Bin { name: cohort.subject_names(pair).join(", "), count, style: MISSING });
    }
    Histogram { title: tr!("overview-unplaced-pairs"), bins }
}

/// Stacks the histograms while there is room. The last one drawn takes the rest of the area.
pub fn draw(histograms: &[Histogram], mut area: Rect, buffer: &mut Buffer) {
    for (index, histogram) in histograms.iter().enumerate() {
        let needed = histogram.bins.len() as u16 + FRAME_HEIGHT;
        let is_last = index + 1 == histograms.len();
        if is_last || area.height < needed + FRAME_HEIGHT + 2 {
            draw_histogram(histogram, !is_last || area.height < needed, area, buffer);
            return;
        }
        let [top, rest] =
            area.layout(&Layout::vertical([Constraint::Length(needed), Constraint::Fill(1)]));
        draw_histogram(histogram, false, top, buffer);
        area = rest;
    }
}

/// If there `is_more` than fits, the border names the key that shows the rest.
fn draw_histogram(histogram: &Histogram, is_more: bool, area: Rect, buffer: &mut Buffer) {
    let mut block = pane::unfocused(&histogram.title, area);
    if is_more {
        block = block.title_bottom(summary::more_caption(area));
    }
    let inside = block.inner(area);
    block.render(area, buffer);

    let bins = &histogram.bins;
    let digits = bins.iter().map(|bin| bin.count.to_string().len()).max().unwrap_or(0);
    let widest_name = bins.iter().map(|bin| bin.name.width() as u16).max().unwrap_or(0);
    let name_width =
        widest_name.min(inside.width.saturating_sub(digits as u16 + 2 + MIN_BAR_WIDTH));
    if inside.width <= name_width + digits as u16 + 2 {
        return;
    }
    let mut bars = Vec::new();
    for Bin { name, count, style } in bins {
        let name = fit(name, name_width);
        let gap = " ".repeat(usize::from(name_width).saturating_sub(name.width()));
        let label = format!("{name}{gap} {count:>digits$}");
        bars.push(Bar::with_label(label, *count as u64).text_value("").style(*style));
    }
    let symbols = bar::Set { full: BAR, ..bar::NINE_LEVELS };
    BarChart::horizontal(bars).bar_gap(0).bar_set(symbols).render(inside, buffer);
}
