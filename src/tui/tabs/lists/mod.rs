//! The Lists tab, which shows how the input files were read: their faults and warnings, and the
//! meaning of each table and column. The user can correct a meaning here without editing the files.

mod answers;
mod rows;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::Views;
use crate::controller::Controller;
use crate::text::count;
use crate::tui::commands::{LISTS_KEY, Label};
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::table::Column;
use answers::{ANSWER, TAKE_BACK};
use rows::ListsRow;

#[derive(Default)]
pub struct Lists {
    /// Each row is an index into `entries`.
    listing: Listing,
    entries: Vec<ListsRow>,
}

impl TabDefinition for Lists {
    const LABEL: Label = Label::untranslated(LISTS_KEY, "", "Lists");
    const KEYS: &[Key<Self>] =
        &[Key::on_row(ANSWER, Self::ask), Key::on_row(TAKE_BACK, Self::take_back)];
    const MARKS: &[Mark] = &[
        Mark::untranslated(
            "!",
            "A fault. Nothing is planned from these lists until it is settled.",
        ),
        Mark::untranslated("?", "A warning. The plan may be for other lists than you meant."),
        Mark::untranslated("~", "It means what you have said."),
    ];
}

impl Lists {
    fn selected(&self) -> Option<&ListsRow> {
        self.entries.get(self.listing.selected()?)
    }

    fn diagnostic_count(&self) -> usize {
        self.entries.iter().filter(|entry| entry.is_diagnostic()).count()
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
        // The cursor follows a table, a column or an answer by its question.
        let selected_question = self
            .selected()
            .filter(|entry| !entry.is_diagnostic())
            .and_then(|entry| entry.question.clone());
        let old_diagnostics = self.diagnostic_count();
        self.entries = rows::all(controller);
        // Diagnostics come first, so settling one moves the next under the cursor. After the last
        // one is settled, the cursor returns to the top.
        let diagnostics = self.diagnostic_count();
        let settled_last = diagnostics < old_diagnostics && self.listing.cursor() >= diagnostics;
        let terms = self.listing.search_terms();
        let found = (0..self.entries.len())
            .filter(|&index| terms.all_occur_in(|| self.entries[index].texts().join(" ")));
        self.listing.set_rows(found.collect(), controller.version());
        if selected_question.is_some() {
            let is_same =
                |entry: &ListsRow| !entry.is_diagnostic() && entry.question == selected_question;
            if let Some(index) = self.entries.iter().position(is_same) {
                self.listing.select(index);
            }
        } else if settled_last {
            self.listing.select(0);
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = panes::split(area);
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
        let pane =
            ListPane { title: &title, listing: &self.listing, views: &Views::NONE, when_empty: "" };
        pane.draw(&columns, |index| self.entries[index].cells(), list, buffer);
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
