//! The Changes tab, which compares the draft with the baseline or with a stored scenario.
//!
//! The baseline is the accepted plan or, until there is one, the first plan. A table of figures is
//! at the top, and below it is a list of the differences.

mod comparison;

use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};

use super::parts::finder::Finder;
use super::parts::marks::{DIFFERS, JUST_CHANGED, student_mark};
use super::parts::panes::ListPane;
use super::parts::student_details::baseline_name;
use super::parts::views::Views;
use crate::cohort::{Edit, OutdatedNotice, Plan, Sent, StudentIx};
use crate::controller::{Command, Controller};
use crate::language::Message;
use crate::report::listings;
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, CHANGED, DIM, GOOD, MISSING, PLAIN};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;
use crate::workspace::{LAST_SENT, State, scenario_title};
use comparison::Comparison;

#[derive(Default)]
pub struct Changes {
    /// Each row is an index into `entries`.
    listing: Listing,
    /// The name of the scenario that the draft is compared with, or `None` for the baseline.
    scenario: Option<String>,
    /// The last record of sent letters that this tab has seen.
    seen_sent: Option<Arc<Sent>>,
    entries: Vec<ChangeRow>,
    /// The plan that the draft is compared with, using the draft's student and school indices.
    earlier: Arc<Plan>,
    comparison: Comparison,
}

/// One difference between the draft and the version that it is compared with.
enum ChangeRow {
    Edit(Edit),
    /// A student whose seat differs.
    Student(StudentIx),
    /// Somebody whose letter is out of date. These rows only appear in the comparison with the plan
    /// that was last sent.
    ToTell(OutdatedNotice),
}

impl TabDefinition for Changes {
    const LABEL: Label = Label::untranslated("6 ž", "", "Changes");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::untranslated(
                "Enter",
                "open",
                "Open the chosen scenario (Left and Right choose)",
            ),
            Self::open,
        ),
        Key::on_row(Label::untranslated("x", "", "Delete the chosen scenario"), Self::delete),
        Key::on_tab(
            Label::untranslated("S", "sent", "Note the accepted plan as sent out"),
            |_, controller| note_as_sent(controller),
        ),
    ];
    const MARKS: &[Mark] = &[
        JUST_CHANGED,
        DIFFERS,
        Mark::untranslated(
            "previous plan",
            "The plan that was accepted before the one that is accepted now.",
        ),
        Mark::untranslated(
            LAST_SENT,
            "The plan that the last letters told of. Against it, the list says whom to tell.",
        ),
    ];
}

impl Changes {
    /// The version that the draft is compared with.
    fn compared<'a>(&self, controller: &'a Controller) -> &'a State {
        let workspace = controller.workspace();
        let scenario = self.scenario.as_ref().and_then(|name| workspace.scenarios.get(name));
        scenario.unwrap_or(&workspace.baseline)
    }

    fn compared_name(&self, controller: &Controller) -> &str {
        match &self.scenario {
            Some(name) if controller.workspace().scenarios.contains_key(name) => {
                scenario_title(name)
            }
            _ => baseline_name(controller),
        }
    }

    /// The column of the compared version: 0 for the baseline, and from 1 for the scenarios.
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

    /// Replaces the draft with the chosen scenario, and compares it with the baseline again.
    fn open(&mut self, _: &Controller) -> Response {
        match self.scenario.take() {
            Some(name) => Response::Do(Command::OpenScenario(name)),
            None => Self::no_scenario(),
        }
    }

    fn delete(&mut self, _: &Controller) -> Response {
        let Some(name) = self.scenario.clone() else { return Self::no_scenario() };
        let question = format!("Delete the scenario \"{}\"?", scenario_title(&name));
        Response::confirm(question, "Delete it", Response::Do(Command::DeleteScenario(name)))
    }

    /// Switches to the plan that was last sent whenever new letters have gone out, and back to the
    /// baseline if the chosen scenario no longer exists.
    fn update_scenario(&mut self, controller: &Controller) {
        let workspace = controller.workspace();
        if let Some(sent) = &workspace.sent
            && !self.seen_sent.as_ref().is_some_and(|seen| Arc::ptr_eq(seen, sent))
        {
            self.seen_sent = Some(sent.clone());
            self.scenario = Some(LAST_SENT.to_owned());
        }
        self.scenario.take_if(|name| !workspace.scenarios.contains_key(name));
    }

    fn differences(&self, controller: &Controller) -> Vec<ChangeRow> {
        let edits = controller.workspace().draft.edits_since(self.compared(controller));
        let students =
            listings::changed_students(controller.cohort(), &self.earlier, controller.plan());
        let mut entries: Vec<ChangeRow> = edits.into_iter().map(ChangeRow::Edit).collect();
        entries.extend(students.into_iter().map(ChangeRow::Student));
        if self.scenario.as_deref() == Some(LAST_SENT) {
            entries.extend(controller.outdated_notices().into_iter().map(ChangeRow::ToTell));
        }
        entries
    }

    /// The indices of the entries that match the search.
    fn matching_rows(&self, controller: &Controller) -> Vec<usize> {
        let terms = self.listing.search_terms();
        let finder = Finder::new(controller, self.listing.search_terms());
        let other = self.compared(controller);
        let matches = |entry: &ChangeRow| match entry {
            ChangeRow::Edit(edit) => {
                terms.all_occur_in(|| edit.describe(&other.cohort).to_string())
            }
            ChangeRow::Student(student) => finder.finds_student(*student),
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => terms.all_occur_in(|| {
                format!(
                    "tell {} {} {}",
                    notice.to.name(),
                    notice.name,
                    Message::joined(differences, " ")
                )
            }),
        };
        (0..self.entries.len()).filter(|&row| matches(&self.entries[row])).collect()
    }

    fn list_title(&self, controller: &Controller) -> String {
        let other = self.compared(controller);
        let same_groups = controller.workspace().draft.schedule == other.schedule
            || (other.schedule.is_none() && self.scenario.is_some());
        let to_tell =
            self.entries.iter().filter(|entry| matches!(entry, ChangeRow::ToTell(_))).count();
        let aside = match to_tell {
            0 if same_groups => String::new(),
            0 => " (the groups differ too)".to_owned(),
            people => format!(" ({people} to tell)"),
        };
        format!("How the draft differs from: {}{aside}", self.compared_name(controller))
    }

    fn row(&self, controller: &Controller, row: usize) -> Vec<Line<'static>> {
        match &self.entries[row] {
            ChangeRow::Student(student) => self.student_row(controller, *student),
            ChangeRow::Edit(edit) => {
                let text = edit.describe(&self.compared(controller).cohort);
                vec![Line::default(), Line::styled("edit", DIM), Line::raw(text.to_string())]
            }
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => {
                let kind = Line::styled(format!("tell {}", notice.to.name()), ACCENT);
                let text = vec![
                    Span::raw(notice.name.clone()),
                    Span::styled(format!("  {}", Message::joined(differences, ". ")), DIM),
                ];
                vec![Line::default(), kind, Line::from(text)]
            }
        }
    }

    fn student_row(&self, controller: &Controller, student: StudentIx) -> Vec<Line<'static>> {
        let cohort = controller.cohort();
        let listings::Change { label: kind, before, now } =
            listings::change(cohort, &self.earlier, controller.plan(), student);
        let (mark, style) = student_mark(controller, student);
        let colour = match (self.earlier.seat(student), controller.plan().seat(student)) {
            (None, _) => GOOD,
            (_, None) => MISSING,
            _ => CHANGED,
        };
        let text = format!("{}: {before} → {now}", cohort.students[student].label());
        vec![Line::styled(mark, style), Line::styled(kind, colour), Line::styled(text, PLAIN)]
    }
}

/// Asks whether to record that the letters for the accepted plan have gone out.
fn note_as_sent(controller: &Controller) -> Response {
    match controller.sent_letters() {
        Some(letters) => Response::confirm(
            "Has everyone been told of the accepted plan?".to_owned(),
            "Note it as sent",
            Response::Do(Command::NoteSent(letters)),
        ),
        None => Response::Say(format!(
            "Only an accepted plan goes out; {} accepts this one.",
            Action::Accept.key()
        )),
    }
}

/// The areas of the table of figures and of the list of differences.
fn split(area: Rect) -> [Rect; 2] {
    area.layout(&Layout::vertical([Constraint::Length(comparison::HEIGHT), Constraint::Min(4)]))
}

impl Tab for Changes {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        let [_, list] = split(area);
        // This list has no header row.
        self.listing.set_page_height(list.height.saturating_sub(pane::FRAME_HEIGHT).into());
        if !self.listing.is_outdated(controller.version()) {
            return;
        }
        self.update_scenario(controller);
        self.earlier = self.compared(controller).plan_in(controller.cohort());
        self.comparison = Comparison::new(controller);
        self.entries = self.differences(controller);
        self.listing.set_rows(self.matching_rows(controller), controller.version());
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let [top, list] = split(area);
        self.comparison.draw(controller, self.column(controller), top, buffer);
        let title = self.list_title(controller);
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
        let Some(row) = self.listing.selected() else { return Vec::new() };
        let section = match &self.entries[row] {
            ChangeRow::Edit(edit) => {
                let text = edit.describe(&self.compared(controller).cohort);
                Section::new("An edit", [Para::new(text)])
            }
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => Section::new(
                format!("Tell {} {}", notice.name, notice.email),
                Para::bullets(differences.clone()),
            ),
            &ChangeRow::Student(student) => {
                let cohort = controller.cohort();
                let listings::Change { label: kind, before, now } =
                    listings::change(cohort, &self.earlier, controller.plan(), student);
                let title = format!("{}: {kind}", cohort.students[student].label());
                Section::new(title, [Para::labelled("Before", before), Para::labelled("Now", now)])
            }
        };
        vec![section]
    }

    /// Left and Right choose the version to compare with.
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
