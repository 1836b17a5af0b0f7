//! The global commands with their keys, and the [`Label`] that describes any command.
//!
//! Each tab declares its own commands, and `keymap` combines them all.

use super::keyboard;
use super::widgets::cursor::Step;
use crate::language::{Language, MessageId, msg_id};

/// The key that shows the Lists tab. It is declared here because notices on every tab mention it.
pub const LISTS_KEY: &str = "W";
/// A command of the Overview tab. It is declared here because messages on every tab mention it.
pub const DRAW_LOTS: Label = Label::new("d", msg_id!("command-draw-lots"));

/// The keys and the names of a command.
#[derive(Clone, Copy)]
pub struct Label {
    /// The keys, separated by spaces and spelled as `keyboard::name` spells them.
    pub keys: &'static str,
    /// The message with the full name. Its attribute `.hint` is the short name for the hint line,
    /// and `.words` has everyday words by which the palette finds the command. Both are optional.
    pub id: MessageId,
}

impl Label {
    pub const fn new(keys: &'static str, id: MessageId) -> Self {
        Self { keys, id }
    }

    /// The full name for the help, the command palette and docs/keys.md.
    pub fn name(self) -> String {
        self.id.to_string()
    }

    /// The short name for the hint line. A command without one is not shown there.
    pub fn hint(self) -> Option<String> {
        self.id.attribute("hint")
    }

    /// The first of the keys, which hints and messages show.
    pub fn key(self) -> &'static str {
        self.keys.split(' ').next().unwrap_or_default()
    }
}

/// One entry of the hint line at the bottom of the screen.
#[derive(Clone)]
pub struct Hint {
    pub key: String,
    pub text: String,
}

impl Hint {
    pub fn new(key: impl AsRef<str>, text: impl Into<String>) -> Self {
        Self { key: keyboard::display_name(key.as_ref()), text: text.into() }
    }
}

/// A command that works on every tab. [`GLOBAL_KEYS`] describes each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Undo,
    Redo,
    Accept,
    Discard,
    StoreScenario,
    Export,
    NextTerm,
    Search,
    Clear,
    Details,
    NextConflict,
    Replan,
    StopSearch,
    TakeBetterPlan,
    Automatic,
    Keep,
    Substitution,
    Reload,
    SwitchLanguage,
    Palette,
    Help,
    Quit,
    Repaint,
    NextTab,
    PreviousTab,
    Go(Step),
}

impl Action {
    /// The key to mention in a hint or a message, as the current language calls it.
    pub fn key(self) -> String {
        let entry = GLOBAL_KEYS.iter().find(|(action, _)| *action == self);
        keyboard::display_name(entry.map_or("", |(_, label)| label.key()))
    }
}

/// The language that [`Action::SwitchLanguage`] changes the screen to.
pub fn next_language() -> Language {
    let from_current =
        Language::COMPLETE.into_iter().skip_while(|&language| language != Language::current());
    from_current.chain(Language::COMPLETE).nth(1).unwrap_or_default()
}

/// The global commands, in the order in which the help lists them.
#[rustfmt::skip]
pub const GLOBAL_KEYS: &[(Action, Label)] = &[
    (Action::Undo, Label::new("u Ctrl-Z", msg_id!("command-undo"))),
    (Action::Redo, Label::new("U Ctrl-Y", msg_id!("command-redo"))),
    (Action::Accept, Label::new("s Ctrl-S", msg_id!("command-accept"))),
    (Action::Discard, Label::new("X", msg_id!("command-discard"))),
    (Action::Search, Label::new("/", msg_id!("command-search"))),
    (Action::Export, Label::new("E", msg_id!("command-export"))),
    (Action::NextTerm, Label::new("N", msg_id!("command-next-term"))),
    (Action::StoreScenario, Label::new("n", msg_id!("command-store-scenario"))),
    (Action::Clear, Label::new("Esc", msg_id!("command-clear"))),
    (Action::Details, Label::new("Space", msg_id!("command-details"))),
    (Action::NextConflict, Label::new("c", msg_id!("command-next-conflict"))),
    (Action::Replan, Label::new("r", msg_id!("command-replan"))),
    (Action::StopSearch, Label::new("z", msg_id!("command-stop-search"))),
    (Action::TakeBetterPlan, Label::new("B", msg_id!("command-take-better-plan"))),
    (Action::Automatic, Label::new("R", msg_id!("command-automatic"))),
    (Action::Keep, Label::new("M", msg_id!("command-keep"))),
    (Action::Substitution, Label::new("b", msg_id!("command-substitution"))),
    (Action::Reload, Label::new("L F5", msg_id!("command-reload"))),
    (Action::SwitchLanguage, Label::new("F2", msg_id!("command-switch-language"))),
    (Action::Palette, Label::new(":", msg_id!("command-palette"))),
    (Action::Help, Label::new("? F1", msg_id!("command-help"))),
    (Action::Quit, Label::new("q Ctrl-C", msg_id!("command-quit"))),
    (Action::Repaint, Label::new("Ctrl-L", msg_id!("command-repaint"))),
    (Action::NextTab, Label::new("Tab", msg_id!("command-next-tab"))),
    (Action::PreviousTab, Label::new("Shift-Tab", msg_id!("command-previous-tab"))),
    (Action::Go(Step::Up), Label::new("Up k", msg_id!("command-up"))),
    (Action::Go(Step::Down), Label::new("Down j", msg_id!("command-down"))),
    (Action::Go(Step::Left), Label::new("Left h", msg_id!("command-left"))),
    (Action::Go(Step::Right), Label::new("Right l", msg_id!("command-right"))),
    (Action::Go(Step::PageUp), Label::new("PageUp", msg_id!("command-page-up"))),
    (Action::Go(Step::PageDown), Label::new("PageDown", msg_id!("command-page-down"))),
    (Action::Go(Step::First), Label::new("Home", msg_id!("command-first-row"))),
    (Action::Go(Step::Last), Label::new("End", msg_id!("command-last-row"))),
];
