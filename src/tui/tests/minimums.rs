//! Tests of the schools' minimums on the screen.

use super::window::Window;
use crate::testing::folder;

const STUDENTS: &str = "id,subject1,schools\na,M,K1|K2\nb,M,K1|K2\nc,M,K2\nd,M,K2\n";
const SCHOOLS: &str = "id,minimum,M\nK1,2,2\nK2,,3\n";

#[test]
fn a_withdrawal_from_a_tandem_is_marked_at_once_and_then_mended() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.type_only("2w3");
    window.assert_shows("K1 has a minimum of 2 trainees, but only 1 is placed there: b");
    window.assert_shows("1!");
    window.settle();
    assert_eq!(window.controller().derived().conflicts, []);
    assert_eq!(window.controller().plan().school(1), Some(1));
}

#[test]
fn a_place_that_was_kept_below_a_minimum_can_be_accepted_and_opened_again() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.press("sM2w");
    window.assert_shows("K1 gets only 1 of its minimum of 2");
    window.press("sM");
    assert!(window.controller().is_accepted() && !window.controller().has_unstored_work());
    drop(window);

    let mut window = Window::open(Some(home.path()));
    window.press("3");
    window.assert_shows("K1 gets only 1 of its minimum of 2");
    assert!(window.controller().is_accepted() && window.controller().derived().plan_is_valid());
}

#[test]
fn a_minimum_is_edited_on_the_schools_tab() {
    let home = folder(STUDENTS, SCHOOLS);
    let mut window = Window::open(Some(home.path()));
    window.press("3↓m4\n");
    window.expect("Placed 2/4");
    window.assert_shows("Its places are enough for at most");
    window.press("u");
    window.expect("Placed 4/4");
}

#[test]
fn a_lower_minimum_is_a_call_that_can_be_refused_or_tried() {
    let home = folder("id,subject1\na,M\nb,M\n", "id,minimum,M\nK1,3,4\n");
    let mut window = Window::open(Some(home.path()));
    window.press("t");
    window.expect("minimum 2 instead of 3");
    window.press("x\n");
    window.expect("said no to a lower");
    window.wait_for_advice();
    assert!(!window.screen().contains("instead of 3"));
    window.press("u");
    window.wait_for_advice();
    window.press("\n\n");
    window.expect("Placed 2/2");
}
