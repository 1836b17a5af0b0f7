//! What each command, picked item and submitted form does.

mod draft;
mod export;
mod groups;
mod navigate;
mod schools;
mod students;

use tui_input::Input;

use super::app::App;
use super::background::Export;
use super::commands::{Action, Tab};
use super::dialog::Dialog;
use crate::cohort::{Cell, Edit, Period, Seat, StudentIx};
use crate::groups::Objective;
use crate::report::export::Format;

#[derive(Clone)]
pub enum Pick {
    Nothing,
    /// Runs a command on its tab.
    Command(Tab, Action),
    Filter(usize),
    Sort(usize),
    Pin(StudentIx, Seat),
    MemberToMove(StudentIx, usize),
    MoveToGroup(StudentIx, usize, Result<usize, Period>),
    SwapPeriods(StudentIx),
    Merge(usize, usize),
    Objective(Objective),
    StoreScenario(String),
    DeleteScenario(String),
    ExportAs(String, &'static [Format], u8),
    Overwrite(Export),
}

#[derive(Clone)]
pub enum Purpose {
    Places(Cell),
    AddSchool,
    /// `None` adds one.
    Student(Option<StudentIx>),
    GroupSizes,
    Scenario,
    Export,
}

impl App {
    pub fn act(&mut self, action: Action) {
        self.refresh_list();
        let turned = |by: usize| Tab::ALL[(self.tab as usize + by) % Tab::ALL.len()];
        match action {
            Action::Show(tab) => self.tab = tab,
            Action::NextTab => self.tab = turned(1),
            Action::PreviousTab => self.tab = turned(Tab::ALL.len() - 1),
            Action::Go(step) => self.step(step),
            Action::Search => self.dialog = Some(Dialog::Search(Input::new(String::new()))),
            Action::Filter => self.choose_filter(),
            Action::Sort => self.choose_sort(),
            Action::Clear => self.clear_search(),
            Action::Details => self.dialog = Some(Dialog::text("Details", super::view::details(self, usize::MAX))),
            Action::NextConflict => self.go_to_conflict(),
            Action::Student(action) => self.on_student(action),
            Action::AddStudent => self.student_form(None),
            Action::School(action) => self.on_school(action),
            Action::AddSchool => self.school_form(),
            Action::TryRemedy => self.try_remedy(),
            Action::PhoneList => self.phone_list(),
            Action::Group(action) => self.on_group(action),
            Action::FormGroups => self.regroup(self.workspace.draft.group_settings, "Groups formed again".to_owned()),
            Action::Objective => self.choose_objective(),
            Action::GroupSizes => self.sizes_form(),
            Action::OpenScenario => self.open_scenario(),
            Action::DeleteScenario => self.ask_to_delete_scenario(),
            Action::StoreScenario => self.scenario_form(),
            Action::Undo => self.travel(true),
            Action::Redo => self.travel(false),
            Action::Accept => self.accept(),
            Action::Discard => self.discard(),
            Action::Replan => self.replan_now(),
            Action::StopSearch => self.stop_search(),
            Action::Automatic => self.switch_automatic(),
            Action::Keep => self.switch_keep(),
            Action::Substitution => self.apply(Edit::Substitution { on: self.cohort().substitution_off }),
            Action::Reload => self.load(),
            Action::Warnings => self.show_warnings(),
            Action::Export => self.export_form(),
            Action::Palette => self.palette(),
            Action::Help => self.help(),
            Action::Repaint => self.repaint = true,
            Action::Quit => self.quit = true,
        }
    }

    pub fn pick(&mut self, pick: Pick) {
        match pick {
            Pick::Nothing => {}
            Pick::Command(tab, action) => self.run_on(tab, action),
            Pick::Filter(filter) => (self.list_mut().filter, self.list_mut().fresh) = (filter, false),
            Pick::Sort(sort) => (self.list_mut().sort, self.list_mut().fresh) = (sort, false),
            Pick::Pin(student, seat) => self.pin(student, seat),
            Pick::MemberToMove(student, from) => self.choose_new_group(student, from),
            Pick::MoveToGroup(student, from, to) => self.move_to_group(student, from, to),
            Pick::SwapPeriods(student) => self.swap_periods(student),
            Pick::Merge(from, into) => self.merge_groups(from, into),
            Pick::Objective(objective) => self.set_objective(objective),
            Pick::StoreScenario(name) => self.store_scenario(name),
            Pick::DeleteScenario(name) => self.delete_scenario(&name),
            Pick::ExportAs(folder, formats, separator) => self.export(folder, formats, separator),
            Pick::Overwrite(export) => self.overwrite(export),
        }
    }

    /// An error keeps the form open.
    pub fn submit(&mut self, purpose: &Purpose, values: &[&str]) -> Result<(), String> {
        match *purpose {
            Purpose::Places(cell) => self.set_places(cell, values[0]),
            Purpose::AddSchool => self.add_school(values),
            Purpose::Student(student) => self.save_student(student, values),
            Purpose::GroupSizes => self.set_sizes(values[0]),
            Purpose::Scenario => self.name_scenario(values[0]),
            Purpose::Export => self.choose_export(values[0]),
        }
    }

    fn apply(&mut self, edit: Edit) {
        if let Err(why) = self.edit(&[edit], &[], true) {
            self.message = why;
        }
    }

    fn say(&mut self, message: impl Into<String>) {
        self.message = message.into();
    }
}
