//! The Overview's summary: how many students are placed, why not more, and what to do next.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};

use crate::controller::Controller;
use crate::language::{msg_id, tr};
use crate::report::words::{self, fairness};

use crate::tui::commands::{Action, DRAW_LOTS, Label};
use crate::tui::tab::TabDefinition;
use crate::tui::tabs::calls::Calls;
use crate::tui::tabs::unplaced::Unplaced;
use crate::tui::theme::{BAD, BAR, BOLD, DIM, GOOD, MISSING, MISSING_BAR, NOTHING, WARNING};
use crate::tui::widgets::pane::{self, FRAME_HEIGHT, FRAME_WIDTH};
use crate::tui::widgets::prose::{self, Para};

/// A command of the Overview tab. It is declared here because the summary mentions its key.
pub const AS_WISHES: Label = Label::new("w", msg_id!("overview-as-wishes"));

/// From this height on, the summary lists every goal and shortage.
const TALL: u16 = 30;

/// How much the summary says.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// The verdict, its evidence and the next step.
    Least,
    /// Also the worst shortage, and the tips.
    Usual,
    /// Also every other shortage, and the results of the other goals.
    Full,
}

/// The detail that suits a tab, and the height that the summary then takes.
pub struct Fit {
    pub detail: Detail,
    pub height: u16,
}

/// Chooses the most detail that fits the tab. The next step comes last, and must not be cut off.
pub fn fit(controller: &Controller, area: Rect) -> Fit {
    let wanted: &[Detail] =
        if area.height >= TALL { &[Detail::Full, Detail::Usual] } else { &[Detail::Usual] };
    for &detail in wanted {
        let height = height(controller, area.width, detail);
        if height <= area.height {
            return Fit { detail, height };
        }
    }
    Fit { detail: Detail::Least, height: height(controller, area.width, Detail::Least) }
}

/// The height of the summary in a pane of this width, including the meter and the border.
fn height(controller: &Controller, width: u16, detail: Detail) -> u16 {
    let lines = prose::lines(&paras(controller, detail), width.saturating_sub(FRAME_WIDTH));
    1 + lines.len() as u16 + FRAME_HEIGHT
}

pub fn draw(controller: &Controller, detail: Detail, area: Rect, buffer: &mut Buffer) {
    let width = area.width.saturating_sub(FRAME_WIDTH);
    let mut lines = prose::lines(&paras(controller, detail), width);
    lines.insert(0, meter(controller, width));
    let mut block = pane::unfocused(&tr!("overview-plan"), area);
    if detail != Detail::Full {
        block = block.title_bottom(more_caption(area));
    }
    Paragraph::new(lines).block(block).render(area, buffer);
}

/// The caption for a pane that leaves something out. It names the key that shows everything.
pub fn more_caption(area: Rect) -> Line<'static> {
    pane::caption(&tr!("overview-more", key = Action::Details.key()), area).right_aligned()
}

/// A bar that divides the students into those who are placed, those who may still fit, and those
/// beyond the proven upper bound.
fn meter(controller: &Controller, width: u16) -> Line<'static> {
    let placed = controller.derived().placed;
    let students = controller.derived().students;
    let bound = controller.count_status().bound.unwrap_or(students).max(placed);
    let may_fit = bound - placed;
    let cannot_fit = students.saturating_sub(bound);
    let entry = |text: String, style| Span::styled(format!("  {text}"), style);
    let mut legend = vec![entry(tr!("overview-meter-placed", count = placed), GOOD.patch(BOLD))];
    if may_fit > 0 {
        legend.push(entry(tr!("overview-meter-may-fit", count = may_fit), WARNING));
    }
    if cannot_fit > 0 {
        legend.push(entry(tr!("overview-meter-cannot-fit", count = cannot_fit), MISSING));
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
pub fn paras(controller: &Controller, detail: Detail) -> Vec<Para> {
    let cohort = controller.cohort();
    let derived = controller.derived();

    let status = controller.count_status();
    let mut paras = vec![verdict(controller)];
    if status.bound.is_some() && derived.conflicts.is_empty() {
        let steps = words::steps::count_in_brief(&status.steps, derived.placed);
        paras.push(Para::new(steps).styled(DIM));
    }
    if detail != Detail::Least {
        paras.extend(shortages_and_tips(controller, detail));
    }
    if detail == Detail::Full {
        let goals = words::goals::lines(cohort, controller.plan(), controller.decision());
        paras.extend(Para::under(&tr!("overview-goals"), goals));
    }
    paras.push(Para::labelled(tr!("overview-next"), next_step(controller)));
    paras
}

fn shortages_and_tips(controller: &Controller, detail: Detail) -> Vec<Para> {
    let advice = controller.advice();
    let most = if detail == Detail::Full { usize::MAX } else { 1 };
    let shortages = advice.bottlenecks.iter().take(most);
    let mut paras: Vec<Para> = Para::under(&tr!("overview-shortage"), shortages).collect();
    let causes = &advice.exclusions.causes;
    if let Some(ties) = fairness::tie_breaks(controller.cohort(), controller.decision(), causes) {
        let text = tr!("overview-ties-advice", finding = ties, key = DRAW_LOTS.key());
        paras.push(Para::labelled(tr!("overview-ties"), text));
    }
    if let Some(gain) = fairness::wishes(advice.as_wishes) {
        let text = tr!("overview-wishes-advice", finding = gain, key = AS_WISHES.key());
        paras.push(Para::labelled(tr!("overview-wishes"), text));
    }
    paras
}

/// The first sentence of the summary, which says whether more students could be placed.
fn verdict(controller: &Controller) -> Para {
    let placed = controller.derived().placed;
    let students = controller.derived().students;
    if !controller.derived().conflicts.is_empty() {
        return Para::new(tr!("overview-breaks-rules")).styled(BAD);
    }
    let text = match controller.count_status().bound {
        _ if placed == students => tr!("overview-all-placed", students),
        Some(bound) if placed < bound && !controller.is_planning() => {
            tr!("overview-more-may-fit", bound, key = Action::Replan.key())
        }
        Some(_) if controller.count_status().keep => {
            tr!("overview-if-nobody-moves")
        }
        Some(bound) if bound < students => {
            tr!("overview-not-everyone", bound)
        }
        _ => tr!("overview-working"),
    };
    Para::new(text).styled(BOLD)
}

/// Suggests which keys to press next.
fn next_step(controller: &Controller) -> String {
    let derived = controller.derived();
    if derived.conflict_count() > 0 {
        let conflict = Action::NextConflict.key();
        return tr!("overview-next-conflict", conflict, undo = Action::Undo.key());
    }
    let reasons = Unplaced::LABEL.key();
    let phone = Calls::LABEL.key();
    let accept = Action::Accept.key();
    let export = Action::Export.key();
    match (derived.placed < derived.students, controller.is_accepted()) {
        (true, false) => tr!("overview-next-reasons-or-accept", reasons, phone, accept),
        (true, true) => tr!("overview-next-reasons-or-export", reasons, phone, export),
        (false, false) => tr!("overview-next-accept", accept, export),
        (false, true) => tr!("overview-next-export", export),
    }
}
