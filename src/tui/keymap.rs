//! The one table of commands. It drives the keys, the hint line, help, the palette and docs/keys.md.

use super::commands::{Action, GLOBAL_KEYS, Label};
use super::response::Response;
use super::tab::{AnyTab, KeyInfo, Mark};
use super::theme::DIM;
use super::widgets::picker::Item;
use super::widgets::prose::Para;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Effect {
    TabKey { tab: usize, key: usize, on_row: bool },
    ShowTab(usize),
    Global(Action),
}

pub struct KeyBinding {
    pub label: Label,
    pub effect: Effect,
}

impl KeyBinding {
    /// The one tab that it works on, if not on all.
    pub fn tab(&self) -> Option<usize> {
        if let Effect::TabKey { tab, .. } = self.effect { Some(tab) } else { None }
    }

    fn works_on(&self, tab: usize) -> bool {
        self.tab().is_none_or(|own| own == tab)
    }

    pub fn name(&self) -> String {
        match self.effect {
            Effect::ShowTab(_) => format!("Go to {}", self.label.name),
            _ => self.label.name.to_owned(),
        }
    }

    fn is_for_getting_about(&self) -> bool {
        use Action::{Go, NextTab, PreviousTab, Repaint};
        matches!(
            self.effect,
            Effect::ShowTab(_) | Effect::Global(Go(_) | NextTab | PreviousTab | Repaint)
        )
    }
}

pub struct Keymap {
    pub bindings: Vec<KeyBinding>,
    pub tab_names: Vec<&'static str>,
}

impl Keymap {
    pub fn new(tabs: &[Box<dyn AnyTab>]) -> Self {
        let mut commands = Vec::new();
        for (tab, own) in tabs.iter().enumerate() {
            let command = |(key, KeyInfo { label, on_row })| KeyBinding {
                label,
                effect: Effect::TabKey { tab, key, on_row },
            };
            commands.extend(own.keys().into_iter().enumerate().map(command));
        }
        commands.extend(
            tabs.iter()
                .enumerate()
                .map(|(tab, own)| KeyBinding { label: own.label(), effect: Effect::ShowTab(tab) }),
        );
        commands.extend(
            GLOBAL_KEYS
                .iter()
                .map(|&(action, label)| KeyBinding { label, effect: Effect::Global(action) }),
        );
        Self { bindings: commands, tab_names: tabs.iter().map(|tab| tab.label().name).collect() }
    }

    pub fn find(&self, key: &str, tab: usize) -> Option<Effect> {
        let has_key = |command: &&KeyBinding| command.label.keys.split(' ').any(|own| own == key);
        self.bindings
            .iter()
            .filter(|command| command.works_on(tab))
            .find(has_key)
            .map(|command| command.effect)
    }

    /// Keys and their hints, the tab's own first.
    pub fn hints(&self, tab: usize) -> Vec<(&'static str, &'static str)> {
        let is_hinted = |command: &&KeyBinding| {
            !command.label.hint.is_empty() && command.effect != Effect::ShowTab(tab)
        };
        let commands =
            self.bindings.iter().filter(|command| command.works_on(tab)).filter(is_hinted);
        let mut commands: Vec<&KeyBinding> = commands.collect();
        // A hint at another tab is the first to give way in a narrow window, but for the way out and to help.
        commands.sort_by_key(|command| match command.effect {
            Effect::Global(Action::Help | Action::Quit) => 2,
            Effect::ShowTab(_) | Effect::Global(Action::Palette | Action::StoreScenario) => 1,
            _ => 0,
        });
        commands.iter().map(|command| (command.label.key(), command.label.hint)).collect()
    }

    pub fn palette(&self, tab: usize) -> Response {
        let mut commands: Vec<(usize, &KeyBinding)> = self.bindings.iter().enumerate().collect();
        commands
            .sort_by_key(|(_, command)| (!command.works_on(tab), command.is_for_getting_about()));
        let item = |(index, command): (usize, &KeyBinding)| {
            let place = command
                .tab()
                .filter(|&own| own != tab)
                .map(|own| format!(" on {}", self.tab_names[own]));
            Item::new(
                command.name(),
                format!("{}{}", command.label.key(), place.unwrap_or_default()),
                Response::Run(index),
            )
        };
        Response::pick("Commands", commands.into_iter().map(item).collect())
    }

    /// What is in view comes first: the tab's marks, and then its keys.
    pub fn help(&self, tab: usize, marks: &[Mark]) -> Response {
        let lines = |wanted: &dyn Fn(&KeyBinding) -> bool| -> Vec<Para> {
            let line = |command: &KeyBinding| {
                let keys: Vec<&str> =
                    command.label.keys.split(' ').filter(|key| key.is_ascii()).collect();
                Para::labelled(keys.join(", "), command.name())
            };
            self.bindings.iter().filter(|command| wanted(command)).map(line).collect()
        };
        let sections = [
            (
                "Marks".to_owned(),
                marks.iter().map(|mark| Para::labelled(mark.symbol, mark.meaning)).collect(),
            ),
            (
                format!("Keys on {}", self.tab_names[tab]),
                lines(&|command| command.tab() == Some(tab)),
            ),
            (
                "Keys everywhere".to_owned(),
                lines(&|command| command.tab().is_none() && !command.is_for_getting_about()),
            ),
            ("Getting about".to_owned(), lines(&KeyBinding::is_for_getting_about)),
        ];
        let mut paras = Vec::new();
        for (heading, lines) in sections.into_iter().filter(|(_, lines)| !lines.is_empty()) {
            paras
                .extend([Para::heading(heading)].into_iter().chain(lines).chain([Para::default()]));
        }
        let note =
            "Edits go into a draft, which is stored at once. Your own lists are never written.";
        paras.push(Para::new(note).styled(DIM));
        Response::show_text("Help", paras)
    }
}
