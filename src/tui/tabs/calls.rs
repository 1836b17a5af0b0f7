//! Whom to phone: a list to work through, which fills in as the remedies are worked out.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::Line;
use ratatui::widgets::{LineGauge, Widget};

use super::parts::panes::{self, ListPane};
use super::parts::refusals::{self, SAID_NO};
use super::parts::views::Views;
use crate::advice::{self, Call, Extra, ExtraPlacesPlan, Remedy};
use crate::cohort::{Refusal, StudentIx};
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

const TRY_ALL: Label = Label::new("a", "try all", "Try the fewest extra places that seat everyone");

#[derive(Default)]
pub struct Calls {
    listing: Listing,
    /// The calls to make, and after them those that were refused.
    entries: Vec<CallRow>,
}

enum CallRow {
    Open(Call),
    Refused(Refusal),
}

impl TabDefinition for Calls {
    const LABEL: Label = Label::new("t", "phone", "Phone");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("Enter", "they said yes", "Try the call, as if the school said yes"),
            Self::try_call,
        ),
        Key::on_row(SAID_NO, Self::said_no),
        Key::on_tab(TRY_ALL, |_, controller| try_all(controller)),
    ];
    const MARKS: &[Mark] = &[Mark::new(
        "Seats",
        "The call gives a place to any one of these students. After a yes, the list is made again.",
    )];
}

impl Calls {
    fn selected(&self) -> Option<&CallRow> {
        self.entries.get(self.listing.selected()?)
    }

    fn try_call(&mut self, controller: &Controller) -> Response {
        let Some(CallRow::Open(call)) = self.selected() else {
            return Response::say("Choose a call to try.");
        };
        let seat = |student| {
            extra_places(controller, student)
                .map(|extra_places| try_extra_places(controller, extra_places))
                .unwrap_or_default()
        };
        let item = |&student: &StudentIx| {
            let person = &controller.cohort().students[student];
            let note = words::subjects(controller.cohort(), student)
                + if person.priority { "; has priority" } else { "" };
            Item::new(person.label(), note, seat(student))
                .with_remark(remedy_text(controller, student))
        };
        match *call.students {
            [only] => seat(only),
            _ => {
                Response::pick("Who is to get the place?", call.students.iter().map(item).collect())
            }
        }
    }

    fn said_no(&mut self, controller: &Controller) -> Response {
        match self.selected() {
            Some(CallRow::Open(call)) => refusals::said_no(controller, &call.extra),
            Some(CallRow::Refused(refusal)) => {
                let label = format!("Taken back: {}", refusals::sentence(controller, refusal));
                Response::Do(Command::Refuse {
                    refusals: vec![refusal.clone()],
                    refused: false,
                    label,
                })
            }
            None => Response::Nothing,
        }
    }
}

fn extra_places(controller: &Controller, student: StudentIx) -> Option<&ExtraPlacesPlan> {
    controller.advice().explanations.get(&student)?.extra_places_plan()
}

fn remedy_text(controller: &Controller, student: StudentIx) -> String {
    let text = |extra_places: &ExtraPlacesPlan| {
        words::advice::remedy(
            controller.cohort(),
            controller.plan(),
            student,
            &Remedy::Extra(extra_places.clone()),
        )
    };
    extra_places(controller, student).map(text).unwrap_or_default()
}

fn try_extra_places(controller: &Controller, extra_places: &ExtraPlacesPlan) -> Response {
    let edits = Extra::edits(&extra_places.extra, controller.cohort());
    Response::Do(Command::Try { edits, seats: extra_places.moves.clone() })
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

/// The progress line, the list and the details.
fn split(area: Rect) -> [Rect; 3] {
    let [progress, rest] =
        area.layout(&Layout::vertical([Constraint::Length(1), Constraint::Fill(1)]));
    let panes::Panes { list, details } = panes::split(rest);
    [progress, list, details]
}

impl Tab for Calls {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(split(area)[1]));
        // Both only ever grow, so their sum changes with either.
        let version = controller.version() + controller.advice().version;
        if !self.listing.is_outdated(version) {
            return;
        }
        let asked = if let Some(CallRow::Open(call)) = self.selected() {
            Some(call.extra.clone())
        } else {
            None
        };
        let calls = advice::calls(controller.cohort(), controller.advice().explanations.values())
            .into_iter()
            .map(CallRow::Open);
        self.entries = calls
            .chain(controller.workspace().refusals.iter().cloned().map(CallRow::Refused))
            .collect();
        let words = self.listing.search_terms();
        let text = |entry| {
            row(controller, entry).iter().map(Line::to_string).collect::<Vec<_>>().join(" ")
        };
        let found = (0..self.entries.len())
            .filter(|&index| words.all_occur_in(|| text(&self.entries[index])));
        self.listing.set_rows(found.collect(), version);
        // New calls come in between the others, and must not push another one under the cursor.
        let is_asked = |entry: &CallRow| matches!(entry, CallRow::Open(call) if Some(&call.extra) == asked.as_ref());
        self.entries
            .iter()
            .position(is_asked)
            .into_iter()
            .for_each(|index| self.listing.select(index));
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let [progress, list, details] = split(area);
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
        let asks = words::advice::calls(cohort, &call.extra).into_iter();
        let asks = asks.map(|(school, wish)| {
            format!("{} for {wish}", words::advice::school_to_phone(cohort, school, &call.extra))
        });
        let who = words::names(cohort, &call.students, limit);
        let seats = Para::labelled(
            "Seats",
            if call.students.len() > 1 { format!("One of {who}") } else { who },
        );
        let moves =
            call.students.iter().take(limit).map(|&student| remedy_text(controller, student));
        vec![
            Section::new("The call", Para::under("Ask", asks).chain([seats])),
            Section::new("What would follow", Para::bullets(moves)),
        ]
    }
}

fn draw_progress(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let (derived, advice) = (controller.derived(), controller.advice());
    let (explained, unplaced) =
        (advice.explanations.len(), derived.students.saturating_sub(derived.placed));
    let text = match &advice.everyone {
        _ if unplaced == 0 => "Everyone is placed, so there is nobody to phone.".to_owned(),
        _ if controller.is_planning() => "The calls come once the plan is made…".to_owned(),
        _ if !derived.plan_is_valid() => {
            "The calls come once the conflicts are settled.".to_owned()
        }
        _ if explained < unplaced => {
            let label = format!(" Worked out for {explained} of {}…", count(unplaced, "student"));
            let gauge = LineGauge::default().ratio(explained as f64 / unplaced as f64).label(label);
            return gauge
                .filled_symbol("━")
                .filled_style(ACCENT)
                .unfilled_style(DIM)
                .render(area, buffer);
        }
        None => {
            "Every student's call is listed. Working out the fewest places for everyone…".to_owned()
        }
        Some(all) => {
            let (places, students) =
                (count(all.places(), "extra place"), all.newly_placed(controller.plan()));
            format!(
                "{places} would seat {students} of the {unplaced} unplaced; {} tries them all.",
                TRY_ALL.key()
            )
        }
    };
    Line::styled(fit(&format!(" {text}"), area.width), BOLD).render(area, buffer);
}

fn row(controller: &Controller, entry: &CallRow) -> Vec<Line<'static>> {
    let cohort = controller.cohort();
    let call = match entry {
        CallRow::Open(call) => call,
        CallRow::Refused(refusal) => {
            let school = cohort.schools.iter().position(|school| school.id == refusal.school);
            let school =
                school.map_or(refusal.school.clone(), |school| cohort.school_label(school));
            let what = refusal.subject.clone().unwrap_or("anything".to_owned());
            let cells = [
                String::new(),
                school,
                String::new(),
                String::new(),
                format!("said no to {what}"),
                String::new(),
            ];
            return cells.map(|text| Line::styled(text, DIM)).into();
        }
    };
    let asks = words::advice::calls(cohort, &call.extra);
    let (school, wish) = &asks[0];
    let others =
        if asks.len() > 1 { format!("(1 of {} calls) ", asks.len()) } else { String::new() };
    let names =
        listing(call.students.iter().map(|&student| cohort.students[student].name_or_id()), 20);
    vec![
        Line::default(),
        Line::raw(cohort.school_label(*school)),
        Line::styled(cohort.schools[*school].town.text.clone(), DIM),
        Line::styled(words::advice::contact_for(cohort, call.extra[0]).unwrap_or_default(), ACCENT),
        Line::raw(others + wish),
        Line::raw(if call.students.len() > 1 {
            format!("1 of {}: {names}", call.students.len())
        } else {
            names
        }),
    ]
}
