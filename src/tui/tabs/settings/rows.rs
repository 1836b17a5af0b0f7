//! The columns of the Settings tab, and the cells of each kind of row.

use ratatui::style::Style;
use ratatui::text::Line;

use super::descriptions;
use crate::cohort::{Goal, Goals, Setting};
use crate::controller::Controller;
use crate::language::{MessageId, msg_id, tr};
use crate::tui::tabs::parts::panes::widest;
use crate::tui::theme::{ACCENT, CHANGED, DIM, GOOD, PLAIN, WARNING};
use crate::tui::widgets::table::Column;
use crate::workspace::State;

/// The value of one goal in the draft and in the baseline.
pub struct GoalValue {
    pub goal: Goal,
    draft: usize,
    baseline: usize,
}

/// The columns, for rows that have these labels.
pub fn columns(labels: impl Iterator<Item = MessageId>) -> [Column; 5] {
    let proofs =
        [msg_id!("settings-proven"), msg_id!("settings-unproven"), msg_id!("settings-not-used")];
    [
        Column::number("", widest([msg_id!("settings-off")])),
        Column::fixed(&tr!("settings-column-name"), widest(labels)),
        Column::flexible(&tr!("settings-column-value"), 1),
        Column::number(&tr!("settings-column-was"), 6),
        Column::fixed(&tr!("settings-column-proof"), widest(proofs)).min_table_width(70),
    ]
}

/// The goal's position in the order of optimisation, or `None` if the goal is off. The number of
/// placed students is always at position 0.
pub fn position_of(controller: &Controller, goal: Goal) -> Option<usize> {
    let Goals(order) = controller.cohort().goals();
    [Goal::Placed].iter().chain(order).position(|&other| other == goal)
}

/// Measures each goal that has a value to show.
pub fn goal_values(controller: &Controller) -> Vec<GoalValue> {
    let workspace = controller.workspace();
    let measure = |goal: Goal, state: &State| {
        let earlier = workspace.baseline.plan_in(&state.cohort);
        goal.measure(&state.cohort, &state.plan, Some(&earlier))
    };
    let mut values = Vec::new();
    for goal in Goal::all() {
        if goal != Goal::Draw && goal != Goal::Handovers && goal.is_relevant(controller.cohort()) {
            let draft = measure(goal, &workspace.draft);
            let baseline = measure(goal, &workspace.baseline);
            values.push(GoalValue { goal, draft, baseline });
        }
    }
    values
}

pub fn goal_row(
    controller: &Controller,
    goal: Goal,
    value: Option<&GoalValue>,
) -> Vec<Line<'static>> {
    let position = position_of(controller, goal);
    let is_on = position.is_some();
    let style = if is_on { PLAIN } else { DIM };
    let number = position.map_or(tr!("settings-off"), |position| (position + 1).to_string());
    let now = value.map(|value| descriptions::figure(controller.cohort(), goal, value.draft));
    let was = match value {
        Some(value) if value.baseline != value.draft => value.baseline.to_string(),
        _ => String::new(),
    };
    let (proof, proof_style) = if is_on { proof_status(controller, goal, value) } else { NO_PROOF };
    vec![
        Line::styled(number, style),
        Line::styled(goal.label().to_string(), if is_on { ACCENT } else { DIM }),
        Line::styled(now.unwrap_or_default(), if was.is_empty() { style } else { CHANGED }),
        Line::styled(was, DIM),
        Line::styled(proof, proof_style),
    ]
}

const NO_PROOF: (String, Style) = (String::new(), DIM);

/// The text and style of the last column, which says whether the goal's value is proven optimal.
fn proof_status(controller: &Controller, goal: Goal, value: Option<&GoalValue>) -> (String, Style) {
    let decision = controller.decision();
    // The row counts moves against the baseline, but the solver may have counted them against
    // another plan. Its proof then says nothing about the value that is shown.
    let proves_other_value = goal == Goal::Moves
        && (value.is_some_and(|value| value.draft != decision.moved)
            || !controller.counts_moves_from_baseline());
    if !goal.is_relevant(controller.cohort()) || proves_other_value {
        NO_PROOF
    } else if decision.proven.contains(&goal) {
        (tr!("settings-proven"), GOOD)
    } else if controller.is_planning() {
        ("…".to_owned(), DIM)
    } else if goal == Goal::Draw && !decision.goals.has(goal) {
        (tr!("settings-not-used"), WARNING)
    } else if decision.proven.is_empty() {
        NO_PROOF
    } else {
        (tr!("settings-unproven"), WARNING)
    }
}

pub fn setting_row(controller: &Controller, setting: Setting) -> Vec<Line<'static>> {
    let settings = &controller.cohort().settings;
    let value = settings.get(setting);
    let style = if value != controller.workspace().baseline.cohort.settings.get(setting) {
        CHANGED
    } else if value.is_empty() {
        DIM
    } else {
        PLAIN
    };
    value_row(setting.label(), Line::styled(descriptions::value(setting, settings), style))
}

/// A row with only a label and a value.
pub fn value_row(label: MessageId, value: Line<'static>) -> Vec<Line<'static>> {
    let label = Line::styled(label.to_string(), ACCENT);
    vec![Line::default(), label, value, Line::default(), Line::default()]
}
