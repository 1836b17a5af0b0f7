//! The traits that a tab implements.
//!
//! A tab reads the controller, keeps its own cursor, and answers each of its keys with a
//! [`Response`]. To add one, implement [`Tab`] and [`TabDefinition`], and list it in `tabs::all`.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::commands::Label;
use super::response::{Response, Target};
use super::widgets::cursor::Step;
use super::widgets::listing::Listing;
use super::widgets::prose::Para;
use crate::cohort::StudentIx;
use crate::controller::Controller;
use crate::language::MessageId;

/// The behaviour of a tab.
pub trait Tab {
    /// The tab's rows and cursor, through which the app searches, filters and sorts any tab.
    fn listing(&mut self) -> &mut Listing;

    /// Updates the rows and fits the page to the area. The app calls this before every key and
    /// every frame, so `draw` does not have to change anything.
    fn prepare(&mut self, controller: &Controller, area: Rect);

    fn draw(&self, controller: &Controller, area: Rect, buffer: &mut Buffer);

    /// Describes the selected row. Lists within the description are cut to about `limit` entries.
    fn details(&self, controller: &Controller, limit: usize) -> Vec<Section>;

    /// Moves the cursor.
    fn step(&mut self, step: Step, _: &Controller) {
        self.listing().step(step);
    }

    /// A number to show beside the tab's name, or 0 for none.
    fn badge(&self, _: &Controller) -> usize {
        0
    }

    /// The selected student, whose explanation the controller should compute first.
    fn student(&self) -> Option<StudentIx> {
        None
    }

    /// Whether the tab stores indices of students or schools. If so, it is reset when reloading the
    /// lists renumbers them.
    fn holds_cohort_indices(&self) -> bool {
        true
    }

    /// The row that shows the target, or `None` if this tab does not show such targets.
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

/// A command of the tab `T`.
pub struct Key<T> {
    pub label: Label,
    /// Whether the command acts on the selected row. Such a command must not run before the user
    /// has seen which row that is.
    pub on_row: bool,
    pub run: fn(&mut T, &Controller) -> Response,
}

impl<T> Key<T> {
    /// A command that acts on the selected row.
    pub const fn on_row(label: Label, run: fn(&mut T, &Controller) -> Response) -> Self {
        Self { label, on_row: true, run }
    }

    /// A command that does not need a selected row.
    pub const fn on_tab(label: Label, run: fn(&mut T, &Controller) -> Response) -> Self {
        Self { label, on_row: false, run }
    }
}

/// A symbol or a word that a tab displays, with its explanation for the help and docs/keys.md.
pub struct Mark {
    symbol: Symbol,
    pub meaning: MessageId,
}

enum Symbol {
    Sign(&'static str),
    Word(MessageId),
}

impl Mark {
    /// A sign that is the same in every language.
    pub const fn sign(sign: &'static str, meaning: MessageId) -> Self {
        Self { symbol: Symbol::Sign(sign), meaning }
    }

    pub const fn word(word: MessageId, meaning: MessageId) -> Self {
        Self { symbol: Symbol::Word(word), meaning }
    }

    pub fn symbol(&self) -> String {
        match self.symbol {
            Symbol::Sign(sign) => sign.to_owned(),
            Symbol::Word(word) => word.to_string(),
        }
    }
}

/// The constant data of a tab, from which the keymap and the help are built.
pub trait TabDefinition: Sized + 'static {
    /// The tab's name and the keys that show it. An accented letter is what the tab's digit key
    /// gives without Shift on a Slovak or Czech keyboard.
    const LABEL: Label;
    const KEYS: &[Key<Self>];
    const MARKS: &[Mark] = &[];
}

/// A [`Key`] without its function, so that the type does not depend on the tab.
pub struct KeyInfo {
    pub label: Label,
    pub on_row: bool,
}

/// Gives access to a tab's [`TabDefinition`] through a trait object, which cannot have associated
/// constants. Every tab implements it automatically.
pub trait AnyTab: Tab {
    fn label(&self) -> Label;
    fn keys(&self) -> Vec<KeyInfo>;
    fn marks(&self) -> &'static [Mark];
    /// Runs the command that has this index in `keys`.
    fn run(&mut self, key: usize, controller: &Controller) -> Response;
}

impl<T: Tab + TabDefinition> AnyTab for T {
    fn label(&self) -> Label {
        T::LABEL
    }

    fn keys(&self) -> Vec<KeyInfo> {
        T::KEYS.iter().map(|key| KeyInfo { label: key.label, on_row: key.on_row }).collect()
    }

    fn marks(&self) -> &'static [Mark] {
        T::MARKS
    }

    fn run(&mut self, key: usize, controller: &Controller) -> Response {
        (T::KEYS[key].run)(self, controller)
    }
}
