//! The Changes tab: the draft beside the accepted plan and the scenarios, and how it differs from one of them.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::paint::{BOLD, CURSOR, PLAIN, Pen, page};
use super::students::mark;
use crate::cohort::Edit;
use crate::placement::Aim;
use crate::report::listings;
use crate::tui::app::App;
use crate::workspace::State;

const LABELS: [&str; 5] = ["Placed", "Moved", "Substitutions", "Below 1st choice", "Edits"];
/// The comparison with its heading, a blank line, and the heading of the changes.
pub const HEADING_ROWS: usize = LABELS.len() + 3;

fn figures(app: &App, state: &State) -> [String; 5] {
    let (cohort, plan) = (&*state.cohort, &*state.plan);
    let earlier = app.workspace.baseline.plan_in(cohort);
    let [moved, substitutions] =
        [Aim::Moves, Aim::Substitutions].map(|aim| aim.measure(cohort, plan, Some(&earlier)).to_string());
    let below =
        plan.seats().filter(|&(student, seat)| cohort.rank(&cohort.students[student], seat.school) != Some(0)).count();
    [
        format!("{}/{}", plan.placed(), cohort.active().count()),
        moved,
        substitutions,
        below.to_string(),
        state.edits_since(&app.workspace.baseline).len().to_string(),
    ]
}

pub fn draw(app: &App, buffer: &mut Buffer, area: Rect) {
    const WIDTH: usize = 14;
    let (workspace, list) = (&app.workspace, app.list());
    let others: Vec<(&str, &State)> = [(app.baseline_name(), &workspace.baseline)]
        .into_iter()
        .chain(workspace.scenarios.iter().map(|(name, state)| (name.as_str(), state)))
        .collect();
    let shown = page(
        list.column,
        others.len(),
        (usize::from(area.width).saturating_sub(18) / (WIDTH + 1)).saturating_sub(1).max(1),
    );
    let columns: Vec<_> = [("draft", &workspace.draft, BOLD)]
        .into_iter()
        .chain(
            shown
                .clone()
                .map(|index| (others[index].0, others[index].1, if index == list.column { CURSOR } else { BOLD })),
        )
        .collect();
    let mut pen = Pen::new(buffer, area, 0);
    pen.cell(if shown.len() < others.len() { " (Right: more)" } else { "" }, 17, PLAIN);
    for &(name, _, style) in &columns {
        pen.number(name, WIDTH, style);
    }
    let figures: Vec<[String; 5]> = columns.iter().map(|&(_, state, _)| figures(app, state)).collect();
    for (row, label) in LABELS.into_iter().enumerate() {
        let mut pen = Pen::new(buffer, area, row + 1);
        pen.put(" ", PLAIN).cell(label, 16, PLAIN);
        for figures in &figures {
            pen.number(&figures[row], WIDTH, PLAIN);
        }
    }

    let (name, other) = app.compared();
    let groups = if workspace.draft.schedule == other.schedule || other.schedule.is_none() && list.column > 0 {
        ""
    } else {
        "; its groups differ too"
    };
    let heading = if list.rows.is_empty() && list.search.is_empty() {
        format!(" No student or place differs from: {name}")
    } else {
        format!(" How the draft differs from: {name}")
    };
    Pen::new(buffer, area, HEADING_ROWS - 1)
        .put(&heading, BOLD)
        .put(&groups.replace(" too", if list.rows.is_empty() { "" } else { " too" }), PLAIN);
    let (cohort, edits, earlier) = (app.cohort(), workspace.draft.edits_since(other), other.plan_in(app.cohort()));
    for (row, index) in page(list.cursor, list.rows.len(), app.page).enumerate() {
        let (item, mut pen) =
            (list.rows[index], Pen::new(buffer, area, HEADING_ROWS + row).selected(index == list.cursor));
        if let Some(edit) = edit_at(app, &edits, item) {
            pen.put(" ", PLAIN).cell("edit", 10, PLAIN).put(&edit.describe(&other.cohort), PLAIN);
        } else {
            let ([kind, before, now], (mark, style)) =
                (listings::change(cohort, &earlier, app.plan(), item), mark(app, item));
            let width = (usize::from(area.width) / 3).min(34);
            pen.put(mark, style)
                .cell(&kind, 10, style)
                .cell(&cohort.students[item].label(), width, PLAIN)
                .put(&format!("{before} -> {now}"), PLAIN);
        }
    }
}

fn edit_at<'a>(app: &App, edits: &'a [Edit], item: usize) -> Option<&'a Edit> {
    edits.get(item.checked_sub(app.cohort().students.len())?)
}

pub fn details(app: &App) -> Vec<String> {
    let (Some(item), other) = (app.list().selected(), app.compared().1) else { return Vec::new() };
    if let Some(edit) = edit_at(app, &app.workspace.draft.edits_since(other), item) {
        return vec![edit.describe(&other.cohort)];
    }
    let [kind, before, now] = listings::change(app.cohort(), &other.plan_in(app.cohort()), app.plan(), item);
    vec![format!("{}: {kind}", app.cohort().students[item].label()), format!("Before: {before}"), format!("Now: {now}")]
}
