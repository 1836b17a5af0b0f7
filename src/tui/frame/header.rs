//! The top line: the cohort's name, the number placed, the state of the search and of the draft.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{LineGauge, Widget};
use unicode_width::UnicodeWidthStr;

use crate::controller::Controller;
use crate::language::tr;
use crate::report::words;
use crate::tui::theme::{ACCENT, BAD, BOLD, CHANGED, DIM, GOOD, HEADING, WARNING};
use crate::tui::widgets::pane::fit;

const MIN_GAUGE_WIDTH: u16 = 10;
const MAX_GAUGE_WIDTH: u16 = 40;

pub fn draw_header(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let program = Span::styled(" praktika ", HEADING);
    let cohort_name = controller.name();
    if !controller.has_lists() {
        Line::from(vec![program, Span::raw(cohort_name)]).render(area, buffer);
        return;
    }
    let mut left = Line::from(vec![placed_count(controller), verdict(controller)]);
    let right = draft_state(controller);
    // A narrow window drops the program's name first and then the cohort's, but never the figures.
    let spare = usize::from(area.width).saturating_sub(left.width() + right.width() + 2);
    if spare >= program.width() + 2 + cohort_name.width().min(12) {
        let name = fit(cohort_name, (spare - program.width() - 2).min(40) as u16);
        left.spans.splice(..0, [program, Span::raw(format!(" {name} "))]);
    } else if spare >= 8 {
        left.spans.insert(0, Span::raw(format!(" {} ", fit(cohort_name, spare as u16 - 2))));
    }
    let widths = [
        Constraint::Length(left.width() as u16),
        Constraint::Fill(1),
        Constraint::Max(right.width() as u16),
    ];
    let [left_area, middle, right_area] = area.layout(&Layout::horizontal(widths).spacing(1));
    left.render(left_area, buffer);
    right.render(right_area, buffer);
    if middle.width >= MIN_GAUGE_WIDTH {
        let width = (middle.width - 1).min(MAX_GAUGE_WIDTH);
        draw_gauge(controller, Rect { width, ..middle }, buffer);
    }
}

/// The number of placed students and its difference from the baseline, such as "Placed 2/3 (-1)".
fn placed_count(controller: &Controller) -> Span<'static> {
    let derived = controller.derived();
    let change = derived.placed as i64 - controller.workspace().baseline.plan.placed() as i64;
    let change = if change != 0 && !derived.changed.is_empty() {
        format!(" ({change:+})")
    } else {
        String::new()
    };
    let placed = tr!("screen-placed", placed = derived.placed, students = derived.students);
    Span::styled(format!(" {placed}{change}  "), BOLD)
}

/// Says whether the plan has conflicts, is still being searched for, or places as many students as
/// the proven upper bound allows.
fn verdict(controller: &Controller) -> Span<'static> {
    let derived = controller.derived();
    if derived.students == 0 {
        return Span::default();
    }
    let conflicts = derived.conflict_count();
    if conflicts > 0 {
        let mut text = format!("! {}", tr!("screen-conflicts", count = conflicts));
        if controller.is_planning() {
            text = format!("{text}, {}", tr!("screen-planning"));
        }
        return Span::styled(text, BAD);
    }
    let status = controller.count_status();
    let placed = derived.placed;
    let against = |bound| words::verdict(placed, bound, status.keep && placed < derived.students);
    if !controller.is_planning() {
        return match status.bound {
            Some(bound) if placed >= bound => Span::styled(against(bound), GOOD),
            Some(bound) => Span::styled(against(bound), WARNING),
            None => Span::styled(tr!("screen-checking"), ACCENT),
        };
    }
    if let Some(bound) = status.bound
        && placed >= bound
    {
        return Span::styled(format!("{}, {}", against(bound), tr!("screen-refining")), GOOD);
    }
    let text = match controller.progress() {
        Some(progress) => {
            let found = tr!("screen-found-so-far", placed = progress.placed);
            format!("{found}, {}…", words::progress(progress))
        }
        None => tr!("screen-planning"),
    };
    Span::styled(text, ACCENT)
}

fn draft_state(controller: &Controller) -> Span<'static> {
    let derived = controller.derived();
    let (text, style) = if derived.differs_from_baseline && derived.edits == 0 {
        (tr!("screen-draft"), CHANGED)
    } else if derived.differs_from_baseline {
        (tr!("screen-draft-with-edits", count = derived.edits), CHANGED)
    } else if controller.workspace().accepted {
        (tr!("screen-accepted"), GOOD)
    } else {
        (tr!("screen-not-yet-accepted"), DIM)
    };
    Span::styled(text + " ", style)
}

/// Draws the share of the students who are placed.
fn draw_gauge(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let derived = controller.derived();
    let share = derived.placed.min(derived.students) as f64 / derived.students.max(1) as f64;
    LineGauge::default()
        .ratio(share)
        .label("")
        .filled_symbol("━")
        .filled_style(GOOD)
        .unfilled_style(DIM)
        .render(area, buffer);
}
