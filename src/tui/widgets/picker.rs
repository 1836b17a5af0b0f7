//! A dialog for choosing one item from a list. Typing filters the list.

use std::ops::Range;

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
use crate::language::tr;
use crate::tui::theme::{ACCENT, DIM, PLAIN};

const MAX_ROWS: usize = 30;
/// The number of rows that PageUp and PageDown move by.
const PAGE_STEP: usize = 10;
/// With at most this many items, the search field is hidden until the user types something.
const SHORT_LIST: usize = 6;
const REMARK_LINES: usize = 2;

/// One choice in a picker. Choosing it yields `value`.
#[derive(Clone)]
pub struct Item<T> {
    text: String,
    /// A short text to the right of the main one.
    note: String,
    note_style: Style,
    /// A longer text that is shown under the list while the item is selected.
    remark: String,
    /// Words that are not shown, but by whose beginnings the item can be found.
    keywords: String,
    /// Keywords that put the item first when they are typed in full.
    main_keywords: String,
    value: T,
}

/// How well an item matches what was typed, from the best to the worst.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    MainKeyword,
    Keyword,
    Text,
}

impl<T> Item<T> {
    pub fn new(text: impl Into<String>, note: impl Into<String>, value: T) -> Self {
        Self {
            text: text.into(),
            note: note.into(),
            note_style: DIM,
            remark: String::new(),
            keywords: String::new(),
            main_keywords: String::new(),
            value,
        }
    }

    /// Sets the style of the note.
    pub fn styled(self, note_style: Style) -> Self {
        Self { note_style, ..self }
    }

    pub fn into_value(self) -> T {
        self.value
    }

    pub fn with_remark(self, remark: String) -> Self {
        Self { remark, ..self }
    }

    pub fn with_keywords(self, keywords: String, main_keywords: String) -> Self {
        Self { keywords: format!("{keywords} {main_keywords}"), main_keywords, ..self }
    }

    fn compare_with(&self, terms: &SearchTerms) -> Option<Match> {
        if terms.all_are_words_of(&self.main_keywords) {
            Some(Match::MainKeyword)
        } else if terms.all_begin_words_in(&self.keywords) {
            Some(Match::Keyword)
        } else {
            terms.all_occur_in(|| format!("{} {}", self.text, self.note)).then_some(Match::Text)
        }
    }
}

#[derive(Clone)]
pub struct Picker<T> {
    title: String,
    preamble: Vec<Para>,
    items: Vec<Item<T>>,
    query: Input,
    /// The indices of the items that match the query.
    found: Vec<usize>,
    /// An index into `found`.
    cursor: usize,
    /// Whether the items are the two answers to a yes/no question.
    pub is_yes_or_no: bool,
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
            is_yes_or_no: false,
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

    /// The value of the selected item, or `None` if no item matches the query.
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

    /// Finds the items that match the query, and selects the best. Equal matches keep their order.
    fn narrow(&mut self) {
        let terms = SearchTerms::new(self.query.value());
        let mut matches: Vec<(Match, usize)> = Vec::new();
        for (index, item) in self.items.iter().enumerate() {
            if let Some(quality) = item.compare_with(&terms) {
                matches.push((quality, index));
            }
        }
        matches.sort_unstable();
        self.found = matches.into_iter().map(|(_, index)| index).collect();
        self.cursor = 0;
    }

    /// Draws the picker in the centre of `over`.
    pub fn draw(&self, over: Rect, buffer: &mut Buffer) {
        let width = pane::dialog_width(over);
        // A question that is too long for the border is wrapped inside the dialog.
        let (title, mut above) = if self.title.width() <= width.into() {
            (self.title.as_str(), Vec::new())
        } else {
            ("", prose::lines(&[Para::heading(&self.title)], width))
        };
        above.extend(prose::lines(&self.preamble, width));
        if self.items.len() > SHORT_LIST || !self.query.value().is_empty() {
            let mut field = search::field(&self.query, width.saturating_sub(2), false);
            field.spans.insert(0, Span::styled("› ", ACCENT));
            above.push(field);
        }
        let has_remarks = self.items.iter().any(|item| !item.remark.is_empty());
        let remark_height = if has_remarks { REMARK_LINES + 1 } else { 0 };
        let height = above.len() + self.items.len().min(MAX_ROWS) + remark_height;
        let area = pane::dialog_area(over, height, buffer);
        let count = self.found.len();
        let position = tr!("screen-position", position = (self.cursor + 1).min(count), count);
        let block =
            pane::focused(title, area).title_bottom(pane::caption(&position, area).right_aligned());
        let heights = [
            Constraint::Length(above.len() as u16),
            Constraint::Min(1),
            Constraint::Length(remark_height as u16),
        ];
        let [top, list, bottom] = block.inner(area).layout(&Layout::vertical(heights));
        block.render(area, buffer);
        Paragraph::new(above).render(top, buffer);
        let remark = self.selected().map(|item| Para::new(&item.remark)).unwrap_or_default();
        Paragraph::new(prose::lines(&[Para::default(), remark], width)).render(bottom, buffer);

        let shown = page(self.cursor, self.found.len(), list.height.into());
        self.draw_items(shown.clone(), list, buffer);
        pane::scrollbar(area, buffer, shown, self.found.len());
    }

    /// Draws the `shown` range of the matching items.
    fn draw_items(&self, shown: Range<usize>, area: Rect, buffer: &mut Buffer) {
        let selection = Selection::Row(self.cursor - shown.start);
        let items: Vec<&Item<T>> =
            self.found[shown].iter().map(|&index| &self.items[index]).collect();
        let widest_text = items.iter().map(|item| item.text.width() + 1).max().unwrap_or(0);
        let widest_note = items.iter().map(|item| item.note.width() + 1).max().unwrap_or(0);
        // Long notes may truncate the texts, but not to less than half of the width.
        let width = usize::from(area.width);
        let room_for_text = width.saturating_sub(widest_note).max(width / 2);
        let columns = [Column::fixed("", widest_text.min(room_for_text)), Column::flexible("", 1)];
        let rows = items.iter().map(|item| {
            vec![Line::styled(&item.text, PLAIN), Line::styled(&item.note, item.note_style)]
        });
        table::draw(&columns, rows.collect(), selection, area, buffer);
    }
}
