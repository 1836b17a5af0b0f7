//! The table at the top of the Changes tab, which shows key figures of the draft, the baseline and
//! the scenarios side by side.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;

use crate::cohort::Goal;
use crate::controller::Controller;
use crate::tui::tabs::parts::student_details::baseline_name;
use crate::tui::theme::{ACCENT, BOLD, CURSOR};
use crate::tui::widgets::cursor::page;
use crate::tui::widgets::pane;
use crate::tui::widgets::table::{self, Column, Selection};
use crate::workspace::{State, scenario_title};

const LABELS: [&str; 5] =
    ["Placed", "Moved or left out", "Substitutions", "Not first choice", "Edits"];
const LABEL_WIDTH: usize = 17;
const FIGURE_WIDTH: usize = 14;
/// The height of the table, including its header and its border.
pub const HEIGHT: u16 = LABELS.len() as u16 + 1 + pane::FRAME_HEIGHT;

/// The figures of one version of the work, in the order of `LABELS`.
type Figures = [String; LABELS.len()];

#[derive(Default)]
pub struct Comparison {
    draft: Figures,
    /// The figures of the baseline, followed by those of each scenario.
    others: Vec<Figures>,
}

impl Comparison {
    pub fn new(controller: &Controller) -> Self {
        let workspace = controller.workspace();
        let baseline = &workspace.baseline;
        let others = [baseline].into_iter().chain(workspace.scenarios.values());
        Self {
            draft: figures(&workspace.draft, baseline),
            others: others.map(|state| figures(state, baseline)).collect(),
        }
    }

    /// Draws the draft's column and the page of other columns that holds `chosen`, which is an
    /// index into `others`.
    pub fn draw(&self, controller: &Controller, chosen: usize, area: Rect, buffer: &mut Buffer) {
        let scenarios = controller.workspace().scenarios.keys().map(|name| scenario_title(name));
        let names: Vec<&str> = [baseline_name(controller)].into_iter().chain(scenarios).collect();
        let hint = if names.len() > 1 {
            format!("Left and Right choose: {} of {}", chosen + 1, names.len())
        } else {
            String::new()
        };
        let block = pane::unfocused("Side by side", area)
            .title_bottom(pane::caption(&hint, area).right_aligned());
        let inside = block.inner(area);
        block.render(area, buffer);

        let room =
            usize::from(area.width.saturating_sub(pane::FRAME_WIDTH)).saturating_sub(LABEL_WIDTH);
        // The draft takes one of the columns that fit.
        let page_size = (room / (FIGURE_WIDTH + 1)).saturating_sub(1).max(1);
        let shown = page(chosen, names.len(), page_size);
        let mut header = vec![Line::default(), Line::styled("draft", BOLD)];
        for other in shown.clone() {
            let style = if other == chosen { CURSOR } else { BOLD };
            header.push(Line::styled(format!(" {}", names[other]), style));
        }
        let mut rows = vec![header];
        for (index, label) in LABELS.into_iter().enumerate() {
            let mut row = vec![Line::styled(label, ACCENT), Line::raw(&self.draft[index])];
            row.extend(shown.clone().map(|other| Line::raw(&self.others[other][index])));
            rows.push(row);
        }
        let mut columns = vec![Column::fixed("", LABEL_WIDTH)];
        columns.resize(shown.len() + 2, Column::number("", FIGURE_WIDTH));
        table::draw(&columns, rows, Selection::None, inside, buffer);
    }
}

/// The figures of `state`. Moves and edits are counted against the baseline.
fn figures(state: &State, baseline: &State) -> Figures {
    let cohort = &*state.cohort;
    let plan = &*state.plan;
    let earlier = baseline.plan_in(cohort);
    let not_first_choice = plan
        .seats()
        .filter(|&(student, seat)| cohort.rank(&cohort.students[student], seat.school) != Some(0))
        .count();
    [
        format!("{}/{}", plan.placed(), cohort.active().count()),
        Goal::Moves.measure(cohort, plan, Some(&earlier)).to_string(),
        Goal::Substitutions.measure(cohort, plan, Some(&earlier)).to_string(),
        not_first_choice.to_string(),
        state.edits_since(baseline).len().to_string(),
    ]
}
