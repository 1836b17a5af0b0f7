//! The table of all commands, built from the global keys and the keys of each tab.
//!
//! Key dispatch, the hint line, the help, the command palette and docs/keys.md all come from this
//! table, so they cannot disagree.

use super::commands::{Action, GLOBAL_KEYS, Hint, Label};
use super::keyboard;
use super::response::Response;
use super::tab::{AnyTab, Mark};
use super::theme::DIM;
use super::widgets::prose::Para;
use crate::language::{MessageId, tr};

/// What a key binding does. Tabs are identified by their index in `tabs::all`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    /// Runs the entry of the tab's `KEYS` that has the index `key`.
    TabKey {
        tab: usize,
        key: usize,
        on_row: bool,
    },
    ShowTab(usize),
    Global(Action),
}

pub struct KeyBinding {
    pub label: Label,
    pub effect: Effect,
}

impl KeyBinding {
    /// The tab that the binding belongs to, or `None` if it works on every tab.
    pub fn tab(&self) -> Option<usize> {
        if let Effect::TabKey { tab, .. } = self.effect { Some(tab) } else { None }
    }

    fn works_on(&self, tab: usize) -> bool {
        self.tab().is_none_or(|owner| owner == tab)
    }

    fn has_key(&self, key: &str) -> bool {
        self.label.keys.split(' ').any(|own| own == key)
    }

    pub fn name(&self) -> String {
        match self.effect {
            Effect::ShowTab(_) => tr!("command-go-to-tab", tab = self.label.id),
            _ => self.label.name(),
        }
    }

    pub fn is_navigation(&self) -> bool {
        use Action::{Go, NextTab, PreviousTab, Repaint};
        matches!(
            self.effect,
            Effect::ShowTab(_) | Effect::Global(Go(_) | NextTab | PreviousTab | Repaint)
        )
    }
}

pub struct Keymap {
    pub bindings: Vec<KeyBinding>,
    pub tab_names: Vec<MessageId>,
}

impl Keymap {
    pub fn new(tabs: &[Box<dyn AnyTab>]) -> Self {
        let mut bindings = Vec::new();
        for (index, tab) in tabs.iter().enumerate() {
            for (key, info) in tab.keys().into_iter().enumerate() {
                let effect = Effect::TabKey { tab: index, key, on_row: info.on_row };
                bindings.push(KeyBinding { label: info.label, effect });
            }
        }
        for (index, tab) in tabs.iter().enumerate() {
            bindings.push(KeyBinding { label: tab.label(), effect: Effect::ShowTab(index) });
        }
        for &(action, label) in GLOBAL_KEYS {
            bindings.push(KeyBinding { label, effect: Effect::Global(action) });
        }
        Self { bindings, tab_names: tabs.iter().map(|tab| tab.label().id).collect() }
    }

    /// The effect of the key with this name while `tab` is visible.
    pub fn find(&self, key: &str, tab: usize) -> Option<Effect> {
        self.bindings
            .iter()
            .find(|binding| binding.works_on(tab) && binding.has_key(key))
            .map(|binding| binding.effect)
    }

    /// The index of the binding that has this effect.
    pub fn position(&self, effect: Effect) -> Option<usize> {
        self.bindings.iter().position(|binding| binding.effect == effect)
    }

    /// The hints to show on `tab`, with the tab's own keys first.
    pub fn hints(&self, tab: usize) -> Vec<Hint> {
        let mut bindings: Vec<&KeyBinding> = self
            .bindings
            .iter()
            .filter(|binding| binding.works_on(tab) && !binding.is_navigation())
            .filter(|binding| binding.label.hint().is_some())
            .collect();
        // A narrow window keeps the last two hints and drops the others from the right. So Help and
        // Quit go last, and the least useful hints go just before them.
        bindings.sort_by_key(|binding| match binding.effect {
            Effect::Global(Action::Help | Action::Quit) => 3,
            Effect::Global(Action::StoreScenario) => 2,
            Effect::Global(Action::Palette) => 1,
            _ => 0,
        });
        bindings
            .iter()
            .map(|binding| Hint::new(binding.label.key(), binding.label.hint().unwrap_or_default()))
            .collect()
    }

    /// Opens the help. The tab's marks and keys come first, because they explain what is in view.
    pub fn help(&self, tab: usize, marks: &[Mark]) -> Response {
        let marks = marks
            .iter()
            .map(|mark| Para::labelled(mark.symbol(), mark.meaning.to_string()))
            .collect();
        let tab_keys = self.help_lines(|binding| binding.tab() == Some(tab));
        let global_keys =
            self.help_lines(|binding| binding.tab().is_none() && !binding.is_navigation());
        let sections = [
            (tr!("command-help-marks"), marks),
            (tr!("command-help-tab-keys", tab = self.tab_names[tab]), tab_keys),
            (tr!("command-help-global-keys"), global_keys),
            (tr!("command-help-navigation"), self.help_lines(KeyBinding::is_navigation)),
        ];
        let mut paras = Vec::new();
        for (heading, lines) in sections {
            if !lines.is_empty() {
                paras.push(Para::heading(heading));
                paras.extend(lines);
                paras.push(Para::default());
            }
        }
        paras.push(Para::new(tr!("command-help-note")).styled(DIM));
        Response::show_text(tr!("command-help-title"), paras)
    }

    /// One line for each wanted binding. The accented alternatives to the digit keys are left out.
    fn help_lines(&self, is_wanted: impl Fn(&KeyBinding) -> bool) -> Vec<Para> {
        let mut lines = Vec::new();
        for binding in self.bindings.iter().filter(|binding| is_wanted(binding)) {
            let keys = binding.label.keys.split(' ').filter(|key| key.is_ascii());
            let keys: Vec<String> = keys.map(keyboard::display_name).collect();
            lines.push(Para::labelled(keys.join(", "), binding.name()));
        }
        lines
    }
}
