//! The screen: a key goes to the dialog or is looked up in the table, and its response is carried out.

use crossterm::event::{Event as Input, KeyCode, KeyEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::commands::{Action, Hint};
use super::dialog::DialogReply;
use super::keyboard::{self, KeyDecoder, Keystroke};
use super::keymap::{Effect, Keymap};
use super::response::{Dialog, Response, Target};
use super::tab::AnyTab;
use super::widgets::listing::View;
use super::widgets::prose::Para;
use super::{conflicts, events, frame, prompts, tabs};
use crate::cohort::Edit;
use crate::controller::{self, Command, Controller, Event};

pub struct App {
    controller: Controller,
    tabs: Vec<Box<dyn AnyTab>>,
    shown: usize,
    keymap: Keymap,
    dialog: Option<Dialog>,
    message: String,
    /// The conflict that was last gone to.
    conflict: Option<usize>,
    screen: Rect,
    decoder: KeyDecoder,
    last_key: LastKey,
    wants_repaint: bool,
    wants_to_quit: bool,
}

/// What the last key leaves for the next one.
#[derive(Default)]
enum LastKey {
    #[default]
    Other,
    /// With what it put away, in case it was only the start of another key.
    Escape(Option<Box<Dialog>>, View),
    CtrlC,
}

impl App {
    pub fn new(controller: Controller) -> Self {
        let tabs = tabs::all();
        let mut app = Self {
            controller,
            keymap: Keymap::new(&tabs),
            tabs,
            shown: 0,
            dialog: None,
            message: String::new(),
            conflict: None,
            screen: Rect::new(0, 0, 80, 24),
            decoder: KeyDecoder::default(),
            last_key: LastKey::Other,
            wants_repaint: false,
            wants_to_quit: false,
        };
        app.handle_controller_events();
        app
    }

    #[cfg(test)]
    pub fn controller(&self) -> &Controller {
        &self.controller
    }

    pub fn into_controller(self) -> Controller {
        self.controller
    }

    pub fn wants_to_quit(&self) -> bool {
        self.wants_to_quit
    }

    pub fn take_repaint_request(&mut self) -> bool {
        std::mem::take(&mut self.wants_repaint)
    }

    pub fn handle_worker_message(&mut self, event: controller::WorkerMessage) {
        self.controller.handle(event);
        self.handle_controller_events();
    }

    pub fn tick(&mut self) {
        self.controller.tick();
        self.handle_controller_events();
    }

    pub fn handle_input(&mut self, input: Input) {
        match input {
            Input::Key(key) => {
                self.decoder.feed(key).into_iter().for_each(|stroke| self.strike(stroke))
            }
            // Pasted text only ever goes into a field. It is never run as keys.
            Input::Paste(text) => match &mut self.dialog {
                Some(dialog) => dialog.paste(&text),
                None => self.message = "Text can be pasted into a search or a form.".to_owned(),
            },
            Input::Resize(..) => self.wants_repaint = true,
            _ => {}
        }
    }

    fn tab(&mut self) -> &mut dyn AnyTab {
        &mut *self.tabs[self.shown]
    }

    fn body(&self) -> Rect {
        frame::areas(&self.controller, self.screen).body
    }

    fn prepare_tab(&mut self) {
        if let Some(Dialog::Search(input)) = &self.dialog {
            input.value().clone_into(&mut self.tabs[self.shown].listing().view.search);
        }
        let body = self.body();
        self.tabs[self.shown].prepare(&self.controller, body);
    }

    fn strike(&mut self, stroke: Keystroke) {
        self.prepare_tab();
        match (stroke, std::mem::take(&mut self.last_key)) {
            (Keystroke::FalseEscape, LastKey::Escape(dialog, view)) => {
                (self.dialog, self.tabs[self.shown].listing().view) =
                    (dialog.map(|dialog| *dialog), view);
            }
            (Keystroke::FalseEscape, _) => {}
            // It works in any dialog, and a second one needs no answer.
            (Keystroke::Key(key), last) if keyboard::name(key) == "Ctrl-C" => {
                self.respond(if matches!(last, LastKey::CtrlC) {
                    Response::Quit
                } else {
                    prompts::quit(&self.controller)
                });
                self.last_key = LastKey::CtrlC;
            }
            (Keystroke::Key(key), _) => {
                if key.code == KeyCode::Esc {
                    self.last_key = LastKey::Escape(
                        self.dialog.clone().map(Box::new),
                        self.tab().listing().view.clone(),
                    );
                }
                self.press(key);
            }
        }
    }

    fn press(&mut self, key: KeyEvent) {
        let effect = self.keymap.find(&keyboard::name(key), self.shown);
        let Some(mut dialog) = self.dialog.take() else {
            let effect = effect
                .filter(|&effect| self.controller.has_lists() || self.works_without_lists(effect));
            return effect.into_iter().for_each(|effect| self.run(effect));
        };
        let step =
            if let Some(Effect::Global(Action::Go(step))) = effect { Some(step) } else { None };
        let reply = dialog.press(key, step, &self.controller, self.body());
        if let Dialog::Search(input) = &dialog {
            input.value().clone_into(&mut self.tab().listing().view.search);
        }
        match (reply, effect) {
            (DialogReply::Close, _) => return,
            (DialogReply::Done(response), _) => match (self.carry_out(response), &mut dialog) {
                (Ok(()), _) => return,
                (Err(why), Dialog::Form(form, _)) => form.show_error(why),
                (Err(why), _) => return self.message = why,
            },
            (DialogReply::Step(step), _) => self.tabs[self.shown].step(step, &self.controller),
            (DialogReply::Pass, Some(effect)) if self.works_over_text(effect) => {
                return self.run(effect);
            }
            _ => {}
        }
        self.dialog = Some(dialog);
    }

    fn works_without_lists(&self, effect: Effect) -> bool {
        use Action::{Clear, Details, Go, Quit, Reload, Repaint, Search};
        match effect {
            Effect::TabKey { tab, .. } => tab == self.shown,
            _ => matches!(
                effect,
                Effect::Global(Clear | Details | Go(_) | Quit | Reload | Repaint | Search)
            ),
        }
    }

    fn works_over_text(&self, effect: Effect) -> bool {
        match effect {
            Effect::Global(Action::Reload | Action::Quit) => true,
            Effect::Global(Action::Palette) | Effect::ShowTab(_) => self.controller.has_lists(),
            _ => false,
        }
    }

    fn run(&mut self, effect: Effect) {
        use Action::{Clear, Details, Go, NextTab, PreviousTab, Search};
        if !matches!(
            effect,
            Effect::ShowTab(_)
                | Effect::Global(Clear | Details | Go(_) | NextTab | PreviousTab | Search)
        ) {
            self.message.clear();
        }
        let response = match effect {
            Effect::ShowTab(tab) => return self.shown = tab,
            Effect::Global(action) => self.act(action),
            Effect::TabKey { tab, key, on_row } => {
                let is_unseen = std::mem::replace(&mut self.shown, tab) != tab;
                self.prepare_tab();
                match is_unseen && on_row {
                    true => Response::Say(format!(
                        "Choose the row, then press {}.",
                        self.tab().keys()[key].label.key()
                    )),
                    false => self.tabs[tab].run(key, &self.controller),
                }
            }
        };
        self.respond(response);
    }

    fn act(&mut self, action: Action) -> Response {
        let (controller, tabs) = (&self.controller, self.tabs.len());
        match action {
            Action::Undo => return Response::Do(Command::Undo),
            Action::Redo => return Response::Do(Command::Redo),
            Action::Accept => return Response::Do(Command::Accept),
            Action::Discard => return Response::Do(Command::Discard),
            Action::Replan => return Response::Do(Command::Replan),
            Action::StopSearch => return Response::Do(Command::StopSearch),
            Action::TakeBetterPlan => return Response::Do(Command::TakeBetterPlan),
            Action::Automatic => return Response::Do(Command::SwitchAutomatic),
            Action::Keep => return Response::Do(Command::SwitchKeep),
            Action::Reload => return Response::Do(Command::ReadLists),
            Action::Substitution => {
                return Response::edit(Edit::Substitution {
                    on: controller.cohort().substitution_off,
                });
            }
            Action::StoreScenario => return prompts::store_scenario(),
            Action::Export => return prompts::export(controller),
            Action::NextTerm => return prompts::next_term(controller),
            Action::Quit => return prompts::quit(controller),
            Action::Search => return Response::open(Dialog::Search(Default::default())),
            Action::Palette => return self.keymap.palette(self.shown),
            Action::Help => return self.keymap.help(self.shown, self.tabs[self.shown].marks()),
            Action::Details => return self.details(),
            Action::NextConflict => return self.next_conflict(),
            Action::Clear => self.tab().listing().clear(),
            Action::Repaint => self.wants_repaint = true,
            Action::NextTab => self.shown = (self.shown + 1) % tabs,
            Action::PreviousTab => self.shown = (self.shown + tabs - 1) % tabs,
            Action::Go(step) => self.tabs[self.shown].step(step, controller),
        }
        Response::Nothing
    }

    fn details(&self) -> Response {
        let mut sections = self.tabs[self.shown].details(&self.controller, usize::MAX).into_iter();
        let Some(mut first) = sections.next() else { return Response::Nothing };
        for section in sections {
            first.paras.extend(
                [Para::default(), Para::heading(section.title)].into_iter().chain(section.paras),
            );
        }
        Response::show_text(first.title, first.paras)
    }

    fn next_conflict(&mut self) -> Response {
        self.conflict = self
            .conflict
            .map_or(0, |last| last + 1)
            .checked_rem(self.controller.derived().conflict_count());
        let target = self.conflict.and_then(|index| conflicts::target(&self.controller, index));
        target.map_or(Response::say("There are no conflicts."), Response::Reveal)
    }

    fn respond(&mut self, response: Response) {
        if let Err(why) = self.carry_out(response) {
            self.message = why;
        }
    }

    fn carry_out(&mut self, response: Response) -> Result<(), String> {
        match response {
            Response::Nothing => {}
            Response::Say(sentence) => self.message = sentence,
            Response::Do(order) => {
                self.controller.execute(order)?;
                self.handle_controller_events();
            }
            Response::Open(dialog) => self.dialog = Some(*dialog),
            Response::Reveal(target) => self.reveal(target),
            Response::Filter(filter) => self.tab().listing().view.filter = filter,
            Response::Sort(sort) => self.tab().listing().view.sort = sort,
            Response::Run(command) => self.run(self.keymap.bindings[command].effect),
            Response::Quit => self.wants_to_quit = true,
            Response::Later(respond) => self.carry_out(respond(&self.controller))?,
            Response::All(responses) => {
                responses.into_iter().try_for_each(|response| self.carry_out(response))?
            }
        }
        Ok(())
    }

    fn reveal(&mut self, target: Target) {
        let found = self
            .tabs
            .iter_mut()
            .enumerate()
            .find_map(|(index, tab)| Some((index, tab.locate(target)?)));
        if let Some((tab, row)) = found {
            self.shown = tab;
            self.tab().listing().clear();
            self.prepare_tab();
            self.tab().listing().select(row);
        }
    }

    fn handle_controller_events(&mut self) {
        for news in self.controller.take_events() {
            if matches!(news, Event::Renumbered) {
                let fresh = self.tabs.iter_mut().zip(tabs::all());
                fresh
                    .filter(|(tab, _)| tab.holds_cohort_indices())
                    .for_each(|(tab, fresh)| *tab = fresh);
                (self.dialog, self.last_key) = (None, LastKey::Other);
            }
            self.respond(events::respond_to(news, &self.controller, self.dialog.is_some()));
        }
    }

    pub fn render(&mut self, screen: Rect) -> Buffer {
        self.screen = screen;
        self.prepare_tab();
        if let Some(student) = self.tab().student() {
            self.controller.explain_first(student);
        }
        let mut picture = Buffer::empty(screen);
        self.draw(&mut picture);
        picture
    }

    fn draw(&self, buffer: &mut Buffer) {
        let (controller, areas) = (&self.controller, frame::areas(&self.controller, self.screen));
        frame::draw_header(controller, areas.header, buffer);
        if controller.has_lists() {
            let labels: Vec<_> = self
                .tabs
                .iter()
                .map(|tab| frame::TabTitle { label: tab.label(), badge: tab.badge(controller) })
                .collect();
            frame::draw_tabs(&labels, self.shown, areas.tabs, buffer);
        } else {
            frame::draw_message(
                "Nothing is planned until the faults are settled, here or in the spreadsheet.",
                areas.tabs,
                buffer,
            );
        }
        self.tabs[self.shown].draw(controller, areas.body, buffer);
        frame::draw_notices(controller, areas.notices, buffer);
        let conflict =
            self.conflict.unwrap_or(0).checked_rem(controller.derived().conflict_count());
        match conflict.and_then(|index| conflicts::text(controller, index)) {
            _ if matches!(self.dialog, Some(Dialog::Search(_))) => {}
            Some(conflict) if !self.message.starts_with("Not accepted") => {
                frame::draw_conflict(&conflict, areas.status, buffer)
            }
            _ => frame::draw_message(&self.message, areas.status, buffer),
        }
        frame::draw_hints(self.hints(), areas.hints, buffer);
        self.dialog.iter().for_each(|dialog| dialog.draw(&areas, buffer));
    }

    fn hints(&self) -> Vec<Hint> {
        if let Some(dialog) = &self.dialog {
            return dialog.hints();
        }
        let mut hints = Vec::new();
        if self.controller.has_lists() {
            if self.controller.progress().is_some() {
                hints.push(Hint::new(Action::StopSearch.key(), "stop search"));
            }
            hints.extend(self.keymap.hints(self.shown));
        } else {
            for key in self.tabs[self.shown].keys() {
                hints.push(Hint::new(key.label.key(), key.label.hint));
            }
            hints.push(Hint::new(Action::Reload.key(), "read again"));
            hints.push(Hint::new(Action::Quit.key(), "quit"));
        }
        hints
    }
}
