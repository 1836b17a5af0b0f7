//! The settings: the goals in their order beside what the plan makes of each, the rules, and the letters' words.

mod descriptions;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::panes::{self, ListPane};
use super::parts::views::Views;
use crate::cohort::{Edit, Goal, Goals, Setting};
use crate::controller::Controller;
use crate::report::words;
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, CHANGED, DIM, GOOD, PLAIN, WARNING};
use crate::tui::widgets::form::Form;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::picker::Item;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;
use crate::workspace::State;

#[derive(Default)]
pub struct Settings {
    /// Places in `entries`, which never change, so that the cursor follows a goal that is moved.
    listing: Listing,
    /// For each goal, its figure in the draft and in the baseline.
    figures: Vec<(Goal, [usize; 2])>,
}

#[derive(Clone, Copy)]
enum SettingsRow {
    Goal(Goal),
    Setting(Setting),
}

fn entries() -> Vec<SettingsRow> {
    let others =
        Setting::all().filter(|&setting| setting != Setting::Goals).map(SettingsRow::Setting);
    [Goal::Placed]
        .into_iter()
        .chain(Goal::configurable())
        .map(SettingsRow::Goal)
        .chain(others)
        .collect()
}

impl TabDefinition for Settings {
    const LABEL: Label = Label::new(",", "settings", "Settings");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("Enter", "change", "Change the setting, or switch the goal on or off"),
            Self::change,
        ),
        Key::on_row(Label::new("+ =", "earlier", "Put the goal earlier"), |tab, controller| {
            tab.shift(controller, -1)
        }),
        Key::on_row(Label::new("-", "later", "Put the goal later"), |tab, controller| {
            tab.shift(controller, 1)
        }),
    ];
    const MARKS: &[Mark] = &[
        Mark::new(
            "1, 2, 3",
            "The order of the goals. Each chooses only among the plans that are best on those before it.",
        ),
        Mark::new("off", "The goal is not worked on."),
        Mark::new(
            "Was",
            "The figure in the accepted plan or, until there is one, in the first plan.",
        ),
    ];
}

fn set_goals(goals: Vec<Goal>) -> Response {
    Response::edit(Edit::setting(Setting::Goals, Goals(goals).spelling()))
}

impl Settings {
    fn selected(&self) -> Option<SettingsRow> {
        self.listing.selected().map(|row| entries()[row])
    }

    fn change(&mut self, controller: &Controller) -> Response {
        let goals = controller.cohort().goals();
        match self.selected() {
            None => Response::Nothing,
            Some(SettingsRow::Goal(Goal::Placed)) => {
                Response::say(descriptions::goal(Goal::Placed)[1])
            }
            Some(SettingsRow::Goal(goal)) if goals.has(goal) => {
                set_goals(goals.0.iter().copied().filter(|&other| other != goal).collect())
            }
            Some(SettingsRow::Goal(goal)) => set_goals(goals.with(goal).0),
            Some(SettingsRow::Setting(setting)) => ask_for(controller, setting),
        }
    }

    fn shift(&self, controller: &Controller, by: isize) -> Response {
        let mut goals = controller.cohort().goals().0.clone();
        let Some(SettingsRow::Goal(goal)) = self.selected() else {
            return Response::say("Choose a goal to move.");
        };
        let Some(from) = goals.iter().position(|&other| other == goal) else {
            return Response::say(if goal == Goal::Placed {
                descriptions::goal(goal)[1]
            } else {
                "The goal is off; Enter switches it on."
            });
        };
        match from.checked_add_signed(by).filter(|&to| to < goals.len()) {
            Some(to) => {
                goals.swap(from, to);
                set_goals(goals)
            }
            None => Response::say(if by < 0 {
                "Only the count comes before it."
            } else {
                "It is the last goal."
            }),
        }
    }

    fn row(&self, controller: &Controller, entry: SettingsRow) -> Vec<Line<'static>> {
        let cohort = controller.cohort();
        let goal = match entry {
            SettingsRow::Goal(goal) => goal,
            SettingsRow::Setting(setting) => {
                let value = cohort.settings.get(setting);
                let default = descriptions::choices(setting)
                    .first()
                    .map_or(if setting == Setting::Seed { "0" } else { "" }, |choice| choice.0);
                let is_changed =
                    value != controller.workspace().baseline.cohort.settings.get(setting);
                let style = if is_changed {
                    CHANGED
                } else if value.is_empty() {
                    DIM
                } else {
                    PLAIN
                };
                let value =
                    Line::styled(if value.is_empty() { default } else { value }.to_owned(), style);
                return vec![
                    Line::default(),
                    Line::styled(setting.name(), ACCENT),
                    value,
                    Line::default(),
                    Line::default(),
                    Line::default(),
                ];
            }
        };
        let place = place_of(controller, goal);
        let style = if place.is_some() { PLAIN } else { DIM };
        let figures =
            self.figures.iter().find(|(own, _)| *own == goal).map(|(_, figures)| *figures);
        let [now, was] = figures
            .map(|[now, was]| {
                [now.to_string(), if was == now { String::new() } else { was.to_string() }]
            })
            .unwrap_or_default();
        let (proof, proof_style) = match controller.decision() {
            _ if place.is_none() || !goal.is_relevant(cohort) => ("", DIM),
            // The figure is counted against the baseline, and the proof may be against another plan.
            decision
                if goal == Goal::Moves && figures.is_some_and(|[now, _]| now != decision.moved) =>
            {
                ("", DIM)
            }
            _ if goal == Goal::Moves && !controller.counts_moves_from_baseline() => ("", DIM),
            decision if decision.proven.contains(&goal) => ("proven", GOOD),
            _ if controller.is_planning() => ("…", DIM),
            decision if goal == Goal::Draw && !decision.goals.has(goal) => ("not used", WARNING),
            decision if decision.proven.is_empty() => ("", DIM),
            _ => ("unproven", WARNING),
        };
        vec![
            Line::styled(place.map_or("off".to_owned(), |place| (place + 1).to_string()), style),
            Line::styled(
                if goal == Goal::Placed { "placed" } else { goal.name() },
                if place.is_some() { ACCENT } else { DIM },
            ),
            Line::styled(descriptions::goal(goal)[0], style),
            Line::styled(now, if was.is_empty() { style } else { CHANGED }),
            Line::styled(was, DIM),
            Line::styled(proof, proof_style),
        ]
    }
}

/// The count's is 0. A goal that is off has none.
fn place_of(controller: &Controller, goal: Goal) -> Option<usize> {
    [Goal::Placed].iter().chain(&controller.cohort().goals().0).position(|&other| other == goal)
}

fn ask_for(controller: &Controller, setting: Setting) -> Response {
    let name = setting.name();
    let item = |&(value, meaning): &(&str, &str)| {
        Item::new(value, meaning, Response::edit(Edit::setting(setting, value)))
    };
    if !descriptions::choices(setting).is_empty() {
        return Response::pick(name, descriptions::choices(setting).iter().map(item).collect());
    }
    let form = Form::new(
        "Setting",
        vec![(name, controller.cohort().settings.get(setting).to_owned())],
        descriptions::setting(setting),
    );
    // A form shows a text of several lines on one, which is no reason to change it.
    let shown = form.values()[0].to_owned();
    Response::form(form, move |_, values| {
        Ok(Response::edits(Vec::from_iter(
            (values[0] != shown).then(|| Edit::setting(setting, values[0])),
        )))
    })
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
        let (entries, words, workspace) =
            (entries(), self.listing.search_terms(), controller.workspace());
        let name = |row: usize| match entries[row] {
            SettingsRow::Goal(goal) => {
                format!("goal {} {}", goal.name(), descriptions::goal(goal)[0])
            }
            SettingsRow::Setting(setting) => setting.name().to_owned(),
        };
        let mut rows: Vec<usize> =
            (0..entries.len()).filter(|&row| words.all_occur_in(|| name(row))).collect();
        rows.sort_by_key(|&row| {
            if let SettingsRow::Goal(goal) = entries[row] {
                place_of(controller, goal).unwrap_or(usize::MAX)
            } else {
                usize::MAX
            }
        });
        self.listing.set_rows(rows, controller.version());
        let figure = |goal: Goal, state: &State| {
            goal.measure(
                &state.cohort,
                &state.plan,
                Some(&workspace.baseline.plan_in(&state.cohort)),
            )
        };
        let goal_order = Goal::ALL.into_iter().filter(|&goal| {
            goal != Goal::Draw && goal != Goal::Handovers && goal.is_relevant(controller.cohort())
        });
        self.figures = goal_order
            .map(|goal| (goal, [figure(goal, &workspace.draft), figure(goal, &workspace.baseline)]))
            .collect();
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let panes::Panes { list, details } = panes::split(area);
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
        let (cohort, plan, earlier) =
            (controller.cohort(), controller.plan(), &controller.derived().earlier);
        let (title, about) = match self.selected() {
            None => return Vec::new(),
            Some(SettingsRow::Goal(goal)) => {
                (format!("Goal: {}", descriptions::goal(goal)[0]), descriptions::goal(goal)[1])
            }
            Some(SettingsRow::Setting(setting)) => {
                (format!("Setting: {}", setting.name()), descriptions::setting(setting))
            }
        };
        let changed = |is_placed: bool| {
            let is_one = |&&student: &&usize| {
                plan.seat(student).is_some() == is_placed
                    && earlier.seat(student).is_some() != is_placed
            };
            let students: Vec<usize> =
                controller.derived().changed.iter().filter(is_one).copied().collect();
            (!students.is_empty()).then(|| words::names(cohort, &students, limit))
        };
        let mut effect: Vec<Para> =
            Para::under("In", changed(true)).chain(Para::under("Out", changed(false))).collect();
        effect.push(
            Para::new(format!(
                "A setting is an edit like any other: {} undoes it.",
                Action::Undo.key()
            ))
            .styled(DIM),
        );
        vec![
            Section::new(title, [Para::new(about)]),
            Section::new("What the draft changes", effect),
        ]
    }

    fn holds_cohort_indices(&self) -> bool {
        false
    }
}
