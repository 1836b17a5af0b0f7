//! The Settings tab: the language of the screen, the goals in their order with the plan's value for
//! each, the office's rules, and then the other settings.

mod descriptions;
mod edits;
mod office_rules;
mod rows;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::panes::{self, ListPane, Panes};
use super::parts::rule_builder;
use super::parts::views::Views;
use crate::cohort::{Goal, Setting, StudentIx};
use crate::controller::Controller;
use crate::language::{Language, MessageId, msg_id, tr};
use crate::report::words;
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::DIM;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::prose::Para;
pub use descriptions::setting as describe_setting;
pub use edits::change_setting;
use rows::GoalValue;

#[derive(Default)]
pub struct Settings {
    /// Each row is an index into `entries`. That order is fixed, so the cursor follows a goal
    /// when the goal is moved.
    listing: Listing,
    values: Vec<GoalValue>,
    /// The number of rules when the rows were last built.
    rule_count: Option<usize>,
}

#[derive(Clone, Copy)]
enum SettingsRow {
    /// The language of the screen, which is not stored.
    ScreenLanguage,
    Goal(Goal),
    Setting(Setting),
    /// The row that starts a new rule.
    NewRule,
    /// The rule at this position of `Cohort::office_rules`.
    Rule(usize),
}

impl SettingsRow {
    fn label(self) -> MessageId {
        match self {
            Self::ScreenLanguage => msg_id!("settings-screen-language"),
            Self::Goal(goal) => goal.label(),
            Self::Setting(setting) => setting.label(),
            Self::NewRule => msg_id!("settings-new-rule"),
            Self::Rule(_) => msg_id!("settings-rule"),
        }
    }

    /// The text in which a search looks for the row. It includes the stored name.
    fn searchable_text(self, controller: &Controller) -> String {
        let label = self.label();
        match self {
            Self::ScreenLanguage | Self::NewRule => label.to_string(),
            Self::Rule(rule) => {
                format!("{label} {}", controller.cohort().office_rules[rule].describe())
            }
            Self::Goal(goal) => format!("{} {}", tr!("settings-goal", goal = label), goal.name()),
            Self::Setting(setting) => {
                let words = descriptions::setting(setting).attribute("words").unwrap_or_default();
                format!("{label} {} {words}", setting.name())
            }
        }
    }
}

/// All the rows, in a fixed order. The setting that lists the goals is shown as one row per goal.
fn entries(controller: &Controller) -> Vec<SettingsRow> {
    let mut entries = vec![SettingsRow::ScreenLanguage, SettingsRow::Goal(Goal::Placed)];
    entries.extend(Goal::configurable().map(SettingsRow::Goal));
    entries.extend(
        Setting::all().filter(|&setting| setting != Setting::Goals).map(SettingsRow::Setting),
    );
    entries.push(SettingsRow::NewRule);
    entries.extend((0..controller.cohort().office_rules.len()).map(SettingsRow::Rule));
    entries
}

impl TabDefinition for Settings {
    const LABEL: Label = Label::new(",", msg_id!("tab-settings"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(edits::CHANGE, Self::change),
        Key::on_row(Label::new("+ =", msg_id!("settings-goal-earlier")), |tab, controller| {
            tab.shift(controller, -1)
        }),
        Key::on_row(Label::new("-", msg_id!("settings-goal-later")), |tab, controller| {
            tab.shift(controller, 1)
        }),
        Key::on_tab(office_rules::ADD, |_, controller| rule_builder::start(controller)),
        Key::on_row(office_rules::REMOVE, Self::remove_rule),
    ];
    const MARKS: &[Mark] = &[
        Mark::sign("1, 2, 3", msg_id!("settings-mark-order")),
        Mark::word(msg_id!("settings-off"), msg_id!("settings-mark-off")),
        Mark::word(msg_id!("settings-column-was"), msg_id!("settings-mark-was")),
        Mark::word(msg_id!("settings-proven"), msg_id!("settings-mark-proven")),
        Mark::word(msg_id!("settings-unproven"), msg_id!("settings-mark-unproven")),
        Mark::word(msg_id!("settings-not-used"), msg_id!("settings-mark-not-used")),
    ];
}

impl Settings {
    fn selected(&self, controller: &Controller) -> Option<SettingsRow> {
        entries(controller).get(self.listing.selected()?).copied()
    }

    fn change(&mut self, controller: &Controller) -> Response {
        match self.selected(controller) {
            None => Response::Nothing,
            Some(SettingsRow::ScreenLanguage) => Response::SwitchLanguage,
            Some(SettingsRow::Goal(goal)) => edits::toggle_goal(controller, goal),
            Some(SettingsRow::Setting(setting)) => edits::change_setting(controller, setting),
            Some(SettingsRow::NewRule) => rule_builder::start(controller),
            Some(SettingsRow::Rule(rule)) => {
                office_rules::change(controller, &controller.cohort().office_rules[rule])
            }
        }
    }

    fn remove_rule(&mut self, controller: &Controller) -> Response {
        match self.selected(controller) {
            Some(SettingsRow::Rule(rule)) => {
                office_rules::remove(&controller.cohort().office_rules[rule])
            }
            _ => Response::Say(tr!("settings-choose-rule")),
        }
    }

    fn shift(&self, controller: &Controller, by: isize) -> Response {
        match self.selected(controller) {
            Some(SettingsRow::Goal(goal)) => edits::move_goal(controller, goal, by),
            _ => Response::Say(tr!("settings-choose-goal")),
        }
    }

    fn row(&self, controller: &Controller, entry: SettingsRow) -> Vec<Line<'static>> {
        match entry {
            SettingsRow::ScreenLanguage => {
                rows::value_row(entry.label(), Line::raw(Language::current().own_name()))
            }
            SettingsRow::Goal(goal) => {
                let value = self.values.iter().find(|value| value.goal == goal);
                rows::goal_row(controller, goal, value)
            }
            SettingsRow::Setting(setting) => rows::setting_row(controller, setting),
            SettingsRow::NewRule => {
                rows::value_row(entry.label(), Line::styled(tr!("settings-new-rule-note"), DIM))
            }
            SettingsRow::Rule(rule) => {
                office_rules::row(controller, &controller.cohort().office_rules[rule])
            }
        }
    }
}

/// Explains a setting. It repeats the value in full, because the table may have cut it.
fn setting_details(controller: &Controller, setting: Setting) -> Section {
    let value = descriptions::value(setting, &controller.cohort().settings);
    let paras = [
        Para::new(descriptions::setting(setting).to_string()),
        Para::labelled(tr!("settings-column-value"), value),
    ];
    Section::new(setting.label().to_string(), paras)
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
    for (label, students) in
        [(tr!("settings-gain-place"), gained), (tr!("settings-lose-place"), lost)]
    {
        if !students.is_empty() {
            paras.push(Para::labelled(label, words::names(controller.cohort(), &students, limit)));
        }
    }
    let note = tr!("settings-undo-note", key = Action::Undo.key());
    paras.push(Para::new(note).styled(DIM));
    Section::new(tr!("settings-draft-effect"), paras)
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
        let entries = entries(controller);
        let terms = self.listing.search_terms();
        let mut found: Vec<usize> = (0..entries.len())
            .filter(|&row| terms.all_occur_in(|| entries[row].searchable_text(controller)))
            .collect();
        // The goals that are on come before the other goals, in their order. The sort is stable, so
        // the other rows of one kind stay as they are.
        found.sort_by_key(|&row| match entries[row] {
            SettingsRow::ScreenLanguage => (0, 0),
            SettingsRow::Goal(goal) => {
                (1, rows::position_of(controller, goal).unwrap_or(usize::MAX))
            }
            SettingsRow::Rule(_) => (2, 0),
            SettingsRow::NewRule => (3, 0),
            SettingsRow::Setting(_) => (4, 0),
        });
        self.listing.set_rows(found, controller.version());
        self.values = rows::goal_values(controller);
        // A rule that has just been added is selected, so that its details show what it costs.
        let rules = controller.cohort().office_rules.len();
        if self.rule_count.replace(rules).is_some_and(|before| rules > before) {
            self.listing.select(entries.len() - 1);
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = panes::split(area);
        let entries = entries(controller);
        let columns = rows::columns(entries.iter().map(|entry| entry.label()));
        let pane = ListPane {
            title: &Self::LABEL.name(),
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: "",
        };
        pane.draw(&columns, |row| self.row(controller, entries[row]), list, buffer);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        let description = match self.selected(controller) {
            None => return Vec::new(),
            Some(row @ SettingsRow::ScreenLanguage) => {
                let text =
                    tr!("settings-about-screen-language", key = Action::SwitchLanguage.key());
                return vec![Section::new(row.label().to_string(), [Para::new(text)])];
            }
            Some(SettingsRow::Goal(goal)) => Section::new(
                tr!("settings-goal", goal = goal.label()),
                [Para::new(descriptions::goal(goal).to_string())],
            ),
            Some(SettingsRow::Setting(setting)) => setting_details(controller, setting),
            Some(row @ SettingsRow::NewRule) => {
                Section::new(row.label().to_string(), [Para::new(tr!("settings-about-rules"))])
            }
            Some(SettingsRow::Rule(rule)) => office_rules::details(controller, rule),
        };
        vec![description, draft_effect(controller, limit)]
    }

    fn holds_cohort_indices(&self) -> bool {
        false
    }
}
