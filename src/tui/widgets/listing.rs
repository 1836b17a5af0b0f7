//! A list's rows after search, filter and sort, and the cursor among them.

use std::ops::Range;

use super::cursor::{Step, page};
use super::search::SearchTerms;

/// What the user has asked to see. The filter and the sort are by number, and 0 leaves the rows as they are.
#[derive(Clone, Default, PartialEq)]
pub struct View {
    pub search: String,
    pub filter: usize,
    pub sort: usize,
}

/// Each row is a number that means something to the list's owner.
#[derive(Clone, Default)]
pub struct Listing {
    pub view: View,
    rows: Vec<usize>,
    cursor: usize,
    page_height: usize,
    /// The view and the version of the data that the rows are for.
    made_for: Option<(View, u64)>,
}

impl Listing {
    pub fn search_terms(&self) -> SearchTerms {
        SearchTerms::new(&self.view.search)
    }

    pub fn is_outdated(&self, version: u64) -> bool {
        self.made_for.as_ref().is_none_or(|(view, made)| *view != self.view || *made != version)
    }

    /// The cursor stays on its row if that is still there.
    pub fn set_rows(&mut self, rows: Vec<usize>, version: u64) {
        let selected = self.selected();
        (self.rows, self.made_for) = (rows, Some((self.view.clone(), version)));
        self.cursor = self.cursor.min(self.rows.len().saturating_sub(1));
        selected.into_iter().for_each(|row| self.select(row));
    }

    /// For when something other than the data or the view has changed which rows there are.
    pub fn invalidate(&mut self) {
        self.made_for = None;
    }

    pub fn set_page_height(&mut self, height: usize) {
        self.page_height = height;
    }

    /// Ends the search and the filter.
    pub fn clear(&mut self) {
        self.view = View { sort: self.view.sort, ..View::default() };
    }

    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn selected(&self) -> Option<usize> {
        self.rows.get(self.cursor).copied()
    }

    pub fn select(&mut self, row: usize) {
        self.cursor = self.rows.iter().position(|&own| own == row).unwrap_or(self.cursor);
    }

    pub fn step(&mut self, step: Step) {
        self.cursor = step.next_row(self.cursor, self.rows.len(), self.page_height.max(1));
    }

    /// Places among the rows.
    pub fn page(&self) -> Range<usize> {
        page(self.cursor, self.rows.len(), self.page_height)
    }

    pub fn shown(&self) -> &[usize] {
        &self.rows[self.page()]
    }
}
