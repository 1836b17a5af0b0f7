//! The Settings tab: the goals in their order, with the plan's value for each, and then the other
//! settings.

mod descriptions;
mod edits;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::Views;
use crate::cohort::{Goal, Goals, Setting, StudentIx};
use crate::controller::Controller;
use crate::report::words;
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, CHANGED, DIM, GOOD, PLAIN, WARNING};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;
use crate::workspace::State;

#[derive(Default)]
pub struct Settings {
    /// Each row is an index into `entries()`. That order is fixed, so the cursor follows a goal
    /// when the goal is moved.
    listing: Listing,
    values: Vec<GoalValue>,
}

/// The value of one goal in the draft and in the baseline.
struct GoalValue {
    goal: Goal,
    draft: usize,
    baseline: usize,
}

#[derive(Clone, Copy)]
enum SettingsRow {
    Goal(Goal),
    Setting(Setting),
}

/// All the rows, in a fixed order. The setting that lists the goals is shown as one row per goal.
fn entries() -> Vec<SettingsRow> {
    let mut entries = vec![SettingsRow::Goal(Goal::Placed)];
    entries.extend(Goal::configurable().map(SettingsRow::Goal));
    entries.extend(
        Setting::all().filter(|&setting| setting != Setting::Goals).map(SettingsRow::Setting),
    );
    entries
}

impl TabDefinition for Settings {
    const LABEL: Label = Label::untranslated(",", "settings", "Settings");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::untranslated(
                "Enter",
                "change",
                "Change the setting, or switch the goal on or off",
            ),
            Self::change,
        ),
        Key::on_row(
            Label::untranslated("+ =", "earlier", "Put the goal earlier"),
            |tab, controller| tab.shift(controller, -1),
        ),
        Key::on_row(Label::untranslated("-", "later", "Put the goal later"), |tab, controller| {
            tab.shift(controller, 1)
        }),
    ];
    const MARKS: &[Mark] = &[
        Mark::untranslated(
            "1, 2, 3",
            "The order of the goals. Each chooses only among the plans that are best on those \
             before it.",
        ),
        Mark::untranslated("off", "The goal is not worked on."),
        Mark::untranslated(
            "Was",
            "The figure in the accepted plan or, until there is one, in the first plan.",
        ),
    ];
}

impl Settings {
    fn selected(&self) -> Option<SettingsRow> {
        self.listing.selected().map(|row| entries()[row])
    }

    fn change(&mut self, controller: &Controller) -> Response {
        match self.selected() {
            None => Response::Nothing,
            Some(SettingsRow::Goal(goal)) => edits::toggle_goal(controller, goal),
            Some(SettingsRow::Setting(setting)) => edits::change_setting(controller, setting),
        }
    }

    fn shift(&self, controller: &Controller, by: isize) -> Response {
        match self.selected() {
            Some(SettingsRow::Goal(goal)) => edits::move_goal(controller, goal, by),
            _ => Response::say("Choose a goal to move."),
        }
    }

    fn row(&self, controller: &Controller, entry: SettingsRow) -> Vec<Line<'static>> {
        match entry {
            SettingsRow::Goal(goal) => {
                let value = self.values.iter().find(|value| value.goal == goal);
                goal_row(controller, goal, value)
            }
            SettingsRow::Setting(setting) => setting_row(controller, setting),
        }
    }
}

/// The goal's position in the order of optimisation, or `None` if the goal is off. The number of
/// placed students is always at position 0.
fn position_of(controller: &Controller, goal: Goal) -> Option<usize> {
    let Goals(order) = controller.cohort().goals();
    [Goal::Placed].iter().chain(order).position(|&other| other == goal)
}

/// Measures each goal that has a value to show.
fn goal_values(controller: &Controller) -> Vec<GoalValue> {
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

fn goal_row(controller: &Controller, goal: Goal, value: Option<&GoalValue>) -> Vec<Line<'static>> {
    let position = position_of(controller, goal);
    let is_on = position.is_some();
    let style = if is_on { PLAIN } else { DIM };
    let number = position.map_or("off".to_owned(), |position| (position + 1).to_string());
    let name = if goal == Goal::Placed { "placed" } else { goal.name() };
    let now = value.map(|value| value.draft.to_string()).unwrap_or_default();
    let was = match value {
        Some(value) if value.baseline != value.draft => value.baseline.to_string(),
        _ => String::new(),
    };
    let (proof, proof_style) = if is_on { proof_status(controller, goal, value) } else { NO_PROOF };
    vec![
        Line::styled(number, style),
        Line::styled(name, if is_on { ACCENT } else { DIM }),
        Line::styled(descriptions::goal(goal).summary, style),
        Line::styled(now, if was.is_empty() { style } else { CHANGED }),
        Line::styled(was, DIM),
        Line::styled(proof, proof_style),
    ]
}

const NO_PROOF: (&str, Style) = ("", DIM);

/// The text and style of the Proof column, which says whether the goal's value is proven optimal.
fn proof_status(
    controller: &Controller,
    goal: Goal,
    value: Option<&GoalValue>,
) -> (&'static str, Style) {
    let decision = controller.decision();
    // The row counts moves against the baseline, but the solver may have counted them against
    // another plan. Its proof then says nothing about the value that is shown.
    let proves_other_value = goal == Goal::Moves
        && (value.is_some_and(|value| value.draft != decision.moved)
            || !controller.counts_moves_from_baseline());
    if !goal.is_relevant(controller.cohort()) || proves_other_value {
        NO_PROOF
    } else if decision.proven.contains(&goal) {
        ("proven", GOOD)
    } else if controller.is_planning() {
        ("…", DIM)
    } else if goal == Goal::Draw && !decision.goals.has(goal) {
        ("not used", WARNING)
    } else if decision.proven.is_empty() {
        NO_PROOF
    } else {
        ("unproven", WARNING)
    }
}

fn setting_row(controller: &Controller, setting: Setting) -> Vec<Line<'static>> {
    let value = controller.cohort().settings.get(setting);
    let style = if value != controller.workspace().baseline.cohort.settings.get(setting) {
        CHANGED
    } else if value.is_empty() {
        DIM
    } else {
        PLAIN
    };
    let shown = if value.is_empty() { descriptions::default_value(setting) } else { value };
    vec![
        Line::default(),
        Line::styled(setting.name(), ACCENT),
        Line::styled(shown.to_owned(), style),
        Line::default(),
        Line::default(),
        Line::default(),
    ]
}

/// Names the students who gain or lose a place in the draft, compared with the baseline.
fn draft_effect(controller: &Controller, limit: usize) -> Section {
    let derived = controller.derived();
    let mut gained: Vec<StudentIx> = Vec::new();
    let mut lost: Vec<StudentIx> = Vec::new();
    for &student in &derived.changed {
        match (derived.baseline_plan.seat(student), controller.plan().seat(student)) {
            (None, Some(_)) => gained.push(student),
            (Some(_), None) => lost.push(student),
            _ => {}
        }
    }
    let mut paras = Vec::new();
    for (label, students) in [("In", gained), ("Out", lost)] {
        if !students.is_empty() {
            paras.push(Para::labelled(label, words::names(controller.cohort(), &students, limit)));
        }
    }
    let note = format!("A setting is an edit like any other: {} undoes it.", Action::Undo.key());
    paras.push(Para::new(note).styled(DIM));
    Section::new("What the draft changes", paras)
}

impl Tab for Settings {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area).list));
        if !self.listing.is_outdated(controller.version()) {
            return;
        }
        let entries = entries();
        let terms = self.listing.search_terms();
        let searchable_text = |row: usize| match entries[row] {
            SettingsRow::Goal(goal) => {
                format!("goal {} {}", goal.name(), descriptions::goal(goal).summary)
            }
            SettingsRow::Setting(setting) => setting.name().to_owned(),
        };
        let mut rows: Vec<usize> =
            (0..entries.len()).filter(|&row| terms.all_occur_in(|| searchable_text(row))).collect();
        // The goals that are on come first, in their order. The other rows keep their order.
        rows.sort_by_key(|&row| match entries[row] {
            SettingsRow::Goal(goal) => position_of(controller, goal).unwrap_or(usize::MAX),
            SettingsRow::Setting(_) => usize::MAX,
        });
        self.listing.set_rows(rows, controller.version());
        self.values = goal_values(controller);
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = panes::split(area);
        let entries = entries();
        let columns = [
            Column::number("", 4),
            Column::fixed("Goal or setting", 15),
            Column::flexible("", 1),
            Column::number("Now", 6),
            Column::number("Was", 6),
            Column::fixed("Proof", 8).min_table_width(70),
        ];
        let pane = ListPane {
            title: "Settings",
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: "",
        };
        pane.draw(&columns, |row| self.row(controller, entries[row]), list, buffer);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        let description = match self.selected() {
            None => return Vec::new(),
            Some(SettingsRow::Goal(goal)) => {
                let description = descriptions::goal(goal);
                Section::new(
                    format!("Goal: {}", description.summary),
                    [Para::new(description.details)],
                )
            }
            Some(SettingsRow::Setting(setting)) => Section::new(
                format!("Setting: {}", setting.name()),
                [Para::new(descriptions::setting(setting))],
            ),
        };
        vec![description, draft_effect(controller, limit)]
    }

    fn holds_cohort_indices(&self) -> bool {
        false
    }
}
