//! The keys that work on every tab. Each tab declares its own in the same form.

use super::widgets::cursor::Step;

/// It shows the Lists tab, which notices on every tab point to.
pub const LISTS_KEY: &str = "W";
/// A key of the Overview that messages name.
pub const DRAW_LOTS: Label = Label::new("d", "", "Draw lots for who is left out, or draw afresh");

/// How a command is reached and what it is called.
#[derive(Clone, Copy)]
pub struct Label {
    /// Separated by spaces. The first is the one to show.
    pub keys: &'static str,
    /// For the hint line; empty to stay off it.
    pub hint: &'static str,
    pub name: &'static str,
}

impl Label {
    pub const fn new(keys: &'static str, hint: &'static str, name: &'static str) -> Self {
        Self { keys, hint, name }
    }

    pub fn key(self) -> &'static str {
        self.keys.split(' ').next().unwrap_or_default()
    }
}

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
    pub fn key(self) -> &'static str {
        GLOBAL_KEYS.iter().find(|(action, _)| *action == self).map_or("", |(_, label)| label.key())
    }
}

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
