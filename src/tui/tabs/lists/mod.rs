//! How the lists were read: their faults and warnings, each table and column, and the officer's answers.

mod answers;
mod rows;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;

use super::parts::panes::{self, ListPane};
use super::parts::views::Views;
use crate::controller::Controller;
use crate::text::count;
use crate::tui::commands::{LISTS_KEY, Label};
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;
use rows::ListsRow;

#[derive(Default)]
pub struct Lists {
    listing: Listing,
    entries: Vec<ListsRow>,
}

impl TabDefinition for Lists {
    const LABEL: Label = Label::new(LISTS_KEY, "", "Lists");
    const KEYS: &[Key<Self>] = &[
        Key::on_row(
            Label::new("Enter", "say what it means", "Say what a file, a column or a word means"),
            Self::ask,
        ),
        Key::on_row(Label::new("Delete", "take back", "Take your answer back"), Self::take_back),
    ];
    const MARKS: &[Mark] = &[
        Mark::new("!", "A fault. Nothing is planned from these lists until it is settled."),
        Mark::new("?", "A warning. The plan may be for other lists than you meant."),
        Mark::new("~", "It means what you have said."),
    ];
}

impl Lists {
    fn selected(&self) -> Option<&ListsRow> {
        self.entries.get(self.listing.selected()?)
    }

    fn ask(&mut self, controller: &Controller) -> Response {
        match self.selected().and_then(|entry| entry.question.as_ref()) {
            Some(question) => answers::ask(controller, question),
            None => {
                Response::say("Choose a column below, or mend this in the spreadsheet and press L.")
            }
        }
    }

    fn take_back(&mut self, controller: &Controller) -> Response {
        let question = self.selected().and_then(|entry| entry.question.as_ref());
        match question.filter(|question| controller.answers().get(question).is_some()) {
            Some(question) => answers::take_back(question),
            None => Response::say("You have given no answer about this."),
        }
    }
}

impl Tab for Lists {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area).list));
        if !self.listing.is_outdated(controller.version()) {
            return;
        }
        // After an answer the cursor stays on its column, or goes on to the next finding.
        let was = self
            .selected()
            .filter(|entry| !entry.is_diagnostic())
            .map(|entry| entry.question.clone());
        let old = std::mem::replace(&mut self.entries, rows::all(controller));
        let words = self.listing.search_terms();
        let found = (0..self.entries.len())
            .filter(|&index| words.all_occur_in(|| self.entries[index].cells.join(" ")));
        let findings =
            |entries: &[ListsRow]| entries.iter().filter(|entry| entry.is_diagnostic()).count();
        let is_settled = findings(&self.entries) < findings(&old)
            && self.listing.cursor() >= findings(&self.entries);
        self.listing.set_rows(found.collect(), controller.version());
        let next = match was {
            Some(was) => self
                .entries
                .iter()
                .position(|entry| !entry.is_diagnostic() && entry.question == was),
            None => is_settled.then_some(0),
        };
        next.into_iter().for_each(|index| self.listing.select(index));
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let panes::Panes { list, details } = panes::split(area);
        let title = match controller.import_report().faults.len() {
            0 => "How the lists were read".to_owned(),
            faults => format!("How the lists were read: {}", count(faults, "fault")),
        };
        let columns = [
            Column::fixed("", 1),
            Column::flexible("In the lists", 4),
            Column::flexible("Read as", 5),
            Column::flexible("For example", 3).min_table_width(70),
        ];
        let row = |index: usize| {
            let entry = &self.entries[index];
            let cells = entry
                .cells
                .iter()
                .zip(entry.styles())
                .map(|(text, style)| Line::styled(text.clone(), style));
            cells.collect()
        };
        ListPane { title: &title, listing: &self.listing, views: &Views::NONE, when_empty: "" }
            .draw(&columns, row, list, buffer);
        panes::draw_details(&self.details(controller, usize::MAX), details, buffer);
    }

    fn details(&self, _: &Controller, _: usize) -> Vec<Section> {
        self.selected().map(ListsRow::details).into_iter().collect()
    }

    fn holds_cohort_indices(&self) -> bool {
        false
    }

    fn locate(&mut self, target: Target) -> Option<usize> {
        matches!(target, Target::Faults).then_some(0)
    }
}
