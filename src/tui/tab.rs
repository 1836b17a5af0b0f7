//! What a tab is. It reads the controller, keeps its own cursor, and answers each of its keys with a response.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::commands::Label;
use super::response::{Response, Target};
use super::widgets::cursor::Step;
use super::widgets::listing::Listing;
use super::widgets::prose::Para;
use crate::cohort::StudentIx;
use crate::controller::Controller;

pub trait Tab {
    fn listing(&mut self) -> &mut Listing;

    /// Brings the rows up to date and fits the page to the area, so that drawing need change nothing.
    fn prepare(&mut self, controller: &Controller, area: Rect);

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer);

    /// About the selected row, listing at most `most` of anything.
    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section>;

    fn step(&mut self, step: Step, _: &Controller) {
        self.listing().step(step);
    }

    /// A figure to show beside the tab's name.
    fn badge(&self, _: &Controller) -> usize {
        0
    }

    /// The student whose reason is wanted first.
    fn student(&self) -> Option<StudentIx> {
        None
    }

    /// Whether it must start afresh when the students and schools are numbered anew.
    fn holds_cohort_indices(&self) -> bool {
        true
    }

    /// The row that shows the target, if this is the tab for it.
    fn locate(&mut self, _: Target) -> Option<usize> {
        None
    }
}

/// One pane of details.
pub struct Section {
    pub title: String,
    pub paras: Vec<Para>,
}

impl Section {
    pub fn new(title: impl Into<String>, paras: impl IntoIterator<Item = Para>) -> Self {
        Self { title: title.into(), paras: paras.into_iter().collect() }
    }
}

pub struct Key<T> {
    pub label: Label,
    /// It acts on the selected row, so it must not run before the user has seen which that is.
    pub on_row: bool,
    pub run: fn(&mut T, &Controller) -> Response,
}

impl<T> Key<T> {
    pub const fn on_row(label: Label, run: fn(&mut T, &Controller) -> Response) -> Self {
        Self { label, on_row: true, run }
    }

    pub const fn on_tab(label: Label, run: fn(&mut T, &Controller) -> Response) -> Self {
        Self { label, on_row: false, run }
    }
}

/// A tab's part of the table of commands.
pub trait TabDefinition: Sized + 'static {
    /// The keys that show the tab; its hint on other tabs; and its name.
    const LABEL: Label;
    const KEYS: &[Key<Self>];
    /// Each mark that the tab uses, and what it means.
    const MARKS: &[(&str, &str)] = &[];
}

/// Any tab, with its keys by number.
pub trait AnyTab: Tab {
    fn label(&self) -> Label;
    fn keys(&self) -> Vec<(Label, bool)>;
    fn marks(&self) -> &'static [(&'static str, &'static str)];
    fn run(&mut self, key: usize, controller: &Controller) -> Response;
}

impl<T: Tab + TabDefinition> AnyTab for T {
    fn label(&self) -> Label {
        T::LABEL
    }

    fn keys(&self) -> Vec<(Label, bool)> {
        T::KEYS.iter().map(|key| (key.label, key.on_row)).collect()
    }

    fn marks(&self) -> &'static [(&'static str, &'static str)] {
        T::MARKS
    }

    fn run(&mut self, key: usize, controller: &Controller) -> Response {
        (T::KEYS[key].run)(self, controller)
    }
}
