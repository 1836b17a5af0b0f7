//! Runs the keymap's commands, and carries out the responses of tabs, dialogs and events.

use super::state::{App, LastKey, Status};
use crate::cohort::Edit;
use crate::controller::{Command, Event};
use crate::language::{Message, tr};
use crate::tui::commands::{Action, next_language};
use crate::tui::exporting::{self, Offer};
use crate::tui::keymap::Effect;
use crate::tui::response::{Dialog, Response, Target};
use crate::tui::widgets::prose::Para;
use crate::tui::{conflicts, events, keyboard, palette, prompts, tabs};

impl App {
    /// Runs a command from the keymap.
    pub(super) fn run(&mut self, effect: Effect) {
        if !keeps_message(effect) {
            self.status = Status::default();
        }
        let response = match effect {
            Effect::ShowTab(tab) => {
                self.current_tab = tab;
                Response::Nothing
            }
            Effect::Global(action) => self.run_action(action),
            Effect::TabKey { tab, key, on_row } => self.run_tab_key(tab, key, on_row),
        };
        self.respond(response);
        if matches!(effect, Effect::Global(Action::Help | Action::Details)) {
            self.reopen_reader =
                self.keymap.position(effect).map(Response::Run).unwrap_or_default();
        }
    }

    /// Shows a tab and runs one of its keys. The palette can name a key of a hidden tab, whose
    /// selected row the user has not seen, so a key that acts on that row is then not run.
    fn run_tab_key(&mut self, tab: usize, key: usize, on_row: bool) -> Response {
        let was_hidden = self.current_tab != tab;
        self.current_tab = tab;
        self.prepare_tab();
        if was_hidden && on_row {
            let key_name = keyboard::display_name(self.tab().keys()[key].label.key());
            return Response::Say(tr!("screen-choose-row-first", key = key_name));
        }
        self.tabs[tab].run(key, &self.controller)
    }

    fn run_action(&mut self, action: Action) -> Response {
        let controller = &self.controller;
        let tab = self.current_tab;
        let tab_count = self.tabs.len();
        match action {
            Action::Undo => return Response::Do(Command::Undo),
            Action::Redo => return Response::Do(Command::Redo),
            Action::Accept => return Response::Do(Command::Accept),
            Action::Discard => return Response::Do(Command::Discard),
            Action::Replan => return Response::Do(Command::Replan),
            Action::StopSearch => return Response::Do(Command::StopSearch),
            Action::TakeBetterPlan => return Response::Do(Command::TakeBetterPlan),
            Action::Automatic => return Response::Do(Command::ToggleAutomatic),
            Action::Keep => return Response::Do(Command::ToggleKeep),
            Action::Reload => return Response::Do(Command::ReadLists),
            Action::SwitchLanguage => return Response::SwitchLanguage,
            Action::Substitution => {
                let is_off = controller.cohort().substitution_off;
                return Response::edit(Edit::Substitution { on: is_off });
            }
            Action::StoreScenario => return prompts::store_scenario(),
            Action::Export => return exporting::export(controller, Offer::Everything),
            Action::NextTerm => return prompts::next_term(controller),
            Action::Quit => return prompts::quit(controller),
            Action::Search => return Response::open(Dialog::Search(Default::default())),
            Action::Palette => {
                return palette::open(&self.keymap, tab, |effect| self.is_available(effect));
            }
            Action::Help => return self.keymap.help(tab, self.tabs[tab].marks()),
            Action::Details => return self.full_details(),
            Action::NextConflict => return self.next_conflict(),
            // The remaining actions change only the app, and need no response.
            Action::Clear => self.tab().listing().clear(),
            Action::Repaint => self.wants_repaint = true,
            Action::NextTab => self.current_tab = (tab + 1) % tab_count,
            Action::PreviousTab => self.current_tab = (tab + tab_count - 1) % tab_count,
            Action::Go(step) => self.tabs[tab].step(step, controller),
        }
        Response::Nothing
    }

    /// Opens one dialog with all the sections of details about the selected row.
    fn full_details(&self) -> Response {
        let sections = self.tabs[self.current_tab].details(&self.controller, usize::MAX);
        let mut sections = sections.into_iter();
        let Some(first) = sections.next() else { return Response::Nothing };
        let mut paras = first.paras;
        for section in sections {
            paras.push(Para::default());
            paras.push(Para::heading(section.title));
            paras.extend(section.paras);
        }
        Response::show_text(first.title, paras)
    }

    /// Jumps to the next conflict, and wraps around after the last.
    fn next_conflict(&mut self) -> Response {
        let next = self.current_conflict.map_or(0, |last| last + 1);
        self.current_conflict = next.checked_rem(self.controller.derived().conflict_count());
        match self.current_conflict.and_then(|index| conflicts::target(&self.controller, index)) {
            Some(target) => Response::Reveal(target),
            None => Response::Say(tr!("screen-no-conflicts")),
        }
    }

    /// Carries out a response, and shows any error on the status line.
    pub(super) fn respond(&mut self, response: Response) {
        if let Err(error) = self.carry_out(response) {
            self.status = Status::new(error.to_string());
        }
    }

    /// Carries out a response. The error is the controller's reason for rejecting a command.
    pub(super) fn carry_out(&mut self, response: Response) -> Result<(), Message> {
        match response {
            Response::Nothing => {}
            Response::Say(sentence) => self.status = Status::new(sentence),
            Response::SayOverConflict(text) => self.status = Status { text, hides_conflict: true },
            Response::Do(command) => {
                self.controller.execute(command)?;
                self.handle_controller_events();
            }
            Response::Open(dialog) => {
                self.dialog = Some(*dialog);
                self.reopen_reader = Response::Nothing;
            }
            Response::Reveal(target) => self.reveal(target),
            Response::Filter(filter) => self.tab().listing().view.filter = filter,
            Response::Sort(sort) => self.tab().listing().view.sort = sort,
            Response::Run(binding) => self.run(self.keymap.bindings[binding].effect),
            Response::SwitchLanguage => self.switch_language(),
            Response::Quit => self.wants_to_quit = true,
            Response::Later(respond) => {
                let response = respond(&self.controller);
                let opens_dialog = matches!(response, Response::Open(_));
                self.carry_out(response)?;
                if opens_dialog {
                    self.reopen_reader = Response::Later(respond);
                }
            }
            Response::All(responses) => {
                for response in responses {
                    self.carry_out(response)?;
                }
            }
        }
        Ok(())
    }

    /// Changes the screen to its next language, and replaces all text that was kept in the old one.
    fn switch_language(&mut self) {
        next_language().make_current();
        for tab in &mut self.tabs {
            tab.listing().invalidate();
        }
        self.prepare_tab();
        if let Some(Dialog::Reader(_)) = self.dialog.take() {
            self.respond(self.reopen_reader.clone());
        }
        let text = tr!("screen-language-switched", key = Action::SwitchLanguage.key());
        self.respond(Response::SayOverConflict(text));
    }

    /// Switches to the first tab that can show the target, and selects the target's row.
    fn reveal(&mut self, target: Target) {
        for tab in 0..self.tabs.len() {
            if let Some(row) = self.tabs[tab].locate(target) {
                self.current_tab = tab;
                self.tab().listing().clear();
                self.prepare_tab();
                self.tab().listing().select(row);
                return;
            }
        }
    }

    /// Shows the user the events that the controller has queued.
    pub(super) fn handle_controller_events(&mut self) {
        for event in self.controller.take_events() {
            if matches!(event, Event::WorkspaceReplaced) {
                self.discard_cohort_indices();
            }
            self.respond(events::respond_to(event, &self.controller, self.dialog.is_some()));
        }
    }

    /// Resets every tab and dialog that may refer to a student or a school by an outdated index.
    fn discard_cohort_indices(&mut self) {
        for (tab, fresh) in self.tabs.iter_mut().zip(tabs::all()) {
            if tab.holds_cohort_indices() {
                *tab = fresh;
            }
        }
        self.dialog = None;
        self.last_key = LastKey::Other;
    }
}

/// Whether the effect only changes what is in view, so that the status message is still relevant.
fn keeps_message(effect: Effect) -> bool {
    use Action::{Clear, Details, Go, NextTab, PreviousTab, Search};
    matches!(
        effect,
        Effect::ShowTab(_)
            | Effect::Global(Clear | Details | Go(_) | NextTab | PreviousTab | Search)
    )
}
