//! The Unplaced tab: the students who have no place, the reason for each, and remedies to try.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;

use super::parts::finder::Finder;
use super::parts::map;
use super::parts::marks::{DIFFERS, JUST_CHANGED, student_mark};
use super::parts::panes::{self, ListPane, Panes};
use super::parts::refusals::{self, SAID_NO};
use super::parts::student_details::{self, TRY_REMEDY};
use super::parts::student_edits::{self as edits, EDIT, MOVE, PRIORITY, WITHDRAW};
use super::parts::student_form;
use super::parts::views::Views;
use super::students::Students;
use crate::advice::{Reason, Remedy};
use crate::cohort::{Goal, StudentIx};
use crate::controller::{Command, Controller};
use crate::language::{MessageId, msg_id, tr};
use crate::report::words;
use crate::report::words::fairness::Decider;
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::DIM;
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;

const NO_SCHOOL: MessageId = msg_id!("unplaced-why-no-school");
const PINS: MessageId = msg_id!("unplaced-why-pins");
const MINIMUM: MessageId = msg_id!("unplaced-why-minimum");
const SHORTAGE: MessageId = msg_id!("unplaced-why-shortage");
const COMBINATION: MessageId = msg_id!("unplaced-why-combination");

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
    const LABEL: Label = Label::new("4 č", msg_id!("tab-unplaced"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(TRY_REMEDY, Self::try_remedy),
        Key::on_row(Label::new(SAID_NO.keys, msg_id!("unplaced-said-no")), Self::said_no),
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
        Mark::word(SHORTAGE, msg_id!("unplaced-mark-shortage")),
        Mark::word(COMBINATION, msg_id!("unplaced-mark-combination")),
        Mark::word(NO_SCHOOL, msg_id!("unplaced-mark-no-school")),
        Mark::word(MINIMUM, msg_id!("unplaced-mark-minimum")),
        Mark::word(PINS, msg_id!("unplaced-mark-pins")),
        Mark::word(msg_id!("unplaced-column-decider"), msg_id!("unplaced-mark-decider")),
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
            Response::say(tr!("unplaced-remedies-pending"))
        } else {
            Response::say(tr!("unplaced-no-remedy"))
        }
    }

    fn said_no(&mut self, controller: &Controller) -> Response {
        match self.chosen_remedy(controller).map(Remedy::asks) {
            Some(asks) if !asks.is_empty() => refusals::said_no(controller, &asks),
            _ => Response::say(tr!("unplaced-choose-request")),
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
        let why_width = panes::widest([NO_SCHOOL, PINS, MINIMUM, SHORTAGE, COMBINATION]);
        let shown = self.listing.shown().iter();
        let deciders: Vec<MessageId> =
            shown.filter_map(|&student| decider(controller, student)).collect();
        let columns = [
            Column::fixed("", 1),
            Column::flexible(&tr!("students-field-name"), 5),
            Column::flexible(&tr!("students-column-subjects"), 6).min_table_width(44),
            Column::fixed(&tr!("students-label-why"), why_width).min_table_width(58),
            Column::fixed(&tr!("unplaced-column-decider"), panes::widest(deciders).max(1))
                .min_table_width(60),
        ];
        let when_empty = if controller.derived().students == 0 {
            tr!("unplaced-no-students", key = Students::LABEL.key())
        } else {
            tr!("unplaced-everyone-placed", key = Students::LABEL.key())
        };
        let pane = ListPane {
            title: &tr!("tab-unplaced"),
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: &when_empty,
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
        None | Some(Reason::NotWorkedOut) => "…".to_owned(),
        Some(Reason::NoSchool { .. }) => NO_SCHOOL.to_string(),
        Some(Reason::Minimum { .. }) => MINIMUM.to_string(),
        Some(Reason::Pins { .. }) => PINS.to_string(),
        Some(Reason::Competition { shortage: Some(_), .. }) => SHORTAGE.to_string(),
        Some(Reason::Competition { .. }) => COMBINATION.to_string(),
    };
    vec![
        Line::styled(mark, style),
        Line::styled(controller.cohort().students[student].name_or_id().to_owned(), style),
        Line::styled(words::subjects(controller.cohort(), student), DIM),
        Line::raw(why),
        Line::raw(decider(controller, student).map(|word| word.to_string()).unwrap_or_default()),
    ]
}

/// One word for what decided that the student has no place, if that is known.
fn decider(controller: &Controller, student: StudentIx) -> Option<MessageId> {
    Some(match controller.advice().exclusions.decided_by(student)? {
        Decider::Goal(Goal::Placed) => msg_id!("unplaced-decider-placed"),
        Decider::Goal(Goal::Priority) => msg_id!("unplaced-decider-priority"),
        Decider::Goal(Goal::Moves) => msg_id!("unplaced-decider-moves"),
        Decider::Goal(Goal::Handovers) => msg_id!("unplaced-decider-handovers"),
        Decider::Goal(Goal::Substitutions) => msg_id!("unplaced-decider-substitutions"),
        Decider::Goal(Goal::Together) => msg_id!("unplaced-decider-together"),
        Decider::Goal(Goal::Ranks) => msg_id!("unplaced-decider-ranks"),
        Decider::Goal(Goal::Draw) => msg_id!("unplaced-decider-draw"),
        Decider::Goal(Goal::Travel) => msg_id!("unplaced-decider-travel"),
        Decider::Goal(Goal::Load) => msg_id!("unplaced-decider-load"),
        Decider::Lottery => msg_id!("unplaced-decider-lottery"),
    })
}
