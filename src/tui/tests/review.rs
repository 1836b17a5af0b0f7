//! Tests of the import review, with which the screen opens if some columns are not used.

use std::fs;

use super::window::Window;
use crate::testing::folder;

const SCHOOLS: &str = "id,M\nK1,2\n";

#[test]
fn the_review_comes_once_and_then_only_for_new_columns() {
    let home = folder("id,subject1,Schulart,Status\na,M,GS,aktiv\nb,M,MS,aktiv\n", SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.assert_shows("Import review: 2 columns are not used");
    window.assert_shows("GS; MS");
    window.press("a");
    window.expect("All 2 students");
    drop(window);
    let mut window = Window::open(Some(home.path()));
    window.expect("All 2 students");
    assert!(!window.screen().contains("unused"));

    let wider = "id,subject1,Schulart,Status,Auto\na,M,GS,aktiv,ja\nb,M,MS,aktiv,nein\n";
    fs::write(home.path().join("students.csv"), wider).unwrap();
    window.press("L");
    window.assert_shows("Import review: 1 column is not used");
}

#[test]
fn stored_work_opens_on_the_overview_with_a_reminder() {
    let home = folder("id,subject1,Status\na,M,aktiv\nb,M,aktiv\n", SCHOOLS);
    Window::open(Some(home.path())).press("s");
    let mut window = Window::open(Some(home.path()));
    window.expect("All 2 students");
    window.assert_shows("1 unused column (W)");
}

#[test]
fn a_table_that_cannot_be_read_stays_flagged_until_it_is_set_aside() {
    let home = folder("id,subject1,Status\na,M,aktiv\n", SCHOOLS);
    fs::write(home.path().join("choices.csv"), "kto,kam\na,K1\n").unwrap();
    let mut window = Window::open(Some(home.path()));
    window.press("a");
    window.assert_shows("choices.csv could not be read");
    window.press("W\n\n");
    assert!(!window.screen().contains("could not be read"));
}

#[test]
fn a_cohort_without_subjects_is_not_asked_for_any_and_takes_none() {
    let home = folder("id,name\na,Ada\n", "id,capacity\nK1,1\n");
    let mut window = Window::open(Some(home.path()));
    window.press("3");
    assert!(!window.screen().contains("no subjects yet"));
    window.press("p");
    window.assert_shows("These students have no subjects");
    window.press("5");
    window.assert_shows("no groups to form");

    let subjects = vec!["M".to_owned()];
    let edit = crate::cohort::Edit::AddStudent { student: "b".into(), name: "Bo".into(), subjects };
    assert!(window.controller().cohort().clone().apply(&edit).is_err());
}
