//! The filters and sort orders that a tab offers for its list.

use crate::controller::Controller;
use crate::language::{MessageId, msg_id, tr};
use crate::tui::commands::{Action, Label};
use crate::tui::response::Response;
use crate::tui::widgets::listing::View;
use crate::tui::widgets::picker::Item;

pub const FILTER: Label = Label::new("f", msg_id!("students-filter"));
pub const SORT: Label = Label::new("o", msg_id!("students-sort"));

pub struct Filter {
    name: MessageId,
    /// Returns whether to keep a row.
    keeps: fn(&Controller, usize) -> bool,
}

impl Filter {
    pub const fn new(name: MessageId, keeps: fn(&Controller, usize) -> bool) -> Self {
        Self { name, keeps }
    }
}

pub struct Sort {
    name: MessageId,
    /// Returns a row's key. Rows are sorted by ascending key.
    key: fn(&Controller, usize) -> SortKey,
}

impl Sort {
    pub const fn new(name: MessageId, key: fn(&Controller, usize) -> SortKey) -> Self {
        Self { name, key }
    }
}

/// The key by which a row is sorted. Each sort order uses only one of the variants.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum SortKey {
    Number(usize),
    Text(String),
}

/// A list's filters and sort orders, which a [`View`] refers to by index. The first filter and the
/// first sort order must leave the rows as they are, because they are never applied.
pub struct Views {
    pub filters: &'static [Filter],
    pub sorts: &'static [Sort],
}

impl Views {
    pub const NONE: Self = Self { filters: &[], sorts: &[] };

    /// Filters and sorts the rows as the view says.
    pub fn apply(&self, view: &View, controller: &Controller, mut rows: Vec<usize>) -> Vec<usize> {
        if view.filter > 0 {
            rows.retain(|&row| (self.filters[view.filter].keeps)(controller, row));
        }
        if view.sort > 0 {
            rows.sort_by_cached_key(|&row| (self.sorts[view.sort].key)(controller, row));
        }
        rows
    }

    /// Describes the active search, filter and sort order for the list's title.
    pub fn describe(&self, view: &View) -> String {
        let mut parts = Vec::new();
        if !view.search.is_empty() {
            parts.push(tr!("students-view-search", search = view.search));
        }
        if view.filter > 0 {
            parts.push(self.filters[view.filter].name.to_string());
        }
        if !parts.is_empty() {
            parts.push(tr!("students-view-clear", key = Action::Clear.key()));
        }
        if view.sort > 0 {
            parts.push(self.sorts[view.sort].name.to_string());
        }
        parts.join(", ")
    }

    pub fn choose_filter(&self) -> Response {
        let items =
            self.filters.iter().enumerate().map(|(index, filter)| {
                Item::new(filter.name.to_string(), "", Response::Filter(index))
            });
        Response::pick(tr!("students-filter-title"), items.collect())
    }

    pub fn choose_sort(&self) -> Response {
        let items = self
            .sorts
            .iter()
            .enumerate()
            .map(|(index, sort)| Item::new(sort.name.to_string(), "", Response::Sort(index)));
        Response::pick(tr!("students-sort-title"), items.collect())
    }
}
