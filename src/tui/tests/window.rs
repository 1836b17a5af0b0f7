//! The test harness: an app that runs without a terminal, and helpers for its tests.

use std::fs;
use std::path::{MAIN_SEPARATOR, Path};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crossterm::event::{Event as Input, KeyCode, KeyEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::controller::{Controller, WorkerMessage};
use crate::input::Source;
use crate::language::Language;
use crate::testing::folder;
use crate::tui::app::App;
use crate::tui::response::Dialog;

/// An app, and the channel on which its workers' messages arrive. A message is only handled when a
/// test waits for one, so a test can look at the screen before the solver answers.
pub struct Window {
    pub app: App,
    events: Receiver<WorkerMessage>,
}

impl Window {
    /// Opens the lists in the folder, or the demo for `None`, and waits for the first plan.
    pub fn open(folder: Option<&Path>) -> Self {
        let (sender, events) = mpsc::channel();
        let source = Source { cohort: folder.map(Path::to_owned), ..Source::default() };
        let mut window = Self {
            app: App::new(Controller::open(source, None, move |event| drop(sender.send(event)))),
            events,
        };
        window.settle();
        window
    }

    pub fn controller(&self) -> &Controller {
        self.app.controller()
    }

    /// Handles the workers' messages until `done` holds.
    pub fn wait(&mut self, done: impl Fn(&mut Self) -> bool) {
        while !done(self) {
            let event = self.events.recv_timeout(Duration::from_secs(30));
            let event =
                event.unwrap_or_else(|_| panic!("nothing more happens:\n{}", self.screen()));
            self.app.handle_worker_message(event);
        }
    }

    /// Waits until planning, grouping and exporting have finished.
    pub fn settle(&mut self) {
        let is_busy = |controller: &Controller| {
            controller.is_planning() || controller.grouped().is_none() || controller.is_exporting()
        };
        self.wait(|window| !window.controller().has_lists() || !is_busy(window.controller()));
    }

    /// Waits for the last piece of advice, which is the extra places that would seat everyone.
    pub fn wait_for_advice(&mut self) {
        self.wait(|window| window.controller().advice().everyone.is_some());
    }

    pub fn press_key(&mut self, key: impl Into<KeyEvent>) {
        self.app.handle_input(Input::Key(key.into()));
    }

    /// Presses keys without handling any worker's message in between. `\n` stands for Enter, `\x1b`
    /// for Esc, `↓` for Down and `⌦` for Delete.
    pub fn type_only(&mut self, keys: &str) {
        for key in keys.chars() {
            self.press_key(match key {
                '\n' => KeyCode::Enter,
                '\t' => KeyCode::Tab,
                '\x1b' => KeyCode::Esc,
                '↓' => KeyCode::Down,
                '⌦' => KeyCode::Delete,
                letter => KeyCode::Char(letter),
            });
        }
    }

    /// Presses keys as `type_only` does, but lets the app settle after each one.
    pub fn press(&mut self, keys: &str) {
        for key in keys.chars() {
            self.type_only(&key.to_string());
            self.settle();
        }
    }

    pub fn picture(&mut self, width: u16, height: u16) -> Buffer {
        self.app.render(Rect::new(0, 0, width, height))
    }

    /// The text of an 80×24 screen.
    pub fn screen(&mut self) -> String {
        text_of(&self.picture(80, 24))
    }

    /// Whether a form with a folder is open. Submitting it writes files.
    pub fn asks_for_folder(&self) -> bool {
        let Some(Dialog::Form(form, _)) = self.app.dialog() else { return false };
        form.values()
            .iter()
            .any(|value| value.contains(MAIN_SEPARATOR) || value.ends_with("export"))
    }

    /// Asserts that the screen shows the text now, without waiting for the workers.
    #[track_caller]
    pub fn assert_shows(&mut self, text: &str) {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
    }

    /// Waits until the screen shows the text, and panics if it never does.
    pub fn expect(&mut self, text: &str) {
        self.wait(|window| window.screen().contains(text));
    }
}

/// Runs the test once in each language of the screen.
pub fn in_each_language(test: impl Fn()) {
    for language in Language::COMPLETE {
        language.scope(&test);
    }
}

/// The text of a frame, without styles or trailing spaces.
pub fn text_of(picture: &Buffer) -> String {
    let line =
        |row: &[ratatui::buffer::Cell]| row.iter().map(|cell| cell.symbol()).collect::<String>();
    picture
        .content
        .chunks(picture.area.width.into())
        .map(|row| line(row).trim_end().to_owned() + "\n")
        .collect()
}

/// A folder with the lists of data/example-19-2, whose three students only just fit.
pub fn example() -> tempfile::TempDir {
    folder(
        include_str!("../../../data/example-19-2/students.csv"),
        include_str!("../../../data/example-19-2/schools.csv"),
    )
}

/// Asserts that a file in the repository has the expected contents. With `UPDATE_DOCS=1`, it writes
/// the file first.
pub fn assert_file_holds(path: &str, expected: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, expected).unwrap();
    }
    let found = fs::read_to_string(&path).unwrap_or_default();
    assert!(
        found == expected,
        "{} is out of date; UPDATE_DOCS=1 writes this:\n{expected}",
        path.display()
    );
}
