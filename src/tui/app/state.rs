//! The state of the interface. The other modules of `app` add its behaviour.

use ratatui::layout::Rect;

use crate::controller::Controller;
use crate::tui::keyboard::KeyDecoder;
use crate::tui::keymap::Keymap;
use crate::tui::response::{Dialog, Response};
use crate::tui::tab::AnyTab;
use crate::tui::widgets::listing::View;

/// The whole interface: the tabs, the open dialog, and the controller that they show.
pub struct App {
    pub(super) controller: Controller,
    pub(super) tabs: Vec<Box<dyn AnyTab>>,
    /// The index in `tabs` of the visible tab.
    pub(super) current_tab: usize,
    pub(super) keymap: Keymap,
    pub(super) dialog: Option<Dialog>,
    /// Builds the open text dialog again, which is how it follows a change of language.
    pub(super) reopen_reader: Response,
    pub(super) status: Status,
    /// The index of the conflict that the user last jumped to.
    pub(super) current_conflict: Option<usize>,
    /// The size of the last frame.
    pub(super) screen: Rect,
    pub(super) decoder: KeyDecoder,
    pub(super) last_key: LastKey,
    pub(super) wants_repaint: bool,
    pub(super) wants_to_quit: bool,
}

/// The last message to the user.
#[derive(Default)]
pub(super) struct Status {
    pub text: String,
    /// Whether it is shown even if there is a conflict, which otherwise takes its place.
    pub hides_conflict: bool,
}

impl Status {
    pub fn new(text: String) -> Self {
        Self { text, hides_conflict: false }
    }
}

/// The previous key, if it affects the meaning of the next one.
#[derive(Default)]
pub(super) enum LastKey {
    #[default]
    Other,
    /// Esc, with the dialog and the view from before it. They are restored if the Esc turns out to
    /// be the first byte of an escape sequence.
    Escape {
        dialog: Option<Box<Dialog>>,
        view: View,
    },
    CtrlC,
}

impl App {
    #[cfg(test)]
    pub fn controller(&self) -> &Controller {
        &self.controller
    }

    #[cfg(test)]
    pub fn dialog(&self) -> Option<&Dialog> {
        self.dialog.as_ref()
    }

    pub fn into_controller(self) -> Controller {
        self.controller
    }

    pub fn wants_to_quit(&self) -> bool {
        self.wants_to_quit
    }

    /// Returns whether every cell must be written again, and clears that request.
    pub fn take_repaint_request(&mut self) -> bool {
        std::mem::take(&mut self.wants_repaint)
    }

    /// The visible tab.
    pub(super) fn tab(&mut self) -> &mut dyn AnyTab {
        &mut *self.tabs[self.current_tab]
    }

    /// The part of the screen that the visible tab and the dialogs use.
    pub(super) fn body(&self) -> Rect {
        self.areas().body
    }

    /// Updates the visible tab's rows for the current data, search text and screen size.
    pub(super) fn prepare_tab(&mut self) {
        self.prepare_tab_for(self.body());
    }

    pub(super) fn prepare_tab_for(&mut self, body: Rect) {
        let tab = &mut self.tabs[self.current_tab];
        if let Some(Dialog::Search(input)) = &self.dialog {
            input.value().clone_into(&mut tab.listing().view.search);
        }
        tab.prepare(&self.controller, body);
    }
}
