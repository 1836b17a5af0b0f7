//! An app with no terminal.

use std::fs;
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crossterm::event::{Event as Input, KeyCode, KeyEvent};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::controller::{Controller, WorkerMessage};
use crate::input::Source;
use crate::testing::folder;
use crate::tui::app::App;

pub struct Window {
    pub app: App,
    events: Receiver<WorkerMessage>,
}

impl Window {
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

    pub fn wait(&mut self, done: impl Fn(&mut Self) -> bool) {
        while !done(self) {
            let event = self.events.recv_timeout(Duration::from_secs(30));
            let event =
                event.unwrap_or_else(|_| panic!("nothing more happens:\n{}", self.screen()));
            self.app.handle_worker_message(event);
        }
    }

    pub fn settle(&mut self) {
        let is_busy = |controller: &Controller| {
            controller.is_planning() || controller.grouped().is_none() || controller.is_exporting()
        };
        self.wait(|window| !window.controller().has_lists() || !is_busy(window.controller()));
    }

    /// Until nothing is left to be worked out.
    pub fn wait_for_advice(&mut self) {
        self.wait(|window| window.controller().advice().everyone.is_some());
    }

    pub fn press_key(&mut self, key: impl Into<KeyEvent>) {
        self.app.handle_input(Input::Key(key.into()));
    }

    /// `\n` is Enter, `\x1b` is Esc, and `↓` is Down. No worker's answer is taken meanwhile.
    pub fn type_only(&mut self, keys: &str) {
        for key in keys.chars() {
            self.press_key(match key {
                '\n' => KeyCode::Enter,
                '\t' => KeyCode::Tab,
                '\x1b' => KeyCode::Esc,
                '↓' => KeyCode::Down,
                letter => KeyCode::Char(letter),
            });
        }
    }

    pub fn press(&mut self, keys: &str) {
        for key in keys.chars() {
            self.type_only(&key.to_string());
            self.settle();
        }
    }

    pub fn picture(&mut self, width: u16, height: u16) -> Buffer {
        self.app.render(Rect::new(0, 0, width, height))
    }

    pub fn screen(&mut self) -> String {
        text_of(&self.picture(80, 24))
    }

    pub fn expect(&mut self, text: &str) {
        self.wait(|window| window.screen().contains(text));
    }
}

pub fn text_of(picture: &Buffer) -> String {
    let line =
        |row: &[ratatui::buffer::Cell]| row.iter().map(|cell| cell.symbol()).collect::<String>();
    picture
        .content
        .chunks(picture.area.width.into())
        .map(|row| line(row).trim_end().to_owned() + "\n")
        .collect()
}

/// The chapter's Example 19.2: three students, who just fit.
pub fn example() -> tempfile::TempDir {
    folder(
        include_str!("../../../data/example-19-2/students.csv"),
        include_str!("../../../data/example-19-2/schools.csv"),
    )
}

/// Compares a file of the project with what it should hold or, with `UPDATE_DOCS=1`, writes it.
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
