//! The global commands with their keys, and the [`Label`] that describes any command.
//!
//! Each tab declares its own commands, and `keymap` combines them all.

use super::widgets::cursor::Step;
use crate::language::{Language, MessageId, msg_id};

/// The key that shows the Lists tab. It is declared here because notices on every tab mention it.
pub const LISTS_KEY: &str = "W";
/// A command of the Overview tab. It is declared here because messages on every tab mention it.
pub const DRAW_LOTS: Label =
    Label::untranslated("d", "", "Draw lots for who is left out, or draw afresh");

/// The keys and the names of a command.
#[derive(Clone, Copy)]
pub struct Label {
    /// The keys, separated by spaces and spelled as `keyboard::name` spells them.
    pub keys: &'static str,
    /// The message with the full name. Its attribute `.hint` is the short name for the hint line,
    /// and `.words` has everyday words by which the palette finds the command. Both are optional.
    pub id: MessageId,
    pub untranslated_hint: &'static str,
}

impl Label {
    pub const fn new(keys: &'static str, id: MessageId) -> Self {
        Self { keys, id, untranslated_hint: "" }
    }

    /// This exists only until all text has moved to the catalogues.
    pub const fn untranslated(keys: &'static str, hint: &'static str, name: &'static str) -> Self {
        Self { keys, id: MessageId::new(name), untranslated_hint: hint }
    }

    /// The full name for the help, the command palette and docs/keys.md.
    pub fn name(self) -> String {
        self.id.to_string()
    }

    /// The short name for the hint line. A command without one is not shown there.
    pub fn hint(self) -> Option<String> {
        let untranslated = Some(self.untranslated_hint.to_owned()).filter(|hint| !hint.is_empty());
        self.id.attribute("hint").or(untranslated)
    }

    /// The first of the keys, which hints and messages show.
    pub fn key(self) -> &'static str {
        self.keys.split(' ').next().unwrap_or_default()
    }
}

/// One entry of the hint line at the bottom of the screen.
#[derive(Clone)]
pub struct Hint {
    pub key: &'static str,
    pub text: String,
}

impl Hint {
    pub fn new(key: &'static str, text: impl Into<String>) -> Self {
        Self { key, text: text.into() }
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
    /// The key to mention in a hint or a message.
    pub fn key(self) -> &'static str {
        GLOBAL_KEYS.iter().find(|(action, _)| *action == self).map_or("", |(_, label)| label.key())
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
    (Action::Undo, Label::untranslated("u Ctrl-Z", "undo", "Undo")),
    (Action::Redo, Label::untranslated("U Ctrl-Y", "", "Redo")),
    (Action::Accept, Label::untranslated("s Ctrl-S", "accept", "Accept (save) the draft")),
    (Action::Discard, Label::untranslated("X", "", "Discard the draft")),
    (Action::Search, Label::untranslated("/", "search", "Search, ignoring case and accents")),
    (Action::Export, Label::untranslated("E", "export", "Export the documents or the letters")),
    (Action::NextTerm, Label::untranslated("N", "", "Start the next term from the accepted plan")),
    (Action::StoreScenario, Label::untranslated("n", "scenario", "Store the draft as a named scenario")),
    (Action::Clear, Label::untranslated("Esc", "", "Clear the search and the filter")),
    (Action::Details, Label::untranslated("Space", "", "Show the details in full")),
    (Action::NextConflict, Label::untranslated("c", "", "Go to the next conflict")),
    (Action::Replan, Label::untranslated("r", "", "Re-plan now")),
    (Action::StopSearch, Label::untranslated("z", "", "Stop the search and keep its best plan")),
    (Action::TakeBetterPlan, Label::untranslated("B", "", "Take the better plan that has been found since")),
    (Action::Automatic, Label::untranslated("R", "", "Switch automatic re-planning off or on")),
    (Action::Keep, Label::untranslated("M", "", "Switch \"move nobody\" on or off")),
    (Action::Substitution, Label::untranslated("b", "", "Switch substitution off or on")),
    (Action::Reload, Label::untranslated("L F5", "", "Read the lists again from their files")),
    (Action::SwitchLanguage, Label::new("F2", msg_id!("command-switch-language"))),
    (Action::Palette, Label::untranslated(":", "commands", "Find a command by name")),
    (Action::Help, Label::untranslated("? F1", "help", "Help")),
    (Action::Quit, Label::untranslated("q Ctrl-C", "quit", "Quit")),
    (Action::Repaint, Label::untranslated("Ctrl-L", "", "Draw the screen again")),
    (Action::NextTab, Label::untranslated("Tab", "", "Next tab")),
    (Action::PreviousTab, Label::untranslated("Shift-Tab", "", "Previous tab")),
    (Action::Go(Step::Up), Label::untranslated("Up k", "", "Up")),
    (Action::Go(Step::Down), Label::untranslated("Down j", "", "Down")),
    (Action::Go(Step::Left), Label::untranslated("Left h", "", "Left")),
    (Action::Go(Step::Right), Label::untranslated("Right l", "", "Right")),
    (Action::Go(Step::PageUp), Label::untranslated("PageUp", "", "A page up")),
    (Action::Go(Step::PageDown), Label::untranslated("PageDown", "", "A page down")),
    (Action::Go(Step::First), Label::untranslated("Home", "", "First row")),
    (Action::Go(Step::Last), Label::untranslated("End", "", "Last row")),
];
