//! The Overview's summary: how many students are placed, why not more, and what to do next.
//!
//! The `in_full` parameters add every shortage and the results of the other goals.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

use crate::controller::Controller;
use crate::report::words::{self, fairness};
use crate::text::count;
use crate::tui::commands::{Action, DRAW_LOTS, Label};
use crate::tui::tab::TabDefinition;
use crate::tui::tabs::calls::Calls;
use crate::tui::tabs::unplaced::Unplaced;
use crate::tui::theme::{BAD, BAR, BOLD, DIM, GOOD, MISSING, MISSING_BAR, NOTHING, WARNING};
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, FRAME_WIDTH};
use crate::tui::widgets::prose::{self, Para};

pub const TITLE: &str = "The plan";
/// A command of the Overview tab. It is declared here because the summary mentions its key.
pub const AS_WISHES: Label =
    Label::untranslated("w", "", "Try the lists as wishes, which end in any other school");

/// The height of the summary in a pane of this width, including the meter and the border.
pub fn height(controller: &Controller, width: u16, in_full: bool) -> u16 {
    let lines = prose::lines(&paras(controller, in_full), width.saturating_sub(FRAME_WIDTH));
    1 + lines.len() as u16 + FRAME_HEIGHT
}

pub fn draw(controller: &Controller, in_full: bool, area: Rect, buffer: &mut Buffer) {
    let width = area.width.saturating_sub(FRAME_WIDTH);
    let mut lines = prose::lines(&paras(controller, in_full), width);
    lines.insert(0, meter(controller, width));
    let more = if in_full { String::new() } else { format!("{}: more", Action::Details.key()) };
    let block =
        pane::unfocused(TITLE, area).title_bottom(pane::caption(&more, area).right_aligned());
    Paragraph::new(lines).block(block).render(area, buffer);
}

/// A bar that divides the students into those who are placed, those who may still fit, and those
/// beyond the proven upper bound.
fn meter(controller: &Controller, width: u16) -> Line<'static> {
    let placed = controller.derived().placed;
    let students = controller.derived().students;
    let bound = controller.count_status().bound.unwrap_or(students).max(placed);
    let may_fit = bound - placed;
    let cannot_fit = students.saturating_sub(bound);
    let mut legend = vec![Span::styled(format!(" {placed} placed"), GOOD.patch(BOLD))];
    if may_fit > 0 {
        legend.push(Span::styled(format!("  {may_fit} may fit"), WARNING));
    }
    if cannot_fit > 0 {
        legend.push(Span::styled(format!("  {cannot_fit} cannot fit"), MISSING));
    }
    let room = usize::from(width).saturating_sub(legend.iter().map(Span::width).sum());
    // Rounding up keeps even a single unplaced student visible.
    let cells = |number: usize| (number * room).div_ceil(students.max(1)).min(room);
    let unplaced_cells = cells(may_fit + cannot_fit);
    let cannot_fit_cells = cells(cannot_fit);
    let bar = [
        Span::styled(BAR.repeat(room - unplaced_cells), GOOD),
        Span::styled(NOTHING.repeat(unplaced_cells - cannot_fit_cells), WARNING),
        Span::styled(MISSING_BAR.repeat(cannot_fit_cells), MISSING),
    ];
    bar.into_iter().chain(legend).collect()
}

/// The text of the summary.
pub fn paras(controller: &Controller, in_full: bool) -> Vec<Para> {
    let cohort = controller.cohort();
    let derived = controller.derived();
    let advice = controller.advice();
    let status = controller.count_status();
    let mut paras = vec![verdict(controller)];
    if status.bound.is_some() && derived.conflicts.is_empty() {
        let steps = words::steps::count_in_brief(&status.steps, derived.placed);
        paras.push(Para::new(steps).styled(DIM));
    }
    let shortages = advice.bottlenecks.iter().take(if in_full { usize::MAX } else { 1 });
    paras.extend(Para::under("Short", shortages.cloned()));
    if let Some(ties) =
        fairness::tie_breaks(cohort, controller.decision(), &advice.exclusions.causes)
    {
        let text = format!("{ties}; {} draws lots instead.", DRAW_LOTS.key());
        paras.push(Para::labelled("Ties", text));
    }
    if let Some(gain) = fairness::wishes(advice.as_wishes) {
        paras.push(Para::labelled("Lists", format!("{gain}; {} tries it.", AS_WISHES.key())));
    }
    if in_full {
        let goals = words::goals::lines(cohort, controller.plan(), controller.decision());
        paras.extend(Para::under("Then", goals));
    }
    paras.push(Para::labelled("Next", next_steps(controller).join(", ")));
    paras
}

/// The first sentence of the summary, which says whether more students could be placed.
fn verdict(controller: &Controller) -> Para {
    let placed = controller.derived().placed;
    let students = controller.derived().students;
    if !controller.derived().conflicts.is_empty() {
        return Para::new("The plan breaks the rules.").styled(BAD);
    }
    let text = match controller.count_status().bound {
        _ if placed == students => format!("All {} are placed.", count(students, "student")),
        Some(bound) if placed < bound && !controller.is_planning() => {
            format!("Up to {bound} may fit: press {} to re-plan.", Action::Replan.key())
        }
        Some(_) if controller.count_status().keep => {
            "These figures hold as long as nobody is moved.".to_owned()
        }
        Some(bound) if bound < students => {
            format!("Not everyone can fit: no plan places more than {bound}.")
        }
        _ => "Working out how many can fit…".to_owned(),
    };
    Para::new(text).styled(BOLD)
}

/// Suggests which keys to press next.
fn next_steps(controller: &Controller) -> Vec<String> {
    if controller.derived().conflict_count() > 0 {
        return vec![
            format!("{} to go to a conflict", Action::NextConflict.key()),
            format!("{} to undo", Action::Undo.key()),
        ];
    }
    let mut steps = Vec::new();
    if controller.derived().placed < controller.derived().students {
        steps.push(format!("{} for reasons and remedies", Unplaced::LABEL.key()));
        steps.push(format!("{} for whom to phone", Calls::LABEL.key()));
    }
    if controller.is_accepted() {
        steps.push(format!("{} to export", Action::Export.key()));
    } else {
        steps.push(format!("{} to accept", Action::Accept.key()));
    }
    steps
}
