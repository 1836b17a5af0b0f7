//! The global commands with their keys, and the [`Label`] that describes any command.
//!
//! Each tab declares its own commands, and `keymap` combines them all.

use super::widgets::cursor::Step;

/// The key that shows the Lists tab. It is declared here because notices on every tab mention it.
pub const LISTS_KEY: &str = "W";
/// A command of the Overview tab. It is declared here because messages on every tab mention it.
pub const DRAW_LOTS: Label = Label::new("d", "", "Draw lots for who is left out, or draw afresh");

/// The keys and the names of a command.
#[derive(Clone, Copy)]
pub struct Label {
    /// The keys, separated by spaces and spelled as `keyboard::name` spells them.
    pub keys: &'static str,
    /// The short name for the hint line. A command with an empty hint is not shown there.
    pub hint: &'static str,
    /// The full name for the help, the command palette and docs/keys.md.
    pub name: &'static str,
}

impl Label {
    pub const fn new(keys: &'static str, hint: &'static str, name: &'static str) -> Self {
        Self { keys, hint, name }
    }

    /// The first of the keys, which hints and messages show.
    pub fn key(self) -> &'static str {
        self.keys.split(' ').next().unwrap_or_default()
    }
}

/// One entry of the hint line at the bottom of the screen.
#[derive(Clone, Copy)]
pub struct Hint {
    pub key: &'static str,
    pub text: &'static str,
}

impl Hint {
    pub const fn new(key: &'static str, text: &'static str) -> Self {
        Self { key, text }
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

/// The global commands, in the order in which the help lists them.
#[rustfmt::skip]
pub const GLOBAL_KEYS: &[(Action, Label)] = &[
    (Action::Undo, Label::new("u Ctrl-Z", "undo", "Undo")),
    (Action::Redo, Label::new("U Ctrl-Y", "", "Redo")),
    (Action::Accept, Label::new("s Ctrl-S", "accept", "Accept (save) the draft")),
    (Action::Discard, Label::new("X", "", "Discard the draft")),
    (Action::Search, Label::new("/", "search", "Search, ignoring case and accents")),
    (Action::Export, Label::new("E", "export", "Export the documents or the letters")),
    (Action::NextTerm, Label::new("N", "", "Start the next term from the accepted plan")),
    (Action::StoreScenario, Label::new("n", "scenario", "Store the draft as a named scenario")),
    (Action::Clear, Label::new("Esc", "", "Clear the search and the filter")),
    (Action::Details, Label::new("Space", "", "Show the details in full")),
    (Action::NextConflict, Label::new("c", "", "Go to the next conflict")),
    (Action::Replan, Label::new("r", "", "Re-plan now")),
    (Action::StopSearch, Label::new("z", "", "Stop the search and keep its best plan")),
    (Action::TakeBetterPlan, Label::new("B", "", "Take the better plan that has been found since")),
    (Action::Automatic, Label::new("R", "", "Switch automatic re-planning off or on")),
    (Action::Keep, Label::new("M", "", "Switch \"move nobody\" on or off")),
    (Action::Substitution, Label::new("b", "", "Switch substitution off or on")),
    (Action::Reload, Label::new("L F5", "", "Read the lists again from their files")),
    (Action::Palette, Label::new(":", "commands", "Find a command by name")),
    (Action::Help, Label::new("? F1", "help", "Help")),
    (Action::Quit, Label::new("q Ctrl-C", "quit", "Quit")),
    (Action::Repaint, Label::new("Ctrl-L", "", "Draw the screen again")),
    (Action::NextTab, Label::new("Tab", "", "Next tab")),
    (Action::PreviousTab, Label::new("Shift-Tab", "", "Previous tab")),
    (Action::Go(Step::Up), Label::new("Up k", "", "Up")),
    (Action::Go(Step::Down), Label::new("Down j", "", "Down")),
    (Action::Go(Step::Left), Label::new("Left h", "", "Left")),
    (Action::Go(Step::Right), Label::new("Right l", "", "Right")),
    (Action::Go(Step::PageUp), Label::new("PageUp", "", "A page up")),
    (Action::Go(Step::PageDown), Label::new("PageDown", "", "A page down")),
    (Action::Go(Step::First), Label::new("Home", "", "First row")),
    (Action::Go(Step::Last), Label::new("End", "", "Last row")),
];
