//! The Unplaced tab: the students who have no place, the reason for each, and remedies to try.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::parts::finder::Finder;
use super::parts::map;
use super::parts::marks::{DIFFERS, JUST_CHANGED, student_mark};
use super::parts::panes::{self, ListPane, Panes};
use super::parts::refusals::{self, SAID_NO};
use super::parts::student_details;
use super::parts::student_edits::{self as edits, EDIT, MOVE, PRIORITY, WITHDRAW};
use super::parts::student_form;
use super::parts::views::Views;
use crate::advice::{Reason, Remedy};
use crate::cohort::StudentIx;
use crate::controller::{Command, Controller};
use crate::language::MessageId;
use crate::report::words;
use crate::report::words::fairness::Decider;
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::DIM;
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;

#[derive(Default)]
pub struct Unplaced {
    /// Each row is a student's index.
    listing: Listing,
    choice: Option<RemedyChoice>,
}

/// The remedy that Left and Right last selected. It only counts while its student is selected.
#[derive(Clone, Copy)]
struct RemedyChoice {
    student: StudentIx,
    /// An index into the student's remedies.
    remedy: usize,
}

impl TabDefinition for Unplaced {
    const LABEL: Label = Label::untranslated("4 č", "", "Unplaced");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::untranslated(
                "Enter",
                "try remedy",
                "Try the chosen remedy (Left and Right choose)",
            ),
            Self::try_remedy,
        ),
        Key::on_row(
            Label { id: MessageId::new("Note that the remedy's school said no"), ..SAID_NO },
            Self::said_no,
        ),
        Key::on_row(MOVE, |tab, controller| tab.with_student(controller, edits::choose_school)),
        Key::on_row(EDIT, |tab, controller| tab.with_student(controller, student_form::edit)),
        Key::on_row(WITHDRAW, |tab, controller| {
            tab.with_student(controller, edits::toggle_withdrawn)
        }),
        Key::on_row(PRIORITY, |tab, controller| {
            tab.with_student(controller, edits::toggle_priority)
        }),
    ];
    const MARKS: &[Mark] = &[
        JUST_CHANGED,
        DIFFERS,
        Mark::untranslated(
            "shortage",
            "More students need a subject than their schools have places in it.",
        ),
        Mark::untranslated(
            "combination",
            "Each subject has room somewhere, but not both at one school.",
        ),
        Mark::untranslated(
            "no school",
            "None of their schools could take them even if it were empty.",
        ),
        Mark::untranslated("pins", "They would fit if some others were not pinned."),
        Mark::untranslated(
            "Lost to",
            "The count, if no largest plan has room for them; else the goal, the draw or the \
             lottery that decided.",
        ),
    ];
}

impl Unplaced {
    /// Runs a command on the selected student, if there is one.
    fn with_student(
        &self,
        controller: &Controller,
        respond: fn(&Controller, StudentIx) -> Response,
    ) -> Response {
        self.listing.selected().map(|student| respond(controller, student)).unwrap_or_default()
    }

    /// The selected student's remedies, or `None` if they have not been computed yet.
    fn remedies<'a>(&self, controller: &'a Controller) -> Option<&'a [Remedy]> {
        Some(&controller.advice().explanations.get(&self.listing.selected()?)?.remedies)
    }

    /// The index of the selected remedy.
    fn chosen(&self, controller: &Controller) -> usize {
        let last = self.remedies(controller).map_or(0, |remedies| remedies.len().saturating_sub(1));
        match self.choice {
            Some(choice) if Some(choice.student) == self.listing.selected() => {
                choice.remedy.min(last)
            }
            _ => 0,
        }
    }

    fn chosen_remedy<'a>(&self, controller: &'a Controller) -> Option<&'a Remedy> {
        self.remedies(controller)?.get(self.chosen(controller))
    }

    fn try_remedy(&mut self, controller: &Controller) -> Response {
        if let Some(remedy) = self.chosen_remedy(controller) {
            let edits = remedy.edits(controller.cohort());
            Response::Do(Command::ApplyRemedy { edits, seats: remedy.moves().to_vec() })
        } else if self.listing.selected().is_some() && self.remedies(controller).is_none() {
            Response::say("The remedies for this student are not ready yet.")
        } else {
            Response::say("There is no remedy to try.")
        }
    }

    fn said_no(&mut self, controller: &Controller) -> Response {
        match self.chosen_remedy(controller) {
            Some(Remedy::Extra(extra_places)) if !extra_places.extra.is_empty() => {
                refusals::said_no(controller, &extra_places.extra)
            }
            _ => Response::say("Choose a remedy that asks a school for places."),
        }
    }
}

/// On this tab the details matter more than the list, so they are always beside it and wider.
fn split(area: Rect) -> Panes {
    let list_width =
        if area.width >= panes::WIDE { area.width * 2 / 5 } else { area.width * 3 / 10 };
    let [list, details] =
        area.layout(&Layout::horizontal([Constraint::Length(list_width), Constraint::Fill(1)]));
    Panes { list, details }
}

impl Tab for Unplaced {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(split(area).list));
        if self.listing.is_outdated(controller.version()) {
            let finder = Finder::new(controller, self.listing.search_terms());
            let found = controller
                .plan()
                .unplaced(controller.cohort())
                .filter(|&student| finder.finds_student(student));
            self.listing.set_rows(found.collect(), controller.version());
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = split(area);
        let columns = [
            Column::fixed("", 1),
            Column::flexible("Name", 5),
            Column::flexible("Subjects", 6).min_table_width(44),
            Column::fixed("Why", 11).min_table_width(58),
            Column::fixed("Lost to", 8).min_table_width(60),
        ];
        let pane = ListPane {
            title: "Unplaced",
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: "Everyone is placed.",
        };
        pane.draw(&columns, |student| row(controller, student), list, buffer);
        let [details, below] = map::split(controller, details);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
        map::draw(controller, self.listing.selected(), below, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        let sections = |student| {
            student_details::sections(controller, student, Some(self.chosen(controller)), limit)
        };
        self.listing.selected().map(sections).unwrap_or_default()
    }

    fn step(&mut self, step: Step, controller: &Controller) {
        let remedy_count = self.remedies(controller).map_or(0, |remedies| remedies.len());
        let remedy = step.next_column(self.chosen(controller), remedy_count);
        self.choice = self.listing.selected().map(|student| RemedyChoice { student, remedy });
        self.listing.step(step);
    }

    fn badge(&self, controller: &Controller) -> usize {
        controller.derived().students.saturating_sub(controller.derived().placed)
    }

    fn student(&self) -> Option<StudentIx> {
        self.listing.selected()
    }
}

fn row(controller: &Controller, student: StudentIx) -> Vec<Line<'static>> {
    let (mark, style) = student_mark(controller, student);
    let explanation = controller.advice().explanations.get(&student);
    let why = match explanation.map(|explanation| &*explanation.reason) {
        None | Some(Reason::NotWorkedOut) => "…",
        Some(Reason::NoSchool { .. }) => "no school",
        Some(Reason::Pins { .. }) => "pins",
        Some(Reason::Competition { shortage: Some(_), .. }) => "shortage",
        Some(Reason::Competition { .. }) => "combination",
    };
    vec![
        Line::styled(mark, style),
        Line::styled(controller.cohort().students[student].name_or_id().to_owned(), style),
        Line::styled(words::subjects(controller.cohort(), student), DIM),
        Line::raw(why),
        Line::raw(
            controller
                .advice()
                .exclusions
                .decided_by(student)
                .map(Decider::name)
                .unwrap_or_default()
                .to_string(),
        ),
    ]
}
