//! The filters and sorts of a list.

use crate::controller::Controller;
use crate::tui::commands::Label;
use crate::tui::response::Response;
use crate::tui::widgets::listing::View;
use crate::tui::widgets::picker::Item;

pub const FILTER: Label = Label::new("f", "filter", "Filter the rows");
pub const SORT: Label = Label::new("o", "sort", "Sort the rows");

pub type Filter = (&'static str, fn(&Controller, usize) -> bool);
/// Rows go by the number, and then by the text.
pub type Sort = (&'static str, fn(&Controller, usize) -> (usize, String));

/// The first of each leaves the rows as they are.
pub struct Views {
    pub filters: &'static [Filter],
    pub sorts: &'static [Sort],
}

impl Views {
    pub const NONE: Self = Self { filters: &[], sorts: &[] };

    pub fn apply(&self, view: &View, controller: &Controller, mut rows: Vec<usize>) -> Vec<usize> {
        if view.filter > 0 {
            rows.retain(|&row| self.filters[view.filter].1(controller, row));
        }
        if view.sort > 0 {
            rows.sort_by_cached_key(|&row| self.sorts[view.sort].1(controller, row));
        }
        rows
    }

    /// What is hidden or reordered, for the list's title.
    pub fn describe(&self, view: &View) -> String {
        let mut parts = Vec::new();
        parts.extend((!view.search.is_empty()).then(|| format!("search \"{}\"", view.search)));
        parts.extend((view.filter > 0).then(|| self.filters[view.filter].0.to_owned()));
        parts.extend((!parts.is_empty()).then(|| "Esc clears".to_owned()));
        parts.extend((view.sort > 0).then(|| self.sorts[view.sort].0.to_owned()));
        parts.join(", ")
    }

    pub fn choose_filter(&self) -> Response {
        let items = self
            .filters
            .iter()
            .enumerate()
            .map(|(index, filter)| Item::new(filter.0, "", Response::Filter(index)));
        Response::pick("Show", items.collect())
    }

    pub fn choose_sort(&self) -> Response {
        let items = self
            .sorts
            .iter()
            .enumerate()
            .map(|(index, sort)| Item::new(sort.0, "", Response::Sort(index)));
        Response::pick("Sort", items.collect())
    }
}
