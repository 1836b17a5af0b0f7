//! Tests of faulty or changed lists, of failures to store the work, and of repeated exports.

use std::fs;

use super::window::{Window, example};
use crate::testing::folder;

#[test]
fn faults_are_shown_and_reloading_gets_past_them() {
    let folder = folder("id,subject1\na,M\n", "id,M\nK,lots\n");
    let mut window = Window::open(Some(folder.path()));
    window.press("\x1b2");
    window.expect("schools.csv, line 2, column M: \"lots\"");
    fs::write(folder.path().join("schools.csv"), "id,M\nK,1\n").unwrap();
    window.press("L");
    window.expect("Placed 1/1");
}

#[test]
fn changed_lists_are_announced_and_then_told_row_by_row() {
    let folder = folder("id,subject1\na,M\nb,M\n", "id,M\nK1,1\nK2,1\n");
    let mut window = Window::open(Some(folder.path()));
    window.press("3+s");
    fs::write(folder.path().join("schools.csv"), "id,M\nK1,0\n").unwrap();
    window.app.tick();
    window.expect("The lists have changed on disk");
    window.press("E\n\n");
    window.expect("Nothing was exported");
    window.press("\n");
    for told in [
        "School K1 has changed: M now 0 (was 1).",
        "School K2 is no longer listed",
        "overrides the lists, which now say 0: K1 has 2 places",
    ] {
        window.expect(told);
    }
    window.press("\x1b6");
    window.expect("K2 → K1");
    assert!(!window.screen().contains("on disk") && !folder.path().join("export").exists());
}

#[test]
fn with_a_damaged_file_accepting_and_quitting_say_that_nothing_is_stored() {
    let folder = example();
    let elsewhere = tempfile::tempdir().unwrap();
    let path = folder.path().join("praktika.json");
    fs::write(&path, "{ oops").unwrap();
    let mut window = Window::open(Some(folder.path()));
    window.press("\x1b3-s");
    window.expect("Not stored. The file praktika.json is damaged");
    window.expect("Accepted in this window only: NOT STORED");
    window.press("q\n");
    assert!(!window.app.wants_to_quit());
    window.press(&format!("q↓\n{}\n", folder.path().display()));
    assert!(!window.app.wants_to_quit() && window.screen().contains("Store a copy"));
    window.press(&format!("{}\n", elsewhere.path().display()));
    assert!(
        window.app.wants_to_quit()
            && Window::open(Some(elsewhere.path())).screen().contains("Placed 2/3")
    );
    assert_eq!(fs::read_to_string(path).unwrap(), "{ oops");
}

#[test]
fn q_quits_at_once_when_nothing_would_be_lost() {
    let folder = example();
    for (home, keys) in [(Some(folder.path()), "3-q"), (None, "2jq")] {
        let mut window = Window::open(home);
        window.press(keys);
        assert!(window.app.wants_to_quit());
    }
}

#[test]
fn a_failed_write_stays_visible_until_one_succeeds() {
    let folder = example();
    let mut window = Window::open(Some(folder.path()));
    let path = folder.path().join("praktika.json");
    fs::create_dir(&path).unwrap();
    window.press("3-");
    window.expect("Not stored. The last write failed");
    fs::remove_dir(&path).unwrap();
    window.app.tick();
    window.wait(|window| !window.screen().contains("Not stored"));
    assert!(path.is_file());
}

#[test]
fn a_second_export_asks_first_and_names_the_files_that_were_edited() {
    let folder = example();
    let mut window = Window::open(Some(folder.path()));
    window.press("sE\n\n");
    window.press("E\n\n");
    window.expect("Replace the earlier export?");
    assert!(!window.screen().contains("own changes"));
    window.press("\x1b");
    fs::write(folder.path().join("export/plan.csv"), "my notes").unwrap();
    window.press("E\n\n");
    window.expect("own changes");
    window.expect("plan.csv");
}
