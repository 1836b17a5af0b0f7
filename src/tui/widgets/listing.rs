//! The state of a list: which rows remain after searching, filtering and sorting, and the cursor.
//!
//! A row is identified by a number that the list's owner chooses, such as a student's index. A
//! position is an index into the remaining rows. The owner computes the rows, and does so again
//! only when [`Listing::is_outdated`] says that the data or the view has changed.

use std::ops::Range;

use super::cursor::{Step, page};
use super::search::SearchTerms;

/// The search, the filter and the sort order that the user has chosen.
#[derive(Clone, Default, PartialEq)]
pub struct View {
    pub search: String,
    /// An index into the owner's filters, where 0 keeps every row.
    pub filter: usize,
    /// An index into the owner's sort orders, where 0 keeps the original order.
    pub sort: usize,
}

#[derive(Clone, Default)]
pub struct Listing {
    pub view: View,
    rows: Vec<usize>,
    /// The position of the selected row.
    cursor: usize,
    page_height: usize,
    /// The position at the top of the page that was last shown.
    top: usize,
    /// The view and the version of the data from which `rows` was computed.
    made_for: Option<(View, u64)>,
}

impl Listing {
    pub fn search_terms(&self) -> SearchTerms {
        SearchTerms::new(&self.view.search)
    }

    /// Whether the rows must be computed again, given the current version of the data.
    pub fn is_outdated(&self, version: u64) -> bool {
        match &self.made_for {
            Some((old_view, old_version)) => *old_view != self.view || *old_version != version,
            None => true,
        }
    }

    /// Replaces the rows. The cursor follows the selected row if that is still in the list.
    pub fn set_rows(&mut self, rows: Vec<usize>, version: u64) {
        let selected = self.selected();
        self.rows = rows;
        self.made_for = Some((self.view.clone(), version));
        self.cursor = self.cursor.min(self.rows.len().saturating_sub(1));
        if let Some(row) = selected {
            self.select(row);
        }
    }

    /// Marks the rows as outdated, for a change that affects neither the version nor the view.
    pub fn invalidate(&mut self) {
        self.made_for = None;
    }

    /// Sets the number of rows on a page. The page keeps its first row, so the list stays in place
    /// when a long message takes a line from it.
    pub fn set_page_height(&mut self, height: usize) {
        self.top = self.page().start;
        self.page_height = height;
    }

    /// Clears the search and the filter, but keeps the sort order.
    pub fn clear(&mut self) {
        self.view = View { sort: self.view.sort, ..View::default() };
    }

    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// The position of the selected row.
    pub fn cursor(&self) -> usize {
        self.cursor
    }

    /// The selected row, or `None` if the list is empty.
    pub fn selected(&self) -> Option<usize> {
        self.rows.get(self.cursor).copied()
    }

    /// Moves the cursor to the row, if it is in the list.
    pub fn select(&mut self, row: usize) {
        self.cursor = self.rows.iter().position(|&own| own == row).unwrap_or(self.cursor);
    }

    pub fn step(&mut self, step: Step) {
        self.cursor = step.next_row(self.cursor, self.rows.len(), self.page_height.max(1));
    }

    /// The positions on the current page.
    pub fn page(&self) -> Range<usize> {
        let same_page = self.top..self.rows.len().min(self.top + self.page_height);
        if same_page.contains(&self.cursor) && self.rows.len() > self.page_height {
            same_page
        } else {
            page(self.cursor, self.rows.len(), self.page_height)
        }
    }

    /// The rows on the current page.
    pub fn shown(&self) -> &[usize] {
        &self.rows[self.page()]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_stays_in_place_when_it_loses_a_row() {
        let mut listing = Listing::default();
        listing.set_rows((0..100).collect(), 0);
        listing.set_page_height(10);
        listing.select(55);
        listing.set_page_height(9);
        assert_eq!(listing.page(), 50..59);
        listing.set_page_height(10);
        assert_eq!(listing.page(), 50..60);
    }
}
