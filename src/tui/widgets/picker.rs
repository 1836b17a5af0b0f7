//! A dialog that chooses one of several things. Typing narrows them.

use crossterm::event::{Event, KeyEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Paragraph, Widget};
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;
use unicode_width::UnicodeWidthStr;

use super::cursor::{Step, page};
use super::prose::{self, Para};
use super::search::SearchTerms;
use super::table::{self, Column, Selection};
use super::{pane, search};
use crate::tui::theme::{ACCENT, DIM, PLAIN};

const MAX_ROWS: usize = 30;
const PAGE_STEP: usize = 10;
/// A list that is taken in at a glance shows no field until something is typed.
const SHORT_LIST: usize = 6;
const REMARK_LINES: usize = 2;

#[derive(Clone)]
pub struct Item<T> {
    text: String,
    note: String,
    note_style: Style,
    /// Shown in full under the list, while the cursor is on the item.
    remark: String,
    value: T,
}

impl<T> Item<T> {
    pub fn new(text: impl Into<String>, note: impl Into<String>, value: T) -> Self {
        Self { text: text.into(), note: note.into(), note_style: DIM, remark: String::new(), value }
    }

    pub fn styled(self, note_style: Style) -> Self {
        Self { note_style, ..self }
    }

    pub fn with_remark(self, remark: String) -> Self {
        Self { remark, ..self }
    }
}

#[derive(Clone)]
pub struct Picker<T> {
    title: String,
    preamble: Vec<Para>,
    items: Vec<Item<T>>,
    query: Input,
    /// The items that match the query.
    found: Vec<usize>,
    cursor: usize,
}

impl<T> Picker<T> {
    pub fn new(title: impl Into<String>, items: Vec<Item<T>>) -> Self {
        let found = (0..items.len()).collect();
        Self {
            title: title.into(),
            preamble: Vec::new(),
            items,
            query: Input::default(),
            found,
            cursor: 0,
        }
    }

    /// Shows the text above the items. An empty text takes no room.
    pub fn with_preamble(self, text: &str) -> Self {
        if text.is_empty() {
            return self;
        }
        Self { preamble: vec![Para::new(text), Para::default()], ..self }
    }

    fn selected(&self) -> Option<&Item<T>> {
        self.found.get(self.cursor).map(|&item| &self.items[item])
    }

    pub fn chosen(&self) -> Option<&T> {
        self.selected().map(|item| &item.value)
    }

    pub fn press(&mut self, key: KeyEvent) {
        if let Some(step) = Step::while_typing(key.code) {
            self.cursor = step.next_row(self.cursor, self.found.len(), PAGE_STEP);
        } else if self.query.handle_event(&Event::Key(key)).is_some_and(|change| change.value) {
            self.narrow();
        }
    }

    pub fn paste(&mut self, pasted: &str) {
        search::paste(&mut self.query, pasted);
        self.narrow();
    }

    fn narrow(&mut self) {
        let words = SearchTerms::new(self.query.value());
        let is_found = |&item: &usize| {
            words.all_occur_in(|| format!("{} {}", self.items[item].text, self.items[item].note))
        };
        (self.found, self.cursor) = ((0..self.items.len()).filter(is_found).collect(), 0);
    }

    pub fn draw(&self, over: Rect, buffer: &mut Buffer) {
        let width = pane::dialog_width(over);
        let mut above = prose::lines(&self.preamble, width);
        if self.items.len() > SHORT_LIST || !self.query.value().is_empty() {
            let mut field = search::field(&self.query, width.saturating_sub(2), false);
            field.spans.insert(0, Span::styled("› ", ACCENT));
            above.push(field);
        }
        let remarks = if self.items.iter().any(|item| !item.remark.is_empty()) {
            REMARK_LINES + 1
        } else {
            0
        };
        let area =
            pane::dialog_area(over, above.len() + self.items.len().min(MAX_ROWS) + remarks, buffer);
        let place = format!("{} of {}", (self.cursor + 1).min(self.found.len()), self.found.len());
        let block = pane::focused(&self.title, area)
            .title_bottom(pane::caption(&place, area).right_aligned());
        let heights = [
            Constraint::Length(above.len() as u16),
            Constraint::Min(1),
            Constraint::Length(remarks as u16),
        ];
        let [top, list, bottom] = block.inner(area).layout(&Layout::vertical(heights));
        block.render(area, buffer);
        Paragraph::new(above).render(top, buffer);
        let remark = self.selected().map(|item| Para::new(&item.remark)).unwrap_or_default();
        Paragraph::new(prose::lines(&[Para::default(), remark], width)).render(bottom, buffer);

        let shown = page(self.cursor, self.found.len(), list.height.into());
        let items = || self.found[shown.clone()].iter().map(|&item| &self.items[item]);
        let widest = items().map(|item| item.text.width() + 1).max().unwrap_or(0);
        let widest_note = items().map(|item| item.note.width() + 1).max().unwrap_or(0);
        let room =
            usize::from(list.width).saturating_sub(widest_note).max(usize::from(list.width) / 2);
        let columns = [Column::fixed("", widest.min(room)), Column::flexible("", 1)];
        let rows = items().map(|item| {
            vec![Line::styled(&item.text, PLAIN), Line::styled(&item.note, item.note_style)]
        });
        table::draw(
            &columns,
            rows.collect(),
            Selection::Row(self.cursor - shown.start),
            list,
            buffer,
        );
        pane::scrollbar(area, buffer, shown, self.found.len());
    }
}
