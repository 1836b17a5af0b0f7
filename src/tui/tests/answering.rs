//! Tests of the Lists tab, where the user says what unknown headers and names mean.

use std::fs;

use super::window::Window;
use crate::testing::folder;

/// A student list as an online form would export it.
const FORM: &str = "Timestamp,Your name,What do you study?,Which school? [1st choice]\n\
                    x,Ada,Teaching maths and physics,Ružovka\n\
                    x,Bo,Teaching maths and physics,ZŠ Tichá\n";
const TEACHERS: &str = "Facility,Educator,Field\n\
                        ZŠ Ružová,Eva,Maths\nZŠ Ružová,Ivo,Physics\n\
                        ZŠ Tichá,Ida,Maths\nZŠ Tichá,Jan,Physics\n";

/// Searches for `row`, opens the first match's question, and types `answers` into its pickers.
fn answer(window: &mut Window, row: &str, answers: &str) {
    window.press(&format!("\x1b/{row}\n"));
    window.screen();
    window.press_key(crossterm::event::KeyCode::Home);
    window.press(&format!("\n{answers}\n\x1b"));
}

#[test]
fn unknown_headers_programmes_and_nicknames_are_settled_on_the_screen_and_stay_settled() {
    let home = folder(FORM, TEACHERS);
    let mut window = Window::open(Some(home.path()));
    window.expect("How the lists were read: 2 faults");
    for (row, answers) in [
        ("Facility copied", "school's name"),
        ("Field copied", "teacher's subject"),
        ("Educator copied", "supervising"),
        ("study? copied", "programme"),
        ("Ružovka school", ""),
        ("Teaching offers", "Maths\nPhysics"),
    ] {
        answer(&mut window, row, answers);
    }
    window.expect("Placed 2/2");
    drop(window);
    let window = Window::open(Some(home.path()));
    let school = |student| {
        &window.controller().cohort().schools
            [window.controller().plan().seat(student).unwrap().school]
            .id
    };
    assert_eq!([school(0), school(1)], ["ZŠ Ružová", "ZŠ Tichá"]);
    assert_eq!(window.controller().warning_count(), 0);
    assert_eq!(fs::read_to_string(home.path().join("students.csv")).unwrap(), FORM);
}

#[test]
fn an_answer_keeps_the_accepted_plan_and_can_be_taken_back() {
    let home = folder("id,subjects,list\na,M,K2\n", "id,M\nK1,1\nK2,1\n");
    let mut window = Window::open(Some(home.path()));
    window.press("sW\nfirst choice first\n\x1b");
    assert!(
        window.controller().workspace().accepted
            && window.controller().cohort().students[0].choices.len() == 1
    );
    window.press("/list K2\n");
    window.press_key(crossterm::event::KeyCode::End);
    window.press_key(crossterm::event::KeyCode::Delete);
    assert_eq!(window.controller().cohort().students[0].choices, []);
}

#[test]
fn a_town_whose_name_is_shared_is_chosen_on_the_screen() {
    let lists = crate::testing::folder(
        "id,subject1,home,max_travel\na,M,Lehota,20\n",
        "id,lat,lon,M\nK,48.0,18.0,1\n",
    );
    let towns = "name,district,lat,lon\nLehota,Sever,49.0,18.0\nLehota,Juh,48.1,18.0\n";
    std::fs::write(lists.path().join("locations.csv"), towns).unwrap();
    let mut window = Window::open(Some(lists.path()));
    window.press("\nJuh\n2");
    window.expect("11 km");
}

#[test]
fn a_column_that_is_given_a_meaning_has_its_values_listed_with_their_counts() {
    let students = "id,subject1,Status\na,M,aktiv\nb,M,Aktiv\nc,M,abgemeldet\n";
    let home = folder(students, "id,M\nK1,5\n");
    let mut window = Window::open(Some(home.path()));
    window.press("W/Status\n\nwithdrawn\n");
    window.assert_shows("2×, not understood");
    window.press("\nn\n");
    window.assert_shows("2×, no");
    window.press("\ny\n");
    window.expect("Placed 2/2");
    assert!(window.app.dialog().is_none());
    drop(window);
    Window::open(Some(home.path())).expect("Placed 2/2");
}

#[test]
fn a_value_that_is_understood_can_be_given_the_opposite_meaning() {
    let home = folder("id,subject1,withdrawn\na,M,ja\nb,M,\n", "id,M\nK1,5\n");
    let mut window = Window::open(Some(home.path()));
    window.press("W/withdrawn\nv\nn\n");
    window.expect("Placed 2/2");
}

#[test]
fn a_missing_table_and_a_missing_column_are_settled_from_their_faults() {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("students.csv"), "id,subject1\na,M\n").unwrap();
    fs::write(home.path().join("list.csv"), "Facility,Educator,subject\nAlfa,Eva,M\n").unwrap();
    let mut window = Window::open(Some(home.path()));
    window.press("\n");
    window.assert_shows("Which of these is the table Schools?");
    window.press("\n\n");
    window.assert_shows("Which column holds this: the school's name?");
    window.press("\n");
    window.expect("Placed 1/1");
}
