//! Drawing. It reads the app and never changes it, and builds only the rows that show.

mod changes;
mod dialog;
mod frame;
mod groups;
mod overview;
mod paint;
mod schools;
mod students;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::commands::{Action, Tab, key_of};
use super::list::{filters, sorts};
pub use dialog::text_scroll;
pub use paint::Look;
use paint::{ACCENT, PLAIN, Pen};

/// The parts of a tab: its rows, the line or column that divides them from the details, and the details.
struct Panes {
    rows: Rect,
    divider: Rect,
    details: Rect,
}

/// `height` rows of the area from `top` on, or as many as there are.
fn rows_of(area: Rect, top: u16, height: u16) -> Rect {
    let top = top.min(area.height);
    Rect { y: area.y + top, height: height.min(area.height - top), ..area }
}

fn columns_of(area: Rect, left: u16, width: u16) -> Rect {
    let left = left.min(area.width);
    Rect { x: area.x + left, width: width.min(area.width - left), ..area }
}

fn body(app: &App) -> Rect {
    let screen = Rect::new(0, 0, app.size.0, app.size.1);
    rows_of(screen, 2, screen.height.saturating_sub(2 + frame::footer_height(app)))
}

fn panes(app: &App) -> Panes {
    let body = body(app);
    let beside = match app.tab {
        Tab::Unplaced if body.width >= 60 => Some((body.width * 2 / 5 - 6).min(56)),
        Tab::Students if body.width >= 140 => Some(body.width - 52),
        _ => None,
    };
    if let Some(width) = beside {
        return Panes {
            rows: columns_of(body, 0, width),
            divider: columns_of(body, width, 1),
            details: columns_of(body, width + 2, u16::MAX),
        };
    }
    let details = if matches!(app.tab, Tab::Overview | Tab::Changes) || body.height < 8 {
        0
    } else {
        (body.height / 5).clamp(4, 8)
    };
    let height = body.height.saturating_sub(details + 1);
    Panes {
        rows: rows_of(body, 0, height),
        divider: rows_of(body, height, 1),
        details: columns_of(rows_of(body, height + 1, details), 1, u16::MAX),
    }
}

/// How many rows a page of the tab's list holds.
pub fn page_rows(app: &App) -> usize {
    let headings = match app.tab {
        Tab::Overview => overview::heading_rows(app, body(app)),
        Tab::Groups => 2,
        Tab::Changes => changes::HEADING_ROWS,
        _ => 1,
    };
    let panes = panes(app);
    // Beside the details, the last row says which rows show.
    let status = usize::from(panes.divider.width == 1);
    usize::from(panes.rows.height).saturating_sub(headings + status).max(1)
}

/// The selected row in sentences, listing at most `most` of anything.
pub fn details(app: &App, most: usize) -> Vec<String> {
    match app.tab {
        Tab::Students | Tab::Unplaced => students::details(app, most),
        Tab::Schools => schools::details(app, most),
        Tab::Groups => groups::details(app),
        Tab::Changes => changes::details(app),
        Tab::Overview => Vec::new(),
    }
}

pub fn draw(app: &App, buffer: &mut Buffer) {
    frame::draw(app, buffer);
    let panes = panes(app);
    match app.tab {
        _ if !app.loaded => {}
        Tab::Overview => overview::draw(app, buffer, body(app)),
        Tab::Students => students::draw(app, buffer, panes.rows),
        Tab::Schools => schools::draw(app, buffer, panes.rows),
        Tab::Unplaced => students::draw_unplaced(app, buffer, panes.rows),
        Tab::Groups => groups::draw(app, buffer, panes.rows),
        Tab::Changes => changes::draw(app, buffer, panes.rows),
    }
    if app.tab != Tab::Overview {
        let complete = app.tab == Tab::Changes || paint::paragraphs(buffer, panes.details, &details(app, 6));
        draw_divider(app, buffer, &panes, complete);
    }
    if let Some(open) = &app.dialog {
        dialog::draw(app, open, buffer);
    }
}

/// It also says which rows show, and whether there are more details.
fn draw_divider(app: &App, buffer: &mut Buffer, panes: &Panes, complete: bool) {
    let (list, more) = (app.list(), format!(" {}: more ", key_of(Action::Details)));
    let mut parts = vec![format!("{} of {}", (list.cursor + 1).min(list.rows.len()), list.rows.len())];
    parts.extend((!list.search.is_empty()).then(|| format!("search \"{}\"", list.search)));
    parts.extend((list.filter > 0).then(|| filters(app.tab)[list.filter].0.to_owned()));
    parts.extend((parts.len() > 1).then(|| "Esc clears".to_owned()));
    parts.extend((list.sort > 0).then(|| sorts(app.tab)[list.sort].0.to_owned()));
    let status = format!(" {} ", parts.join(", "));
    if panes.divider.width > 1 {
        let mut pen = Pen::new(buffer, panes.divider, 0);
        pen.put("─", PLAIN).put(&status, ACCENT);
        let rest = pen.room().saturating_sub(if complete { 0 } else { more.len() });
        pen.put(&"─".repeat(rest), PLAIN).put(&more, ACCENT);
        return;
    }
    for row in 0..panes.divider.height.into() {
        Pen::new(buffer, panes.divider, row).put("│", PLAIN);
    }
    let last = usize::from(panes.rows.height.saturating_sub(1));
    Pen::new(buffer, panes.rows, last).put(&status, ACCENT);
    if !complete {
        Pen::new(buffer, panes.details, last).right(&more, ACCENT);
    }
}
