//! Tests of unusual input: split escape sequences, modifiers, pasted text and random keys.

use crossterm::event::{Event as Input, KeyCode, KeyEvent, KeyModifiers};

use super::window::{Window, example, text_of};
use crate::testing::folder;
use crate::tui::theme::Capabilities;

#[test]
fn a_split_arrow_key_moves_and_loses_nothing() {
    let mut window = Window::open(None);
    window.press("2\x1b[B\x1bOB\x1b[5~\x1b[B");
    window.expect(" 2 of 120 ");
    window.press("aX9\x1b[BAda");
    window.expect("X9");
    window.expect("Name              Ada");
}

#[cfg(unix)]
#[test]
fn ctrl_alt_x_is_not_x() {
    let mut window = Window::open(None);
    window.press("3");
    window.press_key(KeyEvent::new(KeyCode::Char('x'), KeyModifiers::CONTROL | KeyModifiers::ALT));
    assert!(!window.controller().cohort().schools[0].closed);
    window.press("x");
    assert!(window.controller().cohort().schools[0].closed);
}

#[test]
fn ctrl_c_asks_once_about_unstored_work() {
    let mut window = Window::open(None);
    window.press("3-:");
    let ctrl_c = KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL);
    window.press_key(ctrl_c);
    window.expect("Your work is not stored");
    window.press_key(ctrl_c);
    assert!(window.app.wants_to_quit());
}

#[test]
fn help_begins_with_the_marks() {
    let mut window = Window::open(None);
    window.press("3?");
    let screen = window.screen();
    assert!(
        screen.contains("3/3*")
            && screen.contains("With one more place here")
            && !screen.contains("PageDown"),
        "{screen}"
    );
}

#[test]
fn pasted_text_runs_no_commands_and_control_characters_never_show() {
    let folder = folder("id,name,subject1\na,\"E\x1b[2J\u{2028}va\x07\",M\n", "id,M\nK,1\n");
    let mut window = Window::open(Some(folder.path()));
    window.app.handle_input(Input::Paste("3-q".to_owned()));
    assert!(!window.app.wants_to_quit() && !window.controller().derived().differs_from_baseline);
    for keys in ["2", "3", "5", "m"] {
        window.press(keys);
        let mut picture = window.picture(160, 50);
        Capabilities { colour: true, ascii: false }.apply(&mut picture);
        assert!(!text_of(&picture).contains(['\x1b', '\x07', '\u{2028}']));
    }
}

#[test]
fn random_keys_and_sizes_never_panic_and_undo_restores_the_start() {
    let letters: Vec<char> =
        "123456123456tjjjjkhll++--xampewigfFoOuUXcrRMbzn/:? 0Biology\n\n\n\x1b\x1b↓\t"
            .chars()
            .collect();
    let others =
        [KeyCode::Enter, KeyCode::Esc, KeyCode::End, KeyCode::PageDown, KeyCode::Backspace];
    let mut runs_that_changed_the_work = 0;
    for seed in 0..12 {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let small = example();
        let mut window = Window::open((seed % 2 == 0).then_some(small.path()));
        let start = window.controller().workspace().draft.clone();
        for _ in 0..400 {
            match rng.u8(..20) {
                0 => window.type_only("N\tNew\t1\tBiology\n"),
                1..5 => window.press_key(*rng.choice(&others).unwrap()),
                _ => window.type_only(&rng.choice(&letters).unwrap().to_string()),
            }
            if rng.u8(..4) == 0 {
                window.settle();
            }
            // Cancel any form that asks for a folder, because submitting it would write files.
            if window.asks_for_folder() {
                window.type_only("\x1b");
            }
            let (width, height) = if rng.bool() {
                (rng.u16(0..170), rng.u16(0..50))
            } else {
                (rng.u16(1..12), rng.u16(1..12))
            };
            window.picture(width, height);
        }
        window.type_only("\x1b\x1b1");
        runs_that_changed_the_work +=
            usize::from(!window.controller().workspace().draft.same_work(&start));
        window.type_only(&"u".repeat(400));
        window.settle();
        let draft = &window.controller().workspace().draft;
        assert!(draft.same_work(&start) && draft.cohort == start.cohort, "seed {seed}");
    }
    assert!(runs_that_changed_the_work >= 6);
}
