//! The Phone tab: the schools to call for extra places or lower minimums, and the students whom
//! each call would seat.
//!
//! The calls come from the unplaced students' remedies, so the list grows while those are computed.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::{LineGauge, Widget};

use super::parts::panes::{self, ListPane, Panes};
use super::parts::refusals::{self, SAID_NO};
use super::parts::student_details::subjects_and_priority;
use super::parts::views::Views;
use super::unplaced::Unplaced;
use crate::advice::{self, Call, Remedy};
use crate::cohort::{Cohort, Refusal, StudentIx};
use crate::controller::{Command, Controller};
use crate::language::{all_of, msg, msg_id, tr};
use crate::report::words;

use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::theme::{ACCENT, BOLD, DIM};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::fit;
use crate::tui::widgets::picker::Item;
use crate::tui::widgets::prose::Para;
use crate::tui::widgets::table::Column;

const TRY_ALL: Label = Label::new("a", msg_id!("phone-try-all"));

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
    const LABEL: Label = Label::new("t", msg_id!("tab-phone"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label::new("Enter", msg_id!("phone-said-yes")), Self::try_call),
        Key::on_row(SAID_NO, Self::said_no),
        Key::on_tab(TRY_ALL, |_, controller| try_all(controller)),
    ];
    const MARKS: &[Mark] =
        &[Mark::word(msg_id!("phone-column-students"), msg_id!("phone-mark-students"))];
}

impl Calls {
    fn selected(&self) -> Option<&CallRow> {
        self.entries.get(self.listing.selected()?)
    }

    /// Tries the selected call in the draft. If it could seat any one of several
    /// students, it asks which.
    fn try_call(&mut self, controller: &Controller) -> Response {
        let Some(CallRow::Open(call)) = self.selected() else {
            return Response::say(tr!("phone-choose-call"));
        };
        if let [only] = *call.students {
            return seat_student(controller, call, only);
        }
        let cohort = controller.cohort();
        let mut items = Vec::new();
        for &student in &call.students {
            let person = &cohort.students[student];
            let note = subjects_and_priority(cohort, student);
            let item = Item::new(person.label(), note, seat_student(controller, call, student));
            items.push(item.with_remark(remedy_text(controller, call, student)));
        }
        Response::pick(tr!("phone-choose-student"), items)
    }

    /// Records a refusal of the selected call, or removes the selected refusal.
    fn said_no(&mut self, controller: &Controller) -> Response {
        match self.selected() {
            Some(CallRow::Open(call)) => refusals::said_no(controller, &call.asks),
            Some(CallRow::Refused(refusal)) => {
                let label = msg!(
                    "phone-refusal-taken-back",
                    school = refusals::school_label(controller.cohort(), refusal)
                );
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

/// The student's remedy that asks for the same as the call.
fn remedy<'a>(controller: &'a Controller, call: &Call, student: StudentIx) -> Option<&'a Remedy> {
    let remedies = &controller.advice().explanations.get(&student)?.remedies;
    remedies.iter().find(|remedy| remedy.asks() == call.asks)
}

/// Describes that remedy. The text is empty if there is none.
fn remedy_text(controller: &Controller, call: &Call, student: StudentIx) -> String {
    let Some(remedy) = remedy(controller, call, student) else { return String::new() };
    words::advice::remedy(controller.cohort(), controller.plan(), student, remedy)
}

fn seat_student(controller: &Controller, call: &Call, student: StudentIx) -> Response {
    remedy(controller, call, student)
        .map(|remedy| try_remedy(controller, remedy))
        .unwrap_or_default()
}

/// Makes the remedy's edits in the draft, and the moves that they allow.
fn try_remedy(controller: &Controller, remedy: &Remedy) -> Response {
    let edits = remedy.edits(controller.cohort());
    Response::Do(Command::ApplyRemedy { edits, seats: remedy.moves().to_vec() })
}

fn try_all(controller: &Controller) -> Response {
    match &controller.advice().everyone {
        None => Response::say(tr!("phone-all-pending")),
        Some(extra_places) if extra_places.moves.is_empty() => Response::say(tr!("phone-all-none")),
        Some(extra_places) => try_remedy(controller, &Remedy::Extra(extra_places.clone())),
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
            Some(CallRow::Open(call)) => Some(call.asks.clone()),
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
                |entry: &CallRow| matches!(entry, CallRow::Open(call) if call.asks == request);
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
            Column::flexible(&tr!("students-column-school"), 9),
            Column::fixed(&tr!("students-column-town"), 10).min_table_width(100),
            Column::fixed(&tr!("phone-column-contact"), 14).min_table_width(76),
            Column::flexible(&tr!("phone-column-request"), 12),
            Column::flexible(&tr!("phone-column-students"), 9),
        ];
        let pane = ListPane {
            title: &tr!("phone-list-title"),
            listing: &self.listing,
            views: &Views::NONE,
            when_empty: &why_empty(controller),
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
                let text = refusals::sentence(controller, refusal)
                    .followed_by(msg!("phone-refusal-explained", key = SAID_NO.key()));
                return vec![Section::new(
                    tr!("phone-refusal-heading"),
                    [Para::new(text.to_string())],
                )];
            }
        };
        let mut requests = Vec::new();
        for (school, request) in words::advice::calls(cohort, &call.asks) {
            let school = words::advice::school_to_phone(cohort, school, &call.asks);
            requests.push(format!("{school}: {request}"));
        }
        let names = words::names(cohort, &call.students, limit);
        let who = if call.students.len() > 1 { tr!("phone-one-of", names) } else { names };
        let seats = Para::labelled(tr!("phone-label-students"), who);
        let moves =
            call.students.iter().take(limit).map(|&student| remedy_text(controller, call, student));
        vec![
            Section::new(
                tr!("phone-call-heading"),
                Para::under(&tr!("phone-label-request"), requests).chain([seats]),
            ),
            Section::new(tr!("phone-moves-heading"), Para::bullets(moves)),
        ]
    }
}

/// The text of the list while it has no calls.
fn why_empty(controller: &Controller) -> String {
    let derived = controller.derived();
    if derived.students <= derived.placed {
        tr!("phone-empty-not-needed")
    } else if controller.is_planning() {
        tr!("phone-empty-pending")
    } else if !derived.plan_is_valid() {
        tr!("phone-empty-conflicts", key = Action::NextConflict.key())
    } else if controller.advice().explanations.len() < derived.students - derived.placed {
        tr!("phone-empty-pending")
    } else {
        tr!("phone-empty-none-found", key = Unplaced::LABEL.key())
    }
}

/// Draws the headline: a gauge while the remedies are being computed, and otherwise a sentence.
fn draw_progress(controller: &Controller, area: Rect, buffer: &mut Buffer) {
    let derived = controller.derived();
    let advice = controller.advice();
    let explained = advice.explanations.len();
    let unplaced = derived.students.saturating_sub(derived.placed);
    let text = match &advice.everyone {
        _ if derived.students == 0 => tr!("phone-no-students"),
        _ if unplaced == 0 => tr!("phone-everyone-placed"),
        _ if controller.is_planning() => tr!("phone-after-planning"),
        _ if !derived.plan_is_valid() => {
            tr!("phone-after-conflicts")
        }
        _ if explained < unplaced => {
            let label = format!(" {}", msg!("phone-progress", explained, unplaced));
            let gauge = LineGauge::default().ratio(explained as f64 / unplaced as f64).label(label);
            gauge.filled_symbol("━").filled_style(ACCENT).unfilled_style(DIM).render(area, buffer);
            return;
        }
        None => {
            tr!("phone-working-on-all")
        }
        Some(all) if all.moves.is_empty() => tr!("phone-all-none"),
        Some(all) => {
            let students = all.newly_placed(controller.plan());
            tr!("phone-all", places = all.places(), students, unplaced, key = TRY_ALL.key())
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
    let requests = words::advice::calls(cohort, &call.asks);
    let (school, request) = &requests[0];
    let request = if requests.len() > 1 {
        tr!("phone-first-request", count = requests.len(), request)
    } else {
        request.clone()
    };
    let names =
        all_of(call.students.iter().map(|&student| cohort.students[student].name_or_id()), 20);
    let who = if call.students.len() > 1 {
        tr!("phone-one-of-count", count = call.students.len(), names)
    } else {
        names.to_string()
    };
    vec![
        Line::default(),
        Line::raw(cohort.school_label(*school)),
        Line::styled(cohort.schools[*school].town.text.clone(), DIM),
        Line::styled(words::advice::contact_for(cohort, call.asks[0]).unwrap_or_default(), ACCENT),
        Line::raw(request),
        Line::raw(who),
    ]
}

fn refusal_row(cohort: &Cohort, refusal: &Refusal) -> Vec<Line<'static>> {
    let what = match &refusal.subject {
        None => tr!("phone-row-refused-anything"),
        Some(_) if refusals::is_of_total(cohort, refusal) => tr!("phone-row-refused-total"),
        Some(_) if refusal.is_of_minimum() => tr!("phone-row-refused-minimum"),
        Some(subject) => tr!("phone-row-refused-subject", subject),
    };
    let cells = [
        String::new(),
        refusals::school_label(cohort, refusal),
        String::new(),
        String::new(),
        what,
        String::new(),
    ];
    cells.map(|text| Line::styled(text, DIM)).into()
}
