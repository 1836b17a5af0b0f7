//! The header, the tabs, and the lines at the bottom.

use ratatui::buffer::Buffer;
use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::paint::{ACCENT, BAD, BOLD, CHANGED, CURSOR, GOOD, PLAIN, Pen, fit};
use super::{dialog, rows_of};
use crate::report::words;
use crate::text::count;
use crate::tui::app::App;
use crate::tui::commands::{Action, COMMANDS, Tab, key_of};
use crate::tui::dialog::Dialog;

/// Standing facts that must not be missed.
fn notices(app: &App) -> Vec<(String, Style)> {
    let switches = [
        (!app.workspace.automatic, "re-planning is off", Action::Automatic),
        (app.workspace.keep, "moving nobody", Action::Keep),
        (app.cohort().substitution_off, "substitution is off", Action::Substitution),
    ];
    let switches: Vec<String> = switches
        .iter()
        .filter(|switch| switch.0)
        .map(|&(_, text, action)| format!("{text} ({})", key_of(action)))
        .collect();
    let storage = app
        .not_stored()
        .map(|why| (format!("Not stored: {why}"), if app.source.home().is_some() { BAD } else { PLAIN }));
    storage
        .into_iter()
        .chain((!switches.is_empty()).then(|| (format!("Note: {}", switches.join(", ")), CHANGED)))
        .collect()
}

pub fn footer_height(app: &App) -> u16 {
    if app.size.1 < 8 { 0 } else { 2 + notices(app).len() as u16 }
}

pub fn draw(app: &App, buffer: &mut Buffer) {
    let screen = buffer.area;
    if app.loaded {
        header(app, Pen::new(buffer, screen, 0));
        tabs(app, Pen::new(buffer, screen, 1));
    } else {
        Pen::new(buffer, screen, 0).put(&format!(" praktika  {}", app.name), BOLD);
    }
    let height = footer_height(app);
    let (footer, notices) = (rows_of(screen, screen.height.saturating_sub(height), height), notices(app));
    for (row, (text, style)) in notices.iter().enumerate() {
        Pen::new(buffer, footer, row).put(" ", PLAIN).put(text, *style);
    }
    status(app, Pen::new(buffer, footer, notices.len()));
    hints(app, Pen::new(buffer, footer, notices.len() + 1));
}

fn verdict(app: &App) -> (String, Style) {
    let (placed, conflicts) = (app.derived.placed, app.derived.conflict_count());
    let known = app.standing.bound.filter(|_| app.derived.conflicts.is_empty());
    let said = |bound| {
        (
            words::verdict(placed, bound, app.standing.keep && placed < app.derived.students),
            if placed >= bound { GOOD } else { CHANGED },
        )
    };
    match (&app.search, known) {
        _ if conflicts > 0 => (
            format!("! {}{}", count(conflicts, "conflict"), if app.search.is_some() { ", planning…" } else { "" }),
            BAD,
        ),
        (Some(_), Some(bound)) if placed >= bound => (said(bound).0 + ", refining…", GOOD),
        (Some(search), _) => (
            search.progress.map_or("planning…".to_owned(), |progress| {
                format!("found {}, {}…", progress.placed, words::progress(progress))
            }),
            ACCENT,
        ),
        (None, Some(bound)) => said(bound),
        (None, None) => ("checking…".to_owned(), ACCENT),
    }
}

fn header(app: &App, mut pen: Pen) {
    let derived = &app.derived;
    let change = derived.placed as i64 - app.workspace.baseline.plan.placed() as i64;
    let change = if change != 0 && !derived.changed.is_empty() { format!(" ({change:+})") } else { String::new() };
    let placed = format!("Placed {}/{}{change}  ", derived.placed, derived.students);
    let state = match (derived.is_draft, derived.edits) {
        (true, 0) => "draft".to_owned(),
        (true, edits) => format!("draft: {}", count(edits, "edit")),
        (false, _) => if app.workspace.accepted { "accepted" } else { "not yet accepted" }.to_owned(),
    };
    let (verdict, style) = verdict(app);
    let spare = pen.room().saturating_sub(placed.width() + verdict.width() + state.width() + 3);
    if spare >= 12 + app.name.width().min(12) {
        pen.put(" praktika ", BOLD).put(" ", PLAIN).put(&fit(&app.name, spare - 13), PLAIN).put("  ", PLAIN);
    } else if spare >= 8 {
        pen.put(" ", PLAIN).put(&fit(&app.name, spare - 3), PLAIN).put("  ", PLAIN);
    }
    pen.put(&placed, BOLD).put(&verdict, style).right(&state, if derived.is_draft { CHANGED } else { PLAIN });
}

fn tabs(app: &App, mut pen: Pen) {
    let narrow = pen.room() < 76;
    for (tab, number) in Tab::ALL.into_iter().zip(1..) {
        let figure = match tab {
            Tab::Unplaced => app.derived.students.saturating_sub(app.derived.placed),
            Tab::Changes => app.derived.changed.len(),
            _ => 0,
        };
        let name =
            if figure > 0 { format!("{number} {} {figure}", tab.name()) } else { format!("{number} {}", tab.name()) };
        match tab == app.tab {
            true => pen.put(&format!("[{name}]"), CURSOR),
            false if narrow => pen.put(&format!(" {number} "), PLAIN),
            false => pen.put(&format!(" {name} "), PLAIN),
        };
    }
}

fn status(app: &App, mut pen: Pen) {
    if let Some(Dialog::Search(input)) = &app.dialog {
        return dialog::field(pen.put(" Search: ", BOLD), input, true, false);
    }
    let conflict = app
        .next_conflict
        .saturating_sub(1)
        .checked_rem(app.derived.conflict_count())
        .and_then(|index| app.conflict_text(index));
    match conflict.filter(|_| !app.message.starts_with("Not accepted")) {
        Some(conflict) => {
            let hint = format!("{} go there", key_of(Action::NextConflict));
            let room = pen.room().saturating_sub(hint.len() + 2);
            pen.put(&fit(&format!(" ! {conflict}"), room), BAD).right(&hint, ACCENT);
        }
        None => {
            pen.put(" ", PLAIN).put(&app.message, BOLD);
        }
    }
}

fn hints(app: &App, mut pen: Pen) {
    let mut hints: Vec<(&str, &str)> = match &app.dialog {
        Some(Dialog::Search(_)) => vec![("Enter", "keep these rows"), ("Esc", "clear")],
        Some(Dialog::Form(form)) if form.fields.len() > 1 => {
            vec![("Tab", "next field"), ("Enter", "save"), ("Esc", "cancel")]
        }
        Some(Dialog::Form(_)) => vec![("Enter", "confirm"), ("Esc", "cancel")],
        Some(Dialog::Picker(_)) => {
            vec![("Type", "to narrow"), ("Up/Down", "choose"), ("Enter", "confirm"), ("Esc", "cancel")]
        }
        Some(Dialog::Text(_)) if app.loaded => vec![("Up/Down", "scroll"), ("Esc", "close")],
        Some(Dialog::Text(_)) => {
            vec![("Up/Down", "scroll"), (key_of(Action::Reload), "reload"), (key_of(Action::Quit), "quit")]
        }
        None => COMMANDS
            .iter()
            .filter(|command| command.works_on(app.tab) && !command.hint.is_empty())
            .map(|command| (command.key(), command.hint))
            .collect(),
    };
    if app.dialog.is_none() && app.search.as_ref().is_some_and(|search| search.progress.is_some()) {
        hints.insert(0, (key_of(Action::StopSearch), "stop search"));
    }
    // The last two, which are the way out and the way to all the others, always stay.
    while hints.len() > 2 && hints.iter().map(|(key, hint)| key.len() + hint.len() + 3).sum::<usize>() > pen.room() + 1
    {
        hints.remove(hints.len() - 3);
    }
    for (index, (key, hint)) in hints.into_iter().enumerate() {
        pen.put(if index == 0 { " " } else { "  " }, PLAIN)
            .put(key, ACCENT.patch(BOLD))
            .put(" ", PLAIN)
            .put(hint, PLAIN);
    }
}
