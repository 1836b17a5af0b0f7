//! The count against its bound, why it is no higher, and what to do next.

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
pub const AS_WISHES: Label =
    Label::new("w", "", "Try the lists as wishes, which end in any other school");

pub fn height(controller: &Controller, width: u16, in_full: bool) -> u16 {
    1 + prose::lines(&paras(controller, in_full), width.saturating_sub(FRAME_WIDTH)).len() as u16
        + FRAME_HEIGHT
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

/// The placed, those who may yet fit, and those who cannot.
fn meter(controller: &Controller, width: u16) -> Line<'static> {
    let (placed, students) = (controller.derived().placed, controller.derived().students);
    let bound = controller.count_status().bound.unwrap_or(students).max(placed);
    let (open, beyond) = (bound - placed, students.saturating_sub(bound));
    let mut legend = vec![Span::styled(format!(" {placed} placed"), GOOD.patch(BOLD))];
    legend.extend((open > 0).then(|| Span::styled(format!("  {open} may fit"), WARNING)));
    legend.extend((beyond > 0).then(|| Span::styled(format!("  {beyond} cannot fit"), MISSING)));
    let room = usize::from(width).saturating_sub(legend.iter().map(Span::width).sum());
    let cells = |number: usize| (number * room).div_ceil(students.max(1)).min(room);
    let (beyond, open) = (cells(beyond), cells(open + beyond) - cells(beyond));
    let bar = [
        Span::styled(BAR.repeat(room - beyond - open), GOOD),
        Span::styled(NOTHING.repeat(open), WARNING),
        Span::styled(MISSING_BAR.repeat(beyond), MISSING),
    ];
    bar.into_iter().chain(legend).collect()
}

pub fn paras(controller: &Controller, in_full: bool) -> Vec<Para> {
    let (derived, standing) = (controller.derived(), controller.count_status());
    let mut paras = vec![verdict(controller)];
    if standing.bound.is_some() && derived.conflicts.is_empty() {
        paras.push(
            Para::new(words::steps::count_in_brief(&standing.steps, derived.placed)).styled(DIM),
        );
    }
    let shortages =
        controller.advice().bottlenecks.iter().take(if in_full { usize::MAX } else { 1 });
    paras.extend(Para::under("Short", shortages.cloned()));
    let ties = fairness::tie_breaks(
        controller.cohort(),
        controller.decision(),
        &controller.advice().exclusions.causes,
    );
    paras.extend(Para::under(
        "Ties",
        ties.map(|ties| format!("{ties}; {} draws lots instead.", DRAW_LOTS.key())),
    ));
    let wishes = fairness::wishes(controller.advice().as_wishes)
        .map(|gain| format!("{gain}; {} tries it.", AS_WISHES.key()));
    paras.extend(Para::under("Lists", wishes));
    if in_full {
        paras.extend(Para::under(
            "Then",
            words::goals::lines(controller.cohort(), controller.plan(), controller.decision()),
        ));
    }
    paras.push(Para::labelled("Next", next_steps(controller).join(", ")));
    paras
}

fn verdict(controller: &Controller) -> Para {
    let (placed, students) = (controller.derived().placed, controller.derived().students);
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
    let (action, verb) = if controller.is_accepted() {
        (Action::Export, "export")
    } else {
        (Action::Accept, "accept")
    };
    steps.push(format!("{} to {verb}", action.key()));
    steps
}
