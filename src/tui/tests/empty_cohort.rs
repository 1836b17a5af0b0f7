//! Tests of building a cohort from nothing on the screen.

use std::fs;

use crossterm::event::KeyCode;
use tempfile::TempDir;

use super::window::{Window, in_each_language, text_of};
use crate::language::Language;
use crate::testing::folder;
use crate::tui::commands::{Action, GLOBAL_KEYS};
use crate::tui::tabs;

const STUDENTS: &str = "id,meno,predmet1,predmet2\n";
const SCHOOLS: &str = "id,názov,typ,mesto\n";
const ADD_SCHOOL: &str = "3a\tZŠ Lipová\n";
const ADD_STUDENT: &str = "2a\tEva Malá\tFyzika\tChémia\n";
const LONG_SUBJECT: &str = "Slovenský jazyk a literatúra";

/// Tables that have only their header rows.
fn blank_lists() -> TempDir {
    let lists = folder(STUDENTS, SCHOOLS);
    fs::write(lists.path().join("teachers.csv"), "škola,učiteľ,predmety,miesta\n").unwrap();
    lists
}

#[track_caller]
fn assert_shows(window: &mut Window, keys: &str, text: &str) {
    window.press(keys);
    window.assert_shows(text);
}

#[test]
fn every_empty_tab_says_what_to_do_and_claims_nothing() {
    let lists = blank_lists();
    let mut window = Window::open(Some(lists.path()));
    for (keys, text) in [
        ("", "There are no students or schools yet."),
        ("", "Press 3, then a, to add a school."),
        ("", "export the letters."),
        ("3", "There are no schools yet. Press a to add one."),
        ("7a", "A teacher needs a school, and there is none yet. Press 3 to add one."),
        ("5", "There are no students to put into groups. Press 2 to add some."),
    ] {
        assert_shows(&mut window, keys, text);
        let screen = window.screen();
        let claims = |line: &str| line.contains("possible") || line.contains("are placed");
        assert!(!screen.lines().any(claims), "{screen}");
    }
    assert_shows(&mut window, ADD_SCHOOL, "There are no subjects yet. Press p");
    assert_shows(&mut window, "7", "No teachers are listed. Press a");
    window.press("3+-");
    assert_eq!(window.controller().derived().edits, 1);
}

#[test]
fn the_overview_guides_until_there_is_something_to_plan() {
    let lists = blank_lists();
    let mut window = Window::open(Some(lists.path()));
    window.press(ADD_STUDENT);
    assert_shows(&mut window, "1", "There are no schools yet, so nobody can be placed.");
    window.press(ADD_SCHOOL);
    assert_shows(&mut window, "1", "No school offers a place in any subject yet.");
    assert_shows(&mut window, "3pfyzika\npchemia\n1", "Press s to accept the plan, and then E");
    assert_eq!(window.controller().cohort().subjects, ["Fyzika", "Chémia"]);
    assert_shows(&mut window, "s", "Press E to export the letters");
    assert_shows(&mut window, "2w1", "Every student has withdrawn");
}

#[test]
fn lists_that_are_filled_in_later_are_read_with_the_key_that_the_overview_names() {
    let lists = blank_lists();
    let mut window = Window::open(Some(lists.path()));
    assert_shows(&mut window, "", " L ");
    fs::write(lists.path().join("schools.csv"), "id,Fyzika\nK,1\n").unwrap();
    assert_shows(&mut window, "L\x1b1", "There are no students to place yet.");
    fs::write(lists.path().join("students.csv"), format!("{STUDENTS}a,Eva,Fyzika,\n")).unwrap();
    assert_shows(&mut window, "L\x1b1", "The only student has a place.");
}

#[test]
fn a_cohort_built_in_slovak_survives_undo_and_reopening() {
    let lists = blank_lists();
    Language::Slovak.scope(|| {
        let mut window = Window::open(Some(lists.path()));
        assert_shows(&mut window, "", "Zatiaľ tu nie sú žiadni študenti ani školy.");
        assert_shows(&mut window, "", "pripravíte listy.");
        window.press(ADD_SCHOOL);
        assert_shows(&mut window, "pFyzika\t2\n", "Obsadené: 0 z 2.");
        assert_shows(&mut window, "7a\n", "Tieto miesta sa");
        window.press("Ján Vlk\tChémia!, Dejepis!, chemia!\n");
        assert_eq!(window.controller().cohort().subjects, ["Fyzika", "Chémia", "Dejepis"]);
        window.press(ADD_STUDENT);
        assert_shows(&mut window, "1", "Jediný študent má miesto.");
        assert_shows(&mut window, "uuuu", "Ako začať");
        assert!(window.controller().cohort().subjects.is_empty());
        assert_shows(&mut window, "UUUUs", "Listy a ostatné dokumenty pripravíte klávesom E.");
    });
    let mut window = Window::open(Some(lists.path()));
    assert_shows(&mut window, "", "The only student has a place.");
    let controller = window.controller();
    assert!(controller.is_accepted());
    assert_eq!(controller.cohort().schools[0].places(0), 2);
    assert_eq!(controller.plan().supervisor(0, 1), Some("Ján Vlk"));
}

#[test]
fn the_first_subject_is_selected_once_a_teacher_has_brought_it() {
    let lists = blank_lists();
    let mut window = Window::open(Some(lists.path()));
    window.press(ADD_SCHOOL);
    assert_shows(&mut window, "7a\nJán Vlk\n", "Give the teacher at least one subject.");
    window.press("\tFyzika\n3+");
    assert_eq!(window.controller().cohort().schools[0].places(0), 2);
}

#[test]
fn the_subject_form_refuses_mistakes() {
    let lists = blank_lists();
    let mut window = Window::open(Some(lists.path()));
    window.press(ADD_SCHOOL);
    window.press("pFyzika\t3\n");
    for (typed, error) in [
        ("", "Type the name of the subject."),
        ("fyzika", "This school already has places in Fyzika."),
        ("Fizika", "Did you mean"),
        ("Dejepis\tlots", "\"lots\""),
    ] {
        assert_shows(&mut window, &format!("p{typed}\n"), error);
        window.press("\x1b");
    }
    let cohort = window.controller().cohort();
    assert_eq!((cohort.subjects.len(), cohort.schools[0].places(0)), (1, 3));
}

#[test]
fn a_long_subject_is_shown_whole_where_there_is_room() {
    let lists = folder(
        &format!("{STUDENTS}a,Eva,{LONG_SUBJECT},\n"),
        &format!("school,teacher,subjects\nK,Ján Vlk,{LONG_SUBJECT}\n"),
    );
    in_each_language(|| {
        let mut window = Window::open(Some(lists.path()));
        for tab in ["1", "3", "5", "7"] {
            assert_shows(&mut window, tab, LONG_SUBJECT);
            let screen = window.screen();
            let is_cut = |line: &str| line.contains("Slovenský") && line.contains('…');
            assert!(!screen.lines().any(is_cut), "{screen}");
        }
    });
}

#[test]
fn the_overviews_details_list_every_histogram() {
    let mut window = Window::open(None);
    window.press(" ");
    window.press_key(KeyCode::End);
    assert_shows(&mut window, "", "Unplaced, by subjects");
}

#[test]
fn a_small_overview_keeps_the_next_step() {
    Language::Slovak.scope(|| {
        let mut window = Window::open(None);
        window.wait_for_advice();
        let screen = text_of(&window.picture(60, 18));
        assert!(screen.contains("Ďalší krok"), "{screen}");
    });
}

#[test]
fn no_key_panics_while_students_or_schools_are_missing() {
    // Exporting and starting the next term would write files, and the others would undo the start.
    let skipped = [Action::Export, Action::NextTerm, Action::Undo, Action::Discard];
    let global = GLOBAL_KEYS.iter().filter(|(action, _)| !skipped.contains(action));
    for start in ["", ADD_SCHOOL, ADD_STUDENT] {
        let lists = blank_lists();
        let mut window = Window::open(Some(lists.path()));
        window.press(start);
        for tab in tabs::all() {
            let own = tab.keys().into_iter().map(|key| key.label);
            let labels = own.chain(global.clone().map(|&(_, label)| label));
            let names = labels.flat_map(|label| label.keys.split(' '));
            let letters = names.filter_map(|name| name.parse().ok()).map(KeyCode::Char);
            for key in letters.chain([KeyCode::Char(' '), KeyCode::Enter, KeyCode::End]) {
                window.type_only(tab.label().key());
                window.press_key(key);
                window.picture(40, 12);
                window.press("\n\x1b\x1b");
            }
        }
        window.press("uXU");
        window.screen();
    }
}
