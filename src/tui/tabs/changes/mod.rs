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
use crate::language::{Message, MessageId, msg_id, tr};

use super::parts::views::Views;
use crate::cohort::{Edit, OutdatedNotice, Party, Plan, Sent, StudentIx};
use crate::controller::{Command, Controller};
use crate::report::listings;
use crate::text::join_filled;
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
    const LABEL: Label = Label::new("6 ž", msg_id!("tab-changes"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label::new("Enter", msg_id!("changes-open")), Self::open),
        Key::on_row(Label::new("x", msg_id!("changes-delete")), Self::delete),
        Key::on_tab(Label::new("S", msg_id!("changes-note-sent")), |_, controller| {
            note_as_sent(controller)
        }),
    ];
    const MARKS: &[Mark] = &[
        JUST_CHANGED,
        DIFFERS,
        Mark::word(msg_id!("work-scenario-last-accepted"), msg_id!("changes-mark-previous-plan")),
        Mark::word(msg_id!("work-scenario-last-sent"), msg_id!("changes-mark-last-sent")),
    ];
}

impl Changes {
    /// The version that the draft is compared with.
    fn compared<'a>(&self, controller: &'a Controller) -> &'a State {
        let workspace = controller.workspace();
        let scenario = self.scenario.as_ref().and_then(|name| workspace.scenarios.get(name));
        scenario.unwrap_or(&workspace.baseline)
    }

    /// The index of the compared scenario, or `None` for the baseline.
    fn scenario_index(&self, controller: &Controller) -> Option<usize> {
        let mut names = controller.workspace().scenarios.keys();
        names.position(|name| Some(name) == self.scenario.as_ref())
    }

    fn no_scenario() -> Response {
        Response::say(tr!("changes-choose-scenario", key = Action::StoreScenario.key()))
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
        let question = tr!("changes-delete-question", name = scenario_title(&name));
        Response::confirm(
            question,
            &tr!("changes-delete-answer"),
            Response::Do(Command::DeleteScenario(name)),
        )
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
                    "{} {} {}",
                    whom_to_tell(notice.to),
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
        let name = self.comparison.name(self.scenario_index(controller));
        match to_tell {
            0 if same_groups => tr!("changes-list-title", name),
            0 => tr!("changes-list-title-with-groups", name),
            count => tr!("changes-list-title-with-letters", name, count),
        }
    }

    fn row(&self, controller: &Controller, row: usize) -> Vec<Line<'static>> {
        match &self.entries[row] {
            ChangeRow::Student(student) => self.student_row(controller, *student),
            ChangeRow::Edit(edit) => {
                let text = edit.describe(&self.compared(controller).cohort);
                vec![
                    Line::default(),
                    Line::styled(tr!("changes-kind-edit"), DIM),
                    Line::raw(text.to_string()),
                ]
            }
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => {
                let kind = Line::styled(whom_to_tell(notice.to).to_string(), ACCENT);
                let text = vec![
                    Span::raw(notice.name.clone()),
                    Span::styled(format!("  {}", Message::joined(differences, " ")), DIM),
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

/// The kind of a row about somebody whose letter is out of date.
fn whom_to_tell(party: Party) -> MessageId {
    match party {
        Party::Student => msg_id!("changes-kind-tell-student"),
        Party::School => msg_id!("changes-kind-tell-school"),
        Party::Teacher => msg_id!("changes-kind-tell-teacher"),
    }
}

/// Asks whether to record that the letters for the accepted plan have gone out.
fn note_as_sent(controller: &Controller) -> Response {
    match controller.sent_letters() {
        Some(letters) => Response::confirm(
            tr!("changes-sent-question"),
            &tr!("changes-sent-answer"),
            Response::Do(Command::NoteSent(letters)),
        ),
        None => Response::say(tr!("changes-sent-needs-accepted", key = Action::Accept.key())),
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
        self.comparison.draw(self.scenario_index(controller), top, buffer);
        let title = self.list_title(controller);
        let pane = ListPane {
            title: &title,
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: &tr!("changes-empty"),
        };
        let kinds = self.listing.shown().iter().map(|&row| self.row(controller, row)[1].width());
        let kind_width = kinds.max().unwrap_or(0) + 1;
        let columns =
            [Column::fixed("", 1), Column::fixed("", kind_width), Column::flexible("", 1)];
        pane.draw(&columns, |row| self.row(controller, row), list, buffer);
    }

    fn details(&self, controller: &Controller, _: usize) -> Vec<Section> {
        let Some(row) = self.listing.selected() else { return Vec::new() };
        let section = match &self.entries[row] {
            ChangeRow::Edit(edit) => {
                let text = edit.describe(&self.compared(controller).cohort);
                Section::new(tr!("changes-edit-heading"), [Para::new(text.to_string())])
            }
            ChangeRow::ToTell(OutdatedNotice { notice, differences }) => Section::new(
                tr!(
                    "changes-tell-heading",
                    recipient = join_filled(&[&notice.name, &notice.email], ", ")
                ),
                Para::bullets(differences.clone()),
            ),
            &ChangeRow::Student(student) => {
                let cohort = controller.cohort();
                let listings::Change { label: kind, before, now } =
                    listings::change(cohort, &self.earlier, controller.plan(), student);
                let title = format!("{}: {kind}", cohort.students[student].label());
                Section::new(
                    title,
                    [
                        Para::labelled(tr!("students-label-before"), before),
                        Para::labelled(tr!("changes-label-now"), now),
                    ],
                )
            }
        };
        vec![section]
    }

    /// Left and Right choose the version to compare with.
    fn step(&mut self, step: Step, controller: &Controller) {
        let scenarios = &controller.workspace().scenarios;
        // The baseline is column 0, and the scenarios follow it.
        let current = self.scenario_index(controller).map_or(0, |index| index + 1);
        let column = step.next_column(current, scenarios.len() + 1);
        if column != current {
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
