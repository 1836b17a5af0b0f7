//! The ways into the [`App`]: its creation, terminal input, worker messages and the heartbeat.

use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::layout::Rect;

use super::state::{App, LastKey, Status};
use crate::controller::{Controller, WorkerMessage};
use crate::language::{msg, tr};
use crate::tui::commands::{Action, next_language};
use crate::tui::dialog::DialogReply;
use crate::tui::keyboard::{self, KeyDecoder, Keystroke};
use crate::tui::keymap::{Effect, Keymap};
use crate::tui::response::{Dialog, Response};
use crate::tui::{prompts, tabs};

impl App {
    /// Starts on the first tab, and shows any events that the controller already has.
    pub fn new(controller: Controller) -> Self {
        let tabs = tabs::all();
        let mut app = Self {
            controller,
            keymap: Keymap::new(&tabs),
            tabs,
            current_tab: 0,
            dialog: None,
            reopen_reader: Response::Nothing,
            status: Status::default(),
            current_conflict: None,
            screen: Rect::new(0, 0, 80, 24),
            decoder: KeyDecoder::default(),
            last_key: LastKey::Other,
            wants_repaint: false,
            wants_to_quit: false,
        };
        app.handle_controller_events();
        app
    }

    pub fn handle_worker_message(&mut self, message: WorkerMessage) {
        self.controller.handle(message);
        self.handle_controller_events();
    }

    /// Lets the controller do its periodic checks.
    pub fn tick(&mut self) {
        self.controller.tick();
        self.handle_controller_events();
    }

    pub fn handle_input(&mut self, input: Event) {
        match input {
            Event::Key(key) => {
                for keystroke in self.decoder.feed(key) {
                    self.handle_keystroke(keystroke);
                }
            }
            // Pasted text only ever goes into a field. It is never run as keys.
            Event::Paste(text) => match &mut self.dialog {
                Some(dialog) => dialog.paste(&text),
                None => self.status = Status::new(tr!("screen-nowhere-to-paste")),
            },
            Event::Resize(..) => self.wants_repaint = true,
            _ => {}
        }
    }

    /// Handles the keys whose meaning depends on the previous key, and passes on the others.
    fn handle_keystroke(&mut self, keystroke: Keystroke) {
        self.prepare_tab();
        let last_key = std::mem::take(&mut self.last_key);
        match keystroke {
            Keystroke::FalseEscape => {
                if let LastKey::Escape { dialog, view } = last_key {
                    self.dialog = dialog.map(|dialog| *dialog);
                    self.tab().listing().view = view;
                }
            }
            // Ctrl-C works in any dialog. Pressed twice, it quits without asking.
            Keystroke::Key(key) if keyboard::name(key) == "Ctrl-C" => {
                let response = match last_key {
                    LastKey::CtrlC => Response::Quit,
                    _ => prompts::quit(&self.controller),
                };
                self.respond(response);
                self.last_key = LastKey::CtrlC;
            }
            Keystroke::Key(key) => {
                if key.code == KeyCode::Esc {
                    self.last_key = LastKey::Escape {
                        dialog: self.dialog.clone().map(Box::new),
                        view: self.tab().listing().view.clone(),
                    };
                }
                self.handle_key(key);
            }
        }
    }

    fn handle_key(&mut self, key: KeyEvent) {
        let effect = self.keymap.find(&keyboard::name(key), self.current_tab);
        if effect == Some(Effect::Global(Action::SwitchLanguage)) {
            self.handle_language_key();
        } else if let Some(dialog) = self.dialog.take() {
            self.handle_key_in_dialog(dialog, key, effect);
        } else if let Some(effect) = effect
            && self.is_available(effect)
        {
            self.run(effect);
        }
    }

    /// A question or a form cannot be translated without losing what the user has entered. It stays
    /// as it is, and the user is told so in the language that they asked for.
    fn handle_language_key(&mut self) {
        let response = match self.dialog {
            Some(Dialog::Form(..) | Dialog::Picker(_)) => {
                let advice = msg!("screen-close-dialog-first", key = Action::SwitchLanguage.key());
                Response::SayOverConflict(next_language().scope(|| advice.to_string()))
            }
            _ => Response::SwitchLanguage,
        };
        self.respond(response);
    }

    /// Gives the key to `dialog`, and puts the dialog back if it stays open. `effect` is what the
    /// key would do with no dialog open.
    fn handle_key_in_dialog(&mut self, mut dialog: Dialog, key: KeyEvent, effect: Option<Effect>) {
        let step = match effect {
            Some(Effect::Global(Action::Go(step))) => Some(step),
            _ => None,
        };
        let reply = dialog.press(key, step, &self.controller, self.body());
        if let Dialog::Search(input) = &dialog {
            input.value().clone_into(&mut self.tab().listing().view.search);
        }
        match reply {
            DialogReply::Stay => self.dialog = Some(dialog),
            DialogReply::Close => {}
            DialogReply::Done(response) => {
                let Err(error) = self.carry_out(response) else { return };
                if let Dialog::Form(form, _) = &mut dialog {
                    form.show_error(error.to_string());
                    self.dialog = Some(dialog);
                } else {
                    self.status = Status::new(error.to_string());
                }
            }
            DialogReply::Step(step) => {
                self.tabs[self.current_tab].step(step, &self.controller);
                self.dialog = Some(dialog);
            }
            DialogReply::Pass => match effect {
                Some(effect) if self.works_in_reader(effect) => self.run(effect),
                _ => self.dialog = Some(dialog),
            },
        }
    }

    /// Whether the effect is allowed now. While faults keep the lists from being loaded, the user
    /// is confined to the Lists tab.
    pub(super) fn is_available(&self, effect: Effect) -> bool {
        use Action::{Clear, Details, Go, Palette, Quit, Reload, Repaint, Search, SwitchLanguage};
        match effect {
            _ if self.controller.has_lists() => true,
            Effect::TabKey { tab, .. } => tab == self.current_tab,
            Effect::ShowTab(_) => false,
            Effect::Global(action) => matches!(
                action,
                Clear
                    | Details
                    | Go(_)
                    | Palette
                    | Quit
                    | Reload
                    | Repaint
                    | Search
                    | SwitchLanguage
            ),
        }
    }

    /// Whether the effect closes a read-only text dialog and runs, instead of being ignored.
    fn works_in_reader(&self, effect: Effect) -> bool {
        match effect {
            Effect::Global(Action::Reload | Action::Quit | Action::Palette) => true,
            Effect::ShowTab(_) => self.controller.has_lists(),
            _ => false,
        }
    }
}
