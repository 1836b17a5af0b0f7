//! Finding things: filters, conflicts, commands and help.

use super::Pick;
use crate::cohort::Slot;
use crate::report::words;
use crate::tui::app::App;
use crate::tui::commands::{Action, COMMANDS, Command, Tab};
use crate::tui::dialog::{Dialog, Item};
use crate::tui::list::{filters, sorts};

const LEGEND: [&str; 7] = [
    "",
    "Marks",
    "  2/3  places used / places there are       .  no places",
    "  !    a conflict                           *  one more place here seats a student",
    "  >    changed by the last edit             ~  differs from the accepted plan",
    "",
    "Edits go into a draft, which is stored at once. Your own lists are never written.",
];

impl App {
    pub(super) fn choose_filter(&mut self) {
        let items =
            filters(self.tab).iter().enumerate().map(|(index, filter)| Item::new(filter.0, "", Pick::Filter(index)));
        self.dialog = Some(Dialog::picker("Show", items.collect()));
    }

    pub(super) fn choose_sort(&mut self) {
        let items = sorts(self.tab).iter().enumerate().map(|(index, sort)| Item::new(sort.0, "", Pick::Sort(index)));
        self.dialog = Some(Dialog::picker("Sort", items.collect()));
    }

    pub(super) fn clear_search(&mut self) {
        let list = self.list_mut();
        (list.search, list.filter, list.fresh) = (String::new(), 0, false);
    }

    pub(super) fn reveal(&mut self, tab: Tab, item: usize, column: usize) {
        self.tab = tab;
        self.clear_search();
        self.list_mut().column = column;
        self.refresh_list();
        self.list_mut().select(item);
    }

    /// The conflicts of the plan come first, and then those of the groups.
    pub fn conflict_text(&self, index: usize) -> Option<String> {
        if let Some(conflict) = self.derived.conflicts.get(index) {
            return Some(words::conflict(self.cohort(), self.plan(), conflict));
        }
        let conflict = self.derived.group_clashes().nth(index - self.derived.conflicts.len())?;
        Some(words::groups::conflict(
            self.cohort(),
            self.schedule()?,
            conflict,
            self.workspace.draft.group_settings.sizes,
            false,
        ))
    }

    pub(super) fn go_to_conflict(&mut self) {
        let Some(index) = self.next_conflict.checked_rem(self.derived.conflict_count()) else {
            return self.say("There are no conflicts.");
        };
        self.next_conflict = index + 1;
        match self.derived.conflicts.get(index).map(|conflict| (conflict.cell(), conflict.students()[0])) {
            Some((Some(cell), _)) => self.reveal(
                Tab::Schools,
                cell.school,
                if let Slot::Subject(subject) = cell.slot { subject + 1 } else { 0 },
            ),
            Some((None, student)) => self.reveal(Tab::Students, student, 0),
            None => {
                let group = self
                    .derived
                    .group_clashes()
                    .nth(index - self.derived.conflicts.len())
                    .and_then(|conflict| conflict.groups().first().copied());
                if let Some((group, schedule)) = group.zip(self.schedule()) {
                    self.reveal(Tab::Groups, group, schedule.groups[group].period as usize);
                }
            }
        }
    }

    pub(super) fn palette(&mut self) {
        let item = |command: &Command| {
            let tab = if command.works_on(self.tab) { self.tab } else { command.tabs[0] };
            let note =
                if tab == self.tab { command.key().to_owned() } else { format!("{} on {}", command.key(), tab.name()) };
            Item::new(command.name, note, Pick::Command(tab, command.action))
        };
        let (here, elsewhere): (Vec<&Command>, Vec<&Command>) =
            COMMANDS.iter().partition(|command| command.works_on(self.tab));
        self.dialog = Some(Dialog::picker("Commands", here.into_iter().chain(elsewhere).map(item).collect()));
    }

    /// A command for the selected row must not hit one that the user has not seen.
    pub(super) fn run_on(&mut self, tab: Tab, action: Action) {
        let on_a_row = matches!(
            action,
            Action::Student(_)
                | Action::School(_)
                | Action::Group(_)
                | Action::TryRemedy
                | Action::OpenScenario
                | Action::DeleteScenario
        );
        if std::mem::replace(&mut self.tab, tab) != tab && on_a_row {
            let key = crate::tui::commands::key_of(action);
            return self.say(format!("Choose the row, then press {key}."));
        }
        self.act(action);
    }

    pub(super) fn help(&mut self) {
        let line = |command: &Command| {
            format!(
                "  {:<15}{}",
                command.keys.split(' ').filter(|key| key.is_ascii()).collect::<Vec<_>>().join(", "),
                command.name
            )
        };
        let own = COMMANDS.iter().filter(|command| command.tabs.contains(&self.tab)).map(line);
        let mut lines = vec![format!("On the {} tab", self.tab.name())];
        lines.extend(own.chain([String::new(), "Everywhere".to_owned()]));
        lines.extend(COMMANDS.iter().filter(|command| command.tabs.is_empty()).map(line));
        lines.extend(LEGEND.map(String::from));
        self.dialog = Some(Dialog::text("Help", lines));
    }

    pub(super) fn show_warnings(&mut self) {
        if self.warnings.is_empty() {
            return self.say("There are no warnings about the lists.");
        }
        self.dialog = Some(Dialog::text(
            "Warnings about the lists",
            self.warnings.iter().map(|warning| format!("- {warning}")).collect(),
        ));
    }
}
