//! The one table of commands. It drives the keys, the hint line, `?`, the palette and docs/keys.md.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Overview,
    Students,
    Schools,
    Unplaced,
    Groups,
    Changes,
}

impl Tab {
    pub const ALL: [Self; 6] =
        [Self::Overview, Self::Students, Self::Schools, Self::Unplaced, Self::Groups, Self::Changes];

    pub fn name(self) -> &'static str {
        ["Overview", "Students", "Schools", "Unplaced", "Groups", "Changes"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Up,
    Down,
    Left,
    Right,
    PageUp,
    PageDown,
    First,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StudentAction {
    Move,
    Pin,
    Edit,
    Withdraw,
    Priority,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SchoolAction {
    More,
    Fewer,
    Set,
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupAction {
    Move,
    Swap,
    Merge,
    Lock,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    Show(Tab),
    NextTab,
    PreviousTab,
    Go(Step),
    Search,
    Filter,
    Sort,
    Clear,
    Details,
    NextConflict,
    Student(StudentAction),
    AddStudent,
    School(SchoolAction),
    AddSchool,
    TryRemedy,
    PhoneList,
    Group(GroupAction),
    FormGroups,
    Objective,
    GroupSizes,
    OpenScenario,
    DeleteScenario,
    StoreScenario,
    Undo,
    Redo,
    Accept,
    Discard,
    Replan,
    StopSearch,
    Automatic,
    Keep,
    Substitution,
    Reload,
    Warnings,
    Export,
    Palette,
    Help,
    Repaint,
    Quit,
}

pub struct Command {
    /// Separated by spaces. The first is the one to show.
    pub keys: &'static str,
    /// Empty for every tab.
    pub tabs: &'static [Tab],
    pub action: Action,
    /// For the hint line; empty to stay off it.
    pub hint: &'static str,
    pub name: &'static str,
}

impl Command {
    pub fn key(&self) -> &'static str {
        self.keys.split(' ').next().unwrap_or_default()
    }

    pub fn works_on(&self, tab: Tab) -> bool {
        self.tabs.is_empty() || self.tabs.contains(&tab)
    }
}

pub fn find(key: &str, tab: Tab) -> Option<Action> {
    COMMANDS
        .iter()
        .find(|command| command.works_on(tab) && command.keys.split(' ').any(|own| own == key))
        .map(|command| command.action)
}

pub fn key_of(action: Action) -> &'static str {
    COMMANDS.iter().find(|command| command.action == action).map_or("", Command::key)
}

const fn on(
    tabs: &'static [Tab],
    keys: &'static str,
    action: Action,
    hint: &'static str,
    name: &'static str,
) -> Command {
    Command { keys, tabs, action, hint, name }
}

const ANY: &[Tab] = &[];
const STUDENTS: &[Tab] = &[Tab::Students];
const PEOPLE: &[Tab] = &[Tab::Students, Tab::Unplaced];
const SCHOOLS: &[Tab] = &[Tab::Schools];
const TABLES: &[Tab] = &[Tab::Students, Tab::Schools];
const GROUPS: &[Tab] = &[Tab::Groups];
const CHANGES: &[Tab] = &[Tab::Changes];
const LISTS: &[Tab] = &[Tab::Students, Tab::Schools, Tab::Unplaced, Tab::Groups, Tab::Changes];

/// The accented letters are what the digit keys give without Shift on Slovak and Czech keyboards.
#[rustfmt::skip]
pub const COMMANDS: &[Command] = &[
    on(SCHOOLS, "+ =", Action::School(SchoolAction::More), "more", "One more place"),
    on(SCHOOLS, "-", Action::School(SchoolAction::Fewer), "fewer", "One place fewer, as when a teacher is lost"),
    on(SCHOOLS, "Enter", Action::School(SchoolAction::Set), "set", "Set the places, or the school's total cap"),
    on(SCHOOLS, "x", Action::School(SchoolAction::Close), "close", "Close or reopen the school"),
    on(SCHOOLS, "a", Action::AddSchool, "", "Add a school"),
    on(&[Tab::Unplaced], "Enter", Action::TryRemedy, "try remedy", "Try the chosen remedy (Left and Right choose)"),
    on(&[Tab::Unplaced, Tab::Overview], "t", Action::PhoneList, "whom to phone", "Whom to phone to place everyone"),
    on(PEOPLE, "m Enter", Action::Student(StudentAction::Move), "move", "Move the student to a school, and pin them"),
    on(STUDENTS, "p", Action::Student(StudentAction::Pin), "pin", "Pin or unpin the student"),
    on(PEOPLE, "e", Action::Student(StudentAction::Edit), "edit", "Edit the student's name, subjects and list"),
    on(PEOPLE, "w", Action::Student(StudentAction::Withdraw), "withdraw", "Withdraw the student, or bring them back"),
    on(PEOPLE, "i", Action::Student(StudentAction::Priority), "", "Give or take priority"),
    on(STUDENTS, "a", Action::AddStudent, "", "Add a student"),
    on(GROUPS, "m Enter", Action::Group(GroupAction::Move), "move", "Move a student to another group"),
    on(GROUPS, "w", Action::Group(GroupAction::Swap), "swap", "Swap a student's periods"),
    on(GROUPS, "g", Action::Group(GroupAction::Merge), "merge", "Merge the group into another"),
    on(GROUPS, "p", Action::Group(GroupAction::Lock), "lock", "Lock or unlock the group"),
    on(GROUPS, "f", Action::FormGroups, "form again", "Form the groups again, around the locked ones"),
    on(GROUPS, "o", Action::Objective, "", "Choose the objective for groups"),
    on(GROUPS, "e", Action::GroupSizes, "", "Set the group size"),
    on(CHANGES, "Enter", Action::OpenScenario, "open", "Open the chosen scenario (Left and Right choose)"),
    on(CHANGES, "x", Action::DeleteScenario, "", "Delete the chosen scenario"),
    on(ANY, "u Ctrl-Z", Action::Undo, "undo", "Undo"),
    on(ANY, "U Ctrl-Y", Action::Redo, "", "Redo"),
    on(ANY, "s Ctrl-S", Action::Accept, "accept", "Accept (save) the draft"),
    on(LISTS, "/", Action::Search, "search", "Search, ignoring case and accents"),
    on(TABLES, "f", Action::Filter, "filter", "Filter the rows"),
    on(TABLES, "o", Action::Sort, "sort", "Sort the rows"),
    on(LISTS, "Esc", Action::Clear, "", "Clear the search and the filter"),
    on(LISTS, "Space", Action::Details, "", "Show the details in full"),
    on(ANY, "X", Action::Discard, "", "Discard the draft"),
    on(ANY, "n", Action::StoreScenario, "scenario", "Store the draft as a named scenario"),
    on(ANY, "E", Action::Export, "export", "Export the documents"),
    on(ANY, "c", Action::NextConflict, "", "Go to the next conflict"),
    on(ANY, "r", Action::Replan, "", "Re-plan now"),
    on(ANY, "z", Action::StopSearch, "", "Stop the search and keep its best plan"),
    on(ANY, "R", Action::Automatic, "", "Switch automatic re-planning off or on"),
    on(ANY, "M", Action::Keep, "", "Switch \"move nobody\" on or off"),
    on(ANY, "b", Action::Substitution, "", "Switch substitution off or on"),
    on(ANY, "L F5", Action::Reload, "", "Reload the lists from their files"),
    on(ANY, "W", Action::Warnings, "", "Show the warnings about the lists"),
    on(ANY, "1", Action::Show(Tab::Overview), "", "Overview tab"),
    on(ANY, "2 ľ ě", Action::Show(Tab::Students), "", "Students tab"),
    on(ANY, "3 š", Action::Show(Tab::Schools), "", "Schools tab"),
    on(ANY, "4 č", Action::Show(Tab::Unplaced), "", "Unplaced tab"),
    on(ANY, "5 ť ř", Action::Show(Tab::Groups), "", "Groups tab"),
    on(ANY, "6 ž", Action::Show(Tab::Changes), "", "Changes tab"),
    on(ANY, "Tab", Action::NextTab, "", "Next tab"),
    on(ANY, "Shift-Tab", Action::PreviousTab, "", "Previous tab"),
    on(ANY, "Up k", Action::Go(Step::Up), "", "Up"),
    on(ANY, "Down j", Action::Go(Step::Down), "", "Down"),
    on(ANY, "Left h", Action::Go(Step::Left), "", "Left"),
    on(ANY, "Right l", Action::Go(Step::Right), "", "Right"),
    on(ANY, "PageUp", Action::Go(Step::PageUp), "", "A page up"),
    on(ANY, "PageDown", Action::Go(Step::PageDown), "", "A page down"),
    on(ANY, "Home", Action::Go(Step::First), "", "First row"),
    on(ANY, "End", Action::Go(Step::Last), "", "Last row"),
    on(ANY, "Ctrl-L", Action::Repaint, "", "Draw the screen again"),
    on(ANY, ":", Action::Palette, "commands", "Find a command by name"),
    on(ANY, "? F1", Action::Help, "help", "Help"),
    on(ANY, "q Ctrl-C", Action::Quit, "quit", "Quit"),
];
