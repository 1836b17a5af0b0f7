//! The state of the screen, and what each event does to it.

use std::path::PathBuf;
use std::sync::mpsc::Sender;

use crossterm::event::{Event as Input, KeyCode, KeyEvent};

use super::advising::Advice;
use super::background::{Event, Grouped, Slot};
use super::commands::{self, Action, Tab};
use super::derived::Derived;
use super::dialog::Dialog;
use super::keys::{self, Joiner, Stroke};
use super::list::List;
use super::replan::{Search, Standing};
use super::store::Store;
use crate::cohort::{Cohort, Plan, Schedule, StudentIx};
use crate::input::Source;
use crate::workspace::{State, Workspace};

/// A draft as it was on screen, and the words for what came after it.
pub struct Moment {
    pub state: State,
    pub standing: Standing,
    pub label: String,
}

pub struct Workers {
    pub planner: Slot,
    pub adviser: Slot,
    pub grouper: Slot,
    pub exporter: Slot,
    pub asker: Slot,
    pub events: Sender<Event>,
}

pub struct App {
    pub source: Source,
    pub name: String,
    pub seed: u64,
    pub inputs: Vec<PathBuf>,
    pub separator: u8,
    /// Whether the lists have been read at all.
    pub loaded: bool,
    pub warnings: Vec<String>,
    pub workspace: Workspace,
    /// The error says why nothing is stored.
    pub store: Result<Store, String>,
    pub undo: Vec<Moment>,
    pub redo: Vec<Moment>,
    pub standing: Standing,
    pub search: Option<Search>,
    pub derived: Derived,
    pub advice: Advice,
    pub grouped: Option<Grouped>,
    /// Whether the groups being formed are to replace the draft's.
    pub regrouping: bool,
    pub accept_when_ready: bool,
    pub exporting: bool,
    /// The students whom the last edit changed, in order.
    pub marked: Vec<StudentIx>,
    pub workers: Workers,
    pub tab: Tab,
    pub lists: [List; 6],
    pub dialog: Option<Dialog>,
    pub message: String,
    pub next_conflict: usize,
    pub size: (u16, u16),
    pub page: usize,
    pub repaint: bool,
    pub quit: bool,
    pub signal: Option<i32>,
    joiner: Joiner,
    /// What the last Esc put away.
    before_escape: Option<(Option<Dialog>, List)>,
}

impl App {
    pub fn new(source: Source, seed: u64, events: Sender<Event>) -> Self {
        let [planner, adviser, grouper, exporter, asker] =
            [0, 1, 2, 3, 4].map(|range| Slot::new(range, events.clone()));
        let mut app = Self {
            name: source.name(),
            source,
            seed,
            inputs: Vec::new(),
            separator: b',',
            loaded: false,
            warnings: Vec::new(),
            workspace: Workspace::new(Cohort::default()),
            store: Err(String::new()),
            undo: Vec::new(),
            redo: Vec::new(),
            standing: Standing::default(),
            search: None,
            derived: Derived::default(),
            advice: Advice::default(),
            grouped: None,
            regrouping: false,
            accept_when_ready: false,
            exporting: false,
            marked: Vec::new(),
            workers: Workers { planner, adviser, grouper, exporter, asker, events },
            tab: Tab::Overview,
            lists: Default::default(),
            dialog: None,
            message: String::new(),
            next_conflict: 0,
            size: (80, 24),
            page: 10,
            repaint: false,
            quit: false,
            signal: None,
            joiner: Joiner::default(),
            before_escape: None,
        };
        app.load();
        app
    }

    pub fn cohort(&self) -> &Cohort {
        &self.workspace.draft.cohort
    }

    pub fn plan(&self) -> &Plan {
        &self.workspace.draft.plan
    }

    /// The draft's own groups or, until it has any, those formed for it.
    pub fn schedule(&self) -> Option<&Schedule> {
        self.workspace.draft.schedule.as_deref().or(self.grouped.as_ref().map(|grouped| &grouped.formed.schedule))
    }

    /// The name and state that the Changes tab compares the draft with.
    pub fn compared(&self) -> (&str, &State) {
        let scenario = self.lists[Tab::Changes as usize]
            .column
            .checked_sub(1)
            .and_then(|index| self.workspace.scenarios.iter().nth(index));
        scenario.map_or((self.baseline_name(), &self.workspace.baseline), |(name, state)| (name, state))
    }

    pub fn baseline_name(&self) -> &'static str {
        if self.workspace.accepted { "accepted plan" } else { "first plan" }
    }

    /// Settles all that depends on the window, so that drawing changes nothing.
    pub fn prepare(&mut self, width: u16, height: u16) {
        self.size = (width, height);
        self.refresh_list();
        self.page = super::view::page_rows(self);
        self.explain_selected();
    }

    pub fn rederive(&mut self) {
        self.derived = Derived::new(&self.workspace, self.schedule());
        self.lists.iter_mut().for_each(|list| list.fresh = false);
    }

    pub fn handle(&mut self, event: Event) {
        self.refresh_list();
        match event {
            Event::Input(Input::Key(key)) => self.joiner.feed(key).into_iter().for_each(|stroke| self.strike(stroke)),
            Event::Input(Input::Paste(text)) => self.paste(&text),
            Event::Input(Input::Resize(..)) => self.repaint = true,
            Event::Input(_) | Event::Stored => {}
            Event::Quit(signal) => (self.quit, self.signal) = (true, signal),
            Event::Answer(number, answer) => {
                let Workers { planner, adviser, grouper, exporter, asker, .. } = &self.workers;
                if [planner, adviser, grouper, exporter, asker].iter().any(|slot| slot.expects(number)) {
                    self.take_answer(answer);
                }
            }
        }
    }

    fn strike(&mut self, stroke: Stroke) {
        match (stroke, self.before_escape.take()) {
            (Stroke::FalseEscape, Some((dialog, list))) => {
                self.dialog = dialog;
                *self.list_mut() = List { fresh: false, ..list };
            }
            (Stroke::FalseEscape, None) => {}
            (Stroke::Key(key), _) => {
                self.before_escape = (key.code == KeyCode::Esc).then(|| (self.dialog.clone(), self.list().clone()));
                self.press(key);
            }
        }
    }

    fn press(&mut self, key: KeyEvent) {
        self.refresh_list();
        let name = keys::name(key);
        if name == "Ctrl-C" {
            self.quit = true;
        } else if let Some(dialog) = self.dialog.take() {
            self.dialog_key(dialog, key);
        } else if let Some(action) = commands::find(&name, self.tab) {
            if !matches!(
                action,
                Action::Go(_)
                    | Action::Show(_)
                    | Action::NextTab
                    | Action::PreviousTab
                    | Action::Search
                    | Action::Clear
            ) {
                self.message.clear();
            }
            self.act(action);
        }
    }
}
