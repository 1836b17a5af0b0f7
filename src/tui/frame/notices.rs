//! The notices above the status line. Unlike a message, a notice stays for as long as it is true.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::{Paragraph, Widget};

use crate::controller::Controller;
use crate::text::count;
use crate::tui::commands::{Action, LISTS_KEY};
use crate::tui::theme::{BAD, DIM, GOOD, WARNING};
use crate::tui::widgets::pane::fit;

pub struct Notice {
    text: String,
    style: Style,
}

/// The current notices. Each takes one line.
pub fn notices(controller: &Controller) -> Vec<Notice> {
    let mut notices = Vec::new();
    if let Some(why) = controller.why_not_stored() {
        // A source with no home folder, such as the demo, is not expected to be stored.
        let style = if controller.source().main_path().is_some() { BAD } else { DIM };
        notices.push(Notice { text: format!("Not stored: {why}"), style });
    }
    let faults = controller.import_report().faults.len();
    if faults > 0 && controller.has_lists() {
        let faults = count(faults, "fault");
        let text = format!(
            "The lists now have {faults} ({LISTS_KEY}). The plan is for them as they were."
        );
        notices.push(Notice { text, style: BAD });
    } else if controller.lists_are_stale() {
        let text =
            format!("The lists have changed on disk. {} reads them again.", Action::Reload.key());
        notices.push(Notice { text, style: BAD });
    }
    if let Some(gain) = controller.better_plan_gain() {
        let text = format!("{} takes a better plan: {gain}", Action::TakeBetterPlan.key());
        notices.push(Notice { text, style: GOOD });
    }
    let reminders = reminders(controller);
    if !reminders.is_empty() {
        notices.push(Notice { text: format!("Note: {}", reminders.join(", ")), style: WARNING });
    }
    notices
}

/// Short reminders of warnings and of switches that are not at their default, each with its key.
fn reminders(controller: &Controller) -> Vec<String> {
    let mut reminders = Vec::new();
    let warnings = controller.warning_count();
    if warnings > 0 && controller.has_lists() {
        reminders.push(format!("{} about the lists ({LISTS_KEY})", count(warnings, "warning")));
    }
    if !controller.workspace().automatic {
        reminders.push(format!("re-planning is off ({})", Action::Automatic.key()));
    }
    if controller.workspace().keep {
        reminders.push(format!("moving nobody ({})", Action::Keep.key()));
    }
    if controller.cohort().substitution_off {
        reminders.push(format!("substitution is off ({})", Action::Substitution.key()));
    }
    reminders
}

pub fn draw_notices(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let mut lines = Vec::new();
    for Notice { text, style } in notices(controller) {
        lines.push(Line::styled(fit(&format!(" {text}"), area.width), style));
    }
    Paragraph::new(lines).render(area, buffer);
}
