//! The settings: the goals in their order beside what the plan makes of each, the rules, and the letters' words.

mod about;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::panes::{self, ListPane};
use super::parts::views::Views;
use crate::cohort::{self, Aim, Edit, Goals};
use crate::controller::Controller;
use crate::report::words;
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Keyed, Section, Tab};
use crate::tui::theme::{ACCENT, CHANGED, GOOD, PLAIN, QUIET, WARNING};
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
    figures: Vec<(Aim, [usize; 2])>,
}

#[derive(Clone, Copy)]
enum SettingsRow {
    Goal(Aim),
    Setting(&'static str),
}

fn entries() -> Vec<SettingsRow> {
    let others =
        cohort::Settings::names().filter(|&name| name != "goals").map(SettingsRow::Setting);
    [Aim::Placed]
        .into_iter()
        .chain(Aim::configurable())
        .map(SettingsRow::Goal)
        .chain(others)
        .collect()
}

impl Keyed for Settings {
    const SHOW: Label = Label::new(",", "settings", "Settings");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("Enter", "change", "Change the setting, or switch the goal on or off"),
            Self::change,
        ),
        Key::on_row(Label::new("+ =", "earlier", "Put the goal earlier"), |tab, desk| {
            tab.shift(desk, -1)
        }),
        Key::on_row(Label::new("-", "later", "Put the goal later"), |tab, desk| tab.shift(desk, 1)),
    ];
    const MARKS: &[(&str, &str)] = &[
        (
            "1, 2, 3",
            "The order of the goals. Each chooses only among the plans that are best on those before it.",
        ),
        ("off", "The goal is not worked on."),
        ("Was", "The figure in the accepted plan or, until there is one, in the first plan."),
    ];
}

fn set_goals(goals: Vec<Aim>) -> Response {
    Response::edit(Edit::setting("goals", Goals(goals).spelling()))
}

impl Settings {
    fn selected(&self) -> Option<SettingsRow> {
        self.listing.selected().map(|row| entries()[row])
    }

    fn change(&mut self, desk: &Controller) -> Response {
        let goals = desk.cohort().goals();
        match self.selected() {
            None => Response::Nothing,
            Some(SettingsRow::Goal(Aim::Placed)) => Response::say(about::goal(Aim::Placed)[1]),
            Some(SettingsRow::Goal(aim)) if goals.has(aim) => {
                set_goals(goals.0.iter().copied().filter(|&other| other != aim).collect())
            }
            Some(SettingsRow::Goal(aim)) => set_goals(goals.with(aim).0),
            Some(SettingsRow::Setting(name)) => ask_for(desk, name),
        }
    }

    fn shift(&self, desk: &Controller, by: isize) -> Response {
        let mut goals = desk.cohort().goals().0.clone();
        let Some(SettingsRow::Goal(aim)) = self.selected() else {
            return Response::say("Choose a goal to move.");
        };
        let Some(from) = goals.iter().position(|&other| other == aim) else {
            return Response::say(if aim == Aim::Placed {
                about::goal(aim)[1]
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

    fn row(&self, desk: &Controller, entry: SettingsRow) -> Vec<Line<'static>> {
        let cohort = desk.cohort();
        let aim = match entry {
            SettingsRow::Goal(aim) => aim,
            SettingsRow::Setting(name) => {
                let value = cohort.settings.get(name);
                let default = about::choices(name)
                    .first()
                    .map_or(if name == "seed" { "0" } else { "" }, |choice| choice.0);
                let is_changed = value != desk.workspace().baseline.cohort.settings.get(name);
                let style = if is_changed {
                    CHANGED
                } else if value.is_empty() {
                    QUIET
                } else {
                    PLAIN
                };
                let value =
                    Line::styled(if value.is_empty() { default } else { value }.to_owned(), style);
                return vec![
                    Line::default(),
                    Line::styled(name, ACCENT),
                    value,
                    Line::default(),
                    Line::default(),
                    Line::default(),
                ];
            }
        };
        let place = place_of(desk, aim);
        let style = if place.is_some() { PLAIN } else { QUIET };
        let figures = self.figures.iter().find(|(own, _)| *own == aim).map(|(_, figures)| *figures);
        let [now, was] = figures
            .map(|[now, was]| {
                [now.to_string(), if was == now { String::new() } else { was.to_string() }]
            })
            .unwrap_or_default();
        let (proof, proof_style) = match desk.decision() {
            _ if place.is_none() || !words::goals::bears(cohort, aim) => ("", QUIET),
            // The figure is counted against the baseline, and the proof may be against another plan.
            decision
                if aim == Aim::Moves && figures.is_some_and(|[now, _]| now != decision.moved) =>
            {
                ("", QUIET)
            }
            _ if aim == Aim::Moves && !desk.counts_moves_from_baseline() => ("", QUIET),
            decision if decision.proven.contains(&aim) => ("proven", GOOD),
            _ if desk.is_planning() => ("…", QUIET),
            decision if aim == Aim::Draw && !decision.goals.has(aim) => ("not used", WARNING),
            decision if decision.proven.is_empty() => ("", QUIET),
            _ => ("unproven", WARNING),
        };
        vec![
            Line::styled(place.map_or("off".to_owned(), |place| (place + 1).to_string()), style),
            Line::styled(
                if aim == Aim::Placed { "placed" } else { aim.name() },
                if place.is_some() { ACCENT } else { QUIET },
            ),
            Line::styled(about::goal(aim)[0], style),
            Line::styled(now, if was.is_empty() { style } else { CHANGED }),
            Line::styled(was, QUIET),
            Line::styled(proof, proof_style),
        ]
    }
}

/// The count's is 0. A goal that is off has none.
fn place_of(desk: &Controller, aim: Aim) -> Option<usize> {
    [Aim::Placed].iter().chain(&desk.cohort().goals().0).position(|&other| other == aim)
}

fn ask_for(desk: &Controller, name: &'static str) -> Response {
    let item = |&(value, meaning): &(&str, &str)| {
        Item::new(value, meaning, Response::edit(Edit::setting(name, value)))
    };
    if !about::choices(name).is_empty() {
        return Response::pick(name, about::choices(name).iter().map(item).collect());
    }
    let form = Form::new(
        "Setting",
        vec![(name, desk.cohort().settings.get(name).to_owned())],
        about::setting(name),
    );
    // A form shows a text of several lines on one, which is no reason to change it.
    let shown = form.values()[0].to_owned();
    Response::form(form, move |_, values| {
        Ok(Response::edits(Vec::from_iter(
            (values[0] != shown).then(|| Edit::setting(name, values[0])),
        )))
    })
}

impl Tab for Settings {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, desk: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area)[0]));
        if !self.listing.is_outdated(desk.version()) {
            return;
        }
        let (entries, words, workspace) = (entries(), self.listing.words(), desk.workspace());
        let name = |row: usize| match entries[row] {
            SettingsRow::Goal(aim) => format!("goal {} {}", aim.name(), about::goal(aim)[0]),
            SettingsRow::Setting(name) => name.to_owned(),
        };
        let mut rows: Vec<usize> =
            (0..entries.len()).filter(|&row| words.are_in(|| name(row))).collect();
        rows.sort_by_key(|&row| {
            if let SettingsRow::Goal(aim) = entries[row] {
                place_of(desk, aim).unwrap_or(usize::MAX)
            } else {
                usize::MAX
            }
        });
        self.listing.set_rows(rows, desk.version());
        let figure = |aim: Aim, state: &State| {
            aim.measure(
                &state.cohort,
                &state.plan,
                Some(&workspace.baseline.plan_in(&state.cohort)),
            )
        };
        let aims = Aim::ALL.into_iter().filter(|&aim| {
            aim != Aim::Draw && aim != Aim::Handovers && words::goals::bears(desk.cohort(), aim)
        });
        self.figures = aims
            .map(|aim| (aim, [figure(aim, &workspace.draft), figure(aim, &workspace.baseline)]))
            .collect();
    }

    fn draw(&self, desk: &Controller, area: Rect, buffer: &mut Buffer) {
        let ([list, details], entries) = (panes::split(area), entries());
        let columns = [
            Column::number("", 4),
            Column::fixed("Goal or setting", 15),
            Column::share("", 1),
            Column::number("Now", 6),
            Column::number("Was", 6),
            Column::fixed("Proof", 8).only_from(70),
        ];
        let pane = ListPane {
            title: "Settings",
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: "",
        };
        pane.draw(&columns, |row| self.row(desk, entries[row]), list, buffer);
        panes::draw_details(&self.details(desk, panes::room_for(details)), details, buffer);
    }

    fn details(&self, desk: &Controller, most: usize) -> Vec<Section> {
        let (cohort, plan, earlier) = (desk.cohort(), desk.plan(), &desk.derived().earlier);
        let (title, about) = match self.selected() {
            None => return Vec::new(),
            Some(SettingsRow::Goal(aim)) => {
                (format!("Goal: {}", about::goal(aim)[0]), about::goal(aim)[1])
            }
            Some(SettingsRow::Setting(name)) => (format!("Setting: {name}"), about::setting(name)),
        };
        let changed = |is_placed: bool| {
            let is_one = |&&student: &&usize| {
                plan.seat(student).is_some() == is_placed
                    && earlier.seat(student).is_some() != is_placed
            };
            let students: Vec<usize> =
                desk.derived().changed.iter().filter(is_one).copied().collect();
            (!students.is_empty()).then(|| words::names(cohort, &students, most))
        };
        let mut effect: Vec<Para> =
            Para::under("In", changed(true)).chain(Para::under("Out", changed(false))).collect();
        effect.push(
            Para::new(format!(
                "A setting is an edit like any other: {} undoes it.",
                Action::Undo.key()
            ))
            .styled(QUIET),
        );
        vec![
            Section::new(title, [Para::new(about)]),
            Section::new("What the draft changes", effect),
        ]
    }

    fn holds_row_numbers(&self) -> bool {
        false
    }
}
