//! The Phone tab: the schools to call for extra places, and the students whom each call would seat.
//!
//! The calls come from the unplaced students' remedies, so the list grows while those are computed.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{LineGauge, Widget};

use super::parts::panes::{self, ListPane, Panes};
use super::parts::refusals::{self, SAID_NO};
use super::parts::views::Views;
use crate::advice::{self, Call, Extra, ExtraPlacesPlan, Remedy};
use crate::cohort::{Cohort, Refusal, StudentIx};
use crate::controller::{Command, Controller};
use crate::report::words;
use crate::text::{count, listing};
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, BOLD, DIM};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::fit;
use crate::tui::widgets::picker::Item;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;

const TRY_ALL: Label =
    Label::untranslated("a", "try all", "Try the fewest extra places that seat everyone");

#[derive(Default)]
pub struct Calls {
    /// Each row is an index into `entries`.
    listing: Listing,
    /// The calls to make, followed by the refusals that the user has recorded.
    entries: Vec<CallRow>,
}

enum CallRow {
    Open(Call),
    Refused(Refusal),
}

impl TabDefinition for Calls {
    const LABEL: Label = Label::untranslated("t", "phone", "Phone");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::untranslated(
                "Enter",
                "they said yes",
                "Try the call, as if the school said yes",
            ),
            Self::try_call,
        ),
        Key::on_row(SAID_NO, Self::said_no),
        Key::on_tab(TRY_ALL, |_, controller| try_all(controller)),
    ];
    const MARKS: &[Mark] = &[Mark::untranslated(
        "Seats",
        "The call gives a place to any one of these students. After a yes, the list is made again.",
    )];
}

impl Calls {
    fn selected(&self) -> Option<&CallRow> {
        self.entries.get(self.listing.selected()?)
    }

    /// Adds the selected call's places to the draft. If they could seat any one of several
    /// students, it asks which.
    fn try_call(&mut self, controller: &Controller) -> Response {
        let Some(CallRow::Open(call)) = self.selected() else {
            return Response::say("Choose a call to try.");
        };
        if let [only] = *call.students {
            return seat_student(controller, only);
        }
        let cohort = controller.cohort();
        let mut items = Vec::new();
        for &student in &call.students {
            let person = &cohort.students[student];
            let priority = if person.priority { "; has priority" } else { "" };
            let note = words::subjects(cohort, student) + priority;
            let item = Item::new(person.label(), note, seat_student(controller, student));
            items.push(item.with_remark(remedy_text(controller, student)));
        }
        Response::pick("Who is to get the place?", items)
    }

    /// Records a refusal of the selected call, or removes the selected refusal.
    fn said_no(&mut self, controller: &Controller) -> Response {
        match self.selected() {
            Some(CallRow::Open(call)) => refusals::said_no(controller, &call.extra),
            Some(CallRow::Refused(refusal)) => {
                let label = format!("Taken back: {}", refusals::sentence(controller, refusal));
                Response::Do(Command::Refuse {
                    refusals: vec![refusal.clone()],
                    refused: false,
                    label: label.into(),
                })
            }
            None => Response::Nothing,
        }
    }
}

/// The remedy that seats the student by asking for extra places, if one is known.
fn extra_places(controller: &Controller, student: StudentIx) -> Option<&ExtraPlacesPlan> {
    controller.advice().explanations.get(&student)?.extra_places_plan()
}

/// Describes the student's remedy of extra places. The text is empty if there is none.
fn remedy_text(controller: &Controller, student: StudentIx) -> String {
    let Some(extra_places) = extra_places(controller, student) else { return String::new() };
    let remedy = Remedy::Extra(extra_places.clone());
    words::advice::remedy(controller.cohort(), controller.plan(), student, &remedy)
}

fn seat_student(controller: &Controller, student: StudentIx) -> Response {
    match extra_places(controller, student) {
        Some(extra_places) => try_extra_places(controller, extra_places),
        None => Response::Nothing,
    }
}

/// Adds the places to the draft, and makes the moves that use them.
fn try_extra_places(controller: &Controller, extra_places: &ExtraPlacesPlan) -> Response {
    let edits = Extra::edits(&extra_places.extra, controller.cohort());
    Response::Do(Command::ApplyRemedy { edits, seats: extra_places.moves.clone() })
}

fn try_all(controller: &Controller) -> Response {
    match &controller.advice().everyone {
        None => Response::say("The places for everyone are still being worked out."),
        Some(extra_places) if extra_places.moves.is_empty() => {
            Response::say("There is nobody to phone.")
        }
        Some(extra_places) => try_extra_places(controller, extra_places),
    }
}

impl Tab for Calls {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        let (_, Panes { list, .. }) = panes::split_with_headline(area);
        self.listing.set_page_height(panes::page_height(list));
        // Both versions only ever grow, so their sum changes whenever either does.
        let version = controller.version() + controller.advice().version;
        if !self.listing.is_outdated(version) {
            return;
        }
        let selected_request = match self.selected() {
            Some(CallRow::Open(call)) => Some(call.extra.clone()),
            _ => None,
        };
        let calls = advice::calls(controller.cohort(), controller.advice().explanations.values());
        self.entries = calls.into_iter().map(CallRow::Open).collect();
        self.entries.extend(controller.workspace().refusals.iter().cloned().map(CallRow::Refused));
        let terms = self.listing.search_terms();
        let found = (0..self.entries.len()).filter(|&index| {
            terms.all_occur_in(|| searchable_text(controller, &self.entries[index]))
        });
        self.listing.set_rows(found.collect(), version);
        // New calls are inserted between the others, so the selected one must be found again.
        if let Some(request) = selected_request {
            let is_same =
                |entry: &CallRow| matches!(entry, CallRow::Open(call) if call.extra == request);
            if let Some(index) = self.entries.iter().position(is_same) {
                self.listing.select(index);
            }
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let (progress, Panes { list, details }) = panes::split_with_headline(area);
        draw_progress(controller, progress, buffer);
        let columns = [
            Column::fixed("", 1),
            Column::flexible("School", 9),
            Column::fixed("Town", 10).min_table_width(100),
            Column::fixed("Contact", 14).min_table_width(76),
            Column::flexible("Ask for", 12),
            Column::flexible("Seats", 9),
        ];
        let pane = ListPane {
            title: "Whom to phone",
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: "No calls.",
        };
        pane.draw(&columns, |entry| row(controller, &self.entries[entry]), list, buffer);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        let cohort = controller.cohort();
        let call = match self.selected() {
            None => return Vec::new(),
            Some(CallRow::Open(call)) => call,
            Some(CallRow::Refused(refusal)) => {
                let text = format!(
                    "{}. No advice asks for it; {} takes that back.",
                    refusals::sentence(controller, refusal),
                    SAID_NO.key()
                );
                return vec![Section::new("They said no", [Para::new(text)])];
            }
        };
        let mut requests = Vec::new();
        for (school, request) in words::advice::calls(cohort, &call.extra) {
            let school = words::advice::school_to_phone(cohort, school, &call.extra);
            requests.push(format!("{school} for {request}"));
        }
        let names = words::names(cohort, &call.students, limit);
        let who = if call.students.len() > 1 { format!("One of {names}") } else { names };
        let seats = Para::labelled("Seats", who);
        let moves =
            call.students.iter().take(limit).map(|&student| remedy_text(controller, student));
        vec![
            Section::new("The call", Para::under("Ask", requests).chain([seats])),
            Section::new("What would follow", Para::bullets(moves)),
        ]
    }
}

/// Draws the headline: a gauge while the remedies are being computed, and otherwise a sentence.
fn draw_progress(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let derived = controller.derived();
    let advice = controller.advice();
    let explained = advice.explanations.len();
    let unplaced = derived.students.saturating_sub(derived.placed);
    let text = match &advice.everyone {
        _ if unplaced == 0 => "Everyone is placed, so there is nobody to phone.".to_owned(),
        _ if controller.is_planning() => "The calls come once the plan is made…".to_owned(),
        _ if !derived.plan_is_valid() => {
            "The calls come once the conflicts are settled.".to_owned()
        }
        _ if explained < unplaced => {
            let label = format!(" Worked out for {explained} of {}…", count(unplaced, "student"));
            let gauge = LineGauge::default().ratio(explained as f64 / unplaced as f64).label(label);
            gauge.filled_symbol("━").filled_style(ACCENT).unfilled_style(DIM).render(area, buffer);
            return;
        }
        None => {
            "Every student's call is listed. Working out the fewest places for everyone…".to_owned()
        }
        Some(all) => {
            let places = count(all.places(), "extra place");
            let students = all.newly_placed(controller.plan());
            format!(
                "{places} would seat {students} of the {unplaced} unplaced; {} tries them all.",
                TRY_ALL.key()
            )
        }
    };
    Line::styled(fit(&format!(" {text}"), area.width), BOLD).render(area, buffer);
}

fn searchable_text(controller: &Controller, entry: &CallRow) -> String {
    row(controller, entry).iter().map(Line::to_string).collect::<Vec<_>>().join(" ")
}

fn row(controller: &Controller, entry: &CallRow) -> Vec<Line<'static>> {
    match entry {
        CallRow::Open(call) => call_row(controller.cohort(), call),
        CallRow::Refused(refusal) => refusal_row(controller.cohort(), refusal),
    }
}

/// If the call involves several schools, the row shows the first, and the details show them all.
fn call_row(cohort: &Cohort, call: &Call) -> Vec<Line<'static>> {
    let requests = words::advice::calls(cohort, &call.extra);
    let (school, request) = &requests[0];
    let prefix = if requests.len() > 1 {
        format!("(1 of {} calls) ", requests.len())
    } else {
        String::new()
    };
    let names =
        listing(call.students.iter().map(|&student| cohort.students[student].name_or_id()), 20);
    let who = if call.students.len() > 1 {
        format!("1 of {}: {names}", call.students.len())
    } else {
        names
    };
    vec![
        Line::default(),
        Line::raw(cohort.school_label(*school)),
        Line::styled(cohort.schools[*school].town.text.clone(), DIM),
        Line::styled(words::advice::contact_for(cohort, call.extra[0]).unwrap_or_default(), ACCENT),
        Line::raw(prefix + request),
        Line::raw(who),
    ]
}

fn refusal_row(cohort: &Cohort, refusal: &Refusal) -> Vec<Line<'static>> {
    let what = refusal.subject.as_deref().unwrap_or("anything");
    let cells = [
        String::new(),
        refusals::school_label(cohort, refusal),
        String::new(),
        String::new(),
        format!("said no to {what}"),
        String::new(),
    ];
    cells.map(|text| Line::styled(text, DIM)).into()
}
