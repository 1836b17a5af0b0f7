//! Tests of the full screen on a real pseudo-terminal: signals, hang-ups and two windows at once.
//!
//! The tests wait for conditions and never measure time, so a slow machine does not fail them.
#![cfg(unix)]

use std::io::{Read, Write};
use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};
use std::thread::{self, sleep};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize};

use crate::support::{PROGRAM, copy_of};

/// The program running in a pseudo-terminal.
struct Window {
    child: Box<dyn Child + Send + Sync>,
    /// This is `None` after a hang-up.
    terminal: Option<Terminal>,
    /// Everything that the program has written, as collected by a reader thread.
    received: Arc<Mutex<Vec<u8>>>,
    /// The reader thread ends after its next read once this is false.
    listening: Arc<AtomicBool>,
}

/// The user's end of the pseudo-terminal. It must stay open, or the program sees a hang-up.
struct Terminal {
    _master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
}

/// Polls the condition, and returns false if it does not hold within a minute.
fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    let began = Instant::now();
    while !holds() {
        if began.elapsed() > Duration::from_secs(60) {
            return false;
        }
        sleep(Duration::from_millis(10));
    }
    true
}

impl Window {
    /// Opens the cohort in English and waits for the first plan. `no_colour` is the value of
    /// `NO_COLOR`.
    fn open(cohort: &Path, no_colour: &str) -> Self {
        let window = Self::start(cohort, &[], &[("LC_ALL", "C.UTF-8"), ("NO_COLOR", no_colour)]);
        window.expect("Placed");
        window
    }

    /// Starts the program with these environment variables. It never inherits a locale.
    fn start(cohort: &Path, flags: &[&str], variables: &[(&str, &str)]) -> Self {
        let pair = portable_pty::native_pty_system()
            .openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() })
            .unwrap();
        let mut command = CommandBuilder::new(PROGRAM);
        command.arg(cohort);
        command.args(flags);
        command.env("TERM", "xterm");
        for name in ["LC_ALL", "LC_CTYPE", "LC_MESSAGES", "LANG"] {
            command.env_remove(name);
        }
        for (name, value) in variables {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();
        let received = Arc::new(Mutex::new(Vec::new()));
        let listening = Arc::new(AtomicBool::new(true));
        let mut reader = pair.master.try_clone_reader().unwrap();
        let sink = received.clone();
        let keep_reading = listening.clone();
        thread::spawn(move || {
            let mut chunk = [0; 4096];
            while let Ok(length @ 1..) = reader.read(&mut chunk) {
                sink.lock().unwrap().extend(&chunk[..length]);
                if !keep_reading.load(Ordering::SeqCst) {
                    break;
                }
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        let terminal = Some(Terminal { _master: pair.master, keyboard });
        Self { child, terminal, received, listening }
    }

    /// What a terminal would show now.
    fn screen(&self) -> vt100::Screen {
        let mut parser = vt100::Parser::default();
        parser.process(&self.received.lock().unwrap());
        parser.screen().clone()
    }

    /// Waits until the text is on the screen.
    fn expect(&self, text: &str) {
        assert!(
            eventually(|| self.screen().contents().contains(text)),
            "no {text:?} in\n{}",
            self.screen().contents()
        );
    }

    fn press(&mut self, keys: &str) {
        self.terminal.as_mut().unwrap().keyboard.write_all(keys.as_bytes()).unwrap();
    }

    fn signal(&self, name: &str) {
        let script = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &script]).status().unwrap().success());
    }

    fn hang_up(&mut self) {
        // The reader thread also keeps the terminal open. Ctrl-L redraws the screen, which gives it
        // the one more read that it needs to end.
        self.listening.store(false, Ordering::SeqCst);
        self.press("\x0c");
        self.terminal = None;
    }

    fn wait_for_exit(&mut self) -> ExitStatus {
        assert!(
            eventually(|| self.child.try_wait().unwrap().is_some()),
            "the process is still there"
        );
        self.child.wait().unwrap()
    }

    /// Whether the program has undone its changes to the terminal's modes.
    fn is_restored(&self) -> bool {
        let screen = self.screen();
        !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste()
    }
}

impl Drop for Window {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

/// Opens example 19.2 and removes a place on the Schools tab, which leaves one student out.
fn with_one_place_fewer(cohort: &Path) -> Window {
    let mut window = Window::open(cohort, "");
    window.expect("Placed 3/3");
    window.press("3-");
    window.expect("Placed 2/3");
    window
}

#[test]
fn example_19_2_loses_a_student_with_its_first_place() {
    let cohort = copy_of("data/example-19-2");
    let mut window = with_one_place_fewer(cohort.path());
    assert!(!window.is_restored());
    window.press("q");
    assert!(window.wait_for_exit().success() && eventually(|| window.is_restored()));
}

#[test]
fn the_language_comes_from_the_flag_then_lc_all_then_lang() {
    let (english, slovak) = ("en_GB.UTF-8", "sk_SK.UTF-8");
    let cohort = copy_of("data/example-19-2");
    let shows = |flags: &[&str], locale: &[(&str, &str)], headline: &str| {
        Window::start(cohort.path(), flags, locale).expect(headline);
    };
    shows(&[], &[("LANG", slovak)], "Zaradení 3/3");
    shows(&[], &[("LANG", english)], "Placed 3/3");
    shows(&[], &[("LANG", slovak), ("LC_ALL", english)], "Placed 3/3");
    shows(&[], &[("LANG", english), ("LC_ALL", slovak)], "Zaradení 3/3");
    shows(&["--language", "en"], &[("LANG", slovak), ("LC_ALL", slovak)], "Placed 3/3");
    shows(&["--language", "sk"], &[("LANG", english), ("LC_ALL", english)], "Zaradení 3/3");
}

#[test]
fn a_draft_survives_sigkill() {
    let cohort = copy_of("data/example-19-2");
    let mut window = with_one_place_fewer(cohort.path());
    assert!(eventually(|| cohort.path().join("praktika.json").exists()));
    window.signal("KILL");
    window.wait_for_exit();
    let again = Window::open(cohort.path(), "");
    again.expect("Placed 2/3");
    assert!(!again.screen().contents().contains("Not stored"));
}

#[test]
fn a_hang_up_ends_the_process_and_keeps_the_draft() {
    let cohort = copy_of("data/example-19-2");
    let mut window = with_one_place_fewer(cohort.path());
    window.hang_up();
    window.wait_for_exit();
    Window::open(cohort.path(), "").expect("Placed 2/3 (-1)");
}

#[test]
fn a_signal_restores_the_terminal() {
    for name in ["TERM", "INT"] {
        let cohort = copy_of("data/example-19-2");
        let mut window = Window::open(cohort.path(), "");
        window.signal(name);
        assert!(!window.wait_for_exit().success() && eventually(|| window.is_restored()));
    }
}

#[test]
fn an_idle_screen_writes_nothing_and_no_color_sends_no_colours() {
    let cohort = copy_of("data/example-19-2");
    let mut window = Window::open(cohort.path(), "1");
    window.press("5");
    window.expect("Visits");
    window.press("2");
    window.expect("Notes");
    sleep(Duration::from_millis(300));
    let before = window.received.lock().unwrap().clone();
    // Press a key that does nothing, and wait for two of the event loop's periodic wake-ups.
    window.press("y");
    sleep(Duration::from_millis(2_200));
    assert_eq!(window.received.lock().unwrap().len(), before.len());
    assert!(!String::from_utf8_lossy(&before).contains("[38;"));
    let screen = window.screen();
    let selected = screen.rows(0, 80).position(|row| row.contains("a3")).unwrap();
    assert!(screen.cell(selected as u16, 2).unwrap().inverse());
}

#[test]
fn a_second_window_says_that_it_stores_nothing_until_the_first_has_gone() {
    let cohort = copy_of("data/example-19-2");
    let first = Window::open(cohort.path(), "");
    let second = with_one_place_fewer(cohort.path());
    second.expect("Not stored. This cohort is open in another window");
    assert!(!cohort.path().join("praktika.json").exists());
    drop(first);
    second.expect("This window now stores the work");
    assert!(eventually(|| cohort.path().join("praktika.json").exists()));
}

#[test]
fn the_screen_works_again_after_being_stopped_and_continued() {
    let cohort = copy_of("data/example-19-2");
    let mut window = Window::open(cohort.path(), "");
    window.signal("TSTP");
    assert!(eventually(|| window.is_restored()));
    // SIGCONT is lost if it arrives before the process has stopped, so it is sent repeatedly.
    assert!(eventually(|| {
        window.signal("CONT");
        !window.is_restored()
    }));
    window.expect("Placed 3/3");
    window.press("3-");
    window.expect("Placed 2/3");
}

#[test]
fn commands_use_the_accepted_plan_and_never_the_draft() {
    let cohort = copy_of("data/example-19-2");
    let solve = |flag: &str| {
        let output =
            Command::new(PROGRAM).args(["solve", flag]).arg(cohort.path()).output().unwrap();
        String::from_utf8([output.stderr, output.stdout].concat()).unwrap()
    };
    let mut window = with_one_place_fewer(cohort.path());
    assert!(eventually(|| solve("--seed=0").contains("The stored draft has not been accepted")));
    assert!(solve("--seed=0").contains("Placed 3/3"));
    window.press("sq");
    window.wait_for_exit();
    let accepted = solve("--seed=0");
    assert!(
        accepted.contains("The accepted plan and 1 edit are used")
            && accepted.contains("Placed 2/3"),
        "{accepted}"
    );
    assert!(solve("--fresh").contains("Placed 3/3"));

    // The export of an accepted plan lists the changes since the plan accepted before it.
    let mut window = Window::open(cohort.path(), "");
    window.press("3+sq");
    window.wait_for_exit();
    let out = cohort.path().join("out");
    assert!(
        Command::new(PROGRAM)
            .arg("export")
            .arg(cohort.path())
            .arg("--out")
            .arg(&out)
            .output()
            .unwrap()
            .status
            .success()
    );
    let changes = std::fs::read_to_string(out.join("changes.csv")).unwrap();
    assert!(changes.contains("now placed") && !changes.contains("DRAFT"), "{changes}");
}
