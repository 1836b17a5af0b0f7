//! The Changes tab: the draft beside the accepted plan and the scenarios, and how it differs from one of them.

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;

use super::parts::finder::Finder;
use super::parts::marks::{DIFFERS, JUST_CHANGED, student_mark};
use super::parts::panes::ListPane;
use super::parts::student_details::baseline_name;
use super::parts::views::Views;
use crate::cohort::{Edit, Goal, OutdatedNotice, Plan, Sent, StudentIx};
use crate::controller::{Command, Controller};
use crate::report::listings;
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, BOLD, CHANGED, CURSOR, DIM, GOOD, MISSING, PLAIN};
use crate::tui::widgets::cursor::{Step, page};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::{self, Column, Selection};
use crate::workspace::{LAST_SENT, State, scenario_title};

const FIGURES: [&str; 5] =
    ["Placed", "Moved or left out", "Substitutions", "Not first choice", "Edits"];
const LABEL_WIDTH: usize = 17;
const FIGURE_WIDTH: usize = 14;

#[derive(Default)]
pub struct Changes {
    /// Places in `entries`.
    listing: Listing,
    /// What the draft is compared with; by default, the baseline.
    scenario: Option<String>,
    /// The letters that the comparison last turned to by itself.
    followed: Option<Arc<Sent>>,
    entries: Vec<ChangeRow>,
    /// The other plan, in the draft's numbering.
    earlier: Arc<Plan>,
    /// For the draft, the baseline and each scenario.
    figures: Vec<[String; 5]>,
}

enum ChangeRow {
    Edit(Edit),
    Student(StudentIx),
    /// Only against what was last sent.
    ToTell(OutdatedNotice),
}

impl TabDefinition for Changes {
    const LABEL: Label = Label::new("6 ž", "", "Changes");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("Enter", "open", "Open the chosen scenario (Left and Right choose)"),
            Self::open,
        ),
        Key::on_row(Label::new("x", "", "Delete the chosen scenario"), Self::delete),
        Key::on_tab(
            Label::new("S", "sent", "Note the accepted plan as sent out"),
            |_, controller| note_as_sent(controller),
        ),
    ];
    const MARKS: &[Mark] = &[
        JUST_CHANGED,
        DIFFERS,
        Mark::new(
            "previous plan",
            "The plan that was accepted before the one that is accepted now.",
        ),
        Mark::new(
            LAST_SENT,
            "The plan that the last letters told of. Against it, the list says whom to tell.",
        ),
    ];
}

impl Changes {
    fn compared<'a>(&'a self, controller: &'a Controller) -> (&'a str, &'a State) {
        let scenario = self.scenario.as_ref().and_then(|name| {
            Some((scenario_title(name), controller.workspace().scenarios.get(name)?))
        });
        scenario.unwrap_or((baseline_name(controller), &controller.workspace().baseline))
    }

    /// Among the baseline and the scenarios.
    fn column(&self, controller: &Controller) -> usize {
        controller
            .workspace()
            .scenarios
            .keys()
            .position(|name| Some(name) == self.scenario.as_ref())
            .map_or(0, |index| index + 1)
    }

    fn no_scenario() -> Response {
        Response::Say(format!(
            "Choose a scenario with Left and Right; {} stores one.",
            Action::StoreScenario.key()
        ))
    }

    /// The draft is then the scenario, so it is compared with the baseline again.
    fn open(&mut self, _: &Controller) -> Response {
        self.scenario
            .take()
            .map_or_else(Self::no_scenario, |name| Response::Do(Command::OpenScenario(name)))
    }

    fn delete(&mut self, _: &Controller) -> Response {
        self.scenario.clone().map_or_else(Self::no_scenario, |name| {
            let question = format!("Delete the scenario \"{}\"?", scenario_title(&name));
            Response::confirm(question, "Delete it", Response::Do(Command::DeleteScenario(name)))
        })
    }

    fn draw_figures(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let scenarios = controller.workspace().scenarios.keys().map(|name| scenario_title(name));
        let names: Vec<&str> = [baseline_name(controller)].into_iter().chain(scenarios).collect();
        let room =
            usize::from(area.width.saturating_sub(pane::FRAME_WIDTH)).saturating_sub(LABEL_WIDTH);
        let chosen = self.column(controller);
        let shown = page(chosen, names.len(), (room / (FIGURE_WIDTH + 1)).saturating_sub(1).max(1));
        let hint = if names.len() > 1 {
            format!("Left and Right choose: {} of {}", chosen + 1, names.len())
        } else {
            String::new()
        };
        let block = pane::unfocused("Side by side", area)
            .title_bottom(pane::caption(&hint, area).right_aligned());
        let inside = block.inner(area);
        block.render(area, buffer);

        let name = |other: usize| {
            Line::styled(format!(" {}", names[other]), if other == chosen { CURSOR } else { BOLD })
        };
        let mut rows = vec![
            [Line::default(), Line::styled("draft", BOLD)]
                .into_iter()
                .chain(shown.clone().map(name))
                .collect(),
        ];
        for (row, label) in FIGURES.into_iter().enumerate() {
            let states = [0].into_iter().chain(shown.clone().map(|other| other + 1));
            let figures = states.map(|state| Line::raw(self.figures[state][row].clone()));
            rows.push([Line::styled(label, ACCENT)].into_iter().chain(figures).collect());
        }
        let mut columns = vec![Column::fixed("", LABEL_WIDTH)];
        columns.resize(shown.len() + 2, Column::number("", FIGURE_WIDTH));
        table::draw(&columns, rows, Selection::None, inside, buffer);
    }

    fn row(&self, controller: &Controller, row: usize) -> Vec<Line<'static>> {
        let student = match &self.entries[row] {
            ChangeRow::Student(student) => *student,
            ChangeRow::Edit(edit) => {
                return vec![
                    Line::default(),
                    Line::styled("edit", DIM),
                    Line::raw(edit.describe(&self.compared(controller).1.cohort)),
                ];
            }
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => {
                let text = vec![
                    Span::raw(notice.name.clone()),
                    Span::styled(format!("  {}", differences.join(". ")), DIM),
                ];
                return vec![
                    Line::default(),
                    Line::styled(format!("tell {}", notice.to.name()), ACCENT),
                    Line::from(text),
                ];
            }
        };
        let ([kind, before, now], (mark, style)) = (
            listings::change(controller.cohort(), &self.earlier, controller.plan(), student),
            student_mark(controller, student),
        );
        let colour = match (self.earlier.seat(student), controller.plan().seat(student)) {
            (None, _) => GOOD,
            (_, None) => MISSING,
            _ => CHANGED,
        };
        let text = format!("{}: {before} → {now}", controller.cohort().students[student].label());
        vec![Line::styled(mark, style), Line::styled(kind, colour), Line::styled(text, PLAIN)]
    }
}

fn note_as_sent(controller: &Controller) -> Response {
    match controller.sent_letters() {
        Some(dispatch) => Response::confirm(
            "Has everyone been told of the accepted plan?".to_owned(),
            "Note it as sent",
            Response::Do(Command::NoteSent(dispatch)),
        ),
        None => Response::Say(format!(
            "Only an accepted plan goes out; {} accepts this one.",
            Action::Accept.key()
        )),
    }
}

fn figures(controller: &Controller, state: &State) -> [String; 5] {
    let (cohort, plan, baseline) = (&*state.cohort, &*state.plan, &controller.workspace().baseline);
    let earlier = baseline.plan_in(cohort);
    let [moved, substitutions] =
        [Goal::Moves, Goal::Substitutions].map(|goal| goal.measure(cohort, plan, Some(&earlier)));
    let below = plan
        .seats()
        .filter(|&(student, seat)| cohort.rank(&cohort.students[student], seat.school) != Some(0));
    let [moved, substitutions, below, edits] =
        [moved, substitutions, below.count(), state.edits_since(baseline).len()]
            .map(|figure| figure.to_string());
    [format!("{}/{}", plan.placed(), cohort.active().count()), moved, substitutions, below, edits]
}

fn split(area: Rect) -> [Rect; 2] {
    let figures = FIGURES.len() as u16 + 1 + pane::FRAME_HEIGHT;
    area.layout(&Layout::vertical([Constraint::Length(figures), Constraint::Min(4)]))
}

impl Tab for Changes {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing
            .set_page_height(split(area)[1].height.saturating_sub(pane::FRAME_HEIGHT).into());
        if !self.listing.is_outdated(controller.version()) {
            return;
        }
        let (workspace, cohort) = (controller.workspace(), controller.cohort());
        if let Some(sent) = workspace
            .sent
            .as_ref()
            .filter(|sent| !self.followed.as_ref().is_some_and(|known| Arc::ptr_eq(known, sent)))
        {
            (self.followed, self.scenario) = (Some(sent.clone()), Some(LAST_SENT.to_owned()));
        }
        self.scenario.take_if(|name| !workspace.scenarios.contains_key(name));
        let other = self.compared(controller).1.clone();
        self.earlier = other.plan_in(cohort);
        let states =
            [&workspace.draft, &workspace.baseline].into_iter().chain(workspace.scenarios.values());
        self.figures = states.map(|state| figures(controller, state)).collect();
        let (words, finder) =
            (self.listing.search_terms(), Finder::new(controller, self.listing.search_terms()));
        self.entries =
            workspace.draft.edits_since(&other).into_iter().map(ChangeRow::Edit).collect();
        self.entries.extend(
            listings::changed_students(cohort, &self.earlier, controller.plan())
                .into_iter()
                .map(ChangeRow::Student),
        );
        if self.scenario.as_deref() == Some(LAST_SENT) {
            self.entries.extend(controller.outdated_notices().into_iter().map(ChangeRow::ToTell));
        }
        let is_found = |&row: &usize| match &self.entries[row] {
            ChangeRow::Edit(edit) => words.all_occur_in(|| edit.describe(&other.cohort)),
            ChangeRow::Student(student) => finder.finds_student(*student),
            ChangeRow::ToTell(outdated) => words.all_occur_in(|| {
                format!(
                    "tell {} {} {}",
                    outdated.notice.to.name(),
                    outdated.notice.name,
                    outdated.differences.join(" ")
                )
            }),
        };
        self.listing
            .set_rows((0..self.entries.len()).filter(is_found).collect(), controller.version());
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let [top, list] = split(area);
        self.draw_figures(controller, top, buffer);
        let (name, other) = self.compared(controller);
        let same_groups = controller.workspace().draft.schedule == other.schedule
            || other.schedule.is_none() && self.scenario.is_some();
        let aside =
            match self.entries.iter().filter(|entry| matches!(entry, ChangeRow::ToTell(_))).count()
            {
                0 if same_groups => String::new(),
                0 => " (the groups differ too)".to_owned(),
                people => format!(" ({people} to tell)"),
            };
        let title = format!("How the draft differs from: {name}{aside}");
        let pane = ListPane {
            title: &title,
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: "No student or place differs.",
        };
        let columns = [Column::fixed("", 1), Column::fixed("", 12), Column::flexible("", 1)];
        pane.draw(&columns, |row| self.row(controller, row), list, buffer);
    }

    fn details(&self, controller: &Controller, _: usize) -> Vec<Section> {
        let section = |row: usize| match &self.entries[row] {
            ChangeRow::Edit(edit) => Section::new(
                "An edit",
                [Para::new(edit.describe(&self.compared(controller).1.cohort))],
            ),
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => Section::new(
                format!("Tell {} {}", notice.name, notice.email),
                Para::bullets(differences.clone()),
            ),
            &ChangeRow::Student(student) => {
                let [kind, before, now] = listings::change(
                    controller.cohort(),
                    &self.earlier,
                    controller.plan(),
                    student,
                );
                let title = format!("{}: {kind}", controller.cohort().students[student].label());
                Section::new(title, [Para::labelled("Before", before), Para::labelled("Now", now)])
            }
        };
        self.listing.selected().map(section).into_iter().collect()
    }

    fn step(&mut self, step: Step, controller: &Controller) {
        let scenarios = &controller.workspace().scenarios;
        let column = step.next_column(self.column(controller), scenarios.len() + 1);
        if column != self.column(controller) {
            self.scenario =
                column.checked_sub(1).and_then(|index| scenarios.keys().nth(index)).cloned();
            self.listing.invalidate();
        }
        self.listing.step(step);
    }

    fn badge(&self, controller: &Controller) -> usize {
        controller.derived().changed.len()
    }
}
