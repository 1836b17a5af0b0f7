//! The notices above the status line. Unlike a message, a notice stays for as long as it is true.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::footer::message_lines;
use crate::controller::Controller;
use crate::language::{Message, msg, tr};
use crate::tui::commands::{Action, LISTS_KEY};
use crate::tui::theme::{BAD, DIM, GOOD, WARNING};

/// The lines of the current notices. Each notice starts a new line.
pub fn notice_lines(controller: &Controller, screen: Rect) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    let mut add = |text: String, style| lines.extend(message_lines(&text, style, screen));
    if let Some(why) = controller.why_not_stored() {
        // A source with no home folder, such as the demo, is not expected to be stored.
        let style = if controller.source().main_path().is_some() { BAD } else { DIM };
        add(msg!("screen-not-stored").followed_by(why).to_string(), style);
    }
    let faults = controller.import_report().faults.len();
    if faults > 0 && controller.has_lists() {
        add(tr!("screen-lists-have-faults", count = faults, key = LISTS_KEY), BAD);
    } else if controller.lists_are_stale() {
        add(tr!("screen-lists-are-stale", key = Action::Reload.key()), BAD);
    }
    if let Some(failed) = controller.import_report().failed_tables()
        && controller.has_lists()
    {
        add(failed.followed_by(msg!("screen-see-lists", key = LISTS_KEY)).to_string(), BAD);
    }
    if let Some(gain) = controller.better_plan_gain() {
        let offer = msg!("screen-better-plan", key = Action::TakeBetterPlan.key());
        add(offer.followed_by(gain).to_string(), GOOD);
    }
    let reminders = reminders(controller);
    if !reminders.is_empty() {
        add(tr!("screen-reminders", reminders = Message::joined(reminders, ", ")), WARNING);
    }
    lines
}

/// Short reminders of warnings and of switches that are not at their default, each with its key.
fn reminders(controller: &Controller) -> Vec<Message> {
    let mut reminders = Vec::new();
    let warnings = controller.warning_count();
    if warnings > 0 && controller.has_lists() {
        reminders.push(msg!("screen-reminder-warnings", count = warnings, key = LISTS_KEY));
    }
    let unused = controller.unused_columns().len();
    if unused > 0 && controller.has_lists() {
        reminders.push(msg!("screen-reminder-unused", count = unused, key = LISTS_KEY));
    }
    if !controller.workspace().automatic {
        reminders.push(msg!("screen-reminder-automatic", key = Action::Automatic.key()));
    }
    if controller.workspace().keep {
        reminders.push(msg!("screen-reminder-keep", key = Action::Keep.key()));
    }
    if controller.cohort().substitution_off {
        reminders.push(msg!("screen-reminder-substitution", key = Action::Substitution.key()));
    }
    reminders
}
