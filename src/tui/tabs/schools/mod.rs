//! The Schools tab: a grid of the places that are used and offered, by school and subject.

mod additions;
mod details;
mod edits;
mod grid;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::parts::finder::Finder;
use super::parts::marks::JUST_CHANGED;
use super::parts::panes::{self, ListPane, Panes};
use super::parts::views::{FILTER, Filter, SORT, Sort, SortKey, Views};
use crate::cohort::{Cell, SchoolIx, Slot};
use crate::controller::Controller;
use crate::language::{msg_id, tr};
use crate::text::fold;
use crate::tui::commands::Label;
use crate::tui::response::{Response, Target};
use crate::tui::tab::{Key, Mark, Section, Tab, TabDefinition};
use crate::tui::widgets::cursor::Step;
use crate::tui::widgets::listing::Listing;

pub use additions::{ADD_SCHOOL, ADD_SUBJECT};
pub use details::describe_quota;

pub struct Schools {
    /// Each row is a school's index.
    listing: Listing,
    /// The selected column. Column 0 is the school's total, and the subjects follow from 1.
    column: usize,
}

impl Default for Schools {
    fn default() -> Self {
        Self { listing: Listing::default(), column: 1 }
    }
}

impl TabDefinition for Schools {
    const LABEL: Label = Label::new("3 š", msg_id!("tab-schools"));
    const KEYS: &[Key<Self>] = &[
        Key::on_row(Label::new("+ =", msg_id!("schools-one-more")), |tab, controller| {
            tab.with_cell(controller, edits::add_place)
        }),
        Key::on_row(Label::new("-", msg_id!("schools-one-fewer")), |tab, controller| {
            tab.with_cell(controller, edits::remove_place)
        }),
        Key::on_row(edits::SET_PLACES, |tab, controller| {
            tab.with_cell(controller, edits::set_places)
        }),
        Key::on_row(Label::new("m", msg_id!("schools-set-minimum")), |tab, controller| {
            tab.with_cell(controller, edits::set_minimum)
        }),
        Key::on_row(edits::CLOSE, |tab, controller| {
            tab.with_cell(controller, edits::toggle_closed)
        }),
        Key::on_row(Label::new("v", msg_id!("schools-toggle-visits")), |tab, controller| {
            tab.with_cell(controller, edits::toggle_visits)
        }),
        Key::on_tab(ADD_SCHOOL, |_, _| additions::add_school()),
        Key::on_row(ADD_SUBJECT, |tab, controller| tab.with_cell(controller, edits::add_subject)),
        Key::on_tab(FILTER, |_, _| VIEWS.choose_filter()),
        Key::on_tab(SORT, |_, _| VIEWS.choose_sort()),
    ];
    const MARKS: &[Mark] = &[
        Mark::sign("1/3", msg_id!("schools-mark-free")),
        Mark::sign("3/3▪", msg_id!("schools-mark-full")),
        Mark::sign("3/3*", msg_id!("schools-one-more-helps")),
        Mark::sign("4/3!", msg_id!("schools-mark-conflict")),
        Mark::sign("·", msg_id!("schools-mark-none")),
        Mark::sign("~1/3", msg_id!("schools-mark-differs")),
        Mark::word(msg_id!("schools-total"), msg_id!("schools-mark-total")),
        Mark::word(msg_id!("schools-column-minimum"), msg_id!("schools-mark-minimum")),
        JUST_CHANGED,
    ];
}

/// The school's cell for each subject.
fn cells(controller: &Controller, school: SchoolIx) -> impl Iterator<Item = Cell> + use<> {
    (0..controller.cohort().subjects.len())
        .map(move |subject| Cell { school, slot: Slot::Subject(subject) })
}

/// The cell that counts all of the school's trainees.
fn total(school: SchoolIx) -> Cell {
    Cell { school, slot: Slot::Total }
}

/// The free places in all of the school's subjects together, limited by its cap on the total.
fn free_places(controller: &Controller, school: SchoolIx) -> usize {
    let free = |cell| {
        controller.derived().loads.free(controller.cohort(), cell).unwrap_or(u32::MAX) as usize
    };
    cells(controller, school).map(free).sum::<usize>().min(free(total(school)))
}

const VIEWS: Views = Views {
    filters: &[
        Filter::new(msg_id!("schools-filter-all"), |_, _| true),
        Filter::new(msg_id!("schools-filter-with-students"), |controller, school| {
            controller.derived().loads.used(total(school)) > 0
        }),
        Filter::new(msg_id!("schools-filter-free"), |controller, school| {
            free_places(controller, school) > 0
        }),
        Filter::new(msg_id!("schools-filter-worth-phoning"), |controller, school| {
            cells(controller, school)
                .chain([total(school)])
                .any(|cell| controller.advice().helps(cell))
        }),
        Filter::new(msg_id!("schools-filter-conflict"), |controller, school| {
            controller.derived().cells_in_conflict.iter().any(|cell| cell.school == school)
        }),
    ],
    sorts: &[
        Sort::new(msg_id!("schools-sort-listed"), |_, school| SortKey::Number(school)),
        Sort::new(msg_id!("schools-sort-name"), |controller, school| {
            SortKey::Text(fold(&controller.cohort().school_label(school)))
        }),
        Sort::new(msg_id!("schools-sort-town"), |controller, school| {
            SortKey::Text(controller.cohort().schools[school].town.key.clone())
        }),
        Sort::new(msg_id!("schools-sort-students"), |controller, school| {
            SortKey::Number(usize::MAX - controller.derived().loads.used(total(school)) as usize)
        }),
        Sort::new(msg_id!("schools-sort-free"), |controller, school| {
            SortKey::Number(usize::MAX - free_places(controller, school))
        }),
    ],
};

impl Schools {
    /// The selected slot. While there are no subjects it is the total, but `column` stays as it is,
    /// so that the first subject is selected once there is one.
    fn slot(&self, controller: &Controller) -> Slot {
        let column = self.column.min(controller.cohort().subjects.len());
        column.checked_sub(1).map_or(Slot::Total, Slot::Subject)
    }

    /// The selected cell.
    fn cell(&self, controller: &Controller) -> Option<Cell> {
        Some(Cell { school: self.listing.selected()?, slot: self.slot(controller) })
    }

    /// Runs a command on the selected cell, if there is one.
    fn with_cell(
        &self,
        controller: &Controller,
        respond: fn(&Controller, Cell) -> Response,
    ) -> Response {
        match self.cell(controller) {
            Some(cell) => respond(controller, cell),
            None if controller.cohort().schools.is_empty() => {
                Response::say(tr!("schools-none", key = ADD_SCHOOL.key()))
            }
            None => Response::Nothing,
        }
    }
}

impl Tab for Schools {
    fn listing(&mut self) -> &mut Listing {
        &mut self.listing
    }

    fn prepare(&mut self, controller: &Controller, area: Rect) {
        self.listing.set_page_height(panes::page_height(panes::split(area).list));
        self.column = self.column.min(controller.cohort().subjects.len().max(1));
        // The "worth phoning" filter needs advice that arrives after the plan, so the lowest bit of
        // the version records whether it has arrived.
        let version =
            2 * controller.version() + u64::from(controller.advice().single_places.is_some());
        if self.listing.is_outdated(version) {
            let finder = Finder::new(controller, self.listing.search_terms());
            let found = (0..controller.cohort().schools.len())
                .filter(|&school| finder.finds_school(school));
            let rows = VIEWS.apply(&self.listing.view, controller, found.collect());
            self.listing.set_rows(rows, version);
        }
    }

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer) {
        let Panes { list, details } = panes::split(area);
        let pane = ListPane {
            title: &tr!("tab-schools"),
            listing: &self.listing,
            views: &VIEWS,
            when_empty: &tr!("schools-none", key = ADD_SCHOOL.key()),
        };
        grid::draw(controller, &pane, self.slot(controller), list, buffer);
        panes::draw_details(&self.details(controller, panes::item_limit(details)), details, buffer);
    }

    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section> {
        self.cell(controller)
            .map(|cell| details::sections(controller, cell, limit))
            .unwrap_or_default()
    }

    fn step(&mut self, step: Step, controller: &Controller) {
        let subjects = controller.cohort().subjects.len();
        if subjects > 0 {
            self.column = step.next_column(self.column, subjects + 1);
        }
        self.listing.step(step);
    }

    fn locate(&mut self, target: Target) -> Option<usize> {
        let Target::Cell(cell) = target else { return None };
        self.column = if let Slot::Subject(subject) = cell.slot { subject + 1 } else { 0 };
        Some(cell.school)
    }
}
