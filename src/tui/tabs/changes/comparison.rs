//! The table at the top of the Changes tab, which shows key figures of the draft, the baseline and
//! the scenarios side by side.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use crate::cohort::Goal;
use crate::controller::Controller;
use crate::language::{MessageId, msg_id, tr};
use crate::tui::commands::Action;
use crate::tui::tabs::parts::panes;
use crate::tui::theme::{ACCENT, BOLD, CURSOR};

use crate::tui::widgets::cursor::page_of_columns;
use crate::tui::widgets::pane;
use crate::tui::widgets::table::{self, Column, Selection};
use crate::workspace::{State, scenario_title};

const LABELS: [MessageId; 5] = [
    msg_id!("changes-figure-placed"),
    msg_id!("changes-figure-moves"),
    msg_id!("changes-figure-substitutions"),
    msg_id!("changes-figure-not-first-choice"),
    msg_id!("changes-figure-edits"),
];
/// A longer name of a scenario is cut in the header.
const MAX_NAME_WIDTH: usize = 20;
/// The height of the table, including its header and its border.
pub const HEIGHT: u16 = LABELS.len() as u16 + 1 + pane::FRAME_HEIGHT;

/// The figures of one version of the work, in the order of `LABELS`.
type Figures = [String; LABELS.len()];

/// One version of the work, which is one column of the table.
#[derive(Default)]
struct Version {
    name: String,
    figures: Figures,
}

impl Version {
    /// The width of the column, which includes a space before the name.
    fn width(&self) -> usize {
        let figures = self.figures.iter().map(|figure| figure.width()).max().unwrap_or(0);
        figures.max(self.name.width().min(MAX_NAME_WIDTH)) + 1
    }
}

#[derive(Default)]
pub struct Comparison {
    draft: Version,
    baseline: Version,
    scenarios: Vec<Version>,
}

impl Comparison {
    pub fn new(controller: &Controller) -> Self {
        let workspace = controller.workspace();
        let version = |name, state| Version { name, figures: figures(state, &workspace.baseline) };
        let scenarios = workspace.scenarios.iter();
        Self {
            draft: version(tr!("changes-draft"), &workspace.draft),
            baseline: version(
                tr!("changes-baseline", accepted = workspace.accepted),
                &workspace.baseline,
            ),
            scenarios: scenarios
                .map(|(name, state)| version(scenario_title(name), state))
                .collect(),
        }
    }

    /// The name of the scenario with this index or, for `None`, of the baseline.
    pub fn name(&self, scenario: Option<usize>) -> &str {
        &scenario.and_then(|index| self.scenarios.get(index)).unwrap_or(&self.baseline).name
    }

    /// Draws the draft, the baseline, and the page of scenarios that holds the `chosen` one. With
    /// `None`, the baseline is chosen.
    pub fn draw(&self, chosen: Option<usize>, area: Rect, buffer: &mut Buffer) {
        let label_width = panes::widest(LABELS);
        // Each of the three fixed columns has a gap after it.
        let taken = label_width + self.draft.width() + self.baseline.width() + 3;
        let room = usize::from(area.width.saturating_sub(pane::FRAME_WIDTH)).saturating_sub(taken);
        let widths: Vec<usize> = self.scenarios.iter().map(Version::width).collect();
        let page = page_of_columns(&widths, room, chosen.unwrap_or(0));
        let block = pane::unfocused(&tr!("changes-comparison-title"), area)
            .title_bottom(pane::caption(&self.hint(&page), area).right_aligned());
        let inside = block.inner(area);
        block.render(area, buffer);

        let mut shown = vec![(&self.draft, false), (&self.baseline, chosen.is_none())];
        shown.extend(page.map(|index| (&self.scenarios[index], chosen == Some(index))));
        let mut columns = vec![Column::fixed("", label_width)];
        let mut header = vec![Line::default()];
        for &(version, is_chosen) in &shown {
            columns.push(Column::number("", version.width()));
            let style = if is_chosen { CURSOR } else { BOLD };
            header.push(Line::styled(format!(" {}", version.name), style));
        }
        let mut rows = vec![header];
        for (index, label) in LABELS.into_iter().enumerate() {
            let mut row = vec![Line::styled(label.to_string(), ACCENT)];
            row.extend(shown.iter().map(|(version, _)| Line::raw(&version.figures[index])));
            rows.push(row);
        }
        table::draw(&columns, rows, Selection::None, inside, buffer);
    }

    /// The text on the lower border. It names the scenarios that are not on the page.
    fn hint(&self, page: &Range<usize>) -> String {
        let hidden = self.scenarios[page.end..].iter().chain(&self.scenarios[..page.start]);
        let names: Vec<&str> = hidden.map(|scenario| scenario.name.as_str()).collect();
        if self.scenarios.is_empty() {
            tr!("changes-no-scenarios", key = Action::StoreScenario.key())
        } else if names.is_empty() {
            tr!("changes-choose-version")
        } else {
            tr!("changes-hidden-scenarios", count = names.len(), names = names.join(", "))
        }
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
