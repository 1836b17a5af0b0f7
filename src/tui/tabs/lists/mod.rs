//! The Lists tab, which shows how the input files were read: their faults and warnings, and the
//! meaning of each table and column. The user can correct a meaning here without editing the files.
//!
//! While some columns are not used, the tab is the *import review*. It lists them first, until the
//! user has given each a meaning or accepted it.

mod answering;
mod answers;
mod rows;
mod values;

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use unicode_width::UnicodeWidthStr;

use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::Views;
use crate::controller::Controller;
use crate::input::Question;
use crate::language::{msg_id, tr};

use crate::tui::commands::{Action, LISTS_KEY, Label};
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::widgets::listing::Listing;
use crate::tui::widgets::pane::{FRAME_HEIGHT, FRAME_WIDTH};
use crate::tui::widgets::prose;
use crate::tui::widgets::table::Column;
use answers::{ACCEPT, ANSWER, TAKE_BACK};
use rows::ListsRow;
use values::Columns;

const VALUES: Label = Label::new("v", msg_id!("lists-values"));

/// In a narrower table, the examples are only in the details, so that the meanings have room.
/// While columns are under review, the examples are always shown.
const MIN_WIDTH_FOR_EXAMPLES: u16 = 110;
/// Only this many rows are measured to find the height of the details.
const MAX_MEASURED_ROWS: usize = 100;

#[derive(Default)]
pub struct Lists {
    /// Each row is an index into `entries`.
    listing: Listing,
    entries: Vec<ListsRow>,
}

impl TabDefinition for Lists {
    const LABEL: Label = Label::new(LISTS_KEY, msg_id!("tab-lists"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(ANSWER, Self::ask),
        Key::on_tab(ACCEPT, |_, controller| answers::accept_unused_columns(controller)),
        Key::on_row(VALUES, Self::list_values),
        Key::on_row(TAKE_BACK, Self::take_back),
    ];
    const MARKS: &[Mark] = &[
        Mark::sign("!", msg_id!("lists-mark-fault")),
        Mark::sign("?", msg_id!("lists-mark-warning")),
        Mark::sign("~", msg_id!("lists-mark-answered")),
    ];
}

impl Lists {
    fn selected(&self) -> Option<&ListsRow> {
        self.entries.get(self.listing.selected()?)
    }

    fn open_count(&self) -> usize {
        self.entries.iter().filter(|entry| entry.is_open()).count()
    }

    fn update_rows(&mut self, controller: &Controller) {
        // The cursor follows a table, a column or an answer by its question.
        let selected_question = self
            .selected()
            .filter(|entry| !entry.is_open())
            .and_then(|entry| entry.question.clone());
        let open_before = self.open_count();
        self.entries = rows::all(controller);
        // The open rows come first, so settling one moves the next under the cursor. After the last
        // one is settled, the cursor returns to the top.
        let open = self.open_count();
        let settled_last = open < open_before && self.listing.cursor() >= open;
        let terms = self.listing.search_terms();
        let found = (0..self.entries.len())
            .filter(|&index| terms.all_occur_in(|| self.entries[index].texts().join(" ")));
        self.listing.set_rows(found.collect(), controller.version());
        if selected_question.is_some() {
            let is_same =
                |entry: &ListsRow| !entry.is_open() && entry.question == selected_question;
            if let Some(index) = self.entries.iter().position(is_same) {
                self.listing.select(index);
            }
        } else if settled_last {
            self.listing.select(0);
        }
    }

    /// Details below the list get the height that the longest of them needs, up to half the area.
    /// The height is the same for every row, so that the pages do not shift under the cursor.
    fn split(&self, area: Rect) -> Panes {
        let usual = panes::split(area);
        if area.width >= panes::WIDE || usual.details.is_empty() {
            return usual;
        }
        let width = area.width.saturating_sub(FRAME_WIDTH);
        let measured = self.entries.iter().take(MAX_MEASURED_ROWS);
        let lines = measured.map(|entry| prose::lines(&entry.paras, width).len()).max();
        let needed = (lines.unwrap_or(0) + usize::from(FRAME_HEIGHT)).min((area.height / 2).into());
        let height = usual.details.height.max(needed as u16);
        let [list, details] =
            area.layout(&Layout::vertical([Constraint::Fill(1), Constraint::Length(height)]));
        Panes { list, details }
    }

    fn ask(&mut self, controller: &Controller) -> Response {
        match self.selected().and_then(|entry| entry.question.as_ref()) {
            Some(question) => answers::ask(controller, question),
            None => Response::say(tr!("lists-nothing-to-answer", key = Action::Reload.key())),
        }
    }

    fn list_values(&mut self, controller: &Controller) -> Response {
        let columns = match self.selected().and_then(|entry| entry.question.clone()) {
            Some(Question::Column { table, header }) => {
                Columns::around(controller, &table, &header)
            }
            Some(Question::Value { table, header, .. }) => Columns { table, header },
            _ => return Response::say(tr!("lists-choose-column")),
        };
        columns.list(controller, None)
    }

    fn take_back(&mut self, controller: &Controller) -> Response {
        let question = self.selected().and_then(|entry| entry.question.as_ref());
        match question.filter(|question| controller.answers().get(question).is_some()) {
            Some(question) => answering::take_back(question),
            None => Response::say(tr!("lists-no-answer")),
        }
    }
}

impl Tab for Lists {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        if self.listing.is_outdated(controller.version()) {
            self.update_rows(controller);
        }
        self.listing.set_page_height(panes::page_height(self.split(area).list));
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = self.split(area);
        let unused = controller.unused_columns().len();
        let title = match controller.import_report().faults.len() {
            0 if unused > 0 => tr!("lists-title-review", count = unused),
            0 => tr!("lists-title"),
            count => tr!("lists-title-with-faults", count),
        };
        let source_title = tr!("lists-column-source");
        let sources = self.listing.shown().iter().map(|&row| self.entries[row].texts()[1].width());
        let source_width =
            sources.fold(source_title.width(), usize::max).min(usize::from(list.width) * 2 / 5);
        let columns = [
            Column::fixed("", 1),
            Column::fixed(&source_title, source_width + 1),
            Column::flexible(&tr!("lists-read-as"), if unused > 0 { 1 } else { 2 }),
            Column::flexible(&tr!("lists-column-examples"), 1).min_table_width(if unused > 0 {
                0
            } else {
                MIN_WIDTH_FOR_EXAMPLES
            }),
        ];
        let when_empty = &tr!("lists-empty", key = Action::Reload.key());
        let pane =
            ListPane { title: &title, listing: &self.listing, views: &Views::NONE, when_empty };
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
        matches!(target, Target::OpenQuestions).then_some(0)
    }
}
