//! Drives the app with keys and reads its screen as text. tests/terminal.rs does so on a real terminal.

use std::fs;
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crossterm::event::{Event as Input, KeyCode, KeyEvent, KeyModifiers};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::background::Event;
use super::commands::{Action, COMMANDS, Tab, find};
use super::view::{self, Look};
use crate::input::Source;

struct Desk {
    app: App,
    events: Receiver<Event>,
}

impl Desk {
    fn open(folder: Option<&Path>) -> Self {
        let (sender, events) = mpsc::channel();
        let mut desk = Self {
            app: App::new(Source { cohort: folder.map(Path::to_owned), ..Source::default() }, 0, sender),
            events,
        };
        desk.settle();
        desk
    }

    fn wait(&mut self, done: impl Fn(&mut Self) -> bool) {
        while !done(self) {
            let event = self
                .events
                .recv_timeout(Duration::from_secs(60))
                .unwrap_or_else(|_| panic!("nothing more happens:\n{}", self.screen()));
            self.app.handle(event);
        }
    }

    fn settle(&mut self) {
        self.wait(|desk| {
            !desk.app.loaded
                || desk.app.search.is_none()
                    && desk.app.grouped.is_some()
                    && !desk.app.regrouping
                    && !desk.app.exporting
        });
    }

    /// `\n` is Enter and `\x1b` is Esc. No worker's answer is taken meanwhile.
    fn type_only(&mut self, keys: &str) {
        for key in keys.chars() {
            let code = match key {
                '\n' => KeyCode::Enter,
                '\t' => KeyCode::Tab,
                '\x1b' => KeyCode::Esc,
                letter => KeyCode::Char(letter),
            };
            self.app.handle(Event::Input(Input::Key(code.into())));
        }
    }

    fn press(&mut self, keys: &str) {
        for key in keys.chars() {
            self.type_only(&key.to_string());
            self.settle();
        }
    }

    fn picture(&mut self, width: u16, height: u16) -> Buffer {
        self.app.prepare(width, height);
        let mut picture = Buffer::empty(Rect::new(0, 0, width, height));
        view::draw(&self.app, &mut picture);
        picture
    }

    fn screen(&mut self) -> String {
        self.picture(80, 24)
            .content
            .chunks(80)
            .map(|row| row.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned() + "\n")
            .collect()
    }

    fn expect(&mut self, text: &str) {
        self.wait(|desk| desk.screen().contains(text));
    }
}

fn folder(students: &str, schools: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("students.csv"), students).unwrap();
    fs::write(folder.path().join("schools.csv"), schools).unwrap();
    folder
}

fn example() -> tempfile::TempDir {
    folder(include_str!("../../data/example-19-2/students.csv"), include_str!("../../data/example-19-2/schools.csv"))
}

#[test]
fn a_conflict_shows_before_the_solver_answers_and_the_effect_after() {
    let folder = example();
    let mut desk = Desk::open(Some(folder.path()));
    desk.type_only("3-");
    let screen = desk.screen();
    assert!(
        screen.contains("! 1 conflict") && screen.contains("2/1!") && !screen.contains("best possible"),
        "{screen}"
    );
    desk.expect("Placed 2/3 (-1)  best possible");
    desk.expect("1 loses their place");
    desk.press("u");
    desk.expect("Placed 3/3  best possible");
    desk.press("U");
    desk.expect("Placed 2/3");
}

#[test]
fn the_overview_tells_the_tightening() {
    Desk::open(None).expect("109 fit: plan found by the SAT solver. 110 cannot: the places do not add up.");
}

#[test]
fn without_automatic_replanning_a_conflict_stays_and_c_goes_to_it() {
    let folder = example();
    let mut desk = Desk::open(Some(folder.path()));
    desk.press("R3-1cs");
    assert_eq!((desk.app.tab, desk.app.workspace.accepted), (Tab::Schools, false));
    desk.expect("Not accepted");
    desk.press("r");
    desk.expect("Placed 2/3");
}

#[test]
fn accepting_during_a_search_accepts_its_result() {
    let folder = example();
    let mut desk = Desk::open(Some(folder.path()));
    desk.type_only("3-sq");
    assert_eq!(desk.app.finish(&desk.events), None);
    assert_eq!((desk.app.workspace.accepted, desk.app.workspace.baseline.plan.placed()), (true, 2));
}

#[test]
fn accepting_waits_for_the_groups_and_is_called_off_aloud_by_another_edit() {
    let mut desk = Desk::open(None);
    desk.type_only("5e6-8\n3+s");
    desk.expect("Accepted.");
    assert_eq!(
        desk.app.workspace.baseline.schedule.as_ref().unwrap().groups.iter().map(|group| group.members.len()).max(),
        Some(8)
    );
    desk.type_only("-s-");
    desk.expect("Not accepted, as the draft changed");
}

#[test]
fn no_proof_about_moves_outlives_the_plan_it_was_made_against() {
    let mut desk = Desk::open(None);
    desk.press("s3xjxsuu");
    assert_eq!(desk.app.standing.proven, [crate::placement::Aim::Placed, crate::placement::Aim::Priority]);
}

#[test]
fn students_of_a_school_that_left_the_lists_are_among_the_changes() {
    let folder = folder("id,subject1\na,M\nb,M\n", "id,M\nK1,1\nK2,1\n");
    let mut desk = Desk::open(Some(folder.path()));
    desk.press("3+s");
    fs::write(folder.path().join("schools.csv"), "id,M\nK1,0\n").unwrap();
    desk.press("L");
    desk.expect("still overrides the list: K1: M 2 (the list says 0)");
    desk.press("\x1b6");
    desk.expect("K2 -> K1");
}

#[test]
fn a_remedy_seats_the_very_student_and_advice_never_outlives_its_draft() {
    let mut desk = Desk::open(None);
    desk.press("4");
    desk.expect("> 1. Ask");
    let student = desk.app.selected_student().unwrap();
    let before = desk.app.plan().clone();
    desk.type_only("\n");
    assert!(desk.app.advice.explanations.is_empty() && desk.app.plan().seat(student).is_some());
    assert!(before.seats().all(|(placed, _)| desk.app.plan().seat(placed).is_some()));
    desk.expect("1 gains a place");
    desk.press("u");
    assert_eq!(*desk.app.plan(), before);
}

#[test]
fn a_withdrawn_student_does_not_look_unplaced_and_search_ignores_accents() {
    let mut desk = Desk::open(None);
    desk.press("2/CIERNA eva\nw");
    desk.expect("Placed 109/118");
    desk.expect("(withdrawn)");
    assert_eq!(desk.app.list().rows.len(), 1);
}

#[test]
fn a_group_clash_shows_at_once_with_its_reason() {
    let mut desk = Desk::open(None);
    desk.press("5m\nnew period 2");
    desk.type_only("\n");
    let screen = desk.screen();
    assert!(screen.contains("! 1 conflict") && screen.contains("is in two places in period 2"), "{screen}");
    desk.press("f");
    desk.expect("the fewest possible");
}

#[test]
fn faults_are_shown_and_reloading_gets_past_them() {
    let folder = folder("id,subject1\na,M\n", "id,M\nK,lots\n");
    let mut desk = Desk::open(Some(folder.path()));
    desk.press("\x1b2");
    desk.expect("schools.csv, line 2, column M: \"lots\"");
    fs::write(folder.path().join("schools.csv"), "id,M\nK,1\n").unwrap();
    desk.press("L");
    desk.expect("Placed 1/1");
}

#[test]
fn a_damaged_file_is_reported_and_left_alone() {
    let folder = example();
    let path = folder.path().join("praktika.json");
    fs::write(&path, "{ oops").unwrap();
    let mut desk = Desk::open(Some(folder.path()));
    desk.press("\x1b3-s");
    desk.expect("Not stored: praktika.json is damaged");
    assert!(desk.app.finish(&desk.events).unwrap().contains("not stored"));
    assert_eq!(fs::read_to_string(path).unwrap(), "{ oops");
}

#[test]
fn a_failed_write_stays_visible_until_one_succeeds() {
    let folder = example();
    let mut desk = Desk::open(Some(folder.path()));
    let path = folder.path().join("praktika.json");
    fs::create_dir(&path).unwrap();
    desk.press("3-");
    desk.expect("Not stored: the last write failed");
    fs::remove_dir(&path).unwrap();
    desk.app.retry_store();
    desk.wait(|desk| !desk.screen().contains("Not stored"));
    assert!(path.is_file());
}

#[test]
fn a_split_arrow_key_moves_and_loses_nothing() {
    let mut desk = Desk::open(None);
    desk.press("2\x1b[B\x1bOB\x1b[5~\x1b[B");
    assert_eq!((desk.app.tab, desk.app.list().cursor), (Tab::Students, 1));
    desk.press("aX9\x1b[BAda");
    desk.expect("X9");
    desk.expect("Name:      Ada");
}

#[test]
fn pasted_text_runs_no_commands_and_control_characters_never_show() {
    let folder = folder("id,name,subject1\na,\"E\x1b[2Jva\x07\",M\n", "id,M\nK,1\n");
    let mut desk = Desk::open(Some(folder.path()));
    desk.app.handle(Event::Input(Input::Paste("3-q".to_owned())));
    desk.press("2");
    assert!(!desk.app.quit && desk.app.undo.is_empty() && !desk.screen().contains(['\x1b', '\x07']));
}

#[test]
fn the_plain_look_has_no_colour_and_only_ascii() {
    let mut desk = Desk::open(None);
    for keys in ["1", "2", "4", "?"] {
        desk.press(keys);
        let mut picture = desk.picture(80, 24);
        Look { colour: false, ascii: true }.apply(&mut picture);
        assert!(picture.content.iter().all(|cell| cell.symbol().is_ascii() && cell.fg == ratatui::style::Color::Reset));
    }
}

#[test]
fn random_keys_and_sizes_never_panic_and_undo_restores_the_start() {
    let letters: Vec<char> = "123456123456jjjjkhll++--xampewigfouUXcrRMbztn/:? 0Biology".chars().collect();
    let others = [
        KeyCode::Enter,
        KeyCode::Enter,
        KeyCode::Enter,
        KeyCode::Esc,
        KeyCode::Esc,
        KeyCode::Down,
        KeyCode::Tab,
        KeyCode::End,
        KeyCode::PageDown,
        KeyCode::Backspace,
    ];
    for seed in 0..12 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let small = example();
        let mut desk = Desk::open((seed % 2 == 0).then_some(small.path()));
        let start = desk.app.workspace.draft.clone();
        for _ in 0..600 {
            // An export would write files.
            if matches!(&desk.app.dialog, Some(super::dialog::Dialog::Form(form)) if form.title == "Export") {
                desk.type_only("\x1b");
            }
            let code = if rng.u8(..3) == 0 {
                *rng.choice(&others).unwrap()
            } else {
                KeyCode::Char(*rng.choice(&letters).unwrap())
            };
            if code == KeyCode::Enter && rng.u8(..4) == 0 {
                desk.type_only("N\tNew\t1\tBiology");
            }
            desk.app.handle(Event::Input(Input::Key(KeyEvent::new(code, KeyModifiers::NONE))));
            if rng.u8(..4) == 0 {
                desk.settle();
            }
            let (width, height) =
                if rng.bool() { (rng.u16(0..200), rng.u16(0..60)) } else { (rng.u16(1..12), rng.u16(1..12)) };
            desk.picture(width, height);
        }
        desk.app.dialog = None;
        assert!(!desk.app.undo.is_empty(), "seed {seed}");
        while !desk.app.undo.is_empty() {
            desk.app.act(Action::Undo);
        }
        desk.settle();
        assert!(desk.app.workspace.draft.same_work(&start) && desk.app.cohort() == &*start.cohort, "seed {seed}");
    }
}

#[test]
fn every_command_has_a_key_that_reaches_it() {
    for command in COMMANDS {
        for tab in Tab::ALL.into_iter().filter(|&tab| command.works_on(tab)) {
            assert!(
                command.keys.split(' ').any(|key| find(key, tab) == Some(command.action)),
                "{} on {tab:?}",
                command.name
            );
        }
    }
}

/// Run with `UPDATE_DOCS=1` to write the page again.
#[test]
fn the_keys_page_matches_the_command_table() {
    let row = |command: &super::commands::Command| {
        let keys: Vec<String> = command.keys.split(' ').map(|key| format!("`{key}`")).collect();
        let tabs: Vec<&str> = command.tabs.iter().map(|tab| tab.name()).collect();
        format!(
            "| {} | {} | {} |\n",
            keys.join(" "),
            if tabs.is_empty() { "all".to_owned() } else { tabs.join(", ") },
            command.name
        )
    };
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/keys.md");
    let page = fs::read_to_string(path).unwrap();
    let heading = "| Keys | Tabs | Command |\n|---|---|---|\n";
    let expected =
        [page.split(heading).next().unwrap(), heading, &COMMANDS.iter().map(row).collect::<String>()].concat();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, &expected).unwrap();
    }
    assert_eq!(fs::read_to_string(path).unwrap(), expected);
}
