//! What stands around every tab: the header, the tabs' names, and the lines at the bottom.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{LineGauge, Paragraph, Tabs, Widget};
use unicode_width::UnicodeWidthStr;

use super::commands::{Action, Hint, LISTS_KEY, Label};
use super::theme::{ACCENT, BAD, BOLD, CHANGED, CURSOR, DIM, GOOD, HEADING, WARNING};
use super::widgets::pane::fit;
use crate::controller::Controller;
use crate::report::words;
use crate::text::count;

/// Below this, every row goes to the tab.
const MIN_HEIGHT_FOR_FOOTER: u16 = 8;
const GAUGE_WIDTHS: std::ops::RangeInclusive<u16> = 10..=40;

pub struct Areas {
    pub header: Rect,
    pub tabs: Rect,
    pub body: Rect,
    pub notices: Rect,
    pub status: Rect,
    pub hints: Rect,
}

pub fn areas(controller: &Controller, screen: Rect) -> Areas {
    let footer = u16::from(screen.height >= MIN_HEIGHT_FOR_FOOTER);
    let [one, notices, line] =
        [1, footer * notices(controller).len() as u16, footer].map(Constraint::Length);
    let [header, tabs, body, notices, status, hints] =
        screen.layout(&Layout::vertical([one, one, Constraint::Fill(1), notices, line, line]));
    Areas { header, tabs, body, notices, status, hints }
}

/// Standing facts that must not be missed.
fn notices(controller: &Controller) -> Vec<(String, Style)> {
    let mut notices = Vec::new();
    let style = if controller.source().home().is_some() { BAD } else { DIM };
    notices.extend(controller.why_not_stored().map(|why| (format!("Not stored: {why}"), style)));
    let faults = controller.import_report().faults.len();
    if faults > 0 && controller.has_lists() {
        notices.push((
            format!(
                "The lists now have {} ({LISTS_KEY}). The plan is for them as they were.",
                count(faults, "fault")
            ),
            BAD,
        ));
    } else if controller.lists_are_stale() {
        notices.push((
            format!("The lists have changed on disk. {} reads them again.", Action::Reload.key()),
            BAD,
        ));
    }
    let offer =
        |gain| (format!("{} takes a better plan: {gain}", Action::TakeBetterPlan.key()), GOOD);
    notices.extend(controller.better_plan_gain().map(offer));
    let warnings = controller.warning_count();
    let notes = [
        (
            warnings > 0 && controller.has_lists(),
            count(warnings, "warning") + " about the lists",
            LISTS_KEY,
        ),
        (
            !controller.workspace().automatic,
            "re-planning is off".to_owned(),
            Action::Automatic.key(),
        ),
        (controller.workspace().keep, "moving nobody".to_owned(), Action::Keep.key()),
        (
            controller.cohort().substitution_off,
            "substitution is off".to_owned(),
            Action::Substitution.key(),
        ),
    ];
    let notes: Vec<String> = notes
        .iter()
        .filter(|note| note.0)
        .map(|(_, text, key)| format!("{text} ({key})"))
        .collect();
    notices.extend((!notes.is_empty()).then(|| (format!("Note: {}", notes.join(", ")), WARNING)));
    notices
}

pub fn draw_notices(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let line =
        |(text, style): (String, Style)| Line::styled(fit(&format!(" {text}"), area.width), style);
    Paragraph::new(notices(controller).into_iter().map(line).collect::<Vec<_>>())
        .render(area, buffer);
}

fn verdict(controller: &Controller) -> Span<'static> {
    let (derived, standing) = (controller.derived(), controller.count_status());
    let (placed, conflicts) = (derived.placed, derived.conflict_count());
    let said = |bound| words::verdict(placed, bound, standing.keep && placed < derived.students);
    let (text, style) = match (controller.is_planning(), standing.bound, controller.progress()) {
        (planning, ..) if conflicts > 0 => (
            format!(
                "! {}{}",
                count(conflicts, "conflict"),
                if planning { ", planning…" } else { "" }
            ),
            BAD,
        ),
        (true, Some(bound), _) if placed >= bound => (said(bound) + ", refining…", GOOD),
        (true, _, Some(progress)) => {
            (format!("found {}, {}…", progress.placed, words::progress(progress)), ACCENT)
        }
        (true, _, None) => ("planning…".to_owned(), ACCENT),
        (false, Some(bound), _) => (said(bound), if placed >= bound { GOOD } else { WARNING }),
        (false, None, _) => ("checking…".to_owned(), ACCENT),
    };
    Span::styled(text, style)
}

fn state(controller: &Controller) -> Span<'static> {
    match (controller.derived().is_draft, controller.derived().edits) {
        (true, 0) => Span::styled("draft ", CHANGED),
        (true, edits) => Span::styled(format!("draft: {} ", count(edits, "edit")), CHANGED),
        (false, _) if controller.workspace().accepted => Span::styled("accepted ", GOOD),
        (false, _) => Span::styled("not yet accepted ", DIM),
    }
}

pub fn draw_header(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let brand = Span::styled(" praktika ", HEADING);
    if !controller.has_lists() {
        return Line::from(vec![brand, Span::raw(controller.name())]).render(area, buffer);
    }
    let derived = controller.derived();
    let change = derived.placed as i64 - controller.workspace().baseline.plan.placed() as i64;
    let change = if change != 0 && !derived.changed.is_empty() {
        format!(" ({change:+})")
    } else {
        String::new()
    };
    let placed =
        Span::styled(format!(" Placed {}/{}{change}  ", derived.placed, derived.students), BOLD);
    let (mut left, state) = (Line::from(vec![placed, verdict(controller)]), state(controller));
    // The figures come first in a narrow window, then the cohort's name, then ours.
    let spare = usize::from(area.width).saturating_sub(left.width() + state.width() + 2);
    if spare >= brand.width() + 2 + controller.name().width().min(12) {
        let name = fit(controller.name(), (spare - brand.width() - 2).min(40) as u16);
        left.spans.splice(..0, [brand, Span::raw(format!(" {name} "))]);
    } else if spare >= 8 {
        left.spans.insert(0, Span::raw(format!(" {} ", fit(controller.name(), spare as u16 - 2))));
    }
    let widths = [
        Constraint::Length(left.width() as u16),
        Constraint::Fill(1),
        Constraint::Max(state.width() as u16),
    ];
    let [figures, middle, right] = area.layout(&Layout::horizontal(widths).spacing(1));
    left.render(figures, buffer);
    state.render(right, buffer);
    if middle.width >= *GAUGE_WIDTHS.start() {
        let share = derived.placed.min(derived.students) as f64 / derived.students.max(1) as f64;
        let gauge = LineGauge::default()
            .ratio(share)
            .label("")
            .filled_symbol("━")
            .filled_style(GOOD)
            .unfilled_style(DIM);
        gauge.render(Rect { width: (middle.width - 1).min(*GAUGE_WIDTHS.end()), ..middle }, buffer);
    }
}

/// Each tab's label and badge. Names are cut, and tabs without a number left out, until the row fits.
pub fn draw_tabs(tabs: &[(Label, usize)], shown: usize, area: Rect, buffer: &mut Buffer) {
    let titles = |longest: u16, all: bool, gap: &str| -> Vec<Line> {
        let title = |(index, &(label, badge)): (usize, &(Label, usize))| {
            let name =
                if index == shown { label.name.to_owned() } else { fit(label.name, longest) };
            // With no gap, a badge would run into the next tab's number.
            let joint = if gap.is_empty() { ':' } else { ' ' };
            let badge = if badge > 0 && !name.is_empty() {
                format!("{joint}{badge}")
            } else {
                String::new()
            };
            let is_listed = all || index == shown || label.key().parse::<u8>().is_ok();
            let spans = [
                Span::styled(format!(" {}", label.key()), ACCENT),
                Span::raw(format!(" {name}").trim_end().to_owned()),
                Span::styled(badge + if index == shown { " " } else { gap }, BOLD),
            ];
            Line::from(if is_listed { spans.to_vec() } else { Vec::new() })
        };
        tabs.iter().enumerate().map(title).collect()
    };
    let fits =
        |titles: &Vec<Line>| titles.iter().map(Line::width).sum::<usize>() <= area.width.into();
    let ways = [
        (u16::MAX, true, " "),
        (u16::MAX, false, " "),
        (u16::MAX, false, ""),
        (6, false, ""),
        (5, false, ""),
        (4, false, ""),
    ];
    let titles = ways
        .into_iter()
        .map(|(longest, all, gap)| titles(longest, all, gap))
        .find(fits)
        .unwrap_or(titles(0, false, " "));
    Tabs::new(titles)
        .select(shown)
        .highlight_style(CURSOR.patch(BOLD))
        .padding("", "")
        .divider("")
        .render(area, buffer);
}

pub fn draw_message(message: &str, area: Rect, buffer: &mut Buffer) {
    Span::styled(fit(&format!(" {message}"), area.width), BOLD).render(area, buffer);
}

pub fn draw_conflict(conflict: &str, area: Rect, buffer: &mut Buffer) {
    let hint = Span::styled(format!("{} go there ", Action::NextConflict.key()), ACCENT);
    let [left, right] = area.layout(
        &Layout::horizontal([Constraint::Fill(1), Constraint::Max(hint.width() as u16)]).spacing(1),
    );
    Span::styled(fit(&format!(" ! {conflict}"), left.width), BAD).render(left, buffer);
    hint.render(right, buffer);
}

/// The last two, which are the way out and the way to all the others, always stay.
pub fn draw_hints(mut hints: Vec<Hint>, area: Rect, buffer: &mut Buffer) {
    let width = |hints: &[Hint]| {
        hints.iter().map(|hint| hint.key.len() + hint.text.len() + 3).sum::<usize>()
    };
    while hints.len() > 2 && width(&hints) > usize::from(area.width) + 1 {
        hints.remove(hints.len() - 3);
    }
    let spans = |Hint { key, text: hint }| {
        [Span::styled(format!(" {key}"), HEADING), Span::styled(format!(" {hint} "), DIM)]
    };
    Line::from(hints.into_iter().flat_map(spans).collect::<Vec<_>>()).render(area, buffer);
}
