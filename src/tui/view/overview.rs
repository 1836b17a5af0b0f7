//! The Overview tab: where things stand, what to do next, and demand against supply.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::paint::{ACCENT, BAD, BOLD, PLAIN, Pen, bar, page, paragraphs, wrap};
use super::{columns_of, rows_of};
use crate::placement::Outcome;
use crate::report::{listings, words};
use crate::text::count;
use crate::tui::app::App;
use crate::tui::commands::{Action, Tab, key_of};

fn summary(app: &App, area: Rect) -> Vec<String> {
    let (placed, students) = (app.derived.placed, app.derived.students);
    let unplaced = format!("{} unplaced", students.saturating_sub(placed));
    let mut lines = vec![match app.standing.bound {
        _ if !app.derived.conflicts.is_empty() => {
            format!("! The plan breaks the rules. Press {} to go to each conflict.", key_of(Action::NextConflict))
        }
        _ if placed == students => format!("All {} are placed.", count(students, "student")),
        Some(bound) if placed < bound && app.search.is_none() => {
            format!("{unplaced}. Up to {bound} may fit: press {} to re-plan.", key_of(Action::Replan))
        }
        Some(_) if app.standing.keep => format!("{unplaced}, as long as nobody is moved."),
        Some(bound) if bound < students => {
            format!("Not everyone can fit: {unplaced}, and no plan places more than {bound}.")
        }
        _ => "Working out how many can fit…".to_owned(),
    }];
    if app.standing.bound.is_some() && app.derived.conflicts.is_empty() {
        lines.push(words::steps::count_in_brief(&app.standing.steps, placed));
    }
    let roomy = area.height >= 30;
    lines.extend(app.advice.bottlenecks.iter().take(if roomy { 6 } else { 1 }).cloned());
    if roomy {
        let outcome = Outcome {
            plan: app.plan().clone(),
            bound: students,
            proven: app.standing.proven.clone(),
            steps: Vec::new(),
        };
        lines.extend(words::later_goals(
            app.cohort(),
            &outcome,
            app.workspace.accepted.then_some(&app.derived.earlier),
        ));
    }
    let mut steps = Vec::new();
    if placed < students {
        steps.push(format!("{} for reasons and remedies", key_of(Action::Show(Tab::Unplaced))));
        steps.push(format!("{} for whom to phone", key_of(Action::PhoneList)));
    }
    steps.push(if app.workspace.accepted && !app.derived.is_draft {
        format!("{} to export", key_of(Action::Export))
    } else {
        format!("{} to accept", key_of(Action::Accept))
    });
    if app.derived.conflict_count() > 0 {
        steps = vec![
            format!("{} to go to a conflict", key_of(Action::NextConflict)),
            format!("{} to undo", key_of(Action::Undo)),
        ];
    }
    lines.push(format!("Next: press {}.", steps.join(", ")));
    lines
}

/// The summary, a blank line and the column headings.
pub fn heading_rows(app: &App, area: Rect) -> usize {
    summary(app, area).iter().map(|line| wrap(line, area.width.saturating_sub(1).into()).len()).sum::<usize>() + 2
}

pub fn draw(app: &App, buffer: &mut Buffer, area: Rect) {
    let top = heading_rows(app, area) as u16 - 1;
    paragraphs(buffer, columns_of(area, 1, u16::MAX), &summary(app, area));
    let area = rows_of(columns_of(area, 1, u16::MAX), top, u16::MAX);
    let side = if area.width >= 70 && app.derived.placed < app.derived.students {
        (area.width * 2 / 5 - 2).min(50)
    } else {
        0
    };
    demand(app, buffer, columns_of(area, 0, area.width - side));
    left_out(app, buffer, columns_of(area, area.width - side + 1, side));
}

fn demand(app: &App, buffer: &mut Buffer, area: Rect) {
    let demand = listings::demand(app.cohort(), app.plan());
    let (name, width) = (
        if area.width > 70 { 20 } else { 11 },
        usize::from(area.width.saturating_sub(if area.width > 70 { 38 } else { 29 })).min(60),
    );
    let most =
        demand.iter().map(|demand| demand.places.min(demand.students * 2).max(demand.students)).max().unwrap_or(1);
    let mut pen = Pen::new(buffer, area, 0);
    pen.cell("Subject", name, BOLD)
        .number("Need", 4, BOLD)
        .number("Places", 6, BOLD)
        .put("█", ACCENT)
        .put("in ", PLAIN)
        .put("▒", BAD)
        .put("out ", PLAIN)
        .put("░spare", PLAIN);
    let shown = page(app.list().cursor, demand.len(), app.page);
    if shown.end < demand.len() {
        Pen::new(buffer, area, shown.len() + 1).put(&format!("{} more: PageDown", demand.len() - shown.end), ACCENT);
    }
    for (row, demand) in demand[shown].iter().enumerate() {
        let wanted = bar(demand.students, most, width + 4);
        let out = bar(demand.unplaced, most, width + 4).min(wanted);
        let spare = bar(demand.places, most, width + 4).saturating_sub(wanted);
        let mut pen = Pen::new(buffer, area, row + 1);
        pen.cell(&app.cohort().subjects[demand.subject], name, PLAIN).number(demand.students, 4, PLAIN).number(
            demand.places,
            6,
            if demand.places < demand.students { BAD } else { PLAIN },
        );
        pen.put(&"█".repeat(wanted - out), ACCENT).put(&"▒".repeat(out), BAD).put(&"░".repeat(spare), PLAIN);
    }
}

fn left_out(app: &App, buffer: &mut Buffer, area: Rect) {
    let pairs = listings::pairs_left_out(app.cohort(), app.plan());
    let (most, name) =
        (pairs.first().map_or(1, |&(_, unplaced)| unplaced), usize::from(area.width.saturating_sub(7)).min(28));
    Pen::new(buffer, area, 0).put("Left out most", BOLD);
    for (row, &(pair, unplaced)) in pairs.iter().take(area.height.into()).enumerate() {
        let mut pen = Pen::new(buffer, area, row + 1);
        pen.cell(&app.cohort().subject_names(pair).join(", "), name, PLAIN).number(
            unplaced,
            most.to_string().len(),
            PLAIN,
        );
        pen.put(&"▒".repeat(bar(unplaced, most, pen.room().min(most))), BAD);
    }
}
